#pragma once

#include "core/base/result.h"
#include "core/sequence/lamp_model.h"
#include "core/sequence/script_memory.h"
#include "core/sequence/virtual_camera.h"

namespace beamwright {

struct ScriptInputs {
    const LampModel& model;
    const Sequence& sequence;
    const Situation& situation;
    std::span<const Detection> objects;
};

/// Calls the script's `step(time, vehicle, objects, levels, memory)` and takes the levels that it returns.
/// docs/scripts.md describes the arguments. Each call has a new interpreter, so only `memory` lasts.
/// An error has the script's name as its file.
[[nodiscard]] Status runScript(const Script& script, const ScriptInputs& inputs, ScriptMemory& memory,
                               DesignLevels& levels);

} // namespace beamwright
