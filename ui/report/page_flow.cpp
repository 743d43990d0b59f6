#include "ui/report/page_flow.h"

#include "ui/widgets/listing_view.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

constexpr double cellPadding = 6.0;

QColor inkOf(QPalette::ColorRole role) {
    return paletteOf(Theme::Light).color(role);
}

/// Wrapped text.
class TextBox {
public:
    TextBox(const QString& text, const QFont& font, const QColor& colour, double width,
            Qt::Alignment alignment = Qt::AlignLeft)
        : layout_(std::make_shared<QTextLayout>(text, font)), colour_(colour) {
        QTextOption option(alignment);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout_->setTextOption(option);
        layout_->beginLayout();
        for (QTextLine line = layout_->createLine(); line.isValid(); line = layout_->createLine()) {
            line.setLineWidth(width);
            line.setPosition({0.0, height_});
            height_ += 1.36 * font.pixelSize();
        }
        layout_->endLayout();
    }

    [[nodiscard]] double height() const { return height_; }

    void paint(QPainter& painter, const QPointF& corner) const {
        painter.setPen(colour_);
        layout_->draw(&painter, corner);
    }

private:
    std::shared_ptr<QTextLayout> layout_;
    QColor colour_;
    double height_ = 0.0;
};

void addStrips(const ReportBlocks::Heading& heading, std::vector<Strip>& strips) {
    const TextBox box(heading.text, reportFont(std::array{26, 16, 13}.at(heading.level), true),
                      inkOf(QPalette::Text), reportWidth);
    const bool ruled = heading.level == 1;
    const auto paint = [=](QPainter& painter) {
        box.paint(painter, {});
        if (ruled) {
            painter.fillRect(QRectF(0, box.height() + 1, reportWidth, 1.5), inkOf(QPalette::Highlight));
        }
    };
    strips.push_back({box.height() + (ruled ? 4.0 : 0.0), paint, ruled ? 22.0 : 14.0, true});
}

void addStrips(const ReportBlocks::Paragraph& paragraph, std::vector<Strip>& strips) {
    const TextBox box(paragraph.text, reportFont(paragraph.quiet ? 11 : 12),
                      inkOf(paragraph.quiet ? QPalette::PlaceholderText : QPalette::Text), reportWidth);
    // What opens a section stays with what it introduces.
    const bool opens = !strips.empty() && strips.back().staysWithNext && !paragraph.quiet;
    strips.push_back({box.height(), [box](QPainter& painter) { box.paint(painter, {}); }, 6.0, opens});
}

void addStrips(const ReportBlocks::Banner& banner, std::vector<Strip>& strips) {
    const QColor colour = colourOfTone(banner.sentence.tone, paletteOf(Theme::Light));
    const TextBox box(toQt(banner.sentence.text), reportFont(14, true), colour, reportWidth - 28);
    const auto paint = [=](QPainter& painter) {
        painter.fillRect(QRectF(0, 0, reportWidth, box.height() + 18), inkOf(QPalette::AlternateBase));
        painter.fillRect(QRectF(0, 0, 4, box.height() + 18), colour);
        box.paint(painter, {16, 10});
    };
    strips.push_back({box.height() + 18, paint, 8.0});
}

void addStrips(const ReportBlocks::Drawing& drawing, std::vector<Strip>& strips) {
    const TextBox caption(drawing.caption, reportFont(11), inkOf(QPalette::PlaceholderText), reportWidth);
    const auto paint = [&drawing, caption](QPainter& painter) {
        caption.paint(painter, {0.0, drawing.size.height() + 2.0});
        painter.drawPicture(0, 0, drawing.picture);
    };
    strips.push_back({drawing.size.height() + (drawing.caption.isEmpty() ? 0.0 : caption.height() + 2.0), paint,
                      6.0, drawing.staysWithNext});
}

QFont fontOfColumn(const ReportBlocks::Grid& grid, std::size_t column) {
    QFont font = reportFont(11);
    if (grid.code && column + 1 == grid.listing.heads.size()) {
        font.setFamilies({"DejaVu Sans Mono", "Consolas"});
        font.setPixelSize(10);
    }
    return font;
}

