#pragma once

#include "model/exchange/assimp/FbxShapeKeys.h"
#include "model/exchange/reading/FileScene.h"

#include <QHash>

#include <assimp/scene.h>

// The parts of AssimpReader. Nothing else includes this.
namespace rigsmith::exchange {

/// What Assimp made of a file, and how its nodes are numbered in the FileScene.
struct AssimpFile {
    enum class Format : uint8_t { Fbx, Other };

    const aiScene& scene;
    Format format;
    std::vector<const aiNode*> nodes;
    QHash<QByteArray, std::vector<int>> byName; ///< Assimp refers to nodes by name, though names may repeat.

    std::vector<int> findAll(const aiString& name) const { return byName.value(QByteArray(name.C_Str())); }
    /// The first, or -1.
    int find(const aiString& name) const { return findAll(name).empty() ? -1 : findAll(name).front(); }
};

glm::dmat4 toMatrix(const aiMatrix4x4& matrix);
/// Empty for a name that Assimp made up.
QString nameOf(const aiString& name);

/// Fills in the nodes of both, and the scene's skins. Its meshes get only their holder and skin: one for each
/// mesh of each node, in order.
void readNodes(AssimpFile& file, FileScene& scene);
/// The step of that name, such as "PostRotation", in the transform of an FBX node. -1 if it has none.
int stepOf(const FileScene& scene, int node, QStringView step);

/// Null for a material that Assimp made up. What they lose is added to `notes`.
std::vector<std::shared_ptr<const pose::Material>> readMaterials(const AssimpFile& file, const QString& path,
                                                                 QStringList& notes);
void readMeshes(const AssimpFile& file, std::span<const std::shared_ptr<const pose::Material>> materials,
                const FbxShapeKeys& shapeKeys, FileScene& scene);
void readClips(const AssimpFile& file, FileScene& scene);

} // namespace rigsmith::exchange
