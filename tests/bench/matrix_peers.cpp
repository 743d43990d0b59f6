#include "tests/bench/matrix_peers.h"

#include "core/base/parallel.h"
#include "core/base/timing.h"

#include <cblas.h>

#include <Eigen/SparseCore>

namespace beamwright::bench {
namespace {

/// A run of rows for each thread, so that the threads are the very ones that the product has.
void overRows(std::size_t rows, const std::function<void(int first, int count)>& work) {
    openblas_set_num_threads(1);
    inParallel(rows, rows / (2 * static_cast<std::size_t>(threadCount())),
               [&](std::size_t first, std::size_t end) {
                   work(static_cast<int>(first), static_cast<int>(end - first));
               });
}

} // namespace

std::vector<MatrixPeer> eigenSparsePeers(std::span<const Term> terms) {
    using Vector = Eigen::Map<Eigen::VectorXf>;
    using Weights = Eigen::Map<const Eigen::VectorXf>;
    const Grid& grid = terms.front().distribution->grid();
    const auto byColumn =
        std::make_shared<Eigen::SparseMatrix<float>>(grid.h.size() * grid.v.size(), terms.size());
    for (int column = 0; column < std::ssize(terms); ++column) {
        const Distribution& light = *terms[column].distribution;
        const Window& lit = light.lit();
        byColumn->startVec(column);
        for (std::size_t i = 0; i < lit.size(); ++i) {
            const std::size_t sample =
                (lit.row + i / lit.columns) * grid.h.size() + lit.column + i % lit.columns;
            if (light.litSamples()[i] != 0.0F) {
                byColumn->insertBack(static_cast<int>(sample), column) = light.litSamples()[i];
            }
        }
    }
    byColumn->finalize();
    const auto byRow = std::make_shared<Eigen::SparseMatrix<float, Eigen::RowMajor>>(*byColumn);
    return {{"Eigen by columns",
             [byColumn](std::span<const float> weights, std::span<float> sum) {
                 Vector(sum.data(), std::ssize(sum)).noalias() =
                     *byColumn * Weights(weights.data(), std::ssize(weights));
             }},
            {"Eigen by rows", [byRow](std::span<const float> weights, std::span<float> sum) {
                 overRows(sum.size(), [&](int first, int count) {
                     Vector(&sum[first], count).noalias() =
                         byRow->middleRows(first, count) * Weights(weights.data(), std::ssize(weights));
                 });
             }}};
}

std::vector<MatrixPeer> openBlasPeers(std::span<const Term> terms) {
    const Grid& grid = terms.front().distribution->grid();
    const std::size_t rows = grid.h.size() * grid.v.size();
    std::vector<MatrixPeer> peers;
    for (const bool byColumn : {true, false}) {
        const std::size_t down = byColumn ? 1 : terms.size();
        const std::size_t across = byColumn ? rows : 1;
        const auto matrix = std::make_shared<std::vector<float>>(rows * terms.size());
        for (std::size_t column = 0; column < terms.size(); ++column) {
            const std::vector<float> samples = terms[column].distribution->allSamples();
            for (std::size_t row = 0; row < rows; ++row) {
                (*matrix)[row * down + column * across] = samples[row];
            }
        }
        const auto multiply = [=](std::span<const float> weights, std::span<float> sum) {
            overRows(rows, [&](int first, int count) {
                cblas_sgemv(byColumn ? CblasColMajor : CblasRowMajor, CblasNoTrans, count,
                            static_cast<int>(weights.size()), 1.0F, &(*matrix)[first * down],
                            static_cast<int>(down * across), weights.data(), 1, 0.0F, &sum[first], 1);
            });
        };
        peers.push_back({byColumn ? "sgemv by columns" : "sgemv by rows", multiply});
    }
    return peers;
}

double readingBandwidth(std::size_t bytes) {
    const std::vector<float> values(bytes / sizeof(float), 1.0F);
    // A product of the two halves of each run keeps two streams going, which is quicker than one.
    const auto read = [&](int first, int count) {
        cblas_sdot(count / 2, &values[first], 1, &values[first + count / 2], 1);
    };
    return static_cast<double>(bytes) / 1e6 /
           medianMilliseconds([&] { return millisecondsOf([&] { overRows(values.size(), read); }); });
}

} // namespace beamwright::bench
