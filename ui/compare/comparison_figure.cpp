#include "ui/compare/comparison_figure.h"

#include "core/report/design_listings.h"
#include "ui/views/view_table.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QPainter>

#include <algorithm>

namespace beamwright {

void ComparisonFigure::show(std::vector<ShownBeam> beams, const ViewSettings& settings, ViewKind view,
                            CompareMode mode, std::size_t other) {
    if (!contrast_ || contrast_->view().kind() != view) {
        contrast_ = std::make_unique<Figure>(std::make_unique<ContrastView>(view, renderer_));
        figures_.clear();
        area_.reset();
    }
    if (figures_.size() != beams.size() || mode != mode_) {
        panes_.clear();
    }
    beams_ = std::move(beams);
    mode_ = mode;
    other_ = std::min(other, beams_.size() - 1);
    figures_.resize(beams_.size());
    ViewSettings plain = settings;
    plain.showCuts = false;
    for (std::size_t i = 0; i < beams_.size(); ++i) {
        figures_[i] =
            figures_[i] ? std::move(figures_[i]) : std::make_unique<Figure>(makeView(view, renderer_));
        figures_[i]->setInput(inputAmong(beams_, i, plain));
    }
    if (isContrast() &&
        static_cast<ContrastView&>(contrast_->view()).setBeams(beams_, settings, mode, other_)) {
        contrast_->invalidate();
    }
}

Area ComparisonFigure::fittingArea() const {
    Area all = figures_.front()->view().fittingArea();
    for (const auto& figure : figures_) {
        const Area own = figure->view().fittingArea();
        all = {std::min(all.left, own.left), std::max(all.right, own.right), std::min(all.bottom, own.bottom),
               std::max(all.top, own.top)};
    }
    return all;
}

void ComparisonFigure::layOut(QSize size) {
    const QRect whole({0, 0}, size);
    const auto paneOf = [&](std::size_t beam, const QRect& rect) {
        return Pane{figures_[beam].get(), rect, beam};
    };
    if (isContrast()) {
        panes_ = {{contrast_.get(), whole}};
    } else if (mode_ == CompareMode::Wipe) {
        panes_ = {paneOf(0, whole), paneOf(other_, whole)};
    } else if (mode_ == CompareMode::Flip) {
        panes_ = {paneOf(std::min(flipped_, beams_.size() - 1), whole)};
    } else {
        // In one column or two, whichever draws the beams larger.
        const auto count = static_cast<int>(beams_.size());
        const Area area = fittingArea();
        const auto cellOf = [&](int columns) {
            return QSize(size.width() / columns, size.height() / ((count + columns - 1) / columns));
        };
        const auto zoomOf = [&](int columns) {
            return std::min((cellOf(columns).width() - 108) / area.width(),
                            (cellOf(columns).height() - 29) / area.height());
        };
        const int columns = count > 1 && zoomOf(2) > zoomOf(1) ? 2 : 1;
        const QSize cell = cellOf(columns);
        panes_.clear();
        for (int i = 0; i < count; ++i) {
            panes_.push_back(
                paneOf(i, {QPoint(i % columns * cell.width(), i / columns * cell.height()), cell}));
        }
    }
}

Marks ComparisonFigure::marksOf(const Pane& pane, const std::vector<Probe>& probes,
                                const std::optional<Spot>& pointer) const {
    Marks marks{.probes = probes, .picked = pointer};
    if (pointer) {
        marks.readout = placeText(*pointer) + "    " + pane.figure->view().readingAt(*pointer);
    }
    if (pointer && mode_ == CompareMode::Wipe) {
        marks.readout = QString("%1    A %2   %3 %4")
                            .arg(placeText(*pointer), figures_.front()->view().readingAt(*pointer),
                                 toQt(letterOf(other_)), figures_[other_]->view().readingAt(*pointer));
    }
    if (pane.beam && mode_ != CompareMode::Wipe) {
        marks.heading = toQt(letterOf(*pane.beam)) + "  " + beams_[*pane.beam].title;
    }
    return marks;
}

std::optional<double> ComparisonFigure::wipeEdge() const {
    if (mode_ != CompareMode::Wipe || panes_.empty()) {
        return std::nullopt;
    }
    const QRectF& picture = panes_.front().figure->mapping().rect;
    return std::round(picture.left() + wipe_ * picture.width());
}

void ComparisonFigure::paintWipe(QPainter& painter, double edge) const {
    Canvas canvas(painter, panes_.front().figure->mapping());
    const QRectF& picture = canvas.mapping().rect;
    const QPointF handle(edge, picture.bottom() - 46);
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawLine(QLineF(edge, picture.top(), edge, picture.bottom()));
    painter.setBrush(pictureAccent);
    painter.drawEllipse(handle, 6, 6);
    canvas.label(handle - QPointF(12, 0), "A  " + beams_.front().title, Qt::AlignRight);
    canvas.label(handle + QPointF(12, 0), toQt(letterOf(other_)) + "  " + beams_[other_].title, Qt::AlignLeft);
    canvas.finish();
}

Status ComparisonFigure::paint(QPaintDevice& device, QSize size, const QPalette& palette,
                               const std::vector<Probe>& probes, const std::optional<Spot>& pointer) {
    area_ = area_ ? *area_ : fittingArea();
    layOut(size);
    QPainter painter(&device);
    painter.fillRect(QRect({0, 0}, size), palette.base());
    Status status;
    for (const Pane& pane : panes_) {
        QImage image(pane.rect.size().expandedTo({1, 1}) * device.devicePixelRatio(), QImage::Format_RGB32);
        image.setDevicePixelRatio(device.devicePixelRatio());
        pane.figure->setArea(area_);
        const Status painted =
            pane.figure->paint(image, pane.rect.size(), palette, marksOf(pane, probes, pointer));
        status = status ? painted : status;
        const std::optional<double> edge = painted && &pane != &panes_.front() ? wipeEdge() : std::nullopt;
        if (edge) {
            painter.setClipRect(QRectF(*edge, 0, size.width(), size.height()));
        }
        painter.drawImage(pane.rect.topLeft(), image);
        if (edge) {
            paintWipe(painter, *edge);
        }
    }
    return status;
}

bool ComparisonFigure::refine() {
    return std::ranges::count_if(panes_, [](const Pane& pane) { return pane.figure->refine(); }) > 0;
}

Result<QImage> ComparisonFigure::snapshot(QSize size, double pixelRatio, const QPalette& palette,
                                          const std::vector<Probe>& probes) {
    return blankImage(size, pixelRatio).and_then([&](QImage image) {
        std::ignore = paint(image, size, palette, probes);
        while (refine()) {
        }
        return paint(image, size, palette, probes).map([&] { return image; });
    });
}

} // namespace beamwright
