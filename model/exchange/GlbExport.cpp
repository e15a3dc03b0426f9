#include "model/exchange/GlbExport.h"

#include "model/core/Text.h"
#include "model/exchange/Import.h"
#include "model/exchange/gltf/GltfAccessors.h"
#include "model/exchange/gltf/MaterialWriter.h"
#include "model/exchange/gltf/PrimitiveWriter.h"
#include "model/exchange/gltf/SkinWriter.h"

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
        // The change of axes sits above the joints, which so keep the numbers that the skeleton file has.
        m_gltf = gltfWithSkin(m_rest, {Vec3(0), toYUp()}, m_toFile);
    }

    void addMesh(const Skin& skin);
    void addClip(const Clip& clip);
    Result<QByteArray> bytes() const { return toGlb(m_gltf); }

private:
    static Quat toYUp() { return glm::conjugate(uprightFrom(Axis::Y)); }

    Transform stored(const Transform& local, int joint) const
    {
        Transform result = m_skeleton.parent(joint) < 0 ? m_toFile * local : local;
        result.rotation = glm::normalize(result.rotation);
        return result;
    }

    /// The glTF mesh that a part goes into: that of the part before, where they are of one object.
    tinygltf::Mesh& objectFor(const Mesh& part);

    const Skeleton& m_skeleton;
    Rig m_rest; ///< In the GLB's space.
    Transform m_toFile;
    tinygltf::Model m_gltf;
    MaterialWriter m_materials{m_gltf};
    const Skeleton* m_lastModel = nullptr; ///< The own skeleton of the last mesh, which stands for its file.
};

void Writer::addMesh(const Skin& skin)
{
    tinygltf::Primitive primitive = addPrimitive(m_gltf, meshAtRest(skin, m_rest));
    if (skin.mesh().material)
        primitive.material = m_materials.add(*skin.mesh().material);
    objectFor(skin.mesh()).primitives.push_back(std::move(primitive));
}

tinygltf::Mesh& Writer::objectFor(const Mesh& part)
{
    const std::string name = part.name.toStdString();
    if (m_lastModel == part.skeleton.get() && m_gltf.meshes.back().name == name)
        return m_gltf.meshes.back();
    m_lastModel = part.skeleton.get();
    tinygltf::Mesh object;
    object.name = name;
    addSkinnedObject(m_gltf, std::move(object));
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

} // namespace

std::vector<Skin> skinsOf(const ExportScene& scene)
{
    std::vector<Skin> skins;
    for (const auto& mesh : scene.meshes) {
        if (!mesh->indices.empty())
            skins.emplace_back(
                mesh, *scene.skeleton,
                mapBones(*mesh->skeleton, *scene.skeleton, scene.hints.value(mesh->skeleton.get())));
    }
    return skins;
}

Result<Glb> exportGlb(const ExportScene& scene)
{
    if (scene.skeleton->size() == 0 || scene.skeleton->size() > std::numeric_limits<uint16_t>::max())
        return fail(Text::tr("A GLB holds from 1 to 65,535 bones, and the skeleton has %1.")
                        .arg(scene.skeleton->size()));
    return checkHashesDiffer(*scene.skeleton).and_then([&] {
        Writer writer(scene);
        const std::vector<Skin> skins = skinsOf(scene);
        for (const Skin& skin : skins)
            writer.addMesh(skin);
        for (const Clip& clip : scene.clips)
            writer.addClip(clip);
        return writer.bytes().map([&](QByteArray bytes) {
            return Glb{std::move(bytes), scene.leftOut + notesOnMissingJoints(skins)};
        });
    });
}

} // namespace rigsmith::exchange
