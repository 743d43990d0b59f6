#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/lamp/matrix_layout.h"
#include "core/photometry/footprint.h"
#include "core/project/examples.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Ge;
using ::testing::Le;

auto between(double least, double most) {
    return AllOf(Ge(least), Le(most));
}

Beam beamOf(const Design& design, const std::string& function) {
    return lightUp(design, levelsOf(design, valueOf(indexOf(design.functions, function))), LampChoice::Left)
        .overAngles;
}

/// The lowest and highest of `value` over a rectangle, in steps of 0.05 deg.
Bounds extremesOf(const Formula& value, Bounds h, Bounds v) {
    Bounds found{1e30, -1e30};
    for (int i = 0; h.least + 0.05 * i <= h.most + 1e-9; ++i) {
        for (int j = 0; v.least + 0.05 * j <= v.most + 1e-9; ++j) {
            const double here = value(h.least + 0.05 * i, v.least + 0.05 * j);
            found = {std::min(found.least, here), std::max(found.most, here)};
        }
    }
    return found;
}

/// UN R112, class B, as transcribed from paragraph 6.2.4 and annex 9.
void expectLegalPassingBeam(const Formula& cd) {
    EXPECT_LE(cd(-3.43, 0.57), 350);
    EXPECT_LE(cd(2.5, 1.0), 1750);
    EXPECT_GE(cd(1.15, -0.57), 10100);
    EXPECT_LE(cd(-3.43, -0.57), 10600);
    EXPECT_LE(cd(-3.43, -0.86), 13200);
    EXPECT_GE(cd(1.72, -0.86), 10100);
    EXPECT_GE(cd(0, -0.86), 5100);
    EXPECT_GE(std::min(cd(-9, -1.72), cd(9, -1.72)), 1700);
    EXPECT_GE(cd(-8, 4) + cd(0, 4) + cd(8, 4), 190);
    EXPECT_GE(cd(-4, 2) + cd(0, 2) + cd(4, 2), 375);
    EXPECT_GE(cd(-8, 0), 65);
    EXPECT_GE(cd(-4, 0), 125);
    const auto inZoneThree = [&](double h, double v) {
        const double floor =
            h < 0 ? std::max(0.0, (-4 - h) / 4) : std::min(h, 1.5) + std::max(0.0, (h - 6) / 4);
        return v >= floor - 1e-9 ? cd(h, v) : 0.0;
    };
    EXPECT_LE(extremesOf(inZoneThree, {-8, 8}, {0, 4}).most, 625);
    EXPECT_GE(extremesOf(cd, {-5.15, 5.15}, {-1.71, -0.86}).least, 2500);
    EXPECT_LT(extremesOf(cd, {-9, 9}, {-4.02, -1.72}).most, 2 * cd(1.72, -0.86));
    const auto gradient = [&](double h, double v) { return std::log10(cd(h, v) / cd(h, v + 0.1)); };
    EXPECT_THAT(extremesOf(gradient, {-2.5, -2.5}, {-2, 2}).most, between(0.13, 0.40));
}

TEST(Hd84, HasTwoDesignsWithFiveFunctionsAndSaysItIsSynthetic) {
    const Project project = hd84Example();
    ASSERT_EQ(project.designs.size(), 2U);
    for (const Design& design : project.designs) {
        EXPECT_THAT(namesOf(design.functions), ElementsAre("low", "high", "town", "motorway", "low-lht"));
        EXPECT_EQ(sourceCount(design.lamps.right), 95U);
        EXPECT_TRUE(isSynthetic(design));
    }
}

TEST(Hd84, IsLaidOutAsInThePaper) {
    const Design design = hd84Example().designs[0];
    const Lamp& lamp = design.lamps.left;
    const Grid& grid = sourceAt(lamp, 0).distribution->grid();
    EXPECT_EQ(grid, (Grid{Axis::even(-89.9, 0.2, 900), Axis::even(-29.9, 0.2, 250)}));
    const LampLayout layout = layoutOf(lamp);
    EXPECT_EQ(layout.cells[0], (Cell{2, 0}));
    EXPECT_EQ(layout.cells[44], (Cell{1, 15}));
    EXPECT_EQ(layout.cells[83], (Cell{0, 27}));
    EXPECT_EQ(layout.cells[84], (Cell{3, 0}));
    const Extent led45 = valueOf(halfPeakExtent(*sourceAt(lamp, 44).distribution));
    EXPECT_NEAR((led45.h.least + led45.h.most) / 2.0, 1.35, 0.05);
    EXPECT_NEAR(effectiveLevel(design, levelsOf(design, 0), {Side::Left, 44}), 0.24, 0.01);
    EXPECT_NEAR(effectiveLevel(design, levelsOf(design, 1), {Side::Left, 44}), 0.80, 0.02);
}

TEST(Hd84, LowBeamPeaksBelowAndRightOfCentreAndHighBeamThreeTimesHigher) {
    const Design design = hd84Example().designs[0];
    const Peak low = peakOf(beamOf(design, "low"));
    EXPECT_NEAR(low.intensity.value, 25000, 2500);
    EXPECT_THAT(low.direction.h.value, between(0.5, 3.0));
    EXPECT_THAT(low.direction.v.value, between(-1.5, -0.3));
    EXPECT_NEAR(peakOf(beamOf(design, "high")).intensity.value / low.intensity.value, 3.0, 0.3);
}

TEST(Hd84, LowBeamsMeetR112ClassBForTheirSideOfTheRoad) {
    for (const Design& design : hd84Example().designs) {
        for (const auto& [function, side] : {std::pair("low", 1.0), {"low-lht", -1.0}}) {
            SCOPED_TRACE(design.name + " " + function);
            const Beam beam = beamOf(design, function);
            expectLegalPassingBeam(
                [&, sign = side](double h, double v) { return intensityAt(beam, at(sign * h, v)).value; });
        }
    }
}

TEST(Hd84, HighBeamMeetsR112ClassB) {
    for (const Design& design : hd84Example().designs) {
        const Beam beam = beamOf(design, "high");
        const double peak = peakOf(beam).intensity.value;
        EXPECT_THAT(peak, between(40500, 215000));
        EXPECT_GE(intensityAt(beam, at(0, 0)).value, 0.8 * peak);
        for (const double side : {-1.0, 1.0}) {
            EXPECT_GE(intensityAt(beam, at(2.5 * side, 0)).value, 20300);
            EXPECT_GE(intensityAt(beam, at(5.0 * side, 0)).value, 5100);
        }
    }
}

TEST(Hd84, HasNoStripesAtFullPower) {
    const Beam beam = fullyLit(hd84Example().designs[0], LampChoice::Left).overAngles;
    for (const double v : {-1.3, -0.5, 0.7}) {
        // Away from the centre it may only fall.
        const auto rise = [&](double h, double) {
            return intensityAt(beam, at(h + 0.2, v)).value / intensityAt(beam, at(h, v)).value;
        };
        EXPECT_LE(extremesOf(rise, {0.5, 30}, {v, v}).most, 1.001) << v;
    }
}

TEST(Hd84, AMaskedGapKeepsAFaintHalo) {
    const Design design = hd84Example().designs[0];
    DesignLevels levels = uniformLevels(design, 0.0F);
    levels.left.set(71, 1.0F);
    const Beam beam = lightUp(design, levels, LampChoice::Left).overAngles;
    const Peak peak = peakOf(beam);
    const double beside = intensityAt(beam, at(peak.direction.h.value + 2.5, peak.direction.v.value)).value;
    EXPECT_THAT(beside / peak.intensity.value, between(0.0005, 0.005));
}

} // namespace
} // namespace beamwright::test
