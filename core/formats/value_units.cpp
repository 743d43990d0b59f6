#include "core/formats/value_units.h"

#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

constexpr std::array<Unit, 6> intensityUnits{
    {{"cd"}, {"candela"}, {"candelas"}, {"kcd", 1e3}, {"mcd", 1.0, 1e3}, {"lm/sr"}}};
constexpr std::array<Unit, 4> illuminanceUnits{{{"lx"}, {"lux"}, {"klx", 1e3}, {"illuminance"}}};
/// These become cd only with a scale from the user.
constexpr std::array<Unit, 9> otherUnits{
    {{"cd/klm"}, {"cd/1000lm"}, {"cd/1000"}, {"cd/m2"}, {"cd/m²"}, {"cd/m^2"}, {"w/sr"}, {"mw/sr"}, {"%"}}};

bool isUnitOfValues(std::string_view word) {
    return findUnit(intensityUnits, word) || findUnit(illuminanceUnits, word) || findUnit(otherUnits, word);
}

/// In lower case. "I/cd" gives "i" and "cd", and "25m" "25" and "m".
std::vector<std::string> wordsOf(std::string_view text) {
    std::vector<std::string> words;
    const std::string lower = lowerCase(text);
    for (std::string_view rest = lower; !rest.empty();) {
        const bool number = rest.front() >= '0' && rest.front() <= '9';
        std::string_view word = rest.substr(0, number ? rest.find_first_not_of("0123456789.,")
                                                      : rest.find_first_of(" \t,;:.()[]@=_\\\""));
        word = isUnitOfValues(word) ? word : word.substr(0, word.find('/'));
        if (!word.empty()) {
            words.emplace_back(word);
        }
        rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
    }
    return words;
}

std::optional<double> numberWord(std::string word) {
    std::ranges::replace(word, ',', '.');
    return parseNumber(word);
}

/// What a heading or the titles say. "Peak 45 kcd" is a figure, and declares no unit.
struct Declared {
    std::vector<std::string> units;
    std::vector<double> metres;

    void add(std::string_view text, bool isTitle) {
        const std::vector<std::string> words = wordsOf(text);
        const bool aboutLux = std::ranges::any_of(words, [](const std::string& word) {
            return findUnit(illuminanceUnits, word) || word == "distance";
        });
        const bool aboutExtreme = std::ranges::any_of(words, [](const std::string& word) {
            return word == "peak" || word == "max" || word == "maximum" || word == "emax" || word == "imax";
        });
        for (std::size_t i = 0; i < words.size(); ++i) {
            const double before = i > 0 ? numberWord(words[i - 1]).value_or(-1.0) : -1.0;
            if (words[i] == "m" && aboutLux && luxDistanceBounds.contains(before)) {
                metres.push_back(before);
            } else if (isUnitOfValues(words[i]) &&
                       (!isTitle || (before < 0.0 && !aboutExtreme && words[i] != "%"))) {
                units.push_back(words[i]);
            }
        }
    }

    /// The one that says most: "Illuminance [klx]" is klx. Nothing if they contradict each other.
    [[nodiscard]] std::optional<std::string> unit() const {
        const auto inLux = std::ranges::count_if(
            units, [](const std::string& each) { return findUnit(illuminanceUnits, each); });
        if (inLux > 0 && inLux < std::ssize(units)) {
            return std::nullopt;
        }
        const auto specific = std::ranges::find_if(units, [](const std::string& each) {
            return each.starts_with('k') || each.starts_with('m') || findUnit(otherUnits, each);
        });
        return specific != units.end() ? *specific : std::string(inLux > 0 ? "lx" : "cd");
    }
};

std::string_view unitChosen(const ReadOptions& options) {
    return valueUnitNames.of(options.unit.value_or(options.luxAt ? ValueUnit::InLux : ValueUnit::InCandela));
}

