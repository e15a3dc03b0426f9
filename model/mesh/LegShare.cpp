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
    if (left.thigh < 0 || right.thigh < 0 || thighLength < 1e-3 || glm::length(across) < 1e-3)
        return influences;

    const double down = (left.hip.z - point.z) / thighLength; // 0 at the hip and 1 at the knee.
    const Vec3 outward = unitOr(flattened(point - (left.hip + right.hip) / 2.0, unitZ), unitX);
    const double behind = 1 - glm::smoothstep(-0.8, 0.5, outward.x);
    // A knee only bends back, so a shin lifts only the cloth behind it. A thigh swings far forward and little
    // back, and at its full share would pull the back of the skirt in under itself.
    const double toShins = share.shins * behind * glm::smoothstep(0.7, 1.4, down);
    const double toThighs =
        (1 - toShins) * share.legs * std::lerp(1.0, 0.6, behind) * glm::smoothstep(-0.2, 0.3, down);
    const double given = toShins + toThighs;
    const double onLeft =
        glm::smoothstep(0.05, 0.95, glm::dot(point - right.hip, across) / glm::dot(across, across));

    // Three joints are enough to give each side and each half of the leg its due, and leave a place for a
    // chain.
    const double leftShin = std::min(toShins, onLeft * given);
    WeightSum legs;
    legs.add(left.shin, leftShin);
    legs.add(left.thigh, onLeft * given - leftShin);
    legs.add(right.shin, toShins - leftShin);
    legs.add(right.thigh, (1 - onLeft) * given - (toShins - leftShin));
    const double onChains = weightOn(influences, m_isChain);
    if (given * onChains < 1e-3)
        return influences;
    WeightSum chains;
    WeightSum body;
    for (size_t i = 0; i < influences.weights.size(); ++i) {
        const uint16_t joint = influences.joints[i];
        (joint < m_isChain.size() && m_isChain[joint] ? chains : body).add(joint, influences.weights[i]);
    }
    // These three move far apart, so each is cut down alone, or their ratio would ripple over the cloth.
    // Neighbouring chains move alike, and spare a place most easily.
    const size_t places = influences.weights.size() - legs.size();
    const size_t bodyPlaces = std::min(body.size(), places - 1);
    WeightSum sum;
    sum.add(legs.heaviest(), given * onChains);
    sum.add(chains.heaviest(places - bodyPlaces), (1 - given) * onChains);
    sum.add(body.heaviest(bodyPlaces), 1 - onChains);
    return sum.heaviest();
}

} // namespace rigsmith::mesh
