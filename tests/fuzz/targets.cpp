#include "tests/fuzz/targets.h"

#include "core/analysis/probe.h"
#include "core/base/text.h"
#include "core/files/table_file.h"
#include "core/formats/can_replay.h"
#include "core/formats/level_block.h"
#include "core/formats/levels_table.h"
#include "core/formats/list_reader.h"
#include "core/formats/photometry_formats.h"
#include "core/formats/png_file.h"
#include "core/formats/traffic_reader.h"
#include "core/formats/wiring_table.h"
#include "core/import/module_import.h"
#include "core/lamp/beam.h"
#include "core/lamp/pixel_paint.h"
#include "core/link/link_session.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/project/project_archive.h"
#include "core/rules/rule_reader.h"
#include "core/world/scenery.h"
#include "tests/fuzz/plain_zip.h"
#include "tests/fuzz/seeds.h"

#include <algorithm>
#include <bitset>
#include <stdexcept>

namespace beamwright::test {
namespace {

void require(bool holds, const std::string& promise) {
    if (!holds) {
        throw std::logic_error("broken promise: " + promise);
    }
}

void checkMessage(const Message& message) {
    require(!message.cause.empty() && isUtf8(describe(message)), "a message is text: " + describe(message));
}

template <typename Enum>
std::optional<Enum> choiceOf(unsigned value, unsigned count) {
    return value > 0 && value <= count ? std::optional(static_cast<Enum>(value - 1)) : std::nullopt;
}

/// Takes the options off the input, if it has any.
ImportOptions takeOptions(std::string_view& bytes) {
    if (bytes.size() < 4 || bytes.front() != optionsMark) {
        return {};
    }
    const auto [a, b, c] =
        std::array<unsigned char, 3>{static_cast<unsigned char>(bytes[1]), static_cast<unsigned char>(bytes[2]),
                                     static_cast<unsigned char>(bytes[3])};
    bytes.remove_prefix(4);
    const std::bitset<8> flags(a);
    return {.read = {.table = {choiceOf<DecimalMark>(b & 3U, 2), choiceOf<LevelUnit>((b >> 2U) & 3U, 2),
                               flags[0] ? "all" : "", flags[1] ? "cp932" : ""},
                     .type = choiceOf<Goniometer>((b >> 4U) & 3U, 3),
                     .asWritten = flags[2],
                     .lampSet = static_cast<std::size_t>(b >> 6U),
                     .transpose = flags[3],
                     .range = flags[4] ? std::optional(Extent{{-20, 20}, {-5, 5}}) : std::nullopt,
                     .unit = choiceOf<ValueUnit>(c & 7U, 5),
                     .luxAt = flags[5] ? std::optional(Metres{25}) : std::nullopt,
                     .scale = flags[6] ? std::optional(1e9) : std::nullopt},
            .orientation = {.axis = choiceOf<BeamAxis>((c >> 3U) & 7U, 6), .mirror = flags[7]}};
}

void checkLight(const Distribution& light) {
    require(std::ranges::all_of(light.litSamples(), [](float cd) { return std::isfinite(cd) && cd >= 0.0F; }),
            "intensities are finite and not negative");
    require(std::isfinite(fluxOf(light).value), "the flux is finite");
}

void checkLevels(std::span<const float> levels) {
    require(std::ranges::all_of(levels, [](float level) { return level >= 0.0F && level <= 1.0F; }),
            "levels lie from 0 to 1");
}

void checkDesignLevels(const DesignLevels& levels) {
    checkLevels(levels.left.values());
    checkLevels(levels.right.values());
}

/// Sampling a measurement anew takes a thousand times as long as reading it, so it has a target of its own.
void checkImport(Imported imported, const Orientation& orientation, bool mayResample) {
    checkLight(imported.distribution);
    std::ranges::for_each(imported.warnings, checkMessage);
    if (mayResample || imported.type == Goniometer::TypeA ||
        (imported.type == Goniometer::TypeC && orientation.axis >= BeamAxis::C0)) {
        const auto light = std::make_shared<const Distribution>(std::move(imported.distribution));
        const auto assembled = assembleModule({{"a", "a", "", {imported.type, light}}}, orientation);
        require(assembled.has_value(), "what was read can be imported");
        checkLight(*assembled->module.sources.at(0).distribution);
    }
}

Status importAs(const std::string& name, std::string bytes, const ImportOptions& options,
                bool mayResample = false) {
    return decodePhotometry(name, std::move(bytes), options.read).map([&](std::vector<Imported>&& all) {
        for (Imported& imported : all) {
            checkImport(std::move(imported), options.orientation, mayResample);
        }
    });
}

Status fuzzPhotometry(const std::string& name, std::string_view bytes, bool mayResample = false) {
    const ImportOptions options = takeOptions(bytes);
    return importAs(name, std::string(bytes), options, mayResample);
}

Status fuzzWorkbook(std::string_view bytes) {
    const ImportOptions options = takeOptions(bytes);
    std::array<std::string, 4> parts;
    for (std::string& part : parts) {
        part = bytes.substr(0, bytes.find(partMark));
        bytes.remove_prefix(std::min(part.size() + 1, bytes.size()));
    }
    return importAs("input.xlsx", plainWorkbook(parts[0], parts[1], parts[2], parts[3]), options);
}

const ZipReader& fixtureArchive() {
    static const ZipReader archive = ZipReader::open(fixtureProject()).value();
    return archive;
}

const Design& fixtureDesign() {
    static const Design design = unpackProject(fixtureArchive()).value().designs.at(0);
    return design;
}

Result<TextFile> tableOf(std::string_view bytes) {
    const ImportOptions options = takeOptions(bytes);
    return decodeTables("input.csv", std::string(bytes), options.read.table, checkMessage)
        .map([](auto&& files) { return files.at(0); });
}

Status fuzzLevels(std::string_view bytes) {
    return tableOf(bytes)
        .and_then([](const TextFile& file) { return readLevels(file, fixtureDesign(), checkMessage); })
        .map(checkDesignLevels);
}

Status fuzzClipboard(std::string_view bytes) {
    const Design& design = fixtureDesign();
    const Selection selection = allSources(design, static_cast<LampChoice>(bytes.size() % 3));
    return pasteLevelBlock(std::string(bytes), design, levelsOf(design, 0), selection).map(checkDesignLevels);
}

Status fuzzWiring(std::string_view bytes) {
    return tableOf(bytes)
        .and_then([](const TextFile& file) { return readWiring(file, fixtureDesign()); })
        .map([](const Design& wired) {
            const auto again = readWiring({"again", writeWiring(wired)}, fixtureDesign());
            require(again && writeWiring(*again) == writeWiring(wired), "wiring reads back as it was written");
        });
}

/// Nothing that a reader lets in may make a project that does not open again.
void checkSaving(const Project& project) {
    const PackedProject packed(project);
    std::vector<PlainEntry> entries;
    for (const auto& [name, content, compress] : packed.bulk()) {
        entries.push_back({name, {reinterpret_cast<const char*>(content.data()), content.size()}});
    }
    entries.push_back({descriptionEntry, packed.description()});
    const std::string bytes = plainZip(entries);
    const Result<Project> again = unpackProject(ZipReader::inMemory("again", bytes).value());
    require(again.has_value(), "a saved project opens: " + (again ? "" : describe(again.error())));
}

Status fuzzTraffic(std::string_view bytes) {
    return tableOf(bytes).and_then(readTraffic).map([](const std::vector<RoadUser>& users) {
        checkSaving({.sequences = {{.name = "drive", .users = users}}});
    });
}

Status fuzzList(std::string_view bytes) {
    return tableOf(bytes)
        .and_then([](const TextFile& file) { return readList(file, fixtureDesign(), checkMessage); })
        .map([](const std::shared_ptr<const Recording>& recording) {
            checkLevels(recording->levels);
            checkSaving({.sequences = {{.name = "drive", .cues = {{0.0, "list", 0.0, recording}}}}});
        });
}

Status fuzzCan(std::string_view bytes) {
    return decodeText("input.asc", std::string(bytes))
        .and_then([](const TextFile& file) { return replayCanLog(file, file, fixtureDesign(), checkMessage); })
        .map([](const std::shared_ptr<const Recording>& recording) {
            checkLevels(recording->levels);
            checkSaving({.sequences = {{.name = "drive", .cues = {{0.0, "log", 0.0, recording}}}}});
        });
}

Status fuzzLink(std::string_view bytes) {
    LinkSession session({fixtureDesign(), {}, {Sensor{{25.0, 0.0, 0.0}}}});
    const bool refused = session.answerTo(bytes, 0.0).value_or("").starts_with(R"({"error")");
    if (const std::optional<Moment>& moment = session.moment()) {
        require(!refused, "a refused datagram changes nothing");
        checkLevels(moment->levels.left.values());
    }
    return refused ? fail("input", 0, "it was refused.") : Status();
}

Status fuzzRules(std::string_view bytes) {
    return readRules("input.json", bytes).map([](const std::vector<Rule>& rules) {
        require(!rules.empty(), "a rule file has a rule");
    });
}

Status fuzzPng(std::string_view bytes) {
    return decodePng("input.png", bytes).map([](const Mask& picture) {
        require(picture.inks.size() == picture.size.count(), "a picture is whole");
        const auto [level, cover] = meanInk(picture, {0.0, 0.0}, {1.0, 1.0});
        checkLevels(std::array{level, cover});
    });
}

Status fuzzProject(std::string_view bytes) {
    return unpackProject(fixtureArchive(), bytes).map([](const Project& project) {
        for (const Design& design : project.designs) {
            const Lighting lighting = lightUp(design, levelsOf(design, 0), LampChoice::Both);
            require(std::isfinite(measure(lighting, Direction())), "a project's beam is finite");
        }
        checkSaving(project);
    });
}

Status fuzzRoad(std::string_view bytes) {
    return readOpenDrive({"input.xodr", toUtf8(std::string(bytes))}, checkMessage)
        .map([](const SharedNetwork& network) {
            // A long road is sound but slow, and would stall the fuzzer.
            if (const auto route = network->length() < 2000.0 ? Route::find(network) : fail("long")) {
                const Pose pose = (*route)->poseAt((*route)->length() / 2.0, 0.0);
                require(std::isfinite(pose.position.x + pose.position.z + pose.parentFromLocal[1].x),
                        "a route is finite");
                require(!Scenery().around({.route = *route, .pose = pose}).placed.empty(),
                        "a road has a scene");
            }
        });
}

constexpr std::array targets{
    FuzzTarget{"ies", [](std::string_view bytes) { return fuzzPhotometry("input.ies", bytes); }, iesSeeds},
    FuzzTarget{"eulumdat", [](std::string_view bytes) { return fuzzPhotometry("input.ldt", bytes); },
               eulumdatSeeds},
    FuzzTarget{"conversion", [](std::string_view bytes) { return fuzzPhotometry("input.ies", bytes, true); },
               iesSeeds},
    FuzzTarget{"exr", [](std::string_view bytes) { return fuzzPhotometry("input.exr", bytes); }, exrSeeds},
    FuzzTarget{"grid", [](std::string_view bytes) { return fuzzPhotometry("input.csv", bytes); }, gridSeeds},
    FuzzTarget{"workbook", fuzzWorkbook, workbookSeeds},
    FuzzTarget{"levels", fuzzLevels, levelsSeeds},
    FuzzTarget{"clipboard", fuzzClipboard, clipboardSeeds},
    FuzzTarget{"wiring", fuzzWiring, wiringSeeds},
    FuzzTarget{"traffic", fuzzTraffic, trafficSeeds},
    FuzzTarget{"list", fuzzList, listSeeds},
    FuzzTarget{"can", fuzzCan, canSeeds},
    FuzzTarget{"link", fuzzLink, linkSeeds},
    FuzzTarget{"rules", fuzzRules, ruleSeeds},
    FuzzTarget{"png", fuzzPng, pngSeeds},
    FuzzTarget{"road", fuzzRoad, roadSeeds},
    FuzzTarget{"project", fuzzProject, projectSeeds}};

} // namespace

std::span<const FuzzTarget> fuzzTargets() {
    return targets;
}

Status runFuzzTarget(const FuzzTarget& target, std::string_view bytes) {
    return target.run(bytes).or_else([](const Message& error) {
        checkMessage(error);
        require(!error.file.empty(), "a refusal names its file: " + error.cause);
    });
}

} // namespace beamwright::test
