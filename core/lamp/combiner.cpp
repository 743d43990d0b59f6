#include "core/lamp/combiner.h"

namespace beamwright {

Distribution combine(std::span<const Term> terms) {
    Window lit;
    for (const Term& term : terms) {
        if (term.weight > 0.0F) {
            lit = united(lit, term.distribution->lit());
        }
    }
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

} // namespace beamwright
