#include "model/exchange/GlbExport.h"

#include "model/core/Text.h"
#include "model/exchange/Import.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/MaterialWriter.h"
#include "model/exchange/gltf/PrimitiveWriter.h"
#include "model/pose/Skin.h"
#include "model/pose/Skinning.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace rigsmith::exchange {
namespace {

using namespace pose;

/// Joints are the first nodes, so that a joint's number is its node's.
class Writer {
public:
    explicit Writer(const ExportScene& scene)
        : m_skeleton(*scene.skeleton), m_rest(scene.skeleton), m_toFile(inverse(scene.origin))
    {
        m_rest.setPlacement(Transform{Vec3(0), toYUp()} * m_toFile);
        m_rest.compose();
        m_gltf.asset.version = "2.0";
        m_gltf.asset.generator = "Rigsmith";
        m_gltf.defaultScene = 0;
        m_gltf.scenes.emplace_back();
        addSkeleton();
    }

    void addMesh(const std::shared_ptr<const Mesh>& mesh, const MapHints& hints);
    void addClip(const Clip& clip);
    Result<Glb> finish(QStringList notes);

private:
    static Quat toYUp() { return glm::conjugate(uprightFrom(Axis::Y)); }

    Transform stored(const Transform& local, int joint) const
    {
        Transform result = m_skeleton.parent(joint) < 0 ? m_toFile * local : local;
        result.rotation = glm::normalize(result.rotation);
        return result;
    }

    void addSkeleton();
    /// The glTF mesh that a part goes into: that of the part before, where they are of one object.
    tinygltf::Mesh& objectFor(const Mesh& part);

