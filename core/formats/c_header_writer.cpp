#include "core/files/headed_table.h"
#include "core/formats/list_writer.h"

#include <fmt/format.h>

namespace beamwright {
namespace {

/// Everything but letters, digits and a few harmless signs is an octal escape, so no name can end the literal,
/// form a trigraph or splice lines.
std::string cStringOf(std::string_view text) {
    constexpr std::size_t longest = 200;
    std::string literal = "\"";
    for (const char c : text.substr(0, longest)) {
        const bool plain =
            !plainHeading({&c, 1}).empty() || std::string_view(" -_.,()+").find(c) != std::string_view::npos;
        literal += plain ? std::string{c} : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
    }
    return literal + "\"";
}

template <typename Number>
std::string cListOf(const ListSubject& subject, Number numberOf) {
    std::string list;
    for (std::size_t i = 0; i < subject.columns.size(); ++i) {
        // C99 promises only 4095 characters a line.
        list += fmt::format("{}{}{}", i == 0 ? "" : ",", i > 0 && i % 256 == 0 ? "\n     " : "",
                            numberOf(subject.columns[i]));
    }
    return "{" + list + "}";
}

constexpr std::string_view cHeaderHead = R"(/* An intensity list, written by Beamwright.{synthetic}
 * A row for each tick. The left lamp's columns come first, each lamp's in the order of {name}_{numbers}.
 * {quantity} = code / (2^bits - 1). */
#ifndef {NAME}_H
#define {NAME}_H

#include <stdint.h>

#define {NAME}_DESIGN {design}
#define {NAME}_SEQUENCE {sequence}
#define {NAME}_TICK_MS {tick}
#define {NAME}_TICKS {ticks}
#define {NAME}_LEFT_COLUMNS {left}
#define {NAME}_COLUMNS {columns}

#ifdef __GNUC__
#define {NAME}_TABLE __attribute__((unused)) static const
#else
#define {NAME}_TABLE static const
#endif

{NAME}_TABLE uint32_t {name}_{numbers}[{NAME}_COLUMNS] =
    {numberList};

{NAME}_TABLE uint8_t {name}_bits[{NAME}_COLUMNS] =
    {bitList};

{NAME}_TABLE uint{width}_t {name}_codes[{NAME}_TICKS][{NAME}_COLUMNS] = {{
)";

} // namespace

ListWriter cHeaderWriter(const ListSubject& subject) {
    const auto head = [&] {
        const std::string stem = plainHeading(subject.fileStem).substr(0, 40);
        const std::string name = "bw_" + (stem.empty() ? "list" : stem);
        std::string capitals = name;
        std::ranges::transform(name, capitals.begin(),
                               [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
        const bool byChannel = subject.options.layout == ListLayout::ByChannel;
        return fmt::format(
            cHeaderHead, fmt::arg("name", name), fmt::arg("NAME", capitals),
            fmt::arg("synthetic", subject.synthetic ? " The design is synthetic." : ""),
            fmt::arg("numbers", byChannel ? "channels" : "sources"),
            fmt::arg("quantity", byChannel ? "PWM duty" : "Level"),
            fmt::arg("design", cStringOf(subject.design)), fmt::arg("sequence", cStringOf(subject.sequence)),
            fmt::arg("tick", 1000 / ticksPerSecond), fmt::arg("ticks", subject.ticks),
            fmt::arg("left", std::ranges::count(subject.columns, Side::Left,
                                                [](const ListColumn& column) { return column.source.side; })),
            fmt::arg("columns", subject.columns.size()),
            fmt::arg("numberList", cListOf(subject, std::mem_fn(&ListColumn::number))),
            fmt::arg("bitList", cListOf(subject, std::mem_fn(&ListColumn::bits))),
            fmt::arg("width", std::ranges::max(subject.columns, {}, &ListColumn::bits).bits > 8 ? 16 : 8));
    };
    const auto row = [&](const Moment& moment) {
        return "    " +
               cListOf(subject, [&](const ListColumn& column) { return column.codeIn(moment.levels); }) + ",\n";
    };
    return {head, row, [](const Tally& /*tally*/) { return std::string("};\n\n#endif\n"); }};
}

} // namespace beamwright
