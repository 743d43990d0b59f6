#pragma once

#include "core/road/plan_view.h"
#include "core/road/thing.h"

#include <memory>

// Roads after ASAM OpenDRIVE, as plain data. A place is s metres along a road's reference line, in plan, and t
// metres to its left. Every `start` is such an s, and lists are in ascending order of it.
namespace beamwright {

/// A painted line.
struct Stripe {
    double offset = 0.0; ///< To the left of the lane's edge.
    double width = 0.12;
    double dash = 1.0;
    double gap = 0.0;
};

struct RoadMark {
    double start = 0.0;
    std::vector<Stripe> stripes;
    bool yellow = false;
};

/// How far a lane lies above the road at its two edges.
struct LaneHeight {
    double start = 0.0;
    double inner = 0.0;
    double outer = 0.0;
};

enum class LaneUse : std::uint8_t { Driving, Paved, Footway, Grass };

struct Lane {
    int id = 0; ///< From 1 outward on the left, and from -1 on the right.
    LaneUse use = LaneUse::Driving;
    Profile widths;
    std::vector<RoadMark> marks; ///< On its outer edge.
    std::vector<LaneHeight> heights;
    Profile borders; ///< The t of its outer edge, if it has no widths.
    std::vector<int> predecessors;
    std::vector<int> successors;
    bool reversed = false; ///< Its traffic goes against that of its side.
};

struct LaneSection {
    double start = 0.0;
    std::vector<Lane> left; ///< From the middle outward.
    std::vector<Lane> right;
    std::vector<RoadMark> centreMarks;

    /// Null if there is none.
    [[nodiscard]] const Lane* find(int id) const;
};

/// What one end of a road meets.
struct RoadLink {
    std::string id; ///< Empty for a dead end.
    bool isJunction = false;
    bool atItsStart = true;
};

struct PlanPiece {
    double start = 0.0;
    PlanCurve curve;
};

/// The surface's height over t.
struct CrossShape {
    double start = 0.0;
    Profile heights;
};

struct NetworkRoad {
    std::string id;
    std::string name;
    double length = 0.0;
    bool inJunction = false;
    bool leftHand = false;
    RoadLink predecessor;
    RoadLink successor;
    std::vector<PlanPiece> plan; ///< At least one.
    Profile elevation;
    Profile superelevation; ///< In radians; positive lifts the left side.
    std::vector<CrossShape> shapes;
    Profile laneOffset;
    std::vector<LaneSection> sections; ///< At least one.
    std::vector<Thing> things;
    std::vector<Barrier> barriers;

    [[nodiscard]] double endOf(std::size_t section) const {
        return section + 1 < sections.size() ? sections[section + 1].start : length;
    }
    /// Whether a lane's traffic goes toward higher s.
    [[nodiscard]] bool runsForward(const Lane& lane) const {
        return ((lane.id < 0) != leftHand) != lane.reversed;
    }
};

/// A way from one road through a junction.
struct Connection {
    std::string junction;
    std::string from;
    std::string to;
    bool atItsStart = true;
    std::vector<std::pair<int, int>> lanes; ///< Of `from`, and of `to`.
};

/// What lies around the roads.
enum class Landscape : std::uint8_t { Country, Town, Hall };

/// Immutable once it is shared.
struct Network {
    std::vector<NetworkRoad> roads;
    std::vector<Connection> connections;
    std::vector<Prism> prisms;
    Landscape landscape = Landscape::Country;
    std::string builtInName; ///< Empty for one that was read.
    std::string source;      ///< The OpenDRIVE text that it was read from, in UTF-8.

    /// Null if there is none.
    [[nodiscard]] const NetworkRoad* find(std::string_view id) const;
    [[nodiscard]] double length() const;
};

using SharedNetwork = std::shared_ptr<const Network>;

} // namespace beamwright
