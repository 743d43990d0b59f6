#include "core/files/table_file.h"

#include "core/base/text.h"
#include "core/files/workbook.h"

#include <fmt/format.h>

#include <span>

namespace beamwright {
namespace {

std::string sheetNames(std::span<const TextFile> sheets) {
    constexpr std::size_t mostShown = 5;
    std::vector<std::string> names;
    for (const TextFile& sheet : sheets.first(std::min(sheets.size(), mostShown))) {
        names.push_back(inQuotes(sheet.sheet));
    }
    return fmt::format("{}{}", fmt::join(names, ", "), sheets.size() > mostShown ? "..." : "");
}

} // namespace

Result<std::vector<TextFile>> decodeTables(std::string name, std::string bytes, const TableHints& hints,
                                           const Warn& warn) {
    if (looksLikeWorkbook(bytes)) {
        auto sheets = readWorkbook(name, bytes, hints);
        if (sheets && sheets->size() > 1 && hints.sheet != allSheets) {
            warn({name, 0,
                  fmt::format("{} sheets hold tables ({}), and only the first was read. Choose the sheet "
                              "(--sheet NAME) for another.",
                              sheets->size(), sheetNames(*sheets))});
            sheets->resize(1);
        }
        return sheets;
    }
    return decodeText(std::move(name), std::move(bytes), hints).map([&](TextFile&& file) {
        std::vector<TextFile> files;
        files.push_back(std::move(file));
        return files;
    });
}

Result<TextFile> readTableFile(const Path& path, const TableHints& hints, const Warn& warn) {
    return readFile(path)
        .and_then(
            [&](std::string&& bytes) { return decodeTables(displayName(path), std::move(bytes), hints, warn); })
        .and_then([&](std::vector<TextFile>&& files) -> Result<TextFile> {
            if (files.size() > 1) {
                return fail(displayName(path), 0,
                            "expected one table. Choose one of the sheets " + sheetNames(files) + ".");
            }
            return std::move(files.front());
        });
}

} // namespace beamwright
