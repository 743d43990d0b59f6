// Expected points come from closed forms, from tables of the Fresnel integrals, and from an independent
// integration.

#include "core/base/text.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/road/cross_section.h"
#include "tests/support/roads.h"

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include <random>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

constexpr double halfCircle = std::numbers::pi;

glm::dvec3 surfaceOf(const RoadXml& road, double s, double t = 0.0) {
    return CrossSection(networkOf(road)->roads.at(0), s).pointAt(t);
}

void expectAt(const glm::dvec3& found, const glm::dvec3& expected, double within = 1e-6) {
    EXPECT_LE(glm::distance(found, expected), within) << found.x << ", " << found.y << ", " << found.z;
}

std::string refusalOf(const std::string& text) {
    return errorOf(readOpenDrive({"a.xodr", text}, [](const Message&) {}));
}

TEST(OpenDrive, ThePublicFilesGiveTheirExpectedPoints) {
    const Path folder = publicFolder("roads");
    if (folder.empty()) {
        GTEST_SKIP() << "../shared/roads is absent";
    }
    const auto rows = plainCells(folder / "expected.tsv", '\t');
    ASSERT_GE(rows.size(), 81U);
    double worst = 0.0;
    for (const auto& row : std::span(rows).subspan(1)) {
        const auto number = [&](std::size_t column) { return valueOf(parseNumber(row.at(column))); };
        const SharedNetwork network = valueOf(readOpenDriveFile(folder / row[0], [](const Message&) {}));
        ASSERT_NE(network->find(row[1]), nullptr);
        const CrossSection cut(*network->find(row[1]), number(2));
        const double apart = glm::distance(cut.pointAt(number(3)), {number(4), number(5), number(6)});
        EXPECT_LE(apart, 0.02) << row[0] << ", road " << row[1] << " at " << row[2];
        EXPECT_NEAR(std::remainder(fromRadians(cut.plan().heading).value - number(7), 360.0), 0.0, 0.01);
        worst = std::max(worst, apart);
    }
    std::cout << "worst: " << 1000.0 * worst << " mm\n";
}

TEST(OpenDrive, AnArcAndASpiralOfConstantCurvatureAreTheSameCircle) {
    for (const char* curve :
         {R"(<arc curvature="-0.02"/>)", R"(<spiral curvStart="-0.02" curvEnd="-0.02"/>)"}) {
        expectAt(surfaceOf({.length = 300.0, .curve = curve}, 75.0 * halfCircle, 2.0), {-52.0, -50.0, 0.0});
    }
}

TEST(OpenDrive, ASpiralFollowsTheFresnelIntegralsAndClimbs) {
    // Curvature pi s / 100^2 gives 100 C(1) and 100 S(1).
    const RoadXml road{
        .curve = R"(<spiral curvStart="0" curvEnd="0.031415926535897934"/>)",
        .more = R"(<elevationProfile><elevation s="0" a="1" b="0.02" c="0" d="0"/></elevationProfile>)"};
    expectAt(surfaceOf(road, 100.0), {77.98934004, 43.82591474, 3.0});
}

TEST(OpenDrive, PolynomialsAreWalkedByArcLengthInEitherRange) {
    // The parabola v = u^2 / 100 has the length 25 (sqrt 2 + asinh 1) up to u = 50, and 25 (2 sqrt 5 + asinh 2)
    // up to 100.
    const double halfway = 25.0 * (std::numbers::sqrt2 + std::asinh(1.0));
    const double length = 25.0 * (2.0 * std::sqrt(5.0) + std::asinh(2.0));
    for (const std::string& curve :
         {std::string(R"(<poly3 a="0" b="0" c="0.01" d="0"/>)"),
          std::string(R"(<paramPoly3 aU="0" bU="100" aV="0" cV="100"/>)"),
          std::string(R"(<paramPoly3 aU="0" bU="100" aV="0" cV="100" pRange="normalized"/>)"),
          fmt::format(R"(<paramPoly3 aU="0" bU="{}" aV="0" cV="{}" pRange="arcLength"/>)", 100.0 / length,
                      100.0 / length / length)}) {
        expectAt(surfaceOf({.length = length, .curve = curve}, halfway, std::numbers::sqrt2),
                 {49.0, 26.0, 0.0});
    }
}

