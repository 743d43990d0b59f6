#include "core/sequence/script.h"

#include "core/sequence/lua_sandbox.h"
#include "core/sequence/script_pixels.h"

#include <fmt/core.h>
#include <lua.hpp>

#include <cmath>

namespace beamwright {
namespace {

void setNumbers(lua_State* lua, std::initializer_list<std::pair<const char*, double>> fields) {
    for (const auto& [name, value] : fields) {
        lua_pushnumber(lua, value);
        lua_setfield(lua, -2, name);
    }
}

void setText(lua_State* lua, const char* name, std::string_view text) {
    lua_pushlstring(lua, text.data(), std::min(text.size(), LuaSandbox::longestText));
    lua_setfield(lua, -2, name);
}

/// The first of a lamp's emitters, and how many it has.
std::pair<std::size_t, std::size_t> emittersOf(const LampModel& model, Side side) {
    const auto left = static_cast<std::size_t>(
        std::ranges::count(model.emitters(), Side::Left, [](const auto& emitter) { return emitter.id.side; }));
    return side == Side::Left ? std::pair(std::size_t{0}, left) : std::pair(left, model.size() - left);
}

/// Pushes {left = {...}, right = {...}}, with whatever `pushOne` pushes for each emitter.
template <typename Push>
void pushPerSource(lua_State* lua, const LampModel& model, Push pushOne) {
    lua_createtable(lua, 0, 2);
    for (const Side side : bothSides) {
        const auto [first, count] = emittersOf(model, side);
        lua_createtable(lua, static_cast<int>(count), 0);
        for (std::size_t index = 0; index < count; ++index) {
            pushOne(first + index);
            lua_rawseti(lua, -2, static_cast<lua_Integer>(index) + 1);
        }
        lua_setfield(lua, -2, std::string(sideNames.of(side)).c_str());
    }
}

void defineSources(lua_State* lua, const LampModel& model) {
    const std::vector<Pose> poses = model.posesAt({});
    pushPerSource(lua, model, [&](std::size_t k) {
        const auto [h, v] = model.emitters()[k].footprint.value_or(Extent{});
        const Direction centre = poses[model.emitters()[k].mount].toParent({{h.middle()}, {v.middle()}});
        lua_createtable(lua, 0, 4);
        setNumbers(lua, {{"h", centre.h.value},
                         {"v", centre.v.value},
                         {"width", h.most - h.least},
                         {"height", v.most - v.least}});
    });
    lua_setglobal(lua, "sources");
}

void pushObjects(lua_State* lua, const ScriptInputs& inputs) {
    const PerSide<Lamp>& lamps = inputs.model.design().lamps;
    const glm::dvec3 betweenLamps = (lamps.left.position + lamps.right.position) / 2.0;
    lua_newtable(lua);
    lua_Integer count = 0;
    for (const Detection& object : inputs.objects) {
        const Sighting& user = object.user;
        const Direction seen = directionToward(inputs.sequence.settings, user, betweenLamps);
        lua_newtable(lua);
        setText(lua, "name",
                user.id < inputs.sequence.users.size() ? inputs.sequence.users[user.id].name : std::string());
        setText(lua, "kind", userKindNames.of(user.kind));
        setNumbers(lua, {{"x", user.position.x},
                         {"y", user.position.y},
                         {"z", user.position.z},
                         {"vx", user.velocity.x},
                         {"vy", user.velocity.y},
                         {"distance", std::hypot(user.position.x, user.position.y)},
                         {"h", seen.h.value},
                         {"v", seen.v.value}});
        lua_rawseti(lua, -2, ++count);
    }
}

void takeLevels(lua_State* lua, const LampModel& model, Side side, Levels& levels) {
    const auto [first, count] = emittersOf(model, side);
    if (count == 0) {
        return;
    }
    const std::string name(sideNames.of(side));
    if (!lua_istable(lua, -1) || lua_getfield(lua, -1, name.c_str()) != LUA_TTABLE) {
        raiseInLua(lua, "step must return levels: a table with the lists left and right.");
    }
    for (std::size_t index = 0; index < count; ++index) {
        const bool isNumber = lua_rawgeti(lua, -1, static_cast<lua_Integer>(index) + 1) == LUA_TNUMBER;
        const double percent = lua_tonumber(lua, -1);
        if (!isNumber || std::isnan(percent)) {
            raiseInLua(lua, fmt::format("step returned {} as levels.{}[{}], where a number in percent belongs.",
                                        isNumber ? "NaN" : luaL_typename(lua, -1), name, index + 1));
        }
        levels.set(model.emitters()[first + index].id.index,
                   static_cast<float>(std::clamp(percent, 0.0, 100.0) / 100.0));
        lua_pop(lua, 1);
    }
    if (lua_rawlen(lua, -1) > count) {
        raiseInLua(lua, fmt::format("step returned {} levels for the {} lamp, which has {} sources.",
                                    lua_rawlen(lua, -1), name, count));
    }
    lua_pop(lua, 1);
}

} // namespace

Status runScript(const Script& script, const ScriptInputs& inputs, ScriptMemory& memory, DesignLevels& levels) {
    const Situation& now = inputs.situation;
    std::size_t lineOfStep = 0;
    const auto call = [&](lua_State* lua) {
        memory.push(lua);
        const int memoryIndex = lua_gettop(lua);
        if (lua_getglobal(lua, "step") != LUA_TFUNCTION) {
            raiseInLua(lua, "the script must define function step(time, vehicle, objects, levels, memory).");
        }
        lua_Debug definition{};
        lua_pushvalue(lua, -1);
        lua_getinfo(lua, ">S", &definition);
        lineOfStep = static_cast<std::size_t>(std::max(definition.linedefined, 0));
        lua_pushnumber(lua, now.time());
        lua_newtable(lua);
        setNumbers(lua, {{"speed", now.speed},
                         {"steering", now.steering.value},
                         {"pitch", now.pitch.value},
                         {"distance", now.distance},
                         {"road_ahead", now.roadAhead.value}});
        pushObjects(lua, inputs);
        const FlatLevels flat = inputs.model.flatten(levels);
        pushPerSource(lua, inputs.model, [&](std::size_t k) { lua_pushnumber(lua, 100.0 * flat[k]); });
        lua_pushvalue(lua, memoryIndex);
        lua_call(lua, 5, 1);
        for (const Side side : bothSides) {
            takeLevels(lua, inputs.model, side, levels[side]);
        }
        memory.store(lua, memoryIndex);
    };
    ScriptPixels pixels(inputs.model, levels);
    const auto prepare = [&](lua_State* lua) {
        defineSources(lua, inputs.model);
        pixels.define(lua);
    };
    return LuaSandbox::run(script.source, static_cast<std::int64_t>(now.tick), prepare, call)
        .map_error([&](const Message& error) {
            return Message{script.name, error.line > 0 ? error.line : lineOfStep,
                           fmt::format("at {:.2f} s: {}", now.time(), error.cause)};
        });
}

} // namespace beamwright
