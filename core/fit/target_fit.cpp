#include "core/analysis/probe.h"
#include "core/fit/fit_space.h"
#include "core/fit/pixel_fit.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace beamwright {
namespace {

/// The squared difference from the target as a function of the levels x: x . gram x - 2 overlap . x + energy.
struct Squares {
    std::vector<double> gram;
    std::vector<double> overlap;
    double energy = 0.0;

    /// Half the derivative by one level.
    [[nodiscard]] double slope(const FitSpace::Point& x, std::size_t j) const {
        return dot(x, std::span(gram).subspan(j * x.size())) - overlap[j];
    }

    [[nodiscard]] double residual(const FitSpace::Point& x) const {
        double sum = energy;
        for (std::size_t j = 0; j < x.size(); ++j) {
            sum += x[j] * (slope(x, j) - overlap[j]);
        }
        return std::sqrt(std::max(sum, 0.0) / energy);
    }
};

/// The part of one row of samples that a source lights, times the root of each sample's solid angle.
struct LitRun {
    std::size_t variable = 0;
    std::size_t first = 0;
    std::vector<double> values;
};

double overlapOf(const LitRun& one, const LitRun& other) {
    const std::size_t first = std::max(one.first, other.first);
    const std::size_t end = std::min(one.first + one.values.size(), other.first + other.values.size());
    if (end <= first) {
        return 0.0;
    }
    return dot(std::span(one.values).subspan(first - one.first, end - first),
               std::span(other.values).subspan(first - other.first));
}

void addRuns(const Layer& layer, const FitSpace& space, std::span<const Weighted> row,
             std::vector<LitRun>& runs) {
    const Grid* located = nullptr;
    std::vector<std::optional<std::pair<Axis::Position, Axis::Position>>> places(row.size());
    std::vector<double> values(row.size());
    for (const Term& term : layer.mix->terms) {
        if (const Grid& grid = term.distribution->grid(); located != &grid) {
            located = &grid;
            std::ranges::transform(row, places.begin(), [&](const Weighted& sample) {
                const Direction own = layer.pose.toLocal(sample.direction);
                const auto h = grid.h.locate(own.h.value);
                const auto v = grid.v.locate(own.v.value);
                return h && v ? std::optional(std::pair(*h, *v)) : std::nullopt;
            });
        }
        const Window& lit = term.distribution->lit();
        const double transmission = space.transmission(layer.side);
        std::ranges::transform(places, row, values.begin(), [&](const auto& place, const Weighted& sample) {
            const bool near = place && place->first.index + 1 - lit.column <= lit.columns &&
                              place->second.index + 1 - lit.row <= lit.rows;
            return near ? transmission * sample.weight *
                              term.distribution->interpolate(place->first, place->second)
                        : 0.0;
        });
        const auto isLit = [](double value) { return value != 0.0; };
        if (const auto first = std::ranges::find_if(values, isLit); first != values.end()) {
            runs.push_back({space.indexOf({layer.side, term.source}),
                            static_cast<std::size_t>(first - values.begin()),
                            {first, std::ranges::find_if(std::views::reverse(values), isLit).base()}});
        }
    }
}

/// Sampled on the grid lines of the lamp and the target together.
Result<Squares> squaresOf(const Beam& lamp, const Beam& target, const FitSpace& space,
                          const Progress& progress) {
    Beam both = lamp;
    both.layers.insert(both.layers.end(), target.layers.begin(), target.layers.end());
    const BeamScan scan(std::move(both));
    const std::size_t size = space.size();
    Squares squares{std::vector<double>(size * size), std::vector<double>(size)};
    for (std::size_t r = 0; r < scan.rows().size(); ++r) {
        const Degrees v{scan.rows()[r]};
        std::vector<Weighted> row;
        LitRun wanted;
        for (std::size_t c = 0; c < scan.columns().size(); ++c) {
            if (const Direction place{{scan.columns()[c]}, v}; covers(target, place)) {
                row.push_back({place, std::sqrt(scan.areaAt(c, r))});
                wanted.values.push_back(row.back().weight * intensityAt(target, place).value);
            }
        }
        std::vector<LitRun> runs;
        for (const Layer& layer : lamp.layers) {
            addRuns(layer, space, row, runs);
        }
        squares.energy += overlapOf(wanted, wanted);
        for (std::size_t i = 0; i < runs.size(); ++i) {
            squares.overlap[runs[i].variable] += overlapOf(runs[i], wanted);
            for (std::size_t k = 0; k <= i; ++k) {
                double& entry = squares.gram[runs[i].variable * size + runs[k].variable];
                entry += overlapOf(runs[i], runs[k]);
                squares.gram[runs[k].variable * size + runs[i].variable] = entry;
            }
        }
        if (progress && !progress(r + 1, scan.rows().size())) {
            return fail("cancelled.");
        }
    }
    if (squares.energy <= 0.0) {
        return fail("the target beam is dark.");
    }
    return squares;
}

FitSpace::Point closestLevels(const Squares& squares, const FitSpace& space) {
    const double scale = 1.0 / squares.energy;
    FitSpace::Point point = space.withFreeAt(0.5);
    // A power budget with a curved duty is linear only near the levels, so it takes a few rounds.
    for (int round = 0; round < (space.budgetNames().empty() ? 1 : 6); ++round) {
        Programme programme = space.programme(point);
        programme.hessian = squares.gram;
        std::ranges::for_each(programme.hessian, [&](double& entry) { entry *= scale; });
        std::ranges::transform(squares.overlap, programme.gradient.begin(),
                               [&](double overlap) { return -scale * overlap; });
        // Just enough to settle levels that the target does not: a step of 100 % weighs as a residual of 0.03
        // %.
        space.addRoughness(programme, 1e-7);
        point = minimise(programme).x;
    }
    return point;
}

/// Moves levels a step at a time for as long as that brings the beam closer.
void descend(const Squares& squares, const FitSpace& space, FitSpace::Point& point) {
    for (bool moved = true; std::exchange(moved, false);) {
        for (std::size_t j = 0; j < point.size(); ++j) {
            const double slope = squares.slope(point, j);
            const double before = point[j];
            point[j] = space.stepped(point, j, slope > 0.0 ? -1 : 1).value_or(before);
            const double step = point[j] - before;
            const double change = step * (2.0 * slope + step * squares.gram[j * point.size() + j]);
            if (change < -1e-12 * squares.energy && space.keepsBudgets(point)) {
                moved = true;
            } else {
                point[j] = before;
            }
        }
    }
}

} // namespace

Result<TargetFit> fitSegmentsToTarget(const Design& design, const Beam& target, const FitScope& scope,
                                      const Progress& progress) {
    const std::vector<LampChoice> turns = lampsInTurn(design, scope.lamps, {});
    if (turns.empty()) {
        return fail("there are no sources to fit. Import photometry first.");
    }
    TargetFit fit{scope.start};
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        const Result<FitSpace> space = FitSpace::make(design, scope, turns[turn]);
        const Result<Squares> squares = space.and_then([&](const FitSpace& made) {
            return squaresOf(lightUp(design, scope.start, turns[turn]).overAngles, target, made,
                             partOf(progress, turn, turns.size()));
        });
        if (!squares) {
            return fail(squares.error());
        }
        FitSpace::Point point = space->rounded(closestLevels(*squares, *space));
        descend(*squares, *space, point);
        space->store(point, fit.levels);
        fit.residual = std::max(fit.residual, squares->residual(point));
    }
    return fit;
}

} // namespace beamwright
