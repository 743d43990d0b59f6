#pragma once

#include "ui/report/report_composer.h"

namespace beamwright {

/// Says why a report cannot be written under that name, if it cannot.
[[nodiscard]] Status checkReportName(const Path& path);

/// As PDF or HTML, by the name's extension. With `tables`, that folder gets a CSV file for each table. The
/// report is written first, so that nothing else changes if it cannot be.
[[nodiscard]] Status writeReport(const ComposedReport& report, const Path& path,
                                 const std::optional<Path>& tables);

} // namespace beamwright
