#include "app/import_arguments.h"

#include "app/argument_values.h"
#include "app/console.h"

namespace beamwright {

void ImportArguments::declare(Options& options) {
    Options own = options.under("Reading photometry");
    own.option("--axis", "AXIS", axis,
               "What is straight ahead in type C: " + beamAxisNames.listed() +
                   ". Default: where the light goes");
    own.option("--up", "c0|c90|c180|c270", up,
               "The plane that is up, with the axis gamma0 or gamma180. Default: c90");
    own.flag("--mirror", mirror, "Swap left and right");
    own.flag("--flip", flip, "Swap up and down");
    own.flag("--transpose", transpose, "V runs across a grid or an image, or comes before H in three columns");
    own.option("--scale", "FACTOR", scale, "Multiplies every intensity");
    own.option("--lux-at", "METRES", luxAt, "The values are lux on a sensor that faces the lamp from this far");
    own.option("--unit", "cd|kcd|mcd|lx|klx", unit,
               "Of a table or an image. Default: what it says, or else cd");
    own.option("--type", "a|b|c", type, "Of an IES file whose own is wrong");
    own.flag("--as-written", asWritten, "An IES file's range of angles implies no symmetry");
    own.option("--lamp-set", "N", lampSet, "Of an EULUMDAT file. Default: 1");
    own.option("--range", "LEFT,RIGHT,BOTTOM,TOP", range, "The outer edges of an OpenEXR image, in degrees");
    own.option("--order", "ORDER", order,
               "Of the sources' numbers: " + sourceOrderNames.listed() + ". Default: natural");
}

Result<ImportOptions> ImportArguments::parse(const TableHints& hints) const {
    ImportOptions options{.read = {.table = hints, .asWritten = asWritten, .transpose = transpose},
                          .orientation = {.mirror = mirror, .flip = flip}};
    ReadOptions& reading = options.read;
    FirstError steps;
    steps.take(parseChoice("--axis", axis, beamAxisNames), options.orientation.axis);
    steps.take(parseChoice("--up", up, cPlaneNames, options.orientation.up), options.orientation.up);
    steps.take(parseChoice("--order", order, sourceOrderNames, options.order), options.order);
    steps.take(parseChoice("--type", type, goniometerNames), reading.type);
    steps.take(parseChoice("--unit", unit, valueUnitNames), reading.unit);
    if (lampSet) {
        steps.take(parseWhole("--lamp-set", *lampSet, lampSetBounds), reading.lampSet);
    }
    if (luxAt) {
        steps.take(parseScalar("--lux-at", *luxAt, luxDistanceBounds), reading.luxAt.emplace().value);
    }
    if (scale) {
        steps.take(parseScalar("--scale", *scale, importScaleBounds), reading.scale);
    }
    if (range) {
        steps.take(
            parseNumbers("--range", *range, "LEFT,RIGHT,BOTTOM,TOP",
                         {imageRangeBounds.h, imageRangeBounds.h, imageRangeBounds.v, imageRangeBounds.v})
                .map([](const auto& edges) {
                    return Extent{{edges[0], edges[1]}, {edges[2], edges[3]}};
                }),
            reading.range);
    }
    if (reading.contradictsItself()) {
        return fail("--lux-at says that the values are lux, and --unit that they are not.");
    }
    return steps.status().map([&] { return options; });
}

Result<ImportedModule> ImportArguments::read(std::span<const Path> paths, const TableArguments& tables) const {
    return tables.parse()
        .and_then([&](const TableHints& hints) { return parse(hints); })
        .and_then(
            [&](const ImportOptions& options) { return importModule(paths, options, progressOf("Reading")); })
        .map([](ImportedModule&& imported) {
            reportWarnings(imported.warnings);
            return std::move(imported);
        });
}

} // namespace beamwright
