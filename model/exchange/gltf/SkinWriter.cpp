#include "model/exchange/gltf/SkinWriter.h"

#include "model/core/Text.h"
#include "model/exchange/Import.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/pose/Skinning.h"

#include <algorithm>
#include <utility>

namespace rigsmith::exchange {
namespace {

using namespace pose;

void place(tinygltf::Node& node, const Transform& transform)
{
    node.translation = {transform.position.x, transform.position.y, transform.position.z};
    node.rotation = {transform.rotation.x, transform.rotation.y, transform.rotation.z, transform.rotation.w};
}

/// Several of a mesh's joints may follow one bone, which glTF allows once a vertex.
Influences onBones(const Influences& vertex, const Skin& skin)
{
    Influences merged;
    const auto boneOf = [&](size_t i) {
        return uint16_t(std::max(skin.bindings()[vertex.joints[i]].bone, 0));
    };
    std::array<float, 4> weights = vertex.weights;
    for (size_t i = 0; i < weights.size(); ++i) {
        for (size_t later = i + 1; later < weights.size(); ++later) {
            if (boneOf(later) == boneOf(i))
                weights[i] += std::exchange(weights[later], 0.0F);
        }
        merged.add(boneOf(i), weights[i]);
    }
    merged.normalize();
    return merged;
}

} // namespace

tinygltf::Model gltfWithSkin(const Rig& rest, const Transform& top, const Transform& toTop)
{
    const Skeleton& skeleton = rest.skeleton();
    const int topNode = skeleton.size();
    tinygltf::Model gltf;
    gltf.asset.version = "2.0";
    gltf.asset.generator = "Rigsmith";
    gltf.defaultScene = 0;
    gltf.scenes.emplace_back().nodes.push_back(topNode);
    gltf.nodes.resize(size_t(topNode) + 1);
    gltf.nodes[topNode].name = "Armature";
    place(gltf.nodes[topNode], top);

    tinygltf::Skin skin;
    std::vector<glm::mat4> inverseBinds;
    for (int joint = 0; joint < topNode; ++joint) {
        const bool isRoot = skeleton.parent(joint) < 0;
        const Transform local = isRoot ? toTop * skeleton.restLocal()[joint] : skeleton.restLocal()[joint];
        gltf.nodes[joint].name = exchangeNameOf(skeleton, joint).toStdString();
        place(gltf.nodes[joint], {local.position, glm::normalize(local.rotation)});
        gltf.nodes[isRoot ? topNode : skeleton.parent(joint)].children.push_back(joint);
        skin.joints.push_back(joint);
        inverseBinds.emplace_back(matrixOf(inverse(rest.world()[joint])));
    }
    skin.inverseBindMatrices = addAccessor(gltf, std::as_bytes(std::span(inverseBinds)),
                                           TINYGLTF_COMPONENT_TYPE_FLOAT, TINYGLTF_TYPE_MAT4);
    gltf.skins.push_back(std::move(skin));
    return gltf;
}

void addSkinnedObject(tinygltf::Model& gltf, tinygltf::Mesh mesh)
{
    gltf.scenes[0].nodes.push_back(int(gltf.nodes.size()));
    tinygltf::Node& node = gltf.nodes.emplace_back();
    node.name = mesh.name;
    node.mesh = int(gltf.meshes.size());
    node.skin = 0;
    gltf.meshes.push_back(std::move(mesh));
}

Mesh meshAtRest(const Skin& skin, const Rig& rest)
{
    Mesh mesh = skin.mesh();
    std::vector<glm::mat4> palette(mesh.joints.size());
    skin.fillPalette(rest, palette);
    applyPose(mesh, palette);
    for (Influences& vertex : mesh.influences)
        vertex = onBones(vertex, skin);
    return mesh;
}

QStringList notesOnMissingJoints(std::span<const Skin> skins)
{
    QStringList missing;
    for (const Skin& skin : skins)
        missing += skin.missingJoints();
    missing.removeDuplicates();
    if (missing.isEmpty())
        return {};
    return {Text::tr("These joints found no bone, and their weights went to a bone above: %1.")
                .arg(missing.join(u", "))};
}

} // namespace rigsmith::exchange
