#include "core/formats/wiring_table.h"

#include "core/formats/source_cells.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

enum WiringColumn : std::uint8_t { ChannelColumn = 2, WattsColumn, CurveColumn };
constexpr std::array<Unit, 2> wattUnits{{{"w"}, {"mw", 1.0, 1000.0}}};
constexpr std::array<HeadedTable::Column, 5> wiringColumns{{lampColumn,
                                                            sourceColumn,
                                                            {"channel", {}, false},
                                                            {"watts|power", wattUnits, false},
                                                            {"curve", {}, false}}};

Status readWiringRow(const Table& table, const HeadedTable& headed, const Table::Row& row, Wiring& wiring) {
    if (!headed.cell(row, ChannelColumn).empty()) {
        const auto channel = headed.number(row, ChannelColumn, "a channel", {0.0, highestChannel});
        if (!channel || *channel != std::floor(*channel)) {
            return fail(channel
                            ? table.messageAt(
                                  row, fmt::format("expected a whole channel number, but found {}.", *channel))
                            : channel.error());
        }
        wiring.channel = static_cast<int>(*channel);
    }
    if (!headed.cell(row, WattsColumn).empty()) {
        const auto watts = headed.number(row, WattsColumn, "watts", wattBounds);
        if (!watts) {
            return fail(watts.error());
        }
        wiring.watts = *watts;
    }
    if (!headed.cell(row, CurveColumn).empty()) {
        const auto curve = parseDutyCurve(headed.cell(row, CurveColumn));
        if (!curve) {
            return fail(table.messageAt(row, curve.error().cause));
        }
        wiring.duty = *curve;
    }
    return {};
}

Status requireOwnWiring(const Table& table, const Table::Row& row, const Lamp& lamp, std::size_t source) {
    const std::size_t first = firstSourceOf(lamp, moduleIndexOf(lamp, source));
    if (moduleOf(lamp, source).pixels && source != first) {
        return fail(
            table.messageAt(row, fmt::format("source {} is a pixel. A pixel module is wired as a whole, in the "
                                             "row of its first pixel, source {}.",
                                             source + 1, first + 1)));
    }
    return {};
}

Status checkChannels(const Design& design, const std::string& file, const SourceRows& rows) {
    for (const Side side : bothSides) {
        if (const auto clash = channelClash(design.lamps[side])) {
            const auto [first, second] = *clash;
            return fail(file, std::max(rows.lineOf({side, first}), rows.lineOf({side, second})),
                        fmt::format("sources {} and {} of the {} lamp would both be on channel {}.", first + 1,
                                    second + 1, sideNames.of(side), channelOf(design.lamps[side], second)));
        }
    }
    return {};
}

} // namespace

Result<Design> readWiring(const TextFile& file, Design design) {
    const Table table(file);
    return HeadedTable::find(table, wiringColumns).and_then([&](const HeadedTable& headed) -> Result<Design> {
        if (Table::Row first = headed.header();
            !table.advance(first) ||
            !(headed.has(ChannelColumn) || headed.has(WattsColumn) || headed.has(CurveColumn))) {
            return fail(table.messageAt(headed.header(),
                                        "expected rows with a channel, watts or a curve for each source."));
        }
        SourceRows rows(table, headed, design);
        const auto take = [&](const Table::Row& row) {
            return rows.take(row).and_then([&](const Selection& sources) {
                Status read;
                for (const auto [side, index] : sources) {
                    Lamp& lamp = design.lamps[side];
                    read = read ? requireOwnWiring(table, row, lamp, index) : read;
                    read = read ? readWiringRow(table, headed, row, wiringAt(lamp, index)) : read;
                }
                return read;
            });
        };
        return headed.forEachRow(take)
            .and_then([&] { return checkChannels(design, file.name, rows); })
            .map([&] { return std::move(design); });
    });
}

std::string writeWiring(const Design& design) {
    std::string out = "lamp,source,channel,watts,curve\n";
    for (const Side side : bothSides) {
        for (const std::size_t index : wiredSources(design.lamps[side])) {
            const Wiring& wiring = wiringAt(design.lamps[side], index);
            out += fmt::format("{},{},{},{},{}\n", sideNames.of(side), index + 1, wiring.channel, wiring.watts,
                               dutyCurveText(wiring.duty));
        }
    }
    return out;
}

} // namespace beamwright
