#pragma once

#include "render/renderer.h"

class QWidget;

namespace beamwright {

class Workbench;

/// Asks for title, rules, sections and a file, and writes the report on the focused beam.
void writeReportFrom(Workbench& workbench, const Result<Renderer>& renderer, QWidget& window);

} // namespace beamwright
