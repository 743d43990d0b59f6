#include "ui/timeline/lux_chart.h"

#include "ui/views/traffic_picture.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QValueAxis>

namespace beamwright {
namespace {

using Readings = std::span<const Overview::Reading>;

constexpr std::size_t mostCurves = 12;
constexpr double markSpacing = 8.0;

/// The road users that have readings in a range of time; of very many, those that fare worst.
std::vector<std::pair<std::size_t, Readings>> usersWithin(const Overview& overview, Bounds time) {
    std::vector<std::pair<std::size_t, Readings>> users;
    for (const auto& [id, all] : overview.readings) {
        const auto before = [&](double limit) {
            return std::ranges::partition_point(
                all, [&](const Overview::Reading& reading) { return timeOfTick(reading.tick) < limit; });
        };
        const double column = timeOfTick(overview.ticksPerColumn);
        if (const Readings within(before(time.least - column), before(time.most + column)); !within.empty()) {
            users.emplace_back(id, within);
        }
    }
    const auto share = [](const Overview::Reading& reading) {
        return reading.peak.value / reading.limit.value;
    };
    std::ranges::stable_sort(users, std::greater<>(),
                             [&](const auto& user) { return share(std::ranges::max(user.second, {}, share)); });
    users.resize(std::min(users.size(), mostCurves));
    return users;
}

/// Whole decades that hold every limit and every excess.
Bounds luxRangeOf(const std::vector<std::pair<std::size_t, Readings>>& users) {
    Bounds range{0.3, 3.0};
    for (const auto& [id, readings] : users) {
        for (const Overview::Reading& reading : readings) {
            range = {std::min(range.least, reading.limit.value),
                     std::max({range.most, reading.limit.value, reading.peak.value})};
        }
    }
    return {std::pow(10.0, std::floor(std::log10(range.least / 5.0))), std::min(1.6 * range.most, 1e5)};
}

} // namespace

LuxChart::LuxChart(Workbench& workbench, TimeScale& scale)
    : TimeBand(workbench, scale), view_(new QChartView(this)), times_(new QValueAxis),
      luxes_(new QLogValueAxis) {
    setObjectName("luxChart");
    setAccessibleName(tr("Lux at the road users"));
    setMinimumHeight(64);
    setMouseTracking(true);
    view_->setAttribute(Qt::WA_TransparentForMouseEvents);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setRenderHint(QPainter::Antialiasing);
    QChart& chart = *view_->chart();
    chart.legend()->hide();
    chart.setBackgroundVisible(false);
    chart.setMargins({});
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.addAxis(times_, Qt::AlignBottom);
    chart.addAxis(luxes_, Qt::AlignLeft);
    times_->setVisible(false);
    luxes_->setLineVisible(false);
    luxes_->setLabelsVisible(false); // They stand in the column of names, outside the chart.
    refreshOn(workbench.playback(), &Playback::resultsChanged, *this, [this] { refresh(); });
    refreshOn(scale, &TimeScale::changed, *this, [this] { refresh(); });
}

QRectF LuxChart::plotRect() const {
    return {scale().pixels().least, 5.0, scale().pixels().length(), std::max(height() - 12.0, 1.0)};
}

QPointF LuxChart::pixelOf(const QPointF& timeAndLux) const {
    const double share = std::log(timeAndLux.y() / luxes_->min()) / std::log(luxes_->max() / luxes_->min());
    return {scale().xOf(timeAndLux.x()), plotRect().bottom() - share * plotRect().height()};
}

void LuxChart::addUser(std::size_t id, Readings readings) {
    QList<QPointF> peaks;
    QList<QPointF> limits;
    std::array<QList<QPointF>, 2> marks; // The low beam alone, and our added light.
    std::array lastMark{-1e9, -1e9};
    for (const auto& [tick, peak, limit, lowBeamOver, overLimit] : readings) {
        const double time = timeOfTick(tick);
        peaks << QPointF(time, std::clamp(peak.value, luxes_->min(), luxes_->max()));
        if (limits.isEmpty() || limits.back().y() != limit.value) {
            limits << QPointF(time, limit.value) << QPointF(time, limit.value);
        }
        limits.back().setX(time);
        const std::size_t kind = overLimit ? 1 : 0;
        if (const QPointF pixel = pixelOf(peaks.back());
            (overLimit || lowBeamOver) && pixel.x() - lastMark.at(kind) >= markSpacing) {
            lastMark.at(kind) = pixel.x();
            marks.at(kind) << peaks.back();
            excesses_.push_back({id, tick, pixel});
        }
    }
    const auto add = [this](QXYSeries* series, const QList<QPointF>& points, const QPen& pen) {
        series->replace(points);
        series->setPen(pen);
        view_->chart()->addSeries(series);
        series->attachAxis(times_);
        series->attachAxis(luxes_);
    };
    add(new QLineSeries, limits, QPen(colourOfUser(id), 1.0, Qt::DashLine));
    add(new QLineSeries, peaks, QPen(colourOfUser(id), 1.5));
    for (std::size_t kind = 0; kind < marks.size(); ++kind) {
        if (!marks.at(kind).isEmpty()) {
            auto* series = new QScatterSeries;
            series->setMarkerShape(kind == 1 ? QScatterSeries::MarkerShapeTriangle
                                             : QScatterSeries::MarkerShapeCircle);
            series->setMarkerSize(kind == 1 ? 9.0 : 7.0);
            series->setBrush(kind == 1 ? overLimitColour : lowBeamOverColour);
            add(series, marks.at(kind), QPen(palette().base(), 0.8));
        }
    }
}

void LuxChart::refresh() {
    const auto users = usersWithin(workbench().playback().overview(), scale().shown());
    const Bounds range = luxRangeOf(users);
    QChart& chart = *view_->chart();
    chart.removeAllSeries();
    excesses_.clear();
    view_->setGeometry(rect().adjusted(TimeScale::headerWidth, 0, 0, 0));
    view_->setBackgroundBrush(palette().base());
    view_->setVisible(!users.empty());
    chart.setPlotArea(plotRect().translated(-TimeScale::headerWidth, 0));
    luxes_->setGridLineColor(palette().color(QPalette::Mid));
    luxes_->setRange(range.least, range.most);
    for (const auto& [id, readings] : users) {
        addUser(id, readings);
    }
    times_->setRange(scale().shown().least, scale().shown().most);
    luxes_->setRange(range.least, range.most);
    update();
}

void LuxChart::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void LuxChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void LuxChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.fillRect(0, 0, TimeScale::headerWidth, height(), palette().window());
    painter.setFont(smallFont());
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(10, 14, tr("Lux at road users"));
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (view_->isHidden()) {
        painter.drawText(
            plotRect(), Qt::AlignCenter,
            tr("Nobody here is protected from glare. Add a driver or a cyclist with Sequence > Add."));
        return;
    }
    const int decades = qRound(std::log10(luxes_->min()));
    for (int power = decades; std::pow(10.0, power) <= luxes_->max(); ++power) {
        const double y = pixelOf({0.0, std::pow(10.0, power)}).y();
        painter.drawText(QRectF(0, y - 8, TimeScale::headerWidth - 6, 16), Qt::AlignRight | Qt::AlignVCenter,
                         roundText(std::pow(10.0, power)) + " lx");
    }
    const std::array<std::tuple<QString, QString, QColor>, 3> legend{
        {{"╌", tr("limit"), palette().color(QPalette::Text)},
         {"▲", tr("our light over"), overLimitColour},
         {"●", tr("low beam over"), lowBeamOverColour}}};
    int y = 14;
    for (const auto& [sign, text, colour] : legend) {
        y += 15;
        painter.setPen(colour);
        painter.drawText(QRect(10, y - 11, 11, 14), Qt::AlignCenter, sign);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(26, y, text);
    }
}

const LuxChart::Excess* LuxChart::excessAt(const QPointF& pixel) const {
    const auto apart = [&](const Excess& excess) { return (excess.pixel - pixel).manhattanLength(); };
    const auto nearest = std::ranges::min_element(excesses_, {}, apart);
    return nearest != excesses_.end() && apart(*nearest) < 11.0 ? &*nearest : nullptr;
}

void LuxChart::mousePressEvent(QMouseEvent* event) {
    const Excess* excess = excessAt(event->position());
    onMark_ = excess != nullptr;
    const Sequence* sequence = workbench().document().sequence();
    if (excess && sequence && excess->user < sequence->users.size()) {
        workbench().picks().setPick({.track = TrackId{TrackKind::User, excess->user}});
        workbench().document().setPlayhead(excess->tick);
    } else {
        TimeBand::mousePressEvent(event);
    }
}

void LuxChart::mouseMoveEvent(QMouseEvent* event) {
    setCursor(excessAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (!onMark_) {
        TimeBand::mouseMoveEvent(event);
    }
}

} // namespace beamwright
