#pragma once

#include "core/base/setting_list.h"
#include "ui/document/picks.h"
#include "ui/widgets/number_field.h"

#include <QWidget>

namespace beamwright {

/// One line of the sequence inspector: a heading, a choice, a switch or a number.
struct FormField {
    QString name; ///< The editor's object name; empty for a heading.
    NumberSpec spec;
    QStringList choices;
    double value = 0.0; ///< For a choice, its index.
    std::function<void(Sequence&, Pick&, double)> set;
    bool isSwitch = false; ///< A choice between off and on.
    QString atLeast;       ///< Shown in place of the least number.
};

/// Without its `set`.
[[nodiscard]] FormField fieldOf(const SettingSpec& setting, double value);

/// Editors for a list of fields. They stay, and keep the keyboard, as long as the list has the same shape.
class Form : public QWidget {
    Q_OBJECT

public:
    explicit Form(int editorWidth = 122);

    void showFields(std::vector<FormField> fields);

Q_SIGNALS:
    void edited(const beamwright::FormField& field, double value, beamwright::Gesture gesture);

private:
    void rebuild();
    [[nodiscard]] QWidget* makeEditor(std::size_t index);

    int editorWidth_;
    std::vector<FormField> fields_;
    std::vector<QWidget*> editors_; ///< One for each field.
    QWidget* content_ = nullptr;
};

} // namespace beamwright
