#pragma once

#include "core/report/report_data.h"
#include "render/renderer.h"
#include "ui/report/report_blocks.h"

namespace beamwright {

struct ComposedReport {
    ReportBlocks blocks;
    std::vector<Listing> tables; ///< For CSV: all rows, where the pages show a selection or a picture.
    std::vector<Message> warnings;
};

/// A section's heading.
[[nodiscard]] QString titleOf(Section section);

/// Draws the pictures, so it runs on the renderer's thread. A view that cannot be drawn gives its reason in its
/// place, and a warning.
[[nodiscard]] Result<ComposedReport> composeReport(const ReportRequest& request, const ReportData& data,
                                                   const Result<Renderer>& renderer);

} // namespace beamwright
