#include "ui/timeline/track_painter.h"

#include "core/sequence/situation.h"
#include "ui/timeline/track_wording.h"
#include "ui/views/traffic_picture.h"
#include "ui/widgets/wording.h"

#include <QPainter>

namespace beamwright {
namespace {

constexpr double keyRadius = 4.5;

QColor colourOfTrack(TrackId track) {
    constexpr std::array<QRgb, 7> colours{0xD9A04A, 0x8A94A3, 0x9FB2C8, 0xD9A04A, 0, 0xD9A04A, 0xA58FE0};
    return track.kind == TrackKind::User ? colourOfUser(track.index)
                                         : QColor(colours.at(static_cast<std::size_t>(track.kind)));
}

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QRectF blockRect(const TimeScale& scale, Bounds time, double top) {
    const double left = scale.xOf(time.least);
    return {left, top + 2.5, std::max(scale.xOf(time.most) - left, 4.0), TrackPainter::rowHeight - 5.0};
}

void paintBlock(QPainter& painter, const QPalette& palette, const QRectF& rect, const QColor& colour,
                bool chosen, const QString& text) {
    painter.setPen(chosen ? QPen(palette.highlight(), 1.6) : QPen(faded(colour, 150), 1.0));
    painter.setBrush(faded(colour, chosen ? 110 : 60));
    painter.drawRoundedRect(rect, 3, 3);
    QRectF room = rect.adjusted(7, 0, -3, 0);
    room.setLeft(std::max(room.left(), TimeScale::headerWidth + 7.0));
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(room, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(room.width())));
}

/// The shape tells the easing: a square steps, a diamond is linear, and a disc is eased.
void paintKey(QPainter& painter, const QPalette& palette, const QPointF& at, const QColor& colour, bool chosen,
              Easing easing) {
    painter.setPen(QPen(chosen ? palette.text() : palette.base(), 1.2));
    painter.setBrush(chosen ? palette.color(QPalette::Highlight) : colour);
    const double r = keyRadius;
    if (easing == Easing::Step) {
        painter.drawRect(QRectF(at - QPointF(r - 0.5, r - 0.5), at + QPointF(r - 0.5, r - 0.5)));
    } else if (easing == Easing::Eased) {
        painter.drawEllipse(at, r, r);
    } else {
        painter.drawPolygon(QPolygonF(
            {at + QPointF(r + 1, 0), at + QPointF(0, r + 1), at - QPointF(r + 1, 0), at - QPointF(0, r + 1)}));
    }
}

void paintCurve(QPainter& painter, const TimeScale& scale, std::span<const Key> keys, double from, int top,
                const QColor& colour) {
    const auto [least, most] = std::ranges::minmax(keys, {}, &Key::value);
    QPolygonF line;
    const auto first = static_cast<int>(std::max(scale.xOf(from), scale.pixels().least));
    for (int x = first; x <= scale.pixels().most; x += 2) {
        const double share = most.value > least.value
                                 ? (valueAt(keys, scale.timeAt(x)) - least.value) / (most.value - least.value)
                                 : 0.5;
        line << QPointF(x, top + TrackPainter::rowHeight - 3.5 - share * (TrackPainter::rowHeight - 7.0));
    }
    painter.setPen(QPen(faded(colour, 170), 1.0));
    painter.drawPolyline(line);
}

/// What joins the keys or waypoints of a track.
void paintBetweenItems(QPainter& painter, const TrackPainter& rows, TrackId track, int top) {
    const Sequence& sequence = rows.sequence;
    const QColor colour = colourOfTrack(track);
    if (track.kind == TrackKind::Car && !sequence.car.at(track.index).empty()) {
        paintCurve(painter, rows.scale, sequence.car.at(track.index), 0.0, top, colour);
    } else if (track.kind == TrackKind::Keyed && !sequence.levelTracks.at(track.index).keys.empty()) {
        const std::vector<Key>& keys = sequence.levelTracks.at(track.index).keys;
        paintCurve(painter, rows.scale, keys, keys.front().time, top, colour);
    } else if (track.kind == TrackKind::User && !sequence.users.at(track.index).path.empty()) {
        const SharedList<Waypoint>& path = sequence.users.at(track.index).path;
        painter.fillRect(
            blockRect(rows.scale, {path.front().time, path.back().time}, top).adjusted(0, 5, 0, -5),
            faded(colour, 110));
    }
}

} // namespace

