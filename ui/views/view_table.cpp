#include "ui/views/view_table.h"

#include "ui/views/bird_view.h"
#include "ui/views/candela_view.h"
#include "ui/views/driver_view.h"
#include "ui/views/sphere_view.h"
#include "ui/views/wall_view.h"

#include <QObject>

namespace beamwright {
namespace {

struct Entry {
    const char* title;
    bool rendered;
    std::unique_ptr<View> (*make)(const Result<Renderer>&);
};

template <typename Kind>
constexpr Entry entryFor(const char* title) {
    constexpr bool rendered = std::is_base_of_v<SceneView, Kind>;
    return {title, rendered, []([[maybe_unused]] const Result<Renderer>& renderer) -> std::unique_ptr<View> {
                if constexpr (rendered) {
                    return std::make_unique<Kind>(renderer);
                } else {
                    return std::make_unique<Kind>();
                }
            }};
}

/// In the order of ViewKind.
constexpr std::array<Entry, allViews.size()> entries{
    entryFor<CandelaView>(QT_TR_NOOP("Candela plot")),     entryFor<WallView>(QT_TR_NOOP("Measuring wall")),
    entryFor<BirdView>(QT_TR_NOOP("Bird view")),           entryFor<DriverView>(QT_TR_NOOP("Driver view")),
    entryFor<SphereView>(QT_TR_NOOP("Validation sphere")),
};

const Entry& entryOf(ViewKind kind) {
    return entries.at(static_cast<std::size_t>(kind));
}

} // namespace

QString titleOf(ViewKind kind) {
    return QObject::tr(entryOf(kind).title);
}

bool needsRenderer(ViewKind kind) {
    return entryOf(kind).rendered;
}

std::unique_ptr<View> makeView(ViewKind kind, const Result<Renderer>& renderer) {
    return entryOf(kind).make(renderer);
}

} // namespace beamwright
