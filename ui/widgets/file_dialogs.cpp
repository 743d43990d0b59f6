#include "ui/widgets/file_dialogs.h"

#include "core/formats/photometry_formats.h"
#include "ui/widgets/wording.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace beamwright {
namespace {

/// "*.ies" in a filter such as "IES LM-63 (*.ies)" gives "ies".
QString suffixOf(const QString& filter) {
    return filter.section("*.", 1, 1).section(')', 0, 0);
}

} // namespace

QStringList askPhotometryFiles(QWidget* parent, const QString& title) {
    QString patterns;
    for (const PhotometryFormat& format : photometryFormats()) {
        patterns += "*" + toQt(format.extension) + " ";
    }
    QStringList paths = QFileDialog::getOpenFileNames(
        parent, title, lastFolder(), QObject::tr("Photometry (%1*.txt *.dat);;All files (*)").arg(patterns));
    if (!paths.isEmpty()) {
        rememberFolderOf(paths.front());
    }
    return paths;
}

QStringList askPhotometryFolder(QWidget* parent, const QString& title) {
    const QString path = QFileDialog::getExistingDirectory(parent, title, lastFolder());
    if (path.isEmpty()) {
        return {};
    }
    rememberFolderOf(path);
    return {path};
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& filter) {
    QString path =
        QFileDialog::getOpenFileName(parent, title, lastFolder(), filter + QObject::tr(";;All files (*)"));
    if (!path.isEmpty()) {
        rememberFolderOf(path);
    }
    return path;
}

bool mayReplace(QWidget* parent, const QString& title, const QString& path) {
    if (!QFileInfo::exists(path)) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, title,
                    QObject::tr("%1 exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOf(filters.front()));
    dialog.selectFile(QString(suggestedName).replace('/', '-'));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().front();
    rememberFolderOf(path);
    const QString typed = QFileInfo(path).suffix().toLower();
    if (std::ranges::none_of(filters, [&](const QString& filter) { return suffixOf(filter) == typed; })) {
        // As in "lamp v1.2". The dialog has not asked about overwriting the longer name.
        path += "." + dialog.defaultSuffix();
        if (!mayReplace(parent, title, path)) {
            return {};
        }
    }
    return path;
}

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

} // namespace beamwright
