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

/// Enables something for as long as it lives.
class Enabled {
public:
    explicit Enabled(GLenum capability) : capability_(capability) { glEnable(capability); }
    Enabled(const Enabled&) = delete;
    Enabled& operator=(const Enabled&) = delete;
    ~Enabled() { glDisable(capability_); }

private:
    GLenum capability_;
};

/// While it lives, depths are tested and not written.
class DepthTest {
public:
    explicit DepthTest(GLenum comparison);
    DepthTest(const DepthTest&) = delete;
    DepthTest& operator=(const DepthTest&) = delete;
    ~DepthTest();

private:
    Enabled enabled_{GL_DEPTH_TEST};
};

void blendNothing();
void blendAdd();
/// The target becomes `weight` of what is drawn and the rest of what it was.
void blendAverage(float weight);

} // namespace beamwright::gl
