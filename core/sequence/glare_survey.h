#pragma once

#include "core/sequence/exposure.h"
#include "core/sequence/lit_patch.h"

namespace beamwright {

/// On a point that the low beam alone takes over its limit, we may add this share of the limit.
inline constexpr double addedShare = 0.01;

/// Lux that differ by less than this share of the limit are equal: samples are single-precision numbers.
inline constexpr double luxResolution = 1e-6;

/// What the light that we add is measured from.
struct LowBeam {
    LowBeam() = default;
    LowBeam(const LampModel& model, DesignLevels quantisedLevels);

    DesignLevels levels;
    FlatLevels flat;
    std::vector<SharedDistribution> ofArrays; ///< Before the lens.
};

/// The protected areas of one tick, with the low beam on them. The controller and the verdict share the work
/// where they look at the same patch.
class GlareSurvey {
public:
    struct Site {
        LitPatch lit;
        LitPatch::Light low;
    };

    /// The model and the levels must outlive it.
    GlareSurvey(const LampModel& model, Degrees tilt, const LowBeam& low)
        : model_(&model), poses_(model.posesAt(tilt)), low_(&low) {}

    [[nodiscard]] const LampModel& model() const { return *model_; }
    [[nodiscard]] const std::vector<Pose>& poses() const { return poses_; }
    [[nodiscard]] const FlatLevels& low() const { return low_->flat; }

    [[nodiscard]] Site& siteOf(const Patch& patch);

    /// Each emitter's level less the low beam's.
    [[nodiscard]] FlatLevels aboveLow(FlatLevels levels) const;

    /// `means` has each array's mean level.
    [[nodiscard]] Exposure judge(const Protection& protection, const DesignLevels& levels,
                                 std::span<const double> means);

private:
    const LampModel* model_;
    std::vector<Pose> poses_;
    const LowBeam* low_;
    std::deque<Site> sites_;
};

} // namespace beamwright
