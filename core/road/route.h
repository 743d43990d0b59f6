#pragma once

#include "core/lamp/pose.h"
#include "core/road/lane_graph.h"

namespace beamwright {

inline constexpr double usualLaneWidth = 3.5;

/// The middle of our lane on a way through a network. Immutable.
///
/// A place on it is `s` metres along it, in plan, and `t` metres to its left. Before its start and after its
/// end it is straight and level.
class Route {
public:
    [[nodiscard]] static Result<std::shared_ptr<const Route>> find(SharedNetwork network, RoutePlan plan = {});

    [[nodiscard]] const SharedNetwork& network() const { return network_; }
    [[nodiscard]] const RoutePlan& plan() const { return plan_; }
    [[nodiscard]] const std::vector<Leg>& legs() const { return legs_; }
    /// The ids of the roads that it takes, in order.
    [[nodiscard]] std::vector<std::string> roads() const;
    [[nodiscard]] double length() const { return stations_.back().start; }
    [[nodiscard]] bool isLeftHand() const { return legs_.front().road->leftHand; }

    /// In the world, with x and y along the surface.
    [[nodiscard]] Pose poseAt(double s, double t) const;

    /// In 1/m, positive to the left.
    [[nodiscard]] double curvatureAt(double s) const;

    /// How far to the side the middle of the nearest oncoming lane lies. Nothing if the route never has one.
    [[nodiscard]] std::optional<double> oncomingLaneAt(double s) const;

private:
    struct Station {
        double start = 0.0; ///< Its s.
        glm::dvec3 position{0.0};
        glm::dvec3 up{0.0};
        double oncoming = 0.0; ///< 0 where there is no such lane.
    };

    Route(SharedNetwork network, RoutePlan plan, std::vector<Leg> legs);

    void addStations(const Leg& leg);
    void leadInto(const glm::dvec3& next);
    void bridgeOncomingLanes();
    [[nodiscard]] Station stationAt(double s) const;
    [[nodiscard]] glm::dvec3 forwardAt(double s) const;

    SharedNetwork network_;
    RoutePlan plan_;
    std::vector<Leg> legs_;
    std::vector<Station> stations_; ///< About a metre apart.
};

using SharedRoute = std::shared_ptr<const Route>;

} // namespace beamwright
