#include "core/formats/levels_table.h"

#include "core/base/text.h"
#include "core/formats/source_cells.h"
#include "core/lamp/level_edits.h"
#include "core/lamp/power.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

struct Columns {
    std::size_t source = 0;
    std::size_t percent = 0;
    std::optional<std::size_t> lamp;
    std::size_t count = 0;
};

/// Finds a column by the first word of its heading, so that "Percent (%)" counts.
std::optional<std::size_t> findColumn(const Table::Row& row, std::string_view name) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::string heading = lowerCase(row.cells[i]);
        if (heading.substr(0, heading.find_first_of(" ([")) == name) {
            return i;
        }
    }
    return std::nullopt;
}

std::optional<Columns> columnsOf(const Table::Row& row) {
    const auto source = findColumn(row, "source");
    const auto percent = findColumn(row, "percent");
    if (!source || !percent) {
        return std::nullopt;
    }
    return Columns{*source, *percent, findColumn(row, "lamp"), row.cells.size()};
}

std::string_view cellAt(const Table::Row& row, std::size_t column) {
    return column < row.cells.size() ? row.cells[column] : std::string_view();
}

} // namespace

Result<DesignLevels> readLevels(const TextFile& file, const Design& design) {
    // A header alone has no numbers to tell its delimiter by.
    const Table table = file.text.find('\n') == std::string::npos ? Table(file, ',') : Table(file);
    const std::span<const Table::Row> rows = table.rows();
    const auto header =
        std::ranges::find_if(rows, [](const Table::Row& row) { return columnsOf(row).has_value(); });
    const std::optional<Columns> columns = header == rows.end() ? std::nullopt : columnsOf(*header);
    if (!columns) {
        return fail(file.name, 1,
                    "expected a header with the columns source and percent (and optionally lamp).");
    }
    const auto early = std::ranges::find_if(rows.begin(), header, [&](const Table::Row& row) {
        return looksNumeric(cellAt(row, columns->source)) && looksNumeric(cellAt(row, columns->percent));
    });
    if (early != header) {
        return fail(table.messageAt(
            *early, fmt::format("expected levels only below the header on line {}.", header->line)));
    }

    DesignLevels levels = uniformLevels(design, 0.0F);
    std::map<SourceId, std::size_t> listedOn;
    for (const Table::Row& row : std::span(header + 1, rows.end())) {
        if (row.cells.size() > columns->count) {
            return fail(table.messageAt(row, fmt::format("expected {} cells as in the header, but found {}. Is "
                                                         "a comma both delimiter and decimal mark?",
                                                         columns->count, row.cells.size())));
        }
        const auto lamp = columns->lamp ? std::optional(cellAt(row, *columns->lamp)) : std::nullopt;
        const auto sources = sourcesIn(table, row, lamp, cellAt(row, columns->source), design);
        const auto level =
            sources.and_then([&](auto&) { return levelIn(table, row, cellAt(row, columns->percent)); });
        if (!level) {
            return fail(level.error());
        }
        for (const SourceId source : *sources) {
            if (const auto [earlier, fresh] = listedOn.emplace(source, row.line); !fresh) {
                return fail(table.messageAt(
                    row, fmt::format("source {} of the {} lamp is already listed on line {}.", source.index + 1,
                                     sideNames.of(source.side), earlier->second)));
            }
        }
        setLevels(levels, *sources, *level);
    }
    return levels;
}

Result<DesignLevels> readLevelsFile(const Path& path, const Design& design) {
    return readTextFile(path).and_then([&](const TextFile& file) { return readLevels(file, design); });
}

std::string writeLevels(const Design& design, const DesignLevels& levels) {
    const DesignLevels allowed = withinPowerLimit(design, levels);
    std::string out = "lamp,source,percent\n";
    for (const SourceId source : allSources(design, LampChoice::Both)) {
        out += fmt::format("{},{},{}\n", sideNames.of(source.side), source.index + 1,
                           percentText(effectiveLevel(design, allowed, source)));
    }
    return out;
}

Result<float> levelIn(const Table& table, const Table::Row& row, std::string_view cell) {
    const auto percent = table.number(row, withoutUnit(cell, "%"), "a level in percent");
    if (percent && !Bounds{0.0, 100.0}.contains(*percent)) {
        return fail(
            table.messageAt(row, fmt::format("expected a level from 0 to 100 %, but found {}.", *percent)));
    }
    return percent.map([](double value) { return static_cast<float>(value / 100.0); });
}

std::string percentText(float level) {
    return fmt::format("{:.9g}", shortestDouble(level) * 100.0);
}

} // namespace beamwright
