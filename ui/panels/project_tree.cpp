#include "ui/panels/project_tree.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/wording.h"

#include <QContextMenuEvent>
#include <QMenu>

#include <algorithm>

namespace beamwright {

ProjectTree::ProjectTree(Workbench& workbench, const Menus& menus)
    : HintedTree(tr("No designs yet.\nChoose File > Import Folder, or File > Open Example.")),
      workbench_(&workbench), menus_(menus) {
    setAccessibleName(tr("Project"));
    setIndentation(14);
    connect(this, &QTreeWidget::currentItemChanged, this, &ProjectTree::choose);
    connect(this, &QTreeWidget::itemClicked, this, &ProjectTree::choose);
    connect(&workbench.document(), &Document::changed, this, &ProjectTree::refresh);
}

std::vector<ProjectTree::Row> ProjectTree::rowsOf(const Project& project) {
    std::vector<Row> rows;
    for (std::size_t d = 0; d < project.designs.size(); ++d) {
        const Design& design = project.designs[d];
        rows.push_back(
            {Kind::Design, toQt(design.name) + (isSynthetic(design) ? tr(" (synthetic)") : QString()), d});
        for (const LampChoice choice : {LampChoice::Left, LampChoice::Right}) {
            const Lamp& lamp = design.lamps[sidesOf(choice).front()];
            rows.push_back(
                {Kind::Lamp, choice == LampChoice::Left ? tr("Left lamp") : tr("Right lamp"), d, 0, choice});
            for (std::size_t m = 0; m < lamp.modules.size(); ++m) {
                const QString text = QString("%1 (%2)").arg(toQt(lamp.modules[m].name),
                                                            QString::number(sourceCount(lamp.modules[m])));
                rows.push_back({Kind::Module, text, d, m, choice});
            }
        }
        for (std::size_t f = 0; f < design.functions.size(); ++f) {
            rows.push_back({Kind::Function, toQt(design.functions[f].name), d, f});
        }
    }
    for (std::size_t s = 0; s < project.sequences.size(); ++s) {
        rows.push_back({Kind::Sequence, toQt(project.sequences[s].name), 0, s});
    }
    return rows;
}

void ProjectTree::rebuild() {
    clear();
    items_.clear();
    const std::array icons{iconOf("design"), iconOf("lamp"), iconOf("module"), iconOf("function"),
                           iconOf("sequence")};
    QTreeWidgetItem* design = nullptr;
    QTreeWidgetItem* lamp = nullptr;
    for (const Row& row : rows_) {
        QTreeWidgetItem* parent = row.kind == Kind::Module ? lamp : design;
        auto* item = new QTreeWidgetItem(
            row.kind == Kind::Design || row.kind == Kind::Sequence ? invisibleRootItem() : parent, {row.text});
        item->setIcon(0, icons.at(static_cast<std::size_t>(row.kind)));
        design = row.kind == Kind::Design ? item : design;
        lamp = row.kind == Kind::Lamp ? item : lamp;
        items_.push_back(item);
    }
}

bool ProjectTree::isFocused(const Row& row, const Focus& focus) {
    if (row.kind == Kind::Sequence) {
        return focus.sequencing && row.index == focus.sequence;
    }
    return row.design == focus.design &&
           (row.kind == Kind::Design ||
            (row.kind == Kind::Function && row.index == focus.function && !focus.sequencing) ||
            (row.kind == Kind::Lamp && row.lamp == focus.lamps));
}

void ProjectTree::refresh() {
    const QSignalBlocker quiet(this);
    const Focus focus = workbench_->document().focus();
    if (std::vector<Row> rows = rowsOf(workbench_->document().project()); rows != rows_) {
        rows_ = std::move(rows);
        marked_.reset();
        rebuild();
    }
    if (std::exchange(marked_, focus) == focus) {
        return;
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Row& row = rows_[i];
        const bool focused = isFocused(row, focus);
        QFont weight = font();
        weight.setWeight(focused ? QFont::DemiBold : QFont::Normal);
        items_[i]->setFont(0, weight);
        if (focused && row.kind == Kind::Design) {
            items_[i]->setExpanded(true);
        }
        if (focused && row.kind != Kind::Lamp && !choosing_) {
            setCurrentItem(items_[i]);
        }
    }
}

const ProjectTree::Row* ProjectTree::rowOf(const QTreeWidgetItem* item) const {
    const auto found = std::ranges::find(items_, item);
    return found == items_.end() ? nullptr : &rows_[static_cast<std::size_t>(found - items_.begin())];
}

void ProjectTree::choose(const QTreeWidgetItem* item) {
    const Row* row = rowOf(item);
    if (!row) {
        return;
    }
    choosing_ = true;
    Document& document = workbench_->document();
    if (row->kind != Kind::Sequence) {
        document.focusDesign(row->design);
    }
    Focus focus = document.focus();
    if (row->kind == Kind::Function) {
        focus.function = row->index;
        focus.sequencing = false;
    } else if (row->kind == Kind::Sequence) {
        focus.sequence = row->index;
        focus.sequencing = true;
    } else {
        focus.lamps = row->lamp;
    }
    document.setFocus(focus);
    if (row->kind == Kind::Module) {
        workbench_->attention().setModule(row->index);
    }
    choosing_ = false;
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
    const Row* row = rowOf(currentItem());
    const std::array menus{menus_.design, menus_.lamp, menus_.lamp, menus_.function, menus_.sequence};
    menus.at(row ? static_cast<std::size_t>(row->kind) : 0)->popup(event->globalPos());
}

} // namespace beamwright
