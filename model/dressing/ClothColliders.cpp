#include "model/dressing/ClothColliders.h"

#include "model/mesh/BodyShape.h"

namespace rigsmith::dressing {

std::vector<rigging::Capsule> clothColliders(const mesh::Surface& body, const pose::Skeleton& skeleton)
{
    // Only the particles collide, so the cloth between them needs room to clear a leg.
    constexpr double margin = 0.03;
    std::vector<rigging::Capsule> capsules;
    for (const auto& [role, fitted] : mesh::fitCapsules(body, skeleton, 1)) {
        if (role.part == pose::Part::Thigh || role.part == pose::Part::Shin)
            capsules.push_back(
                {skeleton.hash(fitted.joint), fitted.offset, fitted.halfLength, fitted.radius + margin});
    }
    return capsules;
}

} // namespace rigsmith::dressing
