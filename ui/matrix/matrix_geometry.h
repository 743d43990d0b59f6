#pragma once

#include "core/lamp/level_edits.h"
#include "core/lamp/matrix_layout.h"

#include <QRectF>

namespace beamwright {

/// One slider of the LED matrix. Where both lamps are shown and laid out alike, it stands for a source of each.
struct MatrixCell {
    QRectF rect;
    Selection sources;
};

/// Where the cells of the chosen lamps lie in a widget.
class MatrixGeometry {
public:
    struct Heading {
        QRectF rect;
        Side side = Side::Left;
    };

    MatrixGeometry() = default;
    MatrixGeometry(const Design& design, LampChoice lamps, const QRectF& room);

    [[nodiscard]] const std::vector<MatrixCell>& cells() const { return cells_; }

    /// Only where two lamps stand side by side.
    [[nodiscard]] const std::vector<Heading>& headings() const { return headings_; }

    /// Gaps between neighbours belong to the nearer one.
    [[nodiscard]] std::optional<std::size_t> cellAt(const QPointF& point) const;

    [[nodiscard]] Selection sourcesIn(const QRectF& rect) const;

    /// The nearest cell in a direction such as (1, 0), or `from` at the edge.
    [[nodiscard]] std::size_t neighbour(std::size_t from, const QPointF& direction) const;

    /// The first (-1) or last (1) cell in reading order: in the row of a cell, or of all. There must be one.
    [[nodiscard]] std::size_t outermost(std::optional<std::size_t> inRowOf, int end) const;

private:
    void addBlock(const LampLayout& layout, std::span<const Side> sides, const QRectF& room);

    std::vector<MatrixCell> cells_;
    std::vector<Heading> headings_;
};

} // namespace beamwright
