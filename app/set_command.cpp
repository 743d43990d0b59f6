#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/open_project.h"
#include "app/pixel_arguments.h"
#include "app/target.h"
#include "core/formats/levels_table.h"
#include "core/formats/wiring_table.h"
#include "core/lamp/pixel_module.h"
#include "core/lamp/power.h"
#include "core/world/stage.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

/// What the options act on.
struct Scope {
    Project& project;
    Design& design;
    LampChoice choice;
    const TableArguments& tables;
    std::vector<Lamp*> lamps;
    std::vector<Module*> modules;
};

/// Sets a field of each part to the value, if that was parsed.
template <typename Value, typename Part, typename Set>
Status setEach(const Result<Value>& value, const std::vector<Part*>& parts, Set set) {
    return value.map([&](const Value& parsed) {
        for (Part* part : parts) {
            set(*part, parsed);
        }
    });
}

Result<Aim> parseAim(std::string_view option, std::string_view text) {
    return parseVector(option, text, aimBounds, "H,V,ROLL").map([](const glm::dvec3& angles) {
        return Aim{Degrees{angles.x}, Degrees{angles.y}, Degrees{angles.z}};
    });
}

Status setPosition(Scope& scope, std::string_view option, std::string_view text) {
    return setEach(parseVector(option, text, positionBounds), scope.lamps,
                   [&](Lamp& lamp, glm::dvec3 position) {
                       if (scope.choice == LampChoice::Both) {
                           position.y = &lamp == &scope.design.lamps.left ? std::abs(position.y)
                                                                          : 0.0 - std::abs(position.y);
                       }
                       lamp.position = position;
                   });
}

struct LampOption {
    const char* option;
    const char* valueName;
    const char* help;
    Status (*apply)(Scope& scope, std::string_view option, std::string_view text);
};

/// Applied in this order.
constexpr std::array lampOptions{
    LampOption{"--position", "X,Y,Z", "In metres. For both lamps, the left goes to +|Y| and the right to -|Y|",
               setPosition},
    LampOption{"--height", "METRES", "The lamps' z alone",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseScalar(option, text, positionBounds), scope.lamps,
                                  [](Lamp& lamp, double z) { lamp.position.z = z; });
               }},
    LampOption{"--spacing", "METRES", "The distance between the two lamps",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return parseScalar(option, text, {0.0, positionBounds.most}).map([&](double y) {
                       setSpacing(scope.design, Metres{y});
                   });
               }},
    LampOption{"--aim", "H,V,ROLL", "In degrees: right, up, and left side up",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseAim(option, text), scope.lamps,
                                  [](Lamp& lamp, Aim aim) { lamp.aim = aim; });
               }},
    LampOption{"--transmission", "FACTOR", "Of the outer lens, 0 to 1",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseScalar(option, text, transmissionBounds), scope.lamps,
                                  [](Lamp& lamp, double share) { lamp.transmission = share; });
               }},
    LampOption{"--bits", "N", "Of the modules' dimming, 1 to 16; 0 for unquantised",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseWhole(option, text, {0, mostBits}), scope.modules,
                                  [](Module& module, int bits) { module.bits = bits; });
               }},
    LampOption{"--module-offset", "X,Y,Z", "From the lamp's position, in metres along its axes",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseVector(option, text, offsetBounds), scope.modules,
                                  [](Module& module, glm::dvec3 at) { module.offset = at; });
               }},
    LampOption{"--module-aim", "H,V,ROLL", "Within the lamp, in degrees",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseAim(option, text), scope.modules,
                                  [](Module& module, Aim aim) { module.aim = aim; });
               }},
    LampOption{"--colour", "KELVIN", "The modules' colour temperature, which tints pictures",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return setEach(parseScalar(option, text, colourTemperatureBounds), scope.modules,
                                  [](Module& module, double kelvin) { module.colourTemperature = kelvin; });
               }},
    LampOption{"--wiring", "FILE", "A table of source, channel, watts and curve",
               [](Scope& scope, std::string_view /*option*/, std::string_view text) {
                   return scope.tables.read(text)
                       .and_then([&](const TextFile& file) { return readWiring(file, scope.design); })
                       .map([&](const Design& wired) {
                           for (const Side side : sidesOf(scope.choice)) {
                               scope.design.lamps[side] = wired.lamps[side];
                           }
                       });
               }},
    LampOption{"--power-limit", "WATTS|none", "Of each lamp",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   using Limit = std::optional<double>;
                   const Result<Limit> limit =
                       text == "none" ? Limit()
                                      : parseScalar(option, text, powerLimitBounds).map([](double watts) {
                                            return Limit(watts);
                                        });
                   return setEach(limit, scope.lamps, [](Lamp& lamp, Limit watts) { lamp.powerLimit = watts; });
               }},
    LampOption{"--wall-distance", "METRES", "Of the project's measuring wall",
               [](Scope& scope, std::string_view option, std::string_view text) {
                   return parseScalar(option, text, wallDistanceBounds).map([&](double x) {
                       scope.project.views.wallDistance = Metres{x};
                   });
               }},
};

