#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFile>

namespace beamwright {

QPalette paletteOf(Theme theme) {
    const auto pick = [&](QRgb dark, QRgb light) { return QColor(theme == Theme::Dark ? dark : light); };
    QPalette palette(pick(0x2A2F37, 0xF7F8FA), pick(0x1D2026, 0xECEEF1));
    const auto set = [&](std::initializer_list<QPalette::ColorRole> roles, const QColor& colour) {
        for (const QPalette::ColorRole role : roles) {
            palette.setColor(role, colour);
        }
    };
    set({QPalette::Base}, pick(0x14161A, 0xFFFFFF));
    set({QPalette::AlternateBase, QPalette::ToolTipBase}, pick(0x242830, 0xF1F3F6));
    set({QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText},
        pick(0xDDE1E7, 0x1C2026));
    set({QPalette::PlaceholderText}, pick(0x939BA7, 0x5C6570));
    set({QPalette::Mid}, pick(0x363C46, 0xC9CED6));
    set({QPalette::Dark}, pick(0x0B0C0F, 0xCFD4DB));
    set({QPalette::Highlight, QPalette::Link}, pick(0x4DB6F0, 0x0B74B8));
    set({QPalette::HighlightedText}, pick(0x0B0C0F, 0xFFFFFF));
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, pick(0x5D6570, 0xA0A7B0));
    }
    return palette;
}

void applyTheme(Theme theme) {
    // A style sheet resolves its colours once, so it has to go before the palette changes.
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QFont font = QApplication::font();
    font.setFamilies({"Inter", "Segoe UI", "DejaVu Sans"});
    font.setPointSizeF(9.0);
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(theme));
    if (QFile sheet(":/window.qss"); sheet.open(QFile::ReadOnly)) {
        qApp->setStyleSheet(QString::fromUtf8(sheet.readAll()));
    }
}

QFont smallFont() {
    QFont font = QApplication::font();
    font.setPixelSize(11);
    return font;
}

} // namespace beamwright
