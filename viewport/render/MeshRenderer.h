#pragma once

#include "viewport/Frame.h"
#include "viewport/render/Shader.h"
#include "viewport/render/Textures.h"

#include <QOpenGLBuffer>
#include <QOpenGLTexture>
#include <QOpenGLVertexArrayObject>

#include <map>

namespace rigsmith::viewport {

/// Skins meshes on the GPU. The palette is a texture, since uniforms would cap the number of joints.
class MeshRenderer : public Shader {
public:
    /// A blended material is drawn in two parts, so that what is opaque of it hides things in any order.
    enum class Part {
        Outline, ///< Both sides of whatever is at least half opaque.
        Opaque,
        Veils, ///< What shows the things behind it. It should write no depth.
    };

    MeshRenderer() : Shader(QStringLiteral("mesh")) {}

    /// Uploads the poses and any mesh that is new, and lets go of the meshes that are gone.
    void prepare(std::span<const MeshShape> shapes, const Redness& redness);
    /// `plain` is the colour of a mesh without a material.
    void draw(Part part, const glm::vec3& plain = {});

private:
    struct Uploaded {
        QOpenGLVertexArrayObject layout;
        QOpenGLBuffer vertices{QOpenGLBuffer::VertexBuffer};
        QOpenGLBuffer indices{QOpenGLBuffer::IndexBuffer};
        QOpenGLBuffer redness{QOpenGLBuffer::VertexBuffer};
        QOpenGLTexture palette{QOpenGLTexture::Target2D};
    };

    void upload(const pose::Mesh& mesh, Uploaded& uploaded);
    void paint(Uploaded& uploaded, std::span<const float> redness);

    std::map<std::shared_ptr<const pose::Mesh>, Uploaded> m_meshes;
    std::vector<std::shared_ptr<const pose::Mesh>>
        m_order; ///< That of the shapes, in which veils are blended.
    Textures m_textures;
};

} // namespace rigsmith::viewport
