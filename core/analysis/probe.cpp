#include "core/analysis/probe.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// How a layer sees a spot: in which of its own directions, and how much the spot reads per candela.
struct Sight {
    Direction direction;
    double perCandela = 0.0;
};

Sight sightOf(const Layer& layer, Direction direction) {
    // Beyond a pole or a full turn, angles name a direction that grids know by others.
    const bool canonical =
        horizontalBounds.contains(direction.h.value) && verticalBounds.contains(direction.v.value);
    return {layer.pose.toLocal(canonical ? direction : directionOf(unitVector(direction))), 1.0};
}

Sight sightAlong(const Layer& layer, const glm::dvec3& path, const glm::dvec3& normal, const Weather& weather) {
    const double facing = -glm::dot(path, normal);
    if (facing <= 0.0) {
        return {};
    }
    const double squared = glm::dot(path, path);
    const double distance = std::sqrt(squared);
    return {directionOf(layer.pose.toLocal(path)),
            weather.transmittance(distance) * facing / (squared * distance)};
}

template <typename Take>
void forEachSight(const Layer& layer, Direction direction, const Weather& /*weather*/, Take take) {
    take(sightOf(layer, direction));
}

/// The straight way and, over a wet road, that to the sensor's mirror image.
template <typename Take>
void forEachSight(const Layer& layer, const Sensor& sensor, const Weather& weather, Take take) {
    take(sightAlong(layer, sensor.position - layer.pose.position, sensor.normal, weather));
    if (weather.wetness > 0.0 && sensor.position.z > 0.0 && layer.pose.position.z > 0.0) {
        constexpr glm::dvec3 flip(1.0, 1.0, -1.0);
        const glm::dvec3 path = flip * sensor.position - layer.pose.position;
        Sight mirrored = sightAlong(layer, path, flip * sensor.normal, weather);
        mirrored.perCandela *= weather.mirroredShare(-path.z / glm::length(path), sensor.position.z);
        take(mirrored);
    }
}

template <typename Place>
double sumOfLayers(const Beam& beam, const Place& place) {
    double sum = 0.0;
    for (const Layer& layer : beam.layers) {
        forEachSight(layer, place, beam.weather, [&](const Sight& sight) {
            sum += sight.perCandela * intensityAt(layer.mix->sum, sight.direction).value;
        });
    }
    return sum;
}

/// Adds the light that comes another way to what the same sources give already.
void merge(std::vector<Contribution>& into, const std::vector<Contribution>& parts) {
    const auto before = std::ssize(into);
    for (const Contribution& part : parts) {
        const auto same = std::find_if(into.begin(), into.begin() + before, [&](const Contribution& known) {
            return known.source == part.source && known.isStray == part.isStray;
        });
        if (same == into.begin() + before) {
            into.push_back(part);
        } else {
            same->value += part.value;
        }
    }
}

const Beam& beamFor(const Lighting& lighting, const Spot& spot) {
    return std::holds_alternative<Direction>(spot) ? lighting.overAngles : lighting.inSpace;
}

} // namespace

Candela intensityAt(const Beam& beam, Direction direction) {
    return {sumOfLayers(beam, direction)};
}

bool covers(const Beam& beam, Direction direction) {
    return std::ranges::any_of(beam.layers, [&](const Layer& layer) {
        const Direction own = sightOf(layer, direction).direction;
        // The sum's grid spans those of its terms, which may leave gaps in it.
        return covers(layer.mix->sum.grid(), own) &&
               std::ranges::any_of(layer.mix->terms,
                                   [&](const Term& term) { return covers(term.distribution->grid(), own); });
    });
}

Lux illuminanceAt(const Beam& beam, const Sensor& sensor) {
    return {sumOfLayers(beam, sensor)};
}

double measure(const Lighting& lighting, const Spot& spot) {
    return std::visit([&](const auto& place) { return sumOfLayers(beamFor(lighting, spot), place); }, spot);
}

std::vector<Contribution> partsOf(const Layer& layer, Direction own,
                                  const std::function<double(double)>& weightOf) {
    std::vector<Contribution> parts;
    if (const std::optional<PixelState>& pixels = layer.mix->pixels) {
        const double gain = layer.mix->terms.front().weight;
        for (const auto& [pixel, candela] : pixels->array->partsAt(own)) {
            const std::size_t source = pixels->first + pixel;
            parts.push_back({{layer.side, source}, weightOf(gain * pixels->levels[source]) * candela});
        }
        parts.push_back({.source = {layer.side, pixels->first},
                         .value = weightOf(gain * pixels->mean) * pixels->array->strayAt(own).value,
                         .isStray = true});
        return parts;
    }
    for (const Term& term : layer.mix->terms) {
        parts.push_back(
            {{layer.side, term.source}, weightOf(term.weight) * intensityAt(*term.distribution, own).value});
    }
    return parts;
}

std::vector<Contribution> contributionsAt(const Lighting& lighting, const Spot& spot) {
    std::vector<Contribution> contributions;
    double total = 0.0;
    const Beam& beam = beamFor(lighting, spot);
    for (const Layer& layer : beam.layers) {
        std::vector<Contribution> parts;
        const auto take = [&](const Sight& sight) {
            merge(parts,
                  partsOf(layer, sight.direction, [&](double weight) { return sight.perCandela * weight; }));
        };
        std::visit([&](const auto& place) { forEachSight(layer, place, beam.weather, take); }, spot);
        for (const Contribution& part : parts) {
            if (part.value > 0.0) {
                contributions.push_back(part);
                total += part.value;
            }
        }
    }
    for (Contribution& contribution : contributions) {
        contribution.share = contribution.value / total;
    }
    std::ranges::stable_sort(contributions, std::greater<>(), &Contribution::value);
    return contributions;
}

} // namespace beamwright
