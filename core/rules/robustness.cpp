#include "core/rules/robustness.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace beamwright {
namespace {

/// By Box and Muller, since std::normal_distribution differs between standard libraries.
double normalDeviate(std::mt19937_64& random) {
    const auto uniform = [&] { return std::ldexp(static_cast<double>(random() >> 11U) + 0.5, -53); };
    const double radius = std::sqrt(-2.0 * std::log(uniform()));
    return radius * std::cos(2.0 * std::numbers::pi * uniform());
}

std::vector<SourceId> litSourcesOf(const Beam& beam) {
    std::vector<SourceId> sources;
    for (const Layer& layer : beam.layers) {
        for (const Term& term : layer.mix->terms) {
            if (term.weight > 0.0F && layer.mix->sum.lit().size() > 0) {
                sources.push_back({layer.side, term.source});
            }
        }
    }
    return sources;
}

Check checkScattered(const Rule& rule, Specimen specimen, bool reaim, const Scatter& scatter,
                     std::mt19937_64& random) {
    const BeamOffset error{scatter.aimH.value * normalDeviate(random),
                           scatter.aimV.value * normalDeviate(random)};
    specimen.beam = reweighted(specimen.beam, [&](SourceId /*source*/, float weight) {
        const double factor = 1.0 + scatter.fluxPercent / 100.0 * normalDeviate(random);
        return static_cast<float>(weight * std::max(factor, 0.0));
    });
    return checkRule(rule, specimen, {reaim, error});
}

Outage checkWithout(const Rule& rule, Specimen specimen, bool reaim, const Check& nominal, SourceId dark) {
    specimen.beam = reweighted(specimen.beam,
                               [&](SourceId source, float weight) { return source == dark ? 0.0F : weight; });
    const Check check = checkRule(rule, specimen, {.reaim = reaim});
    Outage outage{dark, check.findings.front()};
    const auto rank = [](const Finding& finding) {
        return std::pair(finding.verdict != Verdict::Fail, finding.margin.value_or(1e30));
    };
    for (const Finding& finding : check.findings) {
        const bool failedBefore = nominal.findings[finding.requirement].verdict == Verdict::Fail;
        outage.failures += finding.verdict == Verdict::Fail && !failedBefore ? 1 : 0;
        outage.worst = rank(finding) < rank(outage.worst) ? finding : outage.worst;
    }
    return outage;
}

} // namespace

Bounds Robustness::passRateInterval() const {
    constexpr double z = 1.959964;
    const auto n = static_cast<double>(scatter.trials);
    const double p = passRate();
    const double centre = (p + z * z / (2.0 * n)) / (1.0 + z * z / n);
    const double half = z * std::sqrt(p * (1.0 - p) / n + z * z / (4.0 * n * n)) / (1.0 + z * z / n);
    return {std::max(centre - half, 0.0), std::min(centre + half, 1.0)};
}

Result<Robustness> studyRobustness(const Rule& rule, const Specimen& specimen, bool reaim,
                                   const Scatter& scatter, const Progress& progress) {
    Robustness study{.nominal = checkRule(rule, specimen, {.reaim = reaim}),
                     .scatter = scatter,
                     .failures = std::vector<std::size_t>(rule.requirements.size())};
    if (std::ranges::none_of(study.nominal.findings,
                             [](const Finding& finding) { return finding.value.has_value(); })) {
        return fail("the beam covers none of the rule's requirements, so there is no pass rate.");
    }
    const std::vector<SourceId> sources = litSourcesOf(specimen.beam);
    const std::size_t total = scatter.trials + sources.size();
    std::mt19937_64 random(scatter.seed);
    for (std::size_t step = 0; step < total; ++step) {
        if (step < scatter.trials) {
            const Check check = checkScattered(rule, specimen, reaim, scatter, random);
            study.passes += check.verdict == Verdict::Fail ? 0 : 1;
            for (const Finding& finding : check.findings) {
                study.failures[finding.requirement] += finding.verdict == Verdict::Fail ? 1 : 0;
            }
        } else {
            study.outages.push_back(
                checkWithout(rule, specimen, reaim, study.nominal, sources[step - scatter.trials]));
        }
        if (progress && !progress(step + 1, total)) {
            return fail("cancelled.");
        }
    }
    std::ranges::stable_sort(study.outages, {}, [](const Outage& outage) {
        return std::pair(outage.failures == 0, outage.worst.margin.value_or(0.0));
    });
    return study;
}

} // namespace beamwright
