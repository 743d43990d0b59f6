#pragma once

#include "ui/views/road_view.h"

namespace beamwright {

/// The road from the driver's seat. Its edges get smoother for a few frames after each change.
class DriverView : public RoadView {
public:
    explicit DriverView(const Result<Renderer>& renderer)
        : RoadView(ViewKind::Driver, driverStage(), Detail::Everything, renderer) {}

    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override { return viewingAngles(mapping); }
    [[nodiscard]] Result<Rendering> draw(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<Field> measured(const Area& area, PixelSize size) override;
    [[nodiscard]] std::optional<QImage> refine() override;
    void drawGrid(Canvas& canvas, const Rulers& rulers) const override;

protected:
    [[nodiscard]] Status adaptTo(const Viewport& viewport) override;
    [[nodiscard]] NaturalLook naturalLook() const override;

private:
    static constexpr int samplesPerPixel = 12;
    int samples_ = samplesPerPixel;
    Adaptation adaptation_;
    double adaptedAt_ = 0.0;
};

} // namespace beamwright
