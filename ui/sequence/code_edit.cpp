#include "ui/sequence/code_edit.h"

#include "ui/sequence/lua_highlighter.h"
#include "ui/views/traffic_picture.h"

#include <QPainter>
#include <QTextBlock>

namespace beamwright {
namespace {

constexpr int numbersWidth = 36;

} // namespace

CodeEdit::CodeEdit() : numbers_(new QWidget(this)), highlighter_(new LuaHighlighter(document(), *this)) {
    setObjectName("code");
    setFrameShape(NoFrame);
    setLineWrapMode(NoWrap);
    setUndoRedoEnabled(false);
    setViewportMargins(numbersWidth, 0, 0, 0);
    numbers_->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, numbers_, qOverload<>(&QWidget::update));
}

void CodeEdit::showText(const QString& text) {
    if (text != toPlainText()) {
        const int position = textCursor().position();
        setPlainText(text);
        QTextCursor cursor = textCursor();
        cursor.setPosition(std::min(position, document()->characterCount() - 1));
        setTextCursor(cursor);
    }
}

void CodeEdit::markLine(std::size_t line) {
    markedLine_ = std::min(static_cast<int>(line), blockCount());
    QList<QTextEdit::ExtraSelection> marks;
    if (markedLine_ > 0) {
        QColor colour = overLimitColour;
        colour.setAlpha(60);
        QTextEdit::ExtraSelection& mark = marks.emplace_back();
        mark.cursor = QTextCursor(document()->findBlockByNumber(markedLine_ - 1));
        mark.format.setBackground(colour);
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    setExtraSelections(marks);
    numbers_->update();
}

bool CodeEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return false;
        }
    } else if (event->type() == QEvent::Resize) {
        numbers_->setGeometry(0, 0, numbersWidth, height());
    } else if (event->type() == QEvent::PaletteChange) {
        highlighter_->rehighlight();
    }
    return QPlainTextEdit::event(event);
}

bool CodeEdit::eventFilter(QObject* watched, QEvent* event) {
    if (watched == numbers_ && event->type() == QEvent::Paint) {
        paintNumbers();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEdit::paintNumbers() {
    QPainter painter(numbers_);
    painter.fillRect(numbers_->rect(), palette().window());
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > height()) {
            break;
        }
        painter.setPen(block.blockNumber() + 1 == markedLine_ ? overLimitColour
                                                              : palette().color(QPalette::PlaceholderText));
        painter.drawText(QRectF(0, line.top(), numbersWidth - 6, line.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Tab && !isReadOnly()) {
        insertPlainText("  ");
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !isReadOnly()) {
        const QString before = textCursor().block().text().left(textCursor().positionInBlock());
        const auto indent =
            std::ranges::find_if_not(before, [](QChar c) { return c.isSpace(); }) - before.begin();
        insertPlainText("\n" + before.left(indent));
        ensureCursorVisible();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace beamwright
