#include "core/formats/text_file.h"

#include "core/base/text.h"

#include <algorithm>
#include <cstdint>

namespace beamwright {
namespace {

enum class Encoding : std::uint8_t { Bytes, Utf16LittleEndian, Utf16BigEndian };

Encoding detectEncoding(std::string_view bytes) {
    if (bytes.size() < 4) {
        return Encoding::Bytes;
    }
    // Without a mark, UTF-16 shows by the zero half of each ASCII character.
    const auto zeroAt = [&](std::size_t i) { return bytes[i] == '\0'; };
    if (bytes.starts_with("\xFF\xFE") || (!zeroAt(0) && zeroAt(1) && !zeroAt(2) && zeroAt(3))) {
        return Encoding::Utf16LittleEndian;
    }
    if (bytes.starts_with("\xFE\xFF") || (zeroAt(0) && !zeroAt(1) && zeroAt(2) && !zeroAt(3))) {
        return Encoding::Utf16BigEndian;
    }
    return Encoding::Bytes;
}

std::string fromUtf16(std::string_view bytes, Encoding encoding) {
    const std::size_t high = encoding == Encoding::Utf16BigEndian ? 0 : 1;
    const auto unitAt = [&](std::size_t at) -> char32_t {
        return static_cast<unsigned char>(bytes[at + high]) * 256U +
               static_cast<unsigned char>(bytes[at + 1 - high]);
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if ((character & 0xFC00U) == 0xD800 && at + 3 < bytes.size() && (unitAt(at + 2) & 0xFC00U) == 0xDC00) {
            at += 2;
            character = 0x10000 + ((character & 0x3FFU) << 10U) + (unitAt(at) & 0x3FFU);
        } else if ((character & 0xF800U) == 0xD800) {
            character = U'\uFFFD';
        }
        appendUtf8(text, character);
    }
    return text;
}

void unifyLineEnds(std::string& text) {
    std::size_t to = std::min(text.find('\r'), text.size());
    for (std::size_t from = to; from < text.size(); ++from) {
        if (text[from] != '\r') {
            text[to++] = text[from];
        } else if (from + 1 == text.size() || text[from + 1] != '\n') {
            text[to++] = '\n';
        }
    }
    text.resize(to);
}

} // namespace

Result<TextFile> decodeText(std::string name, std::string bytes) {
    if (const Encoding encoding = detectEncoding(bytes); encoding != Encoding::Bytes) {
        bytes = fromUtf16(bytes, encoding);
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    while (bytes.starts_with(mark)) {
        bytes.erase(0, mark.size());
    }
    std::string text = toUtf8(std::move(bytes));
    unifyLineEnds(text);

    // DOS programs end a file with Ctrl-Z, and some pad it with zeros.
    constexpr std::string_view filler("\x1A\0\n", 3);
    const std::size_t last = text.find_last_not_of(filler);
    const bool endsMidLine = !text.empty() && last == text.size() - 1;
    text.resize(last == std::string::npos ? 0 : last + 1);

    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
        const auto line =
            static_cast<std::size_t>(std::ranges::count(std::string_view(text).substr(0, zero), '\n'));
        return fail(std::move(name), line + 1, "expected text, but found binary data. Save it as CSV or IES.");
    }
    return TextFile{std::move(name), std::move(text), endsMidLine};
}

Result<TextFile> readTextFile(const Path& path) {
    return readFile(path).and_then(
        [&](std::string&& bytes) { return decodeText(displayName(path), std::move(bytes)); });
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

} // namespace beamwright
