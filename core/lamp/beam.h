#pragma once

#include "core/lamp/combiner.h"
#include "core/lamp/design.h"

namespace beamwright {

/// Sources, and their sum on one grid. The terms stay so that the combiner shader can form the same sum, and
/// analysis can tell which source gives what.
struct Mix {
    std::vector<Term> terms;
    Distribution sum;
    Peak peak;
};

/// There must be a term.
[[nodiscard]] std::shared_ptr<const Mix> makeMix(std::vector<Term> terms);

/// The part of a beam that has one grid, one position and one aim.
struct Layer {
    Side side = Side::Left;
    Pose pose; ///< In the beam's frame.
    std::shared_ptr<const Mix> mix;

    bool operator==(const Layer&) const = default;
};

/// The light of one or two lamps at some levels. Cheap to copy.
struct Beam {
    std::vector<Layer> layers;

    /// Sums compare by identity, so this is quick and tells whether a picture of the beam still holds.
    bool operator==(const Beam&) const = default;
};

/// What the chosen lamps of a design emit, in the two frames that results are given in.
struct Lighting {
    /// As on a goniometer, every layer at the origin: one lamp without its aim, or both lamps as aimed.
    Beam overAngles;
    /// In the vehicle frame.
    Beam inSpace;

    bool operator==(const Lighting&) const = default;
};

/// Combines the chosen lamps at their quantised levels, within their power limits. Sums of `earlier` that still
/// hold are not formed again.
[[nodiscard]] Lighting lightUp(const Design& design, const DesignLevels& levels, LampChoice lamps,
                               const Lighting& earlier = {});

} // namespace beamwright
