#include "ui/help/command_palette.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QTreeWidget>

namespace beamwright {
namespace {

struct MenuEntry {
    QString name;
    QString place; ///< The menus that lead to it.
    QPointer<QAction> action;
};

QString withoutMnemonic(QString text) {
    return text.replace("&&", "\n").remove('&').replace('\n', '&');
}

std::vector<MenuEntry> entriesOf(const QMenuBar& bar) {
    std::vector<MenuEntry> entries;
    std::vector<std::pair<QString, QList<QAction*>>> menus{{{}, bar.actions()}};
    for (std::size_t i = 0; i < menus.size(); ++i) {
        const auto [place, actions] = menus[i];
        for (QAction* action : actions) {
            // Undo and Redo are named after the last edit, and would be found in place of its command.
            const bool isHistory = action->shortcut()[0].key() == Qt::Key_Z;
            const QString name = withoutMnemonic(action->text()).section(' ', 0, isHistory ? 0 : -1);
            if (QMenu* menu = action->menu()) {
                Q_EMIT menu->aboutToShow(); // Some fill or enable themselves only then.
                menus.emplace_back(place.isEmpty() ? name : place + " › " + name, menu->actions());
            } else if (!action->isSeparator() && action->isVisible()) {
                entries.push_back({name, place, action});
            }
        }
    }
    return entries;
}

class Palette : public QDialog {
public:
    explicit Palette(QMenuBar& bar)
        : QDialog(bar.window()), entries_(entriesOf(bar)), search_(new QLineEdit), list_(new QTreeWidget) {
        setWindowTitle(tr("Find a Command"));
        resize(680, 420);
        auto* column = new QVBoxLayout(this);
        column->addWidget(search_);
        column->addWidget(list_);
        search_->setPlaceholderText(tr("Type a few words, such as “export list”"));
        search_->setAccessibleName(windowTitle());
        search_->installEventFilter(this);
        list_->setColumnCount(3);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->setFocusPolicy(Qt::NoFocus);
        list_->header()->setStretchLastSection(false);
        list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        connect(search_, &QLineEdit::textChanged, this, &Palette::showMatches);
        connect(search_, &QLineEdit::returnPressed, this, &Palette::choose);
        connect(list_, &QTreeWidget::itemClicked, this, &Palette::choose);
        showMatches();
    }

    QPointer<QAction> chosen;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        const bool moves =
            key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
        return moves && QCoreApplication::sendEvent(list_, event);
    }

private:
    void showMatches() {
        const QStringList words = search_->text().split(' ', Qt::SkipEmptyParts);
        const auto countIn = [&](const QString& text) {
            return std::ranges::count_if(
                words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        };
        shown_.clear();
        std::ranges::copy_if(entries_, std::back_inserter(shown_), [&](const MenuEntry& entry) {
            return entry.action && countIn(entry.place + ' ' + entry.name) == words.size();
        });
        // First those that can be run, that have the words in their own name, and nothing else in it.
        std::ranges::stable_sort(shown_, {}, [&](const MenuEntry& entry) {
            return std::tuple(!entry.action->isEnabled(), -countIn(entry.name),
                              entry.name.compare(words.join(' '), Qt::CaseInsensitive) != 0);
        });
        list_->clear();
        for (const MenuEntry& entry : shown_) {
            auto* item =
                new QTreeWidgetItem(list_, {entry.name + (entry.action->isChecked() ? "  ✓" : ""), entry.place,
                                            entry.action->shortcut().toString(QKeySequence::NativeText)});
            item->setDisabled(!entry.action->isEnabled());
            item->setForeground(1, palette().placeholderText());
        }
        list_->setCurrentItem(list_->topLevelItem(0));
    }

    void choose() {
        if (const QTreeWidgetItem* item = list_->currentItem(); item != nullptr && !item->isDisabled()) {
            chosen = shown_.at(list_->currentIndex().row()).action;
            accept();
        }
    }

    std::vector<MenuEntry> entries_;
    std::vector<MenuEntry> shown_;
    QLineEdit* search_;
    QTreeWidget* list_;
};

} // namespace

void showCommandPalette(QMenuBar& menus) {
    Palette palette(menus);
    if (palette.exec() == QDialog::Accepted && palette.chosen) {
        palette.chosen->trigger();
    }
}

} // namespace beamwright
