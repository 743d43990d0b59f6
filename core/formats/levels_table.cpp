#include "core/formats/levels_table.h"

#include "core/formats/level_cells.h"
#include "core/formats/source_cells.h"
#include "core/lamp/power.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

constexpr std::size_t levelColumn = 2;
constexpr std::array<Unit, 5> levelHeadingUnits{{{"percent"}, {"pct"}, {"fraction"}, {"0_1"}, {"0_100"}}};
constexpr std::array<HeadedTable::Column, 3> levelColumns{
    {lampColumn,
     sourceColumn,
     {"percent|percentage|pct|fraction|level|dimming|dimming_value|value", levelHeadingUnits}}};

std::optional<LevelUnit> levelUnitOf(std::string_view heading) {
    const std::string plain = plainHeading(heading);
    const auto says = [&](std::string_view word) { return plain.find(word) != std::string::npos; };
    if (says("percent") || says("pct") || says("0_100")) {
        return LevelUnit::Percent;
    }
    return says("fraction") || says("0_1") ? std::optional(LevelUnit::Fraction) : std::nullopt;
}

} // namespace

Result<DesignLevels> readLevels(const TextFile& file, const Design& design, const Warn& warn) {
    const Table table(file);
    return HeadedTable::find(table, levelColumns).and_then([&](const HeadedTable& headed) {
        DesignLevels levels = uniformLevels(design, 0.0F);
        SourceRows rows(table, headed, design);
        LevelCells cells(table, levelUnitOf(headed.heading(levelColumn)));
        const auto take = [&](const Table::Row& row) {
            return rows.take(row).and_then([&](const Selection& sources) {
                return cells.read(row, headed.cell(row, levelColumn)).map([&](float level) {
                    setLevels(levels, sources, level);
                });
            });
        };
        return headed.forEachRow(take).and_then([&] { return cells.finish(warn); }).map([&] { return levels; });
    });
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

} // namespace beamwright
