#include "ui/drive/gamepad.h"

#define SDL_MAIN_HANDLED
#include <SDL.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace beamwright {
namespace {

/// From -1 to 1, and 0 within the play that a stick has at rest.
double deflectionOf(Sint16 raw) {
    constexpr double play = 0.06;
    const double share = std::clamp(raw / 32767.0, -1.0, 1.0);
    return std::copysign(std::max(std::abs(share) - play, 0.0) / (1.0 - play), share);
}

bool startSdl() {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1"); // SDL has no window of ours.
    return SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER) == 0;
}

} // namespace

struct Gamepad::Device {
    std::unique_ptr<SDL_Joystick, void (*)(SDL_Joystick*)> stick{SDL_JoystickOpen(0), SDL_JoystickClose};
    /// Null for a device whose layout SDL does not know, such as a wheel.
    std::unique_ptr<SDL_GameController, void (*)(SDL_GameController*)> pad{SDL_GameControllerOpen(0),
                                                                           SDL_GameControllerClose};

    [[nodiscard]] Controls controls() const {
        if (pad) {
            const auto axis = [&](SDL_GameControllerAxis which) {
                return deflectionOf(SDL_GameControllerGetAxis(pad.get(), which));
            };
            return {-axis(SDL_CONTROLLER_AXIS_LEFTX), axis(SDL_CONTROLLER_AXIS_TRIGGERRIGHT),
                    axis(SDL_CONTROLLER_AXIS_TRIGGERLEFT)};
        }
        // A pedal rests at one end of its axis, a stick in the middle.
        const auto pedal = [&](int axis) {
            Sint16 rest = 0;
            SDL_JoystickGetAxisInitialState(stick.get(), axis, &rest);
            return std::clamp((deflectionOf(rest) - deflectionOf(SDL_JoystickGetAxis(stick.get(), axis))) /
                                  (rest < -16'000 ? -2.0 : 1.0 + deflectionOf(rest)),
                              0.0, 1.0);
        };
        return {-deflectionOf(SDL_JoystickGetAxis(stick.get(), 0)), pedal(1), pedal(2)};
    }
};

Gamepad::Gamepad() : started_(startSdl()) {}

Gamepad::~Gamepad() {
    device_.reset();
    if (started_) {
        SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER);
    }
}

Gamepad::State Gamepad::poll() {
    if (!started_) {
        return {};
    }
    SDL_JoystickUpdate();
    SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
    if (!device_ || SDL_JoystickGetAttached(device_->stick.get()) == SDL_FALSE) {
        device_ = SDL_NumJoysticks() > 0 ? std::make_unique<Device>() : nullptr;
        return {};
    }
    const auto isPressed = [&](int button) {
        const bool down = SDL_JoystickGetButton(device_->stick.get(), button) != 0;
        return !std::exchange(held_.at(button), down) && down;
    };
    return {device_->controls(), isPressed(0), isPressed(1)};
}

} // namespace beamwright
