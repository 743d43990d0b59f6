#pragma once

#include <QStringList>

class QWidget;

namespace beamwright {

/// Files, or one folder, of photometry. Empty if cancelled.
[[nodiscard]] QStringList askPhotometryFiles(QWidget* parent, const QString& title);
[[nodiscard]] QStringList askPhotometryFolder(QWidget* parent, const QString& title);

/// Asks for a file to read. Empty if cancelled.
[[nodiscard]] QString askOpenPath(QWidget* parent, const QString& title, const QString& filter);

/// Asks only if the file exists.
[[nodiscard]] bool mayReplace(QWidget* parent, const QString& title, const QString& path);

/// Asks for a file to write. A name without one of the extensions that the filters list gets the chosen
/// filter's. Empty if cancelled.
[[nodiscard]] QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                                  const QStringList& filters);

/// Where file dialogs start.
[[nodiscard]] QString lastFolder();
void rememberFolderOf(const QString& path);

} // namespace beamwright
