#include "ui/widgets/dialogs.h"

#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>

namespace beamwright {
namespace {

void showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text, const QString& details = {}) {
    QMessageBox box(icon, QObject::tr("Beamwright"), text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText); // Names and file contents stay text.
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.setDetailedText(details);
    box.exec();
}

} // namespace

void showError(QWidget* parent, const QString& headline, const Message& message) {
    showMessage(parent, QMessageBox::Warning, headline + "\n\n" + toQt(describe(message)));
}

std::size_t askWhich(QWidget* parent, const QString& title, const QString& text, const QStringList& buttons) {
    QMessageBox box(QMessageBox::NoIcon, title, text, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> added;
    for (const QString& button : buttons) {
        added << box.addButton(button, QMessageBox::ActionRole); // One role keeps them in their order.
    }
    box.setDefaultButton(added.front());
    box.setEscapeButton(added.back());
    box.exec();
    const qsizetype pressed = added.indexOf(box.clickedButton());
    return pressed < 0 ? added.size() - 1 : pressed;
}

void showDone(QWidget& window, const QString& text, std::chrono::milliseconds time) {
    if (auto* bar = window.findChild<QStatusBar*>()) {
        bar->showMessage(text, static_cast<int>(time.count()));
    }
}

void showWarnings(QWidget* parent, const QString& headline, const std::vector<Message>& warnings) {
    QStringList lines;
    for (const Message& warning : warnings) {
        lines << toQt(describe(warning));
    }
    constexpr int shown = 4;
    const bool many = lines.size() > shown;
    const QString more =
        many ? QObject::tr("\n\n%1 more are under Details.").arg(lines.size() - shown) : QString();
    showMessage(parent, QMessageBox::Information, headline + "\n\n" + lines.mid(0, shown).join("\n\n") + more,
                many ? lines.join('\n') : QString());
}

QLabel* noteLabel(const QString& name, bool quiet, const QString& text) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(quiet ? QPalette::PlaceholderText : QPalette::WindowText);
    label->setText(text);
    return label;
}

std::optional<std::vector<double>> askNumbers(QWidget* parent, const QString& title,
                                              const std::vector<NumberQuestion>& questions) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(280);
    auto* form = new QFormLayout(&dialog);
    std::vector<NumberField*> fields;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, &dialog);
    for (const auto& [spec, value] : questions) {
        fields.push_back(new NumberField(spec, &dialog));
        fields.back()->showValue(value);
        form->addRow(spec.label, fields.back());
    }
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    fields.front()->setFocus();
    fields.front()->selectAll();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    std::vector<double> answers;
    for (NumberField* field : fields) {
        field->interpretText();
        answers.push_back(field->value());
    }
    return answers;
}

std::optional<Direction> askDirection(QWidget* parent, const QString& title, Direction direction) {
    const auto angles =
        askNumbers(parent, title,
                   {{{QObject::tr("H, right"), "°", horizontalBounds, 2, 0.1}, direction.h.value},
                    {{QObject::tr("V, up"), "°", verticalBounds, 2, 0.1}, direction.v.value}});
    return angles ? std::optional(Direction{Degrees{angles->at(0)}, Degrees{angles->at(1)}}) : std::nullopt;
}

std::optional<std::string> askName(QWidget* parent, const QString& title, const std::string& current,
                                   const std::function<bool(const std::string&)>& isTaken) {
    QString prompt = QObject::tr("Name:");
    for (QString text = toQt(current);;) {
        QInputDialog dialog(parent);
        dialog.setWindowTitle(title);
        dialog.setLabelText(prompt);
        dialog.setTextValue(text);
        dialog.resize(360, dialog.sizeHint().height());
        if (dialog.exec() != QDialog::Accepted) {
            return std::nullopt;
        }
        text = dialog.textValue().trimmed();
        std::string name = text.toStdString();
        if (!checkName(name)) {
            prompt = QObject::tr("A name needs some text, on one line:");
        } else if (name != current && isTaken(name)) {
            prompt = QObject::tr("That name is taken. Choose another:");
        } else {
            return name;
        }
    }
}

} // namespace beamwright
