#pragma once

#include "core/sequence/allotment.h"
#include "core/sequence/glare_survey.h"

namespace beamwright {

/// Between which quantised levels the glare controller chooses.
struct Headroom {
    const DesignLevels& floor;
    const DesignLevels& ceiling;
    const DesignLevels& range;          ///< The one less the other.
    std::span<const double> meanRanges; ///< Of each array, as `PixelArray::meanOf` has it.
};

/// The pixels of one tick as a few dials, so that a million of them fit the same small programme as the
/// emitters.
///
/// A pixel reaches a protected area in two ways. Its image does so only from close by, so each area has a core
/// of pixels and three rings around it, each with a tenth of the reach of the last. Its stray light does so
/// from anywhere, in proportion to its flux, so all other pixels of a module are alike and share one dial.
///
/// A dial is the share of its range that each of its pixels gets. All that this tells of their light is an
/// upper bound. The survey and the headroom must outlive it.
class PixelZones {
public:
    PixelZones(GlareSurvey& survey, std::span<const Protection> protections, const Headroom& headroom);

    [[nodiscard]] std::vector<Dial> dials() const;

    /// The most cd that an array adds on the samples of a protected area, which is given by its index.
    [[nodiscard]] std::vector<float> addedLight(std::size_t protection, std::size_t array,
                                                const Window& samples, std::span<const float> dials) const;

    /// The most lux that each dial adds to a point of that area.
    [[nodiscard]] std::vector<double> luxByDial(std::size_t protection, const LitPatch& lit,
                                                const LitPatch::Point& point) const;

    /// The most W that each dial adds to a lamp, if its duty curves are straight.
    [[nodiscard]] std::vector<double> wattsByDial(Side side) const;

    /// The ceiling, with its pixels lowered to the dials.
    [[nodiscard]] DesignLevels levelsAt(std::span<const float> dials) const;

private:
    struct Zone {
        std::size_t array = 0;
        std::optional<std::size_t> protection; ///< Nothing for the open zone, which caps all of its array.
        Window pixels;                         ///< With the zones within it.
        double leak = 0.0;   ///< The most that it gives to the blurred image on the area, at 100 %.
        double direct = 0.0; ///< The same over its range.
        double mean = 0.0;   ///< What it adds to the mean level.
    };

    void addShadow(std::size_t array, std::size_t protection, const Window& samples);
    /// These give the zones what they add, and return the mean level that all of them together can add.
    double weigh(std::size_t array, std::span<Zone> shadows) const;
    [[nodiscard]] double weighCell(std::size_t array, const Window& cell, std::span<Zone* const> zones) const;
    void lower(std::size_t open, std::span<const float> dials, Levels& levels) const;

    const LampModel* model_;
    const Headroom* headroom_;
    std::vector<Zone> zones_; ///< Array by array: the open zone, then each area's from the core outward.
};

} // namespace beamwright
