#include "core/formats/eulumdat_writer.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/formats/eulumdat_reader.h"

#include <fmt/chrono.h>
#include <fmt/compile.h>

#include <ctime>

namespace beamwright {
namespace {

/// The axis and a dark sample just beyond each end, so that the light stops there.
std::vector<double> withDarkEdges(const Axis& axis, Bounds whole) {
    constexpr double edge = 1e-4;
    std::vector<double> angles = axis.degrees();
    angles.push_back(std::max(axis.front() - edge, whole.least));
    angles.push_back(std::min(axis.back() + edge, whole.most));
    return angles;
}

/// From 0 to below 360.
std::vector<double> planesOf(const Axis& h) {
    std::vector<double> planes{0.0, 90.0, 180.0, 270.0, 360.0};
    for (const double angle : withDarkEdges(h, {-181.0, 181.0})) {
        if (h.locate(angle) || !h.locate(std::remainder(angle, 360.0))) {
            planes.push_back(tidyAngle(angle > 0.0 ? 360.0 - angle : -angle));
        }
    }
    planes = axisThrough(std::move(planes)).degrees();
    planes.pop_back();
    return planes;
}

Axis gammasOf(const Axis& v) {
    std::vector<double> gammas{0.0, 180.0};
    for (const double angle : withDarkEdges(v, verticalBounds)) {
        gammas.push_back(tidyAngle(90.0 + angle));
    }
    return axisThrough(std::move(gammas));
}

/// In percent.
double downwardShare(const Distribution& distribution, double flux) {
    const Grid& grid = distribution.grid();
    if (grid.v.front() > -1e-6 || flux <= 0.0) {
        return 0.0;
    }
    std::vector<double> below{std::min(grid.v.back(), 0.0)};
    std::ranges::copy_if(grid.v.degrees(), std::back_inserter(below), [](double v) { return v < 0.0; });
    const SharedGrid lower = makeGrid(grid.h, axisThrough(std::move(below)));
    std::vector<float> samples;
    for (const double v : lower->v.degrees()) {
        for (const double h : grid.h.degrees()) {
            samples.push_back(static_cast<float>(intensityAt(distribution, {Degrees{h}, Degrees{v}}).value));
        }
    }
    return 100.0 * fluxOf(Distribution(lower, std::move(samples))).value / flux;
}

/// One line of at most the 78 bytes that the format allows.
std::string nameField(std::string_view title) {
    std::string name(title.substr(0, 78));
    while (!isUtf8(name)) {
        name.pop_back();
    }
    std::ranges::replace_if(
        name, [](char c) { return static_cast<unsigned char>(c) < 0x20; }, ' ');
    return name;
}

} // namespace

std::string writeEulumdat(const Distribution& distribution, std::string_view title) {
    const Grid& grid = distribution.grid();
    const std::vector<double> planes = planesOf(grid.h);
    const Axis gammas = gammasOf(grid.v);
    const double flux = fluxOf(distribution).value;
    const double lumens = flux < 1e-6 ? 1000.0 : parseNumber(fmt::format("{:.6g}", flux)).value_or(flux);

    // No symmetry, uneven steps, no dimensions, one lamp that gives the flux, and no direct ratios.
    std::string out = fmt::format(
        "Beamwright {}\r\n3\r\n0\r\n{}\r\n0\r\n{}\r\n0\r\nCombined beam, {}\r\n{}\r\n\r\n\r\n{:%Y-%m-%d}\r\n"
        "0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n{:.1f}\r\n100\r\n1\r\n0\r\n"
        "1\r\n1\r\nLED\r\n{}\r\n\r\n\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n0\r\n",
        version(), planes.size(), gammas.size(), eulumdatHorizonNote, nameField(title),
        fmt::gmtime(std::time(nullptr)), downwardShare(distribution, flux), lumens);
    const auto end = std::back_inserter(out);
    for (const std::vector<double>& angles : {planes, gammas.degrees()}) {
        for (const double angle : angles) {
            fmt::format_to(end, FMT_COMPILE("{}\r\n"), angle);
        }
    }
    for (const double plane : planes) {
        const double h = tidyAngle(plane > 180.0 || !grid.h.locate(-plane) ? 360.0 - plane : -plane);
        for (const double gamma : gammas.degrees()) {
            const Candela value = intensityAt(distribution, {Degrees{h}, Degrees{tidyAngle(gamma - 90.0)}});
            fmt::format_to(end, FMT_COMPILE("{:.9g}\r\n"), value.value * 1000.0 / lumens);
        }
    }
    return out;
}

} // namespace beamwright
