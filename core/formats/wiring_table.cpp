#include "core/formats/wiring_table.h"

#include "core/formats/headed_table.h"
#include "core/formats/source_cells.h"

#include <fmt/core.h>

#include <map>

namespace beamwright {
namespace {

enum WiringColumn : std::uint8_t { LampColumn, SourceColumn, ChannelColumn, WattsColumn, CurveColumn };
constexpr std::array<HeadedTable::Column, 5> wiringColumns{
    {{"lamp", false}, {"source"}, {"channel", false}, {"watts_w", false}, {"curve", false}}};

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
        const auto watts = headed.number(row, WattsColumn, "watts", wattBounds, "W");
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

Status checkChannels(const Design& design, const std::string& file, std::map<SourceId, std::size_t>& lines) {
    for (const Side side : bothSides) {
        if (const auto clash = channelClash(design.lamps[side])) {
            const auto [first, second] = *clash;
            return fail(file, std::max(lines[{side, first}], lines[{side, second}]),
                        fmt::format("sources {} and {} of the {} lamp would both be on channel {}.", first + 1,
                                    second + 1, sideNames.of(side),
                                    sourceAt(design.lamps[side], first).wiring.channel));
        }
    }
    return {};
}

} // namespace

Result<Design> readWiring(const TextFile& file, Design design) {
    const Table table(file);
    const auto headed = HeadedTable::find(table, file.name, wiringColumns);
    if (!headed) {
        return fail(headed.error());
    }
    if (headed->rows().empty() ||
        !(headed->has(ChannelColumn) || headed->has(WattsColumn) || headed->has(CurveColumn))) {
        return fail(file.name, 1, "expected rows with a channel, watts or a curve for each source.");
    }
    std::map<SourceId, std::size_t> lines;
    for (const Table::Row& row : headed->rows()) {
        const auto lamp = headed->has(LampColumn) ? std::optional(headed->cell(row, LampColumn)) : std::nullopt;
        const auto sources = sourcesIn(table, row, lamp, headed->cell(row, SourceColumn), design);
        if (!sources) {
            return fail(sources.error());
        }
        for (const SourceId source : *sources) {
            if (const auto [earlier, fresh] = lines.emplace(source, row.line); !fresh) {
                return fail(table.messageAt(
                    row, fmt::format("source {} of the {} lamp is already listed on line {}.", source.index + 1,
                                     sideNames.of(source.side), earlier->second)));
            }
            if (const Status read =
                    readWiringRow(table, *headed, row, wiringAt(design.lamps[source.side], source.index));
                !read) {
                return fail(read.error());
            }
        }
    }
    return checkChannels(design, file.name, lines).map([&] { return std::move(design); });
}

Result<Design> readWiringFile(const Path& path, const Design& design) {
    return readTextFile(path).and_then([&](const TextFile& file) { return readWiring(file, design); });
}

std::string writeWiring(const Design& design) {
    std::string out = "lamp,source,channel,watts,curve\n";
    for (const auto [side, index] : allSources(design, LampChoice::Both)) {
        const Wiring& wiring = sourceAt(design.lamps[side], index).wiring;
        out += fmt::format("{},{},{},{},{}\n", sideNames.of(side), index + 1, wiring.channel, wiring.watts,
                           dutyCurveText(wiring.duty));
    }
    return out;
}

} // namespace beamwright
