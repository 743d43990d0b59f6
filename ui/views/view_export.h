#pragma once

#include "core/files/file_system.h"
#include "ui/views/view.h"

namespace beamwright {

/// Whether the view's values lie on a grid of metres or degrees, and so can be written as CSV.
[[nodiscard]] bool hasGridOfValues(ViewKind kind);

/// Says why the view cannot be written under that name, if it cannot.
[[nodiscard]] Status checkViewExport(ViewKind kind, const Path& path);

/// The view's physical values as .exr or .csv, a value per pixel centre.
[[nodiscard]] Status exportValues(View& view, const Area& area, PixelSize size, const Path& path);

[[nodiscard]] Status exportPicture(const QImage& picture, const Path& path);

} // namespace beamwright
