#pragma once

#include "ui/views/scene_view.h"

namespace beamwright {

/// What the views of the road have in common.
class RoadView : public SceneView {
public:
    [[nodiscard]] QString caption() const override { return quantityText(); }
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override;
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override;

protected:
    using SceneView::SceneView;

    [[nodiscard]] RoadQuantity quantity() const override { return input().settings.roadQuantity; }
    [[nodiscard]] double valuePerCandela() const override;
    [[nodiscard]] std::vector<double> contourLevels() const override {
        return {1.0, 3.0, 5.0, 10.0, 30.0, 100.0};
    }
};

} // namespace beamwright
