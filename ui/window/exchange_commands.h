#pragma once

#include "ui/document/workbench.h"

class QAction;
class QMenu;
class QWidget;

namespace beamwright {

/// Photometry and levels in and out.
class ExchangeCommands : public QObject {
    Q_OBJECT

public:
    ExchangeCommands(Workbench& workbench, QWidget& window);

    void addTo(QMenu& fileMenu);
    void addModuleCommandsTo(QMenu& lampMenu);

    /// Files or folders become a new design, in one undo step or not at all.
    void importDesign(const QStringList& paths);

private:
    /// Into the chosen lamps of the focused design.
    void importInto(const QStringList& paths);
    /// A new revision of the optics of those lamps.
    void reimport(const QStringList& paths);
    void importLevels();
    void exportLevels();
    void exportBeam();

    Workbench* workbench_;
    QWidget* window_;
    QList<QAction*> reimports_;
};

} // namespace beamwright
