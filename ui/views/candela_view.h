#pragma once

#include "ui/views/view.h"

namespace beamwright {

/// Intensity over H and V. It needs no OpenGL.
class CandelaView : public View {
public:
    CandelaView() : View(ViewKind::Plot) {}

    [[nodiscard]] bool isOverAngles() const override { return true; }
    [[nodiscard]] Area fittingArea() const override;
    [[nodiscard]] Area standardArea() const override;
    [[nodiscard]] Legend legend() const override;
    [[nodiscard]] QString caption() const override;
    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override;
    [[nodiscard]] Result<Rendering> draw(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<std::map<std::string, Field>> values(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<Field> measured(const Area& area, PixelSize size) override;
    void annotate(Canvas& canvas) const override;
    [[nodiscard]] bool showsCuts() const override { return input().settings.showCuts; }
    [[nodiscard]] Cuts cuts(const Mapping& mapping) const override;
    [[nodiscard]] std::optional<Spot> spotAt(const glm::dvec2& place) const override;
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override;
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override;

protected:
    [[nodiscard]] double valuePerCandela() const override { return 1.0; }

private:
    void drawRoad(Canvas& canvas) const;
};

} // namespace beamwright
