#include "core/formats/can_log_reader.h"

#include "core/base/text.h"
#include "core/formats/dbc_reader.h"

#include <algorithm>
#include <charconv>

namespace beamwright {
namespace {

using LogWords = std::span<const std::string_view>;

void splitWords(std::string_view line, std::vector<std::string_view>& words) {
    words.clear();
    for (line = trimmed(line); !line.empty(); line = trimmed(line.substr(words.back().size()))) {
        words.push_back(line.substr(0, line.find_first_of(" \t")));
    }
}

std::optional<std::uint32_t> wholeIn(std::string_view word, int base) {
    std::uint32_t value = 0;
    const auto [end, error] =
        std::from_chars(std::to_address(word.begin()), std::to_address(word.end()), value, base);
    return error == std::errc() && end == std::to_address(word.end()) ? std::optional(value) : std::nullopt;
}

/// What a line turns out to be.
enum class LogLine : std::uint8_t { Other, Frame, Damaged };

LogLine readFrame(std::string_view id, LogWords bytes, std::optional<std::uint32_t> count, int base,
                  CanFrame& frame) {
    const bool extended = id.ends_with('x') || id.ends_with('X');
    const std::optional<std::uint32_t> number = wholeIn(id.substr(0, id.size() - (extended ? 1 : 0)), base);
    if (!number || !count || *count > bytes.size()) {
        return LogLine::Damaged;
    }
    frame.id = *number | (extended ? extendedIdBit : 0U);
    frame.data.clear();
    for (const std::string_view word : bytes.first(*count)) {
        const std::optional<std::uint32_t> byte = wholeIn(word, base);
        if (!byte || *byte > 255) {
            return LogLine::Damaged;
        }
        frame.data.push_back(static_cast<std::uint8_t>(*byte));
    }
    return LogLine::Frame;
}

/// The words after the time: `channel id Rx d count bytes`, or `CANFD channel Rx id [name] brs esi code count
/// bytes`.
LogLine readVectorLine(LogWords words, int base, CanFrame& frame) {
    if (words.size() < 4 || (words[2] != "Rx" && words[2] != "Tx")) {
        return LogLine::Other;
    }
    if (words[0] == "CANFD" && words[3] != "ErrorFrame") {
        const std::size_t count = words.size() > 4 && wholeIn(words[4], 2) ? 7 : 8;
        return words.size() <= count
                   ? LogLine::Damaged
                   : readFrame(words[3], words.subspan(count + 1), wholeIn(words[count], 10), base, frame);
    }
    if (words[3] != "d") {
        return LogLine::Other;
    }
    const std::optional<std::uint32_t> code = words.size() > 4 ? wholeIn(words[4], base) : std::nullopt;
    return code ? readFrame(words[1], words.subspan(5), std::min(*code, 8U), base, frame) : LogLine::Damaged;
}

/// `id#bytes`, or `id##` with a digit of flags and then the bytes.
LogLine readDumpedFrame(std::string_view word, CanFrame& frame) {
    const std::size_t mark = word.find('#');
    if (mark == std::string_view::npos) {
        return LogLine::Damaged;
    }
    std::string_view digits = word.substr(mark + 1);
    if (digits.starts_with('R')) {
        return LogLine::Other;
    }
    digits.remove_prefix(digits.starts_with('#') ? std::min<std::size_t>(2, digits.size()) : 0);
    std::vector<std::string_view> bytes;
    for (std::size_t i = 0; i + 1 < digits.size(); i += 2) {
        bytes.push_back(digits.substr(i, 2));
    }
    const auto count = static_cast<std::uint32_t>((digits.size() + 1) / 2);
    return readFrame(std::string(word.substr(0, mark)) + (mark > 3 ? "x" : ""), bytes, count, 16, frame);
}

class CanLogLines {
public:
    LogLine read(LogWords words, CanFrame& frame) {
        if (words.size() >= 2 && words[0] == "base") {
            base_ = words[1] == "dec" ? 10 : 16;
            isRelative_ = words.back() == "relative";
        }
        if (words.size() < 3) {
            return LogLine::Other;
        }
        const bool isDumped = words[0].starts_with('(') && words[0].ends_with(')');
        std::string stamp(isDumped ? words[0].substr(1, words[0].size() - 2) : words[0]);
        std::ranges::replace(stamp, ',', '.');
        const std::optional<double> time = parseNumber(stamp);
        if (!time) {
            return LogLine::Other;
        }
        frame.time = *time + (isRelative_ ? frame.time : 0.0);
        return isDumped ? readDumpedFrame(words[2], frame) : readVectorLine(words.subspan(1), base_, frame);
    }

private:
    int base_ = 16;
    bool isRelative_ = false;
};

} // namespace

Status readCanLog(const TextFile& file, const std::function<Status(const CanFrame&)>& take, const Warn& warn) {
    CanLogLines lines;
    CanFrame frame;
    std::map<std::uint32_t, std::size_t> lengths;
    std::vector<std::string_view> words;
    Status status;
    for (std::string_view text = file.text; !text.empty() && status;) {
        const std::string_view line = takeLine(text);
        ++frame.line;
        splitWords(line, words);
        const LogLine kind = lines.read(words, frame);
        if (kind != LogLine::Other && text.empty() && file.endsMidLine &&
            (kind == LogLine::Damaged || frame.data.size() < lengths[frame.id])) {
            warn({file.name, frame.line, "the log ends in the middle of this frame, which was left out."});
            break;
        }
        lengths[frame.id] = frame.data.size();
        if (kind == LogLine::Damaged) {
            return fail(file.name, frame.line,
                        "expected a frame with its identifier as a number and all of its bytes, but found " +
                            inQuotes(trimmed(line)) + ".");
        }
        status = kind == LogLine::Frame ? take(frame) : Status();
    }
    return status;
}

} // namespace beamwright
