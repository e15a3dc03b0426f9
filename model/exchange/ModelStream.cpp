#include "model/exchange/ModelStream.h"

#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using namespace pose;

// The two streams have the same functions, so that one list of each type's members serves both directions.

class Packer {
public:
    template <class T>
    void value(const T& item)
    {
        m_bytes.append(reinterpret_cast<const char*>(&item), sizeof(T));
    }

    /// Of items without pointers.
    template <class List>
    void list(const List& items)
    {
        value(size_t(items.size()));
        m_bytes.append(reinterpret_cast<const char*>(items.data()),
                       qsizetype(items.size()) * qsizetype(sizeof(*items.data())));
    }

    template <class List, class Pass>
    void each(const List& items, Pass pass)
    {
        value(size_t(items.size()));
        for (const auto& item : items)
            pass(item);
    }

    /// What it points at is written where it first occurs, and is numbered from 1.
    template <class T, class Pass>
    void shared(const std::shared_ptr<const T>& pointer, Pass pass)
    {
        const auto known = std::ranges::find(m_seen, static_cast<const void*>(pointer.get()));
        value(size_t(known - m_seen.begin()));
        if (known == m_seen.end()) {
            m_seen.push_back(pointer.get());
            pass(*pointer);
        }
    }

    const QByteArray& bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
    std::vector<const void*> m_seen{nullptr};
};

class Unpacker {
public:
    explicit Unpacker(std::string_view bytes) : m_in(bytes) {}

    template <class T>
    void value(T& item)
    {
        item = m_in.read<T>();
    }

    template <class List>
    void list(List& items)
    {
        const std::string_view bytes = m_in.take(m_in.read<size_t>(), sizeof(*items.data()));
        items.resize(decltype(items.size())(bytes.size() / sizeof(*items.data())));
        if (!bytes.empty())
            std::memcpy(static_cast<void*>(items.data()), bytes.data(), bytes.size());
    }

    template <class List, class Pass>
    void each(List& items, Pass pass)
    {
        for (auto left = m_in.read<size_t>(); left > 0 && !hasFailed(); --left)
            pass(items.emplace_back());
    }

    template <class T, class Pass>
    void shared(std::shared_ptr<const T>& pointer, Pass pass)
    {
        const auto number = m_in.read<size_t>();
        if (number == m_seen.size()) {
            const auto made = std::make_shared<T>();
            pointer = made;
            m_seen.emplace_back(pointer);
            pass(*made);
        } else if (number > 0) {
            const auto* known =
                number < m_seen.size() ? std::get_if<std::shared_ptr<const T>>(&m_seen[number]) : nullptr;
            m_hasBadNumber = m_hasBadNumber || !known;
            pointer = known ? *known : nullptr;
        }
    }

    bool hasFailed() const { return m_in.hasFailed() || m_hasBadNumber; }

private:
    ByteReader m_in;
    std::vector<std::variant<std::shared_ptr<const Material>, std::shared_ptr<const Image>>> m_seen{1};
    bool m_hasBadNumber = false;
};

/// The parts of a model that cannot be filled in where they are.
struct Loose {
    std::vector<Joint> joints;
    std::vector<std::pair<QString, int>> humanoid;
    std::vector<Mesh> meshes;
    std::vector<Clip> clips;
};

void passMaterial(auto& stream, auto& material)
{
    stream.list(material.name);
    stream.value(material.finish);
    for (auto& texture : material.textures) {
        stream.value(texture.mapping);
        stream.shared(texture.image, [&](auto& image) {
            stream.list(image.name);
            stream.value(image.format);
            stream.list(image.bytes);
        });
    }
}

void passMesh(auto& stream, auto& mesh)
{
    stream.list(mesh.name);
    stream.list(mesh.joints);
    stream.list(mesh.positions);
    stream.list(mesh.normals);
    stream.list(mesh.influences);
    stream.list(mesh.indices);
    stream.list(mesh.tangents);
    stream.value(mesh.mendedDirections);
    stream.each(mesh.uvSets, [&](auto& uvs) { stream.list(uvs); });
    stream.each(mesh.colorSets, [&](auto& colors) { stream.list(colors); });
    stream.shared(mesh.material, [&](auto& material) { passMaterial(stream, material); });
}

void passLoose(auto& stream, auto& loose)
{
    stream.each(loose.joints, [&](auto& joint) {
        stream.list(joint.name);
        stream.value(joint.hash);
        stream.value(joint.parent);
        stream.value(joint.rest);
    });
    stream.each(loose.humanoid, [&](auto& bone) {
        stream.list(bone.first);
        stream.value(bone.second);
    });
    stream.each(loose.meshes, [&](auto& mesh) { passMesh(stream, mesh); });
    stream.each(loose.clips, [&](auto& clip) {
        stream.list(clip.name);
        stream.list(clip.times);
        stream.list(clip.poses);
        stream.value(clip.travel);
    });
}

void passPhysics(auto& stream, auto& physics)
{
    stream.each(physics.springs, [&](auto& spring) {
        stream.list(spring.name);
        stream.list(spring.joints);
        stream.list(spring.colliders);
        stream.value(spring.centre);
    });
    stream.list(physics.colliders);
    stream.list(physics.links);
    stream.list(physics.twistJoints);
}

