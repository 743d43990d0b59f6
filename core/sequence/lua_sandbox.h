#pragma once

#include "core/base/result.h"

#include <cstdint>
#include <functional>
#include <string_view>

struct lua_State; // NOLINT(readability-identifier-naming): the library's name.

namespace beamwright {

/// A Lua interpreter for code from strangers, good for one run. It reaches no file, process or network, loads
/// no bytecode, and gives the same result every time.
///
/// Its library has only functions whose work is bounded, or is charged to the instruction budget. So there are
/// no string patterns, and no pcall, metatables or coroutines, by which a script could outlive its budget.
class LuaSandbox {
public:
    static constexpr std::int64_t mostInstructions = 1'000'000;
    static constexpr std::size_t mostBytes =
        8U << 20U; ///< All that is ever allocated, whether or not it is freed.
    static constexpr std::size_t longestText = 2000;

    /// Runs `source`, then `use`, which may raise Lua errors. `prepare` comes first. `seed` starts math.random.
    /// An error has the line in `source`, where one is known, and no file.
    [[nodiscard]] static Status run(std::string_view source, std::int64_t seed,
                                    const std::function<void(lua_State*)>& prepare,
                                    const std::function<void(lua_State*)>& use);

    /// Looks for errors of syntax, and runs nothing.
    [[nodiscard]] static Status check(std::string_view source);
};

/// Ends the run with an error at the line that the script is at.
[[noreturn]] void raiseInLua(lua_State* lua, const std::string& cause);

} // namespace beamwright
