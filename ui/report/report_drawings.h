#pragma once

#include "render/renderer.h"
#include "ui/compare/shown_beam.h"
#include "ui/report/report_blocks.h"
#include "ui/views/curve_chart.h"
#include "ui/views/marks.h"

namespace beamwright {

// The pictures of a report, as wide as its text and in the light theme.

/// Fits the beam, unless there is an area.
[[nodiscard]] Result<ReportBlocks::Drawing> drawView(ViewKind kind, const Result<Renderer>& renderer,
                                                     ViewInput input, const Marks& marks,
                                                     const std::optional<Area>& area = {});

/// Of the candela plot, which needs no renderer.
[[nodiscard]] Result<ReportBlocks::Drawing> drawContrast(std::span<const ShownBeam> beams,
                                                         const ViewSettings& settings, CompareMode mode,
                                                         std::size_t other);

/// Side by side.
[[nodiscard]] ReportBlocks::Drawing drawCharts(std::span<const CurveChart> charts);

/// The LED matrix of one lamp.
[[nodiscard]] ReportBlocks::Drawing drawMatrix(const Design& design, const DesignLevels& levels, Side side);

} // namespace beamwright
