#pragma once

#include "app/options.h"
#include "core/lamp/pixel_optics.h"

namespace beamwright {

/// The options that describe a pixel module's optics.
struct PixelArguments {
    Argument raster;
    Argument field;
    Argument blur;
    Argument contrast;

    void declare(const Options& command, const std::string& rasterHelp);

    [[nodiscard]] bool any() const { return raster || field || blur || contrast; }

    /// `optics` with what was given. The result is not checked as a whole.
    [[nodiscard]] Result<PixelOptics> appliedTo(PixelOptics optics) const;
};

/// As "H1,H2,V1,V2" gives it.
[[nodiscard]] Result<Extent> parseExtent(std::string_view option, std::string_view text);

} // namespace beamwright
