#include "ui/drive/drive_marks.h"

#include "core/analysis/probe.h"
#include "core/drive/drive_cameras.h"
#include "ui/drive/drive_wording.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <cmath>

namespace beamwright {

void drawDistanceGrid(Canvas& canvas, const Shot& shot, const LiveDrive& drive) {
    const Situation& now = drive.situation();
    const double side = drive.road().side();
    const auto pointAt = [&](double ahead, double left) {
        return now.pose.toLocal(drive.road().poseAt(now.distance + ahead, side * left).position -
                                now.pose.position);
    };
    for (const int ahead : {10, 15, 25, 50, 75, 100, 150, 200}) {
        const glm::dvec3 middle = pointAt(ahead, 0.0);
        if (isShadowed(*shot.scene, shot.camera.eye, middle + glm::dvec3(0.0, 0.0, 0.1))) {
            continue;
        }
        const auto kerb = project(shot.camera, pointAt(ahead, -2.75));
        canvas.line({project(shot.camera, pointAt(ahead, 6.25)), kerb}, QPen(QColor(120, 200, 255, 150), 1.0));
        if (kerb) {
            canvas.label(canvas.mapping().toPixels(*kerb) + QPointF(3.0 * side, 0.0),
                         QString("%1 m").arg(ahead), side > 0.0 ? Qt::AlignLeft : Qt::AlignRight);
        }
    }
}

void drawDriveProbes(Canvas& canvas, const Frame& frame, std::span<const Probe> probes) {
    std::vector<std::pair<QPointF, QString>> shown;
    for (const Probe& probe : probes) {
        const auto* sensor = std::get_if<Sensor>(&probe.spot);
        const auto place = sensor ? project(frame.shot.camera, sensor->position) : std::nullopt;
        if (place && canvas.mapping().rect.contains(canvas.mapping().toPixels(*place))) {
            const Lux lux = illuminanceAmong(*frame.shot.scene, frame.beam, *sensor);
            shown.emplace_back(canvas.mapping().toPixels(*place),
                               toQt(probe.name) + "  " +
                                   shadowedText(readingText(*sensor, lux.value), lux,
                                                lux < illuminanceAt(frame.beam, *sensor)));
        }
    }
    drawProbeMarks(canvas, shown);
}

void drawDesignLabels(Canvas& canvas, const LiveDrive& drive, std::size_t design) {
    const Design& shown = drive.plan().designs.at(design);
    canvas.cornerLabel(Qt::AlignTop | Qt::AlignLeft,
                       isSynthetic(shown) ? tr("%1 (synthetic)").arg(toQt(shown.name)) : toQt(shown.name),
                       QColor(0xD5DAE1));
    if (design == 0 && drive.plan().linked) {
        canvas.label(canvas.mapping().rect.topLeft() + QPointF(5.0, 26.0), tr("Levels from the live link"),
                     Qt::AlignLeft | Qt::AlignTop);
        return;
    }
    const std::vector<Exposure>& exposures = drive.moments().at(design).exposures;
    if (const auto over = std::ranges::find_if(exposures, &Exposure::overLimit); over != exposures.end()) {
        canvas.label(canvas.mapping().rect.topLeft() + QPointF(5.0, 26.0),
                     (drive.plan().night().weather == Weather()
                          ? tr("Dazzles: %1 lx, limit %2")
                          : tr("Dazzles in fine weather: %1 lx, limit %2"))
                         .arg(measureText(over->peak.value), roundText(over->limit.value)),
                     Qt::AlignLeft | Qt::AlignTop, overLimitColour);
    }
}

void drawVisionLabels(Canvas& canvas, const LiveDrive& drive, const DriveStage& stage, std::size_t design,
                      const Vision& vision) {
    const DriveSettings& settings = drive.plan().settings;
    QStringList notes;
    if (const std::optional<Ray> gaze = oncomingGaze(drive.situation(), drive.road().side());
        gaze && settings.camera == DriveCamera::Oncoming) {
        notes << tr("Veiling luminance %1 cd/m²")
                     .arg(measureText(veilingLuminance(*stage.scene, stage.ours.at(design).inSpace, *gaze)));
    }
    if (const double visibility = drive.plan().night().weather.visibility; visibility > 0.0) {
        notes << tr("Visibility %1 m").arg(roundText(visibility));
    }
    if (vision.lockedAt > 0.0 && !settings.falseColour) {
        notes << tr("Exposure locked");
    }
    if (vision.amplification.on && !settings.falseColour) {
        notes << tr("Lights amplified");
    }
    if (!notes.isEmpty()) {
        const QRectF& rect = canvas.mapping().rect;
        canvas.label({rect.right() - (settings.falseColour ? 96.0 : 5.0), rect.top() + 5.0},
                     notes.join("   ·   "), Qt::AlignRight | Qt::AlignTop);
    }
}

void drawDashboard(Canvas& canvas, const LiveDrive& drive, const QString& readout) {
    const Situation& now = drive.situation();
    const QString place =
        drive.plan().isScripted() ? fixedText(now.time(), 2) + " s" : fixedText(now.distance, 0) + " m";
    canvas.cornerLabel(Qt::AlignBottom | Qt::AlignRight,
                       QStringList{fixedText(now.speed, 0) + " km/h",
                                   driveBeamTitles().at(static_cast<int>(drive.plan().settings.beam)), place}
                           .join("   ·   "));
    if (const std::optional<DriveRecorder>& recorder = drive.recorder()) {
        canvas.label({canvas.mapping().rect.center().x(), canvas.mapping().rect.bottom() - 6.0},
                     tr("● Recording, %1 s").arg(fixedText(recorder->seconds(), 1)),
                     Qt::AlignHCenter | Qt::AlignBottom, overLimitColour);
    }
    if (!readout.isEmpty()) {
        canvas.cornerLabel(Qt::AlignBottom | Qt::AlignLeft, readout);
    }
}

void drawLuxLegend(Canvas& canvas, const Legend& legend, RoadQuantity quantity) {
    const QRectF& whole = canvas.mapping().rect;
    const QRectF bar(whole.right() - 20.0, whole.top() + 32.0, 12.0, std::min(0.45 * whole.height(), 200.0));
    QImage colours(1, static_cast<int>(legend.colours.size()), QImage::Format_RGB32);
    for (int row = 0; row < colours.height(); ++row) {
        colours.setPixel(0, colours.height() - 1 - row, legend.colours.at(row));
    }
    canvas.painter().drawImage(bar, colours);
    canvas.painter().setPen(QColor(255, 255, 255, 120));
    canvas.painter().setBrush(Qt::NoBrush);
    canvas.painter().drawRect(bar);
    canvas.cornerLabel(Qt::AlignTop | Qt::AlignRight,
                       quantity == RoadQuantity::Facing ? tr("Facing lux") : tr("Surface lux"));
    for (const double lux : {0.1, 1.0, 10.0, 100.0}) {
        const double share =
            std::log(lux / legend.scale.lowest) / std::log(legend.scale.highest / legend.scale.lowest);
        canvas.label({bar.left() - 3.0, bar.bottom() - share * bar.height()}, roundText(lux),
                     Qt::AlignRight | Qt::AlignVCenter);
    }
}

} // namespace beamwright
