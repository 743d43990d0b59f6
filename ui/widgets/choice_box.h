#pragma once

#include <QComboBox>

namespace beamwright {

/// A combo box of users' names. It keeps its width whatever they are, and leaves the wheel to its panel.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(const QString& accessibleName, int characters = 8);

    /// Disabled while there are no choices.
    void showChoices(const QStringList& choices, std::size_t current);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
};

} // namespace beamwright
