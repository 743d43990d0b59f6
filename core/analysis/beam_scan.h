#pragma once

#include "core/analysis/beam_search.h"
#include "core/lamp/beam.h"

#include <functional>
#include <vector>

namespace beamwright {

/// One point, the two ends of a line, or the corners of a polygon. Edges are straight in H and V.
using Outline = std::vector<Direction>;

/// There must be a point.
[[nodiscard]] Extent extentOf(const Outline& outline);
[[nodiscard]] Outline outlineOf(const Extent& extent);

/// A point or a line encloses nothing.
[[nodiscard]] bool encloses(const Outline& polygon, Direction direction);

/// A direction and the solid angle that it stands for, in sr.
struct Weighted {
    Direction direction;
    double weight = 0.0;
};

/// Finds the places at which a beam can have its extremes within an outline.
///
/// Between its samples a beam is bilinear. So an extreme lies on a sample, on a corner of the outline, where an
/// edge crosses a grid line, or at the vertex of the parabola that the beam follows between two such crossings.
/// Of a turned layer every sample is visited, but its grid lines are taken as merely shifted.
class BeamScan {
public:
    using Visitor = std::function<void(Direction direction, double candela)>;

    explicit BeamScan(Beam beam);

    [[nodiscard]] const Beam& beam() const { return beam_; }
    /// The angles of all layers' grid lines, ascending.
    [[nodiscard]] const std::vector<double>& columns() const { return columns_; }
    [[nodiscard]] const std::vector<double>& rows() const { return rows_; }
    /// The square degrees of solid angle that are nearest to a crossing of those lines.
    [[nodiscard]] double areaAt(std::size_t column, std::size_t row) const;

    /// Visits those of the places that the beam covers. It may leave out any that do not matter.
    void visit(const Outline& outline, const Visitor& visitor, const Matters& matters) const;
    [[nodiscard]] bool coversAll(const Outline& outline) const;
    /// Directions whose weighted intensities add up to the flux within `extent`: the middle of each cell.
    [[nodiscard]] std::vector<Weighted> fluxWeights(const Extent& extent) const;

private:
    void visitPlace(Direction direction, const Visitor& visitor) const;
    void visitEdge(Direction from, Direction to, const Visitor& visitor) const;
    void visitRows(const Outline& polygon, const Lattice& part, const Visitor& visitor) const;
    void visitGrid(const Outline& polygon, const Visitor& visitor, const Matters& matters) const;
    void visitTurned(const Layer& layer, const Outline& polygon, const Visitor& visitor,
                     const Matters& matters) const;

    Beam beam_;
    std::vector<double> columns_;
    std::vector<double> rows_;
    bool isOneGrid_ = false; ///< One layer on its sources' own grid needs no interpolation.
};

} // namespace beamwright
