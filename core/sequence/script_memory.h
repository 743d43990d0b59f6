#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

struct lua_State; // NOLINT(readability-identifier-naming): the library's name.

namespace beamwright {

/// The one table that a script keeps from tick to tick, as plain values outside any interpreter.
class ScriptMemory {
public:
    static constexpr std::size_t mostValues = 20'000;

    /// Pushes a table with what was stored.
    void push(lua_State* lua) const;

    /// Stores the table at `index`. Raises a Lua error if it holds more than numbers, text, booleans and tables
    /// of them, or too much.
    void store(lua_State* lua, int index);

private:
    enum class Bracket : std::uint8_t { Open, Close };

    void storeTop(lua_State* lua);

    /// Key and value in turn, with brackets around each table.
    std::vector<std::variant<Bracket, bool, std::int64_t, double, std::string>> tokens_;
    std::size_t textBytes_ = 0;
};

} // namespace beamwright
