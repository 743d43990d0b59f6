#include "core/opendrive/opendrive_reader.h"
#include "core/road/built_in_roads.h"
#include "core/sequence/example_sequences.h"
#include "tests/support/roads.h"

#include <glm/geometric.hpp>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;

/// "in" meets a junction at x = 100, from which "ahead" goes straight on and "side" to the left. "side" is laid
/// out toward the junction.
SharedNetwork crossroads() {
    constexpr double quarter = std::numbers::pi / 2.0;
    const auto leadsTo = [](const std::string& road, const std::string& end) {
        return R"(<link><successor elementType="road" elementId=")" + road + R"(" contactPoint=")" + end +
               R"("/></link>)";
    };
    const std::string text =
        RoadXml{.id = "in", .more = R"(<link><successor elementType="junction" elementId="J"/></link>)"}
            .text() +
        RoadXml{"turn",
                10.0 * quarter,
                R"(<arc curvature="0.1"/>)",
                {{100.0, 0.0}},
                leadsTo("side", "end"),
                R"(junction="J")",
                sectionXml(0.0, "", laneXml(-1, 3.5, R"(<link><successor id="1"/></link>)"))}
            .text() +
        RoadXml{
            "across",           20.0, "<line/>", {{100.0, 0.0}}, leadsTo("ahead", "start"), R"(junction="J")",
            sectionXml(0.0, "")}
            .text() +
        RoadXml{.id = "ahead", .origin = {{120.0, 0.0}}}.text() +
        RoadXml{.id = "side", .origin = {{110.0, 110.0}, -quarter}}.text() +
        R"(<junction id="J"><connection incomingRoad="in" connectingRoad="turn" contactPoint="start"><laneLink from="-1" to="-1"/></connection>
           <connection incomingRoad="in" connectingRoad="across" contactPoint="start"><laneLink from="-1" to="-1"/></connection></junction>)";
    return valueOf(readOpenDrive({"a.xodr", openDriveOf(text)}, unexpectedWarning));
}

TEST(Routes, GoStraightAcrossAJunctionUnlessToldOtherwise) {
    const SharedRoute straight = valueOf(Route::find(crossroads()));
    EXPECT_THAT(straight->roads(), ElementsAre("in", "across", "ahead"));
    EXPECT_NEAR(straight->length(), 220.0, 1e-9);
    const SharedRoute turning = valueOf(Route::find(crossroads(), {"in", -1, {"side"}}));
    EXPECT_THAT(turning->roads(), ElementsAre("in", "turn", "side"));
    EXPECT_NEAR(turning->length(), 200.0 + 11.75 * std::numbers::pi / 2.0, 0.02);
    EXPECT_NEAR(turning->curvatureAt(109.0), 1.0 / 11.75, 1e-3);
    EXPECT_LT(glm::distance(turning->poseAt(turning->length(), 0.0).position, {111.75, 110.0, 0.0}), 1e-6);
}

TEST(Routes, SayWhyThereIsNone) {
    EXPECT_EQ(errorOf(Route::find(crossroads(), {"ahead", -1, {"side"}})),
              "no lane leads from road \"ahead\" to road \"side\".");
    EXPECT_EQ(errorOf(Route::find(crossroads(), {"", 7})),
              "no road has a driving lane 7 at which it is entered.");
    EXPECT_EQ(errorOf(Route::find(crossroads(), {"x"})), "there is no road \"x\".");
    EXPECT_THAT(
        errorOf(Route::find(networkOf({.lanes = sectionXml(0.0, "", laneXml(-1, 2.0, "", "sidewalk"))}))),
        ::testing::HasSubstr("no lane to drive in"));
}

TEST(Routes, CannotBeSentRoundARingWithoutEnd) {
    const auto half = [](const std::string& id, const std::string& next) {
        return RoadXml{.id = id,
                       .length = 50'000.0,
                       .more = R"(<link><successor elementType="road" contactPoint="start" elementId=")" +
                               next + R"("/></link>)",
                       .lanes = sectionXml(0.0, "", laneXml(-1, 3.5, R"(<link><successor id="-1"/></link>)"))}
            .text();
    };
    const SharedNetwork ring =
        valueOf(readOpenDrive({"ring.xodr", openDriveOf(half("a", "b") + half("b", "a"))}, unexpectedWarning));
    EXPECT_EQ(errorOf(Route::find(ring, {"a", -1, {"b", "a", "b", "a", "b"}})),
              "the route is beyond the limit of 200 km before it reaches road \"a\".");
}

