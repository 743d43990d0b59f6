#include "ui/views/traffic_marks.h"

#include "core/sequence/lamp_model.h"
#include "ui/widgets/wording.h"

#include <QPainter>
#include <glm/geometric.hpp>

namespace beamwright {
namespace {

/// At least a few pixels large, since a car at 300 m would be too small to see or to grab.
QRectF markOf(const Mapping& mapping, const Sighting& user) {
    const Body body = bodyOf(user.kind);
    const glm::dvec2 middle(user.position + user.along * body.length / 2.0);
    const QRectF rect(mapping.toPixels(middle + glm::dvec2(-body.length, body.width) / 2.0),
                      mapping.toPixels(middle + glm::dvec2(body.length, -body.width) / 2.0));
    QRectF mark({}, rect.size().expandedTo({body.facing == Facing::Unlit ? 7.0 : 11.0, 7.0}));
    mark.moveCenter(rect.center());
    return mark;
}

QColor verdictColour(const Exposure& exposure) {
    if (exposure.overLimit || exposure.lowBeamOver) {
        return exposure.overLimit ? overLimitColour : lowBeamOverColour;
    }
    return colourOfUser(exposure.id).lighter(125);
}

/// "0.28 ≤ 0.3 lx"
QString verdictText(const Exposure& exposure) {
    return QString("%1 %2 %3 lx")
        .arg(fixedText(exposure.peak.value, 2), exposure.peak > exposure.limit ? ">" : "≤",
             roundText(exposure.limit.value));
}

/// Above the mark or else below it, to whichever side there is room.
void labelNear(Canvas& canvas, const QRectF& mark, const QString& text, const QColor& colour) {
    for (const double away : {3.0, 20.0}) {
        for (const Qt::Alignment side : {Qt::AlignHCenter, Qt::AlignLeft, Qt::AlignRight}) {
            if (canvas.label({mark.center().x(), mark.top() - away}, text, side | Qt::AlignBottom, colour) ||
                canvas.label({mark.center().x(), mark.bottom() + away}, text, side | Qt::AlignTop, colour)) {
                return;
            }
        }
    }
}

} // namespace

void drawTrafficFromAbove(Canvas& canvas, const TrafficPicture& traffic) {
    PlaneLine path;
    for (const glm::dvec3& point : traffic.escapePath) {
        path.emplace_back(point);
    }
    canvas.line(path, QPen(QColor(0x7CF0A0), 2.0, Qt::DashLine));

    const std::vector<Sighting>& users = traffic.surroundings.users;
    for (const Sighting& user : users) {
        canvas.painter().setPen(QPen(QColor(0, 0, 0, 200), 1.0));
        canvas.painter().setBrush(colourOfUser(user.id));
        canvas.painter().drawRoundedRect(markOf(canvas.mapping(), user), 2.5, 2.5);
        canvas.reserve(markOf(canvas.mapping(), user));
    }
    for (std::size_t i = 0; i < users.size(); ++i) {
        const auto exposure = std::ranges::find(traffic.exposures, users[i].id, &Exposure::id);
        const bool judged = exposure != traffic.exposures.end();
        const QRectF mark = markOf(canvas.mapping(), users[i]);
        if (canvas.mapping().rect.intersects(mark)) {
            labelNear(canvas, mark,
                      toQt(traffic.names[i]).left(24) + (judged ? "  " + verdictText(*exposure) : QString()),
                      judged ? verdictColour(*exposure) : colourOfUser(users[i].id).lighter(125));
        }
    }
}

std::optional<Sighting> roadUserAt(const Mapping& mapping, const TrafficPicture& traffic,
                                   const QPointF& pixel) {
    for (const Sighting& user : traffic.surroundings.users) {
        if (mapping.rect.contains(pixel) && markOf(mapping, user).adjusted(-4, -4, 4, 4).contains(pixel)) {
            return user;
        }
    }
    return std::nullopt;
}

void drawProtectedAreas(Canvas& canvas, const View& view, const TrafficPicture& traffic) {
    for (const Exposure& exposure : traffic.exposures) {
        const std::array<glm::dvec3, 4> corners = cornersOf(exposure.patch);
        PlaneLine outline;
        QPolygonF pixels;
        for (const std::size_t corner : {0, 1, 3, 2, 0}) {
            const glm::dvec3& point = corners.at(corner);
            const auto place = view.isOverAngles()
                                   ? view.placeOf(directionOf(point - view.input().lampCentre()))
                                   : view.placeOf(Sensor{point});
            outline.push_back(place);
            if (place) {
                pixels << canvas.mapping().toPixels(*place);
            }
        }
        canvas.line(outline, QPen(verdictColour(exposure), 1.3));
        if (view.isOverAngles() && canvas.mapping().rect.contains(pixels.boundingRect())) {
            canvas.reserve(pixels.boundingRect());
            labelNear(canvas, pixels.boundingRect().adjusted(0, -10, 0, 10), verdictText(exposure),
                      verdictColour(exposure));
        }
    }
}

} // namespace beamwright
