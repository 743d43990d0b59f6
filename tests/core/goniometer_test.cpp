// Types B and C, in IES and EULUMDAT, against a beam whose intensity and flux are known in closed form.

#include "core/import/module_import.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <numbers>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

double sine(double degrees) {
    return std::sin(degrees * std::numbers::pi / 180.0);
}

double cosine(double degrees) {
    return sine(degrees + 90.0);
}

// Each gives forward, right and up.

glm::dvec3 ofTypeA(double h, double v) {
    return {cosine(v) * cosine(h), cosine(v) * sine(h), sine(v)};
}

glm::dvec3 ofTypeB(double h, double v) {
    return {cosine(h) * cosine(v), sine(h), cosine(h) * sine(v)};
}

/// C counts anticlockwise for one who looks along the beam, and C90 is up.
glm::dvec3 alongGamma0(double c, double gamma) {
    return {cosine(gamma), sine(gamma) * cosine(c), sine(gamma) * sine(c)};
}

glm::dvec3 onTheHorizon(double c, double gamma) {
    return ofTypeA(-c, gamma - 90.0);
}

/// A von Mises-Fisher lobe.
struct Lobe {
    double h = 20.0;
    double v = -12.0;
    double sharpness = 150.0;
    static constexpr double peak = 10000.0;

    [[nodiscard]] double candela(const glm::dvec3& direction) const {
        return peak * std::exp(sharpness * (glm::dot(direction, ofTypeA(h, v)) - 1.0));
    }

    [[nodiscard]] double lumens() const {
        return 2.0 * std::numbers::pi * peak * (1.0 - std::exp(-2.0 * sharpness)) / sharpness;
    }
};

std::vector<double> stepsOf(double first, double last, double step) {
    std::vector<double> angles;
    for (int i = 0; first + i * step <= last; ++i) {
        angles.push_back(first + i * step);
    }
    return angles;
}

std::string runsOf(const std::vector<double>& across, const std::vector<double>& along, const Formula& value) {
    std::string text;
    for (const double h : across) {
        for (const double v : along) {
            text += fmt::format("{:.7g}\n", value(h, v));
        }
    }
    return text;
}

std::string iesOfType(int type, const std::vector<double>& across, const std::vector<double>& along,
                      const Formula& candela) {
    return fmt::format("IES:LM-63-2019\nTILT=NONE\n1 -1 1 {} {} {} 2 0 0 0\n1 1.1 9\n{}\n{}\n{}", along.size(),
                       across.size(), type, fmt::join(along, " "), fmt::join(across, " "),
                       runsOf(across, along, candela));
}

/// With planes every 30 deg, a conversion factor of 2, and sets of 500 and 1500 lm with four lamps each.
std::string eulumdatOf(int symmetry, const std::vector<double>& stored, const Formula& candela) {
    const std::vector<double> gammas = stepsOf(0, 90, 30);
    return fmt::format(
        "Maker\n1\n{}\n12\n30\n4\n30\n\nName\n\n\n\n1\n1\n1\n1\n1\n0\n0\n0\n0\n100\n90\n2\n0\n"
        "2\n4\nLED\n500\n5700\n70\n9\n4\nLED\n1500\n5700\n70\n9\n0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n{}\n{}\n{}",
        symmetry, fmt::join(stepsOf(0, 330, 30), "\n"), fmt::join(gammas, "\n"),
        runsOf(stored, gammas, candela));
}

class Goniometers : public ::testing::Test {
protected:
    [[nodiscard]] ImportedModule import(const std::string& text, const ImportOptions& options = {}) const {
        return valueOf(importModule(std::vector{scratch.write("lamp.txt", text)}, options));
    }

    static const Distribution& lightOf(const ImportedModule& imported) {
        return *imported.module.sources.at(0).distribution;
    }

    static void expectLobe(const Distribution& light, const Lobe& lobe) {
        EXPECT_NEAR(fluxOf(light).value / lobe.lumens(), 1.0, 0.005);
        EXPECT_NEAR(peakOf(light).intensity.value / Lobe::peak, 1.0, 0.01);
        for (const double h : stepsOf(lobe.h - 9, lobe.h + 9, 1.7)) {
            for (const double v : stepsOf(lobe.v - 9, lobe.v + 9, 1.7)) {
                ASSERT_NEAR(intensityAt(light, at(h, v)).value, lobe.candela(ofTypeA(h, v)), 0.01 * Lobe::peak)
                    << h << ", " << v;
            }
        }
    }

