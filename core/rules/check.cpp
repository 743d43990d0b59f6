#include "core/rules/check.h"

#include "core/analysis/beam_figures.h"
#include "core/rules/aiming.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

/// Higher is better: the margin. Moving a test point out of the beam's range must never look like a cure, so
/// a finding that has lost coverage since `before` rates lowest.
double ratingOf(const Finding& finding, const Finding& before) {
    constexpr double hopeless = -1e30;
    const bool lostCoverage = finding.verdict == Verdict::Incomplete && before.verdict != Verdict::Incomplete &&
                              (before.verdict == Verdict::Pass || !finding.margin);
    if (lostCoverage || (finding.verdict == Verdict::Fail && !finding.margin)) {
        return hopeless;
    }
    const double margin = finding.margin.value_or(-hopeless);
    return finding.verdict == Verdict::Fail ? std::min(margin, -1e-6) : margin;
}

std::vector<Finding> judgeAll(const Judge& judge, const Rule& rule, BeamOffset offset) {
    std::vector<Finding> findings;
    findings.reserve(rule.requirements.size());
    for (std::size_t i = 0; i < rule.requirements.size(); ++i) {
        findings.push_back(judge.judge(rule, i, offset));
    }
    return findings;
}

Verdict verdictOf(const std::vector<Finding>& findings) {
    return std::ranges::max(findings, {}, &Finding::verdict).verdict;
}

std::pair<Verdict, double> badnessOf(const Check& check) {
    return {check.verdict, -check.margin().value_or(0.0)};
}

BeamOffset bestWholeBeamOffset(const Judge& judge, const Rule& rule, const Extent& tolerance, BeamOffset aim,
                               const std::vector<Finding>& asAimed) {
    std::vector<Finding> order = worstFirst(asAimed);
    return bestOffsetInBox(tolerance, [&](BeamOffset offset, double best) {
        double rating = std::numeric_limits<double>::max();
        for (auto next = order.begin(); next != order.end(); ++next) {
            rating = std::min(rating, ratingOf(judge.judge(rule, next->requirement, aim + offset), *next));
            if (rating <= best) {
                // What ruled this offset out will likely rule out the next.
                std::rotate(order.begin(), next, next + 1);
                break;
            }
        }
        return rating;
    });
}

Finding withPointTolerance(const Judge& judge, const Rule& rule, const Finding& failed) {
    const auto judgeAt = [&](BeamOffset offset) {
        return judge.judge(rule, failed.requirement, failed.offset + offset);
    };
    // A zone can span half the beam. While it still holds the place that fails it, it need not be read again.
    const Requirement& requirement = rule.requirements[failed.requirement];
    const auto isAbsolute = [](const std::optional<Limit>& limit) { return !limit || !limit->of; };
    const auto isNoBetterAt = [&](BeamOffset offset) {
        return requirement.gauge == Gauge::Everywhere && isAbsolute(requirement.min) &&
               isAbsolute(requirement.max) &&
               encloses(inBeam(requirement.outline, failed.offset + offset), failed.at);
    };
    return judgeAt(bestOffsetInCircle(rule.aiming.eachPoint, [&](BeamOffset offset, double /*best*/) {
        return ratingOf(isNoBetterAt(offset) ? failed : judgeAt(offset), failed);
    }));
}

Check checkAimed(const Judge& judge, const Rule& rule, const AimChoice& choice, BeamOffset error) {
    const BeamOffset aim = choice.offset + error;
    Check check{.findings = judgeAll(judge, rule, aim), .aimedBy = choice.method, .aim = choice.offset};
    if (choice.tolerance && verdictOf(check.findings) == Verdict::Fail) {
        check.reaim = bestWholeBeamOffset(judge, rule, *choice.tolerance, aim, check.findings);
        check.findings = judgeAll(judge, rule, aim + check.reaim);
    }
    for (Finding& finding : check.findings) {
        if (finding.verdict == Verdict::Fail && rule.aiming.eachPoint.value > 0.0) {
            finding = withPointTolerance(judge, rule, finding);
        }
    }
    check.verdict = verdictOf(check.findings);
    return check;
}

} // namespace

std::optional<double> Check::margin() const {
    std::optional<double> least;
    for (const Finding& finding : findings) {
        if (finding.margin && (!least || *finding.margin < *least)) {
            least = finding.margin;
        }
    }
    return least;
}

std::string describeLamps(const Check& check) {
    if (check.lamps != LampChoice::Both) {
        return std::string(lampChoiceNames.of(check.lamps)) + " lamp";
    }
    return check.ofMean ? "mean of both lamps" : "both lamps added";
}

Check checkRule(const Rule& rule, const Specimen& specimen, const CheckOptions& options) {
    const Judge judge(specimen);
    std::vector<Check> checks;
    if (options.reaim) {
        for (const AimChoice& choice : aimChoices(rule.aiming, specimen, judge.peak())) {
            checks.push_back(checkAimed(judge, rule, choice, options.error));
        }
    } else {
        std::vector<Finding> findings = judgeAll(judge, rule, options.error);
        checks.push_back({verdictOf(findings), std::move(findings)});
    }
    Check best = *std::ranges::min_element(checks, {}, badnessOf);
    best.lamps = specimen.lamps;
    best.ofMean = rule.meanOfLamps;
    best.covered = coveredExtent(specimen.beam);
    return best;
}

Check checkLamps(const Rule& rule, const Design& design, const DesignLevels& levels, LampChoice lamps,
                 bool reaim, const Lighting& earlier) {
    return checkRule(rule, specimenOf(design, levels, lamps, rule, reaim, earlier), {.reaim = reaim});
}

std::vector<Check> checkEachLamp(const Rule& rule, const Design& design, const DesignLevels& levels,
                                 LampChoice lamps, bool reaim, const Lighting& earlier) {
    std::vector<Check> checks;
    Beam before;
    for (const LampChoice turn : lampsInTurn(design, lamps, rule)) {
        const Specimen specimen = specimenOf(design, levels, turn, rule, reaim, earlier);
        // Two equal lamps share their sums, and so their verdict.
        const auto sightOf = [](const Layer& layer) { return std::tie(layer.mix, layer.pose); };
        const bool same = !checks.empty() && !specimen.passingBeam &&
                          std::ranges::equal(specimen.beam.layers, before.layers, {}, sightOf, sightOf);
        checks.push_back(same ? checks.front() : checkRule(rule, specimen, {.reaim = reaim}));
        checks.back().lamps = turn;
        before = specimen.beam;
    }
    return checks;
}

const Check& worstCheck(std::span<const Check> checks) {
    return *std::ranges::max_element(checks, {}, badnessOf);
}

std::vector<LampFinding> worstOfLamps(std::span<const Check> checks) {
    std::vector<LampFinding> worst;
    for (std::size_t i = 0; !checks.empty() && i < checks.front().findings.size(); ++i) {
        const Check& worse =
            isWorse(checks.back().findings[i], checks.front().findings[i]) ? checks.back() : checks.front();
        const Check& other = &worse == &checks.front() ? checks.back() : checks.front();
        const bool alike = checks.size() > 1 && !isWorse(worse.findings[i], other.findings[i]);
        worst.push_back({worse.findings[i], alike ? LampChoice::Both : worse.lamps});
    }
    std::ranges::stable_sort(worst, isWorse, &LampFinding::finding);
    return worst;
}

std::vector<Finding> worstFirst(std::vector<Finding> findings) {
    std::ranges::stable_sort(findings, isWorse);
    return findings;
}

} // namespace beamwright
