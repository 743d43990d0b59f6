#include "tests/core/glare_oracle.h"

#include "tests/support/oracle.h"

#include <glpk.h>

#include <algorithm>
#include <numeric>

namespace beamwright::test::oracle {
namespace {

/// By the trapezoid rule, with the solid angle cos V dH dV.
double lumensOf(const Distribution& light) {
    constexpr double degree = std::numbers::pi / 180.0;
    const auto share = [&](const Axis& axis, std::size_t i) {
        return degree * (axis[std::min(i + 1, axis.size() - 1)] - axis[std::max<std::size_t>(i, 1) - 1]) / 2.0;
    };
    const Grid& grid = light.grid();
    double lumens = 0.0;
    for (std::size_t j = 0; j < grid.v.size(); ++j) {
        for (std::size_t i = 0; i < grid.h.size(); ++i) {
            lumens += light.sample(i, j) * share(grid.h, i) * share(grid.v, j) * std::cos(grid.v[j] * degree);
        }
    }
    return lumens;
}

double dotOf(const std::vector<double>& first, const std::vector<double>& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

} // namespace

double limitFor(const Driver& driver) {
    const double distance = std::hypot(driver.x, driver.y);
    if (!driver.oncoming) {
        return distance < 60 ? 18.9 : 4.0;
    }
    if (distance < 60) {
        return distance < 30 ? 3.1 : 1.8;
    }
    return distance < 120 ? 0.6 : 0.3;
}

Glare::Glare(const Design& design, const std::vector<Driver>& drivers, int steps)
    : design_(&design), low_(flat(design.functions[0].levels)) {
    for (const Side side : bothSides) {
        const Lamp& lamp = design.lamps[side];
        for (const Module& module : lamp.modules) {
            for (const Source& source : module.sources) {
                singles_.emplace_back().lamps.left = {
                    {{"", {source}, module.offset, module.aim}}, lamp.position, lamp.aim, lamp.transmission};
                flux_.push_back(lamp.transmission * lumensOf(*source.distribution));
            }
        }
    }
    for (const Driver& driver : drivers) {
        addArea(driver, steps);
    }
}

std::vector<double> Glare::flat(const DesignLevels& levels) const {
    std::vector<double> all;
    for (const Side side : bothSides) {
        for (std::size_t i = 0; i < levels[side].size(); ++i) {
            const double codes = std::pow(2.0, moduleOf(design_->lamps[side], i).bits) - 1.0;
            all.push_back(codes == 0.0 ? levels[side][i] : std::floor(levels[side][i] * codes + 0.5) / codes);
        }
    }
    return all;
}

Glare::Point Glare::pointAt(const glm::dvec3& at, double limit) const {
    static const DesignLevels full{Levels(1, 1.0F), Levels()};
    Point point{.limit = limit};
    for (const Design& single : singles_) {
        point.bySource.push_back(lux(single, full, LampChoice::Left, at, {-1, 0, 0}));
    }
    point.low = dotOf(point.bySource, low_);
    return point;
}

Glare::Point Glare::justUnderLimit(glm::dvec3 under, glm::dvec3 over, double limit) const {
    for (int halving = 0; halving < 16; ++halving) {
        const glm::dvec3 middle = (under + over) / 2.0;
        (pointAt(middle, limit).low > limit ? over : under) = middle;
    }
    return pointAt(under, limit);
}

void Glare::addArea(const Driver& driver, int steps) {
    const int rows = steps / 3;
    const double limit = limitFor(driver);
    std::vector<std::pair<glm::dvec3, bool>> lattice;
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const glm::dvec3 at{driver.x, driver.y - 0.9 + 1.8 * column / steps, 0.9 + 0.6 * row / rows};
            points_.push_back(pointAt(at, limit));
            lattice.emplace_back(at, points_.back().low > limit);
        }
    }
    // Where the low beam crosses the limit between neighbours, a point just under it belongs to the area too.
    const auto width = static_cast<std::size_t>(steps) + 1;
    for (std::size_t i = 0; i < lattice.size(); ++i) {
        for (const std::size_t j :
             {(i + 1) % width == 0 ? i : i + 1, i + width < lattice.size() ? i + width : i}) {
            if (lattice[i].second == lattice[j].second) {
                continue;
            }
            const auto [under, over] = lattice[i].second ? std::pair(j, i) : std::pair(i, j);
            points_.push_back(justUnderLimit(lattice[under].first, lattice[over].first, limit));
        }
    }
}

double Glare::worstShare(const DesignLevels& levels) const {
    const std::vector<double> all = flat(levels);
    double worst = 0.0;
    for (const Point& point : points_) {
        worst = std::max(worst, dotOf(point.bySource, all) / point.limit);
    }
    return worst;
}

bool Glare::isOver(const DesignLevels& levels) const {
    const std::vector<double> all = flat(levels);
    // Photometry and levels are single-precision numbers.
    return std::ranges::any_of(points_, [&](const Point& point) {
        return dotOf(point.bySource, all) - point.low > point.allowed() + 1e-6 * point.limit;
    });
}

double Glare::fluxAboveLow(const DesignLevels& levels) const {
    return dotOf(flux_, flat(levels)) - dotOf(flux_, low_);
}

double Glare::bestFluxAboveLow() const {
    std::vector<double> none;
    return bestFluxAfter(none);
}

double Glare::bestFluxAfter(std::vector<double>& added) const {
    const std::vector<double> high = flat(design_->functions[1].levels);
    const std::unique_ptr<glp_prob, decltype(&glp_delete_prob)> problem(glp_create_prob(), glp_delete_prob);
    const auto count = static_cast<int>(flux_.size());
    glp_set_obj_dir(problem.get(), GLP_MAX);
    glp_add_cols(problem.get(), count);
    for (int k = 0; k < count; ++k) {
        const double range = std::clamp(high[k] - low_[k], 0.0, added.empty() ? 1.0 : added[k] + 0.1);
        glp_set_col_bnds(problem.get(), k + 1, range > 0.0 ? GLP_DB : GLP_FX, 0.0, range);
        glp_set_obj_coef(problem.get(), k + 1, flux_[k]);
    }
    std::vector<int> columns(flux_.size() + 1);
    std::iota(columns.begin(), columns.end(), 0);
    for (const Point& point : points_) {
        std::vector<double> shares{0.0};
        for (const double each : point.bySource) {
            shares.push_back(each / point.limit);
        }
        const int row = glp_add_rows(problem.get(), 1);
        glp_set_row_bnds(problem.get(), row, GLP_UP, 0.0, point.allowed() / point.limit);
        glp_set_mat_row(problem.get(), row, count, columns.data(), shares.data());
    }
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.tol_bnd = 1e-9;
    if (glp_simplex(problem.get(), &options) != 0 || glp_get_status(problem.get()) != GLP_OPT) {
        throw std::runtime_error("the oracle's programme was not solved");
    }
    added.resize(flux_.size());
    for (int k = 0; k < count; ++k) {
        added[k] = std::max(glp_get_col_prim(problem.get(), k + 1), 0.0);
    }
    return glp_get_obj_val(problem.get());
}

} // namespace beamwright::test::oracle
