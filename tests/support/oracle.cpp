#include "tests/support/oracle.h"

#include <algorithm>

namespace beamwright::test::oracle {
namespace {

constexpr double degree = std::numbers::pi / 180.0;

/// Turns a toward b.
void turn(double& a, double& b, double degrees) {
    const double c = std::cos(degrees * degree);
    const double s = std::sin(degrees * degree);
    std::tie(a, b) = std::pair(c * a - s * b, s * a + c * b);
}

/// Aiming rolls, then raises, then swings right. Undo it from the last step back.
glm::dvec3 unaimed(glm::dvec3 vector, const Aim& aim) {
    turn(vector.x, vector.y, aim.h.value);
    turn(vector.x, vector.z, -aim.v.value);
    turn(vector.y, vector.z, -aim.roll.value);
    return vector;
}

double length(const glm::dvec3& vector) {
    return std::hypot(vector.x, vector.y, vector.z);
}

double bilinear(const Distribution& distribution, const glm::dvec3& toward) {
    const Grid& grid = distribution.grid();
    const double h = std::atan2(-toward.y, toward.x) / degree;
    const double v = std::asin(toward.z / length(toward)) / degree;
    constexpr double slack = 1e-9;
    if (h < grid.h.front() - slack || h > grid.h.back() + slack || v < grid.v.front() - slack ||
        v > grid.v.back() + slack) {
        return 0.0;
    }
    const auto cell = [](const Axis& axis, double angle) {
        std::size_t i = 0;
        while (i + 2 < axis.size() && axis[i + 1] < angle) {
            ++i;
        }
        return std::pair(i, (angle - axis[i]) / (axis[i + 1] - axis[i]));
    };
    const auto [i, a] = cell(grid.h, h);
    const auto [j, b] = cell(grid.v, v);
    return (1 - a) * (1 - b) * distribution.sample(i, j) + a * (1 - b) * distribution.sample(i + 1, j) +
           (1 - a) * b * distribution.sample(i, j + 1) + a * b * distribution.sample(i + 1, j + 1);
}

/// `first` counts the lamp's sources before this module.
double moduleCandela(const Module& module, const Levels& levels, std::size_t first, const glm::dvec3& inLamp) {
    const double codes = std::pow(2.0, module.bits) - 1.0;
    double sum = 0.0;
    for (const Source& source : module.sources) {
        const double level = levels[first++];
        sum += (module.bits == 0 ? level : std::floor(level * codes + 0.5) / codes) *
               bilinear(*source.distribution, unaimed(inLamp, module.aim));
    }
    return sum;
}

} // namespace

double candela(const Design& design, const DesignLevels& levels, LampChoice lamps, double h, double v) {
    const glm::dvec3 toward{std::cos(v * degree) * std::cos(h * degree),
                            -std::cos(v * degree) * std::sin(h * degree), std::sin(v * degree)};
    double sum = 0.0;
    for (const Side side : sidesOf(lamps)) {
        const Lamp& lamp = design.lamps[side];
        std::size_t first = 0;
        for (const Module& module : lamp.modules) {
            sum += lamp.transmission *
                   moduleCandela(module, levels[side], first,
                                 lamps == LampChoice::Both ? unaimed(toward, lamp.aim) : toward);
            first += module.sources.size();
        }
    }
    return sum;
}

double lux(const Design& design, const DesignLevels& levels, LampChoice lamps, const glm::dvec3& point,
           const glm::dvec3& normal) {
    double sum = 0.0;
    for (const Side side : sidesOf(lamps)) {
        const Lamp& lamp = design.lamps[side];
        const glm::dvec3 facing = unaimed(normal, lamp.aim) / length(normal);
        std::size_t first = 0;
        for (const Module& module : lamp.modules) {
            const glm::dvec3 path = unaimed(point - lamp.position, lamp.aim) - module.offset;
            const double r = length(path);
            const double incidence = -(path.x * facing.x + path.y * facing.y + path.z * facing.z) / r;
            sum += lamp.transmission * moduleCandela(module, levels[side], first, path) *
                   std::max(incidence, 0.0) / (r * r);
            first += module.sources.size();
        }
    }
    return sum;
}

} // namespace beamwright::test::oracle