    [[nodiscard]] std::string typeC(glm::dvec3 (*direction)(double, double), double firstGamma,
                                    double lastGamma) const {
        return iesOfType(1, stepsOf(0, 360, 0.5), stepsOf(firstGamma, lastGamma, 0.5),
                         [&](double c, double gamma) { return lobe.candela(direction(c, gamma)); });
    }

    Scratch scratch;
    Lobe lobe;
};

TEST_F(Goniometers, TypeBLandsWhereItsOwnFormulaSays) {
    const auto candela = [&](double h, double v) { return lobe.candela(ofTypeB(h, v)); };
    expectLobe(lightOf(import(iesOfType(2, stepsOf(-10, 50, 0.5), stepsOf(-45, 20, 0.5), candela))), lobe);
}

TEST_F(Goniometers, TypeCAlongGamma0IsFoundAndSaidSo) {
    const ImportedModule imported = import(typeC(alongGamma0, 0, 50));
    expectLobe(lightOf(imported), lobe);
    EXPECT_THAT(linesOf(imported.warnings), HasSubstr("straight ahead was taken to be gamma = 0, with C90 up"));
}

TEST_F(Goniometers, TypeCOnTheHorizonIsFoundAndSaidSo) {
    const ImportedModule imported = import(typeC(onTheHorizon, 50, 110));
    expectLobe(lightOf(imported), lobe);
    EXPECT_THAT(linesOf(imported.warnings), HasSubstr("straight ahead was taken to be C0 on the horizon"));
}

TEST_F(Goniometers, TheUserCanOverruleTheAxisAndWhatIsUp) {
    const ImportedModule turned = import(typeC(onTheHorizon, 50, 110), {.orientation = {BeamAxis::C90}});
    expectLobe(lightOf(turned), {.h = 110.0});
    EXPECT_THAT(linesOf(turned.warnings), Not(HasSubstr("was taken to be")));
    expectLobe(lightOf(import(typeC(alongGamma0, 0, 50), {.orientation = {.up = CPlane::C270}})),
               {-20.0, 12.0});
    expectLobe(lightOf(import(typeC(alongGamma0, 0, 50), {.orientation = {.flip = true}})), {20.0, 12.0});
}

TEST_F(Goniometers, FluxOutsideTheForwardHalfSphereIsReportedAndKept) {
    const ImportedModule imported = import(iesOfType(1, {0}, {0, 180}, [](double, double) { return 100.0; }));
    EXPECT_NEAR(fluxOf(lightOf(imported)).value, 400.0 * std::numbers::pi, 0.01);
    EXPECT_THAT(linesOf(imported.warnings),
                HasSubstr("628.3 lm, or 50 % of the flux, falls outside the forward"));
}

/// A formula of C with the symmetry, and the planes that each format stores for it.
struct PlaneSymmetry {
    int eulumdat;
    double (*ofPlane)(double c);
    std::vector<double> inIes;
    std::vector<double> inEulumdat;
};

TEST_F(Goniometers, EverySymmetryUnfoldsToTheWholeCircle) {
    const std::vector<PlaneSymmetry> symmetries{
        {0, [](double c) { return 3 + sine(c + 10); }, stepsOf(0, 330, 30), stepsOf(0, 330, 30)},
        {1, [](double) { return 3.0; }, {0}, {0}},
        {2, [](double c) { return 3 + cosine(c); }, stepsOf(0, 180, 30), stepsOf(0, 180, 30)},
        {3, [](double c) { return 3 + sine(c); }, stepsOf(90, 270, 30), stepsOf(270, 450, 30)},
        {4, [](double c) { return 3 + cosine(2 * c); }, stepsOf(0, 90, 30), stepsOf(0, 90, 30)}};
    for (const PlaneSymmetry& each : symmetries) {
        const Formula candela = [&](double c, double gamma) { return 100 + gamma * each.ofPlane(c); };
        for (const std::string& text : {iesOfType(1, each.inIes, stepsOf(0, 90, 30), candela),
                                        eulumdatOf(each.eulumdat, each.inEulumdat, candela)}) {
            const ImportedModule imported = import(text, {.orientation = {BeamAxis::C0}});
            for (const double c : stepsOf(0, 360, 30)) {
                EXPECT_NEAR(intensityAt(lightOf(imported), at(std::remainder(-c, 360), -30)).value,
                            candela(c, 60), 1e-3)
                    << "C" << c << " of " << imported.files[0].detected;
            }
        }
    }
}

