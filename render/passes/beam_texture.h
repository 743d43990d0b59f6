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

    /// Uneven axes, laid out as headlight.frag describes.
    struct Angles {
        static constexpr int bins = 2048;

        gl::Texture texture;
        glm::ivec2 searchStrides{0};
    };

    /// All dark.
    explicit BeamTexture(const Grid& grid);

    void upload(const Distribution& sum) const;

    /// All samples, row by row from the lowest V.
    [[nodiscard]] std::vector<float> read() const;

    [[nodiscard]] const gl::Target& candela() const { return candela_; }

    /// Nothing where both axes are even.
    [[nodiscard]] const std::optional<Angles>& angles() const { return angles_; }

private:
    PixelSize gridSize_;
    gl::Target candela_;
    std::optional<Angles> angles_;
};

} // namespace beamwright
