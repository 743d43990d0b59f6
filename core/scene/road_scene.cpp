#include "core/scene/road_scene.h"

#include "core/scene/roadside.h"
#include "core/scene/shapes.h"
#include "core/scene/straight_road.h"
#include "core/scene/traffic_shapes.h"

#include <algorithm>

namespace beamwright {
namespace {

constexpr double roadBehind = 30.0;
constexpr double roadAhead = 700.0;

/// Builds in the vehicle frame, so that single precision lasts however far we have driven.
struct RoadBuilder {
    const Surroundings& here;
    Road road{here.road};

    [[nodiscard]] glm::vec3 pointOf(const glm::dvec3& inWorld) const {
        return here.pose.toLocal(inWorld - here.pose.position);
    }
    [[nodiscard]] glm::vec3 pointAt(double s, double t) const { return pointOf(road.poseAt(s, t).position); }

    /// A little under the road, so that the two do not fight for a pixel.
    [[nodiscard]] double plainHeight() const { return road.lowestHeight() - 0.01; }

    /// The s of each cross-section. They stay put as we drive, and lie closer together near us.
    [[nodiscard]] std::vector<double> stations() const {
        std::vector<double> all;
        for (auto step = static_cast<std::int64_t>((here.distance - roadBehind) / 2.0);
             2.0 * static_cast<double>(step) < here.distance + roadAhead; ++step) {
            if (const double s = 2.0 * static_cast<double>(step); s < here.distance + 160.0 || step % 4 == 0) {
                all.push_back(s);
            }
        }
        return all;
    }

    /// `edgeAt` gives the world's point of the right or left edge at an s.
    template <typename Edge>
    void addRibbon(Mesh& mesh, Bounds across, Edge edgeAt) const {
        // Markings repeat every 12 m, and the grain may jump where the count starts again.
        const double origin = 12'000.0 * std::floor(here.distance / 12'000.0);
        const auto vertex = [&](double s, double t) {
            return Vertex{pointOf(edgeAt(s, t)),
                          here.pose.toLocal(road.poseAt(s, t).parentFromLocal[2]),
                          {s - origin, t}};
        };
        std::optional<std::array<Vertex, 2>> before;
        for (const double s : stations()) {
            const std::array now{vertex(s, across.least), vertex(s, across.most)};
            if (before) {
                mesh.vertices.insert(mesh.vertices.end(),
                                     {(*before)[0], now[0], now[1], (*before)[0], now[1], (*before)[1]});
            }
            before = now;
        }
    }

    /// The verge is level with the road for a few metres, then slopes down to the plain.
    [[nodiscard]] glm::dvec3 groundAt(double s, double t) const {
        glm::dvec3 point = road.poseAt(s, t).position;
        const double down = std::clamp((std::abs(t) - 10.0) / 30.0, 0.0, 1.0);
        point.z = std::lerp(point.z, plainHeight() - 0.05, down);
        return point;
    }

    [[nodiscard]] Scene ground() const {
        Scene scene = straight_road::ground();
        Mesh& asphalt = scene.meshes.front();
        Mesh& verge = scene.meshes.back();
        asphalt.vertices.clear();
        verge.vertices.clear();
        const auto edgeAt = [&](double s, double t) { return groundAt(s, t); };
        constexpr double right = straight_road::rightEdge - straight_road::shoulder;
        constexpr double left = straight_road::leftEdge + straight_road::shoulder;
        addRibbon(asphalt, {right, left}, edgeAt);
        addRibbon(verge, {-10.0, right}, edgeAt);
        addRibbon(verge, {left, 10.0}, edgeAt);
        if (std::ranges::any_of(here.road, [](const RoadSection& section) { return section.crest != 0.0; })) {
            addRibbon(verge, {-40.0, -10.0}, edgeAt);
            addRibbon(verge, {10.0, 40.0}, edgeAt);
        }
        constexpr double reach = 3000.0;
        const glm::dvec3 corner{here.pose.position.x - reach, here.pose.position.y - reach, plainHeight()};
        addQuad(verge, pointOf(corner), here.pose.toLocal(glm::dvec3(2.0 * reach, 0, 0)),
                here.pose.toLocal(glm::dvec3(0, 2.0 * reach, 0)));
        return scene;
    }

    void addRoadside(Scene& scene) const {
        Roadside roadside;
        const auto firstAt = [&](double spacing) { return static_cast<std::int64_t>(here.distance / spacing); };
        for (std::int64_t post = firstAt(25.0); post < firstAt(25.0) + 16; ++post) {
            for (const double t : {straight_road::rightEdge - 1.0, straight_road::leftEdge + 1.0}) {
                roadside.addPost(pointAt(25.0 * static_cast<double>(post), t));
            }
        }
        for (std::int64_t tree = firstAt(6.0); tree < firstAt(6.0) + 100; ++tree) {
            // Each tree's looks come from its own number, so it stays the same from tick to tick.
            Scatter scatter(static_cast<std::uint32_t>(tree * tree * 7919 + tree * 104'729 + 84));
            const double s = 6.0 * static_cast<double>(tree) + scatter.between(0.0F, 5.0F);
            const double t =
                (tree % 2 == 0 ? -1.0 : 1.0) * scatter.between(12.0F, 34.0F) + straight_road::centreLine;
            // The inside of a bend stays open, as it must for the view.
            const auto hidesBend = [&](double ahead) { return t * road.curvatureAt(s + ahead) > 0.0; };
            if (std::ranges::none_of(std::array{-40.0, 0.0, 40.0}, hidesBend)) {
                roadside.addTree(pointOf(groundAt(s, t)), scatter);
            }
        }
        roadside.moveInto(scene);
    }
};

} // namespace

Scene groundAround(const Surroundings& here) {
    return RoadBuilder{here}.ground();
}

Scene landscapeAround(const Surroundings& here) {
    const RoadBuilder builder{here};
    Scene scene = builder.ground();
    builder.addRoadside(scene);
    addRoadUsers(scene, here.users);
    scene.sky = moonlitSky;
    return scene;
}

} // namespace beamwright
