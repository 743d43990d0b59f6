#include "tests/support/lamps.h"

#include <fmt/format.h>

namespace beamwright::test {

SharedDistribution sampled(const SharedGrid& grid, const Formula& candela) {
    std::vector<float> samples;
    for (const double v : grid->v.degrees()) {
        for (const double h : grid->h.degrees()) {
            samples.push_back(static_cast<float>(candela(h, v)));
        }
    }
    return std::make_shared<const Distribution>(grid, samples);
}

SharedDistribution uniform(double candela) {
    return sampled(makeGrid(Axis({-80, 80}), Axis({-80, 80})), [=](double, double) { return candela; });
}

SharedGrid unevenGrid() {
    return makeGrid(Axis({-40, -32, -24, -18, -12, -8,  -5, -3, -2, -1, -0.5, 0,
                          0.5, 1,   1.5, 2,   3,   4.5, 7,  11, 17, 25, 33,   40}),
                    Axis({-12,   -9,   -6,    -4,   -3,    -2,   -1.5, -1, -0.75, -0.7,
                          -0.65, -0.6, -0.55, -0.5, -0.45, -0.3, 0,    1,  3,     8}));
}

Formula spot(double candela, double h, double v, double width, double height) {
    return [=](double atH, double atV) {
        const double value =
            candela * std::exp(-0.5 * (std::pow((atH - h) / width, 2) + std::pow((atV - v) / height, 2)));
        return value < 1e-6 * candela ? 0.0 : value;
    };
}

double lowBeamLike(double h, double v) {
    const double belowCutOff = 1.0 / (1.0 + std::exp((v + 0.57) / 0.06));
    return 40.0 + belowCutOff * (spot(20000, 2, -1, 5, 1.5)(h, v) + spot(5000, 0, -3, 20, 4)(h, v));
}

Module moduleWith(const std::vector<SharedDistribution>& sources) {
    Module module{.name = "module"};
    for (const SharedDistribution& distribution : sources) {
        module.sources.push_back({"source " + std::to_string(module.sources.size() + 1), distribution, {}});
    }
    return module;
}

Design designWith(const std::vector<SharedDistribution>& sources) {
    Design design{.name = "design"};
    addModule(design, LampChoice::Both, moduleWith(sources));
    return design;
}

Lighting fullyLit(const Design& design, LampChoice lamps) {
    return lightUp(design, uniformLevels(design, 1.0F), lamps);
}

Design awkwardDesign() {
    const SharedGrid wide = unevenGrid();
    Design design = designWith({sampled(wide, lowBeamLike), sampled(wide, spot(9000, -4, -1, 3, 2))});
    const SharedGrid narrow = makeGrid(Axis::even(-7.3, 0.1, 161), Axis::even(-3.05, 0.1, 71));
    Module second = moduleWith(
        {sampled(narrow, spot(30000, 1, 0.3, 1.2, 0.6)), sampled(narrow, spot(15000, -2, -0.8, 0.9, 0.4))});
    second.offset = {0.05, -0.12, 0.03};
    second.aim = aim(1.5, -0.4, 3.0);
    second.bits = 5;
    addModule(design, LampChoice::Both, second);
    design.lamps.left.position = {0.2, 0.81, 0.92};
    design.lamps.left.aim = aim(-2.0, -0.8, 1.5);
    design.lamps.left.transmission = 0.85;
    design.lamps.right.position = {-0.1, -0.62, 0.58};
    design.lamps.right.aim = aim(3.0, 0.4, -2.5);
    design.functions.push_back(
        {"mixed",
         {Levels(std::vector{0.9F, 0.35F, 0.41F, 0.77F}), Levels(std::vector{0.6F, 0.0F, 1.0F, 0.12F})}});
    return design;
}

Design croppedDesign() {
    std::vector<SharedDistribution> sources;
    for (int i = 0; i < 12; ++i) {
        const double h = 3.1 * (i - 6);
        const double v = -1.0 - 0.7 * (i % 3);
        sources.push_back(sampled(makeGrid(Axis::even(h - 3, 0.25, 25), Axis::even(v - 2, 0.2, 21)),
                                  spot(9000, h, v, 2, 1.5)));
    }
    return designWith(sources);
}

std::string gridText(const Grid& grid, const Formula& candela) {
    std::string text = fmt::format("V\\H,{}\n", fmt::join(grid.h.degrees(), ","));
    for (const double v : grid.v.degrees()) {
        text += fmt::to_string(v);
        for (const double h : grid.h.degrees()) {
            const double value = candela(h, v);
            text += value == 0.0 ? ",0" : fmt::format(",{:.8g}", value);
        }
        text += '\n';
    }
    return text;
}

} // namespace beamwright::test
