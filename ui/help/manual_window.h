#pragma once

#include <QString>

class QWidget;

namespace beamwright {

/// Opens a page of the manual, such as "tutorial.md", in a window beside the main one. Without a page, it opens
/// the contents.
void showManual(QWidget& window, const QString& page = {});

} // namespace beamwright
