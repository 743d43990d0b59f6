#pragma once

#include "render/gl/objects.h"

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

#include <map>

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

/// Two shaders, compiled for each set of switches when it is first needed. So a view pays only for what it has:
/// a software rasteriser would pay for every branch.
class Variants {
public:
    /// A macro, and whether it is defined.
    using Switch = std::pair<const char*, bool>;

    /// By the files' names.
    Variants(const char* vertex, const char* fragment, std::string constants = {})
        : vertex_(vertex), fragment_(fragment), constants_(std::move(constants)) {}

    const Program& use(std::initializer_list<Switch> switches = {});

    /// For a vertex shader that makes one triangle over the whole target.
    void coverTarget() const;

private:
    const char* vertex_;
    const char* fragment_;
    std::string constants_;
    std::map<std::string, Program> programs_;
    Object emptyArray_{Kind::VertexArray};
};

} // namespace beamwright::gl
