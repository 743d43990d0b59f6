#pragma once

#include "ui/report/report_blocks.h"

#include <QFont>
#include <QPalette>

#include <functional>

namespace beamwright {

/// Of the PDF's text. Ligatures and contextual forms are off, since they would not be found by a search.
[[nodiscard]] QFont reportFont(int pixels, bool bold = false);

/// What is never split between pages: a paragraph, a drawing, or a row of a table.
struct Strip {
    double height = 0.0;
    std::function<void(QPainter&)> paint; ///< With its top left corner at the origin.
    double spaceAbove = 0.0;              ///< Dropped at the top of a page.
    bool staysWithNext = false;
    std::shared_ptr<const Strip> head; ///< Repeated above it if it begins a page.
};

/// Sets the blocks `reportWidth` wide. They must outlive the strips.
[[nodiscard]] std::vector<Strip> stripsOf(const ReportBlocks& report);

/// The strips of each page, in order.
[[nodiscard]] std::vector<std::vector<Strip>> paginate(const std::vector<Strip>& strips, double pageHeight);

} // namespace beamwright
