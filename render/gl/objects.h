#pragma once

#include "core/photometry/field.h"
#include "render/gl/state.h"

#include <glm/vec4.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <utility>

namespace beamwright::gl {

enum class Kind : std::uint8_t { Texture, Framebuffer, Buffer, VertexArray, Program };

/// Owns one OpenGL object. Its context must be current when it is made and when it ends.
class Object {
public:
    explicit Object(Kind kind);
    Object(Object&& other) noexcept : kind_(other.kind_), name_(std::exchange(other.name_, 0)) {}
    Object& operator=(Object&& other) noexcept;
    ~Object();

    [[nodiscard]] GLuint name() const { return name_; }

private:
    Kind kind_;
    GLuint name_ = 0;
};

/// A 2D texture that shaders read with texelFetch.
class Texture {
public:
    Texture(PixelSize size, GLenum format);

    /// One that is filtered and repeats, from bytes of sRGB and opacity.
    [[nodiscard]] static Texture ofPicture(PixelSize size, std::span<const std::uint8_t> texels);

    /// A cube map of such faces.
    [[nodiscard]] static Texture ofCube(PixelSize size,
                                        const std::array<std::span<const std::uint8_t>, 6>& faces);

    /// Lets shaders read between its texels, up to its edges.
    void interpolate() const;

    /// Makes a depth texture one for a shadow sampler, which blends four comparisons.
    void compareDepths() const;

    /// Fills `size` texels from `corner` with rows that start `stride` texels apart.
    void upload(glm::ivec2 corner, PixelSize size, int stride, GLenum layout, GLenum type,
                const void* texels) const;

    [[nodiscard]] GLuint name() const { return object_.name(); }
    void bind() const { glBindTexture(shape_, name()); }

private:
    explicit Texture(GLenum shape) : shape_(shape) {}

    GLenum shape_ = GL_TEXTURE_2D;
    Object object_{Kind::Texture};
};

/// A framebuffer with its textures.
class Target {
public:
    /// A depth format may come last.
    Target(PixelSize size, std::initializer_list<GLenum> formats);

    /// Lets what is drawn be tested against the depths of another, which must outlive it.
    void borrowDepths(const Target& other) const;

    /// Makes it the one drawn into, all of it.
    void bind() const;
    /// Only its own textures.
    void clear() const;
    void copyFrom(const Target& other) const;
    /// Reads all of one texture.
    void read(GLenum layout, GLenum type, void* texels, GLenum index = 0) const;
    [[nodiscard]] glm::vec4 texelAt(glm::ivec2 place) const;

    [[nodiscard]] PixelSize size() const { return size_; }
    [[nodiscard]] const Texture& texture(std::size_t index = 0) const { return textures_.at(index); }

private:
    PixelSize size_;
    std::vector<Texture> textures_;
    GLbitfield ownBuffers_ = GL_COLOR_BUFFER_BIT;
    Object framebuffer_{Kind::Framebuffer};
};

/// Triangles whose vertices are floats only.
class Triangles {
public:
    /// `components` has the number of floats of each attribute, in order.
    Triangles(std::span<const std::byte> vertices, std::initializer_list<int> components);

    void draw() const { draw(0, count_); }
    void draw(GLint firstVertex, GLsizei vertices) const;

private:
    Object array_{Kind::VertexArray};
    Object buffer_{Kind::Buffer};
    GLsizei count_ = 0;
};

/// An offset into a bound buffer, as the pointer that OpenGL wants for it.
[[nodiscard]] const void* bufferOffset(std::size_t bytes);

} // namespace beamwright::gl
