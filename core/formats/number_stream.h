#pragma once

#include "core/files/table_hints.h"
#include "core/formats/written_axis.h"

namespace beamwright {

/// Numbers between which line breaks mean nothing, as IES and EULUMDAT have them.
class NumberStream {
public:
    /// `line` is the one before `text`. A comma separates numbers, unless it is the decimal mark; a point
    /// always is one.
    NumberStream(std::string file, std::string_view text, std::size_t line, DecimalMark mark)
        : file_(std::move(file)), rest_(text), line_(line), nextLine_(line + 1), mark_(mark) {}

    /// Passes each of the next `count` numbers to `take`. `what` names them in the plural.
    template <typename Take>
    Status read(std::size_t count, std::string_view what, Take take) {
        for (std::size_t i = 0; i < count; ++i) {
            const std::string_view word = nextWord();
            const std::optional<double> value = numberIn(word);
            if (!value) {
                return notANumber(word, what, i, count);
            }
            take(*value);
        }
        return {};
    }

    /// `name` is "horizontal" or the like. The angles are not checked.
    [[nodiscard]] Result<WrittenAxis> readAngles(std::size_t count, std::string_view name);

    /// How many numbers follow before the end or a word that is none. It takes none of them.
    [[nodiscard]] std::size_t numbersLeft() const;

    /// Takes the next word, and says whether it is a number.
    [[nodiscard]] bool takeNumber() { return numberIn(nextWord()).has_value(); }

    /// No more numbers than this can follow.
    [[nodiscard]] std::size_t capacity() const { return rest_.size() / 2 + 1; }

    /// Of the last number read.
    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] Failure failure(std::string cause) const { return fail(file_, line_, std::move(cause)); }

private:
    std::string_view nextWord();
    [[nodiscard]] std::optional<double> numberIn(std::string_view word) const;
    [[nodiscard]] Failure notANumber(std::string_view word, std::string_view what, std::size_t index,
                                     std::size_t count) const;

    std::string file_;
    std::string_view rest_;
    std::size_t line_;
    std::size_t nextLine_;
    DecimalMark mark_;
};

} // namespace beamwright
