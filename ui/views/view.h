#pragma once

#include "core/project/view_settings.h"
#include "render/renderer.h"
#include "ui/views/canvas.h"
#include "ui/views/ticks.h"
#include "ui/views/traffic_picture.h"

#include <QImage>

#include <map>

namespace beamwright {

/// All that a view's picture depends on.
struct ViewInput {
    Lighting lighting;
    PerSide<glm::dvec3> lampPositions{};
    LampChoice lamps = LampChoice::Both;
    ViewSettings settings;
    Combiner combiner = Combiner::Automatic;
    std::optional<TrafficPicture> traffic; ///< Within a sequence.
    Candela sharedPeak; ///< The colour scale reaches at least this far, so that compared beams have the same.

    /// The chosen lamp's position or, with both, the point between them.
    [[nodiscard]] glm::dvec3 lampCentre() const {
        const auto sides = sidesOf(lamps);
        return (lampPositions[sides.front()] + lampPositions[sides.back()]) / 2.0;
    }

    bool operator==(const ViewInput&) const = default;
};

[[nodiscard]] inline ViewInput inputFor(const Design& design, Lighting lighting, LampChoice lamps,
                                        const ViewSettings& settings, Combiner combiner,
                                        std::optional<TrafficPicture> traffic = {}) {
    return {std::move(lighting),
            {design.lamps.left.position, design.lamps.right.position},
            lamps,
            settings,
            combiner,
            std::move(traffic)};
}

/// What the colours of a picture mean. Its colours are evenly spaced on the scale.
struct Legend {
    QString unit;
    ColourScale scale;
    ColourTable colours{};
    bool linear = false; ///< Rather than logarithmic.
};

struct Contour {
    double level = 0.0;
    PlaneLine points;
    std::optional<QPen> pen; ///< Without it, one that shows on the picture.
};

struct Rendering {
    QImage picture;
    std::vector<Contour> contours;
};

/// A beam along a horizontal and a vertical line of the plane, as place and value.
struct CutCurves {
    std::vector<glm::dvec2> horizontal;
    std::vector<glm::dvec2> vertical;
    std::optional<QPen> pen; ///< Without it, the accent.
};

struct Cuts {
    std::vector<CutCurves> curves;
    Spot crossing;
};

/// One way of looking at a beam: a picture of a plane, and what a place on that plane means. It is no widget,
/// so the window and the command line draw the same. view_table.cpp lists the subclasses.
class View {
public:
    explicit View(ViewKind kind) : kind_(kind) {}
    View(const View&) = delete;
    View& operator=(const View&) = delete;
    virtual ~View() = default;

    [[nodiscard]] ViewKind kind() const { return kind_; }
    [[nodiscard]] const ViewInput& input() const { return input_; }
    [[nodiscard]] const ViewStyle& style() const { return input_.settings.style(kind_); }

    /// Returns whether the picture has to be drawn again.
    bool setInput(ViewInput input);

    /// Whether it shows the lamps as on a goniometer, rather than in space.
    [[nodiscard]] virtual bool isOverAngles() const { return false; }

    [[nodiscard]] const Beam& beam() const {
        return isOverAngles() ? input_.lighting.overAngles : input_.lighting.inSpace;
    }

    /// What shows the beam well.
    [[nodiscard]] virtual Area fittingArea() const = 0;

    /// What a grid of values covers by default. It does not depend on the levels, so that grids can be
    /// compared.
    [[nodiscard]] virtual Area standardArea() const { return fittingArea(); }

    [[nodiscard]] virtual bool hasSquarePixels() const { return true; }

    /// The false-colour scale: the locked one, or five decades that suit the beam.
    [[nodiscard]] ColourScale scale() const;
    [[nodiscard]] virtual Legend legend() const = 0;

    /// Names what is shown.
    [[nodiscard]] virtual QString caption() const = 0;
    [[nodiscard]] virtual Rulers rulers(const Mapping& mapping) const = 0;

    [[nodiscard]] virtual Result<Rendering> draw(const Area& area, PixelSize size) = 0;

    /// The last picture drawn with smoother edges, or nothing when it cannot get better.
    [[nodiscard]] virtual std::optional<QImage> refine() { return std::nullopt; }

    /// Physical values at each pixel centre, by channel name: "Y" in cd; or "lux", and "R", "G", "B" in cd/m^2.
    [[nodiscard]] virtual Result<std::map<std::string, Field>> values(const Area& area, PixelSize size) = 0;

    /// What the false colours show, in cd or lux. Quicker than `values`, and for pictures only.
    [[nodiscard]] virtual Result<Field> measured(const Area& area, PixelSize size) = 0;
    /// What a probe shows.
    [[nodiscard]] virtual QString readingAt(const Spot& spot) const;

    virtual void drawGrid(Canvas& canvas, const Rulers& rulers) const;
    virtual void annotate(Canvas& /*canvas*/) const {}

    [[nodiscard]] virtual bool showsCuts() const { return false; }
    [[nodiscard]] virtual Cuts cuts(const Mapping& /*mapping*/) const { return {}; }

    [[nodiscard]] virtual std::optional<Spot> spotAt(const glm::dvec2& place) const = 0;

    /// Nothing for a spot that this view does not show.
    [[nodiscard]] virtual std::optional<glm::dvec2> placeOf(const Spot& spot) const = 0;

    /// Where light lands that leaves a layer of `beam()` in one of its own directions.
    [[nodiscard]] virtual std::optional<glm::dvec2> landing(const Pose& layer, Direction direction) const = 0;

    /// The lines around where a source of such a layer has half its peak intensity.
    [[nodiscard]] virtual std::vector<PlaneLine> outlineOf(const Pose& layer, const Distribution& light) const;

    /// About the highest value that the false colours must show, per candela of the beam's peak.
    [[nodiscard]] virtual double valuePerCandela() const = 0;

    [[nodiscard]] virtual std::vector<double> contourLevels() const;

protected:
    [[nodiscard]] std::vector<Contour> contoursOf(const Field& field, const Area& area) const;

    /// Called when the input has changed, with what it was.
    virtual void inputChanged(const ViewInput& /*before*/) {}

private:
    ViewKind kind_;
    ViewInput input_;
    Candela peak_;
};

/// The lines of those levels on a field that fills `area`.
[[nodiscard]] std::vector<Contour> contoursAt(const std::vector<double>& levels, const Field& field,
                                              const Area& area);

/// The picture's pixels, without copying them.
[[nodiscard]] QImage toImage(Picture picture);

} // namespace beamwright
