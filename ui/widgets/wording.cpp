#include "ui/widgets/wording.h"

#include "core/analysis/probe.h"
#include "core/base/text.h"

#include <QLocale>
#include <QObject>

#include <algorithm>

namespace beamwright {
namespace {

/// The "C" locale, which is what no choice at all gives, would not group thousands.
QLocale numberLocale() {
    return QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
}

} // namespace

QString fixedText(double value, int decimals) {
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return numberLocale().toString(roundsToZero ? 0.0 : value, 'f', decimals).replace('-', QChar(0x2212));
}

QString measureText(double value) {
    if (value == 0.0) {
        return "0";
    }
    return fixedText(value, std::clamp(2 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 7));
}

QString roundText(double value) {
    const double size = std::abs(value) * (1.0 + 1e-9);
    QLocale locale = numberLocale();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const auto text = [&](double number) {
        return locale.toString(number, 'g', 6).replace('-', QChar(0x2212));
    };
    if (size >= 1e6) {
        return text(value / 1e6) + 'M';
    }
    return size >= 1e3 ? text(value / 1e3) + 'k' : text(value + 0.0);
}

QString sidedText(double value, const QString& number, const char* negative, const char* positive) {
    const bool zero = std::ranges::none_of(number, [](QChar c) { return c.digitValue() > 0; });
    return zero ? number : number + QChar(0x2009) + (value < 0.0 ? negative : positive);
}

QString placeText(const Spot& spot) {
    if (const auto* sensor = std::get_if<Sensor>(&spot)) {
        const glm::dvec3& at = sensor->position;
        // To the millimetre, without zeros at the end.
        const auto metres = [](double value) {
            int decimals = 3;
            for (auto millimetres = std::llround(value * 1000.0); decimals > 0 && millimetres % 10 == 0;
                 millimetres /= 10) {
                --decimals;
            }
            return fixedText(value, decimals);
        };
        return QString("x %1  y %2  z %3 m").arg(metres(at.x), metres(at.y), metres(at.z));
    }
    const auto [h, v] = std::get<Direction>(spot);
    return QString("H %1  V %2")
        .arg(sidedText(h.value, fixedText(std::abs(h.value), 2), "L", "R"),
             sidedText(v.value, fixedText(std::abs(v.value), 2), "D", "U"));
}

QString readingText(const Spot& spot, double value) {
    return measureText(value) + (std::holds_alternative<Direction>(spot) ? " cd" : " lx");
}

QString valueText(const Lighting& lighting, const Spot& spot) {
    const QString reading = readingText(spot, measure(lighting, spot));
    if (const auto* sensor = std::get_if<Sensor>(&spot)) {
        return reading + ' ' +
               (sensor->normal == facingNormal ? QObject::tr("facing") : QObject::tr("surface"));
    }
    return covers(lighting.overAngles, std::get<Direction>(spot)) ? reading : QObject::tr("not covered");
}

QString readoutText(const Lighting& lighting, const Spot& spot) {
    return placeText(spot) + "    " + valueText(lighting, spot);
}

QString lampsOverAnglesText(LampChoice lamps) {
    if (lamps == LampChoice::Both) {
        return QObject::tr("Both lamps, as aimed");
    }
    return lamps == LampChoice::Left ? QObject::tr("Left lamp, without its aim")
                                     : QObject::tr("Right lamp, without its aim");
}

QStringList toQt(const std::vector<std::string>& texts) {
    QStringList list;
    for (const std::string& text : texts) {
        list << toQt(text);
    }
    return list;
}

std::optional<double> typedNumber(const QString& text) {
    return parseNumber(text.trimmed().replace(',', '.').replace(QChar(0x2212), '-').toStdString());
}

} // namespace beamwright
