#pragma once

#include "core/world/scenery.h"
#include "ui/views/scene_view.h"

namespace beamwright {

[[nodiscard]] inline std::vector<double> isoluxLevels() {
    return {1.0, 3.0, 5.0, 10.0, 30.0, 100.0};
}

/// What the views of the road have in common.
class RoadView : public SceneView {
public:
    [[nodiscard]] QString caption() const override { return quantityText(); }
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override;
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override;

protected:
    /// Within a sequence, its road in that detail takes the place of the stage's own scene.
    RoadView(ViewKind kind, const Stage& stage, Detail detail, const Result<Renderer>& renderer)
        : SceneView(kind, stage, renderer), plain_(stage), detail_(detail) {}

    void inputChanged(const ViewInput& before) override;
    void addOtherLights(Frame& frame) const override;

    [[nodiscard]] RoadQuantity quantity() const override { return input().settings.roadQuantity; }
    [[nodiscard]] double valuePerCandela() const override;
    [[nodiscard]] std::vector<double> contourLevels() const override { return isoluxLevels(); }

private:
    Stage plain_;
    Detail detail_;
    Scenery scenery_;
};

} // namespace beamwright
