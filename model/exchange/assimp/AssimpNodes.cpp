#include "model/exchange/assimp/AssimpParts.h"
#include "model/exchange/reading/Joints.h"

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using Kind = FileObject::Kind;
using Format = AssimpFile::Format;

/// Assimp makes a node of each step of an FBX transform, and names it with this between the object and the
/// step.
constexpr QStringView stepMark = u"_$AssimpFbx$_";

template <class T>
T propertyOf(const aiNode& node, const char* name)
{
    T value{};
    if (node.mMetaData)
        node.mMetaData->Get(name, value);
    return value;
}

Kind kindOf(const aiNode& node, Format format)
{
    const QString name = QString::fromUtf8(node.mName.C_Str());
    if (name.contains(stepMark))
        return Kind::Step;
    if (node.mNumMeshes > 0 || !node.mParent)
        return Kind::Other;
    if (format == Format::Other)
        return nameOf(node.mName).isEmpty() ? Kind::Other : Kind::Empty;
    // FBX tells limbs from empty objects, such as the one that stands for a Blender armature.
    return propertyOf<bool>(node, "IsNull") ? Kind::Empty : Kind::Joint;
}

void flatten(AssimpFile& file, FileScene& scene)
{
    std::vector<std::pair<const aiNode*, int>> pending{{file.scene.mRootNode, -1}};
    while (!pending.empty()) {
        const auto [source, parent] = pending.back();
        pending.pop_back();
        const int index = int(file.nodes.size());
        file.nodes.push_back(source);
        file.byName[source->mName.C_Str()].push_back(index);
        scene.nodes.push_back({.parent = parent});
        scene.nodes.back().setLocal(toMatrix(source->mTransformation));
        scene.objects.push_back({nameOf(source->mName), kindOf(*source, file.format)});
        for (unsigned child = source->mNumChildren; child > 0; --child)
            pending.emplace_back(source->mChildren[child - 1], index);
    }
}

void markCamerasAndLights(const AssimpFile& file, FileScene& scene)
{
    const auto mark = [&](const aiString& name) {
        for (const QByteArray& suffix : {QByteArray(), QByteArray(".Target")}) {
            for (const int node : file.byName.value(name.C_Str() + suffix))
                scene.objects[node].kind = Kind::Other;
        }
    };
    for (const aiCamera* camera : std::span(file.scene.mCameras, file.scene.mNumCameras))
        mark(camera->mName);
    for (const aiLight* light : std::span(file.scene.mLights, file.scene.mNumLights))
        mark(light->mName);
}

/// Assimp takes no notice of an FBX node's InheritType.
void markScaleCompensation(const AssimpFile& file, FileScene& scene)
{
    constexpr int32_t compensates = 2;
    for (int node = 1; node < std::ssize(scene.nodes); ++node) {
        if (scene.objects[node].kind == Kind::Step ||
            propertyOf<int32_t>(*file.nodes[node], "InheritType") != compensates)
            continue;
        const int above = objectAbove(scene, node);
        scene.nodes[node].compensated = above;
        scene.nodes[node].compensatedStep = stepOf(scene, above, u"Scaling");
    }
}

/// Of the nodes with the bone's name, as two armatures may have, the one that leaves the mesh nearest its
/// place.
int nodeOf(const aiBone& bone, const AssimpFile& file, std::span<const PlacedNode> placed, int holder)
{
    const std::vector<int> nodes = file.findAll(bone.mName);
    if (nodes.empty())
        return -1;
    return std::ranges::min(nodes, {}, [&](int node) {
        const glm::dmat4 shift = placed[node].matrix * toMatrix(bone.mOffsetMatrix) - placed[holder].matrix;
        return glm::length(shift[0]) + glm::length(shift[1]) + glm::length(shift[2]) + glm::length(shift[3]);
    });
}

void readSkins(const AssimpFile& file, FileScene& scene)
{
    const std::vector<PlacedNode> placed = placeNodes(scene.nodes);
    for (int holder = 0; holder < std::ssize(file.nodes); ++holder) {
        for (const unsigned index : std::span(file.nodes[holder]->mMeshes, file.nodes[holder]->mNumMeshes)) {
            scene.hasMeshes = true;
            scene.meshes.push_back({.holder = holder});
            if (index >= file.scene.mNumMeshes || !file.scene.mMeshes[index]->HasBones())
                continue;
            const aiMesh& mesh = *file.scene.mMeshes[index];
            scene.meshes.back().skin = int(scene.skins.size());
            FileSkin& skin = scene.skins.emplace_back(FileSkin{.holder = holder});
            for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
                const int node = nodeOf(*bone, file, placed, holder);
                skin.nodes.push_back(node);
                skin.inverseBinds.push_back(toMatrix(bone->mOffsetMatrix));
                if (node >= 0)
                    scene.objects[node].kind = Kind::Joint;
            }
        }
    }
}

/// A file without meshes holds an animation, and what moves in it are joints.
void markAnimatedJoints(const AssimpFile& file, FileScene& scene)
{
    for (const aiAnimation* animation : std::span(file.scene.mAnimations, file.scene.mNumAnimations)) {
        for (const aiNodeAnim* channel : std::span(animation->mChannels, animation->mNumChannels)) {
            const int node = file.find(channel->mNodeName);
            if (node >= 0 && scene.objects[node].kind == Kind::Empty)
                scene.objects[node].kind = Kind::Joint;
        }
    }
}

/// Hips without weights are in no skin, and are known by the limbs that meet in them. The object that holds a
/// whole rig hangs in the scene itself.
void markForks(FileScene& scene)
{
    std::vector<int> limbs(scene.nodes.size());
    for (size_t node = scene.nodes.size() - 1; node > 0; --node) {
        Kind& kind = scene.objects[node].kind;
        const int parent = scene.nodes[node].parent;
        if (kind == Kind::Empty && limbs[node] > 1 && parent > 0)
            kind = Kind::Joint;
        limbs[parent] += kind == Kind::Joint ? 1 : 0;
    }
}

} // namespace

glm::dmat4 toMatrix(const aiMatrix4x4& matrix)
{
    return glm::transpose(glm::make_mat4(&matrix.a1));
}

QString nameOf(const aiString& name)
{
    const QString text = QString::fromUtf8(name.C_Str());
    const bool isMadeUp = text.startsWith(u'$') || (text.startsWith(u'<') && text.endsWith(u'>'));
    return isMadeUp ? QString() : text;
}

int stepOf(const FileScene& scene, int node, QStringView step)
{
    const QString name = scene.objects[node].name + stepMark.toString() + step.toString();
    for (int above = scene.nodes[node].parent; above >= 0 && scene.objects[above].kind == Kind::Step;
         above = scene.nodes[above].parent) {
        if (scene.objects[above].name == name)
            return above;
    }
    return -1;
}

void readNodes(AssimpFile& file, FileScene& scene)
{
    flatten(file, scene);
    markCamerasAndLights(file, scene);
    if (file.format == Format::Fbx)
        markScaleCompensation(file, scene);
    readSkins(file, scene);
    if (file.format == Format::Other && !scene.hasMeshes)
        markAnimatedJoints(file, scene);
    if (file.format == Format::Other)
        markForks(scene);
}

} // namespace rigsmith::exchange
