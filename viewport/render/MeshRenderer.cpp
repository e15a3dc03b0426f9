#include "viewport/render/MeshRenderer.h"

namespace rigsmith::viewport {
namespace {

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    std::array<uint16_t, 4> joints;
    std::array<float, 4> weights;
};

enum Location { Position, Normal, Joints, Weights };

} // namespace

void MeshRenderer::upload(const pose::Mesh& mesh, Uploaded& uploaded)
{
    std::vector<Vertex> vertices(mesh.positions.size());
    for (size_t i = 0; i < vertices.size(); ++i)
        vertices[i] = {mesh.positions[i], mesh.normals[i], mesh.influences[i].joints,
                       mesh.influences[i].weights};

    const QOpenGLVertexArrayObject::Binder layout(&uploaded.layout);
    const auto fill = [](QOpenGLBuffer& buffer, const auto& items) {
        buffer.create();
        buffer.bind();
        buffer.allocate(items.data(), int(std::span(items).size_bytes()));
    };
    fill(uploaded.vertices, vertices);
    fill(uploaded.indices, mesh.indices);
    for (const Location location : {Position, Normal, Joints, Weights})
        program().enableAttributeArray(location);
    program().setAttributeBuffer(Position, GL_FLOAT, offsetof(Vertex, position), 3, sizeof(Vertex));
    program().setAttributeBuffer(Normal, GL_FLOAT, offsetof(Vertex, normal), 3, sizeof(Vertex));
    program().setAttributeBuffer(Weights, GL_FLOAT, offsetof(Vertex, weights), 4, sizeof(Vertex));
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* jointsOffset = reinterpret_cast<const void*>(offsetof(Vertex, joints));
    glVertexAttribIPointer(Joints, 4, GL_UNSIGNED_SHORT, sizeof(Vertex), jointsOffset);

    uploaded.palette.setFormat(QOpenGLTexture::RGBA32F);
    uploaded.palette.setSize(4, int(mesh.joints.size()));
    uploaded.palette.allocateStorage(QOpenGLTexture::RGBA, QOpenGLTexture::Float32);
    uploaded.palette.setMinMagFilters(QOpenGLTexture::Nearest, QOpenGLTexture::Nearest);
}

void MeshRenderer::prepare(std::span<const MeshShape> shapes)
{
    std::erase_if(m_meshes, [&](const auto& entry) {
        return std::ranges::count(shapes, entry.first, &MeshShape::mesh) == 0;
    });
    for (const MeshShape& shape : shapes) {
        const auto [entry, isNew] = m_meshes.try_emplace(shape.mesh);
        if (isNew)
            upload(*shape.mesh, entry->second);
        std::vector<glm::mat4> texels = shape.palette;
        for (const int joint : shape.marked)
            texels[joint][0].w = 1;
        entry->second.palette.setData(QOpenGLTexture::RGBA, QOpenGLTexture::Float32,
                                      static_cast<const void*>(texels.data()));
    }
}

void MeshRenderer::draw()
{
    if (!program().bind())
        return;
    for (auto& [mesh, uploaded] : m_meshes) {
        const QOpenGLVertexArrayObject::Binder layout(&uploaded.layout);
        uploaded.palette.bind(0);
        countDrawCall();
        glDrawElements(GL_TRIANGLES, GLsizei(mesh->indices.size()), GL_UNSIGNED_INT, nullptr);
    }
}

} // namespace rigsmith::viewport
