#include "core/report/summary_listings.h"

#include "core/report/rule_listings.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {

std::string describeLampsOf(std::span<const Check> checks) {
    return checks.size() > 1 ? "left and right lamp, each on its own" : describeLamps(checks.front());
}

ListingCell overallVerdict(const ReportRequest& request, const ReportData& data) {
    if (data.checks.empty()) {
        return {"No rule was chosen, so this report gives no verdict."};
    }
    Verdict verdict = Verdict::Pass;
    for (const std::vector<Check>& checks : data.checks) {
        verdict = std::max(verdict, worstCheck(checks).verdict);
    }
    const auto count =
        std::ranges::count(data.checks, verdict, [](const auto& checks) { return worstCheck(checks).verdict; });
    const std::string subject = data.checks.size() == 1
                                    ? request.rules.front().name
                                    : fmt::format("{} of {} rules", count, data.checks.size());
    constexpr Names<Verdict, 3> openings{{"✓ Pass: the beam meets ",
                                          "? Incomplete: the photometry does not cover all of ",
                                          "✗ Fail: the beam does not meet "}};
    return {fmt::format("{}{}.", openings.of(verdict), subject), std::nullopt, verdictCell(verdict).tone};
}

Listing verdictListing(const ReportRequest& request, const ReportData& data) {
    Listing listing{"verdicts", {"Rule", "Verification", "Worst requirement", "Margin %", "Result"}};
    for (std::size_t i = 0; i < data.checks.size(); ++i) {
        const Rule& rule = request.rules[i];
        const Finding worst = worstOfLamps(data.checks[i]).front().finding;
        listing.rows.push_back({{rule.name},
                                {std::string(verificationNames.of(rule.verification))},
                                {rule.requirements[worst.requirement].name},
                                marginCell(worst.margin),
                                verdictCell(worst.verdict)});
    }
    return listing;
}

Listing sequenceListing(const ReportData& data) {
    Listing listing{
        "sequences",
        {"Sequence", "Glare-free high beam", "Ticks", "Over the limit", "Low beam over", "Light kept %"}};
    for (const auto& [sequence, overview] : data.sequences) {
        if (!overview) {
            listing.rows.push_back({{sequence.name},
                                    {"Not played: " + describe(overview.error()), {}, Tone::Doubtful},
                                    {},
                                    {},
                                    {},
                                    {}});
            continue;
        }
        const Tally& tally = overview->tally;
        const bool guarded = !sequence.clips(LightFunction::GlareFree).empty();
        ListingCell over = numberCell(tally.ticksOverLimit, 0);
        over.tone = tally.ticksOverLimit > 0 ? Tone::Bad : Tone::Plain;
        listing.rows.push_back(
            {{sequence.name},
             {guarded ? fmt::format("{}, {} camera", glareMethodNames.of(sequence.settings.method),
                                    cameraKindNames.of(sequence.settings.camera.kind))
                      : "off"},
             numberCell(tally.ticks, 0),
             over,
             numberCell(tally.ticksLowBeamOver, 0),
             numberCell(guarded ? std::optional(100.0 * tally.lightKept()) : std::nullopt, 1)});
    }
    return listing;
}

std::vector<std::string> summariseStudies(const ReportRequest& request, const ReportData& data) {
    std::vector<std::string> sentences;
    if (data.robustness) {
        sentences.push_back(fmt::format(
            "Robustness: with scattered aim and flux, {:.1f} % of {} trials have no failure under {}.",
            100.0 * data.robustness->passRate(), data.robustness->scatter.trials, request.rules.front().name));
    }
    const auto played =
        std::ranges::count_if(data.sequences, [](const auto& each) { return each.overview.has_value(); });
    if (played > 0) {
        const auto countWith = [&](std::size_t Tally::*ticks) {
            return std::ranges::count_if(data.sequences, [&](const auto& each) {
                return each.overview && each.overview->tally.*ticks > 0;
            });
        };
        sentences.push_back(fmt::format(
            "Sequences: added light breaks a glare limit in {} of {}, and the low beam alone in {}.",
            countWith(&Tally::ticksOverLimit), played, countWith(&Tally::ticksLowBeamOver)));
    }
    if (data.tracks) {
        const auto passed = std::ranges::count_if(
            data.tracks->scenarios, [](const ScenarioResult& result) { return result.runs.front().passes(); });
        sentences.push_back(
            fmt::format("Track: {} of the {} simulated adaptive-beam scenarios of FMVSS 108 pass.", passed,
                        data.tracks->scenarios.size()));
    }
    return sentences;
}

} // namespace beamwright
