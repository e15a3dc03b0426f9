#pragma once

#include "viewport/MeshShape.h"

#include <QOpenGLTexture>

#include <map>

namespace rigsmith::viewport {

/// Null where the mesh has no picture for its colour, or no UVs to lay it on by.
const pose::Texture* colorTextureOf(const pose::Mesh& mesh);

/// The colour textures of the meshes on show, each on the GPU once. Needs a current context.
class Textures {
public:
    /// Uploads the pictures that are new, and lets go of those that are gone.
    void prepare(std::span<const MeshShape> shapes);
    /// `texture` is that of a prepared mesh.
    void bind(const pose::Texture& texture, unsigned unit);

private:
    std::map<std::shared_ptr<const pose::Image>, std::unique_ptr<QOpenGLTexture>> m_uploaded;
};

} // namespace rigsmith::viewport
