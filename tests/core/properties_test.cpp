#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/formats/grid_reader.h"
#include "core/formats/grid_writer.h"
#include "core/formats/ies_reader.h"
#include "core/formats/ies_writer.h"
#include "core/formats/levels_table.h"
#include "core/lamp/matrix_layout.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"

#include <glm/geometric.hpp>

#include <set>

namespace beamwright::test {
namespace {

Axis anyAxis() {
    std::vector<double> angles{anyNumber(-30, -1)};
    for (int count = anyInt(1, 7); count > 0; --count) {
        angles.push_back(angles.back() + anyNumber(0.01, 12));
    }
    return Axis(angles);
}

SharedDistribution anyDistribution(const SharedGrid& grid) {
    return sampled(grid,
                   [](double, double) { return anyInt(0, 3) == 0 ? 0.0 : std::pow(10.0, anyNumber(-2, 5)); });
}

SharedDistribution anyDistribution() {
    return anyDistribution(makeGrid(anyAxis(), anyAxis()));
}

Aim anyAim() {
    return aim(anyNumber(-10, 10), anyNumber(-10, 10), anyNumber(-30, 30));
}

glm::dvec3 anyVector(double size) {
    return {anyNumber(-size, size), anyNumber(-size, size), anyNumber(-size, size)};
}

Design anyDesign() {
    Design design;
    for (const LampChoice choice : {LampChoice::Left, LampChoice::Both}) {
        const SharedGrid grid = makeGrid(anyAxis(), anyAxis());
        Module module = moduleWith({anyDistribution(grid), anyDistribution(grid), anyDistribution()});
        module.offset = anyVector(0.3);
        module.aim = anyInt(0, 1) == 0 ? Aim() : anyAim();
        module.bits = anyInt(0, 10);
        addModule(design, choice, module);
    }
    design.functions.push_back({"any", uniformLevels(design, 0.0F)});
    for (const Side side : bothSides) {
        Lamp& lamp = design.lamps[side];
        lamp = {lamp.modules, anyVector(1.0), anyAim(), anyNumber(0.5, 1.0)};
        for (std::size_t i = 0; i < sourceCount(lamp); ++i) {
            design.functions[0].levels[side].set(i, static_cast<float>(anyNumber(-0.2, 1.1)));
        }
    }
    return design;
}

bool near(double found, double expected) {
    return std::abs(found - expected) <= 1e-5 * expected + 1e-9;
}

TEST(Property, ProbesAgreeWithTheOracleOnAnyLamp) {
    expectAlways([] {
        const Design design = anyDesign();
        const DesignLevels levels = levelsOf(design, 0);
        const auto lamps = static_cast<LampChoice>(anyInt(0, 2));
        const Lighting lighting = lightUp(design, levels, lamps);
        for (int i = 0; i < 10; ++i) {
            const double h = anyNumber(-25, 15);
            const double v = anyNumber(-25, 15);
            RC_ASSERT(near(measure(lighting, at(h, v)), oracle::candela(design, levels, lamps, h, v)));
            const Sensor sensor{unitVector(at(h, v)) * anyNumber(3, 200),
                                glm::normalize(facingNormal + anyVector(0.9))};
            RC_ASSERT(near(measure(lighting, sensor),
                           oracle::lux(design, levels, lamps, sensor.position, sensor.normal)));
        }
    });
}

TEST(Property, ContributionsAddUpToTheProbe) {
    expectAlways([] {
        const Design design = anyDesign();
        const Lighting lighting = lightUp(design, levelsOf(design, 0), LampChoice::Both);
        const Sensor sensor{unitVector(at(anyNumber(-15, 5), anyNumber(-15, 5))) * 30.0};
        double sum = 0.0;
        for (const Contribution& part : contributionsAt(lighting, sensor)) {
            sum += part.value;
        }
        RC_ASSERT(near(sum, measure(lighting, sensor)));
    });
}

TEST(Property, FluxIsLinearInTheLevelsAndDoesNotDependOnTheAim) {
    expectAlways([] {
        const Design design = anyDesign();
        const Lamp& lamp = design.lamps.left;
        double expected = 0.0;
        for (std::size_t i = 0; i < sourceCount(lamp); ++i) {
            expected += lamp.transmission * effectiveLevel(design, levelsOf(design, 0), {Side::Left, i}) *
                        fluxOf(*sourceAt(lamp, i).distribution).value;
        }
        RC_ASSERT(near(fluxOf(lightUp(design, levelsOf(design, 0), LampChoice::Left).inSpace).value, expected));
    });
}

TEST(Property, QuantisingIsIdempotentAndWithinHalfAStep) {
    expectAlways([] {
        const int bits = anyInt(1, mostBits);
        const auto level = static_cast<float>(anyNumber(0, 1));
        RC_ASSERT(quantised(quantised(level, bits), bits) == quantised(level, bits));
        RC_ASSERT(std::abs(quantised(level, bits) - level) <= 0.5 / ((1 << bits) - 1) + 1e-7);
    });
}

TEST(Property, WritingThenReadingGivesBackThePhotometry) {
    expectAlways([] {
        const SharedDistribution light = anyDistribution();
        for (const Imported& read :
             {valueOf(decodeText("a", writeIes(*light, "title")).and_then(readIes)),
              valueOf(decodeText("a", writeCandelaGrid(*light)).and_then(readCandelaGrid))}) {
            RC_ASSERT(read.distribution.grid() == light->grid());
            RC_ASSERT(read.distribution.allSamples() == light->allSamples());
        }
    });
}

TEST(Property, WritingThenReadingLevelsGivesTheSameBeam) {
    expectAlways([] {
        const Design design = anyDesign();
        const DesignLevels levels = levelsOf(design, 0);
        const DesignLevels read = valueOf(readLevels({"a", writeLevels(design, levels)}, design));
        for (std::size_t i = 0; i < levels.left.size(); ++i) {
            RC_ASSERT(effectiveLevel(design, read, {Side::Left, i}) ==
                      effectiveLevel(design, levels, {Side::Left, i}));
        }
    });
}

TEST(Property, ADamagedFileIsReadOrRefusedWithItsLine) {
    expectAlways([] {
        const SharedDistribution light = anyDistribution();
        for (const bool ies : {true, false}) {
            std::string text = ies ? writeIes(*light, "title") : writeCandelaGrid(*light);
            text[anyInt(0, static_cast<int>(text.size()) - 1)] =
                std::string_view(",;\"-.e \n\tx9\xFF")[anyInt(0, 11)];
            text.resize(anyInt(0, 1) == 0 ? text.size() : anyInt(0, static_cast<int>(text.size())));
            const auto read = decodeText("a", text).and_then(ies ? readIes : readCandelaGrid);
            if (read) {
                RC_ASSERT(std::isfinite(fluxOf(read->distribution).value));
            } else {
                RC_ASSERT(read.error().file == "a" && read.error().line > 0U);
            }
        }
    });
}

TEST(Property, EverySourceOfAnyLampGetsACellOfItsOwn) {
    expectAlways([] {
        Lamp lamp = anyDesign().lamps.left;
        for (Module& module : lamp.modules) {
            arrangeInMatrix(module.sources);
        }
        const LampLayout layout = layoutOf(lamp);
        std::set<int> taken;
        for (const auto [row, column] : layout.cells) {
            RC_ASSERT(row < layout.rows && column >= 0 && column < layout.columns);
            taken.insert(row * layout.columns + column);
        }
        RC_ASSERT(taken.size() == sourceCount(lamp));
    });
}

} // namespace
} // namespace beamwright::test
