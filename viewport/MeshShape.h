#pragma once

#include "model/pose/Mesh.h"

namespace rigsmith::viewport {

/// A mesh in a pose.
struct MeshShape {
    std::shared_ptr<const pose::Mesh> mesh;
    std::vector<glm::mat4> palette; ///< For each of its joints, from the vertices' space to the view's.
    std::vector<int> marked;        ///< The joints whose weights show as colour.
};

enum class MeshStyle { SeeThrough, Solid };

} // namespace rigsmith::viewport
