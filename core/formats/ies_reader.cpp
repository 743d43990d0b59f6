#include "core/formats/ies_reader.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

/// The numbers after the TILT line, between which line breaks mean nothing.
class NumberStream {
public:
    NumberStream(std::string file, std::string_view text, std::size_t line)
        : file_(std::move(file)), rest_(text), line_(line), nextLine_(line + 1) {}

    /// Passes each of the next `count` numbers, with its index, to `take`.
    template <typename Take>
    Status read(std::size_t count, std::string_view what, Take take) {
        for (std::size_t i = 0; i < count; ++i) {
            const std::string_view word = nextWord();
            if (word.empty()) {
                return failure(fmt::format(
                    "expected {} {}, but the file ends after {}. Was the export cut short?", count, what, i));
            }
            const auto value = parseNumber(word);
            if (!value) {
                return failure(
                    fmt::format("expected a number among the {}, but found {}.", what, inQuotes(word)));
            }
            take(i, *value);
        }
        return {};
    }

    std::string_view nextWord() {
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

    /// No more numbers than this can follow.
    [[nodiscard]] std::size_t capacity() const { return rest_.size() / 2 + 1; }
    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] Failure failure(std::string cause) const { return fail(file_, line_, std::move(cause)); }

private:
    [[nodiscard]] bool separates(std::size_t at) const {
        const auto c = static_cast<unsigned char>(rest_[at]);
        const bool noBreakSpace = c >= 0xA0 && (rest_.substr(at).starts_with("\u00A0") ||
                                                rest_.substr(0, at + 1).ends_with("\u00A0"));
        return c <= ' ' || c == ',' || noBreakSpace;
    }

    std::string file_;
    std::string_view rest_;
    std::size_t line_;
    std::size_t nextLine_;
};

struct Preamble {
    std::string tilt; ///< What follows "TILT=", in lower case.
    std::size_t tiltLine = 0;
    std::string_view numbers;
    bool secondFactorCounts = false;
};

std::optional<Preamble> readPreamble(std::string_view text) {
    // Only the 1986 edition, which has no version line, and that of 1991 multiply by the second factor.
    std::optional<bool> oldEdition;
    for (std::size_t line = 1; !text.empty(); ++line) {
        std::string words = lowerCase(trimmed(takeLine(text)).substr(0, 80));
        std::erase_if(words, [](char c) { return c == ' ' || c == '\t'; });
        if (words.starts_with("tilt=")) {
            return Preamble{words.substr(5), line, text, oldEdition.value_or(true)};
        }
        if (!oldEdition && (words.starts_with("iesna") || words.starts_with("ies:"))) {
            oldEdition = words.find("91") != std::string::npos || words.find("86") != std::string::npos;
        }
    }
    return std::nullopt;
}

bool isCount(double value) {
    return value >= 0.0 && value < 1e9 && value == std::floor(value);
}

Status skipTiltTable(NumberStream& numbers) {
    std::array<double, 2> head{};
    if (auto read =
            numbers.read(2, "numbers that open the tilt table", [&](auto i, double x) { head.at(i) = x; });
        !read) {
        return read;
    }
    if (!isCount(head[1])) {
        return numbers.failure(fmt::format("expected the number of tilt angles, but found {}.", head[1]));
    }
    return numbers.read(2 * static_cast<std::size_t>(head[1]), "tilt angles and factors", [](auto, double) {});
}

struct Header {
    std::size_t verticalCount = 0;
    std::size_t horizontalCount = 0;
    double factor = 1.0;
};

Result<Header> readHeader(const TextFile& file, NumberStream& numbers, bool secondFactorCounts) {
    enum Field : std::uint8_t {
        Multiplier = 2,
        Vertical = 3,
        Horizontal = 4,
        Type = 5,
        Ballast = 10,
        SecondFactor = 11,
        Count = 13
    };
    std::array<double, Count> values{};
    std::array<std::size_t, Count> lines{};
    const Status read = numbers.read(Count, "header numbers", [&](std::size_t i, double value) {
        values.at(i) = value;
        lines.at(i) = numbers.line();
    });
    if (!read) {
        return fail(read.error());
    }
    const auto wrong = [&](Field field, std::string_view expected) {
        return fail(file.name, lines.at(field),
                    fmt::format("expected {}, but found {}.", expected, values.at(field)));
    };
    if (values[Type] == 1.0 || values[Type] == 2.0) {
        return fail(file.name, lines[Type],
                    fmt::format("this is type {} photometry, and only type A can be read. Export it as type A.",
                                values[Type] == 1.0 ? 'C' : 'B'));
    }
    if (values[Type] != 3.0) {
        return wrong(Type, "the photometric type (3 for type A)");
    }
    if (!isCount(values[Vertical]) || values[Vertical] < 2.0) {
        return wrong(Vertical, "the number of vertical angles, 2 or more");
    }
    if (!isCount(values[Horizontal]) || values[Horizontal] < 2.0) {
        return wrong(Horizontal, "the number of horizontal angles, 2 or more");
    }
    double factor = 1.0;
    for (const Field field : {Multiplier, Ballast, SecondFactor}) {
        if (field != SecondFactor || secondFactorCounts) {
            if (!Bounds{1e-12, 1e12}.contains(values.at(field))) {
                return wrong(field, field == Multiplier ? "a multiplier above 0" : "a ballast factor above 0");
            }
            factor *= values.at(field);
        }
    }
    return Header{static_cast<std::size_t>(values[Vertical]), static_cast<std::size_t>(values[Horizontal]),
                  factor};
}

