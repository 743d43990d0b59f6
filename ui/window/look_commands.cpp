#include "ui/window/look_commands.h"

#include "ui/views/view_widget.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QMenu>
#include <QSettings>

namespace beamwright {
namespace {

constexpr const char* themeKey = "theme";
constexpr const char* combinerKey = "combiner";

void addColourMaps(QMenu& menu, Document& document) {
    const QList<QAction*> maps =
        addChoice(menu, {tr("&Inferno"), tr("&Viridis"), tr("&Rainbow"), tr("&Grey")}, [&](int index) {
            document.editViews(tr("Change the Colour Map"),
                               [&](ViewSettings& views) { views.colourMap = static_cast<ColourMap>(index); });
        });
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [&document, maps] {
        maps[static_cast<int>(document.project().views.colourMap)]->setChecked(true);
    });
}

void addThemes(QMenu& menu) {
    const QList<QAction*> themes = addChoice(menu, {tr("&Dark"), tr("&Light")}, [](int index) {
        QSettings().setValue(themeKey, toQt(themeNames.of(static_cast<Theme>(index))));
        applyTheme(static_cast<Theme>(index));
    });
    themes[static_cast<int>(preferredTheme())]->setChecked(true);
}

void addCombiners(QMenu& menu, const QList<ViewWidget*>& views) {
    const auto choose = [views](int index) {
        QSettings().setValue(combinerKey, toQt(combinerNames.of(static_cast<Combiner>(index))));
        for (ViewWidget* view : views) {
            view->setCombiner(static_cast<Combiner>(index));
        }
    };
    const auto saved = combinerNames.find(QSettings().value(combinerKey).toString().toStdString());
    addChoice(menu, {tr("&Automatic"), tr("&Shader"), tr("&CPU")},
              choose)[static_cast<int>(saved.value_or(Combiner::Automatic))]
        ->trigger();
}

} // namespace

void addLookCommands(QMenu& menu, Workbench& workbench, const QList<ViewWidget*>& views) {
    addColourMaps(*menu.addMenu(tr("&Colour Map")), workbench.document());
    addThemes(*menu.addMenu(tr("&Theme")));
    addCombiners(*menu.addMenu(tr("Com&biner for the Viewports")), views);
}

Theme preferredTheme() {
    return themeNames.find(QSettings().value(themeKey).toString().toStdString()).value_or(Theme::Dark);
}

} // namespace beamwright
