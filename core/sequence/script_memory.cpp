#include "core/sequence/script_memory.h"

#include "core/sequence/lua_sandbox.h"

#include <fmt/core.h>
#include <lua.hpp>

namespace beamwright {
namespace {

constexpr int deepestTable = 16;
constexpr std::size_t mostTextBytes = 200'000;

} // namespace

void ScriptMemory::push(lua_State* lua) const {
    luaL_checkstack(lua, 2 * deepestTable + 4, nullptr);
    lua_newtable(lua);
    // For each open table, whether a key is waiting on the stack for its value.
    std::vector<bool> keyWaits{false};
    for (const auto& token : tokens_) {
        if (const auto* bracket = std::get_if<Bracket>(&token)) {
            if (*bracket == Bracket::Open) {
                lua_newtable(lua);
                keyWaits.push_back(false);
                continue;
            }
            keyWaits.pop_back();
        } else if (const auto* flag = std::get_if<bool>(&token)) {
            lua_pushboolean(lua, *flag ? 1 : 0);
        } else if (const auto* whole = std::get_if<std::int64_t>(&token)) {
            lua_pushinteger(lua, *whole);
        } else if (const auto* text = std::get_if<std::string>(&token)) {
            lua_pushlstring(lua, text->data(), text->size());
        } else {
            lua_pushnumber(lua, std::get<double>(token));
        }
        if (keyWaits.back()) {
            lua_rawset(lua, -3);
        }
        keyWaits.back().flip();
    }
}

void ScriptMemory::storeTop(lua_State* lua) {
    std::size_t length = 0;
    if (lua_isinteger(lua, -1) != 0) {
        tokens_.emplace_back(std::int64_t{lua_tointeger(lua, -1)});
    } else if (lua_type(lua, -1) == LUA_TNUMBER) {
        tokens_.emplace_back(lua_tonumber(lua, -1));
    } else if (lua_isboolean(lua, -1)) {
        tokens_.emplace_back(lua_toboolean(lua, -1) != 0);
    } else if (const char* text = lua_tolstring(lua, -1, &length)) {
        tokens_.emplace_back(std::string(text, length));
        textBytes_ += length;
    } else {
        raiseInLua(lua, fmt::format("memory keeps only numbers, text, booleans and tables of them, but a {} "
                                    "stands where it cannot.",
                                    luaL_typename(lua, -1)));
    }
}

void ScriptMemory::store(lua_State* lua, int index) {
    *this = {};
    luaL_checkstack(lua, 2 * deepestTable + 6, nullptr);
    lua_pushvalue(lua, index);
    lua_pushnil(lua);
    for (int depth = 1; depth > 0;) {
        if (lua_next(lua, -2) == 0) {
            lua_pop(lua, 1);
            if (--depth > 0) {
                tokens_.emplace_back(Bracket::Close);
            }
            continue;
        }
        lua_pushvalue(lua, -2);
        storeTop(lua);
        lua_pop(lua, 1);
        if (lua_istable(lua, -1)) {
            tokens_.emplace_back(Bracket::Open);
            lua_pushnil(lua);
            ++depth;
        } else {
            storeTop(lua);
            lua_pop(lua, 1);
        }
        if (depth > deepestTable) {
            raiseInLua(lua,
                       fmt::format("memory holds tables nested more than {} deep. Does one contain itself?",
                                   deepestTable));
        }
        if (tokens_.size() > 2 * mostValues || textBytes_ > mostTextBytes) {
            raiseInLua(lua, fmt::format("memory holds more than {} values or {} bytes of text.", mostValues,
                                        mostTextBytes));
        }
    }
}

} // namespace beamwright
