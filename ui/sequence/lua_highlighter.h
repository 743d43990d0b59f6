#pragma once

#include <QSyntaxHighlighter>

class QWidget;

namespace beamwright {

/// Colours Lua's keywords, numbers, texts and comments, to suit a widget's palette.
class LuaHighlighter : public QSyntaxHighlighter {
public:
    LuaHighlighter(QTextDocument* text, const QWidget& widget) : QSyntaxHighlighter(text), widget_(&widget) {}

protected:
    void highlightBlock(const QString& line) override;

private:
    const QWidget* widget_;
};

} // namespace beamwright
