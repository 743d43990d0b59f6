#pragma once

#include "ui/document/workbench.h"

class QMenu;
class QWidget;

namespace beamwright {

class Autosave;

/// New, open, save, recovery and the recent files. Nothing here loses work without asking.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    ProjectCommands(Workbench& workbench, QWidget& window);

    void addTo(QMenu& menu);

    void open(const QString& path);

    /// With the recent projects and the examples. `importLamp` is one more way to begin.
    void offerStart(const std::function<void()>& importLamp);

    /// Offers the work that a crash has left, and returns whether there is any.
    bool recover();

    /// Offers to save unsaved changes. False if the user would rather go on with them.
    [[nodiscard]] bool mayClose();

Q_SIGNALS:
    /// The project may be about to go, so what is still being recorded must come into it now.
    void leaving();

private:
    [[nodiscard]] bool mayDiscard();
    void start(Project (*make)());
    void askAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path, FileStamp expected);
    void fillRecent(QMenu& menu);

    Document* document_;
    Autosave* autosave_;
    QWidget* window_;
};

} // namespace beamwright
