#include "core/fit/fit_space.h"

#include "core/lamp/power.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace beamwright {

Result<FitSpace> FitSpace::make(const Design& design, const FitScope& scope, LampChoice lamps) {
    FitSpace space(design);
    for (const Side side : sidesOf(lamps)) {
        space.addLamp(side, scope);
    }
    if (std::ranges::all_of(space.variables_, &Variable::fixed)) {
        return fail("every source of a lamp is locked, so there is nothing to fit.");
    }
    for (const Budget& budget : space.budgets_) {
        if (budget.ofPower && scope.powerBudget && !hasWatts(design.lamps[budget.side])) {
            return fail("a power budget needs the sources' watts. Give them in the wiring first.");
        }
        if (const double least = space.costOf(budget, space.withFreeAt(0.0)); least > budget.most) {
            const char* unit = budget.ofPower ? "W" : "lm";
            return fail(fmt::format("the locked sources of the {} lamp alone take {:.4g} {}, but the budget is "
                                    "{:.4g} {}.",
                                    sideNames.of(budget.side), least, unit, budget.most, unit));
        }
    }
    return space;
}

void FitSpace::addLamp(Side side, const FitScope& scope) {
    const Lamp& lamp = design_->lamps[side];
    const bool chosen = std::ranges::count(sidesOf(scope.lamps), side) > 0;
    const Levels start = chosen ? scope.start[side] : withinPowerLimit(*design_, scope.start)[side];
    first_[side] = size();
    for (const Module& module : lamp.modules) {
        std::map<std::pair<int, int>, std::size_t> byCell;
        for (const Source& source : module.sources) {
            const SourceId id{side, size() - first_[side]};
            if (source.cell) {
                byCell[{source.cell->row, source.cell->column}] = size();
            }
            variables_.push_back({id, quantised(start[id.index], module.bits),
                                  !chosen || scope.locked.contains(id), module.bits,
                                  lamp.transmission * fluxOf(*source.distribution).value, &source.wiring,
                                  source.cell.has_value()});
        }
        // Rows are left apart: a cut-off is a step between two of them.
        for (const auto& [cell, variable] : byCell) {
            if (const auto next = byCell.find({cell.first, cell.second + 1}); next != byCell.end()) {
                neighbours_.emplace_back(variable, next->second);
            }
        }
    }
    if (chosen && scope.fluxBudget) {
        budgets_.push_back({side, false, scope.fluxBudget->value});
    }
    if (chosen && (scope.powerBudget || lamp.powerLimit)) {
        budgets_.push_back({side, true,
                            std::min(scope.powerBudget.value_or(budgetBounds.most),
                                     lamp.powerLimit.value_or(budgetBounds.most))});
    }
}

double FitSpace::costOf(const Budget& budget, const Variable& variable, double level) {
    if (variable.source.side != budget.side) {
        return 0.0;
    }
    return budget.ofPower ? variable.wiring->watts * dutyAt(variable.wiring->duty, level)
                          : variable.flux * level;
}

double FitSpace::costOf(const Budget& budget, const Point& point) const {
    double cost = 0.0;
    for (std::size_t j = 0; j < size(); ++j) {
        cost += costOf(budget, variables_[j], point[j]);
    }
    return cost;
}

FitSpace::Point FitSpace::start() const {
    Point point(size());
    std::ranges::transform(variables_, point.begin(), &Variable::start);
    return point;
}

FitSpace::Point FitSpace::withFreeAt(double level) const {
    Point point(size());
    std::ranges::transform(variables_, point.begin(),
                           [&](const Variable& variable) { return variable.fixed ? variable.start : level; });
    return point;
}

Programme FitSpace::programme(const Point& near) const {
    Programme programme{.gradient = Point(size())};
    for (const Variable& variable : variables_) {
        programme.bounds.push_back(variable.fixed ? Bounds{variable.start, variable.start} : Bounds{0.0, 1.0});
    }
    for (const Budget& budget : budgets_) {
        Inequality inequality{Point(size()), 1.0};
        for (std::size_t j = 0; j < size(); ++j) {
            const double level = std::max(near[j], variables_[j].fixed ? 1e-9 : 0.05);
            inequality.factors[j] = costOf(budget, variables_[j], level) / level / budget.most;
        }
        programme.inequalities.push_back(std::move(inequality));
    }
    return programme;
}

std::vector<std::string> FitSpace::budgetNames() const {
    std::vector<std::string> names(budgets_.size());
    std::ranges::transform(budgets_, names.begin(), [](const Budget& budget) {
        return fmt::format("the budget of {:g} {}", budget.most, budget.ofPower ? "W" : "lm");
    });
    return names;
}

void FitSpace::addRoughness(Programme& programme, double weight) const {
    programme.hessian.resize(size() * size());
    const auto add = [&](std::size_t row, std::size_t column, double value) {
        programme.hessian[row * size() + column] += weight * value;
    };
    for (std::size_t j = 0; j < size(); ++j) {
        // In a row, a level that nothing else decides returns to its start over about 1 / sqrt(pull) cells. An
        // extra source has no neighbour to hide a change, so that counts as a step.
        const double pull = variables_[j].inMatrix ? 0.02 : 1.0;
        add(j, j, pull);
        programme.gradient[j] -= weight * pull * variables_[j].start;
    }
    for (const auto& [left, right] : neighbours_) {
        add(left, left, 1.0);
        add(right, right, 1.0);
        add(left, right, -1.0);
        add(right, left, -1.0);
    }
}

bool FitSpace::keepsBudgets(const Point& point) const {
    return std::ranges::all_of(budgets_,
                               [&](const Budget& budget) { return costOf(budget, point) <= budget.most; });
}

FitSpace::Point FitSpace::rounded(Point point) const {
    const auto scaled = [&](double share) {
        Point levels = point;
        for (std::size_t j = 0; j < size(); ++j) {
            // An interior point never quite reaches a bound.
            const double level = point[j] < 1e-5 ? 0.0 : point[j];
            if (!variables_[j].fixed) {
                levels[j] = quantised(static_cast<float>(share * level), variables_[j].bits);
            }
        }
        return levels;
    };
    Bounds share{keepsBudgets(scaled(1.0)) ? 1.0 : 0.0, 1.0};
    while (share.length() > 1e-7) {
        (keepsBudgets(scaled(share.middle())) ? share.least : share.most) = share.middle();
    }
    return scaled(share.least);
}

double FitSpace::stepOf(std::size_t variable) const {
    return variables_[variable].fixed ? 0.0 : levelStep(variables_[variable].bits);
}

std::optional<double> FitSpace::stepped(const Point& point, std::size_t variable, int steps) const {
    const double level = point[variable] + steps * stepOf(variable);
    if (stepOf(variable) == 0.0 || level < -1e-6 || level > 1.0 + 1e-6) {
        return std::nullopt;
    }
    return quantised(static_cast<float>(std::max(level, 0.0)), variables_[variable].bits);
}

void FitSpace::store(const Point& point, DesignLevels& levels) const {
    for (std::size_t j = 0; j < size(); ++j) {
        if (const auto [side, index] = variables_[j].source; !variables_[j].fixed) {
            levels[side].set(index, static_cast<float>(point[j]));
        }
    }
}

} // namespace beamwright
