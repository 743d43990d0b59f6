#include "ui/import/option_form.h"

#include "ui/widgets/choice_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace beamwright {
namespace {

/// Enter after typing only enters the text, so that its effect is seen before the dialog closes.
class OptionText : public QLineEdit {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool typed = isModified();
        QLineEdit::keyPressEvent(event);
        if (typed && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
            event->accept();
        }
    }
};

struct Encoding {
    const char* name; ///< As iconv has it.
    const char* text;
};

constexpr std::array<Encoding, 12> encodings{{{"", QT_TR_NOOP("Detect")},
                                              {"utf-8", "UTF-8"},
                                              {"utf-16le", "UTF-16"},
                                              {"cp1252", QT_TR_NOOP("Western (1252)")},
                                              {"cp1250", QT_TR_NOOP("Central European (1250)")},
                                              {"cp1251", QT_TR_NOOP("Cyrillic (1251)")},
                                              {"cp1253", QT_TR_NOOP("Greek (1253)")},
                                              {"cp1254", QT_TR_NOOP("Turkish (1254)")},
                                              {"cp932", QT_TR_NOOP("Japanese (932)")},
                                              {"cp936", QT_TR_NOOP("Simplified Chinese (936)")},
                                              {"cp950", QT_TR_NOOP("Traditional Chinese (950)")},
                                              {"cp949", QT_TR_NOOP("Korean (949)")}}};

} // namespace

OptionForm::OptionForm() : rows_(new QFormLayout(this)) {
    rows_->setContentsMargins(0, 0, 0, 0);
    rows_->setVerticalSpacing(5);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void OptionForm::addHeading(const QString& text) {
    auto* heading = new QLabel(text);
    heading->setObjectName("sectionTitle");
    heading->setContentsMargins(0, rows_->rowCount() == 0 ? 0 : 8, 0, 0);
    rows_->addRow(heading);
}

QWidget* OptionForm::add(const Field& field, QWidget* editor) {
    editor->setObjectName(field.name);
    editor->setToolTip(field.help);
    if (qobject_cast<QCheckBox*>(editor)) {
        rows_->addRow(editor);
    } else {
        editor->setAccessibleName(field.label);
        rows_->addRow(field.label, editor);
    }
    return editor;
}

QWidget* OptionForm::addChoice(const Field& field, const QStringList& choices,
                               const std::function<void(int)>& set) {
    auto* box = new ChoiceBox(field.label, 14);
    box->showChoices(choices, 0);
    connect(box, &QComboBox::currentIndexChanged, this, [this, set](int index) {
        set(index);
        Q_EMIT changed();
    });
    return add(field, box);
}

QWidget* OptionForm::addSwitch(const Field& field, const std::function<void(bool)>& set) {
    auto* box = new QCheckBox(field.label);
    connect(box, &QCheckBox::toggled, this, [this, set](bool on) {
        set(on);
        Q_EMIT changed();
    });
    return add(field, box);
}

QWidget* OptionForm::addText(const Field& field, const QString& placeholder,
                             const std::function<void(QString)>& set) {
    auto* line = new OptionText;
    line->setPlaceholderText(placeholder);
    connect(line, &QLineEdit::editingFinished, this, [this, line, set] {
        if (line->isModified()) {
            line->setModified(false);
            set(line->text().trimmed());
            Q_EMIT changed();
        }
    });
    return add(field, line);
}

void OptionForm::addTableHints(TableHints& hints, const QString& sheetHelp) {
    addChoice({"decimalMark", tr("Decimal mark"), tr("Settles whether 1,234 is over a thousand or under two.")},
              {tr("Detect"), tr("Point"), tr("Comma")}, hints.decimal);
    QStringList texts;
    for (const Encoding& encoding : encodings) {
        texts << QObject::tr(encoding.text);
    }
    addChoice({"encoding", tr("Encoding"), tr("Of the file's text.")}, texts,
              [&hints](int index) { hints.encoding = encodings.at(index).name; });
    addText({"sheet", tr("Sheet"), sheetHelp}, tr("The first table"),
            [&hints](const QString& text) { hints.sheet = text.toStdString(); });
}

} // namespace beamwright
