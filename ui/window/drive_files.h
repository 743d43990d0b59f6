#pragma once

#include "render/renderer.h"
#include "ui/drive/driving.h"

class QWidget;

// What the Drive workspace reads and writes.
namespace beamwright {

[[nodiscard]] bool isRoadOrModel(const QString& path);

/// Each is one undo step, and shows in the Drive workspace.
void importRoadsAndModels(Driving& driving, const QStringList& paths, QWidget& window);

/// Asks for its size, its length and its file.
void exportDriveVideo(Driving& driving, const Result<Renderer>& renderer, QWidget& window);

/// Where something new is put, so that it is seen.
[[nodiscard]] double placeAheadOf(Driving& driving);

} // namespace beamwright
