#include "core/formats/list_export.h"

#include <cerrno>
#include <fstream>

namespace beamwright {

std::span<const ListFormat> listFormats() {
    static constexpr std::array all{
        ListFormat{"CSV", ".csv", csvListWriter}, ListFormat{"JSON", ".json", jsonListWriter},
        ListFormat{"C header", ".h", cHeaderWriter}, ListFormat{"CAN log and DBC", ".asc", canLogWriter}};
    return all;
}

Result<ListFormat> listFormatOf(const Path& path) {
    const auto format = std::ranges::find(listFormats(), extensionOf(path), &ListFormat::extension);
    if (format == listFormats().end()) {
        return fail(displayName(path), 0, "expected a name that ends in .csv, .json, .h or .asc.");
    }
    return *format;
}

bool isCanLog(const Path& path) {
    return extensionOf(path) == ".asc";
}

double busLoadOf(const Design& design, const ListOptions& options) {
    const std::vector<ListColumn> columns = listColumns(design, options.layout);
    return busLoad(canMessages(columns, options.bus.kind), options.bus);
}

Result<Tally> exportList(const Sequencer& sequencer, const ListOptions& options, const Path& path,
                         const Progress& progress) {
    const auto format = listFormatOf(path);
    if (!format) {
        return fail(format.error());
    }
    const Design& design = sequencer.design();
    const ListSubject subject{design.name,
                              isSynthetic(design),
                              sequencer.sequence().name,
                              displayName(path.stem()),
                              sequencer.sequence().tickCount(),
                              options,
                              listColumns(design, options.layout)};
    const ListWriter writer = format->writer(subject);

    // A failure that is not this file's keeps its own place and cause.
    Result<Tally> tally;
    const Status written = replaceFile(path, [&](const Path& temporary) -> Status {
        std::ofstream out(temporary, std::ios::binary);
        if (out << writer.head()) {
            tally = sequencer.play([&](const Moment& moment) { out << writer.row(moment); }, progress);
        }
        out << (tally ? writer.tail(*tally) : std::string());
        out.close();
        if (!out) {
            return fail(std::generic_category().message(errno));
        }
        if (tally && isCanLog(path)) {
            tally =
                writeFile(Path(path).replace_extension(".dbc"), writeDbc(subject)).map([&] { return *tally; });
        }
        return tally.map([](const Tally& /*tally*/) {});
    });
    return tally && !written ? fail(written.error()) : tally;
}

} // namespace beamwright
