#pragma once

#include "render/renderer.h"
#include "ui/document/workbench.h"

#include <QMainWindow>

namespace beamwright {

class Driving;
class ExchangeCommands;
class ProjectCommands;
class Workspace;

/// Places the panels and the menus. The workbench must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Without a renderer, the viewports show the reason.
    MainWindow(Workbench& workbench, const Result<Renderer>& renderer);

    /// Offers work that a crash has left, and then opens the paths.
    void start(const QStringList& paths);

    /// Opens a project, or imports roads and models, or photometry files and folders.
    void openPaths(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void offerStart();
    void addFileMenu();
    void addEditMenu();
    void addLampMenu(QMenu& sequenceMenu);
    void addSequenceMenu(QMenu& menu);
    void addAnalyseMenu(const Result<Renderer>& renderer);
    void addViewMenu(const Result<Renderer>& renderer);
    void showTitle();

    Workbench* workbench_;
    ProjectCommands* projects_;
    ExchangeCommands* exchange_;
    Driving* driving_;
    Workspace* workspace_ = nullptr;
};

} // namespace beamwright
