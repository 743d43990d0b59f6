#pragma once

#include "render/gl/objects.h"

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

namespace beamwright::gl {

/// A linked vertex and fragment shader. The setters act on the program in use.
class Program {
public:
    /// From GLSL text. `defines` goes after each version line: C++ holds the constants that both languages
    /// need.
    Program(std::string_view vertexSource, std::string_view fragmentSource, std::string_view defines = {});

    void use() const;

    /// The setters throw for a uniform that the shaders do not use.
    [[nodiscard]] bool uses(const char* uniform) const;

    void set(const char* uniform, int value) const;
    void set(const char* uniform, double value) const;
    void set(const char* uniform, const glm::ivec2& value) const;
    void set(const char* uniform, const glm::vec2& value) const;
    void set(const char* uniform, const glm::vec3& value) const;
    void set(const char* uniform, std::span<const glm::vec4> values) const;
    void set(const char* uniform, const glm::mat3& value) const;
    void set(const char* uniform, const glm::mat4& value) const;
    void set(const char* uniform, const glm::vec4& value) const { set(uniform, std::span(&value, 1)); }
    void set(const char* sampler, int unit, const Texture& texture) const;

private:
    [[nodiscard]] GLint locate(const char* uniform) const;

    Object object_{Kind::Program};
};

/// A fragment shader that runs on every pixel of the bound target.
class FullScreenProgram : public Program {
public:
    explicit FullScreenProgram(std::string_view fragmentSource);

    void draw() const;

private:
    Object emptyArray_{Kind::VertexArray};
};

} // namespace beamwright::gl