/// As wide as each column's text if there is room, and the rest shared. Otherwise the widest ones wrap.
std::vector<double> columnWidths(const ReportBlocks::Grid& grid) {
    const Listing& listing = grid.listing;
    std::vector<double> widths;
    for (std::size_t column = 0; column < listing.heads.size(); ++column) {
        const QFontMetricsF metrics(fontOfColumn(grid, column));
        double widest =
            grid.headless ? 120.0
                          : QFontMetricsF(reportFont(11, true)).horizontalAdvance(toQt(listing.heads[column]));
        for (const std::vector<ListingCell>& row : listing.rows) {
            widest = std::max(widest, metrics.horizontalAdvance(cellText(row[column])));
        }
        widths.push_back(1.02 * widest + 2.0 * cellPadding + 2.0);
    }
    const auto total = [&] { return std::reduce(widths.begin(), widths.end()); };
    while (total() > reportWidth) {
        *std::ranges::max_element(widths) *= 0.99;
    }
    const double spare = reportWidth - total();
    for (double& width : widths) {
        const double toLast = &width == &widths.back() ? spare : 0.0;
        width += grid.headless ? toLast : spare / static_cast<double>(widths.size());
    }
    return widths;
}

Strip stripOfRow(const ReportBlocks::Grid& grid, const std::vector<double>& widths,
                 const std::vector<ListingCell>& row, bool isHead) {
    std::vector<TextBox> boxes;
    double height = 0.0;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const QColor colour = grid.headless && column == 0
                                  ? inkOf(QPalette::PlaceholderText)
                                  : colourOfTone(row[column].tone, paletteOf(Theme::Light));
        boxes.emplace_back(cellText(row[column]), isHead ? reportFont(11, true) : fontOfColumn(grid, column),
                           colour, widths[column] - 2.0 * cellPadding,
                           grid.listing.isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft);
        height = std::max(height, boxes.back().height() + 4.0);
    }
    const auto paint = [=](QPainter& painter) {
        painter.fillRect(QRectF(0, isHead ? 0.0 : height - 0.6, reportWidth, isHead ? height : 0.6),
                         isHead ? inkOf(QPalette::Window) : inkOf(QPalette::Mid).lighter(106));
        double x = cellPadding;
        for (std::size_t column = 0; column < boxes.size(); x += widths[column++]) {
            boxes[column].paint(painter, {x, 2.5});
        }
    };
    return {height, paint};
}

void addStrips(const ReportBlocks::Grid& grid, std::vector<Strip>& strips) {
    const Listing& listing = grid.listing;
    const std::vector<double> widths = columnWidths(grid);
    const std::size_t first = strips.size();
    std::shared_ptr<const Strip> head;
    if (!grid.headless) {
        strips.push_back(stripOfRow(grid, widths, listing.headCells(), true));
        strips.back().staysWithNext = true;
        head = std::make_shared<const Strip>(strips.back());
    }
    // A short table stays whole, and a long one leaves at least three rows on either side of a break.
    const std::size_t count = listing.rows.size();
    for (std::size_t i = 0; i < count; ++i) {
        strips.push_back(stripOfRow(grid, widths, listing.rows[i], false));
        strips.back().head = head;
        strips.back().staysWithNext = i + 1 < count && (count <= 16 || i < 2 || i + 3 >= count);
    }
    strips.at(first).spaceAbove = 8.0;
    strips.back().staysWithNext = grid.staysWithNext;
}

} // namespace

QFont reportFont(int pixels, bool bold) {
    QFont font = smallFont();
    font.setPixelSize(pixels);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

std::vector<Strip> stripsOf(const ReportBlocks& report) {
    std::vector<Strip> strips;
    for (const ReportBlocks::Block& block : report.blocks) {
        std::visit([&](const auto& content) { addStrips(content, strips); }, block);
    }
    return strips;
}

std::vector<std::vector<Strip>> paginate(const std::vector<Strip>& strips, double pageHeight) {
    std::vector<std::vector<Strip>> pages(1);
    double used = 0.0;
    const auto place = [&](Strip strip) {
        strip.spaceAbove = pages.back().empty() ? 0.0 : strip.spaceAbove;
        used += strip.spaceAbove + strip.height;
        pages.back().push_back(std::move(strip));
    };
    for (std::size_t i = 0; i < strips.size(); ++i) {
        double needed = strips[i].spaceAbove + strips[i].height;
        const bool startsRun = i == 0 || !strips[i - 1].staysWithNext;
        for (std::size_t k = i; startsRun && k + 1 < strips.size() && strips[k].staysWithNext; ++k) {
            needed += strips[k + 1].spaceAbove + strips[k + 1].height;
        }
        if (used + needed > pageHeight && !pages.back().empty()) {
            pages.emplace_back();
            used = 0.0;
            if (strips[i].head) {
                place(*strips[i].head);
            }
        }
        place(strips[i]);
    }
    return pages;
}

} // namespace beamwright
