#pragma once

#include "model/pose/Body.h"
#include "model/pose/Mesh.h"

namespace rigsmith::mesh {

/// How much a skirt moves with the legs instead of its chains.
struct LegShare {
    double legs = 0;  ///< From 0 to 1: the part of the chains' weight that goes to the thighs in front.
    double shins = 0; ///< From 0 to 1: the part that goes to the shins, behind and below the knees.

    bool operator==(const LegShare&) const = default;
};

/// Hands weight from chains to the legs, by where a vertex lies at rest.
class LegWeigher {
public:
    /// `isChain` marks the joints that give up weight.
    LegWeigher(const pose::Skeleton& skeleton, const pose::Body& body, std::vector<bool> isChain);

    /// `point` is in the character's space. A skeleton without two legs leaves the weights as they are.
    pose::Influences operator()(const Vec3& point, const pose::Influences& influences,
                                const LegShare& share) const;

private:
    struct Leg {
        int thigh = -1;
        int shin = -1;
        Vec3 hip;
        Vec3 knee;
    };

    std::array<Leg, 2> m_legs;
    std::vector<bool> m_isChain;
};

} // namespace rigsmith::mesh
