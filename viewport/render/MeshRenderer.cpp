#include "viewport/render/MeshRenderer.h"

namespace rigsmith::viewport {
namespace {

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    std::array<uint16_t, 4> joints;
    std::array<float, 4> weights;
    glm::vec2 uv;
};

enum Location { Position, Normal, Joints, Weights, Uv, Red };
enum Unit { PaletteUnit, PictureUnit };

using Alpha = pose::Finish::Alpha;

/// Where the vertex lies on the mesh's colour texture.
glm::vec2 uvOf(const pose::Mesh& mesh, size_t vertex)
{
    const pose::Texture* texture = colorTextureOf(mesh);
    if (!texture)
        return {};
    const pose::TextureMapping& mapping = texture->mapping;
    const glm::vec2 uv = mesh.uvSets[mapping.uvSet][vertex] * mapping.scale;
    const float cosine = std::cos(mapping.rotation);
    const float sine = std::sin(mapping.rotation);
    return mapping.offset + glm::vec2(cosine * uv.x + sine * uv.y, cosine * uv.y - sine * uv.x);
}

/// The opacities that are drawn: from the first up to, and without, the second.
Vec2 opacitiesOf(MeshRenderer::Part part, const pose::Finish& finish)
{
    constexpr double nearlyOpaque = 0.98;
    constexpr double all = 2;
    if (finish.alpha != Alpha::Blend)
        return {finish.alpha == Alpha::Mask ? finish.alphaCutoff : 0, all};
    if (part == MeshRenderer::Part::Veils)
        return {0, nearlyOpaque};
    return {part == MeshRenderer::Part::Outline ? 0.5 : nearlyOpaque, all};
}

/// A material's colour is linear, and the screen's and the pictures' are not.
glm::vec4 onScreen(const glm::vec4& linear)
{
    const glm::vec4 bounded = glm::clamp(linear, 0.0F, 1.0F);
    return {glm::pow(glm::vec3(bounded), glm::vec3(1 / 2.2F)), bounded.a};
}

} // namespace

void MeshRenderer::upload(const pose::Mesh& mesh, Uploaded& uploaded)
{
    std::vector<Vertex> vertices(mesh.positions.size());
    for (size_t i = 0; i < vertices.size(); ++i)
        vertices[i] = {mesh.positions[i], mesh.normals[i], mesh.influences[i].joints,
                       mesh.influences[i].weights, uvOf(mesh, i)};

    const QOpenGLVertexArrayObject::Binder layout(&uploaded.layout);
    const auto fill = [](QOpenGLBuffer& buffer, const auto& items) {
        buffer.create();
        buffer.bind();
        buffer.allocate(items.data(), int(std::span(items).size_bytes()));
    };
    fill(uploaded.vertices, vertices);
    fill(uploaded.indices, mesh.indices);
    for (const Location location : {Position, Normal, Joints, Weights, Uv})
        program().enableAttributeArray(location);
    program().setAttributeBuffer(Position, GL_FLOAT, offsetof(Vertex, position), 3, sizeof(Vertex));
    program().setAttributeBuffer(Normal, GL_FLOAT, offsetof(Vertex, normal), 3, sizeof(Vertex));
    program().setAttributeBuffer(Weights, GL_FLOAT, offsetof(Vertex, weights), 4, sizeof(Vertex));
    program().setAttributeBuffer(Uv, GL_FLOAT, offsetof(Vertex, uv), 2, sizeof(Vertex));
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* jointsOffset = reinterpret_cast<const void*>(offsetof(Vertex, joints));
    glVertexAttribIPointer(Joints, 4, GL_UNSIGNED_SHORT, sizeof(Vertex), jointsOffset);

    uploaded.palette.setFormat(QOpenGLTexture::RGBA32F);
    uploaded.palette.setSize(4, int(mesh.joints.size()));
    uploaded.palette.allocateStorage(QOpenGLTexture::RGBA, QOpenGLTexture::Float32);
    uploaded.palette.setMinMagFilters(QOpenGLTexture::Nearest, QOpenGLTexture::Nearest);
}

void MeshRenderer::paint(Uploaded& uploaded, std::span<const float> redness)
{
    const QOpenGLVertexArrayObject::Binder layout(&uploaded.layout);
    if (redness.empty()) {
        program().disableAttributeArray(Red);
        return;
    }
    uploaded.redness.create();
    uploaded.redness.bind();
    uploaded.redness.allocate(redness.data(), int(redness.size_bytes()));
    program().enableAttributeArray(Red);
    program().setAttributeBuffer(Red, GL_FLOAT, 0, 1);
}

void MeshRenderer::prepare(std::span<const MeshShape> shapes, const Redness& redness)
{
    std::erase_if(m_meshes, [&](const auto& entry) {
        return std::ranges::count(shapes, entry.first, &MeshShape::mesh) == 0;
    });
    m_textures.prepare(shapes);
    m_order.clear();
    for (const MeshShape& shape : shapes) {
        m_order.push_back(shape.mesh);
        const auto [entry, isNew] = m_meshes.try_emplace(shape.mesh);
        if (isNew)
            upload(*shape.mesh, entry->second);
        const auto painted = redness.find(shape.mesh);
        paint(entry->second, painted == redness.end() ? std::span<const float>() : painted->second);
        std::vector<glm::mat4> texels = shape.palette;
        for (const int joint : shape.marked)
            texels[joint][0].w = 1;
        entry->second.palette.setData(QOpenGLTexture::RGBA, QOpenGLTexture::Float32,
                                      static_cast<const void*>(texels.data()));
    }
}

void MeshRenderer::draw(Part part, const glm::vec3& plain)
{
    if (m_order.empty() || !program().bind())
        return;
    program().setUniformValue("palette", int(PaletteUnit));
    program().setUniformValue("picture", int(PictureUnit));
    for (const auto& mesh : m_order) {
        const pose::Finish finish =
            mesh->material ? mesh->material->finish : pose::Finish{.isTwoSided = true};
        if (part == Part::Veils && finish.alpha != Alpha::Blend)
            continue;
        const pose::Texture* texture = colorTextureOf(*mesh);
        if (texture)
            m_textures.bind(*texture, PictureUnit);
        set("hasPicture", texture != nullptr);
        set("color", mesh->material ? onScreen(finish.baseColor) : glm::vec4(plain, 1));
        set("opacities", opacitiesOf(part, finish));
        set("isVeil", part == Part::Veils);
        if (part != Part::Outline && !finish.isTwoSided)
            glEnable(GL_CULL_FACE);

        Uploaded& uploaded = m_meshes.at(mesh);
        const QOpenGLVertexArrayObject::Binder layout(&uploaded.layout);
        uploaded.palette.bind(PaletteUnit);
        program().setAttributeValue(Red, 0.0F); // For a mesh that has no such array.
        countDrawCall();
        glDrawElements(GL_TRIANGLES, GLsizei(mesh->indices.size()), GL_UNSIGNED_INT, nullptr);
        glDisable(GL_CULL_FACE);
    }
}

} // namespace rigsmith::viewport
