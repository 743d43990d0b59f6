#include "ui/drive/night_panel.h"

#include "core/night/night_table.h"
#include "core/project/project_drive.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/wording.h"

#include <QLabel>

namespace beamwright {

NightPanel::NightPanel(Document& document)
    : document_(&document), note_(noteLabel("nightNote", true)), form_(new DriveForm(document, 116)) {
    setColumn({note_, form_});
    refreshOn(document, &Document::changed, *this, [this] { refresh(); });
}

void NightPanel::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void NightPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    const Project& project = document_->project();
    const std::optional<std::size_t> sequence = indexOf(project.sequences, project.drive.sequence);
    QStringList notes;
    if (sequence) {
        notes << tr("Weather and lights are those of the sequence “%1”.").arg(toQt(project.drive.sequence));
    }
    if (project.views.streetLight) {
        notes << tr("The street lamps are “%1”.").arg(toQt(project.views.streetLight->name));
    }
    note_->setText(notes.join(' '));
    note_->setVisible(!notes.isEmpty());

    const auto addFrom = [&](const auto& table, const auto& owner, auto ownerIn) {
        std::string group;
        for (const auto& setting : table) {
            if (std::exchange(group, setting.group) != setting.group) {
                form_->addHeading(toQt(group));
            }
            form_->addField(
                fieldOf(setting, setting.get(owner)),
                [&setting, ownerIn](Project& edited, double value) { setting.set(ownerIn(edited), value); });
        }
    };
    addFrom(nightTable(), sequence ? project.sequences[*sequence].night : project.drive.night, nightOfDrive);
    addFrom(visionTable(), project.views.vision,
            [](Project& edited) -> Vision& { return edited.views.vision; });
    form_->showAdded();
}

} // namespace beamwright
