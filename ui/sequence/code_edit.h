#pragma once

#include <QPlainTextEdit>

namespace beamwright {

class LuaHighlighter;

/// A text field for Lua, with line numbers and one line marked as wrong. Undo is the document's.
class CodeEdit : public QPlainTextEdit {
public:
    CodeEdit();

    /// Keeps the cursor near where it was.
    void showText(const QString& text);

    /// From 1; 0 for none.
    void markLine(std::size_t line);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintNumbers();

    QWidget* numbers_;
    LuaHighlighter* highlighter_;
    int markedLine_ = 0;
};

} // namespace beamwright
