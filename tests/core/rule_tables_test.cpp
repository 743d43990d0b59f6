// The built-in rules against the tables that they were taken from.

#include "core/base/named_items.h"
#include "core/base/text.h"
#include "core/rules/rule_library.h"
#include "tests/support/files.h"
#include "tests/support/rules.h"

#include <fmt/core.h>

#include <regex>
#include <set>
#include <sstream>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using Cells = std::vector<std::string>;

/// Every absolute limit on a point, a line or a rectangle, as text that shows well in a failure.
using LimitSet = std::set<std::string>;

std::string limitLine(Bounds h, Bounds v, bool isMax, double value) {
    return fmt::format("H {:g}..{:g} V {:g}..{:g} {} {:g}", h.least + 0.0, h.most + 0.0, v.least + 0.0,
                       v.most + 0.0, isMax ? "max" : "min", value);
}

LimitSet limitsOfRule(std::string_view id) {
    LimitSet limits;
    for (const Requirement& requirement : builtIn(id).requirements) {
        if (requirement.gauge != Gauge::Everywhere || requirement.outline.size() > 4) {
            continue;
        }
        const auto [h, v] = extentOf(requirement.outline);
        for (const bool isMax : {false, true}) {
            if (const auto& limit = isMax ? requirement.max : requirement.min; limit && !limit->of) {
                limits.insert(limitLine(h, v, isMax, limit->value));
            }
        }
    }
    return limits;
}

/// "+-3", "-8 and +8", "+1..+3", "-1.5 leftwards" or "<= -4"; none for words.
std::vector<Bounds> spansOf(const std::string& cell) {
    static const std::regex number(R"([-+]?\d+(\.\d+)?)");
    std::vector<Bounds> spans;
    for (std::sregex_iterator next(cell.begin(), cell.end(), number), end; next != end; ++next) {
        spans.push_back({std::stod(next->str()), std::stod(next->str())});
    }
    const auto has = [&](const char* part) { return !spans.empty() && cell.find(part) != std::string::npos; };
    if (has("..")) {
        return {{spans[0].least, spans[1].most}};
    }
    if (has("+-")) {
        spans.push_back({-spans[0].least, -spans[0].least});
    } else if (has("leftwards") || has("<=")) {
        spans[0].least = -90.0;
    } else if (has("rightwards")) {
        spans[0].most = 90.0;
    }
    return spans;
}

/// Which cells of a row hold what. `min` and `max` may be the same cell, as "min/max".
struct TableColumns {
    std::size_t h = 0;
    std::size_t v = 0;
    std::size_t min = 0;
    std::size_t max = 0;
};

void addLimitsOfRow(const Cells& row, const TableColumns& columns, LimitSet& limits) {
    static const std::regex plain(R"((\d+)( \(a\))?)");
    const std::string& least = row.at(columns.min);
    const std::string& most = row.at(columns.max);
    const bool oneNumber = columns.min == columns.max && least.find('/') == std::string::npos;
    const bool markedMax = row.at(columns.h).find("MAX") != std::string::npos;
    for (const bool isMax : {false, true}) {
        const std::string text = isMax ? most.substr(most.find('/') + 1) : least.substr(0, least.find('/'));
        if (!std::regex_match(text, plain) || (oneNumber && isMax != markedMax)) {
            continue;
        }
        for (const Bounds h : spansOf(row.at(columns.h))) {
            for (const Bounds v : spansOf(row.at(columns.v))) {
                limits.insert(limitLine(h, v, isMax, std::stod(text)));
            }
        }
    }
}

class LegalTables : public ::testing::Test {
protected:
    void SetUp() override {
        if (!std::filesystem::exists(inRepository("../shared/regulations.md"))) {
            GTEST_SKIP() << "../shared/regulations.md is absent";
        }
    }

