#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace beamwright {

/// One way to begin.
struct StartChoice {
    QString title;
    QString detail;
    std::function<void()> run;
};

struct StartColumn {
    QString heading;
    std::vector<StartChoice> choices;
    QString ifEmpty;
};

/// Shows them, and runs the one that is chosen.
void showStartPage(QWidget& window, const std::vector<StartColumn>& columns);

/// Unless the user has switched that off.
[[nodiscard]] bool isStartPageWanted();

} // namespace beamwright
