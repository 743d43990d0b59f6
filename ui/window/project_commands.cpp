#include "ui/window/project_commands.h"

#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "ui/help/manual_window.h"
#include "ui/help/start_page.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"
#include "ui/window/recent_projects.h"
#include "ui/window/recovery_commands.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace beamwright {
namespace {

QString projectFilter() {
    return QObject::tr("Beamwright project (*%1)").arg(toQt(projectExtension));
}

} // namespace

ProjectCommands::ProjectCommands(Workbench& workbench, QWidget& window)
    : QObject(&window), document_(&workbench.document()), autosave_(new Autosave(*document_, this)),
      window_(&window) {
    connect(autosave_, &Autosave::failed, this, [this](const QString& reason) {
        showDone(*window_, tr("Autosave failed, so save soon. %1").arg(reason), std::chrono::seconds(60));
    });
}

void ProjectCommands::addTo(QMenu& menu) {
    addCommand(menu, {tr("&New"), QKeySequence::New}, [this] { start([] { return Project(); }); });
    addCommand(menu, {tr("&Open…"), QKeySequence::Open, "open"}, [this] { askAndOpen(); });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    addCommand(menu, {tr("Open E&xample")}, [this] { start(hd84Example); });
    QMenu* pixels = menu.addMenu(tr("Open &Pixel Example"));
    addCommand(*pixels, {tr("&hd25k, 320 × 80")}, [this] { start(hd25kExample); });
    addCommand(*pixels, {tr("&dmd, 1152 × 1152")}, [this] { start(dmdExample); });
    addCommand(menu, {tr("Recover &Unsaved Work…")}, [this] {
        if (!recover()) {
            showDone(*window_, tr("There is no unsaved work to recover."));
        }
    });
    menu.addSeparator();
    addCommand(menu, {tr("&Save"), QKeySequence::Save, "save"}, [this] { save(); });
    addCommand(menu, {tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] { saveAs(); });
}

void ProjectCommands::offerStart(const std::function<void()>& importLamp) {
    StartColumn recent{tr("Recent projects"), {}, tr("Those that you save will be here.")};
    for (const QString& path : recentProjects()) {
        if (const QFileInfo file(path); file.exists() && recent.choices.size() < 6) {
            recent.choices.push_back(
                {file.fileName(), QDir::toNativeSeparators(file.path()), [this, path] { open(path); }});
        }
    }
    const auto driveThrough = [this](const char* sequence) {
        return [this, sequence] {
            if (mayDiscard()) {
                Project project = hd84Example();
                project.drive = {.sequence = sequence, .control = Control::Scripted};
                document_->reset(std::move(project), {});
                document_->setFocus({.driving = true});
            }
        };
    };
    const StartColumn examples{
        tr("Examples"),
        {{"hd84", tr("A matrix lamp of 95 LEDs"), [this] { start(hd84Example); }},
         {"hd25k", tr("A micro-LED module of 320 × 80 pixels"), [this] { start(hd25kExample); }},
         {"dmd", tr("A mirror array of 1.3 million pixels"), [this] { start(dmdExample); }},
         {tr("A town at night"), tr("hd84 on a wet street"), driveThrough("town")},
         {tr("Fog"), tr("hd84 on a country road"), driveThrough("fog")}}};
    const StartColumn own{tr("Your own"),
                          {{tr("Import a lamp…"), tr("A folder with a file for each LED"), importLamp},
                           {tr("Open a project…"), tr("A .beam file"), [this] { askAndOpen(); }},
                           {tr("The first hour"), tr("A tutorial, from import to report"),
                            [this] { showManual(*window_, "tutorial.md"); }}}};
    showStartPage(*window_, {recent, examples, own});
}

void ProjectCommands::fillRecent(QMenu& menu) {
    menu.clear();
    const QStringList paths = recentProjects();
    for (int i = 0; i < paths.size(); ++i) {
        const QString shown = QDir::toNativeSeparators(paths[i]).replace('&', "&&");
        addCommand(menu, {QString("&%1  %2").arg(QString::number(i + 1), shown)},
                   [this, path = paths[i]] { open(path); });
    }
    menu.addSeparator();
    addCommand(menu, {paths.isEmpty() ? tr("No Recent Projects") : tr("&Clear the List")}, forgetRecentProjects)
        ->setEnabled(!paths.isEmpty());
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
    const QString absolute = QFileInfo(path).absoluteFilePath();
    Origin origin{toPath(absolute)};
    Project project;
    const auto load = [&](const Progress& progress) {
        origin.stamp = stampOf(origin.path);
        return loadProject(toPath(path), progress).map([&](Project&& loaded) { project = std::move(loaded); });
    };
    if (mayDiscard() &&
        runWithProgress(window_, tr("Opening the project…"), tr("The project was not opened."), load)) {
        document_->reset(std::move(project), origin);
        returnToNotedBeam(*document_);
        noteRecent(*document_);
    }
}

bool ProjectCommands::recover() {
    return offerRecovery(*window_, *document_, *autosave_, [this] { return mayDiscard(); });
}

bool ProjectCommands::mayClose() {
    const bool may = mayDiscard();
    if (may) {
        autosave_->forget();
    }
    return may;
}

bool ProjectCommands::mayDiscard() {
    Q_EMIT leaving();
    if (recentProjects().contains(document_->path())) {
        noteRecent(*document_);
    }
    if (!document_->isModified()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        window_, tr("Beamwright"), tr("Save the changes to this project?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectCommands::save() {
    const Origin origin = document_->origin();
    if (origin.path.empty()) {
        return saveAs();
    }
    const FileStamp now = stampOf(origin.path);
    if (now == origin.stamp || now == FileStamp::Missing) {
        return saveTo(document_->path(), now);
    }
    enum Answer : std::uint8_t { KeepBoth, Overwrite };
    const std::size_t answer = askWhich(window_, tr("Changed on Disk"),
                                        tr("%1 has been changed by somebody else since you opened or saved it. "
                                           "Overwriting it loses their changes.")
                                            .arg(QFileInfo(document_->path()).fileName()),
                                        {tr("Save &As…"), tr("&Overwrite"), tr("Cancel")});
    return answer == KeepBoth ? saveAs() : answer == Overwrite && saveTo(document_->path(), now);
}

bool ProjectCommands::saveAs() {
    const QString name =
        document_->path().isEmpty() ? toQt(document_->design().name) : QFileInfo(document_->path()).fileName();
    const QString path = askSavePath(window_, tr("Save As"), name, {projectFilter()});
    return !path.isEmpty() && saveTo(path, stampOf(toPath(path)));
}

bool ProjectCommands::saveTo(const QString& path, FileStamp expected) {
    Origin origin{toPath(path)};
    const auto write = [&, project = document_->project()](const Progress& progress) {
        return saveProject(project, origin.path, progress, expected).map([&](FileStamp stamp) {
            origin.stamp = stamp;
        });
    };
    if (!runWithProgress(window_, tr("Saving the project…"), tr("The project was not saved."), write)) {
        return false;
    }
    document_->markSaved(origin);
    noteRecent(*document_);
    return true;
}

} // namespace beamwright
