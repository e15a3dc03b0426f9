#include "model/porting/LooseJoints.h"

#include "model/core/Text.h"
#include "model/exchange/UniqueNames.h"
#include "model/porting/ChainKinds.h"
#include "model/porting/Names.h"

namespace rigsmith::porting {
namespace {

void addWeights(const exchange::Model& model, std::vector<LooseJoint>& joints)
{
    const pose::Skeleton& skeleton = *model.skeleton;
    for (const auto& mesh : model.meshes) {
        // The vertices are summed where they are, and each sum is then moved to the model's space.
        std::vector<glm::dvec4> sums(mesh->joints.size(), glm::dvec4(0));
        for (size_t vertex = 0; vertex < mesh->positions.size(); ++vertex) {
            const pose::Influences& each = mesh->influences[vertex];
            for (size_t i = 0; i < each.weights.size() && each.weights[i] > 0; ++i)
                sums[each.joints[i]] += glm::dvec4(mesh->positions[vertex], 1) * double(each.weights[i]);
        }
        for (size_t i = 0; i < sums.size(); ++i) {
            const pose::MeshJoint& bound = mesh->joints[i];
            if (bound.joint < 0)
                continue;
            const glm::dmat4 toModel =
                pose::matrixOf(skeleton.restGlobal()[bound.joint]) * glm::dmat4(bound.inverseBind);
            joints[bound.joint].weightBelow += sums[i].w;
            joints[bound.joint].momentBelow += Vec3(toModel * sums[i]);
        }
    }
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (model.meshes.empty()) {
            joints[joint].weightBelow = 1;
            joints[joint].momentBelow = skeleton.restGlobal()[joint].position;
        }
        joints[joint].hasOwnWeight = joints[joint].weightBelow > 0;
    }
    for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
        if (const int parent = skeleton.parent(joint); parent >= 0) {
            joints[parent].weightBelow += joints[joint].weightBelow;
            joints[parent].momentBelow += joints[joint].momentBelow;
        }
    }
}

/// For each joint, whether `holds` is true of it or of one below it.
std::vector<bool> isOrCarries(const pose::Skeleton& skeleton, const std::function<bool(int)>& holds)
{
    std::vector<bool> marks(size_t(skeleton.size()));
    for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
        marks[joint] = marks[joint] || holds(joint);
        if (marks[joint] && skeleton.parent(joint) >= 0)
            marks[skeleton.parent(joint)] = true;
    }
    return marks;
}

bool isNamedAsTip(const pose::Skeleton& skeleton, int joint)
{
    if (skeleton.firstChild(joint) >= 0)
        return false;
    const QStringList words = wordsIn(skeleton.name(joint));
    return words.contains(u"end") || words.contains(u"tip") || words.contains(u"nub");
}

/// A joint from which a whole skirt or head of hair fans out.
bool isHub(const pose::Skeleton& skeleton, std::span<const LooseJoint> joints, int joint)
{
    int strands = 0;
    for (int child = joint + 1; child < skeleton.subtreeEnd(joint); child = skeleton.subtreeEnd(child))
        strands += joints[child].weightBelow > 0 ? 1 : 0;
    return strands >= 3;
}

std::vector<bool> helpersOf(const exchange::Model& model)
{
    const pose::Skeleton& skeleton = *model.skeleton;
    std::vector<bool> isHelper(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint)
        isHelper[joint] = namesBodyHelper(skeleton.name(joint)) && !chainKindNamedBy(skeleton.name(joint));
    for (const exchange::JointLink& link : model.physics.links)
        isHelper[link.joint] = true;
    for (const int joint : model.physics.twistJoints)
        isHelper[joint] = true;
    for (const int joint : model.humanoid)
        isHelper[joint] = true;
    return isHelper;
}

} // namespace

std::vector<LooseJoint> looseJointsOf(const exchange::Model& model, const pose::BoneMap& map,
                                      QStringList& notes)
{
    const pose::Skeleton& skeleton = *model.skeleton;
    std::vector<LooseJoint> joints(size_t(skeleton.size()));
    addWeights(model, joints);
    for (const exchange::Spring& spring : model.physics.springs) {
        for (const exchange::SwingingJoint& each : spring.joints) {
            joints[each.joint].physics = &each;
            joints[each.joint].spring = &spring;
        }
    }
    const auto isOfBody = isOrCarries(
        skeleton, [&](int joint) { return map.pairs[joint].bone >= 0 || map.modelBody.roleOf(joint); });
    const auto carriesPhysics =
        isOrCarries(skeleton, [&](int joint) { return joints[joint].physics != nullptr; });
    const std::vector<bool> isHelper = helpersOf(model);

    QStringList mapped;
    QStringList still;
    for (int index = 0; index < skeleton.size(); ++index) {
        LooseJoint& joint = joints[index];
        if (const int parent = skeleton.parent(index); parent >= 0)
            joint.looseAbove = joints[parent].isLoose ? parent : joints[parent].looseAbove;
        if (isOfBody[index]) {
            if (joint.physics)
                mapped.append(skeleton.name(index));
        } else if (joint.looseAbove >= 0) {
            // Within the model's own physics, what they leave out rides along.
            joint.isLoose = joint.weightBelow > 0 && !isNamedAsTip(skeleton, index) &&
                            (joint.physics || !joints[joint.looseAbove].physics);
        } else {
            const bool isWanted =
                joint.physics || (joint.hasOwnWeight && !carriesPhysics[index] && !isHelper[index]);
            joint.isLoose = isWanted && !isHub(skeleton, joints, index);
            if (!joint.isLoose && (joint.hasOwnWeight || joint.physics))
                still.append(skeleton.name(index));
        }
    }
    if (!mapped.isEmpty())
        notes.append(
            Text::tr("These joints swing in the model, but the game's animations move them here: %1.")
                .arg(exchange::shortList(mapped)));
    if (!still.isEmpty())
        notes.append(
            Text::tr(
                "These joints do not swing, being parts of the face, helpers of a limb or the roots of chains: %1.")
                .arg(still.join(u", ")));
    return joints;
}

} // namespace rigsmith::porting
