#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/open_project.h"
#include "app/target.h"
#include "core/files/json_writer.h"
#include "core/formats/can_replay.h"
#include "core/formats/list_export.h"
#include "core/formats/list_reader.h"
#include "core/formats/traffic_reader.h"
#include "core/sequence/sequence_edits.h"
#include "core/sequence/setting_table.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

/// Settings that have an option of their own.
struct Shorthand {
    const char* option;
    const char* key;
    const char* valueName;
    const char* help;
    const char* needs = nullptr; ///< The value of the shorthand before it that it implies.
};

constexpr std::array shorthands{
    Shorthand{"--camera", "camera", "ideal|real", "Default: the sequence's own, and ideal with --traffic"},
    Shorthand{"--latency", "latency_ms", "MS", "Of the real camera, which it implies", "real"},
    Shorthand{"--method", "method", "photometry|masking", "How glare-free high beam chooses its levels"},
    Shorthand{"--margin", "mask_margin_deg", "DEGREES", "Around what masking switches off. It implies masking",
              "masking"}};

std::string stemOf(const std::string& path) {
    return displayName(Path(path).stem());
}

void printSequenceJson(const Sequencer& sequencer, const Tally& tally, std::optional<double> load) {
    const Settings& settings = sequencer.sequence().settings;
    Json json = {{"design", sequencer.design().name},
                 {"synthetic", isSynthetic(sequencer.design())},
                 {"sequence", sequencer.sequence().name},
                 {"method", glareMethodNames.of(settings.method)},
                 {"camera", cameraKindNames.of(settings.camera.kind)},
                 {"ticks", tally.ticks},
                 {"ticks_over_limit", tally.ticksOverLimit},
                 {"ticks_low_beam_over", tally.ticksLowBeamOver},
                 {"light_kept", tally.lightKept()}};
    if (load) {
        json["bus_load"] = *load;
    }
    fmt::print("{}", writeJson(json));
}

void printSequenceTable(const Sequencer& sequencer, const Tally& tally, std::optional<double> load) {
    const Settings& settings = sequencer.sequence().settings;
    fmt::print("Sequence               {}\n",
               describeBeam(sequencer.design(), sequencer.sequence().name, LampChoice::Both));
    if (!sequencer.sequence().clips(LightFunction::GlareFree).empty()) {
        fmt::print("Glare-free high beam   by {}, {} camera\n", glareMethodNames.of(settings.method),
                   cameraKindNames.of(settings.camera.kind));
    }
    fmt::print("Ticks                  {}\nOver the limit         {}\nLow beam alone over    {}\nLight kept    "
               "         {:.1f} %\n",
               tally.ticks, tally.ticksOverLimit, tally.ticksLowBeamOver, 100.0 * tally.lightKept());
    if (load) {
        fmt::print("Bus load               {:.1f} %\n", 100.0 * *load);
    }
}

