#pragma once

#include "core/lamp/level_edits.h"
#include "core/project/project.h"
#include "ui/views/rule_marks.h"
#include "ui/views/view.h"

namespace beamwright {

/// What is drawn over every view alike, and costs no new picture.
struct Marks {
    std::vector<Probe> probes;
    std::optional<Spot> picked;
    Selection outlined;         ///< Sources whose light is outlined.
    QString title;              ///< Names the beam in a picture that leaves the window.
    QString readout;            ///< The value under the pointer.
    QString heading;            ///< Names the beam among others.
    std::vector<RuleMark> rule; ///< Drawn on the candela plot only.
};

/// Probes with their readings, the picked spot, and outlines.
void drawMarks(Canvas& canvas, const View& view, const Marks& marks);

void strokeContours(const Canvas& canvas, const std::vector<Contour>& contours, const Legend& legend,
                    bool onFalseColour);

/// A ring at each pixel, and its text as near as there is room.
void drawProbeMarks(Canvas& canvas, const std::vector<std::pair<QPointF, QString>>& probes);

/// Each level once, where there is room.
void labelContours(Canvas& canvas, const std::vector<Contour>& contours);

} // namespace beamwright
