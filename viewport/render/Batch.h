#pragma once

#include <QOpenGLBuffer>
#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>
#include <QOpenGLVertexArrayObject>

#include <glm/glm.hpp>

#include <span>

namespace rigsmith::viewport {

/// A shader program and a buffer of float attributes that is refilled for each draw. Needs a current context.
class Batch : protected QOpenGLExtraFunctions {
public:
    /// Uses `:/shaders/name.vert` and `.frag`. `attributeSizes` are the floats at each location.
    /// With `verticesPerInstance` above 0 each element is an instance, and the shader makes its vertices.
    Batch(const QString& name, std::initializer_list<int> attributeSizes, int verticesPerInstance = 0);

    template <class T>
    void set(const char* uniform, const T& value)
    {
        m_program.bind();
        const int location = m_program.uniformLocation(uniform);
        if constexpr (std::is_same_v<T, glm::dmat4>)
            glUniformMatrix4fv(location, 1, GL_FALSE, &glm::mat4(value)[0][0]);
        else if constexpr (std::is_same_v<T, glm::vec4>)
            glUniform4f(location, value.x, value.y, value.z, value.w);
        else if constexpr (std::is_same_v<T, glm::dvec3>)
            glUniform3f(location, float(value.x), float(value.y), float(value.z));
        else if constexpr (std::is_same_v<T, glm::dvec2>)
            glUniform2f(location, float(value.x), float(value.y));
        else
            glUniform1f(location, float(value));
    }

    template <class T>
    void draw(const std::vector<T>& elements)
    {
        draw(elements.data(), int(elements.size()), sizeof(T));
    }

private:
    void draw(const void* data, int count, size_t stride);

    QOpenGLShaderProgram m_program;
    QOpenGLVertexArrayObject m_layout;
    QOpenGLBuffer m_buffer;
    int m_verticesPerInstance;
};

} // namespace rigsmith::viewport
