#pragma once

#include "core/sequence/tracks.h"

#include <QString>

namespace beamwright {

[[nodiscard]] QString trackName(const Sequence& sequence, TrackId track);

/// What holds on a track at a time, such as "80 km/h"; empty where there is nothing to say.
[[nodiscard]] QString trackValueText(const Sequence& sequence, TrackId track, double time);

[[nodiscard]] QString lightFunctionTitle(LightFunction function);
[[nodiscard]] QString carTrackTitle(CarTrack track);
[[nodiscard]] QString userKindTitle(UserKind kind);
[[nodiscard]] QString sectionTitle(const RoadSection& section);

/// How the keys of a track are shown to people.
struct KeyUnit {
    QString unit;
    double factor = 1.0;
    int decimals = 0;
    double step = 1.0;
};

[[nodiscard]] KeyUnit keyUnitOf(TrackId track);

} // namespace beamwright
