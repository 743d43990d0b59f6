#pragma once

#include <QLineEdit>

namespace beamwright {

/// The field that opens over a cell when a level is typed. Enter sets it; Escape or a click elsewhere does not.
class LevelEntry : public QLineEdit {
    Q_OBJECT

public:
    explicit LevelEntry(QWidget* parent);

    void start(const QRectF& cell, const QString& firstCharacters);

Q_SIGNALS:
    void entered(float level);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
};

} // namespace beamwright
