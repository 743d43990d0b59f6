#pragma once

#include "core/drive/drive_settings.h"
#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// All of a project that a drive depends on.
struct DrivePlan {
    DriveSettings settings;
    std::optional<Sequence> sequence;
    std::vector<Design> designs; ///< The focused one, and then the one beside it if the picture is split.
    std::optional<Design> trafficDesign;
    std::vector<UserModel> models;
    LampChoice lamps = LampChoice::Both;
    SharedLuminaire streetLight;
    std::optional<DesignLevels>
        linked; ///< From a live link. The first design shows them, whatever its light functions do.

    [[nodiscard]] const Night& night() const { return sequence ? sequence->night : settings.night; }
    [[nodiscard]] bool isScripted() const { return sequence && settings.control == Control::Scripted; }

    bool operator==(const DrivePlan&) const = default;
};

} // namespace beamwright
