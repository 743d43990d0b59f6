#include "core/formats/photometry_formats.h"

#include "core/base/text.h"
#include "core/files/table_file.h"
#include "core/formats/eulumdat_reader.h"
#include "core/formats/eulumdat_writer.h"
#include "core/formats/exr_reader.h"
#include "core/formats/exr_writer.h"
#include "core/formats/grid_reader.h"
#include "core/formats/grid_writer.h"
#include "core/formats/ies_reader.h"
#include "core/formats/ies_writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

template <auto Write>
Result<std::string> neverFailing(const Distribution& distribution, std::string_view title) {
    return Write(distribution, title);
}

constexpr std::array formats{
    PhotometryFormat{"IES LM-63", ".ies", looksLikeIes, readIes, neverFailing<writeIes>},
    PhotometryFormat{"EULUMDAT", ".ldt", looksLikeEulumdat, readEulumdat, neverFailing<writeEulumdat>},
    PhotometryFormat{"Candela grid", ".csv", nullptr, readCandelaGrid,
                     [](const Distribution& beam, std::string_view /*title*/) -> Result<std::string> {
                         return writeCandelaGrid(beam);
                     }},
    PhotometryFormat{"OpenEXR", ".exr", nullptr, nullptr, writeCandelaExr},
    PhotometryFormat{"Excel workbook", ".xlsx", nullptr, nullptr, nullptr},
};

/// `named` is the format that the extension suggests, if any.
Result<Imported> readAnyText(const TextFile& file, const PhotometryFormat* named, const ReadOptions& options) {
    if (!file.sheet.empty()) {
        return readCandelaGrid(file, options);
    }
    for (const PhotometryFormat& format : formats) {
        if (format.recognises && format.recognises(file)) {
            return format.read(file, options).map([&](Imported&& imported) {
                if (options.transpose || options.unit.value_or(ValueUnit::InLux) != ValueUnit::InLux) {
                    imported.warnings.push_back(
                        {file.name, 0,
                         fmt::format("{} has its own unit and order of angles, so neither was changed.",
                                     format.name)});
                }
                return std::move(imported);
            });
        }
    }
    if (named && named->read) {
        return named->read(file, options);
    }
    return readCandelaGrid(file, options).map_error([](Message error) {
        error.cause +=
            " The file was tried as a table, since it is neither IES, EULUMDAT, OpenEXR nor a workbook.";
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

Result<std::vector<Imported>> decodePhotometry(const std::string& name, std::string bytes,
                                               const ReadOptions& options) {
    std::vector<Imported> all;
    if (looksLikeExr(bytes)) {
        return readExr(name, bytes, options).map([&](Imported&& image) {
            all.push_back(std::move(image));
            return std::move(all);
        });
    }
    std::vector<Message> warnings;
    const auto files = decodeTables(name, std::move(bytes), options.table, into(warnings));
    if (!files) {
        return fail(files.error());
    }
    for (const TextFile& file : *files) {
        Result<Imported> imported = readAnyText(file, formatOf(name), options);
        if (!imported) {
            imported.error().cause += warnings.empty() ? "" : " " + warnings.front().cause;
            return fail(imported.error());
        }
        imported->sheet = files->size() > 1 ? file.sheet : "";
        imported->warnings.insert(imported->warnings.begin(), warnings.begin(), warnings.end());
        if (file.endsMidLine && parseNumber(file.text.substr(file.text.size() - 1))) {
            imported->warnings.push_back(
                {file.name, file.lineCount(),
                 "the file ends without a line end. If it was cut short, its last value is wrong."});
        }
        all.push_back(std::move(*imported));
    }
    return all;
}

Result<std::vector<Imported>> readPhotometry(const Path& path, const ReadOptions& options) {
    return readFile(path).and_then(
        [&](std::string&& bytes) { return decodePhotometry(displayName(path), std::move(bytes), options); });
}

Status writePhotometry(const Path& path, const Distribution& distribution, std::string_view title) {
    const PhotometryFormat* format = formatOf(path);
    if (!format || !format->write) {
        std::string known;
        for (const PhotometryFormat& each : formats) {
            known += each.write ? (known.empty() ? "" : ", ") + std::string(each.extension) : "";
        }
        return fail(displayName(path), 0, "expected a name that ends in one of " + known + ".");
    }
    return format->write(distribution, title).and_then([&](const std::string& bytes) {
        return writeFile(path, bytes);
    });
}

} // namespace beamwright
