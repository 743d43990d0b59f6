#pragma once

#include "ui/document/document.h"
#include "ui/sequence/form.h"

namespace beamwright {

/// A form whose fields edit the project. Its owner lists them anew after each change.
class DriveForm : public Form {
public:
    using Set = std::function<void(Project&, double)>;

    explicit DriveForm(Document& document, int editorWidth = 150);

    void addHeading(const QString& text);
    void addField(FormField field, Set set);
    void addNumber(const QString& name, const NumberSpec& spec, double value, Set set);
    void addChoice(const QString& name, const QString& label, const QStringList& choices, std::size_t current,
                   const std::function<void(Project&, std::size_t)>& set);
    /// Among `names`, after an entry for none of them.
    void addNameChoice(const QString& name, const QString& label, const QString& none,
                       const std::vector<std::string>& names, const std::string& current,
                       const std::function<void(Project&, const std::string&)>& set);

    /// Shows the fields that were added since the last time.
    void showAdded();

private:
    std::vector<FormField> added_;
    std::map<QString, Set> setters_;
};

} // namespace beamwright
