#pragma once

#include "core/drive/single_track.h"

#include <memory>

namespace beamwright {

/// The first gamepad or steering wheel that is plugged in, at any time.
class Gamepad {
public:
    Gamepad();
    Gamepad(const Gamepad&) = delete;
    Gamepad& operator=(const Gamepad&) = delete;
    ~Gamepad();

    struct State {
        Controls controls;
        bool nextBeam = false; ///< Its first button has just been pressed.
        bool nextCamera = false;
    };

    /// All at rest without a device.
    [[nodiscard]] State poll();

private:
    struct Device;

    bool started_;
    std::unique_ptr<Device> device_;
    std::array<bool, 2> held_{};
};

} // namespace beamwright
