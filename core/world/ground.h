#pragma once

#include "core/world/network_index.h"

#include <array>

namespace beamwright {

/// The verge in cross-section: how far beyond a road's edge, and how far below it. Its outer part dives under
/// the land.
inline constexpr std::array<glm::dvec2, 3> vergeProfile{{{0.0, 0.0}, {2.2, 0.008}, {8.2, 1.8}}};

/// The heights on one plot. The land between the roads follows them, never rises through one, and falls to a
/// plain where there is none. The index must outlive it.
class Ground {
public:
    static constexpr double landStep = 10.0; ///< Of the mesh that the land is drawn with.

    Ground(const NetworkIndex& index, Plot plot)
        : plain_(plainOf(index)), patches_(index.patchesAround(plot)) {}

    [[nodiscard]] static double plainOf(const NetworkIndex& index) { return index.lowest() - 0.012; }
    [[nodiscard]] bool hasRoads() const { return !patches_.empty(); }

    [[nodiscard]] double landAt(const glm::dvec2& point) const;

    /// Of road, verge or land. Where roads cross over each other, that which is nearest to the point's z.
    [[nodiscard]] double heightAt(const glm::dvec3& point) const;

    /// To the edge of the nearest road, if that is under a plot's side.
    [[nodiscard]] double clearanceAt(const glm::dvec2& point) const;

    /// Whether another road than `own` has its surface at about this place.
    [[nodiscard]] bool hasOtherRoadAt(const glm::dvec3& point, const NetworkRoad& own) const;

private:
    /// A point against one road.
    struct Footing {
        const NetworkRoad* road = nullptr;
        double beyond = 0.0; ///< Its edge.
        double height = 0.0; ///< Of the road there, or of that edge.
    };

    [[nodiscard]] std::vector<Footing> footingsAt(const glm::dvec3& point) const;

    double plain_;
    std::vector<NetworkIndex::Patch> patches_;
};

} // namespace beamwright