TEST(OpenDrive, SteepBankingRollsTheCrossSectionAtRawUtmCoordinates) {
    const RoadXml road{
        .origin = {{691'000.25, 5'334'000.5}, halfCircle / 2.0},
        .more = R"(<lateralProfile><superelevation s="0" a="0.5235987755982988"/></lateralProfile>)"};
    expectAt(surfaceOf(road, 10.0, 4.0), {691'000.25 - 2.0 * std::numbers::sqrt3, 5'334'010.5, 2.0});
    expectAt(CrossSection(networkOf(road)->roads[0], 10.0).normalAt(0.0),
             {0.5, 0.0, std::numbers::sqrt3 / 2.0});
}

TEST(OpenDrive, LateralShapesAreBlendedAlongTheRoad) {
    const RoadXml road{
        .more =
            R"(<lateralProfile><shape s="0" t="-4" a="0" b="0.05"/><shape s="0" t="0" a="0.2" b="-0.05"/><shape s="100" t="-4" a="0"/></lateralProfile>)"};
    expectAt(surfaceOf(road, 25.0, 2.0), {25.0, 2.0, 0.075});
}

TEST(OpenDrive, WidthsCountFromTheirSectionAndBordersFromTheReferenceLine) {
    const std::string widening =
        R"(<lane id="-1" type="driving"><width sOffset="0" a="3"/><width sOffset="10" a="3" b="0.1"/></lane>)";
    const auto bordered = [](int id, double t) {
        return fmt::format(R"(<lane id="{}" type="driving"><border sOffset="0" a="{}"/></lane>)", id, t);
    };
    const SharedNetwork network =
        networkOf({.lanes = R"(<laneOffset s="0" a="0"/><laneOffset s="40" a="1"/>)" +
                            sectionXml(0.0, bordered(2, 7.0) + bordered(1, 3.0), bordered(-1, -3.25)) +
                            sectionXml(40.0, laneXml(1), widening)});
    const CrossSection first(network->roads[0], 20.0);
    EXPECT_EQ(first.spanOf(2).middle(), 5.0);
    EXPECT_EQ(first.edges(), (Bounds{-3.25, 7.0}));
    EXPECT_EQ(CrossSection(network->roads[0], 60.0).edges(), (Bounds{-3.0, 4.5}));
}

TEST(OpenDrive, MarksGiveTheirLines) {
    const std::string marks =
        R"(<roadMark sOffset="0" type="solid broken" color="yellow" width="0.1"/><roadMark sOffset="50" type="broken"><type><line length="6" space="12" tOffset="0.2" width="0.15"/></type></roadMark>)";
    const SharedNetwork network = networkOf({.lanes = sectionXml(0.0, laneXml(1), laneXml(-1, 3.5, marks))});
    const std::vector<RoadMark>& read = network->roads[0].sections[0].right[0].marks;
    const auto numbersOf = [](const Stripe& stripe) {
        return std::array{stripe.offset, stripe.width, stripe.dash, stripe.gap};
    };
    EXPECT_TRUE(read.at(0).yellow);
    // The first of two lines is the inner one.
    EXPECT_EQ(numbersOf(read[0].stripes.at(0)), (std::array{0.1, 0.1, 1.0, 0.0}));
    EXPECT_GT(read[0].stripes.at(1).gap, 0.0);
    EXPECT_EQ(numbersOf(read.at(1).stripes.at(0)), (std::array{0.2, 0.15, 6.0, 12.0}));
}

TEST(OpenDrive, ObjectsRepeatAndSignsFaceTheirTraffic) {
    const SharedNetwork network = networkOf(
        {.more =
             R"(<objects><object type="pole" name="delineator" s="0" t="0"><repeat s="10" length="80" distance="20" tStart="-4" tEnd="-8"/></object>
        <object type="barrier" name="guardRail" s="0" t="5"><repeat s="5" length="50" distance="0"/></object></objects>
        <signals><signal s="30" t="-5" type="274" value="70" orientation="+" zOffset="2"/></signals>)"});
    const NetworkRoad& road = network->roads[0];
    ASSERT_EQ(road.things.size(), 6U);
    EXPECT_EQ(std::tuple(road.things[3].kind, road.things[3].s, road.things[3].t),
              std::tuple(ThingKind::Post, 70.0, -7.0));
    EXPECT_EQ(std::tuple(road.things[5].face, road.things[5].heading),
              std::tuple(SignFace{SignKind::SpeedLimit, 70}, halfCircle));
    EXPECT_EQ(std::tuple(road.barriers.at(0).kind, road.barriers[0].to.s, road.barriers[0].to.t),
              std::tuple(BarrierKind::GuardRail, 55.0, 5.0));
}

TEST(OpenDrive, WhatIsLeftOutIsNamedOnceWithItsLine) {
    std::vector<Message> warnings;
    const RoadXml road{.more = "<objects><bridge s=\"1\"/>\n<bridge s=\"9\"/></objects>\n<surface><CRG "
                               "file=\"a.crg\"/></surface><railroad/>"};
    valueOf(readOpenDrive({"a.xodr", openDriveOf(road.text())}, into(warnings)));
    EXPECT_EQ(linesOf(warnings),
              "a.xodr:6: \"bridge\" in <objects> is not supported, and is left out (2 times).\n"
              "a.xodr:8: \"surface\" in <road> is not supported, and is left out.\n");
}

TEST(OpenDrive, OrdinaryOddnessIsRead) {
    std::string text =
        openDriveOf(RoadXml{.id = "Straße 99999999999", .curve = R"(<arc curvature=" 1,0E-2 "/>)"}.text());
    text = R"(<?xml version="1.0" encoding="ISO-8859-1"?>)" +
           replaced(replaced(text, "ß", "\xDF"), "<geometry s=\"0\"", "<geometry s=\"-1e-4\"");
    const Scratch scratch;
    const SharedNetwork network = valueOf(readOpenDriveFile(scratch.write("a.xodr", text), unexpectedWarning));
    ASSERT_NE(network->find("Straße 99999999999"), nullptr);
    expectAt(CrossSection(network->roads[0], 100.0).pointAt(0.0),
             {100.0 * std::sin(1.0), 100.0 - 100.0 * std::cos(1.0), 0.0}, 2e-4);
}

TEST(OpenDrive, DamageIsNamedWithItsLine) {
    const std::string sound = openDriveOf(RoadXml().text());
    EXPECT_THAT(refusalOf(sound.substr(0, sound.find("</lanes>"))),
                HasSubstr("a.xodr:5: this is not valid XML"));
    EXPECT_THAT(refusalOf("<osm/>"), HasSubstr("a.xodr:1: expected <OpenDRIVE>, but found \"osm\""));
    EXPECT_THAT(refusalOf(openDriveOf("")), HasSubstr("a.xodr:1: <OpenDRIVE>: expected a <road>"));
    EXPECT_THAT(
        refusalOf(replaced(sound, "hdg=\"0\"", "hdg=\"nan\"")),
        HasSubstr(
            "a.xodr:3: <geometry>: expected a number from -10000 to 10000 as \"hdg\", but found \"nan\""));
    EXPECT_THAT(refusalOf(replaced(sound, "<line/>", "<nurbs/>")),
                HasSubstr("a.xodr:3: <geometry>: expected <line>, <arc>"));
    EXPECT_THAT(refusalOf(replaced(sound, "<line/>", "<arc/>")),
                HasSubstr("a.xodr:4: <arc>: expected the attribute \"curvature\""));
    EXPECT_THAT(refusalOf(replaced(sound, "id=\"-1\"", "id=\"2\"")),
                HasSubstr("a.xodr:5: <lane>: expected a negative id"));
    EXPECT_THAT(refusalOf(openDriveOf(RoadXml().text() + RoadXml().text())),
                HasSubstr("a.xodr:7: <road>: expected an id of its own"));
    EXPECT_THAT(
        refusalOf(openDriveOf(RoadXml{
            .more = R"(<objects><object s="0" t="0"><repeat length="99" distance="1e-9"/></object></objects>)"}
                                  .text())),
        HasSubstr("a.xodr:6: expected at most 1000000 objects"));
}

TEST(OpenDrive, OneSidedSectionsCannotRepeatTheOtherSideWithoutEnd) {
    std::string widths;
    std::string sections;
    for (int i = 0; i < 1100; ++i) {
        widths += R"(<width sOffset="1" a="3"/>)";
        sections += R"(<laneSection s="2" singleSide="true"><right>)" + laneXml(-1) + "</right></laneSection>";
    }
    EXPECT_THAT(
        refusalOf(openDriveOf(RoadXml{.lanes = sectionXml(0.0, laneXml(1, 3.5, widths)) + sections}.text())),
        HasSubstr("that one-sided sections repeat"));
}

TEST(OpenDrive, AnySpiralMovesAMetreForEachMetreAlongItsHeading) {
    std::minstd_rand random(84);
    const auto between = [&](double least, double most) {
        return std::uniform_real_distribution(least, most)(random);
    };
    for (int trial = 0; trial < 200; ++trial) {
        const PlanCurve curve = PlanCurve::spiral({{between(-6e6, 6e6), 0.0}, between(-7.0, 7.0)},
                                                  between(1.0, 500.0), between(-0.1, 0.1), between(-0.1, 0.1));
        const double s = between(0.01, curve.length() - 0.01);
        EXPECT_LT(glm::distance((curve.at(s + 0.005).position - curve.at(s - 0.005).position) / 0.01,
                                curve.at(s).forward()),
                  1e-5);
    }
}

} // namespace
} // namespace beamwright::test
