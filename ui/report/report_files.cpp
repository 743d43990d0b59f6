#include "ui/report/report_files.h"

#include <algorithm>

namespace beamwright {
namespace {

/// A user's rule id is part of a table's name, and must not lead out of the folder.
std::string fileNameOf(const Listing& table, std::set<std::string>& taken) {
    std::string stem = table.name;
    std::ranges::replace_if(
        stem, [](unsigned char c) { return c >= 0x80 || std::isalnum(c) == 0; }, '-');
    stem.resize(std::min<std::size_t>(stem.size(), 100));
    std::string name = stem + ".csv";
    for (int number = 2; !taken.insert(name).second; ++number) {
        name = stem + "-" + std::to_string(number) + ".csv";
    }
    return name;
}

} // namespace

Status checkReportName(const Path& path) {
    const std::string extension = extensionOf(path);
    if (extension != ".pdf" && extension != ".html" && extension != ".htm") {
        return fail(displayName(path), 0, "expected a name that ends in .pdf or .html.");
    }
    return {};
}

Status writeReport(const ComposedReport& report, const Path& path, const std::optional<Path>& tables) {
    if (std::error_code error; tables && !std::filesystem::create_directories(*tables, error) && error) {
        return fail(displayName(*tables), 0,
                    "the folder for the tables could not be made: " + error.message() + ".");
    }
    const QByteArray bytes = extensionOf(path) == ".pdf" ? pdfOf(report.blocks) : htmlOf(report.blocks);
    Status status = writeFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
    std::set<std::string> taken;
    for (const Listing& table : report.tables) {
        if (status && tables) {
            status = writeFile(*tables / fileNameOf(table, taken), csvText(table));
        }
    }
    return status;
}

} // namespace beamwright
