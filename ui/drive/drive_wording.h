#pragma once

#include "core/drive/drive_settings.h"

#include <QStringList>

namespace beamwright {

// Each in the order of its enumeration.
[[nodiscard]] QStringList driveBeamTitles();
[[nodiscard]] QStringList driveCameraTitles();
[[nodiscard]] QStringList controlTitles();
[[nodiscard]] QStringList thingTitles();

/// A reading, and whether our lamps' light is hidden there in part or wholly.
[[nodiscard]] QString shadowedText(const QString& reading, Lux lux, bool shadowed);

} // namespace beamwright
