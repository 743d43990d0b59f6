#pragma once

#include "core/formats/cell_number.h"
#include "core/formats/text_file.h"

#include <vector>

namespace beamwright {

/// The cells of delimited text, however a spreadsheet saved it. It refers to the TextFile, which must outlive
/// it.
class Table {
public:
    struct Row {
        std::size_t line = 0;
        std::vector<std::string_view> cells; ///< Trimmed and unquoted. The last one is never empty.
    };

    /// Finds the delimiter and the decimal mark. Drops empty rows, and empty columns at either side.
    explicit Table(const TextFile& file);

    /// The same with a known delimiter, as for the clipboard's tabs. Empty columns at the left stay.
    Table(const TextFile& file, char delimiter);

    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

    /// `text` as a number. `expected` says in the error what should have stood there.
    [[nodiscard]] Result<double> number(const Row& row, std::string_view text, std::string_view expected) const;

    [[nodiscard]] Message messageAt(const Row& row, std::string cause) const {
        return {name_, row.line, std::move(cause)};
    }

private:
    std::string name_;
    std::vector<Row> rows_;
    std::optional<DecimalMark> mark_; ///< Nothing when the file does not tell.
    char delimiter_;
};

/// Whether a cell is a number under either decimal mark, perhaps with a unit or a letter after it.
[[nodiscard]] bool looksNumeric(std::string_view cell);

} // namespace beamwright
