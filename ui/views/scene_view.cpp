#include "ui/views/scene_view.h"

#include "render/viewport.h"

#include <QObject>

namespace beamwright {

SceneView::SceneView(ViewKind kind, Stage stage, const Result<Renderer>& renderer)
    : View(kind), stage_(std::move(stage)),
      viewport_(renderer.map([](const Renderer& working) { return std::make_unique<Viewport>(working); })) {}

SceneView::~SceneView() = default;

NaturalLook SceneView::naturalLook() const {
    const Vision& vision = input().settings.vision;
    return {.greyLevel = stage_.greyLevel,
            .amplifier = lookOf(vision, 1.0, {stage_.camera.eye, stage_.camera.forward}).amplifier};
}

Look SceneView::look() const {
    if (style().falseColour) {
        return FalseColourLook{scale(), input().settings.colourMap};
    }
    NaturalLook natural = naturalLook();
    natural.greyLevel /= std::exp2(style().exposure);
    return natural;
}

Legend SceneView::legend() const {
    const Look shown = look();
    if (const auto* natural = std::get_if<NaturalLook>(&shown)) {
        const ColourScale range{natural->greyLevel / 300.0, natural->greyLevel * 30.0};
        return {"cd/m²", range, toneTable(*natural, range)};
    }
    return {"lx", scale(), colourTable(input().settings.colourMap)};
}

QString SceneView::quantityText() const {
    QString lux = quantity() == RoadQuantity::Facing ? QObject::tr("Facing lux") : QObject::tr("Surface lux");
    if (style().falseColour) {
        return lux;
    }
    const QString luminance = input().settings.vision.amplification.on ? QObject::tr("Amplified luminance")
                                                                       : QObject::tr("Luminance");
    return style().isoLines ? QObject::tr("%1, with lines of %2").arg(luminance, lux.toLower()) : luminance;
}

Frame SceneView::frameOf(const Area& area, PixelSize size) const {
    Frame frame{{stage_.scene, stage_.camera, area, size}, beam(), quantity(), input().combiner};
    if (!style().falseColour) {
        addOtherLights(frame);
    }
    return frame;
}

Result<Rendering> SceneView::draw(const Area& area, PixelSize size) {
    if (!viewport_) {
        return fail(viewport_.error());
    }
    Viewport& viewport = **viewport_;
    drawn_ = frameOf(area, size);
    auto picture = viewport.light(drawn_)
                       .and_then([&] { return style().falseColour ? Status() : adaptTo(viewport); })
                       .and_then([&] { return viewport.show(look()); });
    if (!picture) {
        return fail(picture.error());
    }
    Rendering rendering{toImage(std::move(*picture)), {}};
    if (style().isoLines) {
        const auto lux = viewport.lux();
        if (!lux) {
            return fail(lux.error());
        }
        rendering.contours = contoursOf(*lux, area);
    }
    return rendering;
}

Result<QImage> SceneView::smoothed(int round) {
    if (!viewport_) {
        return fail(viewport_.error());
    }
    return (*viewport_)->smooth(drawn_, look(), round).map(toImage);
}

Result<Field> SceneView::measured(const Area& area, PixelSize size) {
    if (!viewport_) {
        return fail(viewport_.error());
    }
    return (*viewport_)->light(frameOf(area, size)).and_then([&] { return (*viewport_)->lux(); });
}

Result<std::map<std::string, Field>> SceneView::values(const Area& area, PixelSize size) {
    return viewport_.and_then([&](const std::unique_ptr<Viewport>& viewport) {
        return viewport->light(frameOf(area, size)).and_then([&] { return channelsOf(*viewport); });
    });
}

Result<std::map<std::string, Field>> channelsOf(const Viewport& viewport) {
    auto lux = viewport.lux();
    auto colours = lux.and_then([&](const Field& /*lux*/) { return viewport.luminance(); });
    if (!colours) {
        return fail(colours.error());
    }
    std::map<std::string, Field> channels;
    channels["lux"] = std::move(*lux);
    channels["R"] = std::move((*colours)[0]);
    channels["G"] = std::move((*colours)[1]);
    channels["B"] = std::move((*colours)[2]);
    return channels;
}

std::optional<Spot> SceneView::spotAt(const glm::dvec2& place) const {
    const auto hit = castRay(*stage_.scene, rayThrough(stage_.camera, place));
    if (!hit) {
        return std::nullopt;
    }
    return Sensor{hit->position, quantity() == RoadQuantity::Facing ? facingNormal : hit->normal};
}

void SceneView::drawAngleGrid(Canvas& canvas, const Rulers& rulers, const glm::dvec3& origin) const {
    const Pose pose{.position = origin};
    const auto penFor = [](const Tick& tick) {
        return QPen(QColor(128, 140, 160, tick.value == 0.0 ? 130 : 62), 1.0);
    };
    for (const Tick& tick : rulers.across) {
        canvas.verticalLine(tick.position, penFor(tick));
    }
    // On a flat picture, a line of constant V bends away from the horizon toward the sides.
    const auto ahead = landing(pose, {});
    const auto diagonal = landing(pose, {Degrees{45.0}, {}});
    if (!ahead || !diagonal) {
        return;
    }
    for (const Tick& tick : rulers.up) {
        PlaneLine line;
        constexpr int steps = 24;
        for (int step = 0; step <= steps; ++step) {
            const double x = canvas.area().left + canvas.area().width() * step / steps;
            line.push_back(landing(
                pose, {fromRadians(std::atan2(x - ahead->x, diagonal->x - ahead->x)), Degrees{tick.value}}));
        }
        canvas.line(line, penFor(tick));
    }
}

Rulers SceneView::viewingAngles(const Mapping& mapping) {
    const Area& area = mapping.area;
    return {tangentTicks({area.left, area.right}, mapping.rect.width(), horizontalAngles, 0.0, 1.0),
            tangentTicks({area.bottom, area.top}, mapping.rect.height(), verticalAngles, 0.0, 1.0)};
}

} // namespace beamwright
