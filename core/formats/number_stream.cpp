#include "core/formats/number_stream.h"

#include "core/base/text.h"
#include "core/files/cell_number.h"

#include <fmt/core.h>

namespace beamwright {

std::string_view NumberStream::nextWord() {
    const auto separates = [&](std::size_t at) {
        const auto c = static_cast<unsigned char>(rest_[at]);
        const bool noBreakSpace = c >= 0xA0 && (rest_.substr(at).starts_with("\u00A0") ||
                                                rest_.substr(0, at + 1).ends_with("\u00A0"));
        return c <= ' ' || (c == ',' && mark_ == DecimalMark::Point) || noBreakSpace;
    };
    std::size_t start = 0;
    for (; start < rest_.size() && separates(start); ++start) {
        nextLine_ += rest_[start] == '\n' ? 1 : 0;
    }
    std::size_t end = start;
    while (end < rest_.size() && !separates(end)) {
        ++end;
    }
    const std::string_view word = rest_.substr(start, end - start);
    rest_.remove_prefix(end);
    line_ = word.empty() ? line_ : nextLine_;
    return word;
}

std::optional<double> NumberStream::numberIn(std::string_view word) const {
    const std::optional<double> plain = parseNumber(word);
    return plain || word.empty()
               ? plain
               : parseCellNumber(word, word.find(',') == std::string_view::npos ? DecimalMark::Point : mark_);
}

Failure NumberStream::notANumber(std::string_view word, std::string_view what, std::size_t index,
                                 std::size_t count) const {
    return failure(word.empty()
                       ? fmt::format("expected {} {}, but the file ends after {}. Was the export cut short?",
                                     count, what, index)
                       : fmt::format("expected a number among the {}, but found {}.", what, inQuotes(word)));
}

Result<WrittenAxis> NumberStream::readAngles(std::size_t count, std::string_view name) {
    WrittenAxis axis;
    return read(count, fmt::format("{} angles", name), [&](double angle) { axis.add(angle, line_); }).map([&] {
        return std::move(axis);
    });
}

std::size_t NumberStream::numbersLeft() const {
    std::size_t count = 0;
    for (NumberStream ahead = *this; ahead.takeNumber();) {
        ++count;
    }
    return count;
}

} // namespace beamwright
