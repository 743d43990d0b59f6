#pragma once

#include "core/rules/check.h"
#include "ui/views/canvas.h"

namespace beamwright {

/// A requirement on the candela plot.
struct RuleMark {
    QString name;
    Verdict verdict = Verdict::Pass;
    std::vector<Outline> shapes; ///< Each a point, a line or a polygon.
    Direction worst;
};

/// Where a direction of a lamp on the goniometer lies on a plot of `shown`: both lamps are plotted as aimed.
[[nodiscard]] Direction onPlotOf(const Design& design, LampChoice shown, LampChoice judged,
                                 Direction direction);

/// The worst first, each where the worse lamp was measured.
[[nodiscard]] std::vector<RuleMark> ruleMarksOf(const Rule& rule, std::span<const Check> checks,
                                                const Design& design, LampChoice shown);

/// What does not pass is always named, and the rest where the plot is zoomed in far enough.
void drawRuleMarks(Canvas& canvas, const std::vector<RuleMark>& marks);

} // namespace beamwright
