#pragma once

#include "ui/document/workbench.h"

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

    /// Empty if cancelled.
    [[nodiscard]] QStringList askFiles();
    /// Reads with progress, reports what there is to report, and hands the module to `add` if all went well.
    void readModule(const QStringList& paths, bool mirror, const std::function<void(const Module&)>& add);

private:
    /// Into the chosen lamps of the focused design.
    void importInto(const QStringList& paths, bool mirror);
    [[nodiscard]] QStringList askFolder();
    void importLevels();
    void exportLevels();
    void exportBeam();

    Workbench* workbench_;
    QWidget* window_;
};

} // namespace beamwright
