#include "model/exchange/Model.h"

#include "model/core/Text.h"
#include "model/pose/MapNotice.h"
#include "model/pose/Retarget.h"

namespace rigsmith::exchange {

using namespace pose;

QStringList Model::armatureNames() const
{
    QStringList names;
    for (const Armature& armature : armatures)
        names.append(armature.name);
    return names;
}

QStringList Model::meshNames() const
{
    QStringList names;
    for (const auto& mesh : meshes)
        names.append(mesh->name);
    names.removeDuplicates();
    return names;
}

QStringList Model::materialNames() const
{
    QStringList names;
    for (const auto& mesh : meshes) {
        if (mesh->material)
            names.append(mesh->material->name);
    }
    names.removeDuplicates();
    return names;
}

QStringList Model::clipNames() const
{
    QStringList names = clips.names();
    if (rtm)
        names.append(rtm->name);
    return names;
}

Result<std::shared_ptr<const Animation>> Model::animation(int clip, const Skeleton& target,
                                                          const ChosenPairs& chosen) const
{
    if (clip >= 0 && size_t(clip) < clips.size())
        return retarget(clips[clip], target, {humanoid, chosen});
    if (rtm && size_t(clip) == clips.size())
        return arma::clipOf(*rtm, target, chosen).and_then([&](const Clip& made) {
            return retarget(made, target);
        });
    return fail(clipNames().isEmpty()
                    ? Text::tr("The file holds no animation.")
                    : Text::tr("The file has no such clip. It holds: %1.").arg(clipNames().join(u", ")));
}

QStringList Model::clipNotice(const Skeleton& target, const ChosenPairs& chosen) const
{
    QStringList sentences = noticeOf(boneMap(target, chosen));
    if (rtm && !arma::isMadeFor(*rtm, target, chosen))
        sentences.prepend(Text::tr("It was made for another skeleton, so only its rotations are played."));
    return sentences;
}

Skeleton Model::mappedJoints(const Skeleton& target) const
{
    if (rtm)
        return rtm->joints();
    return clips.empty() || !meshes.empty() ? *skeleton : restForMapping(clips.front(), target, humanoid);
}

BoneMap Model::boneMap(const Skeleton& target, const ChosenPairs& chosen) const
{
    return mapBones(mappedJoints(target), target, {humanoid, chosen});
}

Model Model::transformed(const Quat& turn, double scale) const
{
    const auto change = [turn, scale, old = skeleton](std::vector<Transform>& poses) {
        for (size_t i = 0; i < poses.size(); ++i) {
            poses[i].position *= scale;
            if (old->parent(int(i % size_t(old->size()))) < 0)
                poses[i] = Transform{Vec3(0), turn} * poses[i];
        }
    };
    std::vector<Transform> rest(skeleton->restLocal().begin(), skeleton->restLocal().end());
    change(rest);
    Model result = *this;
    result.skeleton = std::make_shared<const Skeleton>(skeleton->withRest(std::move(rest)));
    change(result.nodePose);
    result.physics = physics.transformed(turn, scale);
    for (auto& shared : result.meshes) {
        Mesh mesh = *shared;
        mesh.skeleton = result.skeleton;
        for (MeshJoint& joint : mesh.joints) {
            const glm::dmat3 linear = joint.joint < 0 ? glm::mat3_cast(turn) * scale : glm::dmat3(scale);
            joint.inverseBind = glm::mat4(glm::dmat4(linear) * glm::dmat4(joint.inverseBind));
        }
        shared = std::make_shared<const Mesh>(std::move(mesh));
    }
    result.clips = clips.changed([change, turn, scale, changed = result.skeleton](Clip& clip) {
        clip.skeleton = changed;
        clip.travel = turn * clip.travel * scale;
        change(clip.poses);
    });
    return result;
}

std::vector<Joint> jointsOf(const Skeleton& skeleton)
{
    std::vector<Joint> joints;
    joints.reserve(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint)
        joints.push_back({skeleton.name(joint), skeleton.hash(joint), skeleton.parent(joint),
                          skeleton.restLocal()[joint]});
    return joints;
}

} // namespace rigsmith::exchange
