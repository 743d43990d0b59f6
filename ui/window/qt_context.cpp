#include "ui/window/qt_context.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace beamwright {
namespace {

class QtContext : public GlContext {
public:
    bool create() {
        QSurfaceFormat format;
        format.setRenderableType(QSurfaceFormat::OpenGL);
        format.setVersion(3, 3);
        format.setProfile(QSurfaceFormat::CoreProfile);
        context_.setFormat(format);
        if (!context_.create()) {
            return false;
        }
        surface_.setFormat(context_.format());
        surface_.create();
        return surface_.isValid();
    }

    bool makeCurrent() override {
        return QOpenGLContext::currentContext() == &context_ || context_.makeCurrent(&surface_);
    }

private:
    QOffscreenSurface surface_;
    QOpenGLContext context_;
};

} // namespace

Result<Renderer> createWindowRenderer() {
    auto context = std::make_unique<QtContext>();
    if (!context->create()) {
        return fail(
            "This view needs OpenGL 3.3, which the graphics driver does not offer. The candela plot, the "
            "probes and all numbers work without it.");
    }
    return Renderer::create(std::move(context));
}

} // namespace beamwright
