#include "render/gl/program.h"

#include "render/gl/shader_sources.h"

#include <array>

namespace beamwright::gl {
namespace {

using Log = std::array<char, 2048>;

/// Puts the named file in place of each `#include "name"`, which GLSL itself does not know.
std::string withIncludes(std::string text) {
    constexpr std::string_view opening = "#include \"";
    for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
        const std::size_t name = at + opening.size();
        const std::size_t end = text.find('"', name);
        text.replace(at, end + 1 - at, shaderSource(text.substr(name, end - name)));
    }
    return text;
}

void attach(GLuint program, GLenum stage, std::string_view source, std::string_view defines) {
    std::string text = withIncludes(std::string(source));
    text.insert(text.find('\n') + 1, std::string(defines) + "\n#line 2\n");
    const char* pointer = text.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &pointer, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader); // It lives on while it is attached.

    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        Log log{};
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        throw Error(std::string("the graphics driver refused a shader: ") + log.data());
    }
}

} // namespace

Program::Program(std::string_view vertexSource, std::string_view fragmentSource, std::string_view defines) {
    attach(object_.name(), GL_VERTEX_SHADER, vertexSource, defines);
    attach(object_.name(), GL_FRAGMENT_SHADER, fragmentSource, defines);
    glLinkProgram(object_.name());
    GLint linked = GL_FALSE;
    glGetProgramiv(object_.name(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        Log log{};
        glGetProgramInfoLog(object_.name(), log.size(), nullptr, log.data());
        throw Error(std::string("the graphics driver could not link a shader: ") + log.data());
    }
}

void Program::use() const {
    glUseProgram(object_.name());
}

bool Program::uses(const char* uniform) const {
    return glGetUniformLocation(object_.name(), uniform) >= 0;
}

GLint Program::locate(const char* uniform) const {
    const GLint location = glGetUniformLocation(object_.name(), uniform);
    if (location < 0) {
        throw Error(std::string("a shader has no uniform called ") + uniform);
    }
    return location;
}

void Program::set(const char* uniform, int value) const {
    glUniform1i(locate(uniform), value);
}

void Program::set(const char* uniform, double value) const {
    glUniform1f(locate(uniform), static_cast<float>(value));
}

void Program::set(const char* uniform, const glm::ivec2& value) const {
    glUniform2i(locate(uniform), value.x, value.y);
}

void Program::set(const char* uniform, const glm::vec2& value) const {
    glUniform2f(locate(uniform), value.x, value.y);
}

void Program::set(const char* uniform, const glm::vec3& value) const {
    glUniform3f(locate(uniform), value.x, value.y, value.z);
}

void Program::set(const char* uniform, std::span<const glm::vec4> values) const {
    glUniform4fv(locate(uniform), static_cast<GLsizei>(values.size()),
                 reinterpret_cast<const float*>(values.data()));
}

void Program::set(const char* uniform, const glm::mat3& value) const {
    glUniformMatrix3fv(locate(uniform), 1, GL_FALSE, &value[0].x);
}

void Program::set(const char* uniform, const glm::mat4& value) const {
    glUniformMatrix4fv(locate(uniform), 1, GL_FALSE, &value[0].x);
}

void Program::set(const char* sampler, int unit, const Texture& texture) const {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    texture.bind();
    set(sampler, unit);
    // Textures are made and filled on a unit that no shader reads.
    glActiveTexture(GL_TEXTURE15);
}

const Program& Variants::use(std::initializer_list<Switch> switches) {
    std::string defines = constants_;
    for (const auto& [name, on] : switches) {
        defines += on ? std::string("#define ") + name + "\n" : "";
    }
    const Program& program =
        programs_.try_emplace(defines, shaderSource(vertex_), shaderSource(fragment_), defines).first->second;
    program.use();
    return program;
}

void Variants::coverTarget() const {
    glBindVertexArray(emptyArray_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace beamwright::gl