struct SequenceRun {
    std::string path;
    Argument design;
    Argument name;
    Argument traffic;
    Argument list;
    Argument dbc;
    Argument output;
    Argument depth;
    Argument layout;
    Argument can;
    Argument bitRate;
    Argument dataBitRate;
    Argument saveAs;
    TableArguments tables;
    RoadArguments road;
    std::array<Argument, shorthands.size()> shorthandValues;
    std::vector<std::string> assignments;
    std::vector<std::string> scripts;
    bool json = false;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Changed only with --save");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--name", "NAME", name, "A sequence of the project");
        options.option("--traffic", "FILE", traffic,
                       "Road users, for glare-free high beam between the functions low and high");
        options.option("--list", "FILE", list,
                       "An intensity list to replay as it is. With --traffic, it is judged against that");
        options.option("--dbc", "FILE", dbc,
                       "The database of a CAN log that is given as --list. Default: the one of its name");
        options.repeated(
            "--script", "FILE", [this](const std::string& file) { scripts.push_back(file); },
            "A Lua script to run at every tick");
        for (std::size_t i = 0; i < shorthands.size(); ++i) {
            options.option(shorthands.at(i).option, shorthands.at(i).valueName, shorthandValues.at(i),
                           shorthands.at(i).help);
        }
        options.repeated(
            "--set", "KEY=VALUE", [this](const std::string& text) { assignments.push_back(text); },
            "Any setting of the sequence. An unknown key lists them all");
        options.option(
            "-o,--output", "OUT", output,
            "An intensity list: .csv, .json, .h, .asc with a .dbc beside it, the packed stream .bwp, "
            "or .png for a folder of images");
        options.option("--depth", "8|16", depth,
                       "Bits of the images. Default: the fewer, if they hold every step");
        options.option("--by", "source|channel", layout,
                       "Levels by source, the default, or PWM duty by channel");
        options.option("--can", "classic|fd", can, "Default: classic");
        options.option("--bit-rate", "KBIT/S", bitRate, "For the bus load. Default: 500");
        options.option("--data-bit-rate", "KBIT/S", dataBitRate, "Of CAN FD. Default: 2000");
        options.option("--save", "NAME", saveAs, "Store what was run in the project, as a new sequence");
        options.flag("--json", json, "Print one JSON object");
        road.declare(options);
        tables.declare(options);
    }

    [[nodiscard]] Result<ListOptions> listOptions() const {
        ListOptions options;
        FirstError steps;
        steps.take(parseChoice("--by", layout, listLayoutNames, options.layout), options.layout);
        steps.take(parseChoice("--can", can, canKindNames, options.bus.kind), options.bus.kind);
        if (depth && depth != "8" && depth != "16") {
            return fail("--depth: expected 8 or 16, but found " + inQuotes(*depth) + ".");
        }
        options.imageBits = depth ? std::stoi(*depth) : 0;
        if (bitRate) {
            steps.take(parseScalar("--bit-rate", *bitRate, bitRateBounds), options.bus.bitRate);
        }
        if (dataBitRate) {
            steps.take(parseScalar("--data-bit-rate", *dataBitRate, dataBitRateBounds),
                       options.bus.dataBitRate);
        }
        return steps.status().map([&] { return options; });
    }

    [[nodiscard]] Result<Sequence> chosenSequence(const Project& project, const Design& lamps) const {
        if (name) {
            return findSequence(project, *name, path).map([&](std::size_t index) {
                return project.sequences[index];
            });
        }
        Result<Sequence> sequence = Sequence{.name = stemOf(list.value_or("")), .duration = 0.0};
        if (traffic) {
            sequence = tables.read(*traffic).and_then(readTraffic).map([&](std::vector<RoadUser>&& users) {
                return sequenceOfTraffic(stemOf(*traffic), std::move(users));
            });
        }
        if (!sequence || !list) {
            return sequence;
        }
        auto levels = dbc || isReplayableLog(*list) ? replayCanFiles(*list, dbc, lamps, reportWarning)
                                                    : tables.read(*list).and_then([&](const TextFile& file) {
                                                          return readList(file, lamps, reportWarning);
                                                      });
        return std::move(levels).map([&](std::shared_ptr<const Recording>&& recording) {
            sequence->clips(LightFunction::GlareFree).clear();
            addRecording(*sequence, 0.0, stemOf(*list), std::move(recording));
            return std::move(*sequence);
        });
    }

    [[nodiscard]] Status adjust(Sequence& sequence) const {
        const std::string low = sequence.settings.lowFunction;
        for (std::size_t i = 0; i < shorthands.size(); ++i) {
            const bool implied = i + 1 < shorthands.size() && shorthands.at(i + 1).needs != nullptr &&
                                 shorthandValues.at(i + 1) && !shorthandValues.at(i);
            if (const Argument text = implied ? shorthands.at(i + 1).needs : shorthandValues.at(i)) {
                if (const Status set = applySetting(sequence.settings, shorthands.at(i).key, *text); !set) {
                    return fail(shorthands.at(i).option +
                                set.error().cause.substr(set.error().cause.find(':')));
                }
            }
        }
        if (const Status set = applySettings(assignments, sequence.settings); !set) {
            return set;
        }
        for (Cue& cue : sequence.cues) {
            cue.name = !cue.recording && cue.name == low ? sequence.settings.lowFunction : cue.name;
        }
        for (const std::string& file : scripts) {
            const auto text = readTextFile(file);
            if (!text) {
                return fail(text.error());
            }
            sequence.scripts.push_back(
                {displayName(Path(file).filename()), text->text, {{0.0, sequence.duration}}});
        }
        return {};
    }

    [[nodiscard]] Status checkSaving(const Project& project) const {
        if (saveAs && indexOf(project.sequences, *saveAs)) {
            return fail(path, 0, fmt::format("there is a sequence {} already.", inQuotes(*saveAs)));
        }
        return saveAs ? checkName(*saveAs) : Status();
    }

    [[nodiscard]] Status play(OpenProject& open, const Sequencer& sequencer, const ListOptions& options) const {
        // Counting to ten is noise for a run of a moment.
        const Progress progress = sequencer.sequence().duration > 120.0 ? progressOf("Tick") : Progress();
        const auto tally =
            output ? exportList(sequencer, options, *output, progress) : sequencer.play({}, progress);
        if (!tally) {
            return fail(tally.error());
        }
        if (saveAs) {
            open.project.sequences.push_back(sequencer.sequence());
            open.project.sequences.back().name = *saveAs;
            if (Status saved = open.save(); !saved) {
                return saved;
            }
        }
        const auto load =
            output && isCanLog(*output) ? std::optional(busLoadOf(sequencer.design(), options)) : std::nullopt;
        if (load > 1.0) {
            reportWarnings(
                {{output.value_or(""), 0,
                  "the frames of a tick take longer than the tick. Use --can fd or a higher --bit-rate."}});
        }
        (json ? printSequenceJson : printSequenceTable)(sequencer, *tally, load);
        return {};
    }

    [[nodiscard]] Status run() const {
        if (name.has_value() == (traffic || list)) {
            return fail("give either --name, or else --traffic, --list or both.");
        }
        for (const Argument& input : {traffic, list}) {
            if (std::error_code missing;
                input && output && std::filesystem::equivalent(*input, *output, missing)) {
                return fail(*output, 0,
                            "the list would replace a file that it is made from. Choose another name.");
            }
        }
        const auto options = listOptions();
        auto open = options.and_then([&](const ListOptions& /*options*/) { return OpenProject::open(path); });
        const auto index = open.and_then([&](const OpenProject& loaded) {
            return checkSaving(loaded.project).and_then([&] {
                return findDesign(loaded.project, design, path);
            });
        });
        if (!index) {
            return fail(index.error());
        }
        const Design& lamps = open->project.designs[*index];
        return chosenSequence(open->project, lamps)
            .and_then([&](Sequence&& sequence) {
                return adjust(sequence)
                    .and_then([&] { return road.choose(open->project, sequence.route); })
                    .and_then([&] { return makeSequencer(lamps, std::move(sequence), path); });
            })
            .and_then([&](const Sequencer& sequencer) { return play(*open, sequencer, *options); });
    }
};

} // namespace

Run sequenceCommand(Options& options) {
    return prepare<SequenceRun>(options);
}

} // namespace beamwright
