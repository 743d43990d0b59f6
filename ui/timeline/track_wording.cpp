#include "ui/timeline/track_wording.h"

#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

namespace beamwright {

QString lightFunctionTitle(LightFunction function) {
    const std::array titles{
        tr("Glare-free high beam"), tr("Bending light"), tr("Predictive bending"), tr("Levelling"),
        tr("Marking light"),        tr("Sign dimming"),  tr("Escape path")};
    return titles.at(static_cast<std::size_t>(function));
}

QString carTrackTitle(CarTrack track) {
    const std::array titles{tr("Speed"), tr("Steering"), tr("Pitch"), tr("Lane offset")};
    return titles.at(static_cast<std::size_t>(track));
}

QString userKindTitle(UserKind kind) {
    const std::array titles{
        tr("Oncoming car"), tr("Preceding car"), tr("Oncoming truck"), tr("Preceding truck"),
        tr("Cyclist"),      tr("Pedestrian"),    tr("Sign"),           tr("Obstacle")};
    return titles.at(static_cast<std::size_t>(kind));
}

QString sectionTitle(const RoadSection& section) {
    QStringList parts;
    if (section.radius != 0.0) {
        parts << (section.radius > 0.0 ? tr("left, radius %1 m") : tr("right, radius %1 m"))
                     .arg(fixedText(std::max(std::abs(section.radius), tightestRadius), 0));
    }
    if (section.crest != 0.0) {
        parts << (section.crest > 0.0 ? tr("crest %1 m") : tr("dip %1 m"))
                     .arg(fixedText(std::abs(section.crest), 1));
    }
    return parts.isEmpty() ? tr("straight") : parts.join(", ");
}

KeyUnit keyUnitOf(TrackId track) {
    const std::array<KeyUnit, 4> ofCar{
        {{"km/h", 1.0, 0, 5.0}, {"°", 1.0, 1, 5.0}, {"°", 1.0, 2, 0.1}, {"m", 1.0, 2, 0.25}}};
    return track.kind == TrackKind::Car ? ofCar.at(track.index) : KeyUnit{"%", 100.0, 1, 1.0};
}

QString trackName(const Sequence& sequence, TrackId track) {
    switch (track.kind) {
    case TrackKind::Base:
        return tr("Base function");
    case TrackKind::Sections:
        return tr("Road");
    case TrackKind::Car:
        return carTrackTitle(static_cast<CarTrack>(track.index));
    case TrackKind::Function:
        return lightFunctionTitle(static_cast<LightFunction>(track.index));
    case TrackKind::User:
        return toQt(sequence.users.at(track.index).name);
    case TrackKind::Keyed:
        return toQt(sequence.levelTracks.at(track.index).name);
    case TrackKind::Scripted:
        break;
    }
    return toQt(sequence.scripts.at(track.index).name);
}

QString trackValueText(const Sequence& sequence, TrackId track, double time) {
    const auto inUnit = [&](double value) {
        const KeyUnit shown = keyUnitOf(track);
        return fixedText(value * shown.factor, shown.decimals) + (shown.unit == "°" ? "" : " ") + shown.unit;
    };
    if (track.kind == TrackKind::Car) {
        return inUnit(valueAt(sequence.car.at(track.index), time, usualSpeed));
    }
    if (track.kind == TrackKind::Keyed && begunAt(sequence.levelTracks.at(track.index).keys, time) > 0) {
        return inUnit(valueAt(sequence.levelTracks.at(track.index).keys, time));
    }
    if (track.kind == TrackKind::Function) {
        return isOn(sequence.functions.at(track.index), time) ? tr("on") : tr("off");
    }
    return {};
}

} // namespace beamwright
