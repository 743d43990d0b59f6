#include "core/analysis/road_reach.h"

#include "core/analysis/probe.h"

#include <algorithm>

namespace beamwright {
namespace {

/// For each threshold, the farthest distance along a ray at which it is met; 0 if nowhere.
using Distances = std::array<double, reachThresholds.size()>;

struct Sounding {
    double azimuth = 0.0; ///< In degrees, to the right.
    Distances distances{};
};

/// Rays over the road from the ground below the lamps.
class Fan {
public:
    Fan(const Beam& beam, RoadQuantity quantity)
        : beam_(&beam), normal_(quantity == RoadQuantity::Facing ? facingNormal : glm::dvec3(0, 0, 1)) {
        double allPeaks = 0.0;
        for (const Layer& layer : beam.layers) {
            const glm::dvec3& place = layer.pose.position;
            origin_ += glm::dvec2(place.x, place.y) / static_cast<double>(beam.layers.size());
            allPeaks += layer.mix->peak.intensity.value;
        }
        farthest_ = std::sqrt(allPeaks / reachThresholds.front()) + 2.0 * positionBounds.most;
    }

    [[nodiscard]] glm::dvec2 pointAt(double azimuth, double distance) const {
        return origin_ + distance * headingOf(azimuth);
    }

    /// Walks inward until each of the thresholds from `first` to `last` is met.
    [[nodiscard]] Sounding sound(double azimuth, std::size_t first, std::size_t last) const {
        const glm::dvec2 heading = headingOf(azimuth);
        const auto luxAt = [&](double distance) {
            return illuminanceAt(*beam_, {glm::dvec3(origin_ + distance * heading, 0.0), normal_}).value;
        };
        Sounding sounding{azimuth};
        double outer = farthest_;
        for (std::size_t level = first; level <= last && outer > 0.3;) {
            double inner = outer * stepRatio(outer);
            if (luxAt(inner) < reachThresholds.at(level)) {
                outer = inner;
                continue;
            }
            for (double beyond = outer; beyond - inner > 1e-4 * inner;) {
                const double middle = (inner + beyond) / 2.0;
                (luxAt(middle) >= reachThresholds.at(level) ? inner : beyond) = middle;
            }
            sounding.distances.at(level++) = inner;
        }
        return sounding;
    }

private:
    static glm::dvec2 headingOf(double azimuth) {
        return {std::cos(azimuth * radiansPerDegree), -std::sin(azimuth * radiansPerDegree)};
    }

    /// Far out, a long step changes V but little: at 100 m, a fifth of the distance is a tenth of a degree.
    static double stepRatio(double distance) { return distance > 80.0 ? 0.8 : 0.9; }

    const Beam* beam_;
    glm::dvec3 normal_;
    glm::dvec2 origin_{0.0};
    double farthest_ = 0.0;
};

double spacingAt(double azimuth) {
    return std::abs(azimuth) < 8.0 ? 0.25 : 1.5;
}

std::vector<double> fanAzimuths(const Beam& beam) {
    std::vector<double> azimuths{0.0};
    while (azimuths.back() < 88.0) {
        const double next = std::abs(azimuths.back()) + spacingAt(azimuths.back());
        azimuths.insert(azimuths.end(), {-next, next});
    }
    for (const Layer& layer : beam.layers) {
        azimuths.push_back(layer.pose.toParent(layer.mix->peak.direction).h.value);
    }
    return azimuths;
}

/// How far the lit part goes along `toward`: the best ray of the fan, then ever closer rays beside it.
std::optional<double> extremeAlong(const Fan& fan, const std::vector<Sounding>& soundings, std::size_t level,
                                   const glm::dvec2& toward) {
    std::optional<double> best;
    double bestAzimuth = 0.0;
    const auto consider = [&](const Sounding& sounding) {
        const double distance = sounding.distances.at(level);
        const glm::dvec2 point = fan.pointAt(sounding.azimuth, distance);
        if (const double reach = point.x * toward.x + point.y * toward.y;
            distance > 0.0 && (!best || reach > *best)) {
            best = reach;
            bestAzimuth = sounding.azimuth;
        }
    };
    std::ranges::for_each(soundings, consider);
    double step = spacingAt(bestAzimuth);
    for (int round = 0; best && round < 7; ++round) {
        step /= 2.0;
        for (const double azimuth : {bestAzimuth - step, bestAzimuth + step}) {
            consider(fan.sound(azimuth, level, level));
        }
    }
    return best;
}

} // namespace

std::array<Reach, 3> reachOnRoad(const Beam& beam, RoadQuantity quantity) {
    const Fan fan(beam, quantity);
    std::vector<Sounding> soundings;
    for (const double azimuth : fanAzimuths(beam)) {
        soundings.push_back(fan.sound(azimuth, 0, reachThresholds.size() - 1));
    }
    std::array<Reach, 3> reaches;
    for (std::size_t level = 0; level < reaches.size(); ++level) {
        const auto along = [&](double x, double y) {
            return extremeAlong(fan, soundings, level, {x, y}).value_or(0.0);
        };
        reaches.at(level) = {Lux{reachThresholds.at(level)}, Metres{along(1, 0)},
                             Metres{along(0, 1) + along(0, -1)}};
    }
    return reaches;
}

} // namespace beamwright
