#pragma once

#include "model/exchange/reading/FileScene.h"

#include <tiny_gltf.h>

// The parts of GltfReader. Nothing else includes this.
namespace rigsmith::exchange {

/// For each of the glTF's nodes its number in the FileScene, or -1 for one that is not shown.
using NodeNumbers = std::vector<int>;

using Materials = std::vector<std::shared_ptr<const pose::Material>>;

/// In the file's order. What they lose is added to `notes`.
Materials readMaterials(const tinygltf::Model& gltf, const QString& path, QStringList& notes);
Result<> readMeshes(const tinygltf::Model& gltf, const NodeNumbers& numbers, const Materials& materials,
                    FileScene& scene);
Result<> readClips(const tinygltf::Model& gltf, const NodeNumbers& numbers, FileScene& scene);

} // namespace rigsmith::exchange