std::vector<ItemShape> TrackPainter::shapesOf(TrackId track, double top) const {
    const std::vector<Item> items = itemsOf(sequence, track);
    std::vector<ItemShape> shapes;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const double time = timeOf(items[i]);
        QRectF rect(scale.xOf(time) - keyRadius, top + rowHeight / 2.0 - keyRadius, 2.0 * keyRadius,
                    2.0 * keyRadius);
        if (const auto* clip = std::get_if<Clip>(&items[i])) {
            rect = blockRect(scale, {time, clip->end}, top);
        } else if (std::holds_alternative<Cue>(items[i])) {
            rect =
                blockRect(scale, {time, i + 1 < items.size() ? timeOf(items[i + 1]) : sequence.duration}, top);
        }
        if (rect.right() >= TimeScale::headerWidth && rect.left() <= scale.pixels().most + 20.0) {
            shapes.push_back({items[i], rect});
        }
    }
    return shapes;
}

std::vector<QRectF> TrackPainter::sectionRects(double top) const {
    const Journey journey(sequence);
    std::vector<QRectF> rects;
    if (sequence.route) {
        return rects;
    }
    double start = 0.0;
    for (const RoadSection& section : sequence.road) {
        rects.push_back(blockRect(scale, {journey.timeAt(start), journey.timeAt(start + section.length)}, top));
        start += section.length;
    }
    return rects;
}

void TrackPainter::paintHeader(QPainter& painter, const QPalette& palette, TrackId track, int top,
                               const QString& value) const {
    const QRect header(0, top, TimeScale::headerWidth, rowHeight);
    painter.fillRect(header, pick.track == track ? palette.mid() : palette.window());
    painter.fillRect(0, top + 3, 3, rowHeight - 6, colourOfTrack(track));
    const QRect room = header.adjusted(10, 0, -8, 0);
    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, value);
    const QFontMetrics metrics = painter.fontMetrics();
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(room, Qt::AlignVCenter,
                     metrics.elidedText(trackName(sequence, track), Qt::ElideRight,
                                        room.width() - metrics.horizontalAdvance(value) - 6));
}

void TrackPainter::paintItems(QPainter& painter, const QPalette& palette, TrackId track, int top) const {
    const QColor colour = colourOfTrack(track);
    if (track.kind == TrackKind::Sections && sequence.route) {
        const std::string& name = sequence.route->network()->builtInName;
        paintBlock(painter, palette,
                   blockRect(scale, {0.0, Journey(sequence).timeAt(sequence.route->length())}, top), colour,
                   pick.track == track, name.empty() ? QObject::tr("imported road") : toQt(name));
    } else if (track.kind == TrackKind::Sections) {
        const std::vector<QRectF> rects = sectionRects(top);
        for (std::size_t i = 0; i < rects.size(); ++i) {
            paintBlock(painter, palette, rects[i], colour, pick.track == track && pick.section == i,
                       sectionTitle(sequence.road[i]));
        }
    }
    paintBetweenItems(painter, *this, track, top);
    std::vector<double> chosenTimes;
    for (const ItemId& id : pick.items) {
        if (id.track == track) {
            chosenTimes.push_back(id.time);
        }
    }
    std::ranges::sort(chosenTimes);
    double lastKey = -1e9;
    for (const auto& [item, rect] : shapesOf(track, top)) {
        const bool chosen = std::ranges::binary_search(chosenTimes, timeOf(item));
        if (const auto* cue = std::get_if<Cue>(&item)) {
            paintBlock(painter, palette, rect, colour, chosen,
                       cue->recording ? QObject::tr("list: %1").arg(toQt(cue->name)) : toQt(cue->name));
            painter.setPen(QPen(faded(colour, 200), 1.0));
            painter.drawLine(rect.bottomLeft(),
                             QPointF(std::min(scale.xOf(cue->time + cue->fade), rect.right()), rect.top()));
        } else if (std::holds_alternative<Clip>(item)) {
            paintBlock(painter, palette, rect, colour, chosen, {});
        } else if (rect.left() - lastKey >= 3.0) { // A recorded drive has more waypoints than pixels.
            const auto* key = std::get_if<Key>(&item);
            paintKey(painter, palette, rect.center(), colour, chosen,
                     key ? key->easing : std::get<Waypoint>(item).easing);
            lastKey = rect.left();
        }
    }
}

} // namespace beamwright
