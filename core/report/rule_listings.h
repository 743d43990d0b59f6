#pragma once

#include "core/fit/fit.h"
#include "core/report/listing.h"
#include "core/rules/robustness.h"

namespace beamwright {

/// "✓ pass", "? incomplete" or "✗ fail"
[[nodiscard]] ListingCell verdictCell(Verdict verdict);
/// In percent.
[[nodiscard]] ListingCell marginCell(std::optional<double> margin);

/// Value, limits and margin of each requirement, the worst first. Of two lamps it gives the worse, and names
/// it.
[[nodiscard]] Listing checkListing(const Rule& rule, std::span<const Check> checks);
[[nodiscard]] Listing ruleListing(std::span<const Rule* const> rules);

/// How the beam was aimed and which tolerances it needed, as a sentence.
[[nodiscard]] std::string describeAim(const Check& check);
/// The requirements that the beam does not cover, in the rule's order.
[[nodiscard]] std::vector<std::string> missingOf(const Rule& rule, const Check& check);
/// How far a beam was measured, as a sentence.
[[nodiscard]] std::string describeCoverage(const std::optional<Extent>& covered);

/// Names them, and says what the beam does cover. Empty if none is missing.
[[nodiscard]] std::string describeMissing(const Rule& rule, const Check& check);

/// Why a fit does not pass, or would not once it is aimed: a sentence for each cause. What holds for both lamps
/// is said once.
[[nodiscard]] std::vector<std::string> describeShortfalls(const Rule& rule, const RuleFit& fit);

/// The pass rate and how it was found.
[[nodiscard]] std::string describeTrials(const Robustness& study);
/// Which sources the verdict hangs on.
[[nodiscard]] std::string describeOutages(const Robustness& study);
/// The requirements that failed in some trial, the most frequent first.
[[nodiscard]] Listing trialListing(const Rule& rule, const Robustness& study);
/// A row for each of the study's outages, in their order.
[[nodiscard]] Listing outageListing(const Rule& rule, const Design& design, const Robustness& study);

} // namespace beamwright