Status setFunction(const Scope& scope, const std::string& name, const std::string& file) {
    Design& design = scope.design;
    return checkName(name)
        .and_then([&] { return scope.tables.read(file); })
        .and_then([&](const TextFile& text) { return readLevels(text, design, reportWarning); })
        .map([&](const DesignLevels& levels) {
            const std::size_t index = indexOf(design.functions, name).value_or(design.functions.size());
            if (index == design.functions.size()) {
                design.functions.push_back({name, uniformLevels(design, 0.0F)});
            }
            for (const Side side : sidesOf(scope.choice)) {
                design.functions[index].levels[side] = levels[side];
            }
        });
}

Status setOptics(const Scope& scope, const PixelArguments& pixels) {
    std::optional<Status> status;
    for (const Side side : sidesOf(scope.choice)) {
        const std::vector<Module>& modules = scope.design.lamps[side].modules;
        for (std::size_t i = 0; i < modules.size() && status.value_or(Status()); ++i) {
            if (const std::optional<Pixels>& own = modules[i].pixels;
                own && std::ranges::count(scope.modules, &modules[i]) > 0) {
                status = pixels.appliedTo(own->optics).and_then([&](const PixelOptics& optics) {
                    return setPixelOptics(scope.design, side, i, optics);
                });
            }
        }
    }
    return status.value_or(fail("--pixels, --field, --blur and --contrast need a pixel module."));
}

struct Set {
    std::string path;
    Argument design;
    Argument lamp;
    Argument module;
    Argument function;
    Argument levels;
    std::array<Argument, lampOptions.size()> values;
    TableArguments tables;
    PixelArguments pixels;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Changed in place");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both");
        options.option("--module", "N", module, "Counted from 1. Default: all");
        for (std::size_t i = 0; i < lampOptions.size(); ++i) {
            options.option(lampOptions.at(i).option, lampOptions.at(i).valueName, values.at(i),
                           lampOptions.at(i).help);
        }
        options.option("--function", "NAME", function, "The function that --levels replaces or creates");
        options.option("--levels", "FILE", levels, "A table of source and percent");
        pixels.declare(options, "Another raster. Each function keeps its picture");
        tables.declare(options);
    }

    [[nodiscard]] Result<Scope> scopeIn(Project& project) const {
        const auto index = findDesign(project, design, path);
        const auto choice = index.and_then(
            [&](auto) { return parseChoice("--lamp", lamp, lampChoiceNames, LampChoice::Both); });
        if (!choice) {
            return fail(choice.error());
        }
        Scope scope{project, project.designs[*index], *choice, tables, {}, {}};
        for (const Side side : sidesOf(*choice)) {
            Lamp& chosen = scope.design.lamps[side];
            scope.lamps.push_back(&chosen);
            const auto only =
                module ? parseWhole("--module", *module, {1.0, static_cast<double>(chosen.modules.size())}) : 0;
            if (!only) {
                return fail(only.error());
            }
            for (int number = 1; number <= std::ssize(chosen.modules); ++number) {
                if (*only == 0 || *only == number) {
                    scope.modules.push_back(&chosen.modules[number - 1]);
                }
            }
        }
        return scope;
    }

    [[nodiscard]] Status apply(Scope scope) const {
        Status status = pixels.any() ? setOptics(scope, pixels) : Status();
        if (status && function && levels) {
            status = setFunction(scope, *function, *levels);
        }
        for (std::size_t i = 0; i < lampOptions.size() && status; ++i) {
            if (const Argument& text = values.at(i)) {
                status = lampOptions.at(i).apply(scope, lampOptions.at(i).option, *text);
            }
        }
        if (status && std::ranges::any_of(
                          scope.lamps, [](const Lamp* each) { return each->powerLimit && !hasWatts(*each); })) {
            reportWarnings(
                {{path, 0, "the power limit has no effect until --wiring gives the sources their watts."}});
        }
        return status;
    }

    [[nodiscard]] Status run() const {
        if (function.has_value() != levels.has_value()) {
            return fail("--function and --levels go together.");
        }
        if (!function && !pixels.any() &&
            std::ranges::none_of(values, [](const Argument& value) { return value.has_value(); })) {
            return fail("nothing to set. See beamwright set --help.");
        }
        return OpenProject::open(path).and_then([&](OpenProject open) {
            return scopeIn(open.project)
                .and_then([&](const Scope& scope) { return apply(scope); })
                .and_then([&] { return open.save(); });
        });
    }
};

} // namespace

Run setCommand(Options& options) {
    return prepare<Set>(options);
}

} // namespace beamwright
