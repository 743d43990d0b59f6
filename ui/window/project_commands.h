#pragma once

#include "ui/document/workbench.h"

class QMenu;
class QWidget;

namespace beamwright {

/// New, open, save and the recent files. Nothing here loses work without asking.
class ProjectCommands : public QObject {
    Q_OBJECT

public:
    ProjectCommands(Workbench& workbench, QWidget& window);

    void addTo(QMenu& menu);

    void open(const QString& path);

    /// Offers to save unsaved changes. False if the user would rather go on with them.
    [[nodiscard]] bool mayDiscard();

private:
    void start(Project (*make)());
    void askAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void fillRecent(QMenu& menu);

    Document* document_;
    QWidget* window_;
};

} // namespace beamwright
