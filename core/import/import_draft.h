#pragma once

#include "core/import/module_import.h"

namespace beamwright {

/// An import while its user is still deciding. Files are read again only when the way to read them changes.
class ImportDraft {
public:
    /// A source to be, or a file that cannot be read.
    struct Row {
        Path path;
        std::string name;
        Result<SourceFile> file;
        bool included = true;
        std::optional<Source> source; ///< Once assembled, if it is included.
        std::string detected;
    };

    /// Files and folders, as `importModule` takes them.
    [[nodiscard]] static Result<ImportDraft> of(std::span<const Path> paths);

    [[nodiscard]] const std::vector<Path>& files() const { return files_; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

    /// Rows that were there before keep their place, and stay left out if they were.
    [[nodiscard]] Status read(const ReadOptions& options, const Progress& progress = {});

    /// Due after `read` and `include`.
    [[nodiscard]] Status assemble(const Orientation& orientation, const Progress& progress = {});

    void include(std::size_t row, bool included) { rows_.at(row).included = included; }
    void sort(SourceOrder order);
    void swap(std::size_t first, std::size_t second) { std::swap(rows_.at(first), rows_.at(second)); }

    /// What could be assembled so far, in the order of the rows.
    [[nodiscard]] Module module() const;
    [[nodiscard]] std::vector<Message> warnings() const;

    /// The errors of rows that are included. Leaving one out unasked would shift the numbers of all after it.
    [[nodiscard]] std::vector<Message> errors() const;

private:
    std::vector<Path> files_;
    std::vector<Message> skipped_;
    std::vector<Row> rows_;
    std::string name_;
    std::vector<Message> warnings_;
};

} // namespace beamwright
