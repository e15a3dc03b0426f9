#include "model/exchange/ModelPhysics.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

bool hasFiniteNumbers(const SwingingJoint& each)
{
    const SpringForces forces = each.forces.value_or(SpringForces());
    const BodyDamping damping = each.damping.value_or(BodyDamping());
    const SwingLimit limit = each.limit.value_or(SwingLimit());
    return isFinite(each.tail + forces.gravity + limit.middle + limit.hinge) &&
           std::isfinite(each.radius + forces.stiffness + forces.drag + damping.linear + damping.angular +
                         limit.about + limit.aside);
}

} // namespace

const SwingingJoint* ModelPhysics::swinging(int joint) const
{
    for (const Spring& spring : springs) {
        const auto found = std::ranges::find(spring.joints, joint, &SwingingJoint::joint);
        if (found != spring.joints.end())
            return &*found;
    }
    return nullptr;
}

ModelPhysics ModelPhysics::transformed(const Quat& turn, double scale) const
{
    ModelPhysics result = *this;
    for (Spring& spring : result.springs) {
        for (SwingingJoint& each : spring.joints) {
            each.tail *= scale;
            each.radius *= scale;
            if (each.forces) {
                each.forces->stiffness *= scale;
                each.forces->gravity = turn * each.forces->gravity * scale;
            }
        }
    }
    for (ModelCollider& collider : result.colliders) {
        collider.place.position *= scale;
        collider.radius *= scale;
        collider.halfSize *= scale;
        if (collider.joint < 0)
            collider.place = Transform{Vec3(0), turn} * collider.place;
    }
    return result;
}

ModelPhysics ModelPhysics::renumbered(std::span<const int> places) const
{
    const auto placeOf = [&](int joint) { return joint < 0 ? -1 : places[joint]; };
    ModelPhysics result;
    std::vector<int> colliderPlaces;
    for (ModelCollider collider : colliders) {
        const bool isKept = collider.joint < 0 || places[collider.joint] >= 0;
        colliderPlaces.push_back(isKept ? int(result.colliders.size()) : -1);
        collider.joint = placeOf(collider.joint);
        if (isKept)
            result.colliders.push_back(collider);
    }
    for (Spring spring : springs) {
        spring.centre = placeOf(spring.centre);
        for (SwingingJoint& each : spring.joints)
            each.joint = places[each.joint];
        std::erase_if(spring.joints, [](const SwingingJoint& each) { return each.joint < 0; });
        for (int& collider : spring.colliders)
            collider = colliderPlaces[collider];
        std::erase(spring.colliders, -1);
        if (!spring.joints.empty())
            result.springs.push_back(std::move(spring));
    }
    for (JointLink link : links) {
        link.joint = places[link.joint];
        link.source = places[link.source];
        if (link.joint >= 0 && link.source >= 0)
            result.links.push_back(link);
    }
    for (const int joint : twistJoints) {
        if (places[joint] >= 0)
            result.twistJoints.push_back(places[joint]);
    }
    return result;
}

bool ModelPhysics::isSound(size_t joints) const
{
    const auto isJoint = [&](int joint) { return size_t(joint) < joints; };
    bool isGood = std::ranges::all_of(twistJoints, isJoint);
    for (const Spring& spring : springs) {
        isGood = isGood && (spring.centre == -1 || isJoint(spring.centre));
        for (const SwingingJoint& each : spring.joints)
            isGood = isGood && isJoint(each.joint) && hasFiniteNumbers(each);
        for (const int collider : spring.colliders)
            isGood = isGood && size_t(collider) < colliders.size();
    }
    for (const ModelCollider& each : colliders)
        isGood = isGood && (each.joint == -1 || isJoint(each.joint)) && isFinite(each.place) &&
                 isFinite(each.halfSize + each.radius);
    for (const JointLink& link : links)
        isGood = isGood && isJoint(link.joint) && isJoint(link.source) && isFinite(link.axis + link.weight);
    return isGood;
}

} // namespace rigsmith::exchange
