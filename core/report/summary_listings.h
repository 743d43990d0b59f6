#pragma once

#include "core/report/listing.h"
#include "core/report/report_data.h"

namespace beamwright {

/// The verdict over all of a report's rules, as a sentence.
[[nodiscard]] ListingCell overallVerdict(const ReportRequest& request, const ReportData& data);

/// A row for each rule.
[[nodiscard]] Listing verdictListing(const ReportRequest& request, const ReportData& data);

/// A row for each sequence.
[[nodiscard]] Listing sequenceListing(const ReportData& data);

/// A sentence for each of the other studies that the report holds.
[[nodiscard]] std::vector<std::string> summariseStudies(const ReportRequest& request, const ReportData& data);

/// "left and right lamp, each on its own", or as `describeLamps` has it.
[[nodiscard]] std::string describeLampsOf(std::span<const Check> checks);

} // namespace beamwright
