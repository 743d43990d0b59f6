// The combiners against Eigen, OpenBLAS and the first paper's method, on the same sources and threads.

#include "core/base/parallel.h"
#include "core/base/timing.h"
#include "core/lamp/dimming_trial.h"
#include "core/lamp/pixel_examples.h"
#include "core/project/examples.h"
#include "render/passes/paper_combiner.h"
#include "render/renderer.h"
#include "tests/bench/matrix_peers.h"
#include "tests/bench/separate_pixels.h"
#include "tests/bench/suites.h"

#include <fmt/core.h>

#include <set>

namespace beamwright::bench {
namespace {

constexpr int combinerTurns = 9;

/// The example's sources, with measuring noise in every sample.
Design withNoise(Design design) {
    std::minstd_rand random(84);
    for (Module& module : design.lamps.left.modules) {
        for (Source& source : module.sources) {
            std::vector<float> samples = source.distribution->allSamples();
            for (float& sample : samples) {
                sample += std::uniform_real_distribution(0.01F, 1.0F)(random);
            }
            source.distribution =
                std::make_shared<const Distribution>(source.distribution->sharedGrid(), samples);
        }
    }
    return design;
}

/// A matrix over 40 x 10 deg, with six samples to a cell. Each source is a Gaussian that ends 2.5 cells out.
Design cellMatrix(std::size_t columns, std::size_t rows) {
    constexpr std::size_t perCell = 6;
    constexpr std::size_t reach = 15;
    const auto axisOf = [](std::size_t cells, double degrees) {
        return Axis::even(-degrees / 2.0, degrees / static_cast<double>(cells * perCell),
                          cells * perCell + 2 * reach);
    };
    const SharedGrid grid = makeGrid(axisOf(columns, 40.0), axisOf(rows, 10.0));
    std::vector<float> samples;
    for (std::size_t y = 0; y <= 2 * reach; ++y) {
        for (std::size_t x = 0; x <= 2 * reach; ++x) {
            const double out = std::hypot(static_cast<double>(x) - reach, static_cast<double>(y) - reach);
            samples.push_back(out > reach ? 0.0F : static_cast<float>(3e4 * std::exp(-out * out / 32.0)));
        }
    }
    Module module;
    for (std::size_t cell = 0; cell < columns * rows; ++cell) {
        const Window lit{cell % columns * perCell, cell / columns * perCell, 2 * reach + 1, 2 * reach + 1};
        module.sources.push_back({"", std::make_shared<const Distribution>(grid, lit, samples)});
    }
    Design design;
    addModule(design, LampChoice::Left, module);
    return design;
}

Design pixelsAlone(Design design) {
    removeModule(design, Side::Left, 0);
    return design;
}

template <typename Trial>
double medianOfFew(const Trial& trial) {
    std::vector<double> times(15);
    std::ranges::generate(times, trial);
    return medianOf(times);
}

void requireAgreement(const Mix& mix, std::span<const float> theirs, const std::string& peer) {
    const double tolerance = 1e-5 * mix.peak.intensity.value;
    if (!std::ranges::equal(mix.sum.allSamples(), theirs,
                            [&](float a, float b) { return std::abs(a - b) <= tolerance; })) {
        throw std::runtime_error(peer + " and the product disagree");
    }
}

/// Product and peers take turns, so that all meet the same machine. Returns the product's time.
double race(const std::string& work, DimmingTrial& trial, double (DimmingTrial::*step)(),
            std::span<const MatrixPeer> peers) {
    std::vector<double> ours;
    std::vector<double> theirs;
    std::vector<double> ratios;
    std::string best;
    for (int turn = 0; turn < combinerTurns; ++turn) {
        ours.push_back(medianOfFew([&] { return (trial.*step)(); }));
        const Mix& mix = *trial.beam().layers.at(0).mix;
        const std::vector<float> weights = weightsOf(mix);
        std::vector<float> sum(mix.sum.grid().h.size() * mix.sum.grid().v.size());
        theirs.push_back(std::numeric_limits<double>::max());
        for (const MatrixPeer& peer : peers) {
            const double time =
                medianOfFew([&] { return millisecondsOf([&] { peer.multiply(weights, sum); }); });
            requireAgreement(mix, sum, peer.name);
            best = time < theirs.back() ? peer.name : best;
            theirs.back() = std::min(theirs.back(), time);
        }
        ratios.push_back(theirs.back() / ours.back());
    }
    fmt::print("{:<36} {:8.3f} ms   {:<17}{:8.3f} ms   {:6.1f} x\n", work, medianOf(ours), best,
               medianOf(theirs), medianOf(ratios));
    return medianOf(ours);
}

std::span<const Term> termsOf(const DimmingTrial& trial) {
    return trial.beam().layers.at(0).mix->terms;
}

void raceOnProcessor(const Design& example) {
    fmt::print("\nThreads: {}\n", threadCount());
    DimmingTrial compact(example, LampChoice::Left);
    race("95 compact sources, all changed", compact, &DimmingTrial::changeAll,
         eigenSparsePeers(termsOf(compact)));
    race("95 compact sources, one changed", compact, &DimmingTrial::changeOne, openBlasPeers(termsOf(compact)));
    for (const auto& [columns, rows] : {std::pair(64, 16), {320, 80}}) {
        const Design matrix = cellMatrix(columns, rows);
        DimmingTrial trial(matrix, LampChoice::Left);
        race(fmt::format("{} compact sources, all changed", columns * rows), trial, &DimmingTrial::changeAll,
             eigenSparsePeers(termsOf(trial)));
    }
    const Design pixels = pixelsAlone(hd25kDesign());
    DimmingTrial module(pixels, LampChoice::Left);
    race("25,600-pixel module, all changed", module, &DimmingTrial::changeAll,
         eigenSparsePeers(separatePixels(PixelArray(pixelRunsOf(pixels.lamps.left).front().optics()))));
    const Design noisy = withNoise(example);
    DimmingTrial dense(noisy, LampChoice::Left);
    const std::vector<MatrixPeer> blas = openBlasPeers(termsOf(dense));
    race("95 with no zeros, one changed", dense, &DimmingTrial::changeOne, blas);
    const double time = race("95 with no zeros, all changed", dense, &DimmingTrial::changeAll, blas);
    const std::size_t bytes =
        termsOf(dense).size() * termsOf(dense).front().distribution->litSamples().size_bytes();
    const double bandwidth = readingBandwidth(bytes);
    fmt::print("  that is {:.0f} % of the {:.1f} GB/s at which sdot reads as many bytes\n",
               static_cast<double>(bytes) / 1e4 / time / bandwidth, bandwidth);
}

void printCosts(const Design& example) {
    fmt::print("\nCost by the number of sources, in ms. Threads: {}\n{:<24}{:>10}{:>12}{:>12}{:>12}\n",
               threadCount(), "", "sources", "samples", "all changed", "one changed");
    const auto print = [](const char* kind, const Design& design) {
        DimmingTrial trial(design, LampChoice::Left);
        const double all = medianMilliseconds([&] { return trial.changeAll(); });
        fmt::print("{:<24}{:10}{:12}{:12.3f}{:12.3f}\n", kind, sourceCount(design.lamps.left),
                   trial.beam().layers.at(0).mix->sum.lit().size(), all,
                   medianMilliseconds([&] { return trial.changeOne(); }));
    };
    print("segments, hd84", example);
    print("segments", cellMatrix(64, 16));
    print("segments", cellMatrix(320, 80));
    print("pixels, hd25k", pixelsAlone(hd25kDesign()));
    print("pixels",
          pixelsAlone(pixelDesign("", {640, 320, {{-12.0, 12.0}, {-3.0, 3.0}}}, Degrees{0.04}, 300.0)));
    print("pixels, dmd", pixelsAlone(dmdDesign()));
}

void raceOnDevice(const Design& example) {
    const Renderer renderer = createHeadlessContext().and_then(Renderer::create).value();
    DimmingTrial trial(example, LampChoice::Left);
    PaperCombiner paper(trial.beam().layers.at(0).mix);
    std::vector<double> ours;
    std::vector<double> theirs;
    std::vector<double> ratios;
    for (int turn = 0; turn < combinerTurns; ++turn) {
        ours.push_back(medianOfFew([&] {
            trial.changeAll();
            return millisecondsOf([&] {
                renderer.combineByShader(trial.beam().layers.at(0).mix).or_else([](const Message& error) {
                    throw std::runtime_error(describe(error));
                });
            });
        }));
        const auto& mix = trial.beam().layers.at(0).mix;
        requireAgreement(*mix, renderer.combined(mix, Combiner::Shader).value(), "the shader");
        theirs.push_back(millisecondsOf([&] { paper.combine(); }));
        ratios.push_back(theirs.back() / ours.back());
    }
    if (paper.error() > 1e-5) {
        throw std::runtime_error("the paper's method and the product disagree");
    }
    fmt::print("\n{}\n{:<36} {:8.3f} ms   {:<17}{:8.3f} ms   {:6.1f} x\n", renderer.device(),
               "combiner shader, 95 compact sources", medianOf(ours), "the paper's", medianOf(theirs),
               medianOf(ratios));
}

} // namespace

int runCombinerBenchmarks() {
    const Design example = hd84Example().designs.front();
    for (const int threads : std::set{1, threadCount()}) {
        withThreads(threads, [&] { raceOnProcessor(example); });
    }
    printCosts(example);
    raceOnDevice(example);
    return 0;
}

} // namespace beamwright::bench
