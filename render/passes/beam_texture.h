#pragma once

#include "core/photometry/distribution.h"
#include "render/gl/objects.h"

namespace beamwright {

/// A layer's candela on the device, on its own grid.
///
/// A grid wider than `fold` continues below itself, so that even 0.01 deg steps need no resampling.
class BeamTexture {
public:
    static constexpr int fold = 4096;

    /// All dark.
    explicit BeamTexture(const Grid& grid);

    void upload(const Distribution& sum) const;

    /// All samples, row by row from the lowest V.
    [[nodiscard]] std::vector<float> read() const;

    [[nodiscard]] const gl::Target& candela() const { return candela_; }

    /// All of H and then all of V; nothing where both axes are even.
    [[nodiscard]] const std::optional<gl::Texture>& angles() const { return angles_; }

private:
    PixelSize gridSize_;
    gl::Target candela_;
    std::optional<gl::Texture> angles_;
};

} // namespace beamwright