    const Skeleton& m_skeleton;
    Rig m_rest; ///< In the GLB's space.
    Transform m_toFile;
    tinygltf::Model m_gltf;
    MaterialWriter m_materials{m_gltf};
    const Skeleton* m_lastModel = nullptr; ///< The own skeleton of the last mesh, which stands for its file.
    QStringList m_missing;
};

void place(tinygltf::Node& node, const Transform& transform)
{
    node.translation = {transform.position.x, transform.position.y, transform.position.z};
    node.rotation = {transform.rotation.x, transform.rotation.y, transform.rotation.z, transform.rotation.w};
}

void Writer::addSkeleton()
{
    // The change of axes sits above the joints, which so keep the numbers that the skeleton file has.
    const int top = m_skeleton.size();
    m_gltf.nodes.resize(size_t(top) + 1);
    m_gltf.nodes[top].name = "Armature";
    place(m_gltf.nodes[top], {Vec3(0), toYUp()});
    m_gltf.scenes[0].nodes.push_back(top);

    tinygltf::Skin skin;
    std::vector<glm::mat4> inverseBinds;
    for (int joint = 0; joint < top; ++joint) {
        m_gltf.nodes[joint].name = exchangeNameOf(m_skeleton, joint).toStdString();
        place(m_gltf.nodes[joint], stored(m_skeleton.restLocal()[joint], joint));
        m_gltf.nodes[m_skeleton.parent(joint) < 0 ? top : m_skeleton.parent(joint)].children.push_back(joint);
        skin.joints.push_back(joint);
        inverseBinds.emplace_back(matrixOf(inverse(m_rest.world()[joint])));
    }
    skin.inverseBindMatrices = addAccessor(m_gltf, std::as_bytes(std::span(inverseBinds)),
                                           TINYGLTF_COMPONENT_TYPE_FLOAT, TINYGLTF_TYPE_MAT4);
    m_gltf.skins.push_back(std::move(skin));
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

void Writer::addMesh(const std::shared_ptr<const Mesh>& mesh, const MapHints& hints)
{
    if (mesh->indices.empty())
        return;
    const Skin skin(mesh, m_skeleton, mapBones(*mesh->skeleton, m_skeleton, hints));
    m_missing += skin.missingJoints();
    std::vector<glm::mat4> palette(mesh->joints.size());
    skin.fillPalette(m_rest, palette);
    Mesh stored = *mesh;
    applyPose(stored, palette);
    for (Influences& vertex : stored.influences)
        vertex = onBones(vertex, skin);
    tinygltf::Primitive primitive = addPrimitive(m_gltf, stored);
    if (mesh->material)
        primitive.material = m_materials.add(*mesh->material);
    objectFor(*mesh).primitives.push_back(std::move(primitive));
}

tinygltf::Mesh& Writer::objectFor(const Mesh& part)
{
    const std::string name = part.name.toStdString();
    if (m_lastModel == part.skeleton.get() && m_gltf.meshes.back().name == name)
        return m_gltf.meshes.back();
    m_lastModel = part.skeleton.get();
    m_gltf.scenes[0].nodes.push_back(int(m_gltf.nodes.size()));
    tinygltf::Node& node = m_gltf.nodes.emplace_back();
    node.name = name;
    node.mesh = int(m_gltf.meshes.size());
    node.skin = 0;
    m_gltf.meshes.emplace_back().name = name;
    return m_gltf.meshes.back();
}

void Writer::addClip(const Clip& clip)
{
    if (clip.times.empty())
        return;
    tinygltf::Animation animation;
    animation.name = clip.name.toStdString();
    const int times =
        addFloats(m_gltf, std::vector<float>(clip.times.begin(), clip.times.end()), TINYGLTF_TYPE_SCALAR);
    const auto addChannel = [&](int joint, const char* path, std::span<const float> values, int type) {
        tinygltf::AnimationChannel& channel = animation.channels.emplace_back();
        channel.sampler = int(animation.samplers.size());
        channel.target_node = joint;
        channel.target_path = path;
        animation.samplers.emplace_back().input = times;
        animation.samplers.back().output = addFloats(m_gltf, values, type);
    };
    for (int joint = 0; joint < m_skeleton.size(); ++joint) {
        std::vector<float> positions;
        std::vector<float> rotations;
        Quat last(1, 0, 0, 0);
        for (size_t frame = 0; frame < clip.times.size(); ++frame) {
            const auto [position, rotation] = stored(clip.keyframe(frame)[joint], joint);
            // Some readers blend the four numbers as they are, and would go the long way round.
            last = glm::dot(last, rotation) < 0 ? -rotation : rotation;
            positions.insert(positions.end(), {float(position.x), float(position.y), float(position.z)});
            rotations.insert(rotations.end(), {float(last.x), float(last.y), float(last.z), float(last.w)});
        }
        addChannel(joint, "translation", positions, TINYGLTF_TYPE_VEC3);
        addChannel(joint, "rotation", rotations, TINYGLTF_TYPE_VEC4);
    }
    m_gltf.animations.push_back(std::move(animation));
}

Result<Glb> Writer::finish(QStringList notes)
{
    m_missing.removeDuplicates();
    if (!m_missing.isEmpty())
        notes.append(Text::tr("These joints found no bone, and their weights went to a bone above: %1.")
                         .arg(m_missing.join(u", ")));
    return toGlb(m_gltf).map([&](QByteArray bytes) { return Glb{std::move(bytes), notes}; });
}

} // namespace

Result<Glb> exportGlb(const ExportScene& scene)
{
    if (scene.skeleton->size() == 0 || scene.skeleton->size() > std::numeric_limits<uint16_t>::max())
        return fail(Text::tr("A GLB holds from 1 to 65,535 bones, and the skeleton has %1.")
                        .arg(scene.skeleton->size()));
    return checkHashesDiffer(*scene.skeleton).and_then([&] {
        Writer writer(scene);
        for (const auto& mesh : scene.meshes)
            writer.addMesh(mesh, scene.hints.value(mesh->skeleton.get()));
        for (const Clip& clip : scene.clips)
            writer.addClip(clip);
        return writer.finish(scene.leftOut);
    });
}

} // namespace rigsmith::exchange