Result<WrittenAxis> readAxis(const TextFile& file, NumberStream& numbers, std::size_t count,
                             std::string_view name, Bounds bounds) {
    WrittenAxis axis;
    return numbers
        .read(count, fmt::format("{} angles", name), [&](auto, double x) { axis.add(x, numbers.line()); })
        .and_then([&] { return checkAxis(file.name, axis, name, bounds); })
        .map([&] { return std::move(axis); });
}

/// The axis with its mirror image put before it.
WrittenAxis unfolded(const WrittenAxis& half) {
    WrittenAxis whole;
    for (std::size_t i = half.degrees.size() - 1; i > 0; --i) {
        whole.add(-half.degrees[i], half.lines[i]);
    }
    for (std::size_t i = 0; i < half.degrees.size(); ++i) {
        whole.add(half.degrees[i], half.lines[i]);
    }
    return whole;
}

Result<Imported> readIntensities(const TextFile& file, NumberStream& numbers, const WrittenAxis& h,
                                 const WrittenAxis& v, double factor) {
    const std::size_t rows = v.degrees.size();
    const std::size_t count = rows * h.degrees.size();
    if (count > numbers.capacity()) {
        // Find where the file falls short without making room for what it claims.
        return fail(numbers.read(count, "candela values", [](auto, double) {}).error());
    }
    const bool symmetric = h.degrees.front() == 0.0 && h.degrees.back() > 0.0;
    const std::size_t middle = symmetric ? h.degrees.size() - 1 : 0;
    SampleSheet sheet(file.name, symmetric ? unfolded(h) : h, v);
    const Status read = numbers.read(count, "candela values", [&](std::size_t i, double value) {
        sheet.put(middle + i / rows, i % rows, value * factor, numbers.line());
        if (symmetric && i >= rows) {
            sheet.put(middle - i / rows, i % rows, value * factor, numbers.line());
        }
    });
    if (!read) {
        return fail(read.error());
    }
    if (parseNumber(numbers.nextWord())) {
        return numbers.failure(
            fmt::format("expected {} x {} candela values, but more follow. Are the counts in the "
                        "header right?",
                        h.degrees.size(), rows));
    }
    Result<Imported> imported = std::move(sheet).finish();
    if (imported && symmetric && h.degrees.back() < 90.0) {
        imported->warnings.push_back(
            {file.name, h.lines.front(),
             fmt::format("the horizontal angles run from 0 to {} deg, which in IES means a "
                         "symmetric beam: it was mirrored to the left.",
                         h.degrees.back())});
    }
    return imported;
}

} // namespace

bool looksLikeIes(const TextFile& file) {
    return readPreamble(file.text).has_value();
}

Result<Imported> readIes(const TextFile& file) {
    const std::optional<Preamble> preamble = readPreamble(file.text);
    if (!preamble) {
        return fail(file.name, static_cast<std::size_t>(std::ranges::count(file.text, '\n')) + 1,
                    "expected a TILT= line, but the file ends without one. Is it an IES file, and whole?");
    }
    NumberStream numbers(file.name, preamble->numbers, preamble->tiltLine);
    const Status tilt = preamble->tilt == "include" ? skipTiltTable(numbers) : Status();
    const auto header = tilt.and_then([&] { return readHeader(file, numbers, preamble->secondFactorCounts); });
    if (!header) {
        return fail(header.error());
    }
    const auto v = readAxis(file, numbers, header->verticalCount, "vertical", verticalBounds);
    if (!v) {
        return fail(v.error());
    }
    const auto h = readAxis(file, numbers, header->horizontalCount, "horizontal", horizontalBounds);
    if (!h) {
        return fail(h.error());
    }
    Result<Imported> imported = readIntensities(file, numbers, *h, *v, header->factor);
    if (imported && preamble->tilt != "none") {
        imported->warnings.push_back(
            {file.name, preamble->tiltLine, "the lamp's tilt factors were not applied."});
    }
    return imported;
}

} // namespace beamwright
