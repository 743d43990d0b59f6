#pragma once

#include <epoxy/gl.h>

#include <stdexcept>
#include <string>

namespace beamwright::gl {

/// Thrown within render/ only. The public classes turn it into a Result.
struct Error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Throws if OpenGL has noted an error since the last call.
void throwOnError();

[[nodiscard]] int limit(GLenum name);
[[nodiscard]] std::string deviceName();
[[nodiscard]] bool isSoftwareRasteriser();

void blendNothing();
void blendAdd();
/// The target becomes `weight` of what is drawn and the rest of what it was.
void blendAverage(float weight);

} // namespace beamwright::gl
