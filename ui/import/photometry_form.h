#pragma once

#include "core/import/module_import.h"
#include "ui/import/option_form.h"

namespace beamwright {

/// The overrides of an import. It leaves out those that mean nothing for the files' formats.
class PhotometryForm : public OptionForm {
public:
    explicit PhotometryForm(std::span<const Path> files);

    /// Fails while a field holds what is no value for it.
    [[nodiscard]] Result<ReadOptions> reading() const;
    [[nodiscard]] const Orientation& orientation() const { return orientation_; }

    /// The axis is for type C alone.
    void enableAxis(bool enabled);

private:
    void addDirection(bool mayBeTypeC, bool mayBeGrid);
    void addValues(bool mayBeGrid);

    ReadOptions reading_;
    Orientation orientation_;
    QString scale_;
    QString distance_;
    QString lampSet_;
    QString range_;
    QList<QWidget*> axisFields_;
};

} // namespace beamwright
