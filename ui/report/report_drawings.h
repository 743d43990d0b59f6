#pragma once

#include "render/renderer.h"
#include "ui/compare/shown_beam.h"
#include "ui/report/report_blocks.h"
#include "ui/views/curve_chart.h"
#include "ui/views/marks.h"

namespace beamwright {

// The pictures of a report, as wide as its text and in the light theme.

[[nodiscard]] Result<ReportBlocks::Drawing> drawView(ViewKind kind, const Result<Renderer>& renderer,
                                                     ViewInput input, const Marks& marks);

/// The candela plot with a rule's points and zones, wide enough for every failure.
[[nodiscard]] Result<ReportBlocks::Drawing> drawRule(const Rule& rule, const Check& check, const Design& design,
                                                     ViewInput input);

/// Of the candela plot, which needs no renderer.
[[nodiscard]] Result<ReportBlocks::Drawing> drawContrast(std::span<const ShownBeam> beams,
                                                         const ViewSettings& settings, CompareMode mode,
                                                         std::size_t other);

/// Side by side.
[[nodiscard]] ReportBlocks::Drawing drawCharts(std::span<const CurveChart> charts);

/// A pixel module's levels as a picture.
[[nodiscard]] ReportBlocks::Drawing drawRaster(const PixelRun& run, Side side, const DesignLevels& levels);

/// The LED matrix of one lamp. Nothing if its cells would be too small for their numbers.
[[nodiscard]] std::optional<ReportBlocks::Drawing> drawMatrix(const Design& design, const DesignLevels& levels,
                                                              Side side);

} // namespace beamwright
