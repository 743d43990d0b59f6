#include "core/formats/list_export.h"
#include "core/lamp/power.h"
#include "core/sequence/scrubber.h"
#include "core/sequence/sequence_edits.h"
#include "tests/core/any.h"
#include "tests/core/glare_oracle.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/sequences.h"

namespace beamwright::test {
namespace {

SharedGrid anySegmentGrid() {
    const double step = anyNumber(0.1, 0.5);
    return anyInt(0, 4) == 0 ? unevenGrid()
                             : makeGrid(Axis::even(-16, step, static_cast<std::size_t>(32 / step)),
                                        Axis::even(-6, step, static_cast<std::size_t>(12 / step)));
}

/// A low beam and a row of segments with stray light and some ripple, as an import gives them.
Module anySegments() {
    const SharedGrid grid = anySegmentGrid();
    const double base = anyNumber(0.2, 1.2);
    std::vector sources{sampled(grid, [&](double h, double v) { return base * lowBeamLike(h, v); })};
    const int count = anyInt(4, 12);
    const double pitch = anyNumber(0.8, 2.5);
    const double stray = anyInt(0, 1) * anyNumber(0, 0.004);
    const double ripple = anyInt(0, 1) * anyNumber(0, 0.3);
    for (int i = 0; i < count; ++i) {
        const double peak = anyNumber(5000, 40000);
        const Formula segment = spot(peak, pitch * (i - count / 2.0), anyNumber(-0.3, 1.5),
                                     pitch * anyNumber(0.25, 0.7), anyNumber(0.5, 1.5));
        sources.push_back(sampled(grid, [&](double h, double v) {
            return (segment(h, v) + stray * peak) * (1.0 + ripple * std::sin(37.0 * h + 91.0 * v + i));
        }));
    }
    Module module = moduleWith(sources);
    module.bits = std::array{0, 0, 6, 8, 12}.at(anyInt(0, 4));
    return module;
}

Design anySegmentedDesign() {
    Design design{.name = "any"};
    addModule(design, LampChoice::Both, anySegments());
    design.functions = {{"low", uniformLevels(design, 0.0F)}, {"high", uniformLevels(design, 1.0F)}};
    for (const Side side : bothSides) {
        Lamp& lamp = design.lamps[side];
        lamp.position.z = anyNumber(0.5, 1.0);
        lamp.aim = anyInt(0, 1) == 0 ? Aim() : aim(anyNumber(-2, 2), anyNumber(-0.5, 1), anyNumber(-3, 3));
        lamp.transmission = anyNumber(0.7, 1.0);
        design.functions[0].levels[side].set(0, 1.0F);
        design.functions[1].levels[side].set(1, static_cast<float>(anyNumber(0, 1)));
    }
    return design;
}

/// Up to three road users at the speeds of real traffic.
Sequence anyTraffic(double duration) {
    std::vector<RoadUser> users;
    for (int count = anyInt(1, 3); count > 0; --count) {
        const UserKind kind =
            std::array{UserKind::Oncoming, UserKind::Preceding, UserKind::Cyclist}.at(anyInt(0, 2));
        const double x = std::exp(anyNumber(std::log(8.0), std::log(400.0)));
        const double y = anyNumber(-6, 8);
        const double closing = kind == UserKind::Preceding ? anyNumber(-5, 10) : anyNumber(20, 55);
        users.push_back({std::to_string(count),
                         kind,
                         Anchor::OnCar,
                         true,
                         {{0.0, x + std::max(closing, 0.0) * duration, y},
                          {duration, x - std::min(closing, 0.0) * duration, y + anyNumber(-2, 2) * duration}}});
    }
    return sequenceOfTraffic("any", std::move(users));
}

std::vector<oracle::Driver> driversAt(const Sequence& sequence, double time) {
    std::vector<oracle::Driver> drivers;
    for (const RoadUser& user : sequence.users) {
        const double share = time / user.path[1].time;
        drivers.push_back({std::lerp(user.path[0].ahead, user.path[1].ahead, share),
                           std::lerp(user.path[0].left, user.path[1].left, share),
                           user.kind != UserKind::Preceding});
    }
    return drivers;
}

/// The rows of the exported CSV file.
std::vector<DesignLevels> exportedLevels(const Design& design, const Sequence& sequence, Tally& tally) {
    const Scratch scratch;
    tally = valueOf(exportList(valueOf(Sequencer::make(design, sequence)), {}, scratch / "list.csv"));
    const auto rows = plainCells(scratch / "list.csv", ',');
    const std::size_t count = sourceCount(design.lamps.left);
    std::vector<DesignLevels> list(rows.size() - 1, uniformLevels(design, 0.0F));
    for (std::size_t tick = 0; tick < list.size(); ++tick) {
        for (std::size_t k = 0; k < 2 * count; ++k) {
            list[tick][k < count ? Side::Left : Side::Right].set(
                k % count, static_cast<float>(std::stod(rows[tick + 1].at(k + 1)) / 100.0));
        }
    }
    return list;
}

TEST(GlareProperty, TheExportedListPutsNobodyOverALimit) {
    expectAlways([] {
        const Design design = anySegmentedDesign();
        const Sequence sequence = anyTraffic(0.6);
        Tally tally;
        const std::vector<DesignLevels> list = exportedLevels(design, sequence, tally);
        RC_ASSERT(list.size() == 31U);
        RC_ASSERT(tally.ticksOverLimit == 0U);
        for (const int tick : {0, anyInt(1, 15), anyInt(16, 30)}) {
            const oracle::Glare glare(design, driversAt(sequence, tick * 0.02), anyInt(30, 45));
            RC_ASSERT(!glare.isOver(list[tick]));
        }
    });
}

/// After a blackout the optimum jumps, and no controller may follow it faster than 10 points a tick. So each
/// case is held to the best under that rule, and all together to the best without it.
TEST(GlareProperty, KeepsNineTenthsOfTheBestFlux) {
    double keptInAll = 0.0;
    double bestInAll = 0.0;
    const auto property = [&] {
        const Design design = anySegmentedDesign();
        const Sequence sequence = anyTraffic(2.0);
        double kept = 0.0;
        double best = 0.0;
        std::vector<double> added;
        for (const Moment& moment : momentsOf(design, sequence)) {
            const oracle::Glare glare(design, driversAt(sequence, moment.situation.time()), 15);
            kept += glare.fluxAboveLow(moment.levels);
            best += glare.bestFluxAfter(added);
            bestInAll += glare.bestFluxAboveLow();
        }
        keptInAll += kept;
        // Under 1 lm a tick is less than one code of a source: the lamp is held at low beam, and there is no
        // share.
        RC_PRE(best > 101.0);
        RC_ASSERT(kept >= 0.9 * best);
    };
    expectAlways(property, 60);
    EXPECT_GE(keptInAll, 0.9 * bestInAll);
}

TEST(GlareProperty, TheVerdictAgreesWithBruteForceAlsoForMasks) {
    expectAlways([] {
        const Design design = anySegmentedDesign();
        Sequence sequence = anyTraffic(0.02);
        sequence.settings.method = GlareMethod::Masking;
        sequence.settings.maskMargin = anyNumber(0, 3);
        sequence.users.resize(1);
        const Moment moment = momentsOf(design, sequence).front();
        const Exposure& exposure = moment.exposures.at(0);
        const oracle::Glare glare(design, driversAt(sequence, 0.0), 60);
        // A lattice can only miss the peak, never pass it.
        const double share = exposure.peak.value / exposure.limit.value;
        RC_ASSERT(share >= 0.998 * glare.worstShare(moment.levels));
        RC_ASSERT(share <= 1.1 * glare.worstShare(moment.levels) + 1e-6);
        RC_ASSERT(exposure.overLimit || !glare.isOver(moment.levels));
        RC_ASSERT(!exposure.overLimit || share > 1.0);
        RC_ASSERT(exposure.lowBeamOver || glare.worstShare(levelsOf(design, 0)) < 1.002);
    });
}

TEST(GlareProperty, LevelsStayBetweenLowAndHighRiseSlowlyAndKeepThePowerLimit) {
    expectAlways([] {
        Design design = anySegmentedDesign();
        Lamp& lamp = design.lamps.left;
        for (std::size_t k = 0; k < sourceCount(lamp); ++k) {
            wiringAt(lamp, k).watts = 2.0;
            wiringAt(lamp, k).duty.gamma = anyNumber(0.5, 2.5);
        }
        const double limit = anyNumber(2.5, 20.0);
        lamp.powerLimit = limit;
        Sequence sequence = anyTraffic(1.0);
        sequence.settings.camera.kind = static_cast<CameraKind>(anyInt(0, 1));
        sequence.settings.method = static_cast<GlareMethod>(anyInt(0, 1));
        const std::vector<Moment> moments = momentsOf(design, sequence);
        for (std::size_t tick = 0; tick < moments.size(); ++tick) {
            double watts = 0.0;
            for (std::size_t k = 0; k < sourceCount(lamp); ++k) {
                const float level = moments[tick].levels.left[k];
                RC_ASSERT(level >= levelsOf(design, 0).left[k]);
                RC_ASSERT(level <= quantised(levelsOf(design, 1).left[k], lamp.modules[0].bits));
                RC_ASSERT(level - moments[std::max<std::size_t>(tick, 1) - 1].levels.left[k] <= 0.1);
                watts += 2.0 * std::pow(level, wiringAt(lamp, k).duty.gamma);
            }
            RC_ASSERT(watts <= limit);
        }
    });
}

TEST(GlareProperty, AStillSceneComesToRestUnderAPowerLimitWithAnyDutyCurve) {
    expectAlways([] {
        Design design = anySegmentedDesign();
        Lamp& lamp = design.lamps.left;
        const double gamma = std::exp(anyNumber(-1, 1));
        for (std::size_t k = 0; k < sourceCount(lamp); ++k) {
            wiringAt(lamp, k).watts = 2.0;
            wiringAt(lamp, k).duty.gamma = gamma;
        }
        lamp.powerLimit = anyNumber(2.5, 12.0);
        Sequence sequence = sequenceWith(2.0, {LightFunction::GlareFree});
        addStanding(sequence, UserKind::Oncoming, anyNumber(40, 300), 3.5);
        const std::vector<Moment> moments = momentsOf(design, sequence);
        for (std::size_t tick = 50; tick < moments.size(); ++tick) {
            for (std::size_t k = 0; k < sourceCount(lamp); ++k) {
                RC_ASSERT(std::abs(moments[tick].levels.left[k] - moments.back().levels.left[k]) < 0.02);
            }
        }
    });
}

TEST(GlareProperty, ScrubbingGivesWhatPlayingGives) {
    expectAlways([] {
        const Design design = anySegmentedDesign();
        Sequence sequence = anyTraffic(0.8);
        sequence.settings.camera.kind = CameraKind::Real;
        sequence.settings.camera.seed = anyInt(0, 1000);
        sequence.keys(CarTrack::Pitch) = {{0.0, 0.0}, {0.3, anyNumber(-2, 2)}};
        sequence.clips(LightFunction::Levelling) = {{0.1, 0.8}};
        sequence.scripts = {{"wander",
                             "function step(t, v, o, levels, m) m.x = (m.x or 50) + math.random(-5, 5)\n"
                             "levels.left[3] = m.x return levels end",
                             {{0.0, 0.8}}}};
        const std::vector<Moment> played = momentsOf(design, sequence);
        Scrubber scrubber(valueOf(Sequencer::make(design, sequence)));
        for (int jump = 0; jump < 6; ++jump) {
            const auto tick = static_cast<std::size_t>(anyInt(0, 40));
            RC_ASSERT(valueOf(scrubber.momentAt(tick)) == played.at(tick));
        }
    });
}

} // namespace
} // namespace beamwright::test
