#pragma once

#include "ui/pixels/pixel_canvas.h"

class QHBoxLayout;
class QLabel;

namespace beamwright {

class NumberField;

/// The canvas, with its tools beside it.
class PixelEditor : public QWidget {
    Q_OBJECT

public:
    explicit PixelEditor(Workbench& workbench);

    [[nodiscard]] PixelCanvas& canvas() const { return *canvas_; }

    /// A button with this text for a command of the menus.
    void addButton(QAction* action, const QString& text);

private:
    [[nodiscard]] QLayout* toolRow();
    [[nodiscard]] QLayout* numberRow();
    void showToolbox();
    void showHint();

    Toolbox toolbox_;
    PixelCanvas* canvas_;
    QHBoxLayout* buttons_;
    QLabel* hint_;
    QLabel* secondLabel_;
    NumberField* width_;
    NumberField* endLevel_;
    QString pointed_;
};

} // namespace beamwright
