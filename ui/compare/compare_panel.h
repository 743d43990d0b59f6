#pragma once

#include "ui/compare/compare_widget.h"
#include "ui/widgets/panel.h"

class QLabel;
class QMenu;

namespace beamwright {

class ChoiceBox;

/// The comparison in its dock, with the choice of view and mode. It adds its commands to `menu`.
class ComparePanel : public Panel {
    Q_OBJECT

public:
    ComparePanel(Workbench& workbench, ComparedBeams& beams, const Result<Renderer>& renderer, QMenu& menu,
                 QWidget* parent);

private:
    /// A box in the title bar and a submenu that both edit one choice of the comparison.
    template <typename Enum>
    void addSetting(QMenu& menu, const char* name, const QString& title, const QStringList& texts,
                    Enum Comparison::*setting);
    void addStyleFlag(QMenu& menu, const QString& text, const char* icon, bool ViewStyle::*flag);
    void addPictureCommands(QMenu& menu);
    void refresh();

    Document* document_;
    CompareWidget* view_;
    QLabel* hint_;
    ChoiceBox* other_;
    std::vector<std::function<void(const Project&)>> refreshers_;
};

} // namespace beamwright
