// What libFuzzer calls. FUZZ_TARGET names the target, and the folder in FUZZ_SEEDS gets its seeds. Without a
// target, the names of all are listed.

#include "core/files/file_system.h"
#include "tests/fuzz/targets.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

namespace beamwright::test {
namespace {

const FuzzTarget& chosenTarget() {
    static const FuzzTarget* const chosen = [] {
        const char* name = std::getenv("FUZZ_TARGET");
        const auto found = std::ranges::find(fuzzTargets(), name ? name : "", &FuzzTarget::name);
        if (found == fuzzTargets().end()) {
            for (const FuzzTarget& target : fuzzTargets()) {
                fmt::print("{}\n", target.name);
            }
            std::exit(name ? 2 : 0);
        }
        return &*found;
    }();
    return *chosen;
}

} // namespace
} // namespace beamwright::test

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    using namespace beamwright;
    const std::vector<std::string> seeds = test::chosenTarget().seeds();
    const char* folder = std::getenv("FUZZ_SEEDS");
    for (std::size_t i = 0; folder && i < seeds.size(); ++i) {
        if (!writeFile(Path(folder) / fmt::format("seed-{}", i), seeds[i])) {
            std::exit(2);
        }
    }
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace beamwright::test;
    std::ignore = runFuzzTarget(chosenTarget(), {data, size});
    return 0;
}
