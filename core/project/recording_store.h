#pragma once

#include "core/files/json_reader.h"
#include "core/files/zip_archive.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// Numbers a project's imported intensity lists for its file, each once however many cues play it.
class RecordingStore {
public:
    /// The number by which project.json refers to it.
    [[nodiscard]] std::size_t add(const std::shared_ptr<const Recording>& recording);

    /// Adds the key "recordings".
    void describe(Json& root) const;

    /// The times and levels. They refer to memory that this store keeps alive.
    [[nodiscard]] std::vector<ZipEntry> entries() const;

private:
    std::vector<std::shared_ptr<const Recording>> recordings_;
};

using Recordings = std::vector<std::shared_ptr<const Recording>>;

/// The recordings that `RecordingStore` wrote, by their numbers.
[[nodiscard]] Result<Recordings> readRecordingStore(const JsonNode& root, const ZipReader& archive);

} // namespace beamwright
