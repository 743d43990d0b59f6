#include "ui/drive/drive_wording.h"

#include "ui/widgets/command.h"

namespace beamwright {

QStringList driveBeamTitles() {
    return {tr("Low Beam"), tr("High Beam"), tr("Adaptive Beam")};
}

QStringList driveCameraTitles() {
    return {tr("Driver"), tr("Chase"), tr("Aerial"), tr("Oncoming Driver"), tr("Free")};
}

QStringList controlTitles() {
    return {tr("At the Set Speed"), tr("By Hand"), tr("As the Sequence")};
}

QStringList thingTitles() {
    return {tr("Grey Target"),
            tr("Pedestrian in Dark Clothes"),
            tr("Pedestrian in Light Clothes"),
            tr("Cyclist"),
            tr("Deer"),
            tr("Car"),
            tr("Truck"),
            tr("Sign"),
            tr("Post"),
            tr("Cone"),
            tr("Conifer"),
            tr("Broadleaf Tree"),
            tr("Bush"),
            tr("Pole"),
            tr("Street Lamp"),
            tr("Traffic Light"),
            tr("Building"),
            tr("Crates")};
}

QString shadowedText(const QString& reading, Lux lux, bool shadowed) {
    const QString form = lux.value > 0.0 ? tr("%1, partly in shadow") : tr("%1, in shadow");
    return shadowed ? form.arg(reading) : reading;
}

} // namespace beamwright