/// The error has only its cause.
Result<double> candelaPer(std::string_view unit, std::optional<Metres> distance, std::optional<double> scale) {
    if (const Unit* intensity = findUnit(intensityUnits, unit)) {
        return intensity->convert(scale.value_or(1.0));
    }
    if (const Unit* illuminance = findUnit(illuminanceUnits, unit)) {
        if (!distance) {
            return fail("the values are lux, at a distance that the file does not tell. Give the distance "
                        "(--lux-at METRES) "
                        "or, if they are candela after all, the unit (--unit cd).");
        }
        return illuminance->convert(distance->value * distance->value * scale.value_or(1.0));
    }
    if (!scale) {
        return fail(fmt::format("expected cd or lux, but the values are in {}. Give the scale (--scale FACTOR) "
                                "that turns them into cd.",
                                inQuotes(unit)));
    }
    return *scale;
}

/// The unit that follows the first value, if one does.
std::string unitInCells(const Table& table, const Table::Row& header) {
    for (const Table::Row& row : table.head()) {
        if (row.line > header.line && looksNumeric(row.cells.back())) {
            const std::string_view suffix = partsOf(row.cells.back()).suffix;
            return isUnitOfValues(suffix) ? lowerCase(suffix) : "";
        }
    }
    return {};
}

} // namespace

Result<ValueUnits> ValueUnits::find(const Table& table, const Table::Row& header, std::string_view heading,
                                    const ReadOptions& options, const Warn& warn) {
    Declared own;
    own.add(heading, false);
    Declared titles;
    for (const Table::Row& row : table.head()) {
        if (row.line < header.line) {
            titles.add(fmt::to_string(fmt::join(row.cells, " ")).substr(0, 1000), true);
        }
    }
    ValueUnits units;
    units.table_ = &table;
    units.scale_ = options.scale;
    units.chosen_ = options.unit || options.luxAt;
    std::optional<std::string> unit = own.units.empty() ? titles.unit() : own.unit();
    if (const std::string inCells = unitInCells(table, header); own.units.empty() && !inCells.empty()) {
        unit = inCells;
    }
    // A distance alone does not contradict a heading in klx.
    if (options.unit || (options.luxAt && !findUnit(illuminanceUnits, unit.value_or("")))) {
        unit = unitChosen(options);
    }
    if (!unit) {
        return fail(table.messageAt(header, "the headings speak of both candela and lux. Give the unit (--unit "
                                            "cd) or, for lux, the distance (--lux-at METRES)."));
    }
    const std::vector<double>& metres = own.metres.empty() ? titles.metres : own.metres;
    const bool oneDistance =
        !metres.empty() && std::ranges::count(metres, metres.front()) == std::ssize(metres);
    units.distance_ = options.luxAt || !oneDistance ? options.luxAt : Metres{metres.front()};
    return units.factorOf(*unit, header).map([&](double factor) {
        units.factor_ = factor;
        const bool inLux = findUnit(illuminanceUnits, *unit) != nullptr;
        units.text_ = (*unit == "cd" ? "" : ", " + *unit) +
                      (inLux ? fmt::format(" at {} m", units.distance_.value_or(Metres()).value) : "");
        if (!units.chosen_ && factor != options.scale.value_or(1.0)) {
            warn(table.messageAt(
                header,
                fmt::format("the values were read as{}, as the file says. Give the unit (--unit) or the "
                            "distance (--lux-at) if that is wrong.",
                            units.text_.substr(1))));
        }
        return std::move(units);
    });
}

Result<double> ValueUnits::factorOf(std::string_view unit, const Table::Row& row) const {
    return candelaPer(unit, distance_, scale_).map_error([&](Message error) {
        return table_->messageAt(row, std::move(error.cause));
    });
}

Result<double> ValueUnits::candela(const Table::Row& row, std::string_view cell) const {
    const auto [letter, digits, suffix] = partsOf(cell);
    const bool ownUnit = !suffix.empty() && !digits.empty() && letter.empty() && isUnitOfValues(suffix);
    return table_->number(row, ownUnit ? digits : cell, "an intensity in cd")
        .and_then([&, unit = suffix](double value) {
            const Result<double> factor = ownUnit && !chosen_ ? factorOf(unit, row) : factor_;
            return factor.map([&](double each) { return value * each; });
        });
}

Result<double> imageFactor(const std::string& file, const ReadOptions& options) {
    return candelaPer(unitChosen(options), options.luxAt, options.scale).map_error([&](Message error) {
        return Message{file, 0, std::move(error.cause)};
    });
}

} // namespace beamwright