void passModel(auto& stream, auto& keyed)
{
    auto& model = keyed.model;
    stream.value(model.up);
    stream.value(model.unit);
    for (auto* notes : {&model.notes, &model.meshNotes, &model.clipNotes, &model.licence})
        stream.each(*notes, [&](auto& note) { stream.list(note); });
    stream.list(model.nodePose);
    passPhysics(stream, model.physics);
    stream.each(model.armatures, [&](auto& armature) {
        stream.list(armature.name);
        stream.list(armature.roots);
    });
    stream.each(model.renamed, [&](auto& renamed) {
        stream.value(renamed.joint);
        stream.list(renamed.name);
        stream.value(renamed.hash);
    });
    stream.list(keyed.nodes);
    stream.each(keyed.clips, [&](auto& clip) {
        stream.list(clip.name);
        stream.each(clip.tracks, [&](auto& track) {
            stream.value(track.node);
            stream.value(track.property);
            stream.list(track.times);
            stream.list(track.values);
        });
    });
}

/// Whether `index` is -1, or one of `count` items.
bool isNoneOrBelow(int index, size_t count)
{
    return index == -1 || size_t(index) < count;
}

bool isSound(const Mesh& mesh, size_t joints)
{
    const size_t count = mesh.positions.size();
    const auto isFull = [&](const auto& items) { return items.size() == count; };
    return isFull(mesh.normals) && isFull(mesh.influences) &&
           (mesh.tangents.empty() || isFull(mesh.tangents)) && std::ranges::all_of(mesh.uvSets, isFull) &&
           std::ranges::all_of(mesh.colorSets, isFull) && mesh.indices.size() % 3 == 0 &&
           std::ranges::all_of(mesh.indices, [&](uint32_t index) { return index < count; }) &&
           std::ranges::all_of(mesh.joints,
                               [&](const MeshJoint& joint) { return isNoneOrBelow(joint.joint, joints); }) &&
           std::ranges::all_of(mesh.influences, [&](const Influences& vertex) {
               return std::ranges::max(vertex.joints) < mesh.joints.size();
           });
}

bool isSound(const Loose& loose)
{
    const size_t joints = loose.joints.size();
    bool isGood = true;
    for (size_t joint = 0; joint < joints; ++joint)
        isGood = isGood && isNoneOrBelow(loose.joints[joint].parent, joint);
    for (const auto& [bone, joint] : loose.humanoid)
        isGood = isGood && size_t(joint) < joints;
    for (const Mesh& mesh : loose.meshes)
        isGood = isGood && isSound(mesh, joints);
    for (const Clip& clip : loose.clips)
        isGood = isGood && clip.poses.size() == clip.times.size() * joints;
    return isGood;
}

bool isSound(const KeyedModel& keyed, std::span<const Joint> joints)
{
    const Model& model = keyed.model;
    bool isGood = model.nodePose.empty() || model.nodePose.size() == joints.size();
    isGood = isGood && model.physics.isSound(joints.size());
    for (const Armature& armature : model.armatures) {
        for (const int root : armature.roots)
            isGood = isGood && size_t(root) < joints.size() && joints[root].parent < 0;
    }
    for (const RenamedJoint& renamed : model.renamed)
        isGood = isGood && size_t(renamed.joint) < joints.size();
    for (size_t i = 0; i < keyed.nodes.size(); ++i) {
        const TreeNode& node = keyed.nodes[i];
        isGood = isGood && isNoneOrBelow(node.parent, i) && isNoneOrBelow(node.compensated, i) &&
                 isNoneOrBelow(node.compensatedStep, i) && isNoneOrBelow(node.joint, joints.size());
    }
    for (const KeyedClip& clip : keyed.clips) {
        for (const Track& track : clip.tracks)
            isGood = isGood && size_t(track.node) < keyed.nodes.size() && !track.times.empty() &&
                     track.values.size() == track.times.size();
    }
    return isGood;
}

} // namespace

QByteArray packModel(const KeyedModel& keyed)
{
    const Model& model = keyed.model;
    Loose loose{jointsOf(*model.skeleton), {model.humanoid.keyValueBegin(), model.humanoid.keyValueEnd()}};
    for (const auto& mesh : model.meshes)
        loose.meshes.push_back(*mesh);
    for (size_t clip = 0; clip < model.clips.size(); ++clip)
        loose.clips.push_back(model.clips[clip]);
    Packer out;
    passLoose(out, loose);
    passModel(out, keyed);
    return out.bytes();
}

Result<KeyedModel> unpackModel(const QByteArray& bytes)
{
    Unpacker in(viewOf(bytes));
    Loose loose;
    KeyedModel keyed;
    passLoose(in, loose);
    passModel(in, keyed);
    if (in.hasFailed() || !isSound(loose) || !isSound(keyed, loose.joints))
        return fail(Text::tr("The reader's result is damaged. Export the file again."));

    Model& model = keyed.model;
    model.skeleton = std::make_shared<const Skeleton>(std::move(loose.joints));
    for (const auto& [bone, joint] : loose.humanoid)
        model.humanoid.insert(bone, joint);
    for (Mesh& mesh : loose.meshes) {
        mesh.skeleton = model.skeleton;
        model.meshes.push_back(std::make_shared<const Mesh>(std::move(mesh)));
    }
    for (Clip& clip : loose.clips) {
        clip.skeleton = model.skeleton;
        model.clips.push_back(std::move(clip));
    }
    return keyed;
}

} // namespace rigsmith::exchange
