#include "ui/window/project_commands.h"

#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace beamwright {
namespace {

constexpr const char* recentKey = "recent";

QString projectFilter() {
    return QObject::tr("Beamwright project (*%1)").arg(toQt(projectExtension));
}

void noteRecent(const QString& path) {
    QStringList recent = QSettings().value(recentKey).toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentKey, recent.mid(0, 9));
}

} // namespace

ProjectCommands::ProjectCommands(Workbench& workbench, QWidget& window)
    : QObject(&window), document_(&workbench.document()), window_(&window) {}

void ProjectCommands::addTo(QMenu& menu) {
    addCommand(menu, {tr("&New"), QKeySequence::New}, [this] { start([] { return Project(); }); });
    addCommand(menu, {tr("&Open…"), QKeySequence::Open, "open"}, [this] { askAndOpen(); });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    addCommand(menu, {tr("Open E&xample")}, [this] { start(hd84Example); });
    menu.addSeparator();
    addCommand(menu, {tr("&Save"), QKeySequence::Save, "save"}, [this] { save(); });
    addCommand(menu, {tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { saveAs(); });
}

void ProjectCommands::fillRecent(QMenu& menu) {
    menu.clear();
    const QStringList paths = QSettings().value(recentKey).toStringList();
    for (int i = 0; i < paths.size(); ++i) {
        const QString shown = QDir::toNativeSeparators(paths[i]).replace('&', "&&");
        addCommand(menu, {QString("&%1  %2").arg(QString::number(i + 1), shown)},
                   [this, path = paths[i]] { open(path); });
    }
    menu.addSeparator();
    addCommand(menu, {paths.isEmpty() ? tr("No Recent Projects") : tr("&Clear the List")}, [] {
        QSettings().remove(recentKey);
    })->setEnabled(!paths.isEmpty());
}

void ProjectCommands::start(Project (*make)()) {
    if (mayDiscard()) {
        document_->reset(make(), {});
    }
}

void ProjectCommands::askAndOpen() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open"), lastFolder(), projectFilter());
    if (!path.isEmpty()) {
        rememberFolderOf(path);
        open(path);
    }
}

void ProjectCommands::open(const QString& path) {
    Project project;
    const auto load = [&](const Progress& progress) {
        return loadProject(toPath(path), progress).map([&](Project&& loaded) { project = std::move(loaded); });
    };
    if (mayDiscard() &&
        runWithProgress(window_, tr("Opening the project…"), tr("The project was not opened."), load)) {
        const QString absolute = QFileInfo(path).absoluteFilePath();
        document_->reset(std::move(project), absolute);
        noteRecent(absolute);
    }
}

bool ProjectCommands::mayDiscard() {
    if (!document_->isModified()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        window_, tr("Beamwright"), tr("Save the changes to this project?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectCommands::save() {
    return document_->path().isEmpty() ? saveAs() : saveTo(document_->path());
}

bool ProjectCommands::saveAs() {
    const QString name =
        document_->path().isEmpty() ? toQt(document_->design().name) : QFileInfo(document_->path()).fileName();
    const QString path = askSavePath(window_, tr("Save As"), name, {projectFilter()});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectCommands::saveTo(const QString& path) {
    const auto write = [project = document_->project(), file = toPath(path)](const Progress& progress) {
        return saveProject(project, file, progress);
    };
    if (!runWithProgress(window_, tr("Saving the project…"), tr("The project was not saved."), write)) {
        return false;
    }
    noteRecent(path);
    document_->markSaved(path);
    return true;
}

} // namespace beamwright
