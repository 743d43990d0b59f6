#include "tests/support/rules.h"

#include "core/base/named_items.h"
#include "core/rules/rule_library.h"
#include "core/rules/rule_reader.h"
#include "tests/support/files.h"

namespace beamwright::test {

std::string ruleText(const std::string& requirements, const std::string& more) {
    return R"({"id": "own", )" + more + "\n\"requirements\": [\n" + requirements + "\n]}\n";
}

Rule ruleWith(const std::string& requirements, const std::string& more) {
    return valueOf(readRules("own.json", ruleText(requirements, more))).front();
}

const Rule& builtIn(std::string_view id) {
    const Rule* rule = findRule(id);
    if (rule == nullptr) {
        throw std::runtime_error("no such rule: " + std::string(id));
    }
    return *rule;
}

SharedGrid ruleGrid() {
    return makeGrid(Axis::even(-12, 0.05, 481), Axis::even(-6, 0.05, 241));
}

Specimen specimenWith(const Formula& candela, const SharedGrid& grid) {
    return {fullyLit(designWith({sampled(grid, candela)}), LampChoice::Left).overAngles};
}

Finding findingOf(const Rule& rule, const Check& check, std::string_view name) {
    return check.findings.at(valueOf(indexOf(rule.requirements, name)));
}

} // namespace beamwright::test
