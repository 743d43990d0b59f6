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

/// Japanese and Chinese keyboards type digits and signs in a wide form of their own.
void narrowWideForms(std::string& text) {
    std::size_t to = std::min(text.find("\xEF\xBC"), text.size());
    for (std::size_t from = to; from < text.size();) {
        const std::string_view rest = std::string_view(text).substr(from);
        const char narrow = rest.starts_with("\xEF\xBC") ? static_cast<char>(rest[2] - '\x60') : '\0';
        const bool isWide = std::string_view("0123456789+-.%").find(narrow) != std::string_view::npos;
        text[to++] = isWide ? narrow : rest.front();
        from += isWide ? 3 : 1;
    }
    text.resize(to);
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
        for (TextFile& sheet : sheets ? std::span(*sheets) : std::span<TextFile>()) {
            narrowWideForms(sheet.text);
        }
        return sheets;
    }
    return decodeText(std::move(name), std::move(bytes), hints).map([&](TextFile&& file) {
        narrowWideForms(file.text);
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
