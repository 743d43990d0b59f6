#include "app/argument_values.h"
#include "app/commands.h"
#include "app/open_project.h"
#include "app/pixel_arguments.h"
#include "app/target.h"
#include "core/formats/png_file.h"
#include "core/lamp/road_symbols.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

/// Paints one module of a lamp, and returns whether that touched a pixel.
using Painter = std::function<bool(Levels& levels, const Lamp& lamp, const PixelRun& run)>;

Painter painterOf(const std::function<Stencil(const Raster&)>& stencilOn, Blend blend) {
    return [=](Levels& levels, const Lamp& /*lamp*/, const PixelRun& run) {
        return paint(levels, run, stencilOn(run.raster()), blend);
    };
}

Result<float> parseLevel(std::string_view option, const Argument& text, float absent) {
    return text ? parseScalar(option, *text, {0.0, 100.0}).map([](double percent) {
        return static_cast<float>(percent / 100.0);
    })
                : absent;
}

Result<std::vector<Direction>> parseDirections(std::string_view option, std::string_view text,
                                               std::size_t least, std::size_t most) {
    const std::size_t count = std::clamp<std::size_t>((std::ranges::count(text, ',') + 1) / 2, least, most);
    std::string form = "H1,V1";
    for (std::size_t i = 2; i <= count; ++i) {
        form += fmt::format(",H{0},V{0}", i);
    }
    return parseNumbers(option, text, form, std::vector(2 * count, fieldBounds))
        .map([&](const std::vector<double>& angles) {
            std::vector<Direction> directions(count);
            for (std::size_t i = 0; i < count; ++i) {
                directions[i] = {{angles[2 * i]}, {angles[2 * i + 1]}};
            }
            return directions;
        });
}

