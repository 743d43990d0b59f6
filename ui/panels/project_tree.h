#pragma once

#include "ui/document/workbench.h"
#include "ui/widgets/hinted_tree.h"

class QMenu;

namespace beamwright {

/// The designs with their lamps, modules and functions, and the sequences. Choosing one brings it into focus.
class ProjectTree : public HintedTree {
    Q_OBJECT

public:
    /// What a right click offers on each kind of row.
    struct Menus {
        QMenu* design = nullptr;
        QMenu* lamp = nullptr;
        QMenu* function = nullptr;
        QMenu* sequence = nullptr;
    };

    ProjectTree(Workbench& workbench, const Menus& menus);

    [[nodiscard]] QSize sizeHint() const override { return {215, 420}; }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Kind : std::uint8_t { Design, Lamp, Module, Function, Sequence };

    struct Row {
        Kind kind = Kind::Design;
        QString text;
        std::size_t design = 0;
        std::size_t index = 0; ///< Of the module, function or sequence.
        LampChoice lamp = LampChoice::Both;

        bool operator==(const Row&) const = default;
    };

    [[nodiscard]] static std::vector<Row> rowsOf(const Project& project);
    [[nodiscard]] const Row* rowOf(const QTreeWidgetItem* item) const;
    [[nodiscard]] static bool isFocused(const Row& row, const Focus& focus);
    void refresh();
    void rebuild();
    void choose(const QTreeWidgetItem* item);

    Workbench* workbench_;
    Menus menus_;
    std::vector<Row> rows_;
    std::vector<QTreeWidgetItem*> items_; ///< One per row.
    std::optional<Focus> marked_;
    bool choosing_ = false; ///< The user's own choice of row must stay the current one.
};

} // namespace beamwright
