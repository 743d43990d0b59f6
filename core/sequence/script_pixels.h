#pragma once

#include "core/sequence/lamp_model.h"

struct lua_State; // NOLINT(readability-identifier-naming): the library's name.

namespace beamwright {

/// The table `pixels` of a script, through which it changes pixel modules by angle. A million levels would not
/// fit its memory. The model, the levels and this object must outlive the interpreter.
class ScriptPixels {
public:
    ScriptPixels(const LampModel& model, DesignLevels& levels);

    void define(lua_State* lua);

private:
    enum class Change : std::uint8_t { Set, Scale };

    template <Change Kind>
    static int change(lua_State* lua);
    static int get(lua_State* lua);

    void changeWithin(const LampModel::Array& array, const Window& window, Change kind, float share);

    const LampModel* model_;
    DesignLevels* levels_;
    std::vector<Pose> poses_;
    std::size_t workLeft_ = 0; ///< In pixels.
};

} // namespace beamwright
