// The two pixel examples through rules, fit and the project file.
#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/fit/fit.h"
#include "core/lamp/pixel_examples.h"
#include "core/lamp/pixel_paint.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "core/project/revision.h"
#include "core/rules/robustness.h"
#include "core/sequence/sequencer.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/pixels.h"
#include "tests/support/projects.h"
#include "tests/support/rules.h"

#include <gmock/gmock.h>

namespace beamwright::test {
namespace {

class PixelExample : public ::testing::TestWithParam<Project (*)()> {};

TEST_P(PixelExample, LowAndHighPassR112AsTheyStandAndOnceAimed) {
    const Design design = GetParam()().designs.at(0);
    EXPECT_TRUE(isSynthetic(design));
    for (const auto& [function, rule] :
         {std::pair(0, "r112-b-low"), {1, "r112-b-high"}, {2, "r112-b-low-lht"}}) {
        for (const bool reaim : {false, true}) {
            EXPECT_EQ(
                checkLamps(builtIn(rule), design, levelsOf(design, function), LampChoice::Left, reaim).verdict,
                Verdict::Pass)
                << rule << " " << reaim;
        }
    }
}

TEST_P(PixelExample, NoTickOfItsSequencesIsOverTheLimit) {
    const Project project = GetParam()();
    const auto model = std::make_shared<const LampModel>(project.designs.at(0));
    for (const Sequence& sequence : project.sequences) {
        EXPECT_EQ(valueOf(valueOf(Sequencer::make(model, sequence)).play()).ticksOverLimit, 0U)
            << sequence.name;
    }
}

TEST_P(PixelExample, IsSavedAndOpenedWhole) {
    const Scratch scratch;
    Project project = GetParam()();
    project.designs[0].functions[0].levels.right.set(20'000, 0.123F);
    valueOf(saveProject(project, scratch / "a.beam"));
    EXPECT_TRUE(withPhotometryOf(project, valueOf(loadProject(scratch / "a.beam"))) == project);
}

INSTANTIATE_TEST_SUITE_P(, PixelExample, ::testing::Values(hd25kExample, dmdExample),
                         [](const auto& example) { return example.index == 0 ? "hd25k" : "dmd"; });

TEST(PixelFit, MakesALegalLowBeamFromAllOnAndKeepsLockedPixels) {
    const Design design = hd25kDesign();
    FitScope scope{LampChoice::Left, uniformLevels(design, 1.0F)};
    const std::size_t locked = pixelRunsOf(design.lamps.left).front().sourceAt(100, 70);
    scope.start.left.set(locked, 0.2F);
    scope.locked = {{Side::Left, locked}};
    const RuleFit fit = valueOf(fitToRule(design, builtIn("r112-b-low"), scope));
    EXPECT_EQ(checkLamps(builtIn("r112-b-low"), design, fit.levels, LampChoice::Left, false).verdict,
              Verdict::Pass);
    EXPECT_EQ(fit.verdict(), Verdict::Pass);
    EXPECT_EQ(fit.levels.left[locked], 0.2F);
    EXPECT_TRUE(fit.levels.right == scope.start.right);
}

TEST(PixelFit, MakesALegalLowBeamFromAllOff) {
    const Design design = hd25kDesign();
    const RuleFit fit =
        valueOf(fitToRule(design, builtIn("r112-b-low"), {LampChoice::Left, uniformLevels(design, 0.0F)}));
    EXPECT_EQ(checkLamps(builtIn("r112-b-low"), design, fit.levels, LampChoice::Left, false).verdict,
              Verdict::Pass);
}

TEST(PixelFit, FindsAPictureAgainFromItsLightAndKeepsABudget) {
    const Design design = pixelDesign("small", {96, 24, {{-12, 12}, {-3, 3}}}, Degrees{0.08}, 300);
    const PixelRun run = pixelRunsOf(design.lamps.left).front();
    DesignLevels wanted = levelsOf(design, 1);
    paint(wanted.left, run, rectangleStencil(run.raster(), at(1, 0), at(2, 0.75), 0.0F));
    const Beam target = lightUp(design, wanted, LampChoice::Left).overAngles;
    FitScope scope{LampChoice::Left, levelsOf(design, 0)};
    const TargetFit fit = valueOf(fitToTarget(design, target, scope));
    EXPECT_LT(fit.residual, 0.01);
    const Beam found = lightUp(design, fit.levels, LampChoice::Left).overAngles;
    for (const Direction place : {at(1.5, 0.4), at(0.5, 0.4), at(-6, -1)}) {
        EXPECT_NEAR(intensityAt(found, place).value, intensityAt(target, place).value, 0.02 * 90'000);
    }
    scope.fluxBudget = Lumens{900};
    const double flux =
        fluxOf(lightUp(design, valueOf(fitToTarget(design, target, scope)).levels, LampChoice::Left).overAngles)
            .value;
    EXPECT_LE(flux, 900);
    EXPECT_GT(flux, 880);
}

TEST(PixelRobustness, APixelModuleFailsAsOneSource) {
    const Design design = evenPixelDesign();
    const Rule rule = ruleWith(R"({"name": "HV", "point": [0, 0], "min": 30000})");
    const Robustness study =
        valueOf(studyRobustness(rule, specimenOf(design, levelsOf(design, 1), LampChoice::Left, rule), false,
                                {.trials = 400, .fluxPercent = 25}));
    // One deviation above the limit.
    EXPECT_NEAR(study.passRate(), 0.841, 0.06);
    ASSERT_EQ(study.outages.size(), 2U);
    EXPECT_EQ(study.outages[0].source.index, 1U);
    EXPECT_EQ(study.outages[0].failures, 1U);
}

TEST(PixelRevision, ANewFullOnBeamKeepsTheRasterAndTheFunctions) {
    Project project{.designs = {evenPixelDesign()}};
    const Design before = project.designs[0];
    const auto narrow = sampled(makeGrid(Axis({-2, 2}), Axis({-5, 5})), spot(1, 0, 0, 1, 1));
    EXPECT_THAT(errorOf(applyRevision(project, {.module = 1}, moduleWith({narrow}), unexpectedWarning)),
                ::testing::HasSubstr("covers only H -2 to 2"));
    valueOf(applyRevision(project, {.module = 1}, moduleWith({uniform(500)}), unexpectedWarning));
    EXPECT_TRUE(project.designs[0].functions == before.functions);
    EXPECT_NEAR(measure(fullyLit(project.designs[0], LampChoice::Right), at(0, 1)), 500, 0.01);

    std::vector<Message> warnings;
    valueOf(applyRevision(project, {}, moduleWith({uniform(1)}), into(warnings)));
    EXPECT_THAT(linesOf(warnings), ::testing::HasSubstr("its pixels keep their full-on beam"));
    removeModule(project.designs[0], Side::Left, 0);
    addModule(project.designs[0], LampChoice::Left, project.designs[0].lamps.right.modules[1]);
    EXPECT_THAT(errorOf(applyRevision(project, {}, moduleWith({uniform(1)}), unexpectedWarning)),
                ::testing::HasSubstr("--module N"));
}

} // namespace
} // namespace beamwright::test
