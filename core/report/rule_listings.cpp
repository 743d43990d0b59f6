#include "core/report/rule_listings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// "a, b and c"
std::string listedNames(const std::vector<std::string>& names) {
    if (names.size() < 2) {
        return names.empty() ? "" : names.front();
    }
    return fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

std::string describeOffset(BeamOffset offset) {
    std::vector<std::string> parts;
    if (std::abs(offset.h) >= 0.005) {
        parts.push_back(fmt::format("{:.2f}° {}", std::abs(offset.h), offset.h < 0.0 ? "left" : "right"));
    }
    if (std::abs(offset.v) >= 0.005) {
        parts.push_back(fmt::format("{:.2f}° {}", std::abs(offset.v), offset.v < 0.0 ? "down" : "up"));
    }
    return parts.empty() ? "less than 0.01°" : listedNames(parts);
}

std::string describeConflict(const Conflict& conflict) {
    const std::string percent = groupedText(100.0 * conflict.shortfall, 1);
    if (conflict.names.size() == 1) {
        return fmt::format("{} is out of reach: it is missed by {} % at best.", conflict.names.front(),
                           percent);
    }
    return fmt::format("{} conflict: at best, the worst of them is missed by {} %.",
                       listedNames(conflict.names), percent);
}

/// Failures that no conflict accounts for.
std::vector<std::string> describeOtherFailures(const Rule& rule, const Check& check,
                                               const std::vector<Conflict>& conflicts) {
    std::vector<std::string> sentences;
    for (const Finding& finding : check.findings) {
        const Requirement& requirement = rule.requirements[finding.requirement];
        const auto names = [&](const Conflict& conflict) {
            return std::ranges::count(conflict.names, requirement.name) > 0;
        };
        if (finding.verdict == Verdict::Fail && std::ranges::none_of(conflicts, names)) {
            sentences.push_back(
                fmt::format("{} is missed by {} %: {}.", requirement.name,
                            groupedText(-100.0 * finding.margin.value_or(-1.0), 1),
                            requirement.gauge == Gauge::Linearity
                                ? "the fit does not steer the linearity of a cut-off"
                                : "no levels that meet it were found among the dimming's steps"));
        }
    }
    return sentences;
}

} // namespace

ListingCell verdictCell(Verdict verdict) {
    constexpr Names<Verdict, 3> texts{{"✓ pass", "? incomplete", "✗ fail"}};
    constexpr std::array tones{Tone::Good, Tone::Doubtful, Tone::Bad};
    return {std::string(texts.of(verdict)), std::nullopt, tones.at(static_cast<std::size_t>(verdict))};
}

ListingCell marginCell(std::optional<double> margin) {
    ListingCell cell = signedCell(margin ? std::optional(100.0 * *margin) : std::nullopt, 1);
    if (margin && *margin < 0.0 && !cell.text.starts_with('-')) {
        cell.text.insert(0, "-");
    }
    return cell;
}

Listing checkListing(const Rule& rule, std::span<const Check> checks) {
    Listing listing{"rule", {"Requirement", "H °", "V °", "Value", "Min", "Max", "Unit", "Margin %", "Result"}};
    for (const LampFinding& row : worstOfLamps(checks)) {
        const Finding& finding = row.finding;
        const bool oneOfTwo = checks.size() > 1 && row.lamps != LampChoice::Both;
        const Requirement& requirement = rule.requirements[finding.requirement];
        const auto angleCell = [&](Degrees angle, double offset) {
            const bool placed =
                finding.value && requirement.gauge != Gauge::Sum && requirement.gauge != Gauge::Flux;
            return numberCell(placed ? std::optional(tidyAngle(angle.value + offset)) : std::nullopt, 2);
        };
        listing.rows.push_back(
            {{oneOfTwo ? fmt::format("{}, {}", requirement.name, lampChoiceNames.of(row.lamps))
                       : requirement.name},
             angleCell(finding.at.h, finding.offset.h),
             angleCell(finding.at.v, finding.offset.v),
             measureCell(finding.value),
             measureCell(finding.min),
             measureCell(finding.max),
             {std::string(unitOf(requirement.gauge))},
             marginCell(finding.margin),
             verdictCell(finding.verdict)});
    }
    return listing;
}

Listing ruleListing(std::span<const Rule* const> rules) {
    Listing listing{"rules", {"Id", "Name", "Verification", "Edition"}};
    for (const Rule* rule : rules) {
        listing.rows.push_back({{rule->id},
                                {rule->name},
                                {std::string(verificationNames.of(rule->verification))},
                                {rule->edition}});
    }
    return listing;
}

std::string describeAim(const Check& check) {
    if (check.aimedBy.empty()) {
        return "Judged as it stands, without aiming or tolerances.";
    }
    std::string text = "Aimed by " + check.aimedBy;
    text += check.aim == BeamOffset{} ? "" : ", which moves it " + describeOffset(check.aim);
    text += check.reaim == BeamOffset{} ? "." : "; then re-aimed " + describeOffset(check.reaim) + ".";
    const auto moved = std::ranges::count_if(
        check.findings, [&](const Finding& finding) { return finding.offset != check.aim + check.reaim; });
    return moved == 0 ? text
                      : fmt::format("{} The tolerance of a single point is used at {} of them.", text, moved);
}

