#include "core/project/revision.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Revision : public ::testing::Test {
protected:
    Revision() {
        Design design{.name = "lamp"};
        addModule(design, LampChoice::Both, optics({{"led1.ies", 100}, {"led2.ies", 200}}));
        addModule(design, LampChoice::Both, optics({{"base.ies", 400}}));
        design.functions = {{"low", uniformLevels(design, 1.0F)}};
        design.functions[0].levels.left.set(0, 0.5F);
        wiringAt(design.lamps.left, 1).channel = 77;
        const Recording list{{3, 3}, {0.0}, {0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 0.6F}};
        project = {.designs = {design},
                   .sequences = {{.name = "drive",
                                  .cues = {{0.0, "list", 0.0, std::make_shared<const Recording>(list)}},
                                  .levelTracks = {{"wink", {{Side::Left, 1}}, {{0.0, 1.0}}}}}}};
    }

    static Module optics(const std::vector<std::pair<std::string, double>>& files) {
        Module module;
        for (const auto& [name, candela] : files) {
            module.sources.push_back({name, uniform(candela)});
        }
        return module;
    }

    /// Returns the warnings.
    std::string revise(const Module& revision, const RevisionScope& scope = {}) {
        std::vector<Message> warnings;
        valueOf(applyRevision(project, scope, revision, into(warnings)));
        return linesOf(warnings);
    }

    [[nodiscard]] std::vector<double> peaks(Side side = Side::Left) const {
        const Lamp& lamp = project.designs[0].lamps[side];
        std::vector<double> all(sourceCount(lamp));
        for (std::size_t i = 0; i < all.size(); ++i) {
            all[i] = peakOf(*sourceAt(lamp, i).distribution).intensity.value;
        }
        return all;
    }

    Project project;
};

TEST_F(Revision, PairsByNameAndKeepsFunctionsWiringAndSequences) {
    const Project before = project;
    EXPECT_EQ(revise(optics({{"BASE.ldt", 440}, {"led1.ldt", 110}, {"led2.ldt", 220}})), "");
    EXPECT_THAT(peaks(), ElementsAre(110, 220, 440));
    EXPECT_TRUE(project.designs[0].functions == before.designs[0].functions);
    EXPECT_TRUE(project.sequences == before.sequences);
    EXPECT_EQ(sourceAt(project.designs[0].lamps.left, 1).wiring.channel, 77);
}

TEST_F(Revision, PairsByOrderWhenTheNamesAreNewAndSaysSo) {
    EXPECT_THAT(revise(optics({{"b1", 110}, {"b2", 220}}), {.lamps = LampChoice::Left, .module = 0}),
                HasSubstr("by their order"));
    EXPECT_THAT(peaks(), ElementsAre(110, 220, 400));
    EXPECT_THAT(peaks(Side::Right), ElementsAre(100, 200, 400));
}

TEST_F(Revision, ASourceWithoutAFileGoesDarkUnlessTheOthersAreKept) {
    EXPECT_EQ(revise(optics({{"led2.ies", 220}}), {.keepOthers = true}), "");
    EXPECT_THAT(peaks(), ElementsAre(100, 220, 400));
    EXPECT_THAT(revise(optics({{"led2.ies", 230}})), HasSubstr("no file for sources 1, 3, now dark"));
    EXPECT_THAT(peaks(), ElementsAre(0, 230, 0));
}

TEST_F(Revision, ANewSourceComesLastAndIsOffInFunctionsAndLists) {
    EXPECT_THAT(revise(optics({{"led0.ies", 50}, {"led1.ies", 110}, {"led2.ies", 220}}), {.module = 0}),
                HasSubstr("added from number 4 on"));
    EXPECT_THAT(peaks(), ElementsAre(110, 220, 400, 50));
    EXPECT_THAT(project.designs[0].functions[0].levels.left.values(), ElementsAre(0.5F, 1, 1, 0));
    EXPECT_THAT(project.sequences.at(0).cues[0].recording->levels,
                ElementsAre(0.1F, 0.2F, 0.3F, 0, 0.4F, 0.5F, 0.6F, 0));
}

TEST_F(Revision, WarnsOfLightThatHasMovedOrChangedItsScale) {
    const auto towards = [](double h) {
        return Module{.sources = {{"base.ies", sampled(unevenGrid(), spot(400, h, 0, 1, 1))}}};
    };
    EXPECT_THAT(revise(towards(-10), {.module = 1}), HasSubstr("Are the scale and the unit right?"));
    EXPECT_THAT(revise(towards(10), {.module = 1}), HasSubstr("the light of source 3 lands elsewhere"));
}

TEST_F(Revision, AFileThatMightLandOnTheWrongSourceIsRefused) {
    EXPECT_THAT(errorOf(applyRevision(project, {.keepOthers = true}, optics({{"led2_revB.ies", 1}}),
                                      unexpectedWarning)),
                HasSubstr("the names do not tell which sources to replace"));
    addModule(project.designs[0], LampChoice::Both, optics({{"led1.ies", 800}}));
    EXPECT_THAT(errorOf(applyRevision(project, {}, optics({{"led1.ies", 1}}), unexpectedWarning)),
                HasSubstr("one module at a time"));
    EXPECT_THAT(peaks(), ElementsAre(100, 200, 400, 800));
}

TEST_F(Revision, AModuleThatIsNotThereChangesNothing) {
    const Project before = project;
    EXPECT_THAT(errorOf(applyRevision(project, {.module = 2}, optics({{"a", 1}}), unexpectedWarning)),
                HasSubstr("has no module 3"));
    EXPECT_TRUE(project == before);
}

} // namespace
} // namespace beamwright::test
