#include "core/project/project_file.h"
#include "core/project/renaming.h"
#include "core/rules/rule_reader.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

namespace beamwright::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* onePoint = R"({"name": "A", "point": [1, 2], "max": 5})";

constexpr const char* twoColumns = R"({
  "left_hand_traffic": true,
  "aim": {"whole_beam": {"h": [-0.5, 0.75], "v": [-0.25, 0.25]}},
  "columns": [{"id": "one"}, {"id": "two"}],
  "requirements": [
    {"name": "R", "mirrored_name": "L", "point": [1.5, -1], "min": [10, 20]},
    {"name": "only two", "line": [[0, 1], [2, 1]], "max": [null, {"times": 2, "of": "R"}]}
  ]
})";

TEST(RuleFile, GivesARulePerColumnAndTheirMirrorImages) {
    const std::vector<Rule> rules = valueOf(readRules("two.json", twoColumns));
    ASSERT_THAT(rules, ElementsAre(Field(&Rule::id, "one"), Field(&Rule::id, "two"),
                                   Field(&Rule::id, "one-lht"), Field(&Rule::id, "two-lht")));
    EXPECT_THAT(namesOf(rules[0].requirements), ElementsAre("R"));
    const Rule& mirrored = rules[3];
    ASSERT_THAT(namesOf(mirrored.requirements), ElementsAre("L", "only two"));
    EXPECT_EQ(valueOf(mirrored.requirements[0].min).value, 20.0);
    EXPECT_THAT(mirrored.requirements[1].outline, ElementsAre(at(0, 1), at(-2, 1)));
    EXPECT_EQ(valueOf(valueOf(mirrored.requirements[1].max).of).point, at(-1.5, -1));
    EXPECT_EQ(valueOf(mirrored.aiming.wholeBeam).h.least, -0.75);
    EXPECT_EQ(mirrored.verification, Verification::Unverified);
}

TEST(RuleFile, AMistakeIsNamedWithItsLine) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {R"({"name": "B", "point": [1, 2]})", R"(expected "min" or "max")"},
        {R"({"name": "B", "point": [1, 2], "maximum": 5})", "maximum"},
        {R"({"name": "B", "max": 5})", "exactly one of"},
        {R"({"name": "B", "point": [1, 2], "peak": true, "max": 5})", "exactly one of"},
        {R"({"name": "B", "point": [1], "max": 5})", "2"},
        {R"({"name": "B", "point": [1, 91], "max": 5})", "91"},
        {R"({"name": "B", "zone": [[0, 0], [1, 1]], "max": 5})", "at least 3 points"},
        {R"({"name": "B", "point": [1, 2], "max": "5"})", "number"},
        {R"({"name": "B", "point": [1, 2], "max": -5})", "-5"},
        {R"({"name": "B", "point": [1, 2], "min": 6, "max": 5})", "6 is above 5"},
        {R"({"name": "B", "point": [1, 2], "max": {"times": 2, "of": "C"}})", "the name of a point"},
        {R"({"name": "B", "gradient": [[0, 0], [0, 0]], "min": 0.1})", "at least 0.15 deg long"},
        {R"({"name": "A", "point": [1, 2], "max": 5})", "not yet taken"},
        {R"({"name": "B" "point": [1, 2], "max": 5})", "JSON"}};
    for (const auto& [requirement, cause] : mistakes) {
        EXPECT_THAT(errorOf(readRules("own.json", ruleText(onePoint + (",\n" + requirement)))),
                    AllOf(StartsWith("own.json:4:"), HasSubstr(cause)))
            << requirement;
    }
    EXPECT_THAT(errorOf(readRules("own.json", ruleText(""))), HasSubstr("at least one requirement"));
}

TEST(RuleFile, IsFoundByItsPathAndColumn) {
    const Scratch scratch;
    const std::string path = scratch.write("two.json", "\xEF\xBB\xBF" + std::string(twoColumns)).string();
    EXPECT_EQ(valueOf(loadRule(path)).id, "one");
    EXPECT_EQ(valueOf(loadRule(path + "#two-lht")).id, "two-lht");
    EXPECT_THAT(errorOf(loadRule(path + "#three")), HasSubstr("there is no rule"));
    EXPECT_THAT(errorOf(loadRule("r112")), HasSubstr("check --list"));
}

TEST(RuleFile, ReplacesItsEarlierVersionButNoBuiltInRule) {
    std::vector<SharedRuleFile> files;
    valueOf(addRuleFile(files, valueOf(parseRuleFile("a.json", ruleText(onePoint)))));
    valueOf(addRuleFile(files, valueOf(parseRuleFile("b.json", ruleText(onePoint)))));
    ASSERT_EQ(files.size(), 1U);
    EXPECT_EQ(files[0]->name, "b.json");
    const auto forged = valueOf(parseRuleFile("c.json", replaced(ruleText(onePoint), "own", "r112-b-low")));
    EXPECT_THAT(errorOf(addRuleFile(files, forged)), HasSubstr("built-in"));
}

Project projectWithAnalysis() {
    Project project{.designs = {awkwardDesign()}, .sequences = {{.name = "drive"}}};
    project.rules = {{valueOf(parseRuleFile("two.json", twoColumns))}, {{"mixed", "two"}}, true, false};
    project.comparison = {
        {{"design", "mixed"}, {"design", "", "drive", 1.5}}, ViewKind::Bird, CompareMode::Ratio};
    return project;
}

TEST(AnalysisSettings, AreSavedWithTheProject) {
    const Scratch scratch;
    const Project saved = projectWithAnalysis();
    valueOf(saveProject(saved, scratch / "a.beam"));
    const Project opened = valueOf(loadProject(scratch / "a.beam"));
    EXPECT_EQ(opened.comparison, saved.comparison);
    EXPECT_TRUE(opened.rules.reaim);
    EXPECT_FALSE(opened.rules.onPlot);
    EXPECT_EQ(ruleFor(opened.rules, "mixed").id, "two");
    EXPECT_EQ(opened.rules.files.at(0)->text, twoColumns);
}

TEST(AnalysisSettings, FollowWhatIsRenamed) {
    Project project = projectWithAnalysis();
    renameDesign(project, 0, "B");
    project.rules.chosen["dipped"] = "r112-b-high"; // As a deleted function leaves it.
    renameFunction(project, 0, 0, "dipped");
    renameSequence(project, 0, "night");
    EXPECT_THAT(project.comparison.beams,
                ElementsAre(BeamChoice{"B", "dipped"}, BeamChoice{"B", "", "night", 1.5}));
    EXPECT_EQ(ruleFor(project.rules, "dipped").id, "two");
}

} // namespace
} // namespace beamwright::test
