#pragma once

#include "ui/document/workbench.h"
#include "ui/widgets/hinted_tree.h"

class QMenu;

namespace beamwright {

/// The pinned probes and what they read now.
class ProbeList : public HintedTree {
    Q_OBJECT

public:
    /// Adds its commands to `menu`, which is also its context menu.
    ProbeList(Workbench& workbench, QMenu& menu);

    [[nodiscard]] QSize sizeHint() const override { return {215, 260}; }

private:
    void refresh();
    void enableCommands();
    [[nodiscard]] std::optional<std::size_t> current() const;
    [[nodiscard]] std::optional<Spot> askPlace(const QString& title, const Spot& spot);
    void add(const Spot& suggestion);
    void relocate();
    void rename();
    void remove();

    Workbench* workbench_;
    QList<QAction*> needProbe_;
};

} // namespace beamwright
