#include "core/photometry/goniometry.h"

#include "core/photometry/guarded_axis.h"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>
#include <functional>

namespace beamwright {
namespace {

/// Exact, as sine and cosine of a right angle are not.
glm::dvec3 towardPlane(std::size_t quarterTurns) {
    constexpr std::array<double, 4> cosines{1.0, 0.0, -1.0, 0.0};
    return {cosines.at(quarterTurns % 4), cosines.at((quarterTurns + 3) % 4), 0.0};
}

glm::dvec3 vectorOf(BeamAxis axis) {
    if (axis == BeamAxis::Gamma0 || axis == BeamAxis::Gamma180) {
        return {0.0, 0.0, axis == BeamAxis::Gamma0 ? -1.0 : 1.0};
    }
    return towardPlane(static_cast<std::size_t>(axis) - static_cast<std::size_t>(BeamAxis::C0));
}

/// The same rows over another horizontal axis. `placeOf` finds each new angle on the old one.
Distribution withColumns(const Distribution& old, Axis h,
                         const std::function<std::optional<Axis::Position>(double)>& placeOf) {
    std::vector<std::optional<Axis::Position>> places(h.size());
    std::ranges::transform(h.degrees(), places.begin(), placeOf);
    std::vector<float> samples;
    samples.reserve(h.size() * old.grid().v.size());
    for (std::size_t row = 0; row < old.grid().v.size(); ++row) {
        for (const auto& place : places) {
            samples.push_back(
                place ? static_cast<float>(std::lerp<double, double>(
                            old.sample(place->index, row), old.sample(place->index + 1, row), place->fraction))
                      : 0.0F);
        }
    }
    return {makeGrid(std::move(h), old.grid().v), std::move(samples)};
}

/// What a plane that faces each axis would receive, in lm, on a lattice that suits any grid.
void addFluxThroughPlanes(const Distribution& polar, std::array<double, 6>& sums) {
    const Grid& grid = polar.grid();
    std::vector<double> longitudes = grid.h.degrees();
    for (int step = 0; step < 24; ++step) {
        longitudes.push_back(std::lerp(grid.h.front(), grid.h.back(), step / 24.0));
    }
    const Axis around = axisThrough(std::move(longitudes));
    std::vector<glm::dvec2> sides;
    std::vector<Axis::Position> places;
    for (std::size_t i = 0; i + 1 < around.size(); ++i) {
        const double middle = around.angleAt(static_cast<double>(i) + 0.5);
        sides.emplace_back(std::cos(middle * radiansPerDegree), std::sin(middle * radiansPerDegree));
        places.push_back(grid.h.locate(middle).value_or(Axis::Position()));
    }
    for (std::size_t row = 0; row + 1 < grid.v.size(); ++row) {
        const double latitude = grid.v.angleAt(static_cast<double>(row) + 0.5) * radiansPerDegree;
        const glm::dvec2 tilt(std::cos(latitude), std::sin(latitude));
        for (std::size_t i = 0; i < places.size(); ++i) {
            const double flux = polar.interpolate(places[i], {row, 0.5}) * tilt.x *
                                (around[i + 1] - around[i]) * (grid.v[row + 1] - grid.v[row]) *
                                radiansPerDegree * radiansPerDegree;
            const glm::dvec2 level = sides[i] * tilt.x;
            const std::array cosines{-tilt.y, tilt.y, level.x, level.y, -level.x, -level.y};
            for (std::size_t axis = 0; axis < sums.size(); ++axis) {
                sums.at(axis) += flux * std::max(cosines.at(axis), 0.0);
            }
        }
    }
}

} // namespace

std::optional<Axis::Position> locateLongitude(const Axis& axis, double longitude) {
    if (const auto place = axis.locate(longitude)) {
        return place;
    }
    const double turns = std::floor((longitude - axis.front() + 1e-9) / 360.0);
    return axis.locate(tidyAngle(longitude - 360.0 * turns));
}

std::optional<Candela> intensityInOwnAngles(const Measurement& measurement, double first, double second) {
    const Grid& grid = measurement.polar->grid();
    const bool typeB = measurement.type == Goniometer::TypeB;
    const double latitude = measurement.type == Goniometer::TypeC ? tidyAngle(second - 90.0) : second;
    const auto around = locateLongitude(grid.h, typeB ? second : first);
    const auto up = grid.v.locate(typeB ? first : latitude);
    return around && up ? std::optional(Candela{measurement.polar->interpolate(*around, *up)}) : std::nullopt;
}

glm::dmat3 rotationToOurs(Goniometer type, Pointing pointing) {
    glm::dvec3 forward(1.0, 0.0, 0.0);
    glm::dvec3 up(0.0, 1.0, 0.0);
    if (type == Goniometer::TypeC) {
        forward = vectorOf(pointing.axis);
        up = pointing.isOnHorizon() ? glm::dvec3(0.0, 0.0, 1.0)
                                    : towardPlane(static_cast<std::size_t>(pointing.up));
    }
    return glm::transpose(glm::dmat3(forward, glm::cross(up, forward), up));
}

BeamAxis brightestAxis(std::span<const Measurement> measurements) {
    std::array<double, 6> sums{};
    for (const Measurement& measurement : measurements) {
        if (measurement.type == Goniometer::TypeC) {
            addFluxThroughPlanes(*measurement.polar, sums);
        }
    }
    // Lamps are measured along gamma = 0 or toward C0, so another axis must win clearly: a cornering light that
    // shines 55 deg to the side still points along C0.
    constexpr std::array<double, 6> weights{1.0, 0.6, 0.95, 0.6, 0.6, 0.6};
    std::ranges::transform(sums, weights, sums.begin(), std::multiplies<>());
    return static_cast<BeamAxis>(std::ranges::max_element(sums) - sums.begin());
}

Distribution seenFromHorizon(const Distribution& polar, double forwardC) {
    const Axis& planes = polar.grid().h;
    const auto placeOf = [&](double h) { return locateLongitude(planes, tidyAngle(forwardC - h)); };
    const auto toH = [&](double c) { return tidyAngle(std::remainder(forwardC - c, 360.0)); };
    std::vector<double> angles(planes.size());
    std::ranges::transform(planes.degrees(), angles.begin(), toH);
    std::vector<double> guards;
    if (placeOf(180.0)) {
        angles.insert(angles.end(), {-180.0, 180.0});
        // A part of the circle that lies behind us has its dark gap in front.
        constexpr double edge = 1e-4;
        std::ranges::copy_if(std::array{toH(planes.front() - edge), toH(planes.back() + edge)},
                             std::back_inserter(guards), [&](double h) { return !placeOf(h); });
    }
    return withColumns(polar, guardedAxis(std::move(angles), guards), placeOf);
}

Lumens fluxBehind(const Distribution& distribution) {
    const Axis& h = distribution.grid().h;
    double flux = 0.0;
    for (const double side : {-1.0, 1.0}) {
        std::vector<double> angles;
        std::ranges::copy_if(h.degrees(), std::back_inserter(angles),
                             [&](double angle) { return side * angle > 90.0; });
        if (h.locate(side * 90.0)) {
            angles.push_back(side * 90.0);
        }
        if (angles.size() >= 2) {
            std::ranges::sort(angles);
            flux += fluxOf(withColumns(distribution, Axis(std::move(angles)), [&](double angle) {
                        return h.locate(angle);
                    })).value;
        }
    }
    return {flux};
}

} // namespace beamwright
