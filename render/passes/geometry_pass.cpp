#include "render/passes/geometry_pass.h"

#include "render/gl/shader_sources.h"

#include <glm/geometric.hpp>

namespace beamwright {
namespace {

std::vector<gl::Triangles> upload(const Scene& scene) {
    static_assert(sizeof(Vertex) == 8 * sizeof(float));
    std::vector<gl::Triangles> meshes;
    meshes.reserve(scene.meshes.size());
    for (const Mesh& mesh : scene.meshes) {
        meshes.push_back({std::as_bytes(std::span(mesh.vertices)), {3, 3, 2}});
    }
    return meshes;
}

void setMaterial(const gl::Program& program, const Material& material) {
    std::vector<glm::vec4> markings;
    for (const auto& [across, width, dash, gap] : material.markings) {
        if (markings.size() < mostMarkings) {
            markings.emplace_back(across, width, dash, gap);
        }
    }
    program.set("reflectance", material.reflectance);
    program.set("grain", material.grain);
    program.set("markingReflectance", material.markingReflectance);
    program.set("markingCount", static_cast<int>(markings.size()));
    program.set("markings", markings);
}

} // namespace

GeometryPass::GeometryPass()
    : program_(gl::shaderSource("geometry.vert"), gl::shaderSource("geometry.frag"),
               "#define MOST_MARKINGS " + std::to_string(mostMarkings)) {}

void GeometryPass::draw(const Shot& shot, GBuffer& surfaces) {
    const auto& meshes = meshes_.of(shot.scene, [&] { return upload(*shot.scene); });
    surfaces.begin(shot);
    gl::blendNothing();
    glEnable(GL_DEPTH_TEST);
    program_.use();
    program_.set("clipFromWorld", glm::mat4(clipFromWorld(shot)));
    program_.set("depthFromWorld",
                 glm::vec4(shot.camera.forward, -glm::dot(shot.camera.forward, shot.camera.eye)));
    for (std::size_t i = 0; i < meshes.size(); ++i) {
        setMaterial(program_, shot.scene->meshes[i].material);
        meshes[i].draw();
    }
    glDisable(GL_DEPTH_TEST);
}

} // namespace beamwright
