#pragma once

#include "core/files/json_reader.h"
#include "core/files/zip_archive.h"
#include "core/lamp/levels.h"

namespace beamwright {

/// Numbers the levels of lamps with pixels, which are too many for project.json. Equal ones are stored once.
class LevelStore {
public:
    [[nodiscard]] std::size_t add(const Levels& levels);

    /// Adds the key "levels", if there are any.
    void describe(Json& root) const;

    /// They refer to memory that this store keeps alive.
    [[nodiscard]] std::vector<ZipEntry> entries() const;

private:
    std::vector<Levels> levels_;
    std::vector<std::vector<float>> values_;
};

/// The levels that `LevelStore` wrote, by their numbers.
[[nodiscard]] Result<std::vector<Levels>> readLevelStore(const JsonNode& root, const ZipReader& archive);

} // namespace beamwright
