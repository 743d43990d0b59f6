#pragma once

#include "core/report/listing.h"

#include <QPicture>
#include <QString>

#include <variant>

namespace beamwright {

/// The width of a report's text, in pixels at 96 to the inch.
inline constexpr int reportWidth = 666;

/// A report as both of its writers get it. All text in it is plain.
struct ReportBlocks {
    struct Heading {
        QString text;
        int level = 1; ///< 0 for the title, 1 for a section, 2 within one.
    };
    struct Paragraph {
        QString text;
        bool quiet = false;
    };
    /// A sentence that stands out in a box.
    struct Banner {
        ListingCell sentence;
    };
    struct Grid {
        Listing listing;
        bool headless = false; ///< Names and their values.
        bool code = false;     ///< The last column is in a font of fixed width.
        bool staysWithNext = false;
    };
    struct Drawing {
        QPicture picture = QPicture();
        QSize size;
        QString caption;
        bool staysWithNext = false;
    };
    using Block = std::variant<Heading, Paragraph, Banner, Grid, Drawing>;

    QString title;
    QString subject; ///< For the foot of each page.
    std::vector<Block> blocks;
};

/// A4 pages with searchable text and vector lines.
[[nodiscard]] QByteArray pdfOf(const ReportBlocks& report);

/// One file that needs no other.
[[nodiscard]] QByteArray htmlOf(const ReportBlocks& report);

} // namespace beamwright
