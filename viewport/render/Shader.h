#pragma once

#include <QDir>
#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>

#include <glm/glm.hpp>

#include <utility>

namespace rigsmith::viewport {

/// The program made of `name.vert` and `name.frag` in the search path "shaders", which is the built-in folder
/// unless one has been set. Needs a current context.
class Shader : protected QOpenGLExtraFunctions {
public:
    explicit Shader(const QString& name)
    {
        initializeOpenGLFunctions();
        if (QDir::searchPaths(QStringLiteral("shaders")).isEmpty())
            QDir::addSearchPath(QStringLiteral("shaders"), QStringLiteral(":/shaders"));
        const QString stem = QStringLiteral("shaders:") + name;
        const bool isLinked = m_program.addCacheableShaderFromSourceFile(QOpenGLShader::Vertex,
                                                                         stem + QStringLiteral(".vert")) &&
                              m_program.addCacheableShaderFromSourceFile(QOpenGLShader::Fragment,
                                                                         stem + QStringLiteral(".frag")) &&
                              m_program.link();
        if (!isLinked)
            m_failure = name + QStringLiteral(": ") + m_program.log().trimmed();
    }

    /// Its name and the driver's words, if the driver has refused it. Otherwise empty.
    const QString& failure() const { return m_failure; }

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

    /// Since this was last asked.
    int takeDrawCalls() { return std::exchange(m_drawCalls, 0); }

protected:
    void countDrawCall() { ++m_drawCalls; }
    QOpenGLShaderProgram& program() { return m_program; }

private:
    QOpenGLShaderProgram m_program;
    QString m_failure;
    int m_drawCalls = 0;
};

} // namespace rigsmith::viewport
