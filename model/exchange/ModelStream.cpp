#include "model/exchange/ModelStream.h"

#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using namespace pose;

struct Packer {
    QByteArray bytes;

    template <class T>
    void value(const T& item)
    {
        bytes.append(reinterpret_cast<const char*>(&item), sizeof(T));
    }

    template <class List>
    void list(const List& items)
    {
        value(size_t(items.size()));
        bytes.append(reinterpret_cast<const char*>(items.data()),
                     qsizetype(items.size()) * qsizetype(sizeof(*items.data())));
    }
};

struct Unpacker : ByteReader {
    using ByteReader::ByteReader;

    template <class List>
    void list(List& items)
    {
        const std::string_view bytes = take(read<size_t>(), sizeof(*items.data()));
        items.resize(decltype(items.size())(bytes.size() / sizeof(*items.data())));
        if (!bytes.empty())
            std::memcpy(static_cast<void*>(items.data()), bytes.data(), bytes.size());
    }

    template <class Each>
    void repeat(Each each)
    {
        for (auto left = read<size_t>(); left > 0 && !hasFailed(); --left)
            each();
    }
};

/// One list of members serves both directions.
template <class Stream, class MeshType>
void passMesh(Stream& stream, MeshType& mesh)
{
    stream.list(mesh.name);
    stream.list(mesh.joints);
    stream.list(mesh.positions);
    stream.list(mesh.normals);
    stream.list(mesh.influences);
    stream.list(mesh.indices);
}

template <class Stream, class ClipType>
void passClip(Stream& stream, ClipType& clip)
{
    stream.list(clip.name);
    stream.list(clip.times);
    stream.list(clip.poses);
}

bool isSound(const Mesh& mesh)
{
    const size_t count = mesh.positions.size();
    return mesh.normals.size() == count && mesh.influences.size() == count && mesh.indices.size() % 3 == 0 &&
           std::ranges::all_of(mesh.indices, [&](uint32_t index) { return index < count; }) &&
           std::ranges::all_of(mesh.joints,
                               [&](const MeshJoint& joint) {
                                   return joint.joint >= -1 && joint.joint < mesh.skeleton->size();
                               }) &&
           std::ranges::all_of(mesh.influences, [&](const Influences& vertex) {
               return std::ranges::max(vertex.joints) < mesh.joints.size();
           });
}

} // namespace

QByteArray packModel(const Model& model)
{
    Packer out;
    out.value(model.up);
    out.value(model.unit);
    out.list(model.notes.join(QChar::Null));
    const Skeleton& skeleton = *model.skeleton;
    out.value(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        out.list(skeleton.name(joint));
        out.value(skeleton.hash(joint));
        out.value(skeleton.parent(joint));
        out.value(skeleton.restLocal()[joint]);
    }
    out.value(size_t(model.humanoid.size()));
    for (const auto& [bone, joint] : model.humanoid.asKeyValueRange()) {
        out.list(bone);
        out.value(joint);
    }
    out.value(model.meshes.size());
    for (const auto& mesh : model.meshes)
        passMesh(out, *mesh);
    out.value(model.clips.size());
    for (const Clip& clip : model.clips)
        passClip(out, clip);
    return out.bytes;
}

Result<Model> unpackModel(const QByteArray& bytes)
{
    const QString damaged = Text::tr("The reader's result is damaged. Export the file again.");
    Unpacker in(viewOf(bytes));
    Model model;
    model.up = in.read<Axis>();
    model.unit = in.read<double>();
    QString notes;
    in.list(notes);
    model.notes = notes.split(QChar::Null, Qt::SkipEmptyParts);

    bool isGood = true;
    std::vector<Joint> joints;
    in.repeat([&] {
        Joint& joint = joints.emplace_back();
        in.list(joint.name);
        joint.hash = in.read<NameHash>();
        joint.parent = in.read<int>();
        joint.rest = in.read<Transform>();
        isGood = isGood && joint.parent >= -1 && joint.parent < int(joints.size()) - 1;
    });
    if (!isGood || in.hasFailed())
        return fail(damaged);
    model.skeleton = std::make_shared<const Skeleton>(std::move(joints));
    in.repeat([&] {
        QString bone;
        in.list(bone);
        const int joint = in.read<int>();
        isGood = isGood && joint >= 0 && joint < model.skeleton->size();
        model.humanoid.insert(bone, joint);
    });
    in.repeat([&] {
        Mesh mesh{{}, model.skeleton};
        passMesh(in, mesh);
        isGood = isGood && isSound(mesh);
        model.meshes.push_back(std::make_shared<const Mesh>(std::move(mesh)));
    });
    in.repeat([&] {
        Clip& clip = model.clips.emplace_back(Clip{{}, model.skeleton});
        passClip(in, clip);
        isGood = isGood && clip.poses.size() == clip.times.size() * size_t(model.skeleton->size());
    });
    if (!isGood || in.hasFailed())
        return fail(damaged);
    return model;
}

} // namespace rigsmith::exchange
