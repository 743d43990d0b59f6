#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/drive_arguments.h"
#include "app/open_project.h"
#include "app/qt_session.h"
#include "app/target.h"
#include "core/analysis/probe.h"
#include "core/base/named_items.h"
#include "core/drive/drive_script.h"
#include "core/files/json_writer.h"
#include "core/formats/exr_writer.h"
#include "core/project/project_drive.h"
#include "core/sequence/sequence_edits.h"
#include "ui/drive/drive_figure.h"
#include "ui/drive/drive_video.h"
#include "ui/views/view_export.h"
#include "ui/widgets/theme.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

/// The parsed arguments that are no settings of the project.
struct Outing {
    LampChoice lamps = LampChoice::Both;
    std::optional<double> start;
    double time = 0.0;
    std::optional<double> duration;
    PixelSize size{1280, 720};
    std::vector<Sensor> sensors;
};

Status driveOn(LiveDrive& drive, std::size_t ticks) {
    Status status;
    for (std::size_t tick = 0; tick < ticks && status; ++tick) {
        status = drive.isAtItsEnd()
                     ? fail(fmt::format("the drive ends after {:.2f} s.", drive.situation().time()))
                     : drive.step();
    }
    return status;
}

struct DriveCommand {
    std::string path;
    Argument design;
    Argument lamp;
    DriveArguments changes;
    Argument start;
    Argument time;
    Argument duration;
    Argument size;
    Argument output;
    Argument record;
    Argument normal;
    std::vector<std::string> points;
    bool save = false;
    bool json = false;

