#include "core/formats/photometry_formats.h"

#include "core/formats/grid_reader.h"
#include "core/formats/grid_writer.h"
#include "core/formats/ies_reader.h"
#include "core/formats/ies_writer.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

constexpr std::array formats{
    PhotometryFormat{"IES LM-63", ".ies", looksLikeIes, readIes, writeIes},
    PhotometryFormat{
        "Candela grid", ".csv", nullptr, readCandelaGrid,
        [](const Distribution& beam, std::string_view /*title*/) { return writeCandelaGrid(beam); }},
};

std::string knownExtensions() {
    std::string list;
    for (const PhotometryFormat& format : formats) {
        list += list.empty() ? "" : " or ";
        list += format.extension;
    }
    return list;
}

} // namespace

std::span<const PhotometryFormat> photometryFormats() {
    return formats;
}

const PhotometryFormat* formatOf(const Path& path) {
    const auto* found = std::ranges::find(formats, extensionOf(path), &PhotometryFormat::extension);
    return found == formats.end() ? nullptr : found;
}

Result<Imported> readPhotometry(const Path& path) {
    const auto file = readTextFile(path);
    if (!file) {
        return fail(file.error());
    }
    for (const PhotometryFormat& format : formats) {
        if (format.recognises && format.recognises(*file)) {
            return format.read(*file);
        }
    }
    if (const PhotometryFormat* named = formatOf(path)) {
        return named->read(*file);
    }
    return readCandelaGrid(*file).map_error([](Message error) {
        error.cause +=
            " The file was tried as a candela grid, since its name does not end in " + knownExtensions() + ".";
        return error;
    });
}

Status writePhotometry(const Path& path, const Distribution& distribution, std::string_view title) {
    const PhotometryFormat* format = formatOf(path);
    if (!format) {
        return fail(displayName(path), 0, "expected a name that ends in " + knownExtensions() + ".");
    }
    return writeFile(path, format->write(distribution, title));
}

} // namespace beamwright
