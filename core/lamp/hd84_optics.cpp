#include "core/lamp/hd84_optics.h"

#include "core/lamp/lobes.h"
#include "core/lamp/matrix_layout.h"

#include <algorithm>
#include <array>

namespace beamwright::hd84 {
namespace {

using lobes::bell;
using lobes::edge;
using lobes::Lobe;
using lobes::Profile;

constexpr int dimmingBits = 6;
constexpr double centralCellWidth = 1.35;
constexpr double cutOffHeight = -0.6;

struct RowShape {
    int leftCells = 0; ///< Left of the row's central boundary.
    int rightCells = 0;
    double centralBoundary = 0.0;
    double candela = 0.0; ///< Straight ahead.
    double falloff = 0.0; ///< The H at which intensity has roughly halved.
    double bottom = 0.0;
    double top = 0.0;
    double bottomBlur = 0.0;
    double topBlur = 0.0;
};

RowShape shapeOf(Row row, const Optics& optics) {
    const double blur = optics.cutOffBlur;
    switch (row) {
    case Row::NearField:
        return {15, 15, 0.0, 15000, 8.5, -1.9, cutOffHeight, 0.75, blur};
    case Row::LowBeamRange:
        // LED 44 is centred, so that the step of the cut-off is the same for traffic on either side.
        return {14, 14, centralCellWidth / 2.0, 65000, 6.0, -1.0, 0.0, 0.4, blur};
    case Row::HighBeam:
        break;
    }
    return {13, 13, 0.0, 65000, 6.0, 0.0, 1.6, blur, 0.75};
}

/// Cells are of even width at the centre and widen toward the row's ends.
double boundary(const RowShape& shape, int index, double halfWidth) {
    const double cells = index < 0 ? shape.leftCells : shape.rightCells;
    const double reach = halfWidth - (index < 0 ? -1.0 : 1.0) * shape.centralBoundary;
    const double widening = std::pow(index / cells, 5) * (reach - centralCellWidth * cells);
    return shape.centralBoundary + centralCellWidth * index + widening;
}

std::vector<Lobe> lobesOf(const Led& led, const Optics& optics) {
    const RowShape shape = shapeOf(led.row, optics);
    // Neighbours share the blur of their common edge, so that equal levels leave no stripe.
    const auto blurAt = [](double h) { return 0.27 + 0.0036 * h * h; };
    const auto envelope = [shape, optics](double h) {
        const double x = h / (shape.falloff * optics.spread);
        return std::pow(1.0 + x * x, -1.15) / std::sqrt(optics.spread);
    };
    const Lobe cell{shape.candela,
                    [=](double h) {
                        const double inside =
                            edge(h - led.left, blurAt(led.left)) - edge(h - led.right, blurAt(led.right));
                        return envelope(h) * std::max(inside, 0.0);
                    },
                    [=](double v) {
                        return edge(v - shape.bottom, shape.bottomBlur) * edge(shape.top - v, shape.topBlur);
                    }};
    const Lobe halo{0.003 * shape.candela * envelope(led.centre()),
                    [=](double h) { return bell(h - led.centre(), 1.5 * (led.right - led.left)); },
                    [=](double v) { return bell(v - (shape.bottom + shape.top) / 2.0, 1.6); }};
    return {cell, halo};
}

Module matrixModule(const SharedGrid& grid, const Optics& optics) {
    Module module{.name = "matrix", .bits = dimmingBits, .synthetic = true};
    constexpr std::array rowNames{"near field ", "low-beam range ", "high beam "};
    std::array<int, 3> counts{};
    for (const Led& led : matrixLeds(optics)) {
        const auto row = static_cast<std::size_t>(led.row);
        module.sources.push_back(
            {rowNames.at(row) + std::to_string(++counts.at(row)), sampleLobes(grid, lobesOf(led, optics)), {}});
    }
    arrangeInMatrix(module.sources);
    return module;
}

Module baseModule(const SharedGrid& grid, const Optics& optics) {
    Module module{.name = "base", .bits = dimmingBits, .synthetic = true};
    const double spread = optics.spread;
    const auto add = [&](const char* name, const std::vector<Lobe>& parts) {
        module.sources.push_back({name, sampleLobes(grid, parts), {}});
    };
    const auto across = [=](double h, double width) -> Profile {
        return [=](double at) { return bell(at - h * spread, width * spread) / spread; };
    };
    const auto round = [](double v, double height) -> Profile {
        return [=](double at) { return bell(at - v, height); };
    };
    // Light that hangs from the cut-off and fades toward the bumper, with a little stray light above it.
    const auto belowCutOff = [&](double candela, double h, double width, double v, double depth) {
        const Profile up = [=](double at) {
            const double down = (v - at) / depth;
            return edge(cutOffHeight - 0.08 - at, optics.cutOffBlur * 1.15) *
                   std::exp(1.0 - std::hypot(1.0, down)) * edge(at + 15.0, 2.6);
        };
        return std::vector<Lobe>{{candela, across(h, width), up},
                                 {0.008 * candela, across(h, 1.1 * width), round(-1.5, 3.2)}};
    };

    add("corner left", belowCutOff(1100, -43, 8.0, -3.2, 2.4));
    add("side left", belowCutOff(2300, -28, 8.0, -2.6, 2.2));
    add("spread left", belowCutOff(4300, -14, 7.5, -2.2, 1.9));
    add("spread centre", belowCutOff(7600, 0, 7.0, -2.2, 1.7));
    add("spread right", belowCutOff(4300, 14, 7.5, -2.2, 1.9));
    add("side right", belowCutOff(2300, 28, 8.0, -2.6, 2.2));
    add("corner right", belowCutOff(1100, 43, 8.0, -3.2, 2.4));
    add("foreground", belowCutOff(1500, 0, 18.0, -6.0, 2.6));
    add("overhead signs", {{200, across(0, 11.0), round(2.2, 2.6)}});
    add("high beam wide", {{7500, across(0, 10.0), round(1.0, 2.0)}});
    add("high beam spot", {{17000, across(0, 2.8), round(0.2, 1.1)}});
    return module;
}

SharedGrid wideGrid() {
    return makeGrid(Axis::even(-89.9, 0.2, 900), Axis::even(-29.9, 0.2, 250));
}

} // namespace

Module makeBaseModule() {
    return baseModule(wideGrid(), {});
}

std::vector<Led> matrixLeds(const Optics& optics) {
    std::vector<Led> leds;
    for (const Row row : {Row::NearField, Row::LowBeamRange, Row::HighBeam}) {
        const RowShape shape = shapeOf(row, optics);
        for (int index = -shape.leftCells; index < shape.rightCells; ++index) {
            leds.push_back(
                {row, boundary(shape, index, optics.halfWidth), boundary(shape, index + 1, optics.halfWidth)});
        }
    }
    return leds;
}

std::vector<Module> makeModules(const Optics& optics) {
    const SharedGrid grid = wideGrid();
    return {matrixModule(grid, optics), baseModule(grid, optics)};
}

} // namespace beamwright::hd84
