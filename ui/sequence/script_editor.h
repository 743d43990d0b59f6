#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

namespace beamwright {

class AlarmLabel;
class CodeEdit;

/// The script that was last chosen in the timeline. Typing changes the project at once, and errors show by
/// line.
class ScriptEditor : public QWidget {
    Q_OBJECT

public:
    explicit ScriptEditor(Workbench& workbench);

    [[nodiscard]] QSize sizeHint() const override { return {560, 300}; }

private:
    [[nodiscard]] const Script* script() const;
    void store();
    void refresh();
    void showVerdict();

    Workbench* workbench_;
    CodeEdit* code_;
    AlarmLabel* verdict_;
    std::size_t index_ = 0;
    std::optional<std::string> shown_; ///< The source that the field stands for.
    QString shownText_;
    GestureBurst typing_;
};

} // namespace beamwright
