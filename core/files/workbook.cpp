#include "core/files/workbook.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/worksheet.h"
#include "core/files/zip_archive.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

constexpr std::string_view oldWorkbookMark = "\xD0\xCF\x11\xE0";

Result<std::unique_ptr<pugi::xml_document>> readPart(const ZipReader& archive, const std::string& part) {
    return archive.read(part, limits::xmlBytes).and_then([&](const std::string& bytes) {
        return parseXml(archive.name() + "/" + toUtf8(part), bytes);
    });
}

/// A link from one part of the package to another.
struct Relation {
    std::string kind; ///< The last word of its type, such as "styles".
    std::string part;
};
using Relations = std::map<std::string, Relation>;

/// By their ids. `part` is empty for those of the package itself.
Result<Relations> relationsOf(const ZipReader& archive, const Path& part) {
    const Path list = part.parent_path() / "_rels" / (part.filename().string() + ".rels");
    return readPart(archive, list.generic_string()).map([&](const auto& document) {
        Relations relations;
        for (const pugi::xml_node node : document->child("Relationships").children("Relationship")) {
            const std::string type = node.attribute("Type").value();
            const Path target = (part.parent_path() / node.attribute("Target").value()).lexically_normal();
            relations[node.attribute("Id").value()] = {type.substr(type.rfind('/') + 1),
                                                       target.relative_path().generic_string()};
        }
        return relations;
    });
}

/// Empty if there is none.
std::string partOfKind(const Relations& relations, std::string_view kind) {
    const auto found =
        std::ranges::find_if(relations, [&](const auto& each) { return each.second.kind == kind; });
    return found == relations.end() ? "" : found->second.part;
}

Result<CellContext> readContext(const ZipReader& archive, const Relations& relations) {
    CellContext context;
    const auto read = [&](std::string_view kind, void (CellContext::*take)(pugi::xml_node)) {
        const std::string part = partOfKind(relations, kind);
        return part.empty() ? Status() : readPart(archive, part).map([&](const auto& document) {
            (context.*take)(document->document_element());
        });
    };
    return read("sharedStrings", &CellContext::takeStrings)
        .and_then([&] { return read("styles", &CellContext::takeStyles); })
        .map([&] { return std::move(context); });
}

struct SheetEntry {
    std::string name;
    std::string part;
    bool visible = true;
};

std::vector<SheetEntry> sheetsOf(pugi::xml_node workbook, const Relations& relations) {
    std::vector<SheetEntry> sheets;
    for (const pugi::xml_node node : workbook.child("sheets").children("sheet")) {
        const auto relation = relations.find(node.attribute("id").value());
        if (relation != relations.end() && relation->second.kind == "worksheet") {
            sheets.push_back({toUtf8(node.attribute("name").value()), relation->second.part,
                              std::string_view(node.attribute("state").as_string("visible")) == "visible"});
        }
    }
    return sheets;
}

Result<std::vector<SheetEntry>> chosenSheets(std::vector<SheetEntry> sheets, const std::string& file,
                                             const std::string& wanted) {
    auto found = std::ranges::find_if(
        sheets, [&](const SheetEntry& sheet) { return lowerCase(sheet.name) == lowerCase(wanted); });
    const double number = parseNumber(wanted).value_or(0.0);
    if (found == sheets.end() && number >= 1.0 && number <= static_cast<double>(sheets.size())) {
        found = sheets.begin() + static_cast<std::ptrdiff_t>(number) - 1;
    }
    if (found != sheets.end() && !wanted.empty()) {
        return std::vector{*found};
    }
    if (wanted.empty() || wanted == allSheets) {
        std::erase_if(sheets, [](const SheetEntry& sheet) { return !sheet.visible; });
        return sheets;
    }
    std::vector<std::string> names;
    std::ranges::transform(sheets, std::back_inserter(names),
                           [](const SheetEntry& sheet) { return inQuotes(sheet.name); });
    return fail(file, 0,
                fmt::format("there is no sheet {}. Choose from {}.", inQuotes(wanted), fmt::join(names, ", ")));
}

Result<std::vector<TextFile>> readSheets(const ZipReader& archive, std::span<const SheetEntry> entries,
                                         const CellContext& context, const TableHints& hints) {
    // A cover sheet or a page of notes is no rival of a table.
    std::vector<TextFile> sheets;
    SheetContent best = SheetContent::Nothing;
    std::size_t room = limits::xmlBytes;
    for (const SheetEntry& entry : entries) {
        const std::string name = fmt::format("{}[{}]", archive.name(), entry.name);
        auto sheet = readPart(archive, entry.part).and_then([&](const auto& document) {
            return sheetText(name, document->document_element(), context, room);
        });
        if (!sheet) {
            return fail(sheet.error());
        }
        room -= sheet->text.size();
        if (sheet->content > best) {
            best = sheet->content;
            sheets.clear();
        }
        if (sheet->content == best) {
            sheets.push_back({.name = name,
                              .text = std::move(sheet->text),
                              .sheet = entry.name.empty() ? "?" : entry.name,
                              .hints = hints});
        }
    }
    if (best == SheetContent::Nothing) {
        return fail(archive.name(), 0, "expected a table, but the workbook or the chosen sheet is empty.");
    }
    return sheets;
}

Result<std::vector<TextFile>> readPackage(const ZipReader& archive, const TableHints& hints) {
    const std::string main = partOfKind(relationsOf(archive, {}).value_or(Relations()), "officeDocument");
    if (!main.ends_with(".xml") || main.starts_with("word/")) {
        return fail(archive.name(), 0,
                    "this is a ZIP archive, but no .xlsx workbook. Unpack it or, if it is a "
                    "spreadsheet, save it as .xlsx or CSV.");
    }
    const auto relations = relationsOf(archive, main);
    const auto entries = relations.and_then([&](const Relations&) { return readPart(archive, main); })
                             .and_then([&](const auto& document) {
                                 return chosenSheets(sheetsOf(document->document_element(), *relations),
                                                     archive.name(), hints.sheet);
                             });
    return entries.and_then([&](const auto&) { return readContext(archive, *relations); })
        .and_then([&](const CellContext& context) { return readSheets(archive, *entries, context, hints); });
}

} // namespace

bool looksLikeWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\3\4") || bytes.starts_with(oldWorkbookMark);
}

Result<std::vector<TextFile>> readWorkbook(const std::string& name, std::string_view bytes,
                                           const TableHints& hints) {
    if (bytes.starts_with(oldWorkbookMark)) {
        return fail(name, 0,
                    "this is an .xls workbook, or one with a password. Save it as .xlsx or CSV, without one.");
    }
    return ZipReader::inMemory(name, bytes).and_then([&](const ZipReader& archive) {
        return readPackage(archive, hints);
    });
}

} // namespace beamwright
