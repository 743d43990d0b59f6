#include "core/base/glpk_problem.h"

#include <glpk.h>

namespace beamwright {
namespace {

/// GLPK keeps an environment per thread, and leaves it behind unless told.
struct SolverEnvironment {
    SolverEnvironment() { glp_term_out(GLP_OFF); }
    SolverEnvironment(const SolverEnvironment&) = delete;
    SolverEnvironment& operator=(const SolverEnvironment&) = delete;
    ~SolverEnvironment() { glp_free_env(); }
};

} // namespace

GlpkProblem makeGlpkProblem() {
    thread_local const SolverEnvironment environment;
    GlpkProblem problem(glp_create_prob(), glp_delete_prob);
    glp_set_obj_dir(problem.get(), GLP_MAX);
    return problem;
}

} // namespace beamwright
