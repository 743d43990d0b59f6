#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"

#include <QString>

class QWidget;

namespace beamwright {

/// Runs `work` on another thread. Unless it is over at once, a dialog shows its progress and offers to cancel.
/// Returns whether it succeeded. A failure that the user did not ask for is shown under `failureHeadline`.
bool runWithProgress(QWidget* parent, const QString& label, const QString& failureHeadline,
                     const std::function<Status(const Progress&)>& work);

} // namespace beamwright
