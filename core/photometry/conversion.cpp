#include "core/photometry/conversion.h"

#include "core/base/limits.h"
#include "core/photometry/goniometry.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace beamwright {
namespace {

// A departure is too large beyond these shares of the value and of the source's peak, added.
constexpr double toleranceOfValue = 0.005;
constexpr double toleranceOfPeak = 0.0002;

constexpr double firstStep = 2.0;
constexpr double finestStep = 0.002;

glm::dvec2 onCircle(double degrees) {
    return {std::cos(degrees * radiansPerDegree), std::sin(degrees * radiansPerDegree)};
}

glm::dvec3 onSphere(const glm::dvec2& longitude, const glm::dvec2& latitude) {
    return {longitude * latitude.x, latitude.y};
}

/// A place on a grid, which all sources share.
struct GridPlace {
    Axis::Position across;
    Axis::Position up;
};

/// One angle at which the conversion is compared with the measurement.
struct CheckLine {
    Axis::Position place;
    glm::dvec2 circle;
};

/// Every measured angle, where the kinks are, and enough between them to meet each first step twice.
std::vector<CheckLine> checkLines(const Axis& axis) {
    std::vector<CheckLine> lines;
    for (std::size_t i = 0; i + 1 < axis.size(); ++i) {
        const int parts = static_cast<int>(std::ceil((axis[i + 1] - axis[i]) / (0.45 * firstStep)));
        for (int part = 0; part < parts; ++part) {
            const double fraction = static_cast<double>(part) / parts;
            lines.push_back({{i, fraction}, onCircle(std::lerp(axis[i], axis[i + 1], fraction))});
        }
    }
    lines.push_back({{axis.size() - 2, 1.0}, onCircle(axis.back())});
    return lines;
}

/// The ends, and the multiples of the first step between them.
Axis firstAxis(Bounds range, Bounds allowed) {
    const auto outward = [](double angle, double side) {
        return tidyAngle(side * std::ceil(side * angle * 1e3 - 1e-3) / 1e3);
    };
    const double least = std::min(outward(range.least, -1.0), allowed.most - finestStep);
    const double most = std::max(outward(range.most, 1.0), tidyAngle(least + finestStep));
    std::vector<double> angles{least, most};
    for (int step = static_cast<int>(std::ceil(least / firstStep)); step * firstStep < most; ++step) {
        angles.push_back(step * firstStep);
    }
    return axisThrough(std::move(angles));
}

/// The steps of H and of V, each with how urgently it should be halved. 0 means not at all.
using Urgencies = std::array<std::vector<double>, 2>;

class Converter {
public:
    Converter(std::span<const SharedDistribution> polar, const glm::dmat3& rotation)
        : polar_(polar), own_(&polar.front()->grid()), toOurs_(rotation), toOwn_(glm::transpose(rotation)),
          longitudes_(checkLines(own_->h)), latitudes_(checkLines(own_->v)) {
        std::ranges::transform(polar, std::back_inserter(peaks_),
                               [](const auto& each) { return peakOf(*each); });
    }

    [[nodiscard]] SharedGrid firstGrid() const {
        std::optional<Extent> extent;
        forEachCheck([&](GridPlace /*own*/, Direction ours) {
            // Straight up or down, H means nothing.
            const bool atPole = std::abs(ours.v.value) > 89.999;
            extent = including(extent, {atPole ? Degrees{extent ? extent->h.middle() : 0.0} : ours.h, ours.v});
        });
        Extent range = extent.value_or(Extent());
        range.h = range.h.length() > 270.0 ? horizontalBounds : range.h;
        for (const double pole : {-90.0, 90.0}) {
            range = ownPlaceOf(onSphere({1.0, 0.0}, onCircle(pole)))
                        ? including(range, {Degrees{range.h.middle()}, Degrees{pole}})
                        : range;
        }
        return makeGrid(firstAxis(range.h, horizontalBounds), firstAxis(range.v, verticalBounds));
    }

