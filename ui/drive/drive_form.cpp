#include "ui/drive/drive_form.h"

#include "ui/widgets/wording.h"

namespace beamwright {

DriveForm::DriveForm(Document& document, int editorWidth) : Form(editorWidth) {
    connect(this, &Form::edited, this,
            [this, &document](const FormField& field, double value, Gesture gesture) {
                // A copy, since the edit brings new setters.
                const Set set = setters_.at(field.name);
                document.edit(
                    tr("Change %1").arg(field.spec.label),
                    [&](Project& project, const Focus& /*focus*/) { set(project, value); }, gesture);
            });
}

void DriveForm::addHeading(const QString& text) {
    added_.push_back({.spec = {.label = text}});
}

void DriveForm::addField(FormField field, Set set) {
    setters_[field.name] = std::move(set);
    added_.push_back(std::move(field));
}

void DriveForm::addNumber(const QString& name, const NumberSpec& spec, double value, Set set) {
    addField({name, spec, {}, value}, std::move(set));
}

void DriveForm::addChoice(const QString& name, const QString& label, const QStringList& choices,
                          std::size_t current, const std::function<void(Project&, std::size_t)>& set) {
    added_.push_back({name, {.label = label}, choices, static_cast<double>(current)});
    setters_[name] = [set](Project& project, double index) { set(project, static_cast<std::size_t>(index)); };
}

void DriveForm::addNameChoice(const QString& name, const QString& label, const QString& none,
                              const std::vector<std::string>& names, const std::string& current,
                              const std::function<void(Project&, const std::string&)>& set) {
    const auto found = std::ranges::find(names, current);
    addChoice(name, label, QStringList{none} + toQt(names),
              found == names.end() ? 0 : found - names.begin() + 1, [=](Project& project, std::size_t index) {
                  set(project, index == 0 ? std::string() : names.at(index - 1));
              });
}

void DriveForm::showAdded() {
    showFields(std::exchange(added_, {}));
}

} // namespace beamwright
