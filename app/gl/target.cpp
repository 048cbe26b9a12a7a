#include "gl/target.h"

#include "base/error.h"
#include "gl/context.h"

namespace frusta::gl {
namespace {

void checkComplete(ivec2 size) {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error("the graphics driver cannot draw a picture of {}x{} pixels.", size.x, size.y);
    }
}

} // namespace

Target::Target(ivec2 size) : size_(size) {
    allocate(color_, size, GL_RGBA8, GL_RGBA);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color_.name(), 0);
    attach(depth_, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
    checkComplete(size);
}

void Target::attach(const Renderbuffer& buffer, GLenum attachment, GLenum format, GLint samples) const {
    glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size_.x, size_.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
}

void Target::bind(bool multisampled) {
    if (multisampled && !twin_) {
        GLint most = 0;
        glGetIntegerv(GL_MAX_SAMPLES, &most);
        const GLint samples = std::min(most, 8);
        glBindFramebuffer(GL_FRAMEBUFFER, twin_.emplace(Twin()).framebuffer.name());
        attach(twin_->color, GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
        attach(twin_->depth, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, samples);
        checkComplete(size_);
        if (isOpenGlEs()) {
            glBindFramebuffer(GL_FRAMEBUFFER, halfway_.emplace(Halfway()).framebuffer.name());
            attach(halfway_->color, GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
        }
    }
    glBindFramebuffer(GL_FRAMEBUFFER, (multisampled ? twin_->framebuffer : framebuffer_).name());
    glViewport(0, 0, size_.x, size_.y);
}

void Target::resolve(const Rect& area) {
    const ivec2 low = area.origin;
    const ivec2 high = area.end();
    const auto copy = [&](const Framebuffer& from, const Framebuffer& to) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, from.name());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to.name());
        glBlitFramebuffer(low.x, low.y, high.x, high.y, low.x, low.y, high.x, high.y, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
    };
    if (halfway_) {
        copy(twin_->framebuffer, halfway_->framebuffer);
    }
    copy(halfway_ ? halfway_->framebuffer : twin_->framebuffer, framebuffer_);
    bind();
}

} // namespace frusta::gl
