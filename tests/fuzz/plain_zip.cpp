#include "tests/fuzz/plain_zip.h"

#include <zlib.h>

#include <array>

namespace beamwright::test {
namespace {

std::string littleEndian(std::uint64_t value, int bytes) {
    std::string out;
    for (int i = 0; i < bytes; ++i) {
        out += static_cast<char>(value >> (8 * i));
    }
    return out;
}

std::string relation(const std::string& kind, const std::string& target) {
    return "<Relationship Id='" + kind + "' Type='relationships/" + kind + "' Target='" + target + "'/>";
}

} // namespace

std::string plainZip(std::span<const PlainEntry> entries) {
    const auto zeros = [](std::size_t count) { return std::string(count, '\0'); };
    std::string body;
    std::string directory;
    for (const auto& [name, content, claimedSize] : entries) {
        const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size());
        const std::string fields =
            littleEndian(20, 2) + zeros(8) + littleEndian(checksum, 4) + littleEndian(content.size(), 4) +
            littleEndian(claimedSize.value_or(content.size()), 4) + littleEndian(name.size(), 2) + zeros(2);
        directory.append("PK\1\2").append(littleEndian(20, 2)).append(fields).append(zeros(10));
        directory.append(littleEndian(body.size(), 4)).append(name);
        body.append("PK\3\4").append(fields).append(name).append(content);
    }
    const std::string count = littleEndian(entries.size(), 2);
    return body + directory + "PK\5\6" + zeros(4) + count + count + littleEndian(directory.size(), 4) +
           littleEndian(body.size(), 4) + zeros(2);
}

std::string plainWorkbook(const std::string& sheet, const std::string& strings, const std::string& styles,
                          const std::string& book) {
    const auto listed = [](const std::string& items) { return "<Relationships>" + items + "</Relationships>"; };
    return plainZip(std::to_array<PlainEntry>(
        {{"_rels/.rels", listed(relation("officeDocument", "xl/workbook.xml"))},
         {"xl/_rels/workbook.xml.rels",
          listed(relation("worksheet", "sheet.xml") + relation("sharedStrings", "strings.xml") +
                 relation("styles", "styles.xml"))},
         {"xl/workbook.xml",
          book.empty() ? "<workbook><sheets><sheet name='Data' r:id='worksheet'/></sheets></workbook>" : book},
         {"xl/sheet.xml", sheet},
         {"xl/strings.xml", strings},
         {"xl/styles.xml", styles}}));
}

} // namespace beamwright::test
