#include "ui/window/recent_projects.h"

#include "ui/document/document.h"
#include "ui/widgets/wording.h"

#include <QSettings>

namespace beamwright {
namespace {

constexpr const char* recentKey = "recent";
constexpr const char* beamsKey = "recentBeams";
constexpr qsizetype mostRecent = 9;

template <typename Item>
QString nameAt(const std::vector<Item>& items, std::size_t index) {
    return index < items.size() ? toQt(items[index].name) : QString();
}

} // namespace

QStringList recentProjects() {
    return QSettings().value(recentKey).toStringList();
}

void forgetRecentProjects() {
    QSettings().remove(recentKey);
    QSettings().remove(beamsKey);
}

void noteRecent(const Document& document) {
    QSettings settings;
    QStringList paths = recentProjects();
    paths.removeAll(document.path());
    paths.prepend(document.path());
    QVariantMap beams = settings.value(beamsKey).toMap();
    while (paths.size() > mostRecent) {
        beams.remove(paths.takeLast());
    }
    const Focus& focus = document.focus();
    beams[document.path()] =
        QStringList{toQt(document.design().name), nameAt(document.design().functions, focus.function),
                    nameAt(document.project().sequences, focus.sequence)};
    settings.setValue(recentKey, paths);
    settings.setValue(beamsKey, beams);
}

void returnToNotedBeam(Document& document) {
    const QStringList names = QSettings().value(beamsKey).toMap().value(document.path()).toStringList();
    const Project& project = document.project();
    if (const auto design = indexOf(project.designs, names.value(0).toStdString())) {
        document.setFocus(
            {.design = *design,
             .function = indexOf(project.designs[*design].functions, names.value(1).toStdString()).value_or(0),
             .sequence = indexOf(project.sequences, names.value(2).toStdString()).value_or(0)});
    }
}

} // namespace beamwright
