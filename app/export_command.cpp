#include "app/commands.h"
#include "app/console.h"
#include "app/target.h"
#include "core/analysis/beam_grid.h"
#include "core/formats/photometry_formats.h"

namespace beamwright {
namespace {

struct Export {
    TargetArguments beam;
    std::string output;

    void declare(Options& options) {
        beam.declare(options);
        options.required("-o,--output", "OUT", output, "An .ies, .ldt, .csv or .exr file");
    }

    [[nodiscard]] Status run() const {
        return beam.load().and_then([&](const Target& target) {
            return onOneGrid(target.lighting.overAngles).and_then([&](const Distribution& whole) {
                reportWarnings(resamplingWarnings(target.lighting.overAngles, whole));
                return writePhotometry(
                    output, whole, describeBeam(target.design(), target.functionName, target.lampsOverAngles));
            });
        });
    }
};

} // namespace

Run exportCommand(Options& options) {
    return prepare<Export>(options);
}

} // namespace beamwright
