#pragma once

#include <QLabel>

namespace beamwright {

/// A line of plain text that stands out when something is wrong. It never widens its panel.
class AlarmLabel : public QLabel {
public:
    explicit AlarmLabel(const QString& name);

    void say(const QString& text, bool alarming);
};

} // namespace beamwright
