#pragma once

#include "viewport/render/Shader.h"

#include <QOpenGLBuffer>
#include <QOpenGLVertexArrayObject>

#include <span>

namespace rigsmith::viewport {

/// A shader program and a buffer of float attributes that is refilled for each draw. Needs a current context.
class Batch : public Shader {
public:
    /// `attributeSizes` are the floats at each location.
    /// With `verticesPerInstance` above 0 each element is an instance, and the shader makes its vertices.
    Batch(const QString& name, std::initializer_list<int> attributeSizes, int verticesPerInstance = 0);

    template <class T>
    void draw(const std::vector<T>& elements)
    {
        draw(elements.data(), int(elements.size()), sizeof(T));
    }

private:
    void draw(const void* data, int count, size_t stride);

    QOpenGLVertexArrayObject m_layout;
    QOpenGLBuffer m_buffer;
    int m_verticesPerInstance;
};

} // namespace rigsmith::viewport
