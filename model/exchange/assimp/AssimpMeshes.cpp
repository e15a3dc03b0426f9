#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/assimp/AssimpParts.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using pose::Mesh;

glm::vec3 vectorOf(const aiVector3D& vector)
{
    return {vector.x, vector.y, vector.z};
}

void readVertices(const aiMesh& source, Mesh& mesh)
{
    mesh.uvSets.resize(source.GetNumUVChannels());
    mesh.colorSets.resize(source.GetNumColorChannels());
    for (unsigned i = 0; source.mVertices && i < source.mNumVertices; ++i) {
        mesh.positions.push_back(vectorOf(source.mVertices[i]));
        if (source.mNormals)
            mesh.normals.push_back(vectorOf(source.mNormals[i]));
        if (source.mNormals && source.HasTangentsAndBitangents()) {
            const glm::vec3 tangent = vectorOf(source.mTangents[i]);
            const float side =
                glm::dot(glm::cross(mesh.normals[i], tangent), vectorOf(source.mBitangents[i]));
            mesh.tangents.emplace_back(tangent, side);
        }
        // Assimp's V runs up the picture, and glTF's down.
        for (size_t set = 0; set < mesh.uvSets.size(); ++set) {
            const aiVector3D uv = source.mTextureCoords[set] ? source.mTextureCoords[set][i] : aiVector3D();
            mesh.uvSets[set].emplace_back(uv.x, 1 - uv.y);
        }
        for (size_t set = 0; set < mesh.colorSets.size(); ++set) {
            const aiColor4D& color = source.mColors[set][i];
            mesh.colorSets[set].emplace_back(color.r, color.g, color.b, color.a);
        }
    }
}

/// Returns how many vertices had more than four.
int readWeights(const aiMesh& source, Mesh& mesh)
{
    mesh.influences.resize(mesh.positions.size());
    std::vector<bool> isTrimmed(mesh.positions.size());
    for (unsigned bone = 0; bone < source.mNumBones; ++bone) {
        for (const aiVertexWeight& weight :
             std::span(source.mBones[bone]->mWeights, source.mBones[bone]->mNumWeights)) {
            if (weight.mVertexId < mesh.positions.size() &&
                !mesh.influences[weight.mVertexId].add(uint16_t(bone), weight.mWeight))
                isTrimmed[weight.mVertexId] = true;
        }
    }
    return int(std::count(isTrimmed.begin(), isTrimmed.end(), true));
}

/// Returns whether every face was a triangle.
bool readTriangles(const aiMesh& source, Mesh& mesh)
{
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        const std::span corners(face.mIndices, face.mNumIndices);
        if (corners.size() == 3 && std::ranges::max(corners) < mesh.positions.size())
            mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
    }
    return mesh.indices.size() == 3 * size_t(source.mNumFaces);
}

/// Assimp gives a morph as the whole mesh in that shape.
void bakeMorph(const aiMesh& source, const aiAnimMesh& morph, float weight, Mesh& mesh)
{
    for (size_t i = 0; weight != 0 && i < std::min(mesh.positions.size(), size_t(morph.mNumVertices)); ++i) {
        if (morph.mVertices)
            mesh.positions[i] += weight * vectorOf(morph.mVertices[i] - source.mVertices[i]);
        if (morph.mNormals && source.mNormals)
            mesh.normals[i] += weight * vectorOf(morph.mNormals[i] - source.mNormals[i]);
    }
}

} // namespace

void readMeshes(const AssimpFile& file, std::span<const std::shared_ptr<const pose::Material>> materials,
                const FbxShapeKeys& shapeKeys, FileScene& scene)
{
    QStringList unclearKeys;
    auto target = scene.meshes.begin();
    for (const aiNode* node : file.nodes) {
        for (const unsigned index : std::span(node->mMeshes, node->mNumMeshes)) {
            FileMesh& filled = *target++;
            if (index >= file.scene.mNumMeshes)
                continue;
            const aiMesh& source = *file.scene.mMeshes[index];
            Mesh& mesh = filled.mesh;
            mesh.name = nameOf(nameOf(node->mName).isEmpty() ? source.mName : node->mName);
            filled.hasLooseCorners = true;
            if (source.mMaterialIndex < materials.size())
                mesh.material = materials[source.mMaterialIndex];
            readVertices(source, mesh);
            scene.trimmedVertices += readWeights(source, mesh);
            if (!readTriangles(source, mesh))
                scene.meshesWithLines.append(mesh.name);
            for (const aiAnimMesh* morph : std::span(source.mAnimMeshes, source.mNumAnimMeshes)) {
                const auto weight = file.format == AssimpFile::Format::Fbx
                                        ? weightOf(shapeKeys, nameOf(morph->mName))
                                        : morph->mWeight;
                if (!weight)
                    unclearKeys.append(nameOf(morph->mName));
                bakeMorph(source, *morph, weight.value_or(0), mesh);
                scene.morphedMeshes.append(mesh.name);
            }
        }
    }
    if (!unclearKeys.isEmpty())
        scene.meshNotes.append(
            Text::tr("The default weights of these shape keys are unclear, and were taken as 0: %1.")
                .arg(shortList(unclearKeys)));
}

} // namespace rigsmith::exchange
