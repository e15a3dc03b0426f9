#include "model/exchange/bvh/BvhModel.h"

#include "model/core/Text.h"
#include "model/exchange/Bearings.h"
#include "model/exchange/bvh/BvhText.h"
#include "model/pose/FindBody.h"
#include "model/pose/SkeletonDraft.h"

#include <QSet>

namespace rigsmith::exchange::bvh {
namespace {

using Kind = Channel::Kind;

bool hasChannel(const Joint& joint, Kind kind)
{
    return std::ranges::count(joint.channels, kind, &Channel::kind) > 0;
}

/// Each joint relative to its parent. A position channel stands in place of that part of the offset.
void fillPose(const BvhText& text, size_t frame, std::span<Transform> pose)
{
    size_t next = frame * (text.values.size() / text.frames);
    for (size_t i = 0; i < pose.size(); ++i) {
        pose[i] = {text.joints[i].offset};
        for (const Channel& channel : text.joints[i].channels) {
            const double value = text.values[next++];
            if (channel.kind == Kind::Position)
                pose[i].position[channel.axis] = value;
            else if (channel.kind == Kind::Rotation)
                pose[i].rotation *= glm::angleAxis(glm::radians(value), unitAxis(channel.axis));
        }
    }
}

void giveUniqueNames(std::vector<Joint>& joints, QStringList& notes)
{
    QSet<QString> taken;
    int renamed = 0;
    for (size_t i = 0; i < joints.size(); ++i) {
        QString& name = joints[i].name;
        renamed += name.isEmpty() || taken.contains(name) ? 1 : 0;
        while (name.isEmpty() || taken.contains(name))
            name = QStringLiteral("%1_%2").arg(name.isEmpty() ? QStringLiteral("Joint") : name).arg(i);
        taken.insert(name);
    }
    if (renamed > 0)
        notes.append(Text::tr("Joints with no name or a repeated one had their number added: %1 in all.")
                         .arg(renamed));
}

/// The offsets alone. Where they are zero and the channels hold the lengths, the first frame gives them.
std::shared_ptr<const pose::Skeleton> zeroPoseOf(const BvhText& text, QStringList& notes)
{
    std::vector<Transform> first(text.joints.size());
    if (text.frames > 0)
        fillPose(text, 0, first);
    const bool hasOffsets = std::ranges::any_of(
        text.joints, [](const Joint& joint) { return joint.parent >= 0 && joint.offset != Vec3(0); });
    const bool usesFirstFrame = !hasOffsets && text.frames > 0 && text.joints.size() > 1;
    if (usesFirstFrame)
        notes.append(
            Text::tr("The joints have no offsets, so their places were taken from the first frame."));

    pose::SkeletonDraft draft;
    std::vector<Vec3> places;
    for (const Joint& joint : text.joints) {
        const Vec3 offset = usesFirstFrame ? first[places.size()].position : joint.offset;
        places.push_back(joint.parent < 0 ? offset : places[joint.parent] + offset);
        draft.add(joint.name, {places.back()}, joint.parent);
    }
    return draft.build();
}

/// Some writers give a joint's position as a change from its offset. It is then nearer to zero than to that.
bool positionsAreChanges(const BvhText& text, std::span<const Transform> first)
{
    int votes = 0;
    for (size_t i = 0; i < first.size(); ++i) {
        const Joint& joint = text.joints[i];
        if (joint.parent >= 0 && hasChannel(joint, Kind::Position) && joint.offset != Vec3(0))
            votes += glm::length(first[i].position) < glm::distance(first[i].position, joint.offset) ? 1 : -1;
    }
    return votes > 0;
}

pose::Clip clipOf(const BvhText& text, const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    // The name that scenes know a BVH's clip by.
    pose::Clip clip{QStringLiteral("Motion"), skeleton};
    for (size_t frame = 0; frame < text.frames; ++frame)
        fillPose(text, frame, clip.addKeyframe(double(frame) * text.frameSeconds));
    if (!positionsAreChanges(text, clip.keyframe(0)))
        return clip;
    for (size_t i = 0; i < clip.poses.size(); ++i) {
        const Joint& joint = text.joints[i % text.joints.size()];
        for (const Channel& channel : joint.channels) {
            if (channel.kind == Kind::Position)
                clip.poses[i].position[channel.axis] += joint.offset[channel.axis];
        }
    }
    return clip;
}

/// In the file's axes and unit.
Model modelOf(BvhText text)
{
    Model model{.notes = text.notes};
    giveUniqueNames(text.joints, model.notes);
    model.skeleton = zeroPoseOf(text, model.notes);
    if (std::ranges::any_of(text.joints, [](const Joint& joint) { return hasChannel(joint, Kind::Scale); }))
        model.notes.append(Text::tr("Anvil's bones have no scale, so the scale channels were left out."));
    if (text.frames > 0)
        model.clips.push_back(clipOf(text, model.skeleton));
    return model;
}

void restInBodyPose(Model& model)
{
    const auto posed = model.clips.empty() ? std::nullopt : pose::restFromMotion(model.clips.front());
    if (!posed)
        return;
    model.skeleton = std::make_shared<const pose::Skeleton>(*posed);
    model.clips =
        model.clips.changed([skeleton = model.skeleton](pose::Clip& clip) { clip.skeleton = skeleton; });
    model.notes.append(
        Text::tr("The zero pose is not that of a body, so the skeleton rests in a frame of the motion."));
}

} // namespace

bool isBvh(const QString& path, const QByteArray& bytes)
{
    return path.endsWith(u".bvh", Qt::CaseInsensitive) || bytes.startsWith("HIERARCHY");
}

Result<Model> readModel(const QByteArray& bytes)
{
    return parse(bytes).map([](BvhText text) {
        // Y is up unless the figure shows otherwise.
        Model model = modelOf(std::move(text)).transformed(uprightFrom(Axis::Y), 1);
        restInBodyPose(model);
        const auto bearings = bearingsOf(model);
        const Axis up = bearings ? bearings->up : Axis::Y;
        const double unit = unitForHeight(bearings ? bearings->height : pose::extentOf(*model.skeleton));
        model = model.transformed(uprightFrom(up) * glm::conjugate(uprightFrom(Axis::Y)), unit);
        model.up = up;
        model.unit = unit;
        model.notes.append(
            Text::tr("BVH has no unit. From the figure's size, one was taken to be %1 m.").arg(model.unit));
        return model;
    });
}

} // namespace rigsmith::exchange::bvh