    [[nodiscard]] std::vector<Distribution> sampleOn(const SharedGrid& grid) const {
        std::vector<glm::dvec2> columns;
        std::ranges::transform(grid->h.degrees(), std::back_inserter(columns),
                               [](double h) { return onCircle(-h); });
        std::vector<std::optional<GridPlace>> places;
        places.reserve(grid->h.size() * grid->v.size());
        for (const double v : grid->v.degrees()) {
            const glm::dvec2 row = onCircle(v);
            for (const glm::dvec2& column : columns) {
                places.push_back(ownPlaceOf(onSphere(column, row)));
            }
        }
        std::vector<Distribution> all;
        for (const SharedDistribution& source : polar_) {
            std::vector<float> samples(places.size());
            std::ranges::transform(places, samples.begin(), [&](const std::optional<GridPlace>& place) {
                return place ? static_cast<float>(source->interpolate(place->across, place->up)) : 0.0F;
            });
            all.emplace_back(grid, std::move(samples));
        }
        return all;
    }

    /// Weighing a departure by its step keeps a jump, which no step resolves, from using up all samples.
    [[nodiscard]] Urgencies urgencies(std::span<const Distribution> trial) const {
        const Grid& grid = trial.front().grid();
        Urgencies found{std::vector<double>(grid.h.size() - 1), std::vector<double>(grid.v.size() - 1)};
        forEachCheck([&](GridPlace own, Direction ours) {
            const auto h = grid.h.locate(ours.h.value);
            const auto v = grid.v.locate(ours.v.value);
            const Departure worst = h && v ? worstDeparture(trial, own, {*h, *v}) : Departure();
            if (h && v && worst.excess > 1.0) {
                const bool alongV = liesAlongV(worst, ours, grid.v, *v);
                const Axis& axis = alongV ? grid.v : grid.h;
                const std::size_t index = alongV ? v->index : h->index;
                const double step = axis[index + 1] - axis[index];
                double& urgency = found.at(alongV ? 1 : 0)[index];
                urgency = std::max(urgency, step > 2.0 * finestStep ? worst.excess * step : 0.0);
            }
        });
        return found;
    }

    /// The grid with lines through each peak that the trial falls short of.
    [[nodiscard]] SharedGrid throughPeaks(std::span<const Distribution> trial) const {
        std::vector<double> h = trial.front().grid().h.degrees();
        std::vector<double> v = trial.front().grid().v.degrees();
        const double share = trial.size() == 1 ? 1.0 : 1.0 - convertedPeakTolerance / 2.0;
        for (std::size_t i = 0; i < trial.size(); ++i) {
            if (peakOf(trial[i]).intensity.value < share * peaks_[i].intensity.value) {
                // Just beside a pole, the plane still counts.
                const auto [longitude, latitude] = peaks_[i].direction;
                const double offPole = std::clamp(latitude.value, -90.0 + 1e-5, 90.0 - 1e-5);
                const Direction ours =
                    directionOf(toOurs_ * onSphere(onCircle(longitude.value), onCircle(offPole)));
                h.push_back(tidyAngle(ours.h.value));
                v.push_back(tidyAngle(ours.v.value));
            }
        }
        return makeGrid(axisThrough(std::move(h)), axisThrough(std::move(v)));
    }

private:
    struct Departure {
        double excess = 0.0; ///< In tolerances.
        std::size_t source = 0;
        double measured = 0.0;
        double error = 0.0;
    };

    template <typename Visit>
    void forEachCheck(const Visit& visit) const {
        for (const CheckLine& latitude : latitudes_) {
            for (const CheckLine& longitude : longitudes_) {
                visit(GridPlace{longitude.place, latitude.place},
                      directionOf(toOurs_ * onSphere(longitude.circle, latitude.circle)));
            }
        }
    }

    [[nodiscard]] std::optional<GridPlace> ownPlaceOf(const glm::dvec3& ours) const {
        const Direction own = directionOf(toOwn_ * ours); // Its H runs against the longitude.
        const bool atPole = std::abs(own.v.value) > 90.0 - 1e-9;
        const auto across = atPole ? Axis::Position() : locateLongitude(own_->h, -own.h.value);
        const auto up = own_->v.locate(own.v.value);
        return across && up ? std::optional(GridPlace{*across, *up}) : std::nullopt;
    }

    [[nodiscard]] Departure worstDeparture(std::span<const Distribution> trial, GridPlace own,
                                           GridPlace ours) const {
        Departure worst;
        for (std::size_t i = 0; i < trial.size(); ++i) {
            const double measured = polar_[i]->interpolate(own.across, own.up);
            const double error = std::abs(trial[i].interpolate(ours.across, ours.up) - measured);
            const double tolerance = toleranceOfValue * measured + toleranceOfPeak * peaks_[i].intensity.value;
            if (error > worst.excess * tolerance && tolerance > 0.0) {
                worst = {error / tolerance, i, measured, error};
            }
        }
        return worst;
    }

