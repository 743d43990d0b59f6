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

Sight sightOf(const Layer& layer, const Sensor& sensor) {
    const glm::dvec3 path = sensor.position - layer.pose.position;
    const double facing = -glm::dot(path, sensor.normal);
    if (facing <= 0.0) {
        return {};
    }
    const double squared = glm::dot(path, path);
    return {directionOf(layer.pose.toLocal(path)), facing / (squared * std::sqrt(squared))};
}

template <typename Place>
double sumOfLayers(const Beam& beam, const Place& place) {
    double sum = 0.0;
    for (const Layer& layer : beam.layers) {
        const Sight sight = sightOf(layer, place);
        sum += sight.perCandela * intensityAt(layer.mix->sum, sight.direction).value;
    }
    return sum;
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
    for (const Layer& layer : beamFor(lighting, spot).layers) {
        const Sight sight = std::visit([&](const auto& place) { return sightOf(layer, place); }, spot);
        const auto weightOf = [&](double weight) { return sight.perCandela * weight; };
        for (const Contribution& part : partsOf(layer, sight.direction, weightOf)) {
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
