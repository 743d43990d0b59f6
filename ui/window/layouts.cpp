#include "ui/window/layouts.h"

#include "ui/pixels/matrix_sheets.h"
#include "ui/widgets/panel.h"

#include <array>

namespace beamwright {
namespace {

/// A raster needs more height than rows of LEDs.
bool showsPixels(const Docks& docks) {
    return docks.panel("matrix")->findChild<MatrixSheets*>()->hasPixels();
}

bool isSmall(const Docks& docks) {
    return isOnSmallScreen(*docks.panel("project"));
}

void keepDriveBehind(const Docks& docks, const char* view, const char* form) {
    docks.tab(view, "drive", false);
    docks.tab(form, "course", false);
    docks.tab(form, "things", false);
    docks.tab(form, "night", false);
}

/// Beside or below the first, or on a small screen behind it.
void splitOrTab(const Docks& docks, const char* first, const char* second, Qt::Orientation orientation) {
    if (isSmall(docks)) {
        docks.tab(first, second, true);
    } else {
        docks.split(first, second, orientation);
    }
}

void arrangeDesign(const Docks& docks) {
    docks.start("project");
    docks.split("project", "matrix", Qt::Vertical);
    docks.split("project", "candela", Qt::Horizontal);
    docks.split("candela", "inspector", Qt::Horizontal);
    splitOrTab(docks, "candela", "bird", Qt::Vertical);
    splitOrTab(docks, "candela", "wall", Qt::Horizontal);
    splitOrTab(docks, "bird", "driver", Qt::Horizontal);
    splitOrTab(docks, "project", "probes", Qt::Vertical);
    splitOrTab(docks, "inspector", "rules", Qt::Vertical);
    splitOrTab(docks, isSmall(docks) ? "rules" : "probes", "spot", Qt::Vertical);
    docks.tab("wall", "sphere", !isSmall(docks));
    docks.tab("wall", "wiring", false);
    docks.tab("inspector", "sequence", false);
    docks.tab("matrix", "timeline", false);
    docks.tab("driver", "script", false);
    docks.tab("inspector", "beams", false);
    docks.tab("rules", "figures", false);
    docks.tab("candela", "compare", false);
    keepDriveBehind(docks, "candela", "inspector");
    docks.panel("rules")->raise();
}

void proportionDesign(const Docks& docks) {
    const auto [width, height] = std::pair(docks.room().width(), docks.room().height());
    const int left = std::clamp(width / 8, 200, 240);
    const int right = std::clamp(width / 6, 320, 340);
    const int view = (width - left - right) / 2;
    const int matrix =
        showsPixels(docks) ? std::clamp(height * 3 / 10, 190, 380) : std::clamp(height / 5, 146, 200);
    const int upper = height - matrix;
    const int rules = upper * 11 / 20;
    if (isSmall(docks)) {
        docks.resize({{"project", left}, {"candela", 2 * view}, {"rules", right}}, Qt::Horizontal);
        docks.resize({{"candela", upper}, {"matrix", matrix}}, Qt::Vertical);
        return;
    }
    docks.resize({{"project", left},
                  {"probes", left},
                  {"candela", view},
                  {"wall", view},
                  {"bird", view},
                  {"driver", view},
                  {"inspector", right},
                  {"spot", left},
                  {"rules", right}},
                 Qt::Horizontal);
    docks.resize({{"project", upper * 2 / 5},
                  {"probes", upper * 3 / 10},
                  {"candela", upper / 2},
                  {"wall", upper / 2},
                  {"bird", upper / 2},
                  {"driver", upper / 2},
                  {"inspector", upper - rules},
                  {"spot", upper * 3 / 10},
                  {"rules", rules},
                  {"matrix", matrix}},
                 Qt::Vertical);
}

void arrangeCompare(const Docks& docks) {
    docks.start("compare");
    if (isSmall(docks)) {
        docks.split("compare", "matrix", Qt::Vertical);
        docks.split("compare", "beams", Qt::Horizontal);
    } else {
        docks.split("compare", "beams", Qt::Horizontal);
        docks.split("compare", "matrix", Qt::Vertical);
    }
    splitOrTab(docks, "beams", "figures", Qt::Vertical);
    for (const char* name : {"project", "inspector", "rules", "probes", "spot", "sequence"}) {
        docks.tab("figures", name, name == std::string_view("inspector") || name == std::string_view("probes"));
    }
    for (const char* name : {"candela", "wall", "bird", "driver", "sphere", "wiring", "script"}) {
        docks.tab("compare", name, false);
    }
    docks.tab("matrix", "timeline", false);
    keepDriveBehind(docks, "compare", "figures");
    docks.panel("beams")->raise();
}

void proportionCompare(const Docks& docks) {
    const auto [width, height] = std::pair(docks.room().width(), docks.room().height());
    const int right = std::clamp(width * 3 / 10, 400, 580);
    const int matrix = showsPixels(docks) ? std::clamp(height / 5, 150, 230) : std::clamp(height / 6, 130, 170);
    if (isSmall(docks)) {
        docks.resize({{"compare", width - right}, {"beams", right}}, Qt::Horizontal);
        docks.resize({{"compare", height - matrix}, {"matrix", matrix}}, Qt::Vertical);
        return;
    }
    constexpr int beams = 176;
    docks.resize({{"compare", width - right}, {"matrix", width - right}, {"beams", right}, {"figures", right}},
                 Qt::Horizontal);
    docks.resize(
        {{"compare", height - matrix}, {"matrix", matrix}, {"beams", beams}, {"figures", height - beams}},
        Qt::Vertical);
}

void arrangeSequence(const Docks& docks) {
    docks.start("candela");
    docks.split("candela", "timeline", Qt::Vertical);
    if (!isSmall(docks)) {
        docks.split("candela", "matrix", Qt::Vertical);
    }
    docks.split("candela", "bird", Qt::Horizontal);
    docks.split("bird", "driver", Qt::Horizontal);
    docks.split("timeline", "sequence", Qt::Horizontal);
    docks.split("timeline", "script", Qt::Horizontal, false);
    for (const char* name : {"project", "inspector", "probes", "spot", "rules", "beams", "figures"}) {
        docks.tab("sequence", name, name == std::string_view("project"));
    }
    for (const char* name : {"wall", "sphere", "wiring", "compare"}) {
        docks.tab("candela", name, false);
    }
    if (isSmall(docks)) {
        docks.tab("timeline", "matrix", false);
    }
    keepDriveBehind(docks, "candela", "sequence");
}

void proportionSequence(const Docks& docks) {
    const auto [width, height] = std::pair(docks.room().width(), docks.room().height());
    const int right = std::clamp(width / 6, 262, 300);
    const int script = docks.panel("script")->isHidden() ? 0 : width * 3 / 10;
    const int rows = showsPixels(docks) ? std::clamp(height / 5, 118, 230) : std::clamp(height / 7, 118, 150);
    const int matrix = isSmall(docks) ? 0 : rows;
    const int views = (height - matrix) * 2 / 5;
    const int timeline = height - matrix - views;
    docks.resize({{"candela", width / 3},
                  {"bird", width / 3},
                  {"driver", width / 3},
                  {"timeline", width - right - script},
                  {"script", std::max(script, 1)},
                  {"sequence", right}},
                 Qt::Horizontal);
    docks.resize({{"candela", views},
                  {"bird", views},
                  {"driver", views},
                  {"matrix", matrix},
                  {"timeline", timeline},
                  {"sequence", timeline}},
                 Qt::Vertical);
}

void arrangeDrive(const Docks& docks) {
    docks.start("drive");
    docks.split("drive", "course", Qt::Horizontal);
    splitOrTab(docks, "course", "things", Qt::Vertical);
    docks.tab("things", "night", true);
    for (const char* name :
         {"inspector", "project", "probes", "spot", "rules", "sequence", "beams", "figures"}) {
        docks.tab("things", name, name == std::string_view("inspector"));
    }
    for (const char* name :
         {"candela", "wall", "bird", "driver", "sphere", "wiring", "compare", "script", "matrix", "timeline"}) {
        docks.tab("drive", name, false);
    }
    docks.panel("course")->raise();
}

void proportionDrive(const Docks& docks) {
    const auto [width, height] = std::pair(docks.room().width(), docks.room().height());
    constexpr int right = 320;
    const int course = std::min(430, height * 2 / 3);
    docks.resize({{"drive", width - right}, {"course", right}, {"things", right}}, Qt::Horizontal);
    docks.resize({{"course", course}, {"things", height - course}}, Qt::Vertical);
}

} // namespace

std::span<const Layout> layouts() {
    static constexpr std::array all{
        Layout{"window/design", "matrix", "matrix", arrangeDesign, proportionDesign},
        Layout{"window/compare", "compare", "matrix", arrangeCompare, proportionCompare},
        Layout{"window/sequence", "timeline", "timeline", arrangeSequence, proportionSequence},
        Layout{"window/drive", "drive", "drive", arrangeDrive, proportionDrive}};
    return all;
}

} // namespace beamwright
