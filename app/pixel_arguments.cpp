#include "app/pixel_arguments.h"

#include "app/argument_values.h"

#include <cmath>

namespace beamwright {

void PixelArguments::declare(const Options& command, const std::string& rasterHelp) {
    Options options = command.under("Pixel modules");
    options.option("--pixels", "COLUMNSxROWS", raster, rasterHelp);
    options.option("--field", "H1,H2,V1,V2", field, "The field of view that the pixels divide, in degrees");
    options.option("--blur", "DEGREES", blur, "The standard deviation of a Gaussian");
    options.option("--contrast", "RATIO", contrast, "Of full-on to a small dark patch within it");
}

Result<Extent> parseExtent(std::string_view option, std::string_view text) {
    return parseNumbers(option, text, "H1,H2,V1,V2", std::vector(4, fieldBounds))
        .map([](const std::vector<double>& ends) {
            return Extent{{ends[0], ends[1]}, {ends[2], ends[3]}};
        });
}

Result<PixelOptics> PixelArguments::appliedTo(PixelOptics optics) const {
    FirstError steps;
    if (raster) {
        const auto sides =
            parseNumbers("--pixels", *raster, "COLUMNSxROWS", std::vector(2, rasterSideBounds), 'x');
        if (!sides || std::floor((*sides)[0]) != (*sides)[0] || std::floor((*sides)[1]) != (*sides)[1]) {
            return sides ? fail("--pixels: expected whole numbers, but found " + inQuotes(*raster) + ".")
                         : fail(sides.error());
        }
        optics.raster.columns = static_cast<std::size_t>((*sides)[0]);
        optics.raster.rows = static_cast<std::size_t>((*sides)[1]);
    }
    if (field) {
        steps.take(parseExtent("--field", *field), optics.raster.field);
    }
    if (blur) {
        steps.take(parseScalar("--blur", *blur, blurBounds), optics.blur.value);
    }
    if (contrast) {
        steps.take(parseScalar("--contrast", *contrast, contrastBounds), optics.contrast);
    }
    return steps.status().map([&] { return optics; });
}

} // namespace beamwright
