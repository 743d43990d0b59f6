#pragma once

#include "core/analysis/road_reach.h"
#include "ui/views/road_view.h"

namespace beamwright {

/// The road from above, with isolux lines and the range and width at 1, 3 and 5 lx.
class BirdView : public RoadView {
public:
    explicit BirdView(const Result<Renderer>& renderer)
        : RoadView(ViewKind::Bird, birdStage(), Detail::GroundOnly, renderer) {}

    [[nodiscard]] Area fittingArea() const override;
    [[nodiscard]] bool hasSquarePixels() const override { return false; }
    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override;
    void annotate(Canvas& canvas) const override;

    [[nodiscard]] std::vector<PlaneLine> outlineOf(const Pose& layer, const Distribution& light) const override;

protected:
    void inputChanged(const ViewInput& before) override;

private:
    std::array<Reach, 3> reach_{};
};

} // namespace beamwright
