#include "tests/support/shader_agreement.h"

#include "core/analysis/probe.h"
#include "render/viewport.h"
#include "tests/support/files.h"

namespace beamwright::test {

Agreement shaderAgreement(const Renderer& renderer, const Frame& frame) {
    Viewport viewport(renderer);
    valueOf(viewport.light(frame));
    const Field lux = valueOf(viewport.lux());
    const Shot& shot = frame.shot;
    const bool sphere = shot.camera.projection == Projection::Perspective && shot.camera.eye == glm::dvec3(0.0);

    Agreement agreement;
    std::size_t close = 0;
    for (int row = 0; row < shot.size.height; ++row) {
        for (int column = 0; column < shot.size.width; ++column) {
            const Ray ray = rayThrough(shot.camera, pixelCentre(shot.area, shot.size, column, row));
            // Against the true sphere, not its facets.
            const auto hit =
                sphere ? Hit{ray.at(sphereRadius.value), -ray.direction} : castRay(*shot.scene, ray);
            const bool facing = frame.quantity == RoadQuantity::Facing;
            const double expected =
                hit ? illuminanceAt(frame.beam, {hit->position, facing ? facingNormal : hit->normal}).value
                    : 0.0;
            const double found = lux.at(column, row);
            if (expected > 0.0 || found > 0.0) {
                ++agreement.litPixels;
                close += std::abs(found - expected) <= 0.01 * expected ? 1 : 0;
            }
        }
    }
    agreement.shareWithinOnePercent = static_cast<double>(close) / static_cast<double>(agreement.litPixels);
    return agreement;
}

Frame frameOf(const Stage& stage, Beam beam, PixelSize size) {
    return {{stage.scene, stage.camera, stage.area, size}, std::move(beam)};
}

void expectShadersToAgree(const Renderer& renderer, const Lighting& lighting) {
    Stage seat = driverStage();
    seat.scene = birdStage().scene; // Casting a ray per pixel at the wood would take long.
    struct Case {
        const char* name;
        Frame frame;
        RoadQuantity quantity;
    };
    for (Case each : {Case{"wall", frameOf(wallStage(Metres{10}), lighting.inSpace), RoadQuantity::Facing},
                      Case{"bird, facing", frameOf(birdStage(), lighting.inSpace), RoadQuantity::Facing},
                      Case{"bird, surface", frameOf(birdStage(), lighting.inSpace), RoadQuantity::Surface},
                      Case{"driver", frameOf(seat, lighting.inSpace), RoadQuantity::Facing},
                      Case{"sphere", frameOf(sphereStage(), lighting.overAngles), RoadQuantity::Surface}}) {
        for (const Combiner combiner : {Combiner::Shader, Combiner::Cpu}) {
            each.frame.quantity = each.quantity;
            each.frame.combiner = combiner;
            const Agreement agreement = shaderAgreement(renderer, each.frame);
            const std::string name = each.name + std::string(", ") + std::string(combinerNames.of(combiner));
            EXPECT_GT(agreement.litPixels, 1000U) << name;
            EXPECT_GE(agreement.shareWithinOnePercent, 0.99) << name;
            std::cout << name << ": " << 100.0 * agreement.shareWithinOnePercent << " % of "
                      << agreement.litPixels << " lit pixels\n";
        }
    }
}

} // namespace beamwright::test
