// What the keyboard does on the canvas.
#include "ui/matrix/level_entry.h"
#include "ui/pixels/pixel_canvas.h"

#include <QKeyEvent>

namespace beamwright {

Window PixelCanvas::cursorPixel() const {
    for (const auto& [side, run] : shownRasters(*workbench_)) {
        if (const auto selected = selectedIn(workbench_->attention().selection(), side, run);
            !selected.empty()) {
            const std::size_t pixel = selected.front().index - run.first;
            return {pixel % run.raster().columns, pixel / run.raster().columns, 1, 1};
        }
    }
    return {};
}

void PixelCanvas::moveCursor(int columns, int rows) {
    const QRectF from = view_.rectOf(cursorPixel());
    const QPointF to = cursorPixel().size() > 0
                           ? from.center() + QPointF(columns * from.width(), rows * from.height())
                           : view_.room().center();
    if (const Window pixel = view_.pixelsBetween(to, to); pixel.size() > 0) {
        workbench_->attention().select(sourcesOn(shownRasters(*workbench_), pixel));
        if (!view_.room().contains(view_.rectOf(pixel))) {
            view_.pan(view_.room().center() - to);
        }
    }
}

bool PixelCanvas::takeViewKey(const QKeyEvent& event) {
    const auto pressed = [&](Qt::Key key) { return event.key() == key ? 1 : 0; };
    const int sideways = pressed(Qt::Key_Right) - pressed(Qt::Key_Left);
    const int downward =
        event.modifiers().testFlag(Qt::ControlModifier) ? pressed(Qt::Key_Down) - pressed(Qt::Key_Up) : 0;
    const int closer = pressed(Qt::Key_Plus) + pressed(Qt::Key_Equal) - pressed(Qt::Key_Minus);
    if (sideways != 0 || downward != 0) {
        moveCursor(sideways, downward);
    } else if (closer != 0) {
        zoom(std::exp2(closer));
    } else if (event.key() == Qt::Key_Home) {
        showAll();
    } else {
        return false;
    }
    return true;
}

bool PixelCanvas::takeLevelKey(const QKeyEvent& event) {
    const auto pressed = [&](Qt::Key key) { return event.key() == key ? 1 : 0; };
    const int steps = pressed(Qt::Key_Up) - pressed(Qt::Key_Down) +
                      10 * (pressed(Qt::Key_PageUp) - pressed(Qt::Key_PageDown));
    const bool startsNumber = LevelEntry::startsNumber(event.text());
    Document& document = workbench_->document();
    const Selection& selection = workbench_->attention().selection();
    if (steps != 0) {
        document.editLevels(
            tr("Dim Pixels"), selection,
            [&](DesignLevels& levels) { stepLevels(levels, document.design(), selection, steps); },
            steps_.next());
    } else if (cursorPixel().size() > 0 &&
               (startsNumber || pressed(Qt::Key_Return) + pressed(Qt::Key_Enter) > 0)) {
        entry_->start(view_.rectOf(cursorPixel()), startsNumber ? event.text() : QString());
    } else {
        return false;
    }
    return true;
}

void PixelCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (corners_.size() >= 3 && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        closePolygon();
    } else if (!corners_.empty() && (key == Qt::Key_Backspace || key == Qt::Key_Escape)) {
        corners_.resize(key == Qt::Key_Escape ? 0 : corners_.size() - 1);
    } else if (key == Qt::Key_Escape) {
        workbench_->attention().select({});
    } else if (!takeViewKey(*event) && !takeLevelKey(*event)) {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace beamwright
