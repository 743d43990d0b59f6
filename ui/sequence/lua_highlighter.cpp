#include "ui/sequence/lua_highlighter.h"

#include "ui/widgets/theme.h"

#include <QRegularExpression>
#include <QWidget>

#include <map>

namespace beamwright {
namespace {

using TokenColours = std::map<QString, QColor>;

/// By the names of the groups in the pattern of tokens.
TokenColours tokenColours(const QPalette& palette) {
    const bool dark = isDark(palette);
    return {{"comment", palette.color(QPalette::PlaceholderText)},
            {"text", dark ? QColor(0x8FD18A) : QColor(0x2B7A30)},
            {"number", dark ? QColor(0xE5B567) : QColor(0xA15C00)},
            {"keyword", palette.color(QPalette::Highlight)}};
}

} // namespace

void LuaHighlighter::highlightBlock(const QString& line) {
    static const QRegularExpression token(
        R"((?<long>(--)?\[(?<level>=*)\[)|(?<comment>--.*)|(?<text>"(\\.|[^"\\])*"?|'(\\.|[^'\\])*'?)|)"
        R"((?<number>\b\d[\w.]*)|(?<keyword>\b(and|break|do|else|elseif|end|false|for|function|goto|if|in|)"
        R"(local|nil|not|or|repeat|return|then|true|until|while)\b))");
    const TokenColours colours = tokenColours(widget_->palette());

    // Within a long bracket, the state is twice its number of "=", plus 1 for a comment.
    int state = previousBlockState();
    for (int at = 0; at < line.size();) {
        if (state >= 0) {
            const QString closing = "]" + QString(state / 2, '=') + "]";
            const auto found = static_cast<int>(line.indexOf(closing, at));
            const auto end = static_cast<int>(found < 0 ? line.size() : found + closing.size());
            setFormat(at, end - at, colours.at(state % 2 == 1 ? "comment" : "text"));
            state = found < 0 ? state : -1;
            at = end;
            continue;
        }
        const QRegularExpressionMatch match = token.match(line, at);
        if (!match.hasMatch()) {
            break;
        }
        if (match.capturedStart("long") >= 0) {
            state = 2 * static_cast<int>(match.capturedLength("level")) +
                    (match.captured().startsWith('-') ? 1 : 0);
            at = static_cast<int>(match.capturedStart());
            continue;
        }
        for (const auto& [name, colour] : colours) {
            if (match.capturedStart(name) >= 0) {
                setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                          colour);
            }
        }
        at = static_cast<int>(match.capturedEnd());
    }
    setCurrentBlockState(state);
}

} // namespace beamwright
