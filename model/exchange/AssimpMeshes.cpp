#include "model/core/Text.h"
#include "model/exchange/AssimpScene.h"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace rigsmith::exchange {
namespace {

using namespace pose;

struct Tally {
    int trimmed = 0; ///< Vertices that had more than four weights.
    QStringList bonesWithoutNode;
};

/// `toWorld` takes the vertices to where they are at rest.
MeshJoint jointAt(const SceneNodes& flat, const SceneNode& node, const glm::dmat4& toWorld)
{
    const Transform rest = node.joint < 0 ? Transform() : flat.skeleton->restGlobal()[node.joint];
    return {node.joint, glm::mat4(matrixOf(inverse(rest)) * toWorld)};
}

void readWeights(const aiMesh& source, const SceneNodes& flat, const SceneNode& holder, Mesh& mesh,
                 Tally& tally)
{
    mesh.influences.resize(mesh.positions.size());
    std::vector<bool> isTrimmed(mesh.positions.size());
    for (const aiBone* bone : std::span(source.mBones, source.mNumBones)) {
        const int node = flat.find(bone->mName);
        if (node < 0) {
            tally.bonesWithoutNode.append(QString::fromUtf8(bone->mName.C_Str()));
            continue;
        }
        bool isUsed = false;
        for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights)) {
            if (weight.mVertexId >= mesh.positions.size() || !(weight.mWeight > 0))
                continue;
            isUsed = true;
            if (!mesh.influences[weight.mVertexId].add(uint16_t(mesh.joints.size()), weight.mWeight))
                isTrimmed[weight.mVertexId] = true;
        }
        if (isUsed)
            mesh.joints.push_back(
                jointAt(flat, flat.nodes[node], flat.nodes[node].world * toMatrix(bone->mOffsetMatrix)));
    }
    tally.trimmed += int(std::count(isTrimmed.begin(), isTrimmed.end(), true));

    // A vertex without weights, as all of a rigid mesh are, follows the node that holds the mesh.
    const auto rigid = uint16_t(mesh.joints.size());
    for (Influences& vertex : mesh.influences) {
        if (vertex.normalize())
            continue;
        vertex.add(rigid, 1);
        if (mesh.joints.size() == rigid)
            mesh.joints.push_back(jointAt(flat, holder, holder.world));
    }
}

/// Fills in the normals that the file lacks from the triangles around them.
void completeNormals(Mesh& mesh)
{
    std::vector<Vec3> sums(mesh.positions.size(), Vec3(0));
    for (size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto corner = [&](size_t i) { return Vec3(mesh.positions[mesh.indices[first + i]]); };
        const Vec3 area = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        for (size_t i = 0; i < 3; ++i)
            sums[mesh.indices[first + i]] += area;
    }
    mesh.normals.resize(sums.size());
    for (size_t i = 0; i < sums.size(); ++i) {
        const Vec3 given(mesh.normals[i]);
        mesh.normals[i] = unitOr(isFinite(given) ? given : Vec3(0), unitOr(sums[i], unitZ));
    }
}

/// FBX gives each corner a vertex of its own. Assimp's step for this does not compare weights.
void joinEqualVertices(Mesh& mesh)
{
    std::unordered_map<std::string, uint32_t> seen;
    std::vector<uint32_t> places;
    for (size_t i = 0; i < mesh.positions.size(); ++i) {
        std::string key;
        const auto append = [&](const auto& part) {
            key.append(reinterpret_cast<const char*>(&part), sizeof(part));
        };
        append(mesh.positions[i]);
        append(mesh.normals[i]);
        append(mesh.influences[i]);
        const uint32_t place = seen.try_emplace(std::move(key), uint32_t(seen.size())).first->second;
        places.push_back(place);
        mesh.positions[place] = mesh.positions[i];
        mesh.normals[place] = mesh.normals[i];
        mesh.influences[place] = mesh.influences[i];
    }
    mesh.positions.resize(seen.size());
    mesh.normals.resize(seen.size());
    mesh.influences.resize(seen.size());
    for (uint32_t& index : mesh.indices)
        index = places[index];
}

Result<Mesh> readMesh(const aiMesh& source, const SceneNodes& flat, const SceneNode& holder, Tally& tally)
{
    Mesh mesh{holder.name.isEmpty() ? QString::fromUtf8(source.mName.C_Str()) : holder.name, flat.skeleton};
    if (source.mNumBones >= std::numeric_limits<uint16_t>::max())
        return fail(Text::tr("The mesh %1 has more than 65,534 joints.").arg(mesh.name));
    for (unsigned i = 0; source.mVertices && i < source.mNumVertices; ++i) {
        mesh.positions.emplace_back(source.mVertices[i].x, source.mVertices[i].y, source.mVertices[i].z);
        if (!isFinite(Vec3(mesh.positions.back())))
            return fail(Text::tr("Vertex %1 of the mesh %2 is not finite. Export the file again.")
                            .arg(i)
                            .arg(mesh.name));
        if (source.mNormals)
            mesh.normals.emplace_back(source.mNormals[i].x, source.mNormals[i].y, source.mNormals[i].z);
    }
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        const std::span corners(face.mIndices, face.mNumIndices);
        if (corners.size() == 3 && std::ranges::max(corners) < mesh.positions.size())
            mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
    }
    readWeights(source, flat, holder, mesh, tally);
    completeNormals(mesh);
    joinEqualVertices(mesh);
    return mesh;
}

} // namespace

Result<> readMeshes(const aiScene& scene, const SceneNodes& nodes, Model& model)
{
    Tally tally;
    for (const SceneNode& node : nodes.nodes) {
        for (const unsigned index : std::span(node.source->mMeshes, node.source->mNumMeshes)) {
            if (index >= scene.mNumMeshes)
                continue;
            auto mesh = readMesh(*scene.mMeshes[index], nodes, node, tally);
            if (!mesh)
                return fail(mesh.error());
            if (!mesh->indices.empty())
                model.meshes.push_back(std::make_shared<const Mesh>(std::move(*mesh)));
        }
    }
    if (tally.trimmed > 0)
        model.notes.append(Text::tr("Vertices with more than four weights keep the heaviest four: %1 in all.")
                               .arg(tally.trimmed));
    tally.bonesWithoutNode.removeDuplicates();
    if (!tally.bonesWithoutNode.isEmpty())
        model.notes.append(
            Text::tr("Weights were dropped for joints that are not in the file's hierarchy: %1.")
                .arg(tally.bonesWithoutNode.join(u", ")));
    return {};
}

} // namespace rigsmith::exchange
