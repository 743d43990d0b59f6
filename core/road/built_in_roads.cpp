#include "core/road/built_in_roads.h"

#include "core/road/road_builder.h"

namespace beamwright {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// A guard rail and chevrons round the outside of a bend.
void guardBend(RoadBuilder& road, Bounds along, SignKind chevron) {
    const double outside = chevron == SignKind::BendLeft ? -1.0 : 1.0;
    road.barrier(BarrierKind::GuardRail, {along.least, outside * 4.35}, along.most);
    for (int i = 1; i <= 4; ++i) {
        road.sign(along.least + along.length() * i / 6.0, outside * 5.4, {chevron}, 1.0);
    }
}

Network countryRoad() {
    RoadBuilder road(twoLanes());
    road.straight(340.0)
        .bend(300.0, 320.0, 0.03)
        .straight(420.0)
        .bend(260.0, -190.0, 0.05)
        .straight(160.0)
        .bend(280.0, 240.0, 0.04)
        .straight(520.0)
        .bend(360.0, -420.0, 0.03)
        .straight(460.0);
    road.heights(
        {{0.0, 0.0}, {660.0, 0.0}, {850.0, 4.2}, {1080.0, -1.0}, {1500.0, -1.0}, {1900.0, 7.0}, {2400.0, 3.0}});
    road.posts(0.0, 4.7, 50.0);
    guardBend(road, {380.0, 620.0}, SignKind::BendLeft);
    guardBend(road, {1090.0, 1300.0}, SignKind::BendRight);
    guardBend(road, {1510.0, 1740.0}, SignKind::BendLeft);
    road.sign(140.0, -5.6, {SignKind::SpeedLimit, 80})
        .sign(290.0, -5.6, {SignKind::Warning})
        .sign(980.0, -5.6, {SignKind::SpeedLimit, 70})
        .sign(1860.0, -5.6, {SignKind::Priority})
        .sign(2150.0, -6.8, {SignKind::Direction}, 1.5);
    road.put({ThingKind::Deer, 165.0, -6.4, 0.0, 1.9})
        .put({ThingKind::DarkPedestrian, 700.0, -4.0})
        .put({ThingKind::LightPedestrian, 1400.0, -4.0, 0.0, halfTurn})
        .put({ThingKind::Deer, 2020.0, 7.0, 0.0, -1.4});
    return {.roads = {road.road()}};
}

Network motorway() {
    const auto carriageway = [](int sign) {
        constexpr Stripe edge{.width = 0.3};
        return std::vector{
            plainLane(sign, LaneUse::Grass, 1.75), plainLane(2 * sign, LaneUse::Paved, 0.75, {edge}),
            plainLane(3 * sign, LaneUse::Driving, 3.75, {{.width = 0.15, .dash = 6.0, .gap = 12.0}}),
            plainLane(4 * sign, LaneUse::Driving, 3.75, {edge}), plainLane(5 * sign, LaneUse::Paved, 2.75)};
    };
    RoadBuilder road({.left = carriageway(1), .right = carriageway(-1)});
    road.straight(700.0)
        .bend(1100.0, -1500.0, 0.025)
        .straight(600.0)
        .bend(1300.0, 1800.0, 0.025)
        .straight(1300.0);
    road.heights({{0.0, 0.0}, {500.0, 0.0}, {1700.0, 14.0}, {3200.0, -4.0}, {5000.0, 3.0}});
    road.posts(0.0, 13.7, 50.0);
    for (const double t : {-13.2, -1.2, 1.2, 13.2}) {
        road.barrier(BarrierKind::GuardRail, {0.0, t}, road.length());
    }
    road.sign(220.0, -14.6, {SignKind::SpeedLimit, 120});
    road.repeat({ThingKind::Sign, 480.0, -16.5, 1.8, halfTurn, {0.0, 4.2, 2.8}, {SignKind::Direction}}, 1000.0,
                road.length());
    return {.roads = {road.road()}};
}

void addHouses(RoadBuilder& road, double side) {
    int house = side < 0.0 ? 0 : 3;
    for (double s = 2.0; s < road.length() - 20.0; ++house) {
        const double front = 12.0 + 3.0 * (house * 7 % 4);
        const double storeys = 2.0 + house * 5 % 3;
        road.put({ThingKind::Building,
                  s + front / 2.0,
                  side * (13.6 + 0.4 * (house % 3)),
                  0.0,
                  -side * halfTurn / 2.0,
                  {10.0, front, 3.1 * storeys + 0.6}});
        s += front + (house % 5 == 4 ? 9.0 : 0.1);
    }
}

Network townStreet() {
    const auto side = [](int sign) {
        Lane footway = plainLane(3 * sign, LaneUse::Footway, 4.2);
        footway.heights = {{0.0, 0.12, 0.12}};
        return std::vector{plainLane(sign, LaneUse::Driving, 3.25), plainLane(2 * sign, LaneUse::Paved, 2.1),
                           footway};
    };
    RoadBuilder road(
        {.left = side(1), .right = side(-1), .centreMarks = {{.stripes = {{.dash = 3.0, .gap = 6.0}}}}});
    road.straight(260.0).bend(160.0, 260.0).straight(240.0).bend(140.0, -220.0).straight(300.0);
    for (const double t : {-1.0, 1.0}) {
        addHouses(road, t);
        road.repeat({ThingKind::StreetLamp, 22.0 + 8.0 * t, 5.8 * t, 0.0, -t * halfTurn / 2.0}, 32.0,
                    road.length());
        road.repeat({ThingKind::Broadleaf, 70.0 + 24.0 * t, 6.5 * t, 0.0, 0.0, {0.0, 0.0, 7.0}}, 96.0,
                    road.length());
        for (const double first : {33.0, 39.0, 64.0}) {
            road.repeat({ThingKind::Car, first + 9.0 * t, 4.35 * t, 0.0, t < 0.0 ? 0.0 : halfTurn}, 83.0,
                        road.length());
        }
    }
    road.sign(50.0, -5.9, {SignKind::SpeedLimit, 50}, 2.2).sign(440.0, -5.9, {SignKind::Priority}, 2.2);
    road.repeat({ThingKind::DarkPedestrian, 82.0, -6.4, 0.0, 1.5}, 230.0, road.length());
    road.repeat({ThingKind::LightPedestrian, 130.0, 6.6, 0.0, halfTurn}, 190.0, road.length());
    road.put({ThingKind::Cyclist, 350.0, -3.7});
    return {.roads = {road.road()}, .landscape = Landscape::Town};
}

/// A black hall around 140 m of road, with grey targets along it.
Network lightTunnel() {
    constexpr double length = 140.0;
    constexpr double halfWidth = 5.5;
    constexpr double height = 5.0;
    LaneSection lanes = twoLanes();
    lanes.left.back().widths = lanes.right.back().widths = {{.a = halfWidth - usualLaneWidth}};
    RoadBuilder road(lanes);
    road.straight(length);
    for (const double t : {-halfWidth - 0.15, halfWidth + 0.15}) {
        road.barrier(BarrierKind::DarkWall, {.t = t, .height = height}, length);
    }
    road.barrier(BarrierKind::DarkWall, {.lift = height, .width = 2.0 * halfWidth + 0.6, .height = 0.3},
                 length);
    road.put({ThingKind::GreyTarget, length, 0.0, 0.0, halfTurn, {0.0, 2.0 * halfWidth, height}});
    for (const double t : {-4.0, 4.0}) {
        road.repeat({ThingKind::GreyTarget, 25.0, t, 0.0, halfTurn}, 25.0, length);
    }
    road.posts(0.0, 5.0, 25.0);
    return {.roads = {road.road()}, .landscape = Landscape::Hall};
}

template <BuiltInRoad Which, Network (*Make)()>
const SharedRoute& routeOnce() {
    static const SharedRoute route = [] {
        Network network = Make();
        network.builtInName = builtInRoadNames.of(Which);
        return Route::find(std::make_shared<const Network>(std::move(network))).value();
    }();
    return route;
}

} // namespace

const SharedRoute& builtInRoute(BuiltInRoad road) {
    constexpr std::array routes{
        routeOnce<BuiltInRoad::Country, countryRoad>, routeOnce<BuiltInRoad::Motorway, motorway>,
        routeOnce<BuiltInRoad::Town, townStreet>, routeOnce<BuiltInRoad::Tunnel, lightTunnel>};
    return routes.at(static_cast<std::size_t>(road))();
}

} // namespace beamwright
