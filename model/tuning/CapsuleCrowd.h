#pragma once

#include "model/solve/Collider.h"

#include <algorithm>

namespace rigsmith::tuning {

/// A body's capsules in one pose, for testing many points against them all.
class CapsuleCrowd {
public:
    explicit CapsuleCrowd(std::span<const solve::Collider> capsules) : m_capsules(capsules) {}

    /// Takes the capsules that reach into the box, in the world.
    void follow(const pose::Rig& rig, const glm::vec3& low, const glm::vec3& high)
    {
        m_placed.clear();
        for (const solve::Collider& capsule : m_capsules) {
            const Transform frame = capsule.frameIn(rig);
            const Placed placed{.centre = frame.position,
                                .along = frame.rotation * unitX,
                                .halfLength = float(capsule.halfLength),
                                .radius = float(capsule.radius)};
            const glm::vec3 gap = glm::abs(placed.centre - glm::clamp(placed.centre, low, high));
            if (glm::all(glm::lessThan(gap, glm::abs(placed.along) * placed.halfLength + placed.radius)))
                m_placed.push_back(placed);
        }
    }

    /// Metres inside the capsule that the point is deepest in, and no less than minus `reach`.
    float depthOf(const glm::vec3& point, float reach) const
    {
        float depth = -reach;
        for (const auto& [centre, along, halfLength, radius] : m_placed) {
            const glm::vec3 offset = point - centre;
            const glm::vec3 gap =
                offset - along * std::clamp(glm::dot(offset, along), -halfLength, halfLength);
            if (glm::dot(gap, gap) < (radius + reach) * (radius + reach))
                depth = std::max(depth, radius - glm::length(gap));
        }
        return depth;
    }

private:
    struct Placed {
        glm::vec3 centre;
        glm::vec3 along;
        float halfLength;
        float radius;
    };

    std::span<const solve::Collider> m_capsules;
    std::vector<Placed> m_placed;
};

} // namespace rigsmith::tuning
