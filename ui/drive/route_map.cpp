#include "ui/drive/route_map.h"

#include "core/road/cross_section.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <glm/geometric.hpp>

namespace beamwright {
namespace {

PlaneLine lineAlong(double length, const std::function<glm::dvec2(double)>& pointAt) {
    const int steps = std::clamp(static_cast<int>(length / 4.0), 4, 2000);
    PlaneLine line;
    for (int step = 0; step <= steps; ++step) {
        line.emplace_back(pointAt(length * step / steps));
    }
    return line;
}

} // namespace

RouteMap::RouteMap(SharedNetwork network, std::function<void(const std::string&)> choose)
    : network_(std::move(network)), choose_(std::move(choose)), extent_{1e300, -1e300, 1e300, -1e300} {
    setObjectName("routeMap");
    setMinimumSize(560, 400);
    setCursor(Qt::PointingHandCursor);
    for (const NetworkRoad& road : network_->roads) {
        lines_.push_back(lineAlong(road.length, [&](double s) {
            const glm::dvec2 point = CrossSection(road, s).plan().position;
            extent_ = {std::min(extent_.left, point.x), std::max(extent_.right, point.x),
                       std::min(extent_.bottom, point.y), std::max(extent_.top, point.y)};
            return point;
        }));
    }
    const double margin = 10.0 + 0.06 * std::max(extent_.width(), extent_.height());
    extent_ = {extent_.left - margin, extent_.right + margin, extent_.bottom - margin, extent_.top + margin};
}

void RouteMap::showRoute(const SharedRoute& route) {
    route_ =
        route ? lineAlong(route->length(), [&](double s) { return glm::dvec2(route->poseAt(s, 0.0).position); })
              : PlaneLine();
    update();
}

Mapping RouteMap::mapping() const {
    return {withSquarePixels(extent_, {width(), height()}), rect()};
}

void RouteMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(0x14, 0x17, 0x1C));
    Canvas canvas(painter, mapping());
    const auto pixelOf = [&](const std::optional<glm::dvec2>& point) {
        return canvas.mapping().toPixels(point.value_or(glm::dvec2()));
    };
    for (const PlaneLine& line : lines_) {
        canvas.line(line, QPen(QColor(0x5A, 0x62, 0x6E), 3.0));
    }
    if (!route_.empty()) {
        canvas.line(route_, QPen(pictureAccent, 2.0));
        painter.setBrush(pictureAccent);
        painter.drawEllipse(pixelOf(route_.front()), 4.0, 4.0);
        canvas.label(pixelOf(route_.front()) - QPointF(0.0, 7.0), tr("Start"),
                     Qt::AlignHCenter | Qt::AlignBottom, pictureAccent);
    }
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        if (const NetworkRoad& road = network_->roads[i]; !road.inJunction) {
            canvas.label(pixelOf(lines_[i][lines_[i].size() / 2]), toQt(road.id));
        }
    }
    canvas.finish();
}

void RouteMap::mousePressEvent(QMouseEvent* event) {
    const glm::dvec2 clicked = mapping().toPlane(event->position());
    double nearest = 14.0 * mapping().area.width() / width();
    const NetworkRoad* chosen = nullptr;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        for (const std::optional<glm::dvec2>& point : lines_[i]) {
            if (point && !network_->roads[i].inJunction && glm::distance(*point, clicked) < nearest) {
                nearest = glm::distance(*point, clicked);
                chosen = &network_->roads[i];
            }
        }
    }
    if (chosen) {
        choose_(chosen->id);
    }
}

} // namespace beamwright