    /// Whether most of a departure would remain even if H had no steps.
    [[nodiscard]] bool liesAlongV(const Departure& departure, Direction at, const Axis& v,
                                  Axis::Position place) const {
        const auto inRow = [&](std::size_t row) {
            const auto own = ownPlaceOf(unitVector({at.h, Degrees{v[row]}}));
            return own ? polar_[departure.source]->interpolate(own->across, own->up) : 0.0;
        };
        const double between = std::lerp(inRow(place.index), inRow(place.index + 1), place.fraction);
        return std::abs(between - departure.measured) > departure.error / 2.0;
    }

    std::span<const SharedDistribution> polar_;
    const Grid* own_;
    glm::dmat3 toOurs_;
    glm::dmat3 toOwn_;
    std::vector<CheckLine> longitudes_;
    std::vector<CheckLine> latitudes_;
    std::vector<Peak> peaks_;
};

/// The grid with its most urgent steps halved, as far as `mostSamples` allows. Null if none is.
SharedGrid refinedGrid(const Grid& grid, const Urgencies& urgencies, std::size_t mostSamples) {
    std::vector<std::tuple<double, std::size_t, std::size_t>> steps;
    for (std::size_t axis = 0; axis < urgencies.size(); ++axis) {
        for (std::size_t i = 0; i < urgencies.at(axis).size(); ++i) {
            steps.emplace_back(urgencies.at(axis)[i], axis, i);
        }
    }
    std::ranges::sort(steps, std::greater<>());
    std::array angles{grid.h.degrees(), grid.v.degrees()};
    const double least = std::get<0>(steps.front()) / 16.0;
    for (const auto& [urgency, axis, index] : steps) {
        if (urgency <= least || (angles[0].size() + 1) * (angles[1].size() + 1) > mostSamples) {
            break;
        }
        std::vector<double>& line = angles.at(axis);
        line.push_back(tidyAngle(std::midpoint(line[index], line[index + 1])));
    }
    const bool any = angles[0].size() + angles[1].size() > grid.h.size() + grid.v.size();
    return any ? makeGrid(axisThrough(std::move(angles[0])), axisThrough(std::move(angles[1]))) : nullptr;
}

bool keepsFlux(std::span<const SharedDistribution> polar, std::span<const Distribution> trial) {
    return std::ranges::equal(polar, trial, [](const SharedDistribution& measured, const Distribution& ours) {
        const double flux = fluxOf(*measured).value;
        return std::abs(fluxOf(ours).value - flux) <= convertedFluxTolerance / 2.0 * flux;
    });
}

} // namespace

std::vector<Distribution> converted(std::span<const SharedDistribution> polar, const glm::dmat3& rotation,
                                    const Progress& progress) {
    // Measuring noise departs everywhere, so the number of samples has to be bounded.
    const std::size_t measured = polar.front()->grid().h.size() * polar.front()->grid().v.size();
    const std::size_t usual =
        std::max(4 * measured, std::clamp<std::size_t>(40'000'000 / polar.size(), 40'000, 600'000));
    const std::size_t utmost = std::min(8 * usual, limits::samplesPerSource / 2);
    constexpr std::size_t mostRounds = 40;

    const Converter converter(polar, rotation);
    std::vector<Distribution> trial = converter.sampleOn(converter.firstGrid());
    for (std::size_t round = 0; round < mostRounds; ++round) {
        const std::size_t mostSamples = keepsFlux(polar, trial) ? std::min(usual, utmost) : utmost;
        const SharedGrid finer = refinedGrid(trial.front().grid(), converter.urgencies(trial), mostSamples);
        if (!finer) {
            break;
        }
        if (progress && !progress(std::min(finer->h.size() * finer->v.size(), usual), usual)) {
            return {};
        }
        trial.clear();
        trial = converter.sampleOn(finer);
    }
    if (const SharedGrid last = converter.throughPeaks(trial); *last != trial.front().grid()) {
        trial.clear();
        trial = converter.sampleOn(last);
    }
    return trial;
}

} // namespace beamwright