std::vector<std::string> missingOf(const Rule& rule, const Check& check) {
    std::vector<std::string> names;
    for (const Finding& finding : check.findings) {
        if (finding.verdict == Verdict::Incomplete) {
            names.push_back(rule.requirements[finding.requirement].name);
        }
    }
    return names;
}

std::string describeCoverage(const std::optional<Extent>& covered) {
    if (!covered) {
        return "The lamp has no sources.";
    }
    const auto& [h, v] = *covered;
    return fmt::format("The photometry reaches from H {:.4g}° to {:.4g}° and from V {:.4g}° to {:.4g}°.",
                       h.least, h.most, v.least, v.most);
}

std::string describeMissing(const Rule& rule, const Check& check) {
    const std::vector<std::string> names = missingOf(rule, check);
    if (names.empty()) {
        return {};
    }
    return fmt::format("Not wholly covered: {}. {}", listedNames(names), describeCoverage(check.covered));
}

std::vector<std::string> describeShortfalls(const Rule& rule, const RuleFit& fit) {
    std::vector<std::vector<std::string>> byLamp;
    for (const Check& check : fit.checks) {
        std::vector<Conflict> conflicts = fit.conflicts;
        std::erase_if(conflicts, [&](const Conflict& conflict) { return conflict.lamps != check.lamps; });
        std::vector<std::string>& sentences = byLamp.emplace_back();
        std::ranges::transform(conflicts, std::back_inserter(sentences), describeConflict);
        std::ranges::copy(describeOtherFailures(rule, check, conflicts), std::back_inserter(sentences));
        if (std::string missing = describeMissing(rule, check); !missing.empty()) {
            sentences.push_back(std::move(missing));
        }
        const Check& aimed = fit.aimed.at(byLamp.size() - 1);
        if (check.verdict != Verdict::Fail && aimed.verdict == Verdict::Fail) {
            sentences.push_back(fmt::format(
                "The fit is for the beam as it stands. Once it is aimed as the rule says, it fails {}. {}",
                rule.requirements[worstFirst(aimed.findings).front().requirement].name, describeAim(aimed)));
        }
    }
    if (byLamp.front() == byLamp.back()) {
        return byLamp.front();
    }
    std::vector<std::string> all;
    for (std::size_t i = 0; i < byLamp.size(); ++i) {
        for (const std::string& sentence : byLamp[i]) {
            all.push_back(fmt::format("On the {}: {}", describeLamps(fit.checks[i]), sentence));
        }
    }
    return all;
}

std::string describeTrials(const Robustness& study) {
    const Scatter& scatter = study.scatter;
    const Bounds interval = study.passRateInterval();
    return fmt::format(
        "{:.1f} % of {} trials pass{} (95 % interval: {:.1f} to {:.1f} %). Standard deviations: aim "
        "{:g}° in H and {:g}° in V, flux {:g} % for each source. Seed {}.",
        100.0 * study.passRate(), scatter.trials,
        study.nominal.verdict == Verdict::Incomplete ? " all that the beam covers" : "", 100.0 * interval.least,
        100.0 * interval.most, scatter.aimH.value, scatter.aimV.value, scatter.fluxPercent, scatter.seed);
}

std::string describeOutages(const Robustness& study) {
    const auto critical =
        std::ranges::count_if(study.outages, [](const Outage& outage) { return outage.failures > 0; });
    if (study.nominal.verdict == Verdict::Fail) {
        return fmt::format("The beam fails as it is. It fails further requirements without {} of its {} lit "
                           "sources, each taken alone.",
                           critical, study.outages.size());
    }
    return fmt::format("The verdict hangs on {} of the {} lit sources{}.", critical, study.outages.size(),
                       critical > 0 ? ": without any one of those, the beam fails" : "");
}

Listing trialListing(const Rule& rule, const Robustness& study) {
    Listing listing{"trials", {"Requirement", "Margin as designed %", "Fails in % of trials"}};
    std::vector<Finding> findings = worstFirst(study.nominal.findings);
    std::ranges::stable_sort(findings, std::greater<>(),
                             [&](const Finding& finding) { return study.failures[finding.requirement]; });
    for (const Finding& finding : findings) {
        if (const std::size_t failures = study.failures[finding.requirement]; failures > 0) {
            listing.rows.push_back(
                {{rule.requirements[finding.requirement].name},
                 marginCell(finding.margin),
                 numberCell(100.0 * static_cast<double>(failures) / static_cast<double>(study.scatter.trials),
                            1)});
        }
    }
    return listing;
}

Listing outageListing(const Rule& rule, const Design& design, const Robustness& study) {
    Listing listing{"outages", {"Lamp", "Dark source", "Name", "Worst requirement", "Margin %", "Result"}};
    for (const auto& [source, worst, failures] : study.outages) {
        const Module& module = moduleOf(design.lamps[source.side], source.index);
        const bool fails = worst.verdict == Verdict::Fail;
        listing.rows.push_back(
            {{std::string(sideNames.of(source.side))},
             numberCell(source.index + 1, 0),
             {module.pixels ? module.name + " (all)" : sourceName(design.lamps[source.side], source.index)},
             {rule.requirements[worst.requirement].name},
             marginCell(worst.margin),
             verdictCell(fails ? Verdict::Fail : std::min(study.nominal.verdict, Verdict::Incomplete))});
    }
    return listing;
}

} // namespace beamwright
