#include "core/sequence/lua_sandbox.h"

#include "core/base/text.h"

#include <fmt/core.h>
#include <lua.hpp>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <memory>
#include <utility>
#include <variant>
#include <vector>

namespace beamwright {
namespace {

// Lua is linked in its C++ build, where errors are exceptions, so they unwind our frames properly.

constexpr int instructionsPerHook = 500;
constexpr std::string_view chunkName = "script";

struct Allowances {
    std::int64_t instructions = LuaSandbox::mostInstructions;
    std::size_t bytes = LuaSandbox::mostBytes;
    bool textTooLong = false;
    int line = 0; ///< Where the script was last seen, since running out of memory carries no position.
};

Allowances& allowancesOf(lua_State* lua) {
    void* own = nullptr;
    lua_getallocf(lua, &own);
    return *static_cast<Allowances*>(own);
}

int scriptLine(lua_State* lua) {
    lua_Debug frame{};
    for (int level = 0; lua_getstack(lua, level, &frame) != 0; ++level) {
        if (lua_getinfo(lua, "l", &frame) != 0 && frame.currentline > 0) {
            return frame.currentline;
        }
    }
    return 0;
}

void* allocate(void* own, void* block, std::size_t oldSize, std::size_t newSize) {
    if (newSize == 0) {
        std::free(block);
        return nullptr;
    }
    auto& left = *static_cast<Allowances*>(own);
    // For a new block, Lua passes the kind of object in place of the old size. Comparing two texts is one
    // instruction however long they are, hence their limit.
    const bool longText = block == nullptr && oldSize == LUA_TSTRING && newSize > LuaSandbox::longestText + 32;
    const std::size_t growth = newSize - std::min(block ? oldSize : 0, newSize);
    if (longText || growth > left.bytes) {
        left.textTooLong = longText;
        return nullptr;
    }
    left.bytes -= growth;
    return std::realloc(block, newSize);
}

void charge(lua_State* lua, std::int64_t instructions) {
    allowancesOf(lua).instructions -= instructions;
    if (allowancesOf(lua).instructions < 0) {
        raiseInLua(lua,
                   fmt::format("the script took more than {} instructions in one tick. Does a loop never end?",
                               LuaSandbox::mostInstructions));
    }
}

/// Library functions loop over a list without counting instructions.
int chargedByLength(lua_State* lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    const auto length = std::min<lua_Unsigned>(lua_rawlen(lua, 1), LuaSandbox::mostInstructions * 100);
    const bool appends = lua_gettop(lua) == lua_tointeger(lua, lua_upvalueindex(2));
    charge(lua, appends ? 1 : static_cast<std::int64_t>(length * std::bit_width(length) / 4));
    return lua_tocfunction(lua, lua_upvalueindex(1))(lua);
}

int nextInOrder(lua_State* lua) {
    for (lua_Integer index = lua_tointeger(lua, lua_upvalueindex(3)) + 1;
         lua_rawgeti(lua, lua_upvalueindex(2), index) != LUA_TNIL; ++index) {
        lua_pushinteger(lua, index);
        lua_replace(lua, lua_upvalueindex(3));
        lua_pushvalue(lua, -1);
        if (lua_rawget(lua, lua_upvalueindex(1)) != LUA_TNIL) {
            return 2;
        }
        lua_pop(lua, 2);
        charge(lua, 1);
    }
    return 0;
}

/// Lua's own order depends on addresses, and so would differ between playing and scrubbing.
int pairsInOrder(lua_State* lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_settop(lua, 1);
    lua_newtable(lua);
    std::vector<std::pair<std::variant<double, std::string_view>, lua_Integer>> keys;
    for (lua_pushnil(lua); lua_next(lua, 1) != 0;) {
        lua_pop(lua, 1);
        std::size_t length = 0;
        if (lua_type(lua, -1) == LUA_TNUMBER) {
            keys.emplace_back(lua_tonumber(lua, -1), std::ssize(keys) + 1);
        } else if (const char* text = lua_tolstring(lua, -1, &length)) {
            keys.emplace_back(std::string_view(text, length), std::ssize(keys) + 1);
        } else {
            raiseInLua(lua, "pairs needs a table whose keys are numbers or text.");
        }
        lua_pushvalue(lua, -1);
        lua_rawseti(lua, 2, std::ssize(keys));
    }
    charge(lua, 100 + 4 * std::ssize(keys));
    std::ranges::sort(keys);
    lua_pushvalue(lua, 1);
    lua_createtable(lua, static_cast<int>(keys.size()), 0);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        lua_rawgeti(lua, 2, keys[i].second);
        lua_rawseti(lua, -2, static_cast<lua_Integer>(i) + 1);
    }
    lua_pushinteger(lua, 0);
    lua_pushcclosure(lua, nextInOrder, 3);
    return 1;
}

/// Opens a library, takes all but the named functions out of it, and leaves it on the stack.
void openOnly(lua_State* lua, const char* name, lua_CFunction open,
              std::initializer_list<std::string_view> kept) {
    luaL_requiref(lua, name, open, 1);
    for (lua_pushnil(lua); lua_next(lua, -2) != 0;) {
        lua_pop(lua, 1);
        if (std::ranges::find(kept, lua_tostring(lua, -1)) == kept.end()) {
            lua_pushvalue(lua, -1);
            lua_pushnil(lua);
            lua_rawset(lua, -4);
        }
    }
}

void openLibraries(lua_State* lua, std::int64_t seed) {
    openOnly(lua, LUA_GNAME, luaopen_base,
             {"assert", "error", "ipairs", "select", "tonumber", "tostring", "type"});
    lua_register(lua, "pairs", pairsInOrder);
    openOnly(lua, LUA_STRLIBNAME, luaopen_string, {"format", "len", "lower", "sub", "upper"});
    openOnly(lua, LUA_TABLIBNAME, luaopen_table, {"concat", "insert", "remove", "sort"});
    // With so many arguments, these work at the list's end.
    for (const auto& [name, arguments] : {std::pair("concat", 0), {"insert", 2}, {"remove", 1}, {"sort", 0}}) {
        lua_getfield(lua, -1, name);
        lua_pushinteger(lua, arguments);
        lua_pushcclosure(lua, chargedByLength, 2);
        lua_setfield(lua, -2, name);
    }
    luaL_requiref(lua, LUA_MATHLIBNAME, luaopen_math, 1);
    lua_getfield(lua, -1, "randomseed");
    lua_pushinteger(lua, seed);
    lua_call(lua, 1, 0);
    lua_pushnil(lua); // Without an argument it would seed from the clock.
    lua_setfield(lua, -2, "randomseed");
    lua_settop(lua, 0);
}

/// "script:12: cause" gives the line and the cause.
Message messageOf(std::string_view text, int lineOtherwise) {
    if (text.starts_with(chunkName) && text.size() > chunkName.size() + 1) {
        const std::string_view rest = text.substr(chunkName.size() + 1);
        const std::size_t colon = std::min(rest.find(':'), rest.size() - 1);
        if (const auto line = parseNumber(rest.substr(0, colon)); line && *line >= 1.0 && *line < 1e9) {
            text = trimmed(rest.substr(colon + 1));
            lineOtherwise = static_cast<int>(*line);
        }
    }
    std::string cause = toUtf8(std::string(text.substr(0, 300)));
    std::ranges::replace_if(
        cause, [](char c) { return static_cast<unsigned char>(c) < 0x20; }, ' ');
    return {{}, static_cast<std::size_t>(lineOtherwise), cause};
}

int noteLine(lua_State* lua) {
    allowancesOf(lua).line = scriptLine(lua);
    return 1;
}

/// Calls `work` in a new interpreter, and turns a Lua error into a message.
Status protectedly(std::function<void(lua_State*)> work) {
    Allowances left;
    const std::unique_ptr<lua_State, decltype(&lua_close)> owner(lua_newstate(allocate, &left), lua_close);
    lua_State* lua = owner.get();
    if (!lua) {
        return fail("there is not enough memory to run a script.");
    }
    lua_pushcfunction(lua, noteLine);
    lua_pushcfunction(lua, [](lua_State* inner) {
        const auto* call = static_cast<std::function<void(lua_State*)>*>(lua_touserdata(inner, 1));
        lua_settop(inner, 0);
        (*call)(inner);
        return 0;
    });
    lua_pushlightuserdata(lua, &work);
    const int outcome = lua_pcall(lua, 1, 0, 1);
    if (outcome == LUA_OK) {
        return {};
    }
    if (outcome == LUA_ERRMEM) {
        return fail({}, static_cast<std::size_t>(left.line),
                    left.textTooLong
                        ? fmt::format("the script made a text of more than {} bytes.", LuaSandbox::longestText)
                        : fmt::format("the script took more than {} MB of memory in one tick.",
                                      LuaSandbox::mostBytes >> 20U));
    }
    return fail(messageOf(
        lua_type(lua, -1) == LUA_TSTRING ? lua_tostring(lua, -1) : "the script raised an error.", left.line));
}

void loadText(lua_State* lua, std::string_view source) {
    if (luaL_loadbufferx(lua, source.data(), source.size(), fmt::format("={}", chunkName).c_str(), "t") !=
        LUA_OK) {
        lua_error(lua);
    }
}

} // namespace

void raiseInLua(lua_State* lua, const std::string& cause) {
    lua_pushstring(lua, cause.c_str());
    lua_error(lua);
    std::abort(); // lua_error never returns, but is not declared so.
}

Status LuaSandbox::run(std::string_view source, std::int64_t seed,
                       const std::function<void(lua_State*)>& prepare,
                       const std::function<void(lua_State*)>& use) {
    return protectedly([&](lua_State* lua) {
        openLibraries(lua, seed);
        prepare(lua);
        const auto onCount = [](lua_State* inner, lua_Debug* /*frame*/) {
            noteLine(inner);
            charge(inner, instructionsPerHook);
        };
        lua_sethook(lua, onCount, LUA_MASKCOUNT, instructionsPerHook);
        loadText(lua, source);
        lua_call(lua, 0, 0);
        use(lua);
    });
}

Status LuaSandbox::check(std::string_view source) {
    return protectedly([&](lua_State* lua) { loadText(lua, source); });
}

} // namespace beamwright
