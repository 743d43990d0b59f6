#include "render/passes/shadow_pass.h"

#include "render/gl/shader_sources.h"

#include <fmt/core.h>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace beamwright {
namespace {

struct Cascade {
    glm::dvec2 tangents; ///< Of half its width and half its height.
    int rows;
    double reach; ///< Things further off cast no shadow in it.
};

constexpr int shadowColumns = 1024;
constexpr double shadowNear = 0.3;
constexpr Cascade narrowCascade{{0.26, 0.07}, 256, 350.0};
constexpr Cascade wideCascade{{1.75, 0.55}, 256, 70.0};

/// With the depth 1 - near / x.
glm::dmat4 clipFromLamp(const Cascade& cascade) {
    return glm::transpose(glm::dmat4{{0.0, -1.0 / cascade.tangents.x, 0.0, 0.0},
                                     {0.0, 0.0, 1.0 / cascade.tangents.y, 0.0},
                                     {1.0, 0.0, 0.0, -2.0 * shadowNear},
                                     {1.0, 0.0, 0.0, 0.0}});
}

} // namespace

ShadowPass::ShadowPass() : program_(gl::shaderSource("shadow.vert"), gl::shaderSource("shadow.frag")) {}

std::string ShadowPass::defines() {
    return fmt::format("#define SHADOW_COLUMNS {}.0\n#define SHADOW_NEAR {}\n#define NARROW_ROWS {}.0\n#define "
                       "WIDE_ROWS {}.0\n"
                       "#define NARROW_TANGENTS vec2({}, {})\n#define WIDE_TANGENTS vec2({}, {})\n",
                       shadowColumns, shadowNear, narrowCascade.rows, wideCascade.rows,
                       narrowCascade.tangents.x, narrowCascade.tangents.y, wideCascade.tangents.x,
                       wideCascade.tangents.y);
}

const ShadowMap& ShadowPass::mapOf(const std::shared_ptr<const Scene>& scene, const Pose& lamp,
                                   ShapeStore& store) {
    const auto known = std::ranges::find_if(maps_, [&](const ShadowMap& map) {
        return map.scene.lock() == scene && glm::distance(map.pose.position, lamp.position) < 0.05 &&
               glm::dot(map.pose.parentFromLocal[0], lamp.parentFromLocal[0]) > 0.999;
    });
    if (known != maps_.end()) {
        maps_.splice(maps_.begin(), maps_, known);
        return maps_.front();
    }
    constexpr std::size_t mostMaps = 10;
    if (maps_.size() < mostMaps) {
        maps_.push_back(
            {{},
             {},
             gl::Target({shadowColumns, narrowCascade.rows + wideCascade.rows}, {GL_DEPTH_COMPONENT32F})});
        maps_.back().depths.texture().compareDepths();
    }
    maps_.splice(maps_.begin(), maps_, std::prev(maps_.end()));
    ShadowMap& map = maps_.front();
    map.scene = scene;
    map.pose = lamp;
    draw(*scene, map, store);
    return map;
}

void ShadowPass::draw(const Scene& scene, const ShadowMap& map, ShapeStore& store) const {
    const glm::dmat4 lampFromWorld =
        glm::inverse(worldFromShape({{}, map.pose.position, map.pose.parentFromLocal}));
    map.depths.clear();
    glEnable(GL_DEPTH_TEST);
    program_.use();
    int firstRow = 0;
    for (const Cascade& cascade : {narrowCascade, wideCascade}) {
        glViewport(0, firstRow, shadowColumns, cascade.rows);
        firstRow += cascade.rows;
        for (const SeenShape& seen : shapesSeen(scene, clipFromLamp(cascade) * lampFromWorld)) {
            if (seen.placed->castsShadow && seen.nearest < cascade.reach) {
                program_.set("clipFromShape", glm::mat4(seen.clipFromShape));
                store.trianglesOf(seen.placed->shape).draw();
            }
        }
    }
    glDisable(GL_DEPTH_TEST);
}

} // namespace beamwright
