#include "app/rule_output.h"

#include "core/files/file_system.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {

Json jsonOf(std::optional<double> value) {
    return value ? Json(*value) : Json();
}

Json ruleJson(const Rule& rule) {
    return {{"id", rule.id},           {"name", rule.name},
            {"edition", rule.edition}, {"verification", verificationNames.of(rule.verification)},
            {"source", rule.source},   {"notice", designAidNotice}};
}

Json checkJson(const Rule& rule, const Check& check) {
    Json items = Json::array();
    for (const Finding& finding : check.findings) {
        const Requirement& requirement = rule.requirements[finding.requirement];
        items.push_back({{"name", requirement.name},
                         {"value", jsonOf(finding.value)},
                         {"min", jsonOf(finding.min)},
                         {"max", jsonOf(finding.max)},
                         {"passed", finding.verdict == Verdict::Pass},
                         {"verdict", verdictNames.of(finding.verdict)},
                         {"margin", jsonOf(finding.margin)},
                         {"unit", unitOf(requirement.gauge)},
                         {"h_deg", tidyAngle(finding.at.h.value)},
                         {"v_deg", tidyAngle(finding.at.v.value)}});
    }
    return {{"lamp", lampChoiceNames.of(check.lamps)},
            {"passed", check.verdict == Verdict::Pass},
            {"verdict", verdictNames.of(check.verdict)},
            {"margin", jsonOf(check.margin())},
            {"missing", missingOf(rule, check)},
            {"aimed_by", check.aimedBy.empty() ? Json() : Json(check.aimedBy)},
            {"aim_deg", {check.aim.h, check.aim.v}},
            {"reaim_deg", {check.reaim.h, check.reaim.v}},
            {"items", std::move(items)}};
}

void printRule(const Rule& rule) {
    fmt::print("Rule     {} ({})\nEdition  {}\n         {}\n         {}\n", rule.name, rule.id, rule.edition,
               describeVerification(rule.verification), designAidNotice);
}

void printCheck(const Rule& rule, const Check& check) {
    fmt::print("\n{}\n{}\n", plainText(checkListing(rule, {&check, 1})), describeAim(check));
    if (const std::string missing = describeMissing(rule, check); !missing.empty()) {
        fmt::print("{}\n", missing);
    }
    fmt::print("Verdict, {}: {}\n", describeLamps(check), verdictNames.of(check.verdict));
}

Status writeListing(const Listing& listing, const std::optional<std::string>& path) {
    if (path && extensionOf(*path) != ".csv") {
        return fail(*path, 0, "expected a name that ends in .csv.");
    }
    return path ? writeFile(*path, csvText(listing)) : Status();
}

} // namespace beamwright
