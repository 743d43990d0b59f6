// A frame of a night drive against one of the bare measuring wall, and against one of a longer road.

#include "core/base/timing.h"
#include "core/drive/drive_cameras.h"
#include "core/drive/drive_stage.h"
#include "core/project/examples.h"
#include "core/road/built_in_roads.h"
#include "core/world/stage.h"
#include "render/frame/drive_frame.h"
#include "render/viewport.h"
#include "tests/bench/suites.h"

#include <fmt/core.h>

namespace beamwright::bench {
namespace {

constexpr PixelSize frameSize{960, 540};

/// The country road, laid end to end that many times with all that stands beside it.
SharedRoute countryRoadTimes(int times) {
    const NetworkRoad& once = builtInRoute(BuiltInRoad::Country)->network()->roads.front();
    Network network;
    PlanPoint end;
    for (int copy = 0; copy < times; ++copy) {
        NetworkRoad road = once;
        road.id = std::to_string(copy);
        road.successor.id = std::to_string(copy + 1);
        for (std::size_t i = 0; i < road.plan.size() && copy > 0; ++i) {
            PlanCurve& curve = road.plan[i].curve;
            const auto curvatureAt = [&](double s) {
                return (curve.at(s + 1e-4).heading - curve.at(s).heading) / 1e-4;
            };
            curve =
                PlanCurve::spiral(end, curve.length(), curvatureAt(0.0), curvatureAt(curve.length() - 1e-4));
            end = curve.at(curve.length());
        }
        end = road.plan.back().curve.at(road.plan.back().curve.length());
        network.roads.push_back(std::move(road));
    }
    return Route::find(std::make_shared<const Network>(std::move(network)), {"0", -1}).value();
}

/// Glare-free high beam, with one car coming toward us and one ahead.
class MovingDrive {
public:
    MovingDrive(const Renderer& renderer, const Design& design, const SharedRoute& route)
        : viewport_(renderer) {
        Sequence sequence = openRoad(route, Traffic::None);
        sequence.users = {{"oncoming",
                           UserKind::Oncoming,
                           Anchor::OnRoad,
                           true,
                           {{0.0, 130.0, 3.5}, {100.0, 130.0 + 2400.0, 3.5}}},
                          {"ahead",
                           UserKind::Preceding,
                           Anchor::OnRoad,
                           true,
                           {{0.0, 70.0, 0.0}, {100.0, 70.0 + 2500.0, 0.0}}}};
        check(drive_.follow({{.control = Control::Scripted}, sequence, {design}}));
    }

    /// Two seconds on, of which only the last is timed, with all that it takes to show it.
    double frame() {
        for (int tick = 1; tick < 100; ++tick) {
            check(drive_.step());
        }
        return millisecondsOf([&] {
            check(drive_.step());
            const DriveStage& stage = stagehand_.stageOf(drive_);
            const Pane pane = panesOf(stage.viewpoint, {}, 16.0 / 9.0).front();
            check(viewport_.light(frameOfDrive(stage, 0, pane, frameSize)));
            const Vision vision;
            check(viewport_.show(lookOf(vision, viewport_.logAverage().value() / vision.key, {})));
        });
    }

    template <typename Value>
    static void check(const Result<Value>& result) {
        if (!result) {
            throw std::runtime_error(describe(result.error()));
        }
    }

private:
    Viewport viewport_;
    LiveDrive drive_;
    Stagehand stagehand_;
};

} // namespace

int runDriveBenchmarks() {
    const Renderer renderer = createHeadlessContext().and_then(Renderer::create).value();
    const Design design = hd84Example().designs.front();
    MovingDrive country(renderer, design, countryRoadTimes(1));
    MovingDrive longer(renderer, design, countryRoadTimes(10));
    Viewport viewport(renderer);
    const Stage wall = wallStage(Metres{10.0});
    Frame frame;
    frame.shot = {wall.scene, wall.camera, wall.area, frameSize};
    frame.beam = lightUp(design, levelsOf(design, 1), LampChoice::Both).inSpace;
    const auto wallFrame = [&](double shift) {
        frame.shot.area.left += shift;
        return millisecondsOf([&] {
            MovingDrive::check(
                viewport.light(frame).and_then([&] { return viewport.show(NaturalLook{wall.greyLevel}); }));
        });
    };
    // The first 2 km, with its bends and its crest.
    std::array<std::vector<double>, 4> times;
    for (int turn = 0; turn < 41; ++turn) {
        times[0].push_back(wallFrame(1e-6));
        times[1].push_back(wallFrame(0.0));
        times[2].push_back(country.frame());
        times[3].push_back(longer.frame());
    }
    const double road = medianOf(times[2]);
    fmt::print(
        "{}\nwall, all passes          {:7.1f} ms\nwall, its geometry kept   {:7.1f} ms\n"
        "country road, two cars    {:7.1f} ms   {:.2f} x the wall, {:.2f} x the wall with its geometry kept\n"
        "ten times as long         {:7.1f} ms   {:.2f} x\n",
        renderer.device(), medianOf(times[0]), medianOf(times[1]), road, road / medianOf(times[0]),
        road / medianOf(times[1]), medianOf(times[3]), medianOf(times[3]) / road);
    return 0;
}

} // namespace beamwright::bench
