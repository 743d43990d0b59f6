#include "core/formats/level_block.h"

#include "core/formats/level_cells.h"
#include "core/lamp/matrix_layout.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

struct Entry {
    Cell cell; ///< Within the block.
    float level = 0.0F;
};

Selection ofSide(Selection selection, Side side) {
    std::erase_if(selection, [&](SourceId source) { return source.side != side; });
    return selection;
}

Cell topLeft(const LampLayout& layout, const Selection& selection) {
    Cell corner = layout.cellOf(selection.front().index);
    for (const SourceId source : selection) {
        const Cell cell = layout.cellOf(source.index);
        corner = {std::min(corner.row, cell.row), std::min(corner.column, cell.column)};
    }
    return corner;
}

Result<std::vector<Entry>> readEntries(const TextFile& file) {
    const Table table(file, '\t');
    std::vector<Entry> entries;
    LevelCells cells(table, LevelUnit::Percent);
    for (Table::Row row = table.start(); table.advance(row);) {
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (row.cells[column].empty()) {
                continue;
            }
            const auto level = cells.read(row, row.cells[column]);
            if (!level) {
                return fail(level.error());
            }
            entries.push_back({{static_cast<int>(row.line) - 1, static_cast<int>(column)}, *level});
        }
    }
    if (entries.empty()) {
        return fail(file.name, 0, "expected levels in percent, but found nothing.");
    }
    return entries;
}

/// Whether the block is a plain list for a selection that spans several rows and columns.
bool isListFor(const std::vector<Entry>& entries, const LampLayout& layout, const Selection& selection) {
    const auto inLine = [](const auto& items, auto cellOf) {
        const Cell first = cellOf(items.front());
        return std::ranges::all_of(items, [&](const auto& item) { return cellOf(item).row == first.row; }) ||
               std::ranges::all_of(items,
                                   [&](const auto& item) { return cellOf(item).column == first.column; });
    };
    const bool oneColumn =
        std::ranges::all_of(entries, [](const Entry& entry) { return entry.cell.column == 0; });
    const bool selectionInColumn = std::ranges::all_of(selection, [&](SourceId source) {
        return layout.cellOf(source.index).column == layout.cellOf(selection.front().index).column;
    });
    const bool selectionInLine =
        inLine(selection, [&](SourceId source) { return layout.cellOf(source.index); });
    return entries.size() == selection.size() &&
           inLine(entries, [](const Entry& entry) { return entry.cell; }) &&
           (!selectionInLine || oneColumn != selectionInColumn);
}

Status layOver(const std::vector<Entry>& entries, const LampLayout& layout, const Selection& selection,
               Levels& levels) {
    if (entries.size() == 1 || isListFor(entries, layout, selection)) {
        for (std::size_t i = 0; i < selection.size(); ++i) {
            levels.set(selection[i].index, entries[i % entries.size()].level);
        }
        return {};
    }
    const Cell corner = topLeft(layout, selection);
    for (const auto& [cell, level] : entries) {
        const auto target = layout.sourceIn({corner.row + cell.row, corner.column + cell.column});
        if (!target) {
            return fail(
                "clipboard", static_cast<std::size_t>(cell.row) + 1,
                fmt::format("the value in column {} falls outside the LED matrix. Select the cell where the "
                            "block should start.",
                            cell.column + 1));
        }
        levels.set(*target, level);
    }
    return {};
}

} // namespace

std::string writeLevelBlock(const Design& design, const DesignLevels& levels, const Selection& selection,
                            char decimalMark) {
    if (selection.empty()) {
        return {};
    }
    const Selection own = ofSide(selection, selection.front().side);
    const LampLayout layout = layoutOf(design.lamps[own.front().side]);
    std::map<std::pair<int, int>, float> ordered;
    for (const SourceId source : own) {
        const Cell cell = layout.cellOf(source.index);
        ordered[{cell.row, cell.column}] = effectiveLevel(design, levels, source);
    }
    const Cell corner = topLeft(layout, own);
    Cell pen = corner;
    std::string text;
    for (const auto& [place, level] : ordered) {
        const auto [row, column] = place;
        text.append(static_cast<std::size_t>(row - pen.row), '\n');
        text.append(static_cast<std::size_t>(column - (row == pen.row ? pen.column : corner.column)), '\t');
        text += percentText(level);
        pen = {row, column};
    }
    std::ranges::replace(text, '.', decimalMark);
    return text + '\n';
}

Result<DesignLevels> pasteLevelBlock(std::string text, const Design& design, DesignLevels levels,
                                     const Selection& selection) {
    const auto entries = decodeText("clipboard", std::move(text)).and_then(readEntries);
    if (!entries) {
        return fail(entries.error());
    }
    for (const Side side : bothSides) {
        if (const Selection own = ofSide(selection, side); !own.empty()) {
            if (const Status laid = layOver(*entries, layoutOf(design.lamps[side]), own, levels[side]); !laid) {
                return fail(laid.error());
            }
        }
    }
    return levels;
}

} // namespace beamwright
