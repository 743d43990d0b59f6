#include "ui/matrix/matrix_geometry.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

constexpr double gap = 2.0;

QRectF snapped(double left, double top, double width, double height) {
    const double inset = std::min(width, height) < 12.0 ? 1.0 : gap;
    const QPointF corner(std::round(left), std::round(top));
    const QSizeF size(std::round(left + width) - corner.x() - inset,
                      std::round(top + height) - corner.y() - inset);
    return {corner, size.expandedTo({1.0, 1.0})};
}

} // namespace

MatrixGeometry::MatrixGeometry(const Design& design, LampChoice lamps, const QRectF& room) {
    const auto sides = sidesOf(lamps);
    const LampLayout first = layoutOf(design.lamps[sides.front()]);
    const LampLayout last = layoutOf(design.lamps[sides.back()]);
    if (first.segments == last.segments && first.cells == last.cells &&
        first.firstExtraRow == last.firstExtraRow) {
        addBlock(first, sides, room);
        return;
    }
    constexpr double headingHeight = 17.0;
    constexpr double between = 18.0;
    const double width = (room.width() - between) / 2.0;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const QRectF half(room.left() + static_cast<double>(i) * (width + between), room.top(), width,
                          room.height());
        headings_.push_back({QRectF(half.topLeft(), QSizeF(width, headingHeight)), sides[i]});
        addBlock(i == 0 ? first : last, sides.subspan(i, 1), half.adjusted(0, headingHeight, 0, 0));
    }
}

void MatrixGeometry::addBlock(const LampLayout& layout, std::span<const Side> sides, const QRectF& room) {
    if (layout.cells.empty()) {
        return;
    }
    const double stripGap = layout.firstExtraRow > 0 && layout.firstExtraRow < layout.rows ? 7.0 : 0.0;
    const double height = std::min((room.height() - stripGap) / layout.rows, 110.0);
    const double top = room.center().y() - (height * layout.rows + stripGap) / 2.0;
    int stripColumns = 1;
    for (const Cell cell : layout.cells) {
        stripColumns = std::max(stripColumns, cell.row >= layout.firstExtraRow ? cell.column + 1 : 0);
    }
    for (std::size_t index = 0; index < layout.cells.size(); ++index) {
        const auto [row, column] = layout.cells[index];
        const bool extra = row >= layout.firstExtraRow;
        const int columns = extra ? stripColumns : layout.columns;
        const double width = std::min(room.width() / columns, extra || columns <= 4 ? 260.0 : 110.0);
        const double left = room.center().x() + (column - columns / 2.0) * width;
        MatrixCell cell{snapped(left, top + row * height + (extra ? stripGap : 0.0), width, height), {}};
        for (const Side side : sides) {
            cell.sources.push_back({side, layout.segments[index]});
        }
        cells_.push_back(std::move(cell));
    }
}

std::optional<std::size_t> MatrixGeometry::cellAt(const QPointF& point) const {
    for (const double margin : {0.0, gap / 2.0}) {
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            if (cells_[i].rect.adjusted(-margin, -margin, margin, margin).contains(point)) {
                return i;
            }
        }
    }
    return std::nullopt;
}

Selection MatrixGeometry::sourcesIn(const QRectF& rect) const {
    Selection sources;
    for (const MatrixCell& cell : cells_) {
        if (cell.rect.intersects(rect.normalized().adjusted(0, 0, 0.1, 0.1))) {
            sources.insert(sources.end(), cell.sources.begin(), cell.sources.end());
        }
    }
    return sources;
}

std::size_t MatrixGeometry::neighbour(std::size_t from, const QPointF& direction) const {
    std::size_t best = from;
    double leastCost = std::numeric_limits<double>::max();
    for (std::size_t i = 0; i < cells_.size(); ++i) {
        const QPointF apart = cells_[i].rect.center() - cells_.at(from).rect.center();
        const double ahead = QPointF::dotProduct(apart, direction);
        const double aside = (apart - ahead * direction).manhattanLength();
        // Sideways stays in the row; up and down go to the next row, however its cells are offset.
        const bool allowed = ahead > 1.0 && (direction.y() != 0.0 || aside <= 1.0);
        if (const double cost = 1e4 * std::round(ahead / 4.0) + aside; allowed && cost < leastCost) {
            leastCost = cost;
            best = i;
        }
    }
    return best;
}

std::size_t MatrixGeometry::outermost(std::optional<std::size_t> inRowOf, int end) const {
    const auto rank = [&](const MatrixCell& cell) {
        const QPointF middle = cell.rect.center();
        const double row =
            inRowOf ? -std::abs(middle.y() - cells_.at(*inRowOf).rect.center().y()) : end * middle.y();
        return std::pair(row, end * middle.x());
    };
    return static_cast<std::size_t>(std::ranges::max_element(cells_, {}, rank) - cells_.begin());
}

} // namespace beamwright
