#include "core/sequence/script_pixels.h"

#include "core/sequence/lua_sandbox.h"

#include <fmt/core.h>
#include <glm/common.hpp>
#include <lua.hpp>

#include <cmath>

namespace beamwright {
namespace {

/// How often a script may change each pixel in a tick, on average.
constexpr std::size_t mostPasses = 16;

ScriptPixels& pixelsOf(lua_State* lua) {
    return *static_cast<ScriptPixels*>(lua_touserdata(lua, lua_upvalueindex(1)));
}

double finiteArgument(lua_State* lua, int index) {
    const double value = luaL_checknumber(lua, index);
    luaL_argcheck(lua, std::isfinite(value), index, "a finite number expected");
    return value;
}

Direction directionArgument(lua_State* lua, int h, int v) {
    return {{std::clamp(finiteArgument(lua, h), -89.0, 89.0)},
            {std::clamp(finiteArgument(lua, v), -89.0, 89.0)}};
}

std::span<const Side> sidesArgument(lua_State* lua, int index) {
    static constexpr std::array<const char*, 4> names{"left", "right", "both", nullptr};
    return sidesOf(static_cast<LampChoice>(luaL_checkoption(lua, index, "both", names.data())));
}

} // namespace

ScriptPixels::ScriptPixels(const LampModel& model, DesignLevels& levels)
    : model_(&model), levels_(&levels), poses_(model.posesAt({})) {
    for (const LampModel::Array& array : model.arrays()) {
        workLeft_ += mostPasses * array.run.count;
    }
}

void ScriptPixels::define(lua_State* lua) {
    const std::array<luaL_Reg, 4> functions{
        {{"set", change<Change::Set>}, {"scale", change<Change::Scale>}, {"get", get}, {nullptr, nullptr}}};
    lua_createtable(lua, 0, 3);
    lua_pushlightuserdata(lua, this);
    luaL_setfuncs(lua, functions.data(), 1);
    lua_setglobal(lua, "pixels");
}

void ScriptPixels::changeWithin(const LampModel::Array& array, const Window& window, Change kind, float share) {
    Levels& levels = (*levels_)[array.side];
    std::vector<float> line(window.columns);
    for (std::size_t row = window.row; row < window.row + window.rows; ++row) {
        levels.read(array.run.sourceAt(window.column, row), line);
        for (float& level : line) {
            level = std::min(kind == Change::Set ? share : share * level, 1.0F);
        }
        levels.write(array.run.sourceAt(window.column, row), line);
    }
}

template <ScriptPixels::Change Kind>
int ScriptPixels::change(lua_State* lua) {
    ScriptPixels& self = pixelsOf(lua);
    const Direction from = directionArgument(lua, 1, 3);
    const Direction to = directionArgument(lua, 2, 4);
    const auto share = static_cast<float>(std::clamp(finiteArgument(lua, 5) / 100.0, 0.0, 1e6));
    const std::span<const Side> sides = sidesArgument(lua, 6);
    for (const LampModel::Array& array : self.model_->arrays()) {
        const Raster& raster = array.run.raster();
        const glm::dvec2 first = raster.placeOf(self.poses_[array.mount].toLocal(from));
        const glm::dvec2 second = raster.placeOf(self.poses_[array.mount].toLocal(to));
        // Those whose centres lie within.
        const glm::dvec2 least = glm::ceil(glm::min(first, second) - 0.5);
        const glm::dvec2 most = glm::floor(glm::max(first, second) - 0.5);
        if (std::ranges::count(sides, array.side) == 0 || least.x > most.x || least.y > most.y) {
            continue;
        }
        const Window window = raster.pixelsBetween(least, most);
        if (window.size() > self.workLeft_) {
            raiseInLua(
                lua, fmt::format("the script has changed every pixel over {} times in one tick.", mostPasses));
        }
        self.workLeft_ -= window.size();
        self.changeWithin(array, window, Kind, share);
    }
    return 0;
}

int ScriptPixels::get(lua_State* lua) {
    const ScriptPixels& self = pixelsOf(lua);
    const Direction direction = directionArgument(lua, 1, 2);
    const std::span<const Side> sides = sidesArgument(lua, 3);
    for (const LampModel::Array& array : self.model_->arrays()) {
        const glm::dvec2 place = array.run.raster().placeOf(self.poses_[array.mount].toLocal(direction));
        const Window pixel = array.run.raster().pixelsBetween(place, place);
        if (pixel.size() > 0 && std::ranges::count(sides, array.side) > 0) {
            lua_pushnumber(lua,
                           100.0 * (*self.levels_)[array.side][array.run.sourceAt(pixel.column, pixel.row)]);
            return 1;
        }
    }
    lua_pushnil(lua);
    return 1;
}

} // namespace beamwright
