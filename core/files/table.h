#pragma once

#include "core/files/cell_number.h"
#include "core/files/text_file.h"

#include <vector>

namespace beamwright {

/// The cells of delimited text, however a spreadsheet saved it. Rows are split as they are asked for, so a
/// table of any length takes no more memory than its text. The TextFile must outlive it.
class Table {
public:
    /// A row, and the place from which to go on.
    struct Row {
        std::size_t line = 0;
        std::vector<std::string_view> cells; ///< Trimmed and unquoted. The last one is never empty.
        std::string_view below;
        std::size_t lineBelow = 1;
    };

    /// Finds the delimiter and the decimal mark. Drops empty rows, and empty columns at either side.
    explicit Table(const TextFile& file);

    /// The same with a known delimiter, as for the clipboard's tabs. Empty columns at the left stay.
    Table(const TextFile& file, char delimiter);

    [[nodiscard]] const TextFile& file() const { return *file_; }

    /// The first rows, enough to find the header in. Comments are among them without their "# ", since NumPy
    /// writes the header as one.
    [[nodiscard]] const std::vector<Row>& head() const { return head_; }

    /// The place before the first row.
    [[nodiscard]] Row start() const { return {.below = file_->text}; }

    /// Moves to the next row that is no comment. False if there is none.
    bool advance(Row& row) const { return advance(row, false); }

    /// The same, but several times as quick, and only if the next line holds nothing but plain numbers. They
    /// go to `numbers`, and the row gets no cells.
    bool advanceOverNumbers(Row& row, std::vector<double>& numbers) const;

    /// `text` as a number. `expected` says in the error what should have stood there.
    [[nodiscard]] Result<double> number(const Row& row, std::string_view text, std::string_view expected) const;

    /// The same for a cell that may end in one of `units`. Without one it is in `usual`.
    [[nodiscard]] Result<double> quantity(const Row& row, std::string_view cell, std::string_view expected,
                                          std::span<const Unit> units, const Unit& usual = {}) const;

    [[nodiscard]] Message messageAt(const Row& row, std::string cause) const {
        return {file_->name, row.line, std::move(cause)};
    }

    /// The error for a row that does not have as many cells as the header.
    [[nodiscard]] Message raggedRow(const Row& row, std::size_t expected, std::size_t found) const;

    /// What was detected, in words: "UTF-8, semicolons, decimal comma".
    [[nodiscard]] std::string dialect() const;

private:
    bool advance(Row& row, bool withComments) const;
    [[nodiscard]] std::optional<DecimalMark> detectDecimalMark() const;
    void dropEmptyColumns();

    const TextFile* file_;
    char delimiter_;
    bool pointMayGroup_ = false;
    std::size_t indent_ = 0;
    std::size_t labelLine_ = 0; ///< The one row that has a label in a column that is otherwise empty.
    std::vector<Row> head_;
    std::optional<DecimalMark> mark_; ///< Nothing when neither the file nor the user tells.
};

/// The text of a cell that was in quotes, where two stand for one.
[[nodiscard]] std::string unescaped(std::string_view cell);

} // namespace beamwright
