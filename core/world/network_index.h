#pragma once

#include "core/road/network.h"

#include <map>

namespace beamwright {

/// A square of the world's plan.
struct Plot {
    static constexpr double side = 80.0;

    std::int64_t x = 0;
    std::int64_t y = 0;

    [[nodiscard]] static Plot at(const glm::dvec2& point);
    [[nodiscard]] glm::dvec2 corner() const { return side * glm::dvec2(x, y); }

    auto operator<=>(const Plot&) const = default;
};

/// What of a network lies on each plot, so that no work depends on how large the network is.
class NetworkIndex {
public:
    /// A disc of a road's surface. Together they cover it.
    struct Patch {
        glm::dvec3 centre{0.0};
        double radius = 0.0;
        double lowest = 0.0;
        const NetworkRoad* road = nullptr;
        double s = 0.0;
    };

    /// Part of one lane section, along which no road mark changes.
    struct Stretch {
        const NetworkRoad* road = nullptr;
        const LaneSection* section = nullptr;
        Bounds along;
    };

    struct Content {
        std::vector<Patch> patches;
        std::vector<Stretch> stretches;
        std::vector<std::pair<const NetworkRoad*, const Thing*>> things;
        std::vector<std::pair<const NetworkRoad*, Barrier>> barriers; ///< Cut into short pieces.
        std::vector<const Prism*> prisms;
    };

    explicit NetworkIndex(SharedNetwork network);

    [[nodiscard]] const Network& network() const { return *network_; }
    [[nodiscard]] const Content& on(Plot plot) const;

    /// Those on the plot and on the eight around it.
    [[nodiscard]] std::vector<Patch> patchesAround(Plot plot) const;

    /// The height of the lowest road.
    [[nodiscard]] double lowest() const { return lowest_; }

private:
    void addPatches(const NetworkRoad& road);
    void addStretches(const NetworkRoad& road, std::size_t section);
    void addBarrier(const NetworkRoad& road, const Barrier& barrier);

    SharedNetwork network_;
    std::map<Plot, Content> plots_;
    double lowest_ = 1e9;
};

} // namespace beamwright
