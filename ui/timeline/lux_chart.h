#pragma once

#include "ui/timeline/time_band.h"

class QChart;
class QChartView;
class QLogValueAxis;
class QValueAxis;

namespace beamwright {

/// The most lux on each road user over time against its limit, with marks where the limit is broken. A click on
/// a mark goes to its tick and chooses the road user.
class LuxChart : public TimeBand {
public:
    struct Excess {
        std::size_t user = 0;
        std::size_t tick = 0;
        QPointF pixel;
    };

    LuxChart(Workbench& workbench, TimeScale& scale);

    /// Those that are marked. Of a dense run, only as many as there is room for.
    [[nodiscard]] const std::vector<Excess>& excesses() const { return excesses_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plotRect() const;
    [[nodiscard]] QPointF pixelOf(const QPointF& timeAndLux) const;
    [[nodiscard]] const Excess* excessAt(const QPointF& pixel) const;
    void addUser(std::size_t id, std::span<const Overview::Reading> readings);
    void refresh();

    QChartView* view_;
    QValueAxis* times_;
    QLogValueAxis* luxes_;
    std::vector<Excess> excesses_;
    bool onMark_ = false;
};

} // namespace beamwright
