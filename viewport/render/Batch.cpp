#include "viewport/render/Batch.h"

#include <numeric>

namespace rigsmith::viewport {

Batch::Batch(const QString& name, std::initializer_list<int> attributeSizes, int verticesPerInstance)
    : Shader(name), m_verticesPerInstance(verticesPerInstance)
{
    const QOpenGLVertexArrayObject::Binder layout(&m_layout);
    m_buffer.create();
    m_buffer.setUsagePattern(QOpenGLBuffer::StreamDraw);
    m_buffer.bind();
    constexpr int floatSize = sizeof(float);
    const int stride = std::reduce(attributeSizes.begin(), attributeSizes.end()) * floatSize;
    int location = 0;
    int offset = 0;
    for (const int size : attributeSizes) {
        program().enableAttributeArray(location);
        program().setAttributeBuffer(location, GL_FLOAT, offset, size, stride);
        glVertexAttribDivisor(location++, verticesPerInstance > 0 ? 1 : 0);
        offset += size * floatSize;
    }
}

void Batch::draw(const void* data, int count, size_t stride)
{
    if (count == 0 || !program().bind())
        return;
    const QOpenGLVertexArrayObject::Binder layout(&m_layout);
    m_buffer.bind();
    m_buffer.allocate(data, count * int(stride));
    countDrawCall();
    if (m_verticesPerInstance > 0)
        glDrawArraysInstanced(GL_TRIANGLES, 0, m_verticesPerInstance, count);
    else
        glDrawArrays(GL_TRIANGLES, 0, count);
}

} // namespace rigsmith::viewport
