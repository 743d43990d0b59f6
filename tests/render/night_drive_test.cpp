#include "core/analysis/probe.h"
#include "core/drive/drive_cameras.h"
#include "core/scene/shapes.h"
#include "render/viewport.h"
#include "tests/support/lamps.h"
#include "tests/support/roads.h"

#include <glm/geometric.hpp>

namespace beamwright::test {
namespace {

class NightDrive : public ::testing::Test {
protected:
    /// Two lamps of 20,000 cd all round, at rest `start` metres along the road.
    void standOn(const RoadXml& road, double start, std::vector<Prop> props = {}) {
        DrivePlan plan = emptyRoadPlan(designWith({uniform(20'000.0)}), networkOf(road));
        plan.settings.props = std::move(props);
        valueOf(drive.follow(plan));
        valueOf(drive.restartAt(start / drive.roadLength()));
        const DriveStage& stage = stagehand.stageOf(drive);
        Scene moonless = *stage.scene;
        moonless.lights.clear();
        frame.shot.scene = std::make_shared<const Scene>(moonless);
        frame.beam = stage.ours[0].inSpace;
        frame.shadows = true;
    }

    void lookAt(const glm::dvec3& eye, const glm::dvec3& point, double field, PixelSize size = {33, 33}) {
        const Pane pane =
            panesOf({{}, eye, directionOf(point - eye), {field}}, {}, 1.0 * size.width / size.height).front();
        frame.shot = {frame.shot.scene, pane.camera, pane.area, size};
        valueOf(viewport.light(frame));
    }

    [[nodiscard]] glm::dvec3 onRoad(double ahead, double left, double up) const {
        const Situation& now = drive.situation();
        return now.pose.toLocal(drive.road().poseAt(now.distance + ahead, left).position +
                                glm::dvec3(0.0, 0.0, up) - now.pose.position);
    }

    [[nodiscard]] std::optional<Hit> hitAt(int column, int row) const {
        const Shot& shot = frame.shot;
        return castRay(*shot.scene, rayThrough(shot.camera, pixelCentre(shot.area, shot.size, column, row)));
    }

    /// Of a small plate of that material at the origin, under one lamp that gives it 1 lx square on.
    [[nodiscard]] double luminanceOfPlate(const Material& material, const glm::dvec3& lamp,
                                          const glm::dvec3& eye) {
        Mesh plate{material, {}};
        addQuad(plate, {-1.0F, -1.0F, 0.0F}, {2.0F, 0.0F, 0.0F}, {0.0F, 2.0F, 0.0F});
        frame.shot.scene = std::make_shared<const Scene>(Scene{{{makeShape({plate})}}});
        frame.beam = fullyLit(designWith({uniform(glm::dot(lamp, lamp))}), LampChoice::Left).inSpace;
        const Direction toward = directionOf(-lamp);
        frame.beam.layers.at(0).pose = poseOf(lamp, {toward.h, toward.v, {}});
        lookAt(eye, {}, 0.05);
        return valueOf(viewport.luminanceAt({0.5, 0.5}));
    }

    Renderer renderer = valueOf(createHeadlessContext().and_then(Renderer::create));
    Viewport viewport{renderer};
    LiveDrive drive;
    Stagehand stagehand;
    Frame frame;
};

TEST_F(NightDrive, AMattTargetHasItsReflectanceTimesItsLuxOverPi) {
    const std::string slope = R"(<elevationProfile><elevation s="0" a="400" b="0.08"/></elevationProfile>)";
    const std::string curve = R"(<arc curvature="0.005"/>)";
    for (const RoadXml& road :
         {RoadXml{.id = "slope", .more = slope}, RoadXml{.id = "curve", .curve = curve},
          RoadXml{.id = "far", .curve = curve, .origin = {{3e6, 4e6}, 2.0}, .more = slope}}) {
        for (const double rho : {0.05, 0.5}) {
            standOn(road, 20.0, {{.along = 60.0, .left = 0.5, .reflectance = rho}});
            const glm::dvec3 middle = onRoad(40.0, 0.5, 0.25);
            lookAt({-2.0, 0.35, 1.25}, middle, 2.0);
            const glm::dvec3 ahead = drive.road().poseAt(60.0, 0.0).parentFromLocal[0];
            const glm::dvec3 normal =
                drive.situation().pose.toLocal(-glm::normalize(glm::dvec3(ahead.x, ahead.y, 0.0)));
            double lux = 0.0;
            for (const double y : {-0.7, 0.7}) {
                const glm::dvec3 toLamp = glm::dvec3(0.0, y, 0.65) - middle;
                lux += 20'000.0 * glm::dot(toLamp, normal) / std::pow(glm::length(toLamp), 3.0);
            }
            const double ratio = valueOf(viewport.luminanceAt({0.5, 0.5})) / (rho * lux / std::numbers::pi);
            EXPECT_NEAR(ratio, 1.0, 0.02) << road.id;
            std::cout << road.id << ": " << ratio << "\n";
        }
    }
}

TEST_F(NightDrive, At200MetresTheRoadHasNoAcneOrBandsWhereverTheCarStands) {
    const RoadXml road{
        .length = 400.0,
        .origin = {{3e6, 4e6}, 0.7},
        .more = R"(<elevationProfile><elevation s="0" a="400" b="0.03" c="0.00001"/></elevationProfile>)"};
    for (const double start : {20.0, 20.37, 21.1, 33.0}) {
        standOn(road, start);
        frame.quantity = RoadQuantity::Surface;
        lookAt(onRoad(160.0, 0.0, 20.0), onRoad(200.0, 0.0, 0.0), 2.0, {9, 120});
        const Field lux = valueOf(viewport.lux());
        for (int row = 0; row < lux.size.height; ++row) {
            const Hit hit = valueOf(hitAt(4, row));
            ASSERT_NEAR(lux.at(4, row) / illuminanceAt(frame.beam, {hit.position, hit.normal}).value, 1.0, 0.01)
                << hit.position.x << " m ahead";
        }
    }
}

TEST_F(NightDrive, TheShadowsInThePictureAreThoseThatAProbeFinds) {
    standOn({}, 0.0,
            {{.kind = ThingKind::Car, .along = 18.0, .left = -1.0},
             {.kind = ThingKind::DarkPedestrian, .along = 9.0, .left = 3.0}});
    lookAt({10.0, 0.0, 25.0}, {30.0, 1.0, 0.0}, 24.0, {60, 90});
    const Field lux = valueOf(viewport.lux());
    int shadowed = 0;
    int agreeing = 0;
    for (int pixel = 0; pixel < 60 * 90; ++pixel) {
        const Sensor sensor{valueOf(hitAt(pixel % 60, pixel / 60)).position};
        const double open = illuminanceAt(frame.beam, sensor).value;
        const double expected = illuminanceAmong(*frame.shot.scene, frame.beam, sensor).value;
        shadowed += expected < open ? 1 : 0;
        agreeing += std::abs(lux.values[pixel] - expected) <= 0.1 * open ? 1 : 0;
    }
    EXPECT_GT(shadowed, 1000);
    EXPECT_GT(agreeing, 0.95 * 60 * 90);
}

TEST_F(NightDrive, ACrestHidesWhatStandsBehindIt) {
    standOn({.length = 300.0,
             .more = R"(<elevationProfile><elevation s="0" a="0" c="-0.0002"/></elevationProfile>)"},
            0.0, {{.kind = ThingKind::Truck, .along = 156.0, .left = 0.0}});
    // The light grazes the road at 57 m, and passes 0.0002 x (150 - 57)^2 = 1.73 m over it at the truck.
    for (const auto& [height, isLit] : {std::pair(1.4, false), {2.3, true}}) {
        lookAt(onRoad(140.0, 0.0, height), onRoad(150.0, 0.0, height), 1.0);
        EXPECT_EQ(valueOf(viewport.lux()).at(16, 16) > 0.5F, isLit);
    }
}

TEST_F(NightDrive, AMarkingGivesItsCoefficientInTheGeometryOfEn1436) {
    const double matt = 0.75 * std::sin(1.24 * radiansPerDegree) / std::numbers::pi;
    EXPECT_NEAR(luminanceOfPlate({.reflectance = glm::vec3(0.75F), .retro = 0.15F}, {-30.0, 0.0, 0.65},
                                 {-30.0, 0.0, 1.2}) /
                    (0.15 + matt),
                1.0, 0.02);
}

TEST_F(NightDrive, SheetingGivesWhatEn12899AsksOfItsClassRa2) {
    const Material white{.reflectance = glm::vec3(0.6F), .sheeting = 180.0F};
    const auto from = [](double degrees) { return 50.0 * unitVector(at(180.0, 90.0 - degrees)); };
    // Observation angle and R_A, at an entrance angle of 5 deg.
    for (const auto& [observation, coefficient] : {std::pair(0.2, 250.0), {0.33, 180.0}, {2.0, 5.0}}) {
        EXPECT_NEAR(luminanceOfPlate(white, from(5.0), from(5.0 + observation)) / coefficient, 1.0,
                    observation < 1.0 ? 0.03 : 0.12);
    }
}

TEST_F(NightDrive, AWarmerLampTintsThePictureAndLeavesLuminanceAlone) {
    const double neutral = luminanceOfPlate({}, {-1.0, 0.0, 10.0}, {-2.0, 0.0, 10.0});
    frame.beam.layers[0].colourTemperature = 3200.0;
    valueOf(viewport.light(frame));
    EXPECT_NEAR(valueOf(viewport.luminanceAt({0.5, 0.5})) / neutral, 1.0, 1e-5);
    const std::array<Field, 3> colours = valueOf(viewport.luminance());
    EXPECT_GT(colours[0].at(16, 16), 2.0F * colours[2].at(16, 16));
}

} // namespace
} // namespace beamwright::test
