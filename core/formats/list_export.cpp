#include "core/formats/list_export.h"

#include "core/formats/image_list.h"

#include <cerrno>
#include <fstream>

namespace beamwright {
namespace {

int imageBitsOf(const Design& design, const ListOptions& options) {
    const auto fitsAByte = [](const ListPlane& plane) { return plane.bits <= 8; };
    if (options.imageBits > 0) {
        return options.imageBits;
    }
    return std::ranges::all_of(listPlanes(design, 0), fitsAByte) ? 8 : 16;
}

} // namespace

std::span<const ListFormat> listFormats() {
    static constexpr std::array all{ListFormat{"CSV", ".csv", csvListWriter},
                                    ListFormat{"JSON", ".json", jsonListWriter},
                                    ListFormat{"C header", ".h", cHeaderWriter},
                                    ListFormat{"CAN log and DBC", ".asc", canLogWriter},
                                    ListFormat{"Packed stream", ".bwp", packedListWriter, false},
                                    ListFormat{"PNG images", ".png", nullptr, false}};
    return all;
}

Result<ListFormat> listFormatOf(const Path& path) {
    const auto format = std::ranges::find(listFormats(), extensionOf(path), &ListFormat::extension);
    if (format == listFormats().end()) {
        return fail(displayName(path), 0, "expected a name that ends in .csv, .json, .h, .asc, .bwp or .png.");
    }
    return *format;
}

Status checkListFormat(const ListFormat& format, const Design& design, const ListOptions& options) {
    if (!format.hasColumns && options.layout == ListLayout::ByChannel) {
        return fail("images and the packed stream hold levels by source, and not duty by channel.");
    }
    return format.hasColumns ? checkColumnCount(design) : Status();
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
    if (const Status holds = checkListFormat(*format, design, options); !holds) {
        return fail(displayName(path), 0, holds.error().cause);
    }
    const bool images = format->writer == nullptr;
    const ListSubject subject{design.name,
                              isSynthetic(design),
                              sequencer.sequence().name,
                              displayName(path.stem()),
                              sequencer.sequence().tickCount(),
                              options,
                              format->hasColumns ? listColumns(design, options.layout)
                                                 : std::vector<ListColumn>(),
                              listPlanes(design, images ? imageBitsOf(design, options) : 0)};
    if (images) {
        return exportImages(sequencer, subject, imageFolderOf(path), progress);
    }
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
