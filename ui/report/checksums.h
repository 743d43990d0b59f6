#pragma once

#include "core/report/listing.h"
#include "core/report/report_data.h"

namespace beamwright {

/// The SHA-256 of each input file, of the design's photometry, and of the levels. The last two hold also for a
/// project that has not been saved. docs/reports.md says how they are formed.
[[nodiscard]] Result<Listing> checksumListing(const ReportRequest& request);

} // namespace beamwright
