#include "app/drive_arguments.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "app/target.h"
#include "core/drive/drive_cameras.h"
#include "core/formats/model_reader.h"
#include "core/project/project_drive.h"

#include <fmt/format.h>

namespace beamwright {
namespace {

Result<UserModel> readModelIn(const std::string& file, const Argument& unit) {
    return readModel(file, reportWarning).and_then([&](UserModel&& model) {
        return (unit ? parseScalar("--model-unit", *unit, unitBounds) : model.metresPerUnit)
            .map([&](double metres) {
                model.metresPerUnit = metres;
                return std::move(model);
            });
    });
}

/// From WHAT@ALONG,LEFT or WHAT@ALONG,LEFT,TURN.
Status putThing(Project& project, const std::string& text, const Argument& unit) {
    const std::size_t mark = text.rfind('@');
    if (mark == std::string::npos) {
        return fail("--put: expected WHAT@ALONG,LEFT, but found " + inQuotes(text) + ".");
    }
    const std::string what = text.substr(0, mark);
    const std::string place = text.substr(mark + 1);
    const auto numbers = parseNumbers("--put", std::ranges::count(place, ',') == 1 ? place + ",0" : place,
                                      "ALONG,LEFT,TURN", {propAlongBounds, propLeftBounds, horizontalBounds});
    if (!numbers) {
        return fail(numbers.error());
    }
    std::vector<Prop>& props = project.drive.props;
    if (const std::optional<ThingKind> kind = thingKindNames.find(what);
        kind || indexOf(project.models, what)) {
        props.push_back(
            {.name = freeName(props, what), .kind = kind.value_or(Prop().kind), .model = kind ? "" : what});
    } else if (!isModelFile(what)) {
        return fail("--put: expected a model's file, a model of the project, or " + thingKindNames.listed() +
                    ", but found " + inQuotes(what) + ".");
    } else if (const Result<UserModel> model = readModelIn(what, unit)) {
        addModel(project, *model, 0.0);
    } else {
        return fail(model.error());
    }
    props.back().along = numbers->at(0);
    props.back().left = numbers->at(1);
    props.back().turn = {numbers->at(2)};
    return {};
}

Status giveWindows(Project& project, const std::string& name) {
    const std::optional<std::size_t> model = indexOf(project.models, name);
    if (!model) {
        return fail(fmt::format(
            "--windows: there is no model {}. The project has: {}.", inQuotes(name),
            project.models.empty() ? "none" : fmt::format("{}", fmt::join(namesOf(project.models), ", "))));
    }
    project.models[*model].hasWindows = true;
    return {};
}

} // namespace

void DriveArguments::declare(Options& options) {
    road.declare(options);
    options.option("--sequence", "NAME|none", sequence,
                   "Gives the road users and the light functions, and drives the car");
    options.option("--traffic", "none|light|busy", traffic, "Oncoming cars, without a sequence");
    options.option("--traffic-design", "NAME|none", trafficDesign,
                   "Whose low beam the other cars have, in place of a generic one");
    options.option("--speed", "KM/H", speed, "Drive along the route at this speed, whatever a sequence says");
    options.option("--beam", "low|high|adaptive", beam, "The driver's light switch");
    options.option("--split", "NAME|none", split, "A second design, shown below the first");
    options.option("--camera", "NAME", camera, "driver, chase, aerial, oncoming, free, or a saved one");
    options.option("--eye", "X,Y,Z,H,V,FIELD", eye,
                   "The free camera: its place in the vehicle frame, where it looks, and how wide");
    options.flag("--panorama", panorama, "150 degrees in three panels, with mirrors");
    options.option("--look", "natural|false-colour", look, "Of the picture");
    options.flag("--iso-lines", isoLines, "Draw isolux lines");
    options.flag("--grid", grid, "Draw distances on the road");
    options.option("--exposure", "STOPS", exposure, "Brighter by so much");
    options.repeated(
        "--put", "WHAT@ALONG,LEFT[,TURN]", [this](const std::string& text) { things.push_back(text); },
        "Stand a thing or a 3D model beside the route, in metres along it and left of our lane");
    options.option("--model-unit", "METRES", modelUnit,
                   "Of the models that --put reads, in place of their own or the guessed one");
    options.repeated(
        "--windows", "MODEL", [this](const std::string& text) { withWindows.push_back(text); },
        "Give a model's walls lit windows");
    night.declare(options);
}

Status DriveArguments::applyNames(Project& project, const std::string& file) const {
    DriveSettings& settings = project.drive;
    FirstError steps;
    for (const auto& [given, name] :
         {std::pair(&split, &settings.splitDesign), {&trafficDesign, &settings.trafficDesign}}) {
        if (*given == "none" && !indexOf(project.designs, "none")) {
            name->clear();
        } else if (*given) {
            steps.take(findDesign(project, *given, file).map([&](std::size_t index) {
                return project.designs[index].name;
            }),
                       *name);
        }
    }
    if (sequence == "none" && !indexOf(project.sequences, "none")) {
        settings.sequence.clear();
    } else if (sequence) {
        steps.take(findSequence(project, *sequence, file).map([&](std::size_t index) {
            return project.sequences[index].name;
        }),
                   settings.sequence);
        settings.control = Control::Scripted;
        settings.route = nullptr;
    }
    return steps.status();
}

Status DriveArguments::applyCamera(DriveSettings& settings) const {
    if (camera) {
        std::vector<std::string> names(driveCameraNames.spellings.begin(), driveCameraNames.spellings.end());
        std::ranges::copy(namesOf(settings.saved), std::back_inserter(names));
        const auto found = std::ranges::find(names, *camera);
        if (found == names.end()) {
            return fail(fmt::format("--camera: expected one of {}, but found {}.", fmt::join(names, ", "),
                                    inQuotes(*camera)));
        }
        chooseCamera(settings, found - names.begin());
    }
    return !eye ? Status()
                : parseNumbers(
                      "--eye", *eye, "X,Y,Z,H,V,FIELD",
                      {eyeBounds, eyeBounds, eyeBounds, horizontalBounds, verticalBounds, fieldOfViewBounds})
                      .map([&](const std::vector<double>& n) {
                          settings.camera = DriveCamera::Free;
                          settings.free = {{}, {n[0], n[1], n[2]}, {{n[3]}, {n[4]}}, {n[5]}};
                      });
}

Status DriveArguments::applyTo(Project& project, const std::string& file) const {
    DriveSettings& settings = project.drive;
    Status status =
        applyNames(project, file).and_then([&] { return road.choose(project, settings.route); }).and_then([&] {
            return applyCamera(settings);
        });
    for (std::size_t i = 0; i < things.size() && status; ++i) {
        status = putThing(project, things[i], modelUnit);
    }
    for (const std::string& name : withWindows) {
        status = status.and_then([&] { return giveWindows(project, name); });
    }
    status = status.and_then([&] { return night.applyTo(nightOfDrive(project), project.views); });
    FirstError steps;
    Colouring colouring = settings.falseColour ? Colouring::False : Colouring::Natural;
    steps.take(parseChoice("--traffic", traffic, trafficNames, settings.traffic), settings.traffic);
    steps.take(parseChoice("--beam", beam, driveBeamNames, settings.beam), settings.beam);
    steps.take(parseChoice("--look", look, colouringNames, colouring), colouring);
    if (speed) {
        steps.take(parseScalar("--speed", *speed, driveSpeedBounds), settings.speed);
        settings.control = Control::Cruise;
    }
    if (exposure) {
        steps.take(parseScalar("--exposure", *exposure, exposureBounds), settings.exposure);
    }
    settings.falseColour = colouring == Colouring::False;
    settings.panorama = settings.panorama || panorama;
    settings.isoLines = settings.isoLines || isoLines;
    settings.grid = settings.grid || grid;
    return status.and_then([&] { return steps.status(); });
}

} // namespace beamwright
