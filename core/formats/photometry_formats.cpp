#include "core/formats/photometry_formats.h"

#include "core/base/text.h"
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

/// `named` is the format that the extension suggests, if any.
Result<Imported> readAnyFormat(const TextFile& file, const PhotometryFormat* named) {
    for (const PhotometryFormat& format : formats) {
        if (format.recognises && format.recognises(file)) {
            return format.read(file);
        }
    }
    if (named) {
        return named->read(file);
    }
    return readCandelaGrid(file).map_error([](Message error) {
        error.cause +=
            " The file was tried as a candela grid, since its name does not end in " + knownExtensions() + ".";
        return error;
    });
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
    return readTextFile(path).and_then([&](const TextFile& file) {
        Result<Imported> imported = readAnyFormat(file, formatOf(path));
        if (imported && file.endsMidLine && parseNumber(file.text.substr(file.text.size() - 1))) {
            imported->warnings.push_back(
                {file.name, static_cast<std::size_t>(std::ranges::count(file.text, '\n')) + 1,
                 "the file ends without a line end. If it was cut short, its last value is wrong."});
        }
        return imported;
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
