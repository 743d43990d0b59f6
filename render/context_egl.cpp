#include "render/context.h"

#include <dlfcn.h>
#include <epoxy/egl.h>

#include <array>
#include <vector>

namespace beamwright {
namespace {

class EglContext : public GlContext {
public:
    EglContext(EGLDisplay display, EGLContext context) : display_(display), context_(context) {}

    // The display is one per process and may serve other contexts, so it stays initialised.
    ~EglContext() override {
        if (eglGetCurrentContext() == context_) {
            eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        }
        eglDestroyContext(display_, context_);
    }

    bool makeCurrent() override {
        return eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE;
    }

private:
    EGLDisplay display_;
    EGLContext context_;
};

/// Mesa offers a surfaceless platform; other drivers offer their devices.
std::vector<EGLDisplay> headlessDisplays() {
    std::vector<EGLDisplay> displays;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless")) {
        displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    }
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device")) {
        std::array<EGLDeviceEXT, 8> devices{};
        EGLint count = 0;
        eglQueryDevicesEXT(devices.size(), devices.data(), &count);
        for (EGLint i = 0; i < count; ++i) {
            displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices.at(i), nullptr));
        }
    }
    return displays;
}

} // namespace

Result<std::unique_ptr<GlContext>> createHeadlessContext() {
    // libepoxy aborts the program where the library is missing, so look first.
    if (!dlopen("libEGL.so.1", RTLD_LAZY)) {
        return fail("OpenGL is not available: the EGL library is not installed.");
    }
    constexpr std::array<EGLint, 7> version{EGL_CONTEXT_MAJOR_VERSION,
                                            3,
                                            EGL_CONTEXT_MINOR_VERSION,
                                            3,
                                            EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                            EGL_NONE};
    for (EGLDisplay display : headlessDisplays()) {
        if (eglInitialize(display, nullptr, nullptr) == EGL_TRUE && eglBindAPI(EGL_OPENGL_API) == EGL_TRUE) {
            if (EGLContext context =
                    eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data())) {
                return std::make_unique<EglContext>(display, context);
            }
        }
    }
    return fail("OpenGL is not available: no EGL driver offers OpenGL 3.3 without a display.");
}

} // namespace beamwright
