#include "model/core/Forest.h"
#include "model/core/Text.h"
#include "model/exchange/pmx/PmxParts.h"

#include <algorithm>

namespace rigsmith::exchange::pmx {
namespace {

/// A weight that hangs on a strand to steady it, and moves nothing that is seen.
bool isBallast(const RigidBody& body, const Bone& bone)
{
    return body.name.contains(u'錘') || bone.name.contains(u'錘');
}

ModelCollider colliderOf(const File& file, const RigidBody& body)
{
    ModelCollider collider{.joint = body.bone, .place = body.place};
    if (body.bone >= 0)
        collider.place.position -= file.bones[body.bone].position;
    switch (body.shape) {
    case RigidBody::Shape::Sphere: collider.radius = body.size.x; break;
    case RigidBody::Shape::Box:
        collider.shape = ModelCollider::Shape::Box;
        collider.halfSize = body.size;
        break;
    case RigidBody::Shape::Capsule:
        collider.shape = ModelCollider::Shape::Capsule;
        collider.radius = body.size.x;
        collider.halfSize.y = body.size.y / 2;
    }
    return collider;
}

SwingingJoint swingingOf(const File& file, const RigidBody& body)
{
    const Bone& bone = file.bones[body.bone];
    const Vec3 tail =
        bone.tailBone < 0 ? bone.tailOffset : file.bones[bone.tailBone].position - bone.position;
    const bool isBox = body.shape == RigidBody::Shape::Box;
    // A body lies about the middle of its link.
    return {.joint = body.bone,
            .tail = glm::length(tail) > 1e-4 ? tail : 2.0 * (body.place.position - bone.position),
            .radius = isBox ? std::min({body.size.x, body.size.y, body.size.z}) : body.size.x,
            .damping = BodyDamping{body.linearDamping, body.angularDamping}};
}

/// The turn about the link itself is left out.
SwingLimit limitOf(const BodyJoint& joint, const Vec3& tail)
{
    Vec3 middle(0);
    Vec3 half(pi);
    for (int axis = 0; axis < 3; ++axis) {
        if (joint.leastTurn[axis] <= joint.greatestTurn[axis]) {
            middle[axis] = (joint.leastTurn[axis] + joint.greatestTurn[axis]) / 2;
            half[axis] = std::min(joint.greatestTurn[axis] - middle[axis], pi);
        }
    }
    const Vec3 along = glm::conjugate(joint.frame) * unitOr(tail, -unitY);
    const int twist = std::ranges::max({0, 1, 2}, {}, [&](int axis) { return std::abs(along[axis]); });
    int wide = (twist + 1) % 3;
    int narrow = (twist + 2) % 3;
    if (half[wide] < half[narrow])
        std::swap(wide, narrow);
    middle[twist] = 0;
    const Quat turn = joint.frame * Quat(middle);
    return {.middle = turn * along,
            .hinge = turn * glm::normalize(flattened(unitAxis(wide), along)),
            .about = half[wide],
            .aside = half[narrow]};
}

/// For each body the joint that holds it to its bone's parent, or else to a body that follows its bone.
std::vector<const BodyJoint*> holdersOf(const File& file)
{
    std::vector<const BodyJoint*> holders(file.bodies.size());
    for (const BodyJoint& joint : file.joints) {
        if (joint.first < 0 || joint.second < 0 || file.bodies[joint.second].bone < 0)
            continue;
        const RigidBody& above = file.bodies[joint.first];
        const bool isParent = above.bone == file.bones[file.bodies[joint.second].bone].parent;
        if (isParent || (!above.isSimulated && !holders[joint.second]))
            holders[joint.second] = &joint;
    }
    return holders;
}

/// Two bodies collide where each has the other's group in its mask.
void addColliders(Spring& spring, const File& file, std::span<const int> bodyOfBone,
                  std::span<const RigidBody* const> colliders)
{
    std::array<unsigned, 16> groupsThatMeet{};
    for (const SwingingJoint& each : spring.joints) {
        const RigidBody& body = file.bodies[bodyOfBone[each.joint]];
        for (size_t group = 0; group < groupsThatMeet.size(); ++group)
            groupsThatMeet[group] |= (unsigned(body.mask) >> group & 1U) << body.group;
    }
    for (int i = 0; i < std::ssize(colliders); ++i) {
        if ((groupsThatMeet[colliders[i]->group] & colliders[i]->mask) != 0)
            spring.colliders.push_back(i);
    }
}

void addLinks(const File& file, ModelPhysics& physics)
{
    for (int index = 0; index < std::ssize(file.bones); ++index) {
        const Bone& bone = file.bones[index];
        if (bone.hasFixedAxis)
            physics.twistJoints.push_back(index);
        if (bone.appendSource < 0 || bone.appendSource == index)
            continue;
        if (bone.appendsRotation)
            physics.links.push_back({index, bone.appendSource, JointLink::Kind::Rotation, bone.appendRatio});
        if (bone.appendsTranslation)
            physics.links.push_back(
                {index, bone.appendSource, JointLink::Kind::Translation, bone.appendRatio});
    }
}

} // namespace

ModelPhysics physicsOf(const File& file, QStringList& notes)
{
    ModelPhysics physics;
    std::vector<const RigidBody*> colliders;
    std::vector<int> bodyOfBone(file.bones.size(), -1);
    size_t unusedBodies = 0;
    for (int index = 0; index < std::ssize(file.bodies); ++index) {
        const RigidBody& body = file.bodies[index];
        if (!body.isSimulated) {
            colliders.push_back(&body);
            physics.colliders.push_back(colliderOf(file, body));
        } else if (body.bone < 0 || bodyOfBone[body.bone] >= 0 || isBallast(body, file.bones[body.bone])) {
            ++unusedBodies;
        } else {
            bodyOfBone[body.bone] = index;
        }
    }

    const std::vector<const BodyJoint*> holders = holdersOf(file);
    std::vector<int> parents;
    parents.reserve(file.bones.size());
    for (const Bone& bone : file.bones)
        parents.push_back(bone.parent);
    std::vector<int> springOfBone(parents.size(), -1);
    size_t unusedJoints = file.joints.size();
    for (const int bone : depthFirstOrder(parents)) {
        int& spring = springOfBone[bone];
        spring = parents[bone] < 0 ? -1 : springOfBone[parents[bone]];
        if (bodyOfBone[bone] < 0)
            continue;
        if (spring < 0) {
            spring = int(physics.springs.size());
            physics.springs.push_back({file.bones[bone].name});
        }
        SwingingJoint swinging = swingingOf(file, file.bodies[bodyOfBone[bone]]);
        if (const BodyJoint* holder = holders[bodyOfBone[bone]]; holder && swinging.damping) {
            swinging.limit = limitOf(*holder, swinging.tail);
            swinging.damping->hasSpring = holder->hasTurnSpring;
            --unusedJoints;
        }
        physics.springs[spring].joints.push_back(swinging);
    }
    for (Spring& spring : physics.springs)
        addColliders(spring, file, bodyOfBone, colliders);
    addLinks(file, physics);

    if (unusedBodies + unusedJoints > 0)
        notes.append(
            Text::tr(
                "Of its physics, ballast and other bodies that swing no bone (%1) and joints that tie strands together (%2) are left out.")
                .arg(unusedBodies)
                .arg(unusedJoints));
    if (file.hasSoftBodies)
        notes.append(Text::tr("Its soft bodies are left out."));
    return physics;
}

} // namespace rigsmith::exchange::pmx
