#include "render/gl/state.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright::gl {

void throwOnError() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) {
        throw Error("the graphics device is out of memory. Try a smaller picture.");
    }
    if (error != GL_NO_ERROR) {
        throw Error(fmt::format("OpenGL reported error {:#06x}.", error));
    }
}

int limit(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

std::string deviceName() {
    return reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

bool isSoftwareRasteriser() {
    const std::string device = deviceName();
    return std::ranges::any_of(std::array{"llvmpipe", "softpipe", "SwiftShader", "Basic Render Driver"},
                               [&](const char* name) { return device.find(name) != std::string::npos; });
}

DepthTest::DepthTest(GLenum comparison) {
    glDepthFunc(comparison);
    glDepthMask(GL_FALSE);
}

DepthTest::~DepthTest() {
    glDepthFunc(GL_LESS);
    glDepthMask(GL_TRUE);
}

void blendNothing() {
    glDisable(GL_BLEND);
}

void blendAdd() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
}

void blendAverage(float weight) {
    if (weight >= 1.0F) {
        blendNothing();
        return;
    }
    glEnable(GL_BLEND);
    glBlendColor(0.0F, 0.0F, 0.0F, weight);
    glBlendFuncSeparate(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_ONE, GL_ZERO);
}

} // namespace beamwright::gl