TEST(Routes, ChangeLaneSmoothlyWhereTheirOwnEnds) {
    const SharedRoute route = valueOf(Route::find(networkOf(
        {.length = 300.0, .lanes = sectionXml(0.0, "", laneXml(-1) + laneXml(-2)) + sectionXml(200.0, "")})));
    EXPECT_EQ(route->poseAt(100.0, 0.0).position.y, -5.25);
    EXPECT_EQ(route->poseAt(210.0, 0.0).position.y, -1.75);
    for (int s = 0; s < 300; ++s) {
        EXPECT_LT(std::abs(route->curvatureAt(s)), 1.0 / 200.0);
    }
}

TEST(Routes, InLeftHandTrafficASequenceIsMirroredAndOncomingCarsKeepToTheirLane) {
    const auto side = [](int sign) { return laneXml(sign, 2.0, "", "median") + laneXml(2 * sign, 4.0); };
    Sequence sequence{.users = {{"car", UserKind::Oncoming, Anchor::OnRoad, true, {{0.0, 80.0, 3.5}}},
                                {"walker", UserKind::Pedestrian, Anchor::OnRoad, true, {{0.0, 50.0, -3.0}}}}};
    sequence.route = valueOf(
        Route::find(networkOf({.attributes = R"(rule="LHT")", .lanes = sectionXml(0.0, side(1), side(-1))})));
    const Journey journey(sequence);
    const Situation now = journey.at(0);
    EXPECT_EQ(now.pose.position, glm::dvec3(0.0, 4.0, 0.0));
    EXPECT_EQ(now.users.at(0).position, glm::dvec3(80.0, -8.0, 0.0));
    EXPECT_EQ(now.users.at(1).position, glm::dvec3(50.0, 3.0, 0.0));
    EXPECT_LT(glm::distance(journey.waypointFor(sequence.users[0], 0.0, {60.0, -8.0}), {60.0, 3.5}), 1e-6);
}

TEST(Routes, TheTunnelIs140MetresLong) {
    EXPECT_NEAR(builtInRoute(BuiltInRoad::Tunnel)->length(), 140.0, 1e-9);
}

/// The drawn surface is a mesh, and the route is worked out from the road's formulas.
void expectToStayOnTheDrawnRoad(const SharedRoute& route) {
    Scenery scenery;
    for (int step = 0; 3.0 + 23.0 * step < route->length() - 3.0; ++step) {
        const double s = 3.0 + 23.0 * step;
        const Scene scene = scenery.around({.route = route, .pose = route->poseAt(s, 0.0)}, Detail::GroundOnly);
        for (const double y : {-0.9, 0.9}) {
            EXPECT_NEAR(valueOf(castRay(scene, {{0.0, y, 1.5}, {0.0, 0.0, -1.0}})).position.z, 0.0, 0.03)
                << "at " << s << " m";
        }
    }
}

TEST(Routes, StayOnTheDrawnSurfaceOfTheBuiltInRoads) {
    for (const BuiltInRoad road :
         {BuiltInRoad::Country, BuiltInRoad::Motorway, BuiltInRoad::Town, BuiltInRoad::Tunnel}) {
        SCOPED_TRACE(builtInRoadNames.of(road));
        expectToStayOnTheDrawnRoad(builtInRoute(road));
    }
}

TEST(Routes, StayOnTheDrawnSurfaceOfThePublicFiles) {
    if (publicFolder("roads").empty()) {
        GTEST_SKIP() << "../shared/roads is absent";
    }
    for (const auto& entry : std::filesystem::directory_iterator(publicFolder("roads"))) {
        if (isOpenDriveFile(entry.path())) {
            SCOPED_TRACE(entry.path().filename());
            expectToStayOnTheDrawnRoad(
                valueOf(Route::find(valueOf(readOpenDriveFile(entry.path(), [](const Message&) {})))));
        }
    }
}

TEST(Routes, TheExampleSequencesDriveOnWhatIsDrawnOfTheirSections) {
    for (const Sequence& sequence : exampleSequences()) {
        Scenery scenery;
        for (std::size_t tick = 0; tick < sequence.tickCount(); tick += 50) {
            const Situation now = Journey(sequence).at(tick);
            const Scene scene = scenery.around({sequence.road, {}, now.distance, now.pose}, Detail::GroundOnly);
            EXPECT_NEAR(valueOf(castRay(scene, {{0.0, 0.0, 1.0}, {0.0, 0.0, -1.0}})).position.z, 0.0, 0.004)
                << sequence.name;
        }
    }
}

} // namespace
} // namespace beamwright::test
