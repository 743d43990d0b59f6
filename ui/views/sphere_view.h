#pragma once

#include "ui/views/scene_view.h"

namespace beamwright {

/// The validation sphere of Rüddenklau et al.: the lamp and the camera at the centre of a grey sphere.
class SphereView : public SceneView {
public:
    explicit SphereView(const Result<Renderer>& renderer)
        : SceneView(ViewKind::Sphere, sphereStage(), renderer) {}

    [[nodiscard]] bool isOverAngles() const override { return true; }
    [[nodiscard]] QString caption() const override;
    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override { return viewingAngles(mapping); }
    void drawGrid(Canvas& canvas, const Rulers& rulers) const override { drawAngleGrid(canvas, rulers, {}); }
    [[nodiscard]] std::optional<Spot> spotAt(const glm::dvec2& place) const override;
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override;
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override;

protected:
    [[nodiscard]] double valuePerCandela() const override {
        return 1.0 / (sphereRadius.value * sphereRadius.value);
    }
    [[nodiscard]] RoadQuantity quantity() const override { return RoadQuantity::Surface; }
};

} // namespace beamwright
