#pragma once

#include "render/renderer.h"
#include "ui/compare/shown_beam.h"

namespace beamwright {

/// Several beams in one picture of any view: a difference, a ratio, or the iso-lines or cuts of them all. The
/// plane, the rulers and the grid are those of the first beam's view.
class ContrastView : public View {
public:
    ContrastView(ViewKind kind, Result<Renderer> renderer);

    /// A difference or ratio is of beam `other` against the first. Returns whether the picture is another.
    bool setBeams(std::span<const ShownBeam> beams, const ViewSettings& settings, CompareMode mode,
                  std::size_t other);

    [[nodiscard]] bool isOverAngles() const override { return first().isOverAngles(); }
    [[nodiscard]] Area fittingArea() const override { return first().fittingArea(); }
    [[nodiscard]] Area standardArea() const override { return first().standardArea(); }
    [[nodiscard]] bool hasSquarePixels() const override { return first().hasSquarePixels(); }
    [[nodiscard]] Legend legend() const override;
    [[nodiscard]] QString caption() const override;
    [[nodiscard]] Rulers rulers(const Mapping& mapping) const override { return first().rulers(mapping); }
    [[nodiscard]] Result<Rendering> draw(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<std::map<std::string, Field>> values(const Area& area, PixelSize size) override;
    [[nodiscard]] Result<Field> measured(const Area& area, PixelSize size) override;
    [[nodiscard]] QString readingAt(const Spot& spot) const override;
    void drawGrid(Canvas& canvas, const Rulers& rulers) const override { first().drawGrid(canvas, rulers); }
    void annotate(Canvas& canvas) const override;
    [[nodiscard]] bool showsCuts() const override { return mode_ == CompareMode::Cuts; }
    [[nodiscard]] Cuts cuts(const Mapping& /*mapping*/) const override { return cuts_; }
    [[nodiscard]] std::optional<Spot> spotAt(const glm::dvec2& place) const override {
        return first().spotAt(place);
    }
    [[nodiscard]] std::optional<glm::dvec2> placeOf(const Spot& spot) const override {
        return first().placeOf(spot);
    }
    [[nodiscard]] std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const override {
        return first().landing(layer, direction);
    }
    [[nodiscard]] double valuePerCandela() const override { return first().valuePerCandela(); }
    [[nodiscard]] std::vector<double> contourLevels() const override;

private:
    [[nodiscard]] const View& first() const { return *views_.front(); }
    [[nodiscard]] bool isOfTwo() const {
        return mode_ == CompareMode::Difference || mode_ == CompareMode::Ratio;
    }
    /// Where the project's cuts cross on this view's plane.
    [[nodiscard]] glm::dvec2 crossing() const;
    [[nodiscard]] Rendering drawDifference(const Field& difference);
    [[nodiscard]] Status addIsoLines(Rendering& rendering, const Area& area, PixelSize size);
    [[nodiscard]] Status cutThrough(const Area& area, PixelSize size);

    Result<Renderer> renderer_;
    std::vector<std::unique_ptr<View>> views_;
    QStringList titles_;
    CompareMode mode_ = CompareMode::Difference;
    std::size_t other_ = 0;
    double span_ = 1.0; ///< Of the difference's scale, to either side.
    Cuts cuts_;
};

} // namespace beamwright
