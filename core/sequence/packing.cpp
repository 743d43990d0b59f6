#include "core/sequence/packing.h"

#include "core/base/glpk_problem.h"

#include <glpk.h>

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

constexpr double negligibleShare = 1e-7;

/// GLPK counts rows and columns from 1, and its arrays too.
GlpkProblem problemOf(const Packing& packing, const std::vector<std::size_t>& items,
                      const std::vector<const std::vector<double>*>& budgets) {
    GlpkProblem problem = makeGlpkProblem();
    glp_add_cols(problem.get(), static_cast<int>(items.size()));
    const double mostWorth = std::max(std::ranges::max(packing.worth), 1e-300);
    for (int column = 1; column <= std::ssize(items); ++column) {
        glp_set_col_bnds(problem.get(), column, GLP_DB, 0.0, 1.0);
        glp_set_obj_coef(problem.get(), column, packing.worth[items[column - 1]] / mostWorth);
        // With everything taken the basis is dual feasible, so the dual simplex needs no first phase.
        glp_set_col_stat(problem.get(), column, GLP_NU);
    }
    for (const std::vector<double>* shares : budgets) {
        std::vector<int> columns{0};
        std::vector<double> values{0.0};
        for (int column = 1; column <= std::ssize(items); ++column) {
            if (const double share = (*shares)[items[column - 1]]; share > negligibleShare) {
                columns.push_back(column);
                values.push_back(share);
            }
        }
        const int row = glp_add_rows(problem.get(), 1);
        glp_set_row_bnds(problem.get(), row, GLP_UP, 0.0, 1.0);
        glp_set_mat_row(problem.get(), row, static_cast<int>(columns.size()) - 1, columns.data(),
                        values.data());
    }
    return problem;
}

} // namespace

std::vector<double> solve(const Packing& packing) {
    std::vector<const std::vector<double>*> scarce;
    for (const std::vector<double>& shares : packing.shares) {
        if (std::accumulate(shares.begin(), shares.end(), 0.0) > 1.0) {
            scarce.push_back(&shares);
        }
    }
    std::vector<std::size_t> contested;
    for (std::size_t item = 0; item < packing.worth.size(); ++item) {
        if (std::ranges::any_of(scarce,
                                [&](const auto* shares) { return (*shares)[item] > negligibleShare; })) {
            contested.push_back(item);
        }
    }
    std::vector<double> taken(packing.worth.size(), 1.0);
    if (contested.empty()) {
        return taken;
    }

    const GlpkProblem problem = problemOf(packing, contested, scarce);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = GLP_DUALP;
    options.r_test = GLP_RT_FLIP; // Most items end on a bound, and this moves many across in one step.
    options.it_lim = 20 * static_cast<int>(contested.size() + scarce.size()) + 100;
    const bool solved = glp_simplex(problem.get(), &options) == 0 && glp_get_status(problem.get()) == GLP_OPT;
    for (int column = 1; column <= std::ssize(contested); ++column) {
        taken[contested[column - 1]] =
            solved ? std::clamp(glp_get_col_prim(problem.get(), column), 0.0, 1.0) : 0.0;
    }
    return taken;
}

} // namespace beamwright
