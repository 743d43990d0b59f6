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
    /// `around` builds the scene that takes the place of the stage's own within a sequence.
    RoadView(ViewKind kind, const Stage& stage, Scene (*around)(const Surroundings&),
             const Result<Renderer>& renderer)
        : SceneView(kind, stage, renderer), plain_(stage), around_(around) {}

    void inputChanged(const ViewInput& before) override;
    [[nodiscard]] Beam otherBeams() const override;

    [[nodiscard]] RoadQuantity quantity() const override { return input().settings.roadQuantity; }
    [[nodiscard]] double valuePerCandela() const override;
    [[nodiscard]] std::vector<double> contourLevels() const override {
        return {1.0, 3.0, 5.0, 10.0, 30.0, 100.0};
    }

private:
    Stage plain_;
    Scene (*around_)(const Surroundings&);
};

} // namespace beamwright
