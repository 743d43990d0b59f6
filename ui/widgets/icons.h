#pragma once

#include <QIcon>

namespace beamwright {

/// resources/icons/`name`.svg, drawn in the theme's colours and sharp at any scale.
[[nodiscard]] QIcon iconOf(const QString& name);

} // namespace beamwright
