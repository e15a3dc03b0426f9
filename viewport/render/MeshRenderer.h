#pragma once

#include "viewport/MeshShape.h"
#include "viewport/render/Shader.h"

#include <QOpenGLBuffer>
#include <QOpenGLTexture>
#include <QOpenGLVertexArrayObject>

#include <map>

namespace rigsmith::viewport {

/// Skins meshes on the GPU. The palette is a texture, since uniforms would cap the number of joints.
class MeshRenderer : public Shader {
public:
    MeshRenderer() : Shader(QStringLiteral("mesh")) {}

    /// Uploads the poses and any mesh that is new, and lets go of the meshes that are gone.
    void prepare(std::span<const MeshShape> shapes);
    void draw();

private:
    struct Uploaded {
        QOpenGLVertexArrayObject layout;
        QOpenGLBuffer vertices{QOpenGLBuffer::VertexBuffer};
        QOpenGLBuffer indices{QOpenGLBuffer::IndexBuffer};
        QOpenGLTexture palette{QOpenGLTexture::Target2D};
    };

    void upload(const pose::Mesh& mesh, Uploaded& uploaded);

    std::map<std::shared_ptr<const pose::Mesh>, Uploaded> m_meshes;
};

} // namespace rigsmith::viewport
