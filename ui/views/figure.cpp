#include "ui/views/figure.h"

#include "ui/views/traffic_marks.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

namespace beamwright {

Result<QImage> blankImage(QSize size, double pixelRatio) {
    QImage image(size * pixelRatio, QImage::Format_RGB32);
    if (image.isNull()) {
        return fail("there is not enough memory for a picture of that size.");
    }
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

void paintNotice(QPainter& painter, const QRect& rect, const QPalette& palette, const QString& text) {
    painter.fillRect(rect, palette.base());
    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(rect.adjusted(16, 8, -16, -8), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void Figure::setInput(ViewInput input) {
    if (view_->setInput(std::move(input))) {
        rendered_.reset();
    }
}

void Figure::updatePicture(PixelSize size) {
    if (rendered_ != std::pair(mapping_.area, size)) {
        rendering_ = view_->draw(mapping_.area, size);
        rendered_ = {mapping_.area, size};
    }
}

Status Figure::paint(QPaintDevice& device, QSize size, const QPalette& palette, const Marks& marks) {
    QRect rect = frame_.layOut(size, view_->showsCuts());
    rect.setSize(rect.size().expandedTo({1, 1}));
    const QSize pixels = rect.size() * std::max(device.devicePixelRatio(), leastPixelRatio_);
    const PixelSize pixelSize{pixels.width(), pixels.height()};
    const Area area = wanted_ ? *wanted_ : view_->fittingArea();
    wanted_ = area;
    mapping_ = {view_->hasSquarePixels() ? withSquarePixels(area, pixelSize) : area, rect};
    updatePicture(pixelSize);

    if (!rendering_) {
        QPainter painter(&device);
        paintNotice(painter, {{0, 0}, size}, palette, toQt(describe(rendering_.error())));
        return fail(rendering_.error());
    }
    const Rulers rulers = view_->rulers(mapping_);
    const auto paintPicture = [&](QPainter& painter) {
        painter.drawImage(rect, rendering_->picture);
        painter.save();
        drawOver(painter, rulers, marks);
        painter.restore();
        // Last, since SVG does not clip what is drawn over the picture.
        for (const QRect& border : QRegion(QRect({0, 0}, size)) - rect) {
            painter.fillRect(border, palette.base());
        }
    };
    frame_.paint(device, palette,
                 {mapping_.area, rulers, view_->legend(), view_->showsCuts() ? view_->cuts(mapping_) : Cuts()},
                 paintPicture);
    return {};
}

void Figure::drawOver(QPainter& painter, const Rulers& rulers, const Marks& marks) const {
    // Labels that come first have the first choice of place.
    Canvas canvas(painter, mapping_);
    canvas.cornerLabel(Qt::AlignTop | Qt::AlignLeft,
                       marks.heading.isEmpty() ? view_->caption()
                                               : marks.heading + "   ·   " + view_->caption(),
                       QColor(0xD5DAE1));
    for (const QString& text : {marks.readout, marks.title}) {
        if (!text.isEmpty()) {
            canvas.cornerLabel(Qt::AlignBottom | Qt::AlignLeft, text);
        }
    }
    if (view_->style().grid) {
        view_->drawGrid(canvas, rulers);
    }
    strokeContours(canvas, rendering_->contours, view_->legend(), view_->style().falseColour);
    view_->annotate(canvas);
    if (const auto& traffic = view_->input().traffic;
        traffic && view_->kind() != ViewKind::Bird && view_->kind() != ViewKind::Wall) {
        drawProtectedAreas(canvas, *view_, *traffic);
    }
    drawMarks(canvas, *view_, marks);
    labelContours(canvas, rendering_->contours);
    canvas.finish();
}

bool Figure::refine() {
    const std::optional<QImage> better = rendered_ && rendering_ ? view_->refine() : std::nullopt;
    if (better) {
        rendering_->picture = *better;
    }
    return better.has_value();
}

Status Figure::paintFinished(QPaintDevice& device, QSize size, const QPalette& palette, const Marks& marks) {
    const Status painted = paint(device, size, palette, marks);
    bool refined = false;
    while (refine()) {
        refined = true;
    }
    return refined ? paint(device, size, palette, marks) : painted;
}

Result<QImage> Figure::snapshot(QSize size, double pixelRatio, const QPalette& palette, const Marks& marks) {
    return blankImage(size, pixelRatio).and_then([&](QImage image) {
        return paintFinished(image, size, palette, marks).map([&] { return image; });
    });
}

} // namespace beamwright