    /// The rows of the tables in a numbered section, without their heads.
    static std::vector<Cells> rowsOf(const std::string& section) {
        const std::string text = contentOf(inRepository("../shared/regulations.md"));
        const std::size_t start = text.find("### " + section + " ");
        std::istringstream lines(text.substr(start, text.find("\n#", start) - start));
        std::vector<Cells> rows;
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with("|---")) {
                rows.pop_back();
            } else if (line.starts_with("| ")) {
                std::istringstream cells(line.substr(1));
                rows.emplace_back();
                for (std::string cell; std::getline(cells, cell, '|');) {
                    rows.back().emplace_back(trimmed(cell));
                }
            }
        }
        return rows;
    }

    static LimitSet limitsOfTable(const std::string& section, const TableColumns& columns, LimitSet more = {}) {
        for (const Cells& row : rowsOf(section)) {
            if (row.size() > std::max(columns.min, columns.max)) {
                addLimitsOfRow(row, columns, more);
            }
        }
        return more;
    }
};

TEST_F(LegalTables, UnR112) {
    const LimitSet points{limitLine({-8, -8}, {0, 0}, false, 65), limitLine({-4, -4}, {0, 0}, false, 125)};
    EXPECT_EQ(limitsOfRule("r112-a-low"), limitsOfTable("1.1", {1, 2, 3, 4}, points));
    EXPECT_EQ(limitsOfRule("r112-b-low"), limitsOfTable("1.1", {1, 2, 5, 6}, points));
    EXPECT_EQ(limitsOfRule("r112-a-high"), limitsOfTable("1.2", {1, 2, 3, 3}));
    EXPECT_EQ(limitsOfRule("r112-b-high"), limitsOfTable("1.2", {1, 2, 4, 4}));
    EXPECT_EQ(limitsOfRule("r149-00-d-high"), limitsOfTable("1.2", {1, 2, 5, 5}));
}

TEST_F(LegalTables, Fmvss108) {
    const std::map<std::string, std::size_t> columns{{"lb2v", 2}, {"lb3v", 2}, {"lb1v", 3},
                                                     {"lb4v", 4}, {"lb2m", 5}, {"lb1m", 6},
                                                     {"lb3m", 7}, {"lb4m", 7}, {"lb5m", 8}};
    for (const auto& [name, column] : columns) {
        EXPECT_EQ(limitsOfRule("fmvss108-" + name), limitsOfTable("2.1", {1, 0, column, column})) << name;
    }
    for (std::size_t i = 1; i <= 6; ++i) {
        EXPECT_EQ(limitsOfRule(fmt::format("fmvss108-ub{}", i)), limitsOfTable("2.2", {1, 0, i + 1, i + 1}))
            << i;
    }
}

TEST_F(LegalTables, UnR149AndR123) {
    EXPECT_EQ(limitsOfRule("r149-c-low"), limitsOfTable("3.1", {1, 2, 3, 4}));
    EXPECT_EQ(limitsOfRule("r149-v-low"), limitsOfTable("3.1", {1, 2, 5, 6}));
    EXPECT_EQ(limitsOfRule("r149-a-high"), limitsOfTable("3.2", {1, 2, 3, 3}));
    EXPECT_EQ(limitsOfRule("r149-b-high"), limitsOfTable("3.2", {1, 2, 4, 4}));
    for (std::size_t i = 0; i < 4; ++i) {
        const std::string id = fmt::format("r123-{}-low", std::string_view("cvew")[i]);
        LimitSet table;
        for (const Cells& row : rowsOf("3.4")) {
            // The sums refer to another table for their places.
            if (!row[1].starts_with("as ")) {
                addLimitsOfRow(row, {1, 2, i + 3, i + 3}, table);
            }
        }
        EXPECT_EQ(limitsOfRule(id), table) << id;
    }
}

TEST_F(LegalTables, AdaptiveDrivingBeamOfR123) {
    for (int line = 1; line <= 6; ++line) {
        LimitSet table;
        for (const Cells& row : rowsOf("3.5")) {
            if (row.size() == 4) {
                addLimitsOfRow(row, {1, 2, 3, 3}, table);
            } else if (row[0] == std::to_string(line)) {
                addLimitsOfRow(row, {2, 3, 1, 4}, table);
            }
        }
        EXPECT_EQ(limitsOfRule(fmt::format("r123-adb-{}", line)), table) << line;
    }
}

