#include "core/fit/step_search.h"

#include "core/base/glpk_problem.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

struct SearchBudget {
    const std::function<bool()>& goesOn;
    int branches = 0;
};

void stopWhenDone(glp_tree* tree, void* data) {
    auto& budget = *static_cast<SearchBudget*>(data);
    const int reason = glp_ios_reason(tree);
    if (reason == GLP_IBINGO || (reason == GLP_IBRANCH && (--budget.branches < 0 || !budget.goesOn()))) {
        glp_ios_terminate(tree);
    }
}

/// A column counts a level in `units`. The last one is the least margin.
void addStepRow(glp_prob* problem, std::span<const double> factors, std::span<const double> units,
                double ofMargin, Bounds range) {
    // GLPK counts from 1.
    std::vector<int> columns{0, static_cast<int>(units.size()) + 1};
    std::vector<double> values{0.0, ofMargin};
    for (std::size_t j = 0; j < units.size(); ++j) {
        if (const double value = factors[j] * units[j]; std::abs(value) > 1e-7) {
            columns.push_back(static_cast<int>(j) + 1);
            values.push_back(value);
        }
    }
    const int row = glp_add_rows(problem, 1);
    glp_set_row_bnds(problem, row, std::isinf(range.most) ? GLP_LO : GLP_UP, range.least, range.most);
    glp_set_mat_row(problem, row, static_cast<int>(columns.size()) - 1, columns.data(), values.data());
}

} // namespace

std::optional<FitSpace::Point> searchSteps(const FitSpace& space, std::span<const LinearMargin> margins,
                                           const FitSpace::Point& near, const std::function<bool()>& goesOn) {
    constexpr double mostSteps = 4.0;
    constexpr int mostBranches = 4000;
    const Programme frame = space.programme(near);
    const GlpkProblem owner = makeGlpkProblem();
    glp_prob* problem = owner.get();
    const int least = static_cast<int>(space.size()) + 1;
    glp_add_cols(problem, least);
    glp_set_obj_coef(problem, least, 1.0);
    glp_set_col_bnds(problem, least, GLP_DB, 1e-3, 1.0);
    std::vector<double> units(space.size(), 1.0);
    for (int column = 1; column < least; ++column) {
        Bounds range = frame.bounds[column - 1];
        if (const double step = space.stepOf(column - 1); step > 0.0) {
            units[column - 1] = step;
            const double count = std::round(near[column - 1] / step);
            range = {std::max(count - mostSteps, 0.0), std::min(count + mostSteps, std::round(1.0 / step))};
            glp_set_col_kind(problem, column, GLP_IV);
        }
        glp_set_col_bnds(problem, column, range.length() > 0.0 ? GLP_DB : GLP_FX, range.least, range.most);
    }
    for (const Inequality& budget : frame.inequalities) {
        addStepRow(problem, budget.factors, units, 0.0, {0.0, budget.most});
    }
    for (const LinearMargin& margin : margins) {
        addStepRow(problem, margin.factors, units, -1.0, {-margin.constant, HUGE_VAL});
    }

    SearchBudget budget{goesOn, mostBranches};
    glp_iocp options;
    glp_init_iocp(&options);
    options.br_tech = GLP_BR_PCH;
    options.cb_func = stopWhenDone;
    options.cb_info = &budget;
    glp_scale_prob(problem, GLP_SF_AUTO);
    if (glp_simplex(problem, nullptr) != 0 || glp_get_status(problem) != GLP_OPT) {
        return std::nullopt;
    }
    glp_intopt(problem, &options);
    if (const int status = glp_mip_status(problem); status != GLP_FEAS && status != GLP_OPT) {
        return std::nullopt;
    }
    FitSpace::Point point(space.size());
    for (int column = 1; column < least; ++column) {
        point[column - 1] = glp_mip_col_val(problem, column) * units[column - 1];
    }
    return space.rounded(point);
}

} // namespace beamwright
