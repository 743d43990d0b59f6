// What many lamps, adaptation with glare, and many windows add to a frame.

#include "core/base/timing.h"
#include "core/drive/drive_cameras.h"
#include "core/drive/drive_stage.h"
#include "core/project/examples.h"
#include "core/project/project_drive.h"
#include "core/scene/shapes.h"
#include "render/frame/drive_frame.h"
#include "render/viewport.h"
#include "tests/bench/suites.h"

#include <fmt/core.h>

namespace beamwright::bench {
namespace {

/// Frames that take turns, each drawn from its geometry and shadows on.
class Race {
public:
    /// `adapts` also measures the picture, and shows it with bloom and streaks.
    void enter(Frame frame, bool adapts = false) { entries_.push_back({std::move(frame), adapts}); }

    /// The median of each, in ms.
    std::vector<double> run() {
        for (int turn = 0; turn < 21; ++turn) {
            for (Entry& entry : entries_) {
                entry.frame.shot.scene = std::make_shared<const Scene>(*entry.frame.shot.scene);
                entry.times.push_back(millisecondsOf([&] { draw(entry); }));
            }
        }
        std::vector<double> medians;
        std::ranges::transform(entries_, std::back_inserter(medians),
                               [](const Entry& entry) { return medianOf(entry.times); });
        entries_.clear();
        return medians;
    }

private:
    struct Entry {
        Frame frame;
        bool adapts = false;
        std::vector<double> times;
    };

    void draw(const Entry& entry) {
        const Vision vision;
        const Result<Picture> picture = viewport_.light(entry.frame).and_then([&] {
            return viewport_.show(entry.adapts ? lookOf(vision, viewport_.logAverage().value() / vision.key, {})
                                               : NaturalLook());
        });
        if (!picture) {
            throw std::runtime_error(describe(picture.error()));
        }
    }

    Viewport viewport_{createHeadlessContext().and_then(Renderer::create).value()};
    std::vector<Entry> entries_;
};

/// The example's town, with an oncoming car in sight.
Frame townFrame(double wetness) {
    Project project = hd84Example();
    project.drive = {.sequence = "town", .control = Control::Scripted};
    nightOfDrive(project).weather.wetness = wetness;
    LiveDrive drive;
    if (!drive.follow(drivePlanOf(project, project.designs[0], LampChoice::Both)) || !drive.restartAt(0.3)) {
        throw std::runtime_error("the town cannot be driven");
    }
    Stagehand stagehand;
    const DriveStage& stage = stagehand.stageOf(drive);
    const Pane pane = panesOf(stage.viewpoint, {}, 16.0 / 9.0).front();
    return frameOfDrive(stage, 0, pane, {960, 540});
}

Frame unlit(Frame frame) {
    frame.beam.layers.clear();
    frame.otherBeams = {};
    frame.headlamps.clear();
    return frame;
}

/// A straight street between walls, with a lamp every 16 m on one side or the other, and no other light.
Frame streetFrame(Frame town, int lamps) {
    Mesh street{{.takesWater = true}, {}};
    addQuad(street, {-50, -9, 0}, {4000, 0, 0}, {0, 18, 0});
    addBox(street, {-50, 9, 0}, {4000, 10, 10});
    addBox(street, {-50, -10, 0}, {4000, -9, 10});
    Scene scene{{{makeShape({street})}}};
    for (int i = 0; i < lamps; ++i) {
        const double side = i % 2 == 0 ? 1.0 : -1.0;
        scene.lamps.push_back(
            {poseOf({16.0 * (i - 1), 4.0 * side, 8.0}, {{90.0 * side}, {}, {}}), usualStreetLight()});
    }
    town.shot.scene = std::make_shared<const Scene>(std::move(scene));
    return unlit(std::move(town));
}

/// A wall that fills the picture, with about so many windows in it.
Frame facadeFrame(Frame town, float windows) {
    Mesh wall{{.facade = Facade()}, {}};
    const auto corner = [&](float across, float up) {
        return Vertex{{20, -10 * across, 1 + 6 * up},
                      {-1, 0, 0},
                      glm::vec2(across, 0.6F * up) * std::sqrt(windows / 2.0F)};
    };
    addFacet(wall, {corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)});
    town.shot.scene = std::make_shared<const Scene>(Scene{.placed = {{makeShape({wall})}}, .windows = {0.5}});
    return unlit(std::move(town));
}

} // namespace

int runNightBenchmarks() {
    Race race;
    for (const double wetness : {0.0, 60.0}) {
        const Frame town = townFrame(wetness);
        for (const int lamps : {0, 20, 200}) {
            race.enter(streetFrame(town, lamps));
        }
        race.enter(town);
        race.enter(town, true);
        const std::vector<double> ms = race.run();
        fmt::print("{} road\n  no lamp {:.1f} ms, 20 lamps {:.1f} ms, 200 lamps {:.1f} ms: {:.2f} x for the "
                   "lamps alone\n"
                   "  town {:.1f} ms, with adaptation and glare {:.1f} ms: {:+.0f} %\n",
                   wetness > 0.0 ? "wet" : "dry", ms[0], ms[1], ms[2], (ms[2] - ms[0]) / (ms[1] - ms[0]), ms[3],
                   ms[4], 100.0 * (ms[4] / ms[3] - 1.0));
    }
    for (const float windows : {100.0F, 1000.0F, 10'000.0F}) {
        race.enter(facadeFrame(townFrame(0.0), windows));
    }
    const std::vector<double> ms = race.run();
    fmt::print("100 windows {:.1f} ms, 1,000 {:.1f} ms: {:+.0f} %, 10,000 {:.1f} ms: {:+.0f} % again\n", ms[0],
               ms[1], 100.0 * (ms[1] / ms[0] - 1.0), ms[2], 100.0 * (ms[2] / ms[1] - 1.0));
    return 0;
}

} // namespace beamwright::bench
