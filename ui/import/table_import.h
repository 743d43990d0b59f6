#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"

#include <QString>

class QWidget;

namespace beamwright {

struct TableKind {
    QString title; ///< Of its dialogs.
    QString name;  ///< For the file dialog's filter.
    bool hasLevels = false;
};

/// Asks for a table and has `read` take it in, on another thread. If there is an error or a warning, a dialog
/// shows it with the fields that settle it, and reads again as they change.
///
/// Returns the file's name without its extension if the last reading is to be used, and otherwise nothing.
[[nodiscard]] std::optional<std::string>
askAndReadTable(QWidget& window, const TableKind& kind,
                const std::function<Status(const TextFile& file, const Warn& warn)>& read);

} // namespace beamwright