    void declare(Options& options) {
        options.positional("PROJECT", path,
                           "Its Drive workspace gives every default. Changed only with --save or --record");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--lamp", "left|right|both", lamp, "Default: both");
        changes.declare(options);
        options.option("--start", "METRES", start, "Where on the route the drive begins");
        options.option("--time", "SECONDS", time,
                       "How long to drive before the picture, the video or the readings. Default: 0");
        options.option("--duration", "SECONDS", duration,
                       "Of a video or a recording. Default: the rest of the sequence, or 10");
        options.option("-o,--output", "OUT", output,
                       "A .png picture, physical values as .exr, or an .mp4 video");
        options.option("--size", "WxH", size, "In pixels. Default: 1280x720");
        options.repeated(
            "--point", "X,Y,Z", [this](const std::string& text) { points.push_back(text); },
            "Illuminance in the vehicle frame, with shadows");
        options.option("--normal", "X,Y,Z", normal, "Of the sensors. Default: -1,0,0");
        options.option("--record", "NAME", record, "Store the drive in the project, as a new sequence");
        options.flag("--save", save, "Store these settings, roads and models in the project");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Result<Outing> parseOuting() const {
        Outing outing;
        FirstError steps;
        steps.take(parseChoice("--lamp", lamp, lampChoiceNames, outing.lamps), outing.lamps);
        steps.take(parseScalar("--time", time.value_or("0"), {0.0, longestDrive}), outing.time);
        if (start) {
            steps.take(parseScalar("--start", *start, {0.0, placeBounds.most}), outing.start);
        }
        if (duration) {
            steps.take(parseScalar("--duration", *duration, {tickSeconds, longestDrive}), outing.duration);
        }
        if (size) {
            steps.take(parseSize(*size), outing.size);
        }
        steps.take(parseSensors(points, normal), outing.sensors);
        if (const std::string kind = extensionOf(output.value_or(""));
            output && kind != ".png" && kind != ".exr" && kind != ".mp4") {
            return fail(*output, 0, "expected a name that ends in .png, .exr or .mp4.");
        }
        return steps.status().and_then([&] { return record ? checkName(*record) : Status(); }).map([&] {
            return outing;
        });
    }

    /// Brings a drive to the moment that is asked for.
    [[nodiscard]] Status setOut(LiveDrive& drive, const Project& project, const Outing& outing) const {
        return findDesign(project, design, path)
            .and_then([&](std::size_t index) {
                DrivePlan plan = drivePlanOf(project, project.designs[index], outing.lamps);
                plan.settings.control = plan.isScripted() ? Control::Scripted : Control::Cruise;
                if (plan.sequence && plan.isScripted()) {
                    setStart(*plan.sequence, outing.start.value_or(plan.sequence->start));
                }
                return drive.follow(plan);
            })
            .and_then([&]() -> Status {
                if (!outing.start || drive.plan().isScripted()) {
                    return {};
                }
                return *outing.start > drive.roadLength()
                           ? fail(fmt::format("--start: the route is only {:.0f} m long.", drive.roadLength()))
                           : drive.restartAt(*outing.start / drive.roadLength());
            })
            .and_then([&] { return driveOn(drive, tickAt(outing.time)); });
    }

    [[nodiscard]] static std::size_t ticksOf(const LiveDrive& drive, const Outing& outing) {
        const DrivePlan& plan = drive.plan();
        return tickAt(outing.duration.value_or(
            plan.sequence && plan.isScripted() ? plan.sequence->duration - drive.situation().time() : 10.0));
    }

    [[nodiscard]] static Status write(LiveDrive& drive, const Project& project, const Outing& outing,
                                      const Path& file) {
        const QtSession session(Screen::None);
        applyTheme(Theme::Dark);
        const Result<Renderer> renderer = createHeadlessContext().and_then(Renderer::create);
        const QSize pixels(outing.size.width, outing.size.height);
        if (extensionOf(file) == ".mp4") {
            return writeDriveVideo(file, drive, ticksOf(drive, outing) + 1, pixels, project.views, renderer,
                                   progressOf("Rendering"))
                .map([&](const Path& written) { reportVideo(file, written); });
        }
        DriveFigure figure(renderer);
        if (extensionOf(file) == ".png") {
            return figure.snapshot(drive, project.views, pixels, DriveFigure::mostSamples)
                .and_then([&](const QImage& picture) { return exportPicture(picture, file); });
        }
        if (drive.plan().settings.panorama || project.views.vision.stereo || drive.plan().designs.size() > 1) {
            return fail(displayName(file), 0,
                        "physical values are of one design in one panel. Leave out the split, the panorama and "
                        "stereo.");
        }
        return figure.draw(drive, project.views, pixels, 1.0)
            .and_then([&] { return figure.values(); })
            .and_then([](const auto& channels) { return writeExr(channels); })
            .and_then([&](const std::string& bytes) { return writeFile(file, bytes); });
    }

    [[nodiscard]] std::string readings(LiveDrive& drive, const Outing& outing) const {
        Stagehand stagehand;
        const DriveStage& stage = stagehand.stageOf(drive);
        const Situation& now = drive.situation();
        Json all = {{"time_s", now.time()},
                    {"distance_m", now.distance},
                    {"speed_kmh", now.speed},
                    {"route_m", drive.roadLength()},
                    {"probes", Json::array()}};
        std::string text = fmt::format("At {:.2f} s: {:.1f} m of {:.0f} m, {:.0f} km/h\n", now.time(),
                                       now.distance, drive.roadLength(), now.speed);
        if (const std::optional<Ray> gaze = oncomingGaze(now, drive.road().side())) {
            const double veil = veilingLuminance(*stage.scene, stage.ours.front().inSpace, *gaze);
            all["oncoming"] = {{"ahead_m", gaze->origin.x}, {"veiling_cd_m2", veil}};
            text += fmt::format("Veiling luminance for the driver {:.0f} m ahead: {:.3g} cd/m^2\n",
                                gaze->origin.x, veil);
        }
        for (std::size_t i = 0; i < outing.sensors.size(); ++i) {
            const Beam& beam = stage.ours.front().inSpace;
            const Lux lux = illuminanceAmong(*stage.scene, beam, outing.sensors[i]);
            const bool shadowed = lux < illuminanceAt(beam, outing.sensors[i]);
            all["probes"].push_back({{"lux", lux.value}, {"shadowed", shadowed}});
            text += fmt::format("{:<24} {:.6g} lx{}\n", points[i], lux.value, shadowed ? ", shadowed" : "");
        }
        return json ? writeJson(all) : text;
    }

    [[nodiscard]] Status addRecording(Project& into, const Project& driven, const Outing& outing,
                                      const std::string& name) const {
        if (indexOf(into.sequences, name)) {
            return fail(path, 0, "there is a sequence " + inQuotes(name) + " already.");
        }
        LiveDrive drive;
        return setOut(drive, driven, outing)
            .and_then([&] {
                drive.startRecording();
                return driveOn(drive, ticksOf(drive, outing));
            })
            .and_then([&]() -> Status {
                drive.stopRecording();
                std::optional<Sequence> sequence = drive.takeRecording();
                if (!sequence) {
                    return fail("--record: the drive is too short to record.");
                }
                sequence->name = name;
                into.roads = driven.roads;
                Design& own =
                    into.designs.at(indexOf(into.designs, drive.plan().designs.front().name).value_or(0));
                own = withBothBeams(own, sequence->settings);
                into.sequences.push_back(std::move(*sequence));
                return {};
            });
    }

    [[nodiscard]] Status drive(OpenProject& open, const Outing& outing) const {
        Project project = open.project;
        LiveDrive live;
        std::string said;
        return changes.applyTo(project, path)
            .and_then([&] { return setOut(live, project, outing); })
            .and_then([&] {
                said = readings(live, outing);
                open.project = save ? project : open.project;
                return record ? addRecording(open.project, project, outing, *record) : Status();
            })
            .and_then([&] { return output ? write(live, project, outing, *output) : Status(); })
            .and_then([&] { return save || record ? open.save() : Status(); })
            .map([&] { fmt::print("{}", said); });
    }

    [[nodiscard]] Status run() const {
        return parseOuting().and_then([&](const Outing& outing) {
            return OpenProject::open(path).and_then([&](OpenProject&& open) { return drive(open, outing); });
        });
    }
};

} // namespace

Run driveCommand(Options& options) {
    return prepare<DriveCommand>(options);
}

} // namespace beamwright
