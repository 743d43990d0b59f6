#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

namespace beamwright {

class ChoiceBox;
class LedMatrix;
class PixelEditor;

/// What the matrix panel holds: the pixel editor while a pixel module is chosen, and otherwise the LED matrix.
class MatrixSheets : public QWidget {
    Q_OBJECT

public:
    explicit MatrixSheets(Workbench& workbench);

    [[nodiscard]] LedMatrix& matrix() const { return *matrix_; }
    [[nodiscard]] PixelEditor& editor() const { return *editor_; }

    /// For the panel's title bar. It shows only where a lamp has pixels.
    [[nodiscard]] QWidget* chooser() const;

    [[nodiscard]] bool hasPixels() const { return hasPixels_; }

Q_SIGNALS:
    void hasPixelsChanged();

private:
    void refresh();

    Workbench* workbench_;
    LedMatrix* matrix_;
    PixelEditor* editor_;
    ChoiceBox* chooser_;
    std::vector<std::size_t> modules_; ///< What each choice leads to.
    bool hasPixels_ = false;
};

} // namespace beamwright
