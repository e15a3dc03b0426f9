#include "model/exchange/gltf/GltfReader.h"

#include "model/anvil/Names.h"
#include "model/core/Forest.h"
#include "model/core/Text.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/GltfFile.h"
#include "model/exchange/gltf/GltfParts.h"
#include "model/exchange/gltf/Vrm.h"
#include "model/exchange/gltf/VrmPhysics.h"

#include <QFileInfo>

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <ranges>

namespace rigsmith::exchange {
namespace {

using Kind = FileObject::Kind;

/// The toolkit shows a label as a node's name, and puts the bone's hash in `extras.Name`. Other programs put
/// names there, which say nothing.
std::optional<NameHash> statedHashOf(const tinygltf::Node& node)
{
    const tinygltf::Value& value = memberOf(node.extras, "Name");
    // tinygltf keeps a whole number as an int, in which the upper half of the hashes wraps around.
    if (value.IsInt())
        return NameHash(uint32_t(value.GetNumberAsInt()));
    if (!value.IsReal() && !value.IsString())
        return std::nullopt;
    const QString text = value.IsReal() ? QString::number(value.GetNumberAsDouble(), 'g', 12)
                                        : toQString(value.Get<std::string>());
    const auto name = anvil::parseName(text);
    if (name && name->hash != anvil::hashOf(name->text))
        return name->hash;
    return std::nullopt;
}

Result<std::vector<int>> parentsOf(const tinygltf::Model& gltf)
{
    const auto notTree = [](int node) {
        return fail(
            Text::tr("Node %1 is missing, has two parents or is its own ancestor. Export the file again.")
                .arg(node));
    };
    std::vector<int> parents(gltf.nodes.size(), -1);
    for (size_t node = 0; node < parents.size(); ++node) {
        for (const int child : gltf.nodes[node].children) {
            if (size_t(child) >= parents.size() || parents[child] >= 0)
                return notTree(child);
            parents[child] = int(node);
        }
    }
    // No walk down from a root reaches a loop.
    std::vector<bool> isReached(parents.size());
    for (const int node : depthFirstOrder(parents))
        isReached[node] = true;
    if (const auto loop = std::find(isReached.begin(), isReached.end(), false); loop != isReached.end())
        return notTree(int(loop - isReached.begin()));
    return parents;
}

/// For each node, whether a skin or a VRM's humanoid table names it.
Result<std::vector<bool>> namedJointsOf(const tinygltf::Model& gltf)
{
    std::vector<bool> isJoint(gltf.nodes.size());
    for (const tinygltf::Skin& skin : gltf.skins) {
        for (const int joint : skin.joints) {
            if (size_t(joint) >= isJoint.size())
                return fail(Text::tr("A skin names the node %1, which is missing. Export the file again.")
                                .arg(joint));
            isJoint[joint] = true;
        }
    }
    for (const int node : humanoidOf(gltf))
        isJoint[node] = true;
    return isJoint;
}

/// The roots above the default scene's nodes and above all joints.
std::vector<int> shownRootsOf(const tinygltf::Model& gltf, const std::vector<int>& parents,
                              std::vector<bool> isWanted)
{
    const auto scene = size_t(std::max(gltf.defaultScene, 0));
    const std::vector<int> shown = scene < gltf.scenes.size() ? gltf.scenes[scene].nodes : std::vector<int>();
    for (const int node : shown) {
        if (size_t(node) < isWanted.size())
            isWanted[node] = true;
    }
    const std::vector<int> order = depthFirstOrder(parents);
    for (const int node : order | std::views::reverse) {
        if (isWanted[node] && parents[node] >= 0)
            isWanted[parents[node]] = true;
    }
    std::vector<int> roots;
    for (int node = 0; node < std::ssize(parents); ++node) {
        if (parents[node] < 0 && (isWanted[node] || shown.empty()))
            roots.push_back(node);
    }
    return roots;
}

TreeNode treeNodeOf(const tinygltf::Node& source, int parent)
{
    TreeNode node{.parent = parent};
    if (source.matrix.size() == 16)
        node.setLocal(glm::make_mat4(source.matrix.data()));
    if (source.translation.size() == 3)
        node.place.position = glm::make_vec3(source.translation.data());
    if (const std::vector<double>& xyzw = source.rotation; xyzw.size() == 4)
        node.place.rotation = glm::normalize(Quat(xyzw[3], xyzw[0], xyzw[1], xyzw[2]));
    if (const std::vector<double>& scale = source.scale; scale.size() == 3)
        node.stretch = glm::dmat3(scale[0] * unitX, scale[1] * unitY, scale[2] * unitZ);
    return node;
}

bool isCameraOrLight(const tinygltf::Node& node)
{
    return node.camera >= 0 || node.extensions.contains("KHR_lights_punctual");
}

Result<NodeNumbers> readNodes(const tinygltf::Model& gltf, FileScene& scene)
{
    const auto parents = parentsOf(gltf);
    if (!parents)
        return fail(parents.error());
    const auto isJoint = namedJointsOf(gltf);
    if (!isJoint)
        return fail(isJoint.error());

    scene.nodes.emplace_back();
    scene.objects.emplace_back();
    NodeNumbers numbers(gltf.nodes.size(), -1);
    std::vector<int> pending = shownRootsOf(gltf, *parents, *isJoint);
    std::ranges::reverse(pending);
    while (!pending.empty()) {
        const int index = pending.back();
        pending.pop_back();
        const tinygltf::Node& node = gltf.nodes[index];
        const int parent = (*parents)[index];
        numbers[index] = int(scene.nodes.size());
        scene.nodes.push_back(treeNodeOf(node, parent < 0 ? 0 : numbers[parent]));
        const Kind plain = node.mesh >= 0 || isCameraOrLight(node) ? Kind::Other : Kind::Empty;
        scene.objects.push_back(
            {toQString(node.name), (*isJoint)[index] ? Kind::Joint : plain, statedHashOf(node)});
        scene.hasMeshes = scene.hasMeshes || node.mesh >= 0;
        pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
    }
    return numbers;
}

Result<> readSkins(const tinygltf::Model& gltf, const NodeNumbers& numbers, FileScene& scene)
{
    for (const tinygltf::Skin& source : gltf.skins) {
        FileSkin& skin = scene.skins.emplace_back();
        for (const int joint : source.joints)
            skin.nodes.push_back(numbers[joint]);
        skin.inverseBinds.assign(skin.nodes.size(), glm::dmat4(1));
        skin.statesBindPose = source.inverseBindMatrices >= 0;
        if (!skin.statesBindPose)
            continue;
        const auto matrices = readAccessor(gltf, source.inverseBindMatrices);
        if (!matrices)
            return fail(matrices.error());
        if (matrices->size() < 16 * skin.nodes.size())
            return fail(Text::tr("Skin %1 has fewer bind matrices than joints. Export the file again.")
                            .arg(scene.skins.size() - 1));
        for (size_t i = 0; i < skin.nodes.size(); ++i)
            skin.inverseBinds[i] = glm::make_mat4(&(*matrices)[16 * i]);
    }
    for (size_t node = 0; node < gltf.nodes.size(); ++node) {
        if (const auto skin = size_t(gltf.nodes[node].skin); skin < scene.skins.size() && numbers[node] >= 0)
            scene.skins[skin].holder = numbers[node];
    }
    return {};
}

} // namespace

Result<FileScene> readGltf(const QByteArray& bytes, const QString& path, Reading reading)
{
    const auto gltf = parseGltf(bytes, QFileInfo(path).absolutePath());
    if (!gltf)
        return fail(gltf.error());
    FileScene scene;
    const auto numbers = readNodes(*gltf, scene);
    if (!numbers)
        return fail(numbers.error());
    const QMap<QString, int> humanoid = humanoidOf(*gltf);
    for (const auto& [bone, node] : humanoid.asKeyValueRange())
        scene.humanoid.insert(bone, (*numbers)[node]);
    scene.licence = licenceOf(*gltf);
    Result<> done = readSkins(*gltf, *numbers, scene);
    if (done && mayHavePhysics(*gltf))
        done = readVrmPhysics(jsonOf(bytes), *numbers, scene);
    if (done && reading == Reading::Everything) {
        if (!humanoid.isEmpty())
            scene.meshNotes.append(Text::tr("A VRM's toon shading and expressions are not kept."));
        const Materials materials = readMaterials(*gltf, path, scene.meshNotes);
        done = readMeshes(*gltf, *numbers, materials, scene).and_then([&] {
            return readClips(*gltf, *numbers, scene);
        });
    }
    return done.map([&] { return std::move(scene); });
}

} // namespace rigsmith::exchange
