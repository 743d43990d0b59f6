#include "core/lamp/hd84.h"

#include "core/lamp/lobes.h"

#include <algorithm>
#include <array>

namespace beamwright::hd84 {
namespace {

/// A level that is `centre` at H = `place` and eases to `outer` within about `width` degrees.
struct Taper {
    double centre = 0.0;
    double outer = 0.0;
    double place = 0.0;
    double width = 1.0;

    [[nodiscard]] double at(double h) const {
        const double x = (h - place) / width;
        return outer + (centre - outer) * std::exp(-0.5 * x * x);
    }
};

/// A function for right-hand traffic.
struct Recipe {
    Taper nearField;
    Taper range;
    Taper highBeam;
    bool cutOff = true; ///< Whether the middle row is dark left of the step.
    std::array<double, 11> base{};
};

constexpr Recipe low{.nearField = {0.88, 0.52, 2.0, 3.2},
                     .range = {0.245, 0.3, 2.0, 3.5},
                     .base = {0.45, 0.8, 0.9, 0.9, 0.9, 0.8, 0.45, 0.85, 0.7, 0.0, 0.0}};
constexpr Recipe high{.nearField = {0.4, 0.7, 0.0, 6.0},
                      .range = {0.8, 0.9, 0.0, 6.0},
                      .highBeam = {0.8, 0.9, 0.0, 6.0},
                      .cutOff = false,
                      .base = {0.45, 0.8, 0.9, 0.75, 0.9, 0.8, 0.45, 0.6, 1.0, 1.0, 1.0}};
constexpr Recipe town{.nearField = {0.35, 0.6, 0.0, 6.0},
                      .range = {0.05, 0.0, 2.0, 4.0},
                      .base = {1.0, 1.0, 0.85, 0.65, 0.85, 1.0, 1.0, 1.0, 0.5, 0.0, 0.0}};
constexpr Recipe motorway{.nearField = {1.0, 0.6, 0.5, 4.0},
                          .range = {0.42, 0.22, 1.5, 3.0},
                          .base = {0.15, 0.5, 0.85, 1.0, 0.85, 0.5, 0.15, 0.5, 0.7, 0.0, 0.0}};

double levelOf(const Recipe& recipe, Row row, double h) {
    switch (row) {
    case Row::NearField:
        return recipe.nearField.at(h);
    case Row::LowBeamRange:
        return recipe.cutOff && h < 0.7 ? 0.0 : recipe.range.at(h);
    case Row::HighBeam:
        break;
    }
    return recipe.highBeam.at(h);
}

/// `kerbSide` is 1 for right-hand traffic and -1 for left-hand traffic. The base sources are symmetric.
Function makeFunction(std::string name, const Recipe& recipe, const Optics& optics, int bits, double kerbSide) {
    std::vector<float> values;
    const auto add = [&](double level) { values.push_back(quantised(static_cast<float>(level), bits)); };
    for (const Led& led : matrixLeds(optics)) {
        add(levelOf(recipe, led.row, kerbSide * led.centre()));
    }
    std::ranges::for_each(recipe.base, add);
    const Levels levels(values);
    return {std::move(name), {levels, levels}};
}

/// The right lamp is the left one's mirror image, so its channels run through each row from the other end.
void wire(Design& design) {
    for (std::size_t source = 0; source < sourceCount(design.lamps.left); ++source) {
        const double watts = lobes::wattsFor(*sourceAt(design.lamps.left, source).distribution);
        for (const Side side : bothSides) {
            wiringAt(design.lamps[side], source).watts = watts;
        }
    }
    std::vector<Source>& matrix = design.lamps.right.modules.front().sources;
    for (auto first = matrix.begin(); first != matrix.end();) {
        const auto rowOf = [](const Source& source) { return source.cell.value_or(Cell{}).row; };
        const auto end = std::find_if(first, matrix.end(),
                                      [&](const Source& source) { return rowOf(source) != rowOf(*first); });
        const int ends = first->wiring.channel + end[-1].wiring.channel;
        for (; first != end; ++first) {
            first->wiring.channel = ends - first->wiring.channel;
        }
    }
}

} // namespace

Design makeDesign(std::string name, const Optics& optics) {
    Design design{.name = std::move(name)};
    for (const Module& module : makeModules(optics)) {
        addModule(design, LampChoice::Both, module);
    }
    wire(design);
    const int bits = design.lamps.left.modules.front().bits;
    design.functions = {
        makeFunction("low", low, optics, bits, 1.0), makeFunction("high", high, optics, bits, 1.0),
        makeFunction("town", town, optics, bits, 1.0), makeFunction("motorway", motorway, optics, bits, 1.0),
        makeFunction("low-lht", low, optics, bits, -1.0)};
    return design;
}

} // namespace beamwright::hd84
