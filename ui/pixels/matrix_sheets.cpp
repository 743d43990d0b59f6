#include "ui/pixels/matrix_sheets.h"

#include "ui/matrix/led_matrix.h"
#include "ui/pixels/pixel_editor.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/wording.h"

#include <QHBoxLayout>

#include <map>

namespace beamwright {

MatrixSheets::MatrixSheets(Workbench& workbench)
    : workbench_(&workbench), matrix_(new LedMatrix(workbench)), editor_(new PixelEditor(workbench)),
      chooser_(new ChoiceBox(tr("Shown module"), 18)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(matrix_);
    row->addWidget(editor_);
    chooser_->setObjectName("sheet");
    chooser_->hide();
    connect(chooser_, &QComboBox::activated, this, [this](int choice) {
        workbench_->attention().setModule(modules_.at(choice));
        setFocus();
    });
    connect(&workbench.document(), &Document::changed, this, &MatrixSheets::refresh);
    connect(&workbench.attention(), &Attention::moduleChanged, this, &MatrixSheets::refresh);
    refresh();
}

QWidget* MatrixSheets::chooser() const {
    return chooser_;
}

void MatrixSheets::refresh() {
    const Document& document = workbench_->document();
    std::map<std::size_t, QString> names;
    for (const Side side : sidesOf(document.focus().lamps)) {
        for (const PixelRun& run : pixelRunsOf(document.design().lamps[side])) {
            names.emplace(run.index, QString("%1, %2 × %3")
                                         .arg(toQt(run.module->name))
                                         .arg(run.raster().columns)
                                         .arg(run.raster().rows));
        }
    }
    const bool anyPixels = !names.empty();
    // All segments share one sheet. The first number that no pixel module has leads to it.
    std::size_t segmented = 0;
    while (names.contains(segmented)) {
        ++segmented;
    }
    if (std::ranges::any_of(sidesOf(document.focus().lamps), [&](Side side) {
            return segmented < document.design().lamps[side].modules.size();
        })) {
        names.emplace(segmented, tr("LEDs"));
    }
    const bool pixels = !chosenRasters(*workbench_).empty();
    QStringList choices;
    modules_.clear();
    for (const auto& [module, name] : names) {
        modules_.push_back(module);
        choices << name;
    }
    chooser_->showChoices(choices,
                          std::ranges::find(modules_, pixels ? workbench_->attention().module() : segmented) -
                              modules_.begin());

    QWidget* shown = pixels ? static_cast<QWidget*>(editor_) : matrix_;
    if (focusProxy() != shown) {
        const bool focused = hasFocus();
        shown->show();
        if (focused) {
            shown->setFocus();
        }
        (pixels ? static_cast<QWidget*>(matrix_) : editor_)->hide();
        setFocusProxy(shown);
    }
    if (std::exchange(hasPixels_, anyPixels) != anyPixels) {
        chooser_->setVisible(anyPixels);
        Q_EMIT hasPixelsChanged();
    }
}

} // namespace beamwright
