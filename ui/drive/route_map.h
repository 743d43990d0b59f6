#pragma once

#include "core/road/route.h"
#include "ui/views/canvas.h"

#include <QWidget>

namespace beamwright {

/// A network from above, with its roads' ids and a route on it.
class RouteMap : public QWidget {
public:
    /// `choose` hears the id of a road that is clicked.
    RouteMap(SharedNetwork network, std::function<void(const std::string&)> choose);

    void showRoute(const SharedRoute& route);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] Mapping mapping() const;

    SharedNetwork network_;
    std::function<void(const std::string&)> choose_;
    std::vector<PlaneLine> lines_; ///< One for each road.
    Area extent_;
    PlaneLine route_;
};

} // namespace beamwright
