#include "model/exchange/reading/MeshBinding.h"

#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/exchange/reading/Joints.h"
#include "model/pose/MeshCleaning.h"
#include "model/pose/Skinning.h"

#include <algorithm>
#include <limits>
#include <map>

namespace rigsmith::exchange {
namespace {

using namespace pose;

class Binder {
public:
    Binder(const FileScene& scene, std::span<const PlacedNode> rest, const Skeleton& skeleton)
        : m_scene(scene), m_rest(rest), m_skeleton(skeleton), m_nearestJoints(nearestJointsOf(scene))
    {
    }

    /// Fills in the mesh's joints, and has its influences count those. False where weights had to be dropped.
    bool bind(FileMesh& source) const;
    /// Where a joint stretches or mirrors the mesh, does that to the vertices instead.
    void bakeStretch(Mesh& mesh) const;

private:
    glm::dmat4 restOf(int joint) const
    {
        return joint < 0 ? glm::dmat4(1) : matrixOf(m_skeleton.restGlobal()[joint]);
    }
    MeshJoint jointAt(int node, const glm::dmat4& inverseBind) const
    {
        const int joint = m_nearestJoints[node];
        return {joint, glm::mat4(glm::inverse(restOf(joint)) * m_rest[node].matrix * inverseBind)};
    }

    const FileScene& m_scene;
    std::span<const PlacedNode> m_rest;
    const Skeleton& m_skeleton;
    std::vector<int> m_nearestJoints;
};

bool Binder::bind(FileMesh& source) const
{
    static const FileSkin noSkin;
    const FileSkin& skin = source.skin < 0 ? noSkin : m_scene.skins[source.skin];
    Mesh& mesh = source.mesh;
    bool isWhole = true;
    std::vector<int> places(skin.nodes.size(), -1);
    std::optional<uint16_t> rigid;
    for (Influences& vertex : mesh.influences) {
        Influences kept;
        for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i) {
            const size_t entry = vertex.joints[i];
            if (entry >= skin.nodes.size() || skin.nodes[entry] < 0) {
                isWhole = false;
                continue;
            }
            if (places[entry] < 0) {
                places[entry] = int(mesh.joints.size());
                mesh.joints.push_back(jointAt(skin.nodes[entry], skin.inverseBinds[entry]));
            }
            kept.add(uint16_t(places[entry]), vertex.weights[i]);
        }
        // A vertex without weights, as all of a rigid mesh are, follows the node that holds the mesh.
        if (!kept.normalize()) {
            if (!rigid) {
                rigid = uint16_t(mesh.joints.size());
                mesh.joints.push_back(jointAt(source.holder, glm::dmat4(1)));
            }
            kept.add(*rigid, 1);
        }
        vertex = kept;
    }
    return isWhole;
}

bool scalesEvenly(const MeshJoint& joint)
{
    const glm::dmat4 matrix(joint.inverseBind);
    return isInvertible(matrix) && isRigid(matrix / glm::length(matrix[0]));
}

void Binder::bakeStretch(Mesh& mesh) const
{
    if (std::ranges::all_of(mesh.joints, scalesEvenly))
        return;
    std::vector<glm::mat4> palette;
    for (MeshJoint& joint : mesh.joints) {
        palette.emplace_back(restOf(joint.joint) * glm::dmat4(joint.inverseBind));
        joint.inverseBind = glm::mat4(glm::inverse(restOf(joint.joint)));
    }
    applyPose(mesh, palette);
}

Result<> checkFinite(const Mesh& mesh)
{
    for (size_t i = 0; i < mesh.positions.size(); ++i) {
        if (!isFinite(Vec3(mesh.positions[i])))
            return fail(Text::tr("Vertex %1 of the mesh %2 is not finite. Export the file again.")
                            .arg(i)
                            .arg(mesh.name));
    }
    return {};
}

/// False where there was a number to replace.
template <class Vector>
bool zeroWhatIsNotFinite(std::vector<std::vector<Vector>>& sets)
{
    bool isSound = true;
    for (std::vector<Vector>& set : sets) {
        for (Vector& value : set) {
            if (!std::isfinite(glm::dot(value, Vector(1)))) {
                value = Vector(0);
                isSound = false;
            }
        }
    }
    return isSound;
}

/// The parts of one object share a name, which no other object has.
void nameMeshes(FileScene& scene)
{
    std::map<int, qsizetype> numbers; // By holder.
    QStringList names;
    for (const FileMesh& source : scene.meshes) {
        if (!numbers.try_emplace(source.holder, names.size()).second)
            continue;
        const QString& object = scene.objects[source.holder].name;
        const QString& name = object.isEmpty() ? source.mesh.name : object;
        names.append(name.isEmpty() ? QStringLiteral("Mesh") : name);
    }
    names = uniqueNames(names);
    for (FileMesh& source : scene.meshes)
        source.mesh.name = names[numbers[source.holder]];
}

} // namespace

Result<> bindMeshes(FileScene& scene, std::span<const PlacedNode> rest, Model& model)
{
    nameMeshes(scene);
    const Binder binder(scene, rest, *model.skeleton);
    QStringList withLostWeights;
    QStringList withBadNumbers;
    for (FileMesh& source : scene.meshes) {
        Mesh& mesh = source.mesh;
        if (mesh.indices.empty())
            continue;
        if (source.skin >= 0 && scene.skins[source.skin].nodes.size() >= std::numeric_limits<uint16_t>::max())
            return fail(Text::tr("The mesh %1 has more than 65,534 joints.").arg(mesh.name));
        if (auto finite = checkFinite(mesh); !finite)
            return finite;
        mesh.skeleton = model.skeleton;
        mesh.influences.resize(mesh.positions.size());
        completeNormals(mesh);
        mendTangents(mesh);
        if (source.hasLooseCorners)
            joinEqualVertices(mesh);
        dropUnusedVertices(mesh);
        if (!zeroWhatIsNotFinite(mesh.uvSets))
            withBadNumbers.append(mesh.name);
        if (!zeroWhatIsNotFinite(mesh.colorSets))
            withBadNumbers.append(mesh.name);
        if (!binder.bind(source))
            withLostWeights.append(mesh.name);
        binder.bakeStretch(mesh);
        if (auto finite = checkFinite(mesh); !finite)
            return finite;
        model.meshes.push_back(std::make_shared<const Mesh>(std::move(mesh)));
    }
    QStringList& notes = model.meshNotes;
    if (!scene.morphedMeshes.isEmpty())
        notes.append(
            Text::tr("Shape keys (morph targets) were baked at their default weights, and are not kept: %1.")
                .arg(shortList(scene.morphedMeshes)));
    if (!scene.meshesWithLines.isEmpty())
        notes.append(
            Text::tr("Loose edges and points are left out of: %1.").arg(shortList(scene.meshesWithLines)));
    if (scene.trimmedVertices > 0)
        notes.append(Text::tr("Vertices with more than four weights keep the heaviest four: %1 in all.")
                         .arg(scene.trimmedVertices));
    if (!withLostWeights.isEmpty())
        notes.append(
            Text::tr("These meshes lost weights for joints that are not in the file's hierarchy: %1.")
                .arg(shortList(withLostWeights)));
    if (!withBadNumbers.isEmpty())
        notes.append(Text::tr("UVs or colours that are not finite were set to 0 in: %1.")
                         .arg(shortList(withBadNumbers)));
    return {};
}

} // namespace rigsmith::exchange
