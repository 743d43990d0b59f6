#pragma once

#include "core/base/named.h"
#include "core/files/table_hints.h"

#include <QWidget>

#include <functional>

class QFormLayout;

namespace beamwright {

/// Labelled fields, each of which hands what the user enters to its own function.
class OptionForm : public QWidget {
    Q_OBJECT

public:
    struct Field {
        const char* name; ///< The editor's object name.
        QString label;
        QString help;
    };

    OptionForm();

    void addHeading(const QString& text);
    QWidget* addChoice(const Field& field, const QStringList& choices, const std::function<void(int)>& set);
    QWidget* addSwitch(const Field& field, const std::function<void(bool)>& set);
    QWidget* addText(const Field& field, const QString& placeholder, const std::function<void(QString)>& set);

    /// The first choice stands for nothing, and the others for the values of the enumeration in order.
    template <typename Enum>
    QWidget* addChoice(const Field& field, const QStringList& choices, std::optional<Enum>& value) {
        return addChoice(field, choices, [&value](int index) {
            value = index == 0 ? std::nullopt : std::optional(static_cast<Enum>(index - 1));
        });
    }

    /// The decimal mark, the encoding and the sheet. `hints` must outlive the form.
    void addTableHints(TableHints& hints, const QString& sheetHelp);

Q_SIGNALS:
    /// After a field's function was called.
    void changed();

private:
    QWidget* add(const Field& field, QWidget* editor);

    QFormLayout* rows_;
};

} // namespace beamwright
