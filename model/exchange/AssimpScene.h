#pragma once

#include "model/exchange/GltfRepair.h"
#include "model/exchange/Model.h"

#include <QHash>

#include <assimp/scene.h>

// The parts of AssimpReader. Nothing else includes this.
namespace rigsmith::exchange {

struct SceneNode {
    const aiNode* source = nullptr;
    QString name;
    int parent = -1;
    glm::dmat4 local{1};
    glm::dmat4 world{1}; ///< In the file's axes and unit.
    bool isJoint = false;
    std::optional<NameHash> hash;
    int joint = -1; ///< The skeleton's joint that it is, or else the nearest above it.
};

/// A scene's nodes, parents first, and the skeleton that they make.
struct SceneNodes {
    std::vector<SceneNode> nodes;
    QHash<QByteArray, int> byName; ///< By Assimp's name.
    std::shared_ptr<const pose::Skeleton> skeleton;

    /// -1 if there is none.
    int find(const aiString& name) const { return byName.value(QByteArray(name.C_Str()), -1); }
};

glm::dmat4 toMatrix(const aiMatrix4x4& matrix);

/// `gltf` is empty for other formats.
Result<SceneNodes> readNodes(const aiScene& scene, std::span<const PlainGltf::Node> gltf, QStringList& notes);
Result<> readMeshes(const aiScene& scene, const SceneNodes& nodes, Model& model);
/// With `startsAtFirstKey`, the time before a clip's first key is cut.
Result<> readClips(const aiScene& scene, const SceneNodes& nodes, bool startsAtFirstKey, Model& model);

} // namespace rigsmith::exchange
