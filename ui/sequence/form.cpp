#include "ui/sequence/form.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/wording.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

#include <cmath>

namespace beamwright {
namespace {

/// New widgets would come last of all in the window.
void takePlaceInTabOrder(const QWidget& form, const std::vector<QWidget*>& editors) {
    const auto takesTab = [](const QWidget* widget) { return (widget->focusPolicy() & Qt::TabFocus) != 0; };
    QWidget* before = form.previousInFocusChain();
    while (before != &form &&
           (!takesTab(before) || before->focusProxy() != nullptr || form.isAncestorOf(before))) {
        before = before->previousInFocusChain();
    }
    for (QWidget* editor : editors) {
        if (before != &form && takesTab(editor)) {
            QWidget::setTabOrder(std::exchange(before, editor), editor);
        }
    }
}

} // namespace

FormField fieldOf(const SettingSpec& setting, double value) {
    QStringList choices;
    for (const std::string_view choice : setting.choices) {
        choices << toQt(choice).left(1).toUpper() + toQt(choice).mid(1);
    }
    const double roundStep =
        setting.bounds.most >= 1000.0 && setting.decimals == 0 && !setting.unit.empty() ? 10.0 : 1.0;
    return {.name = toQt(setting.key),
            .spec = {toQt(setting.label), toQt(setting.unit), setting.bounds, setting.decimals,
                     setting.decimals >= 2 ? std::pow(10.0, 1 - setting.decimals) : roundStep},
            .choices = choices,
            .value = value,
            .isSwitch = setting.isSwitch,
            .atLeast = toQt(setting.atLeast)};
}

Form::Form(int editorWidth) : editorWidth_(editorWidth) {
    (new QVBoxLayout(this))->setContentsMargins({});
}

void Form::showFields(std::vector<FormField> fields) {
    const auto shapeOf = [](const FormField& field) {
        return std::tuple(field.name, field.name.isEmpty() ? QString() : field.spec.label + field.spec.unit,
                          field.spec.bounds, field.choices.isEmpty());
    };
    const bool same = std::ranges::equal(fields, fields_, {}, shapeOf, shapeOf);
    fields_ = std::move(fields);
    if (!same) {
        rebuild();
    }
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const FormField& field = fields_[i];
        if (field.name.isEmpty()) {
            static_cast<QLabel*>(editors_[i])->setText(field.spec.label);
        } else if (field.isSwitch) {
            static_cast<QCheckBox*>(editors_[i])->setChecked(field.value != 0.0);
        } else if (field.choices.isEmpty()) {
            static_cast<NumberField*>(editors_[i])->showValue(field.value);
        } else {
            static_cast<ChoiceBox*>(editors_[i])
                ->showChoices(field.choices, static_cast<std::size_t>(field.value));
        }
    }
}

QWidget* Form::makeEditor(std::size_t index) {
    const FormField& field = fields_[index];
    // A copy, since the edit brings new fields.
    const auto report = [this, index](double value, Gesture gesture) {
        Q_EMIT edited(FormField(fields_.at(index)), value, gesture);
    };
    if (field.isSwitch) {
        auto* check = new QCheckBox;
        check->setAccessibleName(field.spec.label);
        connect(check, &QCheckBox::clicked, this, [report](bool on) { report(on ? 1.0 : 0.0, {}); });
        return check;
    }
    if (field.choices.isEmpty()) {
        auto* number = new NumberField(field.spec);
        number->setSpecialValueText(field.atLeast);
        connect(number, &NumberField::edited, this, report);
        return number;
    }
    auto* box = new ChoiceBox(field.spec.label);
    connect(box, &QComboBox::activated, this, [report](int chosen) { report(chosen, {}); });
    return box;
}

void Form::rebuild() {
    const auto focused = std::ranges::find_if(editors_, &QWidget::hasFocus);
    const QString hadFocus = focused == editors_.end() ? QString() : (*focused)->objectName();
    if (content_) {
        // An editor that loses the keyboard reports its value, which by now would go to another field.
        for (QWidget* editor : editors_) {
            editor->disconnect(this);
            editor->setObjectName({});
        }
        content_->hide();
        content_->deleteLater();
    }
    editors_.clear();
    content_ = new QWidget;
    auto* grid = new QGridLayout(content_);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const FormField& field = fields_[i];
        const auto row = static_cast<int>(i);
        auto* label = new QLabel(field.spec.label);
        label->setTextFormat(Qt::PlainText);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(label, row, 0, 1, field.name.isEmpty() ? 2 : 1);
        if (field.name.isEmpty()) {
            label->setObjectName("sectionTitle");
            label->setContentsMargins(0, 6, 0, 0);
            editors_.push_back(label);
            continue;
        }
        editors_.push_back(makeEditor(i));
        editors_.back()->setObjectName(field.name);
        editors_.back()->setFixedWidth(editorWidth_);
        grid->addWidget(editors_.back(), row, 1);
    }
    layout()->addWidget(content_);
    content_->show();
    takePlaceInTabOrder(*this, editors_);
    if (QWidget* same = hadFocus.isEmpty() ? nullptr : content_->findChild<QWidget*>(hadFocus)) {
        same->setFocus();
    }
}

} // namespace beamwright
