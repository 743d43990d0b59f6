#include "ui/window/compare_commands.h"

#include "core/report/design_listings.h"
#include "ui/compare/beam_chooser.h"
#include "ui/compare/compare_panel.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/command.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/refresh_on.h"
#include "ui/window/enable_when.h"

#include <QMenu>
#include <QToolButton>

namespace beamwright {
namespace {

void compareBeam(Project& project, Focus& focus, BeamChoice beam) {
    addComparedBeam(project, std::move(beam));
    focus.comparing = true;
    focus.sequencing = false;
}

void compareShownBeam(Document& document) {
    const Design& design = document.design();
    BeamChoice beam{design.name,
                    design.functions.empty() ? "" : design.functions[document.focus().function].name};
    if (const Sequence* sequence = document.sequence()) {
        beam = {design.name, {}, sequence->name, timeOfTick(document.playhead())};
    }
    document.edit(tr("Add a Beam"), [&](Project& project, Focus& focus) { compareBeam(project, focus, beam); });
}

void compareModule(Document& document, const Module& module) {
    document.edit(tr("Compare a File"), [&](Project& project, Focus& focus) {
        // Before the design is there, or the comparison might suggest it a second time.
        const std::string name = freeName(project.designs, module.name);
        compareBeam(project, focus, {name});
        addModule(project.designs.emplace_back(Design{.name = name}), LampChoice::Both, module);
    });
}

} // namespace

void addCompareCommands(QMenu& menu, Workbench& workbench, const Result<Renderer>& renderer, QWidget& window) {
    Document& document = workbench.document();
    auto* beams = new ComparedBeams(document, &window);
    enableWhen(workbench, {addCommand(menu, {tr("Add the &Shown Beam")}, [&] { compareShownBeam(document); })},
               [&] { return hasSources(document.design()); });
    QAction* file = addCommand(menu, {tr("Add a &File…")}, [&] {
        const QString title = tr("Compare a File");
        if (const auto module = askImport(window, askPhotometryFiles(&window, title), {title})) {
            compareModule(document, *module);
        }
    });
    menu.addSeparator();
    new ComparePanel(workbench, *beams, renderer, menu, &window);
    new Panel("beams", tr("Beams"), new BeamChooser(document, file), &window);

    auto* table = new ListingView("metrics", tr("The figures of the compared beams stand here."));
    table->setAccessibleName(tr("Figures"));
    auto* panel = new Panel("figures", tr("Figures"), table, &window);
    refreshOn(*beams, &ComparedBeams::changed, *table, [&document, beams, table] {
        if (document.focus().comparing || table->isVisible()) {
            table->showListing(comparisonListing(beams->metrics()));
        }
    });
    QAction* csv = addCommand(menu, {tr("Export the &Table…")}, [beams, &window] {
        exportListing(&window, comparisonListing(beams->metrics()));
    });
    csv->setIconText(tr("CSV…"));
    panel->addTool(csv)->setProperty("worded", true);
}

} // namespace beamwright
