#include "ui/matrix/cell_painter.h"

#include "ui/widgets/theme.h"

#include <QPainter>

#include <algorithm>

namespace beamwright {
namespace {

QRectF partRect(const CellLook& look, std::size_t part) {
    const double width = look.rect.width() / static_cast<double>(look.parts.size());
    const auto edge = [&](std::size_t index) {
        return std::round(look.rect.left() + width * static_cast<double>(index));
    };
    return {QPointF(edge(part), look.rect.top()), QPointF(edge(part + 1), look.rect.bottom())};
}

void paintFill(QPainter& painter, const QPalette& palette, const CellLook& look) {
    // The fill is light, not interface, so it has the lamp's warm colour and not the accent. It stays dim
    // enough for the text on it.
    const bool dark = isDark(palette);
    painter.fillRect(look.rect, palette.color(look.hovered ? QPalette::Mid : QPalette::AlternateBase));
    for (std::size_t i = 0; i < look.parts.size(); ++i) {
        const float level = look.parts[i].level;
        if (level > 0.0F) {
            QRectF fill = partRect(look, i);
            fill.setTop(fill.bottom() - std::max(1.0, std::round(fill.height() * level)));
            painter.fillRect(fill,
                             QColor(255, 168, 40, static_cast<int>((dark ? 105.0F : 120.0F) + 40.0F * level)));
        }
    }
}

void paintText(QPainter& painter, const QPalette& palette, const CellLook& look) {
    const QRectF inner = look.rect.adjusted(3, 1, -3, -1);
    const bool lit =
        std::ranges::any_of(look.parts, [](const CellLook::Part& part) { return part.level > 0.0F; });
    QString percent = levelText(look.parts.front().level);
    if (look.parts.front().level != look.parts.back().level) {
        percent += "|" + levelText(look.parts.back().level);
    } else if (inner.width() >= 46.0) {
        percent += "%";
    }
    QFont font = smallFont();
    font.setWeight(QFont::DemiBold);
    const bool roomy = inner.width() >= 44.0 && inner.height() >= 28.0;
    font.setPixelSize(roomy ? 12 : 10);
    if (QFontMetricsF(font).horizontalAdvance(percent) > inner.width()) {
        font.setPixelSize(8);
    }
    const double percentWidth = QFontMetricsF(font).horizontalAdvance(percent);
    if (percentWidth > look.rect.width() || look.rect.height() < 11.0) {
        return;
    }
    painter.setFont(font);
    painter.setPen(palette.color(lit ? QPalette::Text : QPalette::PlaceholderText));
    const Qt::Alignment side = percentWidth > inner.width() ? Qt::AlignHCenter : Qt::AlignRight;
    painter.drawText(inner, static_cast<int>(side | Qt::AlignBottom) | Qt::TextDontClip, percent);

    // Beside the level there must be room for any, or the numbers would come and go along a row.
    const double beside = std::max(percentWidth, QFontMetricsF(font).horizontalAdvance("100")) + 2.0;
    font.setWeight(QFont::Normal);
    font.setPixelSize(roomy ? 10 : 9);
    const QFontMetricsF metrics(font);
    const double room = inner.width() - (inner.height() >= 20.0 ? 0.0 : beside);
    if (metrics.horizontalAdvance(look.number.rightJustified(2, '0')) <= room) {
        QColor quiet = palette.color(QPalette::Text);
        quiet.setAlpha(lit ? 200 : 130);
        painter.setFont(font);
        painter.setPen(quiet);
        const QString title = room < 70.0
                                  ? look.number
                                  : metrics.elidedText(look.number + "  " + look.name, Qt::ElideRight, room);
        painter.drawText(inner, Qt::AlignLeft | Qt::AlignTop, title);
    }
}

} // namespace

QString levelText(float level) {
    const long percent = std::lround(100.0F * level);
    if (percent == 0 && level > 0.0F) {
        return "<1";
    }
    return QString::number(percent == 100 && level < 1.0F ? 99 : percent);
}

void paintCell(QPainter& painter, const QPalette& palette, const CellLook& look) {
    paintFill(painter, palette, look);
    paintText(painter, palette, look);
    QRectF selected;
    for (std::size_t i = 0; i < look.parts.size(); ++i) {
        selected |= look.parts[i].selected ? partRect(look, i) : QRectF();
    }
    if (!selected.isNull()) {
        const double width = look.rect.width() < 12.0 ? 1.0 : 2.0;
        painter.setPen(
            QPen(palette.color(QPalette::Highlight), width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(selected);
    }
}

} // namespace beamwright
