#pragma once

#include "core/lamp/lamp.h"
#include "ui/views/figure.h"

#include <QWidget>

namespace beamwright {

/// Of the left lamp.
[[nodiscard]] ViewInput previewOf(const Design& design, const DesignLevels& levels);

/// The module in a left lamp, with all its sources on.
[[nodiscard]] ViewInput previewOf(const Module& module);

/// A candela plot that only shows.
class BeamPreview : public QWidget {
public:
    explicit BeamPreview(const QString& name);

    /// Without an area, it fits the beam.
    void showBeam(ViewInput input, const Marks& marks, const std::optional<Area>& area = {});
    void showNotice(const QString& text);

    [[nodiscard]] const View& view() const { return figure_.view(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Figure figure_;
    Marks marks_;
    QString notice_;
};

} // namespace beamwright
