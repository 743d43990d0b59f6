#pragma once

#include "core/base/result.h"
#include "ui/widgets/number_field.h"

#include <QDialog>

#include <functional>

class QDialogButtonBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;

namespace beamwright {

/// A dialog whose fields write into the caller's values, and which shows after each change what they lead to.
class NumberForm : public QDialog {
    Q_OBJECT

public:
    NumberForm(QWidget& window, const QString& title);

    /// `value` must outlive the dialog.
    NumberField* addNumber(const char* name, const NumberSpec& spec, double& value);
    void addRow(const QString& label, QWidget* editor);
    void addBeside(QWidget* widget);

    /// `refresh` gives a sentence on the result, or why the values cannot be taken. Returns whether they were.
    bool run(const std::function<Result<QString>()>& refresh);

Q_SIGNALS:
    void changed();

protected:
    /// Enter in a number shows its effect, and does not close the dialog.
    void keyPressEvent(QKeyEvent* event) override;

private:
    QHBoxLayout* columns_;
    QFormLayout* rows_;
    QLabel* note_;
    QDialogButtonBox* buttons_;
};

} // namespace beamwright
