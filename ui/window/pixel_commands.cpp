#include "ui/window/pixel_commands.h"

#include "core/files/file_system.h"
#include "core/formats/list_planes.h"
#include "core/lamp/pixel_module.h"
#include "ui/import/import_dialog.h"
#include "ui/pixels/optics_dialog.h"
#include "ui/pixels/pixel_editor.h"
#include "ui/pixels/symbol_dialog.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMenu>

namespace beamwright {
namespace {

void addPixelModule(Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const QString title = tr("Add Pixel Module");
    const std::optional<Module> imported = askImport(
        window, askPhotometryFiles(&window, tr("The Beam with Every Pixel On")), {tr("Full-on Beam")});
    if (!imported) {
        return;
    }
    const auto optics =
        askOptics(window, title, suggestedOptics(fullOnOf(*imported)), [&](const PixelOptics& some) {
            return checkRoomFor(document.design(), document.focus().lamps, asPixelModule(*imported, some));
        });
    if (!optics) {
        return;
    }
    document.edit(title, [&](Project& project, const Focus& focus) {
        if (project.designs.empty()) {
            project.designs.push_back({.name = imported->name});
        }
        addModule(project.designs[focus.design], focus.lamps, asPixelModule(*imported, *optics));
    });
    workbench.attention().setModule(
        document.design().lamps[sidesOf(document.focus().lamps).front()].modules.size() - 1);
    if (!document.design().functions.empty()) {
        showDone(window, tr("The new pixels are off in every function. Paint them on, or fit them to a rule."));
    }
}

void editOptics(Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    const std::vector<LampRaster> rasters = chosenRasters(workbench);
    const PixelOptics first = rasters.front().run.optics();
    Design changed;
    const auto check = [&](const PixelOptics& optics) {
        changed = document.design();
        Status status;
        for (const auto& [side, run] : rasters) {
            // Each lamp keeps its own full-on beam, and whatever else was not touched.
            const PixelOptics& own = run.optics();
            const PixelOptics merged{own.fullOn, optics.raster == first.raster ? own.raster : optics.raster,
                                     optics.blur == first.blur ? own.blur : optics.blur,
                                     optics.contrast == first.contrast ? own.contrast : optics.contrast};
            status = status ? setPixelOptics(changed, side, run.index, merged) : status;
        }
        return status;
    };
    if (askOptics(window, tr("Pixel Optics"), first, check)) {
        document.editDesign(tr("Change Pixel Optics"), [&](Design& design) { design = changed; });
    }
}

void applyMask(Workbench& workbench, QWidget& window) {
    const auto picture = askMask(window, tr("Apply a Mask"));
    if (!picture) {
        return;
    }
    const Raster raster = chosenRasters(workbench).front().run.raster();
    const bool fits =
        picture->size == PixelSize{static_cast<int>(raster.columns), static_cast<int>(raster.rows)};
    const QString stretched =
        tr("The image has %1 × %2 pixels, and is stretched over the module's %3 × %4.\n\n")
            .arg(picture->size.width)
            .arg(picture->size.height)
            .arg(raster.columns)
            .arg(raster.rows);
    const std::size_t choice =
        askWhich(&window, tr("Apply a Mask"),
                 (fits ? QString() : stretched) +
                     tr("White is 100 % and black is off. Shall it replace the levels, or dim them?"),
                 {tr("Replace"), tr("Dim"), tr("Cancel")});
    if (choice < 2) {
        editRasters(workbench, tr("Apply Mask"), [&](Levels& levels, const LampRaster& lamp) {
            paint(levels, lamp.run, maskStencil(lamp.run.raster(), *picture), static_cast<Blend>(choice));
        });
    }
}

void exportMask(Workbench& workbench, QWidget& window) {
    const Document& document = workbench.document();
    const Side side = chosenRasters(workbench).front().side;
    const QString path = askSavePath(
        &window,
        side == Side::Left ? tr("Export the Left Lamp's Pixels") : tr("Export the Right Lamp's Pixels"),
        toQt(document.design().name + " " + document.functionName()), {tr("PNG image (*.png)")});
    if (path.isEmpty()) {
        return;
    }
    const PixelRun run = chosenRasters(workbench).front().run;
    const std::vector<ListPlane> planes = listPlanes(document.design(), run.module->bits == 8 ? 8 : mostBits);
    const ListPlane& plane =
        *std::ranges::find(planes, run.module, [](const ListPlane& some) { return some.run.module; });
    const Status written = plane.imageOf(quantised(document.design().lamps[side], document.levels()[side]))
                               .and_then([&](const std::string& png) { return writeFile(toPath(path), png); });
    if (!written) {
        showError(&window, tr("The mask was not exported."), written.error());
    }
}

} // namespace

void addPixelCommands(QMenu& menu, Workbench& workbench, PixelEditor& editor, QWidget& window) {
    const auto add = [&](const QString& text, void (*run)(Workbench&, QWidget&)) {
        return addCommand(menu, {text}, [&workbench, &window, run] {
            workbench.playback().setPlaying(false);
            run(workbench, window);
        });
    };
    add(tr("&Add Pixel Module…"), addPixelModule);
    menu.addSeparator();
    const QList<QAction*> actions{
        add(tr("&Symbol on the Road…"), placeSymbol), add(tr("Apply a &Mask…"), applyMask),
        add(tr("&Export as a Mask…"), exportMask), add(tr("Pixel &Optics…"), editOptics)};
    editor.addButton(actions[0], tr("Symbol…"));
    editor.addButton(actions[1], tr("Mask…"));
    editor.addButton(actions[3], tr("Optics…"));
    enableWhen(workbench, actions, [&workbench] { return !chosenRasters(workbench).empty(); });
    QObject::connect(&workbench.document(), &Document::pictureRefused, &window, [&window] {
        showDone(window, tr("Keys cannot hold a picture with so many levels. Paint it in a function, and put "
                            "that on the Base track."));
    });
}

} // namespace beamwright
