#include "model/fitting/Anchors.h"

#include <limits>

namespace rigsmith::fitting {
namespace {

using namespace pose;

const Vec3& placeOf(const Skeleton& skeleton, int joint)
{
    return skeleton.restGlobal()[joint].position;
}

/// The limb bone whose joint lies where `joint` does, or -1. MMD's legs and sleeves, and many control rigs,
/// have their weights on such copies.
int twinOf(const Skeleton& own, const BoneMap& map, int joint)
{
    const auto placeOfPart = [&](Part part) {
        return placeOf(own, map.joints[map.skeletonBody.joint(part, Side::Left)]);
    };
    const double tolerance = 0.01 * glm::distance(placeOfPart(Part::Thigh), placeOfPart(Part::Foot));
    for (const Role role : allRoles()) {
        const int bone = map.skeletonBody.joint(role.part, role.side);
        if ((isLimb(role.part) || role.part == Part::Toes) && bone >= 0 && map.joints[bone] >= 0 &&
            !own.isInSubtree(map.joints[bone], joint) &&
            glm::distance(placeOf(own, joint), placeOf(own, map.joints[bone])) < tolerance)
            return bone;
    }
    return -1;
}

/// -1 where the joint merely goes with its parent.
int ownAnchor(const Skeleton& own, const BoneMap& map, int joint)
{
    const BoneMap::Pair& pair = map.pairs[joint];
    if (pair.bone >= 0 && map.skeletonBody.roleOf(pair.bone))
        return pair.bone;
    return pair.bone < 0 && pair.basis == BoneMap::Basis::Chosen ? -1 : twinOf(own, map, joint);
}

} // namespace

std::vector<double> weightSums(const exchange::Model& model)
{
    std::vector<double> sums(size_t(model.skeleton->size()));
    for (const auto& mesh : model.meshes) {
        for (const Influences& vertex : mesh->influences) {
            for (size_t i = 0; i < vertex.weights.size() && vertex.weights[i] > 0; ++i) {
                if (const int joint = mesh->joints[vertex.joints[i]].joint; joint >= 0)
                    sums[joint] += vertex.weights[i];
            }
        }
    }
    return sums;
}

int nearestAnchor(const Skeleton& own, const BoneMap& map, const Vec3& point)
{
    // The legs are left out, since a skirt lies nearer to them than to the hips.
    int nearest = -1;
    double least = std::numeric_limits<double>::infinity();
    for (const Role role : allRoles()) {
        for (const int bone : map.skeletonBody.chain(role)) {
            if (role.part > Part::Hand || map.joints[bone] < 0)
                continue;
            const double handicap = role.side == Side::Middle ? 1 : 2;
            const double distance = handicap * glm::distance(point, placeOf(own, map.joints[bone]));
            if (nearest < 0 || distance < least) {
                nearest = bone;
                least = distance;
            }
        }
    }
    return nearest;
}

std::vector<int> anchorsOf(const exchange::Model& model, const BoneMap& map)
{
    const Skeleton& own = *model.skeleton;
    const std::vector<double> sums = weightSums(model);
    const int thigh = map.skeletonBody.joint(Part::Thigh, Side::Left);
    const int hips = map.skeletonBody.joint(Part::Hips);
    const auto isAboveBody = [&](int joint) { return own.isInSubtree(map.joints[thigh], joint); };

    // A control or a second root often lies on the ground, so only a joint with weights says where a part is.
    std::vector anchors(sums.size(), -1);
    for (int joint = 0; joint < own.size(); ++joint) {
        anchors[joint] = ownAnchor(own, map, joint);
        if (anchors[joint] < 0 && own.parent(joint) >= 0)
            anchors[joint] = anchors[own.parent(joint)];
        if (anchors[joint] < 0 && sums[joint] > 0 && !isAboveBody(joint))
            anchors[joint] = nearestAnchor(own, map, placeOf(own, joint));
    }
    for (int joint = own.size() - 1; joint >= 0; --joint) {
        if (anchors[joint] >= 0)
            continue;
        if (isAboveBody(joint) && hips >= 0)
            anchors[joint] = hips;
        else if (own.firstChild(joint) >= 0)
            anchors[joint] = anchors[own.firstChild(joint)];
        else
            anchors[joint] = nearestAnchor(own, map, placeOf(own, joint));
    }
    return anchors;
}

} // namespace rigsmith::fitting
