#include "model/mesh/LegShare.h"

#include "model/mesh/WeightSum.h"

namespace rigsmith::mesh {

LegWeigher::LegWeigher(const pose::Skeleton& skeleton, const pose::Body& body, std::vector<bool> isChain)
    : m_isChain(std::move(isChain))
{
    for (size_t side = 0; side < m_legs.size(); ++side) {
        const int thigh = body.joint(pose::Part::Thigh, pose::bothSides[side]);
        const int shin = body.joint(pose::Part::Shin, pose::bothSides[side]);
        if (thigh >= 0 && shin >= 0)
            m_legs[side] = {thigh, shin, skeleton.restGlobal()[thigh].position,
                            skeleton.restGlobal()[shin].position};
    }
}

pose::Influences LegWeigher::operator()(const Vec3& point, const pose::Influences& influences,
                                        const LegShare& share) const
{
    const auto& [left, right] = m_legs;
    const Vec3 across = left.hip - right.hip;
    const double thighLength = left.hip.z - left.knee.z;
    if (share.legs <= 0 || left.thigh < 0 || right.thigh < 0 || thighLength < 1e-3 ||
        glm::length(across) < 1e-3)
        return influences;

    const double down = (left.hip.z - point.z) / thighLength; // 0 at the hip and 1 at the knee.
    const double given = share.legs * glm::smoothstep(-0.2, 0.3, down);
    const double onShin = share.shins * glm::smoothstep(0.8, 1.4, down);
    const double onLeft =
        glm::smoothstep(0.1, 0.9, glm::dot(point - right.hip, across) / glm::dot(across, across));

    WeightSum sum;
    for (size_t i = 0; i < influences.weights.size(); ++i) {
        const uint16_t joint = influences.joints[i];
        sum.add(joint,
                influences.weights[i] * (joint < m_isChain.size() && m_isChain[joint] ? 1 - given : 1));
    }
    const double freed = given * weightOn(influences, m_isChain);
    for (const auto& [leg, weight] : {std::pair(left, freed * onLeft), {right, freed * (1 - onLeft)}}) {
        sum.add(leg.thigh, weight * (1 - onShin));
        sum.add(leg.shin, weight * onShin);
    }
    return sum.heaviest();
}

} // namespace rigsmith::mesh
