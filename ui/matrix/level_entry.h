#pragma once

#include <QLineEdit>

namespace beamwright {

/// The field that opens over a cell when a level is typed. Leaving it any way but by Escape sets the level.
class LevelEntry : public QLineEdit {
    Q_OBJECT

public:
    explicit LevelEntry(QWidget* parent);

    [[nodiscard]] static bool startsNumber(const QString& typed) {
        return typed.size() == 1 && QString("0123456789.,").contains(typed);
    }

    void start(const QRectF& cell, const QString& firstCharacters);

Q_SIGNALS:
    void entered(float level);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// False if the text is not a level.
    bool commit();
};

} // namespace beamwright
