#include "ui/views/lamp_glows.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {

void drawLampGlows(const Canvas& canvas, const Scene& scene, const Camera& camera,
                   std::span<const SeenLamp> lamps) {
    QPainter& painter = canvas.painter();
    painter.setPen(Qt::NoPen);
    painter.setCompositionMode(QPainter::CompositionMode_Screen);
    for (const auto& [position, atTheEye, red] : lamps) {
        const auto place = project(camera, position);
        const double distance = glm::distance(position, camera.eye);
        const auto hit =
            place ? castRay(scene, {camera.eye, (position - camera.eye) / distance}) : std::nullopt;
        if (!place || (hit && glm::distance(hit->position, camera.eye) < distance - 0.5)) {
            continue;
        }
        // The eye's veil falls with the cube of the angle, so the glow's radius grows with the cube root of the
        // lux.
        const double tangent = std::min((red ? 0.06 : 0.05) * std::cbrt(atTheEye.value), 0.2);
        const double radius =
            std::max(tangent / std::abs(canvas.area().width()) * canvas.mapping().rect.width(), 3.0);
        const QPointF centre = canvas.mapping().toPixels(*place);
        QRadialGradient glow(centre, radius);
        QColor colour = red ? QColor(255, 40, 25) : QColor(255, 248, 236);
        for (const auto& [share, alpha] :
             {std::pair(0.13, 255), {0.2, 150}, {0.32, 70}, {0.55, 22}, {1.0, 0}}) {
            colour.setAlpha(alpha);
            glow.setColorAt(share, colour);
        }
        painter.setBrush(glow);
        painter.drawEllipse(centre, radius, radius);
    }
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
}

} // namespace beamwright
