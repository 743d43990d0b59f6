#pragma once

#include "ui/views/view_widget.h"
#include "ui/widgets/panel.h"

class QMenu;

namespace beamwright {

/// A view in its dock, with the commands that change how it is drawn.
class ViewPanel : public Panel {
    Q_OBJECT

public:
    ViewPanel(Workbench& workbench, ViewKind kind, const Result<Renderer>& renderer, QWidget* parent);

    [[nodiscard]] ViewWidget& view() const { return *view_; }

    /// All of its commands, for the View menu and a right click.
    [[nodiscard]] QMenu& menu() const { return *menu_; }

private:
    /// A switch for a flag among the project's view settings.
    QAction* addFlag(const QString& text, const char* icon, const std::function<bool&(ViewSettings&)>& flag);

    template <typename Enum>
    void addSetting(const QStringList& texts, Enum ViewSettings::*setting);

    void addStyleCommands();
    void addPlotCommands();
    void addWallCommands();
    void addSharedCommands();
    void refresh();

    void editStyle(const QString& label, const std::function<void(ViewStyle&)>& change);
    void askScale();
    void askExposure();
    void askCuts();
    void copyImage();
    void exportView();

    Workbench* workbench_;
    ViewKind kind_;
    ViewWidget* view_;
    QMenu* menu_;
    std::vector<std::function<void(ViewSettings&)>> refreshers_;
};

} // namespace beamwright
