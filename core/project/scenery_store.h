#pragma once

#include "core/drive/drive_settings.h"
#include "core/files/json_reader.h"
#include "core/files/zip_archive.h"

namespace beamwright {

/// A project's imported roads and models, on their way into its file or out of it. A road is kept as the
/// OpenDRIVE that it came as, and a model as plain triangles and texels.
struct StoredScenery {
    std::vector<NamedRoad> roads;
    std::vector<UserModel> models;

    /// Adds the keys "roads" and "models".
    void describe(Json& root) const;

    /// They refer to memory that this keeps alive.
    [[nodiscard]] std::vector<ZipEntry> entries() const;
};

[[nodiscard]] Result<StoredScenery> readScenery(const JsonNode& root, const ZipReader& archive);

} // namespace beamwright
