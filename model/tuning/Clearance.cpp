#include "model/tuning/Clearance.h"

#include "model/anvil/FieldWriting.h"
#include "model/mesh/BodyShape.h"
#include "model/mesh/ChainLine.h"
#include "model/pose/FindBody.h"

namespace rigsmith::tuning {

Clearance::Clearance(const RigFiles& files, const solve::Plan& plan, std::span<const Link> links)
    : m_skeleton(plan.skeleton())
{
    const anvil::Document* common = nullptr;
    std::vector<int> ballJoints;
    for (const solve::Status& status : plan.statuses()) {
        if (mechanismOf(status) != Mechanism::BallJoint)
            continue;
        ballJoints.push_back(status.joint);
        if (status.joint == links.front().joint)
            common = files.companion(status.field["CommonData"].link());
    }
    const anvil::Document* ragdoll = common ? files.companion(common->root()["LiteRagDoll"].link()) : nullptr;
    if (!ragdoll)
        return;
    m_ragdoll = ragdoll->root().objectId();
    m_lastBoneLength = common->root()["LastBoneLength"].number();

    const pose::Body body = pose::findBody(*m_skeleton);
    const std::vector<rigging::Capsule> capsules = rigging::capsulesOf(*ragdoll);
    for (size_t number = 0; number < capsules.size(); ++number) {
        const solve::Collider capsule{.joint = m_skeleton->find(capsules[number].bone),
                                      .offset = capsules[number].offset,
                                      .radius = capsules[number].radius,
                                      .halfLength = std::abs(capsules[number].halfLength)};
        if (capsule.joint < 0)
            continue;
        const auto role = body.roleOf(capsule.joint);
        double room = INFINITY;
        for (const int joint : ballJoints)
            room = std::min(room, mesh::gapAtRest(capsule, *m_skeleton, tipOf(joint)));
        m_obstacles.push_back({.number = number,
                               .capsule = capsule,
                               .isOnLeg = role && std::ranges::count(pose::legParts, role->part) > 0,
                               .room = room});
    }
}

Vec3 Clearance::tipOf(int joint) const
{
    return m_skeleton->firstChild(joint) < 0 ? m_skeleton->restGlobal()[joint] * (unitX * m_lastBoneLength)
                                             : mesh::tipOf(*m_skeleton, joint);
}

std::vector<CapsuleSize> Clearance::legCapsules(double growth) const
{
    std::vector<CapsuleSize> sizes;
    for (const Obstacle& obstacle : m_obstacles) {
        const double radius = obstacle.capsule.radius + std::min(growth, obstacle.room - restingGap);
        if (obstacle.isOnLeg)
            sizes.push_back({m_ragdoll, obstacle.number, std::max(radius, obstacle.capsule.radius / 2)});
    }
    return sizes;
}

double Clearance::roomFor(const Link& link, std::span<const CapsuleSize> sizes) const
{
    double room = INFINITY;
    for (const Obstacle& obstacle : m_obstacles) {
        solve::Collider capsule = obstacle.capsule;
        if (const auto size = std::ranges::find(sizes, obstacle.number, &CapsuleSize::number);
            size != sizes.end())
            capsule.radius = size->radius;
        room = std::min(room, mesh::gapAtRest(capsule, *m_skeleton, tipOf(link.joint)));
    }
    return std::max(room - restingGap / 2, 0.0);
}

void writeCapsules(anvil::Document& document, std::span<const CapsuleSize> sizes)
{
    for (const auto& [ragdoll, number, radius] : sizes) {
        if (ragdoll != document.root().objectId())
            continue;
        if (const auto capsules = rigging::capsuleFieldsOf(document); number < capsules.size())
            write(document, capsules[number]["Radius"], std::round(radius * 1e4) / 1e4);
    }
}

} // namespace rigsmith::tuning
