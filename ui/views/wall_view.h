#pragma once

#include "ui/views/scene_view.h"

namespace beamwright {

/// The measuring wall, with control lines at each lamp's position.
class WallView : public SceneView {
public:
    explicit WallView(const Result<Renderer>& renderer);

    [[nodiscard]] QString caption() const override;
    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override;
    void drawGrid(Canvas& canvas, const Rulers& rulers) const override;
    void annotate(Canvas& canvas) const override;
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override;
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override;

protected:
    [[nodiscard]] double valuePerCandela() const override { return 1.0 / (distance() * distance()); }
    [[nodiscard]] RoadQuantity quantity() const override { return RoadQuantity::Facing; }
    void inputChanged(const ViewInput& before) override;

private:
    [[nodiscard]] double distance() const { return input().settings.wallDistance.value; }
};

} // namespace beamwright
