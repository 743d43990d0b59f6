#include "render/gl/objects.h"

#include <fmt/core.h>

#include <bit>
#include <numeric>

namespace beamwright::gl {

Object::Object(Kind kind) : kind_(kind) {
    switch (kind) {
    case Kind::Texture:
        glGenTextures(1, &name_);
        break;
    case Kind::Framebuffer:
        glGenFramebuffers(1, &name_);
        break;
    case Kind::Buffer:
        glGenBuffers(1, &name_);
        break;
    case Kind::VertexArray:
        glGenVertexArrays(1, &name_);
        break;
    case Kind::Program:
        name_ = glCreateProgram();
        break;
    }
}

Object& Object::operator=(Object&& other) noexcept {
    std::swap(kind_, other.kind_);
    std::swap(name_, other.name_);
    return *this;
}

Object::~Object() {
    switch (kind_) {
    case Kind::Texture:
        glDeleteTextures(1, &name_);
        break;
    case Kind::Framebuffer:
        glDeleteFramebuffers(1, &name_);
        break;
    case Kind::Buffer:
        glDeleteBuffers(1, &name_);
        break;
    case Kind::VertexArray:
        glDeleteVertexArrays(1, &name_);
        break;
    case Kind::Program:
        glDeleteProgram(name_);
        break;
    }
}

Texture::Texture(PixelSize size, GLenum format) {
    if (const int most = limit(GL_MAX_TEXTURE_SIZE); size.width > most || size.height > most) {
        throw Error(fmt::format("{} x {} is more than this graphics device can hold ({} on a side).",
                                size.width, size.height, most));
    }
    glBindTexture(GL_TEXTURE_2D, name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), size.width, size.height, 0,
                 format == GL_DEPTH_COMPONENT32F ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, nullptr);
    throwOnError();
}

Texture Texture::ofPicture(PixelSize size, std::span<const std::uint8_t> texels) {
    Texture texture(size, GL_SRGB8_ALPHA8);
    texture.upload({0, 0}, size, size.width, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    return texture;
}

Texture Texture::ofCube(PixelSize size, const std::array<std::span<const std::uint8_t>, 6>& faces) {
    Texture texture(GL_TEXTURE_CUBE_MAP);
    texture.bind();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    GLenum place = GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    for (const auto face : faces) {
        glTexImage2D(place++, 0, GL_SRGB8_ALPHA8, size.width, size.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     face.data());
    }
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

void Texture::compareDepths() const {
    interpolate();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
}

void Texture::interpolate() const {
    bind();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::upload(glm::ivec2 corner, PixelSize size, int stride, GLenum layout, GLenum type,
                     const void* texels) const {
    glBindTexture(GL_TEXTURE_2D, name());
    glPixelStorei(GL_UNPACK_ROW_LENGTH, stride);
    glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, size.width, size.height, layout, type, texels);
}

Target::Target(PixelSize size, std::initializer_list<GLenum> formats) : size_(size) {
    bind();
    std::vector<GLenum> colours;
    for (const GLenum format : formats) {
        const bool depth = format == GL_DEPTH_COMPONENT32F;
        const GLenum place =
            depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(colours.size());
        glFramebufferTexture2D(GL_FRAMEBUFFER, place, GL_TEXTURE_2D,
                               textures_.emplace_back(size, format).name(), 0);
        if (!depth) {
            colours.push_back(place);
        }
        ownBuffers_ |= depth ? GL_DEPTH_BUFFER_BIT : 0;
    }
    glDrawBuffers(static_cast<GLsizei>(colours.size()), colours.data());
    glReadBuffer(colours.empty() ? GL_NONE : colours.front());
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error("this graphics device cannot draw into floating-point textures.");
    }
}

void Target::borrowDepths(const Target& other) const {
    bind();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, other.textures_.back().name(),
                           0);
}

void Target::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glViewport(0, 0, size_.width, size_.height);
}

void Target::clear() const {
    bind();
    glClear(ownBuffers_);
}

void Target::copyFrom(const Target& other) const {
    bind();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, other.framebuffer_.name());
    glBlitFramebuffer(0, 0, size_.width, size_.height, 0, 0, size_.width, size_.height, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
}

void Target::read(GLenum layout, GLenum type, void* texels, GLenum index) const {
    bind();
    glReadBuffer(GL_COLOR_ATTACHMENT0 + index);
    glReadPixels(0, 0, size_.width, size_.height, layout, type, texels);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
}

glm::vec4 Target::texelAt(glm::ivec2 place) const {
    glm::vec4 texel(0.0F);
    bind();
    glReadPixels(place.x, place.y, 1, 1, GL_RGBA, GL_FLOAT, &texel.x);
    return texel;
}

Triangles::Triangles(std::span<const std::byte> vertices, std::initializer_list<int> components) {
    const std::size_t stride = sizeof(float) * std::accumulate(components.begin(), components.end(), 0);
    count_ = static_cast<GLsizei>(stride == 0 ? 0 : vertices.size() / stride);
    glBindVertexArray(array_.name());
    glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
    glBufferData(GL_ARRAY_BUFFER, std::ssize(vertices), vertices.data(), GL_STATIC_DRAW);
    GLuint location = 0;
    std::size_t offset = 0;
    for (const int count : components) {
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location++, count, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(stride),
                              bufferOffset(offset));
        offset += sizeof(float) * count;
    }
}

void Triangles::draw(GLint firstVertex, GLsizei vertices) const {
    glBindVertexArray(array_.name());
    glDrawArrays(GL_TRIANGLES, firstVertex, vertices);
}

const void* bufferOffset(std::size_t bytes) {
    return std::bit_cast<const void*>(bytes);
}

} // namespace beamwright::gl
