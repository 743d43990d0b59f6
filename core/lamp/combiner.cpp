#include "core/lamp/combiner.h"

#include "core/photometry/guarded_axis.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

Distribution sumOnOneGrid(std::span<const Term> terms) {
    const Window lit = litWindowOf(terms);

    // Row by row, so that the running sum stays in the cache, and in double, so that faint stray light is not
    // rounded away among thousands of sources.
    std::vector<float> samples(lit.size());
    std::vector<double> sum(lit.columns);
    for (std::size_t row = 0; row < lit.rows; ++row) {
        for (const Term& term : terms) {
            const Window& own = term.distribution->lit();
            const std::size_t ownRow =
                lit.row + row - own.row; // Wraps round to beyond the window if before it.
            if (term.weight > 0.0F && ownRow < own.rows) {
                const auto from = term.distribution->litRow(ownRow);
                const auto to = std::span(sum).subspan(own.column - lit.column);
                const double weight = term.weight;
                for (std::size_t i = 0; i < from.size(); ++i) {
                    to[i] += weight * from[i];
                }
            }
        }
        for (std::size_t i = 0; i < lit.columns; ++i) {
            samples[row * lit.columns + i] = static_cast<float>(sum[i]);
            sum[i] = 0.0;
        }
    }
    return {terms.front().distribution->sharedGrid(), lit, std::move(samples)};
}

/// The samples of `common` that lie within `lit`, and where each lies on `own`.
std::vector<std::pair<std::size_t, Axis::Position>> samplesWithin(const Axis& common, const Axis& own,
                                                                  Bounds lit) {
    std::vector<std::pair<std::size_t, Axis::Position>> places;
    auto index = static_cast<std::size_t>(std::ranges::lower_bound(common.degrees(), lit.least - 1e-9) -
                                          common.degrees().begin());
    for (; index < common.size() && common[index] <= lit.most + 1e-9; ++index) {
        if (const auto position = own.locate(common[index])) {
            places.emplace_back(index, *position);
        }
    }
    return places;
}

Distribution sumOnCommonGrid(std::span<const Term> terms, const SharedGrid& grid) {
    std::vector<float> samples(grid->h.size() * grid->v.size());
    for (const Term& term : terms) {
        const Distribution& light = *term.distribution;
        const std::optional<Extent> lit = litExtent(light);
        if (term.weight <= 0.0F || !lit) {
            continue;
        }
        const auto columns = samplesWithin(grid->h, light.grid().h, lit->h);
        for (const auto& [row, v] : samplesWithin(grid->v, light.grid().v, lit->v)) {
            for (const auto& [column, h] : columns) {
                samples[row * grid->h.size() + column] +=
                    static_cast<float>(term.weight * light.interpolate(h, v));
            }
        }
    }
    return {grid, samples};
}

} // namespace

Window litWindowOf(std::span<const Term> terms) {
    // As `united` would have it, without a call for each of thousands of sources.
    std::size_t left = std::numeric_limits<std::size_t>::max();
    std::size_t bottom = left;
    std::size_t right = 0;
    std::size_t top = 0;
    for (const Term& term : terms) {
        if (const Window& lit = term.distribution->lit(); term.weight > 0.0F && lit.columns > 0) {
            left = std::min(left, lit.column);
            bottom = std::min(bottom, lit.row);
            right = std::max(right, lit.column + lit.columns);
            top = std::max(top, lit.row + lit.rows);
        }
    }
    return right > 0 ? Window{left, bottom, right - left, top - bottom} : Window{};
}

std::vector<SharedGrid> gridsOf(std::span<const Term> terms) {
    std::vector<SharedGrid> grids;
    for (const Term& term : terms) {
        const SharedGrid& grid = term.distribution->sharedGrid();
        if (std::ranges::none_of(grids, [&](const SharedGrid& known) { return sameGrid(known, grid); })) {
            grids.push_back(grid);
        }
    }
    return grids;
}

SharedGrid commonGrid(std::span<const SharedGrid> grids) {
    const auto commonAxis = [&](Axis Grid::*which) {
        constexpr double margin = 1e-6;
        std::vector<double> angles;
        std::vector<double> guards;
        for (const SharedGrid& grid : grids) {
            const Axis& axis = (*grid).*which;
            angles.insert(angles.end(), axis.degrees().begin(), axis.degrees().end());
            guards.insert(guards.end(), {axis.front() - margin, axis.back() + margin});
        }
        return guardedAxis(std::move(angles), guards);
    };
    return makeGrid(commonAxis(&Grid::h), commonAxis(&Grid::v));
}

Distribution combine(std::span<const Term> terms) {
    const std::vector<SharedGrid> grids = gridsOf(terms);
    return grids.size() == 1 ? sumOnOneGrid(terms) : sumOnCommonGrid(terms, commonGrid(grids));
}

} // namespace beamwright
