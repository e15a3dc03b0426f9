#pragma once

#include "model/pose/Mesh.h"

#include <tiny_gltf.h>

namespace rigsmith::exchange {

/// Stores the mesh's vertices and triangles as they are, and leaves the material to the caller. Its
/// influences must count the joints of the glTF's skin.
tinygltf::Primitive addPrimitive(tinygltf::Model& gltf, const pose::Mesh& mesh);

} // namespace rigsmith::exchange
