#pragma once

#include "core/world/stage.h"
#include "ui/views/view.h"

namespace beamwright {

class Viewport;

/// Of the last frame lit: "lux", and "R", "G", "B" in cd/m^2.
[[nodiscard]] Result<std::map<std::string, Field>> channelsOf(const Viewport& viewport);

/// A view that the renderer draws: a stage under the headlamps, natural or in false colour.
class SceneView : public View {
public:
    ~SceneView() override;

    [[nodiscard]] Area fittingArea() const override { return stage_.area; }
    [[nodiscard]] Area standardArea() const override { return stage_.area; }
    [[nodiscard]] Legend legend() const override;
    [[nodiscard]] Result<Rendering> draw(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<std::map<std::string, Field>> values(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<Field> measured(const Area& area, PixelSize size) override;
    [[nodiscard]] std::optional<Spot> spotAt(const glm::dvec2& place) const override;

protected:
    /// Without a renderer, drawing fails with the reason why there is none.
    SceneView(ViewKind kind, Stage stage, const Result<Renderer>& renderer);

    [[nodiscard]] const Stage& stage() const { return stage_; }
    void setStage(Stage stage) { stage_ = std::move(stage); }

    [[nodiscard]] virtual RoadQuantity quantity() const = 0;
    /// Adds what only the natural picture shows.
    virtual void addOtherLights(Frame& /*frame*/) const {}
    /// Called with each new natural picture, once it is lit.
    [[nodiscard]] virtual Status adaptTo(const Viewport& /*viewport*/) { return {}; }
    [[nodiscard]] virtual NaturalLook naturalLook() const;

    /// "Facing lux" or "Surface lux" where lux is shown, and otherwise "Luminance".
    [[nodiscard]] QString quantityText() const;

    /// The last picture, averaged with one more sample per pixel.
    [[nodiscard]] Result<QImage> smoothed(int round);

    /// Lines of constant H and V at the rulers' ticks, for light that leaves `origin`.
    void drawAngleGrid(Canvas& canvas, const Rulers& rulers, const glm::dvec3& origin) const;

    /// Rulers of the angles at which a perspective camera sees.
    [[nodiscard]] static Rulers viewingAngles(const Mapping& mapping);

private:
    [[nodiscard]] Look look() const;
    [[nodiscard]] Frame frameOf(const Area& area, PixelSize size) const;

    Stage stage_;
    Result<std::unique_ptr<Viewport>> viewport_;
    Frame drawn_;
};

} // namespace beamwright
