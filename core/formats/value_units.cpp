#include "core/formats/value_units.h"

#include "core/base/text.h"
#include "core/formats/declared_units.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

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
    DeclaredUnits own;
    own.add(heading, false);
    DeclaredUnits titles;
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
    if (options.unit || (options.luxAt && findUnit(illuminanceUnits, unit.value_or("")) == nullptr)) {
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
        if (!units.chosen_ && titles.quotesLux && titles.units.empty() && own.units.empty() && !inLux) {
            warn(table.messageAt(header, "a title speaks of lux, but the values were read as cd. If they are "
                                         "lux, give the distance (--lux-at METRES)."));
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
