#include "core/import/import_draft.h"

#include "core/import/file_list.h"

#include <algorithm>
#include <map>

namespace beamwright {

Result<ImportDraft> ImportDraft::of(std::span<const Path> paths) {
    ImportDraft draft;
    return expandFolders(paths, into(draft.skipped_)).map([&](std::vector<Path>&& files) {
        sortNaturally(files);
        draft.files_ = std::move(files);
        return std::move(draft);
    });
}

Status ImportDraft::read(const ReadOptions& options, const Progress& progress) {
    std::vector<Row> fresh;
    auto read = readSourceFiles(files_, options, progress, [&](const Path& path, const Message& error) {
        fresh.push_back({path, displayName(path.filename()), fail(error)});
        return true;
    });
    if (!read) {
        return fail(read.error());
    }
    for (SourceFile& file : *read) {
        Row row{file.path, file.name};
        row.file = std::move(file);
        fresh.push_back(std::move(row));
    }

    // A sheet that is new comes where its workbook was, and at first the files come as they are listed.
    std::map<Path, std::size_t> placeOfFile;
    std::map<std::pair<Path, std::string>, std::size_t> placeOfRow;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        placeOfFile.emplace(rows_[i].path, i);
        placeOfRow.emplace(std::pair(rows_[i].path, rows_[i].name), i);
    }
    for (const Path& path : files_) {
        placeOfFile.emplace(path, rows_.size() + placeOfFile.size());
    }
    std::multimap<std::size_t, Row> placed;
    for (Row& row : fresh) {
        const auto before = placeOfRow.find({row.path, row.name});
        row.included = before == placeOfRow.end() || rows_[before->second].included;
        const std::size_t place = before == placeOfRow.end() ? placeOfFile.at(row.path) : before->second;
        placed.emplace(place, std::move(row));
    }
    rows_.clear();
    for (auto& [place, row] : placed) {
        rows_.push_back(std::move(row));
    }
    return {};
}

Status ImportDraft::assemble(const Orientation& orientation, const Progress& progress) {
    std::vector<SourceFile> files;
    std::vector<Row*> owners;
    warnings_.clear();
    for (Row& row : rows_) {
        row.source.reset();
        row.detected = row.file ? row.file->detected : "";
        if (row.included && row.file) {
            files.push_back(*row.file);
            owners.push_back(&row);
        }
    }
    if (files.empty()) {
        return {};
    }
    return assembleModule(std::move(files), orientation, progress).map([&](ImportedModule&& imported) {
        for (std::size_t i = 0; i < owners.size(); ++i) {
            owners[i]->source = std::move(imported.module.sources[i]);
            owners[i]->detected = std::move(imported.files[i].detected);
        }
        name_ = std::move(imported.module.name);
        warnings_ = std::move(imported.warnings);
    });
}

void ImportDraft::sort(SourceOrder order) {
    std::vector<Source> sources;
    std::ranges::transform(rows_, std::back_inserter(sources),
                           [](const Row& row) { return row.source.value_or(Source{row.name}); });
    rows_ = inPlaces(std::move(rows_), placesInOrder(sources, order));
}

Module ImportDraft::module() const {
    Module module{.name = name_};
    for (const Row& row : rows_) {
        if (row.source) {
            module.sources.push_back(*row.source);
        }
    }
    return module;
}

std::vector<Message> ImportDraft::warnings() const {
    std::vector<Message> all = withoutRepeats(skipped_);
    all.insert(all.end(), warnings_.begin(), warnings_.end());
    return all;
}

std::vector<Message> ImportDraft::errors() const {
    std::vector<Message> all;
    for (const Row& row : rows_) {
        if (row.included && !row.file) {
            all.push_back(row.file.error());
        }
    }
    return withoutRepeats(all);
}

} // namespace beamwright