Requirement requirementOf(std::string_view id, std::string_view name) {
    return builtIn(id).requirements.at(valueOf(indexOf(builtIn(id).requirements, name)));
}

TEST(BuiltInRules, HaveThePolygonsOfTheLaw) {
    Outline zone{at(-8, 1), at(-8, 4), at(8, 4), at(8, 2), at(6, 1.5), at(1.5, 1.5), at(0, 0), at(-4, 0)};
    EXPECT_EQ(requirementOf("r112-b-low", "Zone III").outline, zone);
    EXPECT_EQ(requirementOf("r149-c-low", "Zone III").outline, zone);
    EXPECT_EQ(requirementOf("r123-v-low", "Zone IIIa").outline, zone);
    zone[6] = at(-0.5, 0.34);
    zone[7] = at(-4, 0.34);
    EXPECT_EQ(requirementOf("r123-e-low", "Zone IIIb").outline, zone);
    EXPECT_THAT(requirementOf("r112-a-low", "Points 1+2+3").outline,
                ElementsAre(at(-8, 4), at(0, 4), at(8, 4)));
    EXPECT_THAT(requirementOf("r112-a-low", "Points 4+5+6").outline,
                ElementsAre(at(-4, 2), at(0, 2), at(4, 2)));
}

TEST(BuiltInRules, HaveTheOtherLimitsOfTheLaw) {
    // A limit that is relative has the name of its reference, and 0 stands for none.
    const std::vector<std::tuple<const char*, const char*, double, double, std::string>> limits{
        {"r112-b-low", "Zone III", 0, 625, ""},
        {"r112-b-low", "Zone I", 0, 2, "50R"},
        {"r112-b-low", "Points 1+2+3", 190, 0, ""},
        {"r112-b-low", "Points 4+5+6", 375, 0, ""},
        {"r112-b-low-led", "50L", 0, 18500, ""},
        {"r112-a-high", "Imax", 27000, 215000, ""},
        {"r112-b-high", "Imax", 40500, 215000, ""},
        {"r112-b-high", "HV", 0.8, 0, "peak"},
        {"r112-cutoff", "Sharpness", 0.13, 0.4, ""},
        {"r112-cutoff", "Linearity", 0, 0.2, ""},
        {"r149-c-low", "Segment 10 and below", 0, 0.8, "50R"},
        {"r149-v-low", "Segment 10 and below", 0, 0.8, "25V"},
        {"r149-v-low", "Imax", 0, 44100, ""},
        {"r149-b-high", "Imax", 40000, 215000, ""},
        {"r149-flux", "Flux to 15D", 400, 0, ""},
        {"r149-flux", "Flux to 3.5D", 200, 0, ""},
        {"r123-w-low", "Zone IIIb", 0, 880, ""},
        {"r123-w-low", "Imax in its window", 29530, 0, ""},
        {"r123-e-low", "Imax", 0, 79300, ""},
        {"fmvss108-vor", "Gradient", 0.13, 0, ""}};
    for (const auto& [id, name, least, most, reference] : limits) {
        const Requirement requirement = requirementOf(id, name);
        const Limit min = requirement.min.value_or(Limit());
        const Limit max = requirement.max.value_or(Limit());
        EXPECT_EQ(std::tuple(min.value, max.value, min.of.value_or(max.of.value_or(Reference())).name),
                  std::tuple(least, most, reference))
            << id << " " << name;
    }
}

TEST(BuiltInRules, ClaimNoMoreThanWasVerifiedAndMirrorOnlyTheUn) {
    for (const Rule& rule : builtInRules()) {
        const bool ofCandela = unitOf(rule.requirements.front().gauge) == "cd";
        EXPECT_TRUE(!ofCandela || rule.verification == Verification::Secondary) << rule.id;
        EXPECT_THAT(rule.edition, ::testing::ContainsRegex("UN R1|49 CFR")) << rule.id;
    }
    EXPECT_EQ(findRule("fmvss108-lb2v-lht"), nullptr);
    EXPECT_THAT(requirementOf("r112-b-low-lht", "B50R").outline, ElementsAre(at(3.43, 0.57)));
}

} // namespace
} // namespace beamwright::test
