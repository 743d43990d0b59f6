#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/files/table.h"
#include "core/formats/levels_table.h"
#include "core/formats/photometry_formats.h"
#include "core/import/module_import.h"
#include "core/lamp/level_edits.h"
#include "core/lamp/matrix_layout.h"
#include "core/project/project_file.h"
#include "core/sequence/setting_table.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"
#include "tests/support/projects.h"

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

TEST(Property, ARowOfPlainNumbersReadsAsTheCLibraryReadsThem) {
    expectAlways([] {
        const auto digits = [](int least) {
            std::string text(anyInt(least, anyInt(2, 9)), '0');
            std::ranges::generate(text, [] { return static_cast<char>('0' + anyInt(0, 9)); });
            return text;
        };
        TextFile file;
        std::vector<double> expected;
        for (int i = 0; i < 30; ++i) {
            const std::string cell =
                digits(1) + (anyInt(0, 3) > 0 ? "." + digits(0) : "") + (anyInt(0, 9) > 0 ? "" : "e-3");
            file.text += cell + ",";
            expected.push_back(std::stod(cell));
        }
        const Table table(file, ',');
        Table::Row row = table.start();
        std::vector<double> read;
        RC_ASSERT(table.advanceOverNumbers(row, read));
        RC_ASSERT(read == expected);
    });
}

std::string written(const Distribution& light, const char* name) {
    return valueOf(formatOf(name)->write(light, "title"));
}

TEST(Property, WritingThenReadingGivesBackEverySample) {
    expectAlways([] {
        const SharedDistribution light = anyDistribution();
        for (const char* name : {"a.ies", "a.csv", "a.exr"}) {
            const Distribution read = valueOf(decodePhotometry(name, written(*light, name))).at(0).distribution;
            RC_ASSERT(read.grid() == light->grid());
            RC_ASSERT(read.allSamples() == light->allSamples());
        }
    });
}

TEST(Property, WritingThenReadingEulumdatGivesBackTheBeam) {
    const Scratch scratch;
    expectAlways([&] {
        const SharedDistribution light = anyDistribution();
        const ImportedModule imported =
            valueOf(importModule(std::vector{scratch.write("a.ldt", written(*light, "a.ldt"))}));
        const Distribution& read = *imported.module.sources.at(0).distribution;
        const double peak = peakOf(*light).intensity.value;
        for (const double h : light->grid().h.degrees()) {
            for (const double v : light->grid().v.degrees()) {
                RC_ASSERT(std::abs(intensityAt(read, at(h, v)).value - intensityAt(*light, at(h, v)).value) <=
                          1e-5 * peak);
            }
        }
        RC_ASSERT(intensityAt(read, at(light->grid().h.back() + 0.001, light->grid().v.front())).value == 0.0);
    });
}

TEST(Property, WritingThenReadingLevelsGivesTheSameBeam) {
    expectAlways([] {
        const Design design = anyDesign();
        const DesignLevels levels = levelsOf(design, 0);
        const DesignLevels read =
            valueOf(readLevels({"a", writeLevels(design, levels)}, design, unexpectedWarning));
        for (const SourceId source : allSources(design, LampChoice::Both)) {
            RC_ASSERT(effectiveLevel(design, read, source) == effectiveLevel(design, levels, source));
        }
    });
}

std::string anyName() {
    constexpr std::array pieces{"a", "ß", "\"", "\\", "/", " ", "光", "<", "%s", "{}", "😀"};
    std::string name = "n";
    for (int count = anyInt(0, 5); count > 0; --count) {
        name += pieces.at(anyInt(0, pieces.size() - 1));
    }
    return name + "n";
}

Sequence anySequence() {
    Sequence sequence{.name = anyName(), .duration = anyNumber(0, 100)};
    double time = anyNumber(-1, 1);
    sequence.users.push_back({anyName(), static_cast<UserKind>(anyInt(0, userKindCount - 1))});
    for (int count = anyInt(0, 5); count > 0; --count) {
        time += anyNumber(0.01, 3) / 3.0;
        const auto easing = static_cast<Easing>(anyInt(0, 2));
        sequence.cues.push_back({time, anyName(), anyNumber(0, 1)});
        sequence.keys(CarTrack::Steering).push_back({time, anyNumber(-700, 700) / 7.0, easing});
        sequence.users[0].path.edit().push_back({time, anyNumber(0, 900), anyNumber(-9, 9), easing});
    }
    for (const Setting& setting : settingTable()) {
        setting.set(sequence.settings, anyInt(0, 1) == 0 ? setting.bounds.least : setting.bounds.most);
    }
    return sequence;
}

TEST(Property, SavingThenOpeningGivesBackTheProject) {
    const Scratch scratch;
    expectAlways(
        [&] {
            Project project{.designs = {anyDesign()},
                            .probes = {{anyName(), at(anyNumber(-9, 9), anyNumber(-9, 9))}}};
            project.designs[0].name = anyName();
            wiringAt(project.designs[0].lamps.left, 0).watts = anyNumber(0.1, 9) / 3.0;
            project.sequences = {anySequence()};
            valueOf(saveProject(project, scratch / "a.beam"));
            RC_ASSERT(withPhotometryOf(project, valueOf(loadProject(scratch / "a.beam"))) == project);
        },
        40);
}

TEST(Property, ADamagedFileIsReadOrRefusedWithItsLine) {
    expectAlways([] {
        const SharedDistribution light = anyDistribution();
        for (const char* name : {"a.ies", "a.ldt", "a.csv"}) {
            std::string text = written(*light, name);
            text[anyInt(0, static_cast<int>(text.size()) - 1)] =
                std::string_view(",;\"-.e \n\tx9\xFF")[anyInt(0, 11)];
            text.resize(anyInt(0, 1) == 0 ? text.size() : anyInt(0, static_cast<int>(text.size())));
            const auto read = decodePhotometry(name, text);
            if (read) {
                RC_ASSERT(std::isfinite(fluxOf(read->at(0).distribution).value));
            } else {
                RC_ASSERT(read.error().file == name && read.error().line > 0U);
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
