#include "model/exchange/reading/NodePhysics.h"

#include "model/core/Text.h"
#include "model/exchange/reading/Joints.h"

namespace rigsmith::exchange {
namespace {

/// From a node's frame to that of the joint that it is or hangs on.
struct Carrier {
    glm::dmat4 matrix{1};

    Vec3 point(const Vec3& p) const { return Vec3(matrix * glm::dvec4(p, 1)); }
    Vec3 direction(const Vec3& d) const { return unitOr(glm::dmat3(matrix) * d, d); }
    double scale() const
    {
        return std::max({glm::length(matrix[0]), glm::length(matrix[1]), glm::length(matrix[2])});
    }
};

void carry(SwingingJoint& each, const Carrier& carrier)
{
    each.tail = carrier.point(each.tail);
    each.radius *= carrier.scale();
    if (each.limit) {
        each.limit->middle = carrier.direction(each.limit->middle);
        each.limit->hinge = unitOr(flattened(carrier.direction(each.limit->hinge), each.limit->middle),
                                   perpendicularTo(each.limit->middle));
    }
}

void carry(ModelCollider& collider, const Carrier& carrier)
{
    // It is built about Y, since a mirrored node has no rotation that gives all three axes.
    const Vec3 along = carrier.direction(collider.place.rotation * unitY);
    const Vec3 across = carrier.direction(collider.place.rotation * unitX);
    collider.place = {carrier.point(collider.place.position), aimedAlong(across, along)};
    collider.radius *= carrier.scale();
    collider.halfSize *= carrier.scale();
}

} // namespace

ModelPhysics physicsOnJoints(const FileScene& scene, std::span<const PlacedNode> rest,
                             const pose::Skeleton& skeleton, QStringList& notes)
{
    const std::vector<int> nearest = nearestJointsOf(scene);
    const auto carrierOf = [&](int node) {
        if (node < 0)
            return Carrier();
        const Transform joint = nearest[node] < 0 ? Transform() : skeleton.restGlobal()[nearest[node]];
        return Carrier{pose::matrixOf(inverse(joint)) * rest[node].matrix};
    };
    ModelPhysics physics = scene.physics;
    for (Spring& spring : physics.springs) {
        for (SwingingJoint& each : spring.joints)
            carry(each, carrierOf(each.joint));
    }
    for (ModelCollider& collider : physics.colliders) {
        carry(collider, carrierOf(collider.joint));
        if (collider.joint >= 0 && nearest[collider.joint] < 0)
            collider.joint = -1;
    }
    for (JointLink& link : physics.links)
        link.axis = carrierOf(link.joint).direction(link.axis);
    physics = physics.renumbered(nearest);
    if (physics.isSound(size_t(skeleton.size())))
        return physics;
    notes.append(Text::tr("Its physics hold a number that is not finite, and are left out."));
    return {};
}

} // namespace rigsmith::exchange
