#include "model/core/Text.h"
#include "model/exchange/AssimpScene.h"
#include "model/pose/SkeletonDraft.h"

#include <QSet>

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace rigsmith::exchange {
namespace {

SceneNodes flatten(const aiScene& scene)
{
    SceneNodes flat;
    std::vector<std::pair<const aiNode*, int>> pending{{scene.mRootNode, -1}};
    while (!pending.empty()) {
        const auto [source, parent] = pending.back();
        pending.pop_back();
        const int index = int(flat.nodes.size());
        const glm::dmat4 local = toMatrix(source->mTransformation);
        flat.nodes.push_back({source, QString::fromUtf8(source->mName.C_Str()), parent, local,
                              parent < 0 ? local : flat.nodes[parent].world * local});
        if (flat.find(source->mName) < 0)
            flat.byName.insert(source->mName.C_Str(), index);
        for (unsigned child = source->mNumChildren; child > 0; --child)
            pending.emplace_back(source->mChildren[child - 1], index);
    }
    return flat;
}

/// Assimp's own inventions: the steps of an FBX pivot, and the tip of a BVH chain.
bool isMadeUp(const SceneNode& node)
{
    return node.name.contains(u"$AssimpFbx$") || node.name.startsWith(u"EndSite_");
}

bool isEmptyObject(const SceneNode& node)
{
    bool isNull = false;
    return node.source->mMetaData && node.source->mMetaData->Get("IsNull", isNull) && isNull;
}

/// Marks the joints that the file names, and returns the nodes that could be joints.
std::vector<bool> markNamedJoints(const aiScene& scene, SceneNodes& flat)
{
    std::vector<bool> couldBe;
    couldBe.reserve(flat.nodes.size());
    for (const SceneNode& node : flat.nodes)
        couldBe.push_back(node.source->mNumMeshes == 0 && !isMadeUp(node));
    const auto ruleOut = [&](const aiString& name) {
        for (const QByteArray& suffix : {QByteArray(), QByteArray(".Target")}) {
            if (const int node = flat.byName.value(name.C_Str() + suffix, -1); node >= 0)
                couldBe[node] = false;
        }
    };
    for (const aiCamera* camera : std::span(scene.mCameras, scene.mNumCameras))
        ruleOut(camera->mName);
    for (const aiLight* light : std::span(scene.mLights, scene.mNumLights))
        ruleOut(light->mName);
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        for (const aiBone* bone : std::span(mesh->mBones, mesh->mNumBones)) {
            if (const int node = flat.find(bone->mName); node >= 0)
                flat.nodes[node].isJoint = true;
        }
    }
    // A root is the scene itself, except in a file such as BVH, where it moves.
    for (const aiAnimation* animation : std::span(scene.mAnimations, scene.mNumAnimations)) {
        for (const aiNodeAnim* channel : std::span(animation->mChannels, animation->mNumChannels))
            flat.nodes[0].isJoint = flat.nodes[0].isJoint || flat.find(channel->mNodeName) == 0;
    }
    couldBe[0] = false;
    return couldBe;
}

/// Joints that carry no weights are joints all the same.
void markOtherJoints(SceneNodes& flat, const std::vector<bool>& couldBe, bool isGltf)
{
    const auto hasJoints = [&] { return std::ranges::any_of(flat.nodes, &SceneNode::isJoint); };
    // FBX tells limbs from empty objects, such as the one that stands for a Blender armature.
    for (size_t i = 0; !isGltf && i < flat.nodes.size(); ++i)
        flat.nodes[i].isJoint = flat.nodes[i].isJoint || (couldBe[i] && !isEmptyObject(flat.nodes[i]));
    const bool takesAll = !hasJoints();
    std::vector<bool> isBelowJoint(flat.nodes.size());
    for (size_t i = 1; i < flat.nodes.size(); ++i) {
        SceneNode& node = flat.nodes[i];
        isBelowJoint[i] = isBelowJoint[node.parent] || flat.nodes[node.parent].isJoint;
        node.isJoint = node.isJoint || (couldBe[i] && (takesAll || isBelowJoint[i]));
    }
}

bool isScaled(const glm::dmat4& matrix)
{
    const glm::dmat3 rest =
        glm::transpose(glm::mat3_cast(pose::rigidPartOf(matrix).rotation)) * glm::dmat3(matrix);
    return glm::distance(rest[0], unitX) + glm::distance(rest[1], unitY) + glm::distance(rest[2], unitZ) >
           1e-3;
}

} // namespace

glm::dmat4 toMatrix(const aiMatrix4x4& matrix)
{
    return glm::transpose(glm::make_mat4(&matrix.a1));
}

Result<SceneNodes> readNodes(const aiScene& scene, std::span<const PlainGltf::Node> gltf, QStringList& notes)
{
    SceneNodes flat = flatten(scene);
    for (size_t i = 1; !gltf.empty() && i < flat.nodes.size(); ++i) {
        SceneNode& node = flat.nodes[i];
        const PlainGltf::Node& original = gltf[std::min(size_t(node.name.toUInt()), gltf.size() - 1)];
        node.name = original.name;
        node.isJoint = original.isJoint;
        node.hash = original.hash;
    }
    markOtherJoints(flat, markNamedJoints(scene, flat), !gltf.empty());

    QSet<QString> names;
    for (const SceneNode& node : flat.nodes)
        names.insert(node.name);
    pose::SkeletonDraft draft;
    int unnamed = 0;
    int scaled = 0;
    for (SceneNode& node : flat.nodes) {
        node.joint = node.parent < 0 ? -1 : flat.nodes[node.parent].joint;
        if (!node.isJoint)
            continue;
        if (node.name.trimmed().isEmpty()) {
            ++unnamed;
            for (node.name = QStringLiteral("Joint_%1").arg(draft.size()); names.contains(node.name);)
                node.name += u'_';
        }
        const Transform rest = pose::rigidPartOf(node.world);
        if (!isFinite(rest))
            return fail(Text::tr("The transform of the joint %1 is not finite. Export the file again.")
                            .arg(node.name));
        scaled += isScaled(node.world) ? 1 : 0;
        // The nodes are in depth-first order, so the draft's numbers are the skeleton's.
        node.joint = node.hash ? draft.add(node.name, *node.hash, rest, node.joint)
                               : draft.add(node.name, rest, node.joint);
    }
    if (unnamed > 0)
        notes.append(
            Text::tr("Joints without a name were named Joint_ and their number: %1 in all.").arg(unnamed));
    if (scaled > 0)
        notes.append(
            Text::tr(
                "Anvil's bones have no scale, so scale was baked into the positions of joints: %1 in all.")
                .arg(scaled));
    flat.skeleton = draft.build();
    return flat;
}

} // namespace rigsmith::exchange