struct Paint {
    std::string path;
    std::string function;
    Argument design;
    Argument lamp;
    Argument module;
    Argument from;
    Argument rectangle;
    Argument polygon;
    Argument gradient;
    Argument mask;
    Argument symbol;
    Argument level;
    Argument endLevel;
    Argument at;
    Argument size;
    Argument surround;
    bool multiply = false;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Changed in place");
        options.required("--function", "NAME", function, "Created if it is missing");
        options.option("--from", "NAME", from, "Start from this function. Default: its own levels, or all off");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both");
        options.option("--module", "N", module, "Counted from 1. Default: every pixel module");
        Options shapes = options.under("What to paint: one of these, in the module's own angles");
        shapes.option("--rectangle", "H1,H2,V1,V2", rectangle, "Every pixel that it touches");
        shapes.option("--polygon", "H1,V1,H2,V2,...", polygon, "The pixels whose centres it encloses");
        shapes.option("--gradient", "H1,V1,H2,V2", gradient,
                      "From --level at the first to --end-level at the second");
        shapes.option("--mask", "FILE", mask, "A PNG of 8 or 16 bits, stretched over the raster");
        shapes.option("--symbol", "NAME|FILE", symbol,
                      "Thrown on the road: a PNG, or " + roadSymbolNames.listed());
        Options how = options.under("How");
        how.option("--level", "PERCENT", level, "Default: 100");
        how.option("--end-level", "PERCENT", endLevel, "Of a gradient. Default: 0");
        how.flag("--multiply", multiply, "Dim what is there by a shape or a mask, and do not replace it");
        how.option("--at", "AHEAD,LEFT", at, "The middle of a symbol, in metres. Default: 18,0");
        how.option("--size", "LENGTH,WIDTH", size, "Of a symbol, in metres. Default: 10,1.8");
        how.option("--surround", "PERCENT", surround, "What the pixels around a symbol keep. Default: 0");
    }

    [[nodiscard]] Result<Painter> symbolPainter(const std::string& name, float percent) const {
        RoadDrawing drawing{.place = {.level = percent}};
        RoadPlace& place = drawing.place;
        std::vector middle{place.ahead, place.left};
        std::vector sides{place.length, place.width};
        FirstError steps;
        steps.take(at ? parseNumbers("--at", *at, "AHEAD,LEFT", {roadAheadBounds, roadLeftBounds}) : middle,
                   middle);
        steps.take(size ? parseNumbers("--size", *size, "LENGTH,WIDTH", {roadSizeBounds, roadSizeBounds})
                        : sides,
                   sides);
        steps.take(parseLevel("--surround", surround, place.surround), place.surround);
        if (extensionOf(name) == ".png") {
            steps.take(
                readPng(name).map([](Mask&& read) { return std::make_shared<const Mask>(std::move(read)); }),
                drawing.picture);
        } else {
            steps.take(parseChoice("--symbol", name, roadSymbolNames, drawing.symbol), drawing.symbol);
        }
        place = {middle[0], middle[1], sides[0], sides[1], place.level, place.surround};
        return steps.status().map([&]() -> Painter {
            return [drawing](Levels& levels, const Lamp& own, const PixelRun& run) {
                return projectOnRoad(levels, own, run, drawing);
            };
        });
    }

    [[nodiscard]] Result<Painter> painterAt(float first, float last) const {
        const Blend blend = multiply ? Blend::Multiply : Blend::Replace;
        if (rectangle) {
            return parseExtent("--rectangle", *rectangle).map([=](const Extent& box) {
                return painterOf(
                    [=](const Raster& raster) {
                        return rectangleStencil(raster, {{box.h.least}, {box.v.least}},
                                                {{box.h.most}, {box.v.most}}, first);
                    },
                    blend);
            });
        }
        if (polygon) {
            return parseDirections("--polygon", *polygon, 3, 1000)
                .map([=](const std::vector<Direction>& corners) {
                    return painterOf(
                        [=](const Raster& raster) { return polygonStencil(raster, corners, first); }, blend);
                });
        }
        if (gradient) {
            return parseDirections("--gradient", *gradient, 2, 2).map([=](const std::vector<Direction>& ends) {
                return painterOf(
                    [=](const Raster& raster) {
                        return gradientStencil(raster, ends[0], ends[1], first, last);
                    },
                    blend);
            });
        }
        if (mask) {
            return readPng(*mask).map([=](Mask&& read) {
                const auto picture = std::make_shared<const Mask>(std::move(read));
                return painterOf([=](const Raster& raster) { return maskStencil(raster, *picture); }, blend);
            });
        }
        return symbolPainter(symbol.value_or(""), first);
    }

    [[nodiscard]] Status paintOn(Design& chosen, LampChoice lamps, int only, const Painter& painter) const {
        const auto start = indexOf(chosen.functions, from.value_or(function));
        if (from && !start) {
            return fail(
                path, 0,
                fmt::format("the design {} has no function {}.", inQuotes(chosen.name), inQuotes(*from)));
        }
        DesignLevels levels = start ? chosen.functions[*start].levels : uniformLevels(chosen, 0.0F);
        std::optional<bool> touched;
        for (const Side side : sidesOf(lamps)) {
            for (const PixelRun& run : pixelRunsOf(chosen.lamps[side])) {
                if (only == 0 || run.index + 1 == static_cast<std::size_t>(only)) {
                    touched = painter(levels[side], chosen.lamps[side], run) || touched.value_or(false);
                }
            }
        }
        if (!touched.value_or(false)) {
            return fail(path, 0,
                        touched ? "nothing was painted: it covers no pixel within the field of view."
                                : "there is no such pixel module. Add one with import --pixels.");
        }
        storeLevels(chosen, function, levels, lamps);
        return {};
    }

    [[nodiscard]] Status run() const {
        if (std::ranges::count_if(std::array{rectangle, polygon, gradient, mask, symbol},
                                  &Argument::has_value) != 1) {
            return fail("give one of --rectangle, --polygon, --gradient, --mask and --symbol.");
        }
        if (symbol ? multiply : at || size || surround) {
            return fail("--at, --size and --surround go with --symbol, and --multiply does not.");
        }
        if ((endLevel && !gradient) || (level && mask)) {
            return fail("--end-level goes with --gradient, and a mask has its own levels.");
        }
        FirstError steps;
        std::pair<float, float> ends;
        LampChoice lamps = LampChoice::Both;
        int only = 0;
        Painter painter;
        steps.take(parseLevel("--level", level, 1.0F), ends.first);
        steps.take(parseLevel("--end-level", endLevel, 0.0F), ends.second);
        steps.take(parseChoice("--lamp", lamp, lampChoiceNames, lamps), lamps);
        steps.take(module ? parseWhole("--module", *module, {1.0, 1e6}) : 0, only);
        steps.take(painterAt(ends.first, ends.second), painter);
        return steps.status()
            .and_then([&] { return checkName(function); })
            .and_then([&] { return OpenProject::open(path); })
            .and_then([&](OpenProject open) {
                return findDesign(open.project, design, path)
                    .and_then([&](std::size_t index) {
                        return paintOn(open.project.designs[index], lamps, only, painter);
                    })
                    .and_then([&] { return open.save(); });
            });
    }
};

} // namespace

Run paintCommand(Options& options) {
    return prepare<Paint>(options);
}

} // namespace beamwright
