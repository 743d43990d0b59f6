#pragma once

#include "core/lamp/combiner.h"

#include <functional>

/// The sum of the sources as other libraries form it: a matrix with a column per source, times the weights.
namespace beamwright::bench {

struct MatrixPeer {
    std::string name;
    /// Fills `sum` with every sample of the grid, on `threadCount()` threads.
    std::function<void(std::span<const float> weights, std::span<float> sum)> multiply;
};

/// Stored by columns and by rows.
[[nodiscard]] std::vector<MatrixPeer> eigenSparsePeers(std::span<const Term> terms);

/// sgemv, stored either way round.
[[nodiscard]] std::vector<MatrixPeer> openBlasPeers(std::span<const Term> terms);

/// How fast `threadCount()` threads can merely read so many bytes, in GB/s.
[[nodiscard]] double readingBandwidth(std::size_t bytes);

} // namespace beamwright::bench