TEST_F(Goniometers, NoLightIsMadeUpBetween20And340Degrees) {
    const auto candela = [](double angle, double) { return 100 + std::remainder(angle, 360); };
    for (const auto& [type, along, atRight] :
         {std::tuple(1, std::vector{80.0, 100.0}, 90.0), {3, {-10.0, 10.0}, 110.0}}) {
        const ImportedModule imported = import(iesOfType(type, {0, 20, 340, 360}, along, candela));
        EXPECT_EQ(intensityAt(lightOf(imported), at(10, 0)).value, atRight);
        EXPECT_EQ(intensityAt(lightOf(imported), at(60, 0)).value, 0.0);
    }
}

TEST_F(Goniometers, TypeBFromZeroIsMirrored) {
    const auto candela = [](double h, double) { return 100 + h; };
    const ImportedModule imported = import(iesOfType(2, stepsOf(0, 90, 10), stepsOf(-90, 90, 10), candela));
    EXPECT_NEAR(intensityAt(lightOf(imported), at(-30, 0)).value, 130.0, 0.5);
}

TEST_F(Goniometers, EulumdatUsesItsFirstLampSetAndOffersTheOthers) {
    const std::string text = eulumdatOf(1, {0}, [](double, double) { return 100.5; });
    const ImportedModule first = import(replaced(text, ".", ","));
    EXPECT_NEAR(intensityAt(lightOf(first), at(0, 0)).value, 100.5, 1e-4);
    EXPECT_THAT(linesOf(first.warnings),
                HasSubstr("lamp.txt:26: the first of 2 lamp sets was used (500 lm, 1500 lm)"));
    EXPECT_NEAR(intensityAt(lightOf(import(text, {.read = {.lampSet = 2}})), at(0, 0)).value, 301.5, 1e-4);
}

TEST_F(Goniometers, EulumdatErrorsNameFileLineAndCause) {
    const std::string text = eulumdatOf(1, {0}, [](double, double gamma) { return 1000 + gamma; });
    const std::vector<std::array<const char*, 3>> cases{
        {"Maker\n1\n1\n", "Maker\n1\n5\n", "a.ldt:3: expected the symmetry, from 0 to 4"},
        {"\n12\n30\n4\n", "\n2000000\n30\n4\n", "a.ldt:4: expected the number of C planes, from 0 to 400000"},
        {"\n500\n", "\n\n", "a.ldt:29: expected the lamps' lumens"},
        {"1060", "NaN", "a.ldt:67: expected a number among the intensities"},
        {"1090\n", "", "a.ldt:67: expected 4 intensities, but the file ends after 3"},
        {"1090\n", "1090\n7\n", "a.ldt:69: expected 1 x 4 intensities, but more follow"}};
    for (const auto& [from, to, message] : cases) {
        EXPECT_THAT(errorOf(importModule(std::vector{scratch.write("a.ldt", replaced(text, from, to))})),
                    HasSubstr(message));
    }
}

TEST_F(Goniometers, AnyLobeKeepsItsFluxAndPeakThroughTheConversion) {
    expectAlways(
        [&] {
            lobe = {anyNumber(-40, 40), anyNumber(-40, 40), std::pow(10.0, anyNumber(0, 2.7))};
            const bool typeB = anyInt(0, 1) == 0;
            const auto candela = [&](double a, double b) {
                return lobe.candela(typeB ? ofTypeB(a, b) : alongGamma0(a, b));
            };
            const double step = anyInt(2, 10);
            const ImportedModule imported =
                import(typeB ? iesOfType(2, stepsOf(-90, 90, step), stepsOf(-90, 90, step), candela)
                             : iesOfType(1, stepsOf(0, 360, 15), stepsOf(0, 90, step), candela),
                       {.orientation = {BeamAxis::Gamma0}});
            const Distribution& measured = *imported.files[0].measurement.polar;
            RC_ASSERT(std::abs(fluxOf(lightOf(imported)).value / fluxOf(measured).value - 1.0) < 0.005);
            RC_ASSERT(std::abs(peakOf(lightOf(imported)).intensity.value / peakOf(measured).intensity.value -
                               1.0) < 0.01);
        },
        12);
}

} // namespace
} // namespace beamwright::test
