#include "core/formats/luminaire_reader.h"

#include "core/formats/photometry_formats.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// The flux on a long road that begins under the lamp and is as wide as the lamp is high.
double fluxOnRoad(const Luminaire& luminaire) {
    constexpr double step = 0.1;
    double flux = 0.0;
    for (int across = 0; across < 10; ++across) {
        for (int along = -40; along <= 40; ++along) {
            const glm::dvec3 point(step * (across + 0.5), step * along, -1.0);
            flux += luminaire.intensityToward(point) * step * step / std::pow(glm::length(point), 3.0);
        }
    }
    return flux;
}

} // namespace

Result<SharedLuminaire> readLuminaire(const Path& path, const Warn& warn) {
    return readPhotometry(path).and_then([&](std::vector<Imported>&& read) -> Result<SharedLuminaire> {
        Imported& imported = read.front();
        if (imported.type != Goniometer::TypeC) {
            return fail(displayName(path), 0, "a street lamp needs photometry of type C, in IES or EULUMDAT.");
        }
        std::ranges::for_each(imported.warnings, warn);
        const Measurement measured{imported.type,
                                   std::make_shared<const Distribution>(std::move(imported.distribution))};
        SharedLuminaire best;
        for (const double turn : {0.0, 90.0, 180.0, 270.0}) {
            const SharedLuminaire turned =
                sampleLuminaire(displayName(path.stem()), [&](const glm::dvec3& toward) {
                    const Direction own = directionOf(toward);
                    return intensityInOwnAngles(measured, turn - own.h.value, 90.0 + own.v.value)
                        .value_or(Candela())
                        .value;
                });
            best = !best || fluxOnRoad(*turned) > 1.001 * fluxOnRoad(*best) ? turned : best;
        }
        return best;
    });
}

} // namespace beamwright
