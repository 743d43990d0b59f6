#include "render/passes/window_pass.h"

#include "core/things/room.h"
#include "render/passes/geometry_pass.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

/// In metres. Beyond it a window is too small to look into.
constexpr double roomRange = 70.0;
constexpr PixelSize wallsSize{2048, 1};

gl::Texture roomCube() {
    const std::array<Decal, 6> faces = roomFaces();
    std::array<std::span<const std::uint8_t>, 6> texels;
    std::ranges::transform(faces, texels.begin(), [](const Decal& face) { return std::span(face.texels); });
    return gl::Texture::ofCube(faces.front().size, texels);
}

gl::Texture furnitureTexture() {
    const Decal plane = furniturePlane();
    return gl::Texture::ofPicture(plane.size, plane.texels);
}

} // namespace

WindowPass::Interior::Interior() : room(roomCube()), furniture(furnitureTexture()), walls(wallsSize, GL_RG32F) {
    walls.upload({0, 0}, wallsSize, wallsSize.width, GL_RG, GL_FLOAT, wallsAround(wallsSize.width).data());
}

WindowPass::WindowPass()
    : programs_("geometry.vert", "window.frag",
                fmt::format("#define ROOM_RANGE {:.1f}\n#define CURTAIN_THRESHOLD {:.2f}\n", roomRange,
                            curtainThreshold)) {}

void WindowPass::setInterior(const gl::Program& program) {
    const Interior& interior = interior_ ? *interior_ : interior_.emplace();
    program.set("room", 1, interior.room);
    program.set("furniture", 2, interior.furniture);
    program.set("walls", 3, interior.walls);
}

void WindowPass::add(const GBuffer& surfaces, std::span<const SeenShape> shapes, ShapeStore& store,
                     const gl::Target& light) {
    const WindowLight& windows = surfaces.shot().scene->windows;
    if (windows.share <= 0.0 || !surfaces.isSeenByAnEye()) {
        return;
    }
    light.bind();
    gl::blendAdd();
    const gl::DepthTest onTheFacade(GL_EQUAL);
    store.drawMeshes(shapes, [&](const SeenShape& seen, const Material& material) {
        if (!material.facade) {
            return false;
        }
        const bool hasRooms = windows.rooms && seen.nearest < roomRange;
        const gl::Program& program = programs_.use({{"DECAL", material.decal != nullptr}, {"ROOMS", hasRooms}});
        setPlace(program, seen, surfaces.shot().camera);
        program.set("rayFromPixel", surfaces.rayFromPixel());
        program.set("extinction", surfaces.weather().extinction());
        program.set("share", windows.share);
        program.set("firstId", glm::ivec2(windows.seed, material.facade->firstStorey));
        if (material.decal) {
            program.set("decal", 0, store.textureOf(material.decal));
        } else {
            program.set("opening", material.facade->opening);
        }
        if (hasRooms) {
            setInterior(program);
        }
        return true;
    });
}

} // namespace beamwright
