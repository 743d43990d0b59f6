#include "ui/pixels/number_form.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace beamwright {

NumberForm::NumberForm(QWidget& window, const QString& title)
    : QDialog(&window), columns_(new QHBoxLayout), rows_(new QFormLayout), note_(noteLabel("note")),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setMinimumWidth(330);
    auto* page = new QVBoxLayout(this);
    columns_->addLayout(rows_);
    columns_->setSpacing(14);
    page->addLayout(columns_, 1);
    page->addWidget(note_);
    page->addWidget(buttons_);
    note_->setMinimumHeight(2 * note_->fontMetrics().lineSpacing() + 4);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

NumberField* NumberForm::addNumber(const char* name, const NumberSpec& spec, double& value) {
    auto* field = new NumberField(spec);
    field->setObjectName(name);
    field->showValue(value);
    connect(field, &NumberField::edited, this, [this, &value](double edited) {
        value = edited;
        Q_EMIT changed();
    });
    addRow(spec.label, field);
    return field;
}

void NumberForm::addRow(const QString& label, QWidget* editor) {
    rows_->addRow(label, editor);
}

void NumberForm::addBeside(QWidget* widget) {
    columns_->addWidget(widget, 1);
}

void NumberForm::keyPressEvent(QKeyEvent* event) {
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!entered || qobject_cast<NumberField*>(focusWidget()) == nullptr) {
        QDialog::keyPressEvent(event);
    }
}

bool NumberForm::run(const std::function<Result<QString>()>& refresh) {
    QPushButton* ok = buttons_->button(QDialogButtonBox::Ok);
    const auto show = [&] {
        const Result<QString> result = refresh();
        const QString cause = result ? QString() : toQt(result.error().cause);
        note_->setText(result.value_or("▲ " + cause.left(1).toUpper() + cause.mid(1)));
        ok->setEnabled(result.has_value());
    };
    const QMetaObject::Connection showing = connect(this, &NumberForm::changed, this, show);
    show();
    // A number that is typed takes effect as the dialog closes, and may yet be refused.
    bool accepted = exec() == Accepted;
    while (accepted && !ok->isEnabled()) {
        accepted = exec() == Accepted;
    }
    disconnect(showing);
    return accepted;
}

} // namespace beamwright
