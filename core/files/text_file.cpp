#include "core/files/text_file.h"

#include "core/base/text.h"
#include "core/files/system.h"

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

using namespace std::string_view_literals;

/// The name of a Unicode encoding that has units of several bytes, or nothing.
std::string_view wideEncodingOf(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> marks{
        {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
         {"\0\0\xFE\xFF"sv, "UTF-32BE"},
         {"\xFF\xFE", "UTF-16LE"},
         {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, name] : marks) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    // Without a mark, UTF-16 shows by the zero half of each ASCII character.
    const std::string_view start = bytes.substr(0, 1000);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
    }
    const auto [fewer, more] = std::ranges::minmax(zeros);
    if (4 * more <= start.size() || 8 * fewer > more) {
        return {};
    }
    return more == zeros[1] ? "UTF-16LE" : "UTF-16BE";
}

/// Numbers read alike in all code pages, and of what follows them only the degree sign matters. So text of an
/// unknown code page is read as Windows-1252, once the degree signs of the others have been recognised.
void unifyDegreeSigns(std::string& bytes) {
    // Japanese, simplified Chinese, Korean, traditional Chinese, DOS and the classic Mac.
    constexpr std::array<std::string_view, 6> signs{"\x81\x8B", "\xA1\xE3", "\xA1\xC6",
                                                    "\xA2\x58", "\xF8",     "\xA1"};
    std::size_t to = 0;
    for (std::size_t from = 0; from < bytes.size();) {
        const bool afterNumber = to > 0 && bytes[to - 1] >= '0' && bytes[to - 1] <= '9' &&
                                 static_cast<unsigned char>(bytes[from]) >= 0x80;
        const auto* sign = !afterNumber ? signs.end() : std::ranges::find_if(signs, [&](std::string_view each) {
            return std::string_view(bytes).substr(from).starts_with(each);
        });
        bytes[to++] = sign == signs.end() ? bytes[from] : '\xB0';
        from += sign == signs.end() ? 1 : sign->size();
    }
    bytes.resize(to);
}

void unifyLineEnds(std::string& text) {
    std::size_t to = std::min(text.find('\r'), text.size());
    for (std::size_t from = to; from < text.size();) {
        // A program that writes "\r\n" through a Windows text stream gives "\r\r\n".
        const std::string_view rest = std::string_view(text).substr(from);
        from += rest.starts_with("\r\r\n") ? 3 : 1 + static_cast<std::size_t>(rest.starts_with("\r\n"));
        text[to++] = '\n';
        const std::size_t length = std::min(text.find('\r', from), text.size()) - from;
        std::char_traits<char>::move(&text[to], &text[from], length);
        to += length;
        from += length;
    }
    text.resize(to);
}

/// Of text with zeros in it. Some programs pad a name with a few, whereas a damaged disk leaves whole sectors.
bool isBinary(std::string_view text) {
    return text.find(std::string(256, '\0')) != std::string_view::npos ||
           text.find_first_of("\1\2\3\4\5\6\7") != std::string_view::npos;
}

/// Turns `file.text` from bytes into UTF-8, and notes its encoding.
Status decodeInPlace(TextFile& file) {
    const std::string_view wide = wideEncodingOf(file.text);
    const bool marked = file.text.starts_with("\xEF\xBB\xBF");
    if (!wide.empty() || (!marked && !file.hints.encoding.empty())) {
        file.encoding = wide.empty() ? file.hints.encoding : wide;
        std::optional<std::string> text = fromEncoding(file.encoding, std::move(file.text));
        if (!text) {
            return fail(file.name, 0,
                        "the encoding " + inQuotes(file.encoding) + " is unknown. Name one such as cp1250.");
        }
        file.text = std::move(*text);
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::size_t start = 0;
    while (std::string_view(file.text).substr(start).starts_with(mark)) {
        start += mark.size();
    }
    file.text.erase(0, start);
    if (!isUtf8(file.text)) {
        unifyDegreeSigns(file.text);
        file.text = toUtf8(std::move(file.text));
        file.encoding = "Windows-1252";
    }
    return {};
}

} // namespace

std::size_t TextFile::lineCount() const {
    std::size_t count = 1;
    for (std::size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1)) {
        ++count; // On long lines, several times as quick as std::count.
    }
    return count;
}

Result<TextFile> decodeText(std::string name, std::string bytes, const TableHints& hints) {
    TextFile file{.name = std::move(name), .text = std::move(bytes), .hints = hints};
    if (const Status decoded = decodeInPlace(file); !decoded) {
        return fail(decoded.error());
    }
    std::string& text = file.text;
    unifyLineEnds(text);

    // DOS programs end a file with Ctrl-Z, and some pad it with zeros.
    const std::size_t last = text.find_last_not_of("\x1A\0\n"sv);
    file.endsMidLine = !text.empty() && last == text.size() - 1;
    text.resize(last == std::string::npos ? 0 : last + 1);

    if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
        if (isBinary(text)) {
            text.resize(zero);
            return fail(file.name, file.lineCount(), "expected text, but found binary data.");
        }
        std::ranges::replace(text, '\0', '?'); // Harmless in a title, and still no part of a number.
    }
    return file;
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
