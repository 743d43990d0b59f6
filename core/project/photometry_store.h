#pragma once

#include "core/files/json_reader.h"
#include "core/files/zip_archive.h"
#include "core/photometry/distribution.h"

#include <map>

namespace beamwright {

/// Numbers a project's distributions and grids for its file, each once however many sources share it.
class PhotometryStore {
public:
    /// The number by which project.json refers to it.
    [[nodiscard]] std::size_t add(const SharedDistribution& distribution);

    /// Adds the keys "photometry" and "grids".
    void describe(Json& root) const;

    /// The samples. They refer to memory that this store keeps alive.
    [[nodiscard]] std::vector<ZipEntry> entries() const;

private:
    std::vector<SharedDistribution> distributions_;
    std::map<const Distribution*, std::size_t> numbers_;
};

/// The distributions that `PhotometryStore` wrote, by their numbers.
[[nodiscard]] Result<std::vector<SharedDistribution>>
readPhotometryStore(const JsonNode& root, const ZipReader& archive, const Progress& progress);

} // namespace beamwright
