#include "ui/help/manual_window.h"

#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace beamwright {
namespace {

/// It has README.md and docs/, beside a program that was built in place or under the prefix of an installed
/// one.
QDir manualFolder() {
    const QDir own(QCoreApplication::applicationDirPath());
    return own.filePath(own.exists("manual") ? "manual" : "../share/beamwright/manual");
}

QString textOfPage(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// As Markdown links name a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped("[^\\w -]");
    return heading.toLower().remove(dropped).replace(' ', '-');
}

/// Markdown as Qt reads it, with room to breathe and with pictures that fit.
class PageView : public QTextBrowser {
public:
    PageView() { connect(this, &QTextBrowser::sourceChanged, this, &PageView::layOut); }

private:
    void layOut(const QUrl& name) {
        page_ = name;
        QTextCursor edit(document());
        edit.beginEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            tidy(block);
        }
        edit.endEditBlock();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == name.fragment()) {
                setTextCursor(QTextCursor(block));
                verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect().top());
            }
        }
    }

    void tidy(const QTextBlock& block) {
        QTextCursor cursor(block);
        QTextTable* table = cursor.currentTable();
        QTextBlockFormat format = block.blockFormat();
        if (table) {
            QTextTableFormat ruled = table->format();
            ruled.setCellPadding(5.0);
            ruled.setBorderCollapse(true);
            ruled.setBorderBrush(palette().mid());
            ruled.setBottomMargin(10.0);
            table->setFormat(ruled);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette().alternateBase());
            format.setNonBreakableLines(false);
        } else {
            format.setTopMargin(format.headingLevel() > 0 ? 20.0 : 6.0);
            format.setBottomMargin(8.0);
        }
        cursor.setBlockFormat(format);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            cursor.setPosition(block.position() + range.start);
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor, range.length);
            if (range.format.isImageFormat() && !range.format.toImageFormat().name().startsWith("fitted:")) {
                fitPicture(cursor, range.format.toImageFormat(),
                           (viewport()->width() - 50) / (table ? table->columns() : 1) - 12);
            }
        }
    }

    void fitPicture(QTextCursor& cursor, QTextImageFormat format, int room) {
        const QImage whole(page_.resolved(format.name()).toLocalFile());
        const int shown = std::min(room, whole.width());
        format.setName("fitted:" + format.name());
        format.setWidth(shown);
        document()->addResource(
            QTextDocument::ImageResource, format.name(),
            whole.scaledToWidth(qRound(shown * devicePixelRatio()), Qt::SmoothTransformation));
        cursor.setCharFormat(format);
    }

    QUrl page_;
};

class Manual : public QDialog {
public:
    explicit Manual(QWidget& window)
        : QDialog(&window), search_(new QLineEdit), pages_(new QListWidget), view_(new PageView) {
        setObjectName("manual");
        setWindowTitle(tr("Beamwright Manual"));
        resize(QSize(1180, 860).boundedTo(screen()->availableSize() * 0.92));
        auto* side = new QVBoxLayout;
        side->addWidget(search_);
        side->addWidget(pages_);
        auto* row = new QHBoxLayout(this);
        row->addLayout(side);
        row->addWidget(view_, 1);
        search_->setPlaceholderText(tr("Search"));
        search_->setFixedWidth(270);
        pages_->setFixedWidth(270);
        pages_->setAccessibleName(tr("Pages"));
        pages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        view_->document()->setDocumentMargin(16.0);
        listPages();
        connect(pages_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
            view_->setSource(item->data(Qt::UserRole).toUrl());
            showMatch(true);
        });
        connect(view_, &QTextBrowser::sourceChanged, this, &Manual::markPage);
        connect(search_, &QLineEdit::textChanged, this, &Manual::keepMatches);
        connect(search_, &QLineEdit::returnPressed, this, [this] { showMatch(false); });
        new QShortcut(
            Qt::Key_Up, search_, [this] { stepPage(-1); }, Qt::WidgetShortcut);
        new QShortcut(
            Qt::Key_Down, search_, [this] { stepPage(1); }, Qt::WidgetShortcut);
        new QShortcut(QKeySequence::Back, this, view_, &QTextBrowser::backward);
        new QShortcut(QKeySequence::Find, this, search_, qOverload<>(&QWidget::setFocus));
    }

    void turnTo(const QString& page) {
        view_->setSource(QUrl::fromLocalFile(manualFolder().absoluteFilePath(page)));
    }

private:
    void listPages() {
        const auto add = [&](const QString& title, const QString& page) {
            (new QListWidgetItem(title, pages_))
                ->setData(Qt::UserRole, QUrl::fromLocalFile(manualFolder().absoluteFilePath(page)));
        };
        add(tr("Overview"), "README.md");
        const QRegularExpression row(R"(^\| \[(.+?)\]\((docs/.+?)\))", QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& match :
             row.globalMatch(textOfPage(manualFolder().filePath("README.md")))) {
            add(match.captured(1), match.captured(2));
        }
    }

    void markPage(const QUrl& shown) {
        const QSignalBlocker quiet(pages_);
        for (int row = 0; row < pages_->count(); ++row) {
            if (pages_->item(row)->data(Qt::UserRole).toUrl().fileName() == shown.fileName()) {
                pages_->setCurrentRow(row);
            }
        }
    }

    void keepMatches(const QString& words) {
        for (int row = pages_->count() - 1; row >= 0; --row) {
            QListWidgetItem* item = pages_->item(row);
            item->setHidden(!textOfPage(item->data(Qt::UserRole).toUrl().toLocalFile())
                                 .contains(words, Qt::CaseInsensitive));
        }
        for (int row = 0;
             row < pages_->count() && (pages_->currentItem() == nullptr || pages_->currentItem()->isHidden());
             ++row) {
            if (!pages_->item(row)->isHidden()) {
                pages_->setCurrentRow(row);
            }
        }
        showMatch(true);
    }

    /// Among those that match.
    void stepPage(int by) {
        for (int row = pages_->currentRow() + by; row >= 0 && row < pages_->count(); row += by) {
            if (!pages_->item(row)->isHidden()) {
                pages_->setCurrentRow(row);
                return;
            }
        }
    }

    /// The page's first, or the next after the one that is shown.
    void showMatch(bool first) {
        if (search_->text().isEmpty()) {
            return;
        }
        if (first || !view_->find(search_->text())) {
            view_->moveCursor(QTextCursor::Start);
            view_->find(search_->text());
        }
        QScrollBar& scroll = *view_->verticalScrollBar();
        scroll.setValue(scroll.value() + view_->cursorRect().top() - view_->height() / 3);
    }

    QLineEdit* search_;
    QListWidget* pages_;
    PageView* view_;
};

} // namespace

void showManual(QWidget& window, const QString& page) {
    if (!manualFolder().exists("README.md")) {
        showError(&window, QObject::tr("The manual is not installed."),
                  {QDir::cleanPath(manualFolder().path()).toStdString(), 0, "there is no such folder."});
        return;
    }
    auto* manual = dynamic_cast<Manual*>(window.findChild<QDialog*>("manual"));
    manual = manual ? manual : new Manual(window);
    manual->show();
    manual->activateWindow();
    manual->turnTo(page.isEmpty() ? "README.md" : "docs/" + page);
}

} // namespace beamwright
