#pragma once

#include "ui/document/workbench.h"
#include "ui/widgets/column_panel.h"

class QGridLayout;
class QLabel;

namespace beamwright {

class ChoiceBox;
class ValueRow;
struct NumberSpec;

/// The selection's level, and the mount and aim of the chosen lamps and one of their modules.
class Inspector : public ColumnPanel {
    Q_OBJECT

public:
    explicit Inspector(Workbench& workbench);

    [[nodiscard]] QSize sizeHint() const override { return {290, 520}; }

private:
    /// What a row shows: a value for each thing that it would change.
    using Read = std::function<std::vector<double>()>;
    using Write = std::function<void(double, Gesture)>;

    QLabel* addHeading(const QString& text, QWidget* beside = nullptr);
    ValueRow* addRow(const QString& name, const NumberSpec& spec, Bounds usual, Read read, const Write& write);

    /// A row for one number of each chosen lamp, or of its chosen module. It shows `scale` times what is kept.
    template <typename Part>
    void addPartRow(const QString& name, const NumberSpec& spec, Bounds usual, double& (*field)(Part&),
                    double scale = 1.0);

    template <typename Part>
    void addAimRows(const QString& prefix);

    void addSelectionRows();
    void addLampRows();
    void addModuleRows();
    void refresh();
    void refreshModuleChoice();

    Workbench* workbench_;
    Design shown_; ///< A copy, so that one accessor serves for reading a field and for writing it.
    QGridLayout* grid_;
    QLabel* selectionHeading_ = nullptr;
    QLabel* lampHeading_ = nullptr;
    ChoiceBox* modules_;
    ChoiceBox* bits_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace beamwright
