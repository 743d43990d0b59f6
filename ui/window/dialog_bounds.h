#pragma once

#include <QObject>

namespace beamwright {

/// Shrinks each dialog to the screen as it opens, so that its buttons can be reached.
class DialogBounds : public QObject {
public:
    explicit DialogBounds(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace beamwright
