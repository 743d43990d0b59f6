#pragma once

#include "ui/matrix/matrix_geometry.h"

#include <QPalette>

class QPainter;

namespace beamwright {

/// How a cell looks. It has one part per source, side by side.
struct CellLook {
    struct Part {
        float level = 0.0F;
        bool selected = false;

        bool operator==(const Part&) const = default;
    };

    QRectF rect;
    QString number;
    QString name; ///< Shown where there is room.
    std::vector<Part> parts;
    bool hovered = false;

    bool operator==(const CellLook&) const = default;
};

void paintCell(QPainter& painter, const QPalette& palette, const CellLook& look);

/// Whole percent, but never "0" for a source that is on, nor "100" for one that is not full.
[[nodiscard]] QString levelText(float level);

} // namespace beamwright
