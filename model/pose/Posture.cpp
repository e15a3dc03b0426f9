#include "model/pose/Posture.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// A joint's place on both sides of the body.
struct Twins {
    Vec3 left;
    Vec3 right;

    Vec3 middle() const { return (left + right) / 2.0; }
};

Vec3 nearestAxis(const Vec3& direction)
{
    const Vec3 size = glm::abs(direction);
    const int axis = size.z >= std::max(size.x, size.y) ? 2 : int(size.y > size.x);
    return unitAxis(axis) * (direction[axis] < 0 ? -1.0 : 1.0);
}

bool isWithin(const Vec3& a, const Vec3& b, double degrees)
{
    return glm::dot(a, b) > std::cos(glm::radians(degrees));
}

Quat uprightOf(const Vec3& up, const Vec3& left)
{
    return glm::conjugate(aimedAlong(glm::cross(left, up), flattened(left, up)));
}

/// A figure that was modelled upright still leans a little, and the floor is what counts. One that is square
/// to the axes may even stoop.
Quat neutralUpright(const Vec3& ownUp, const Vec3& ownLeft)
{
    const bool isSquare = isWithin(ownLeft, nearestAxis(ownLeft), 3);
    const Vec3 left = isSquare ? nearestAxis(ownLeft) : ownLeft;
    const Vec3 up = unitOr(flattened(ownUp, left), ownUp);
    return uprightOf(isWithin(up, nearestAxis(up), isSquare ? 15 : 3) ? nearestAxis(up) : up, left);
}

/// A posed figure says little, so only right angles are taken from it. One that is wholly above the floor may
/// well be lying or leaping.
Quat posedUpright(const Vec3& ownUp, const Vec3& ownLeft, std::span<const Twins> limbs)
{
    const bool isAboveFloor =
        std::ranges::all_of(limbs, [](const Twins& twins) { return twins.left.z > 0 && twins.right.z > 0; });
    const Vec3 up = isAboveFloor ? unitZ : nearestAxis(ownUp);
    return uprightOf(up, nearestAxis(unitOr(flattened(ownLeft, up), perpendicularTo(up))));
}

} // namespace

std::optional<Posture> postureOf(const Skeleton& skeleton, const Body& body)
{
    if (!body.isWhole())
        return std::nullopt;
    const auto twinsOf = [&](Part part) {
        return Twins{skeleton.restGlobal()[body.joint(part, Side::Left)].position,
                     skeleton.restGlobal()[body.joint(part, Side::Right)].position};
    };
    const Twins shoulders = twinsOf(Part::UpperArm);
    const Twins thighs = twinsOf(Part::Thigh);
    const Twins knees = twinsOf(Part::Shin);
    const Twins ankles = twinsOf(Part::Foot);
    const std::array limbs{shoulders, twinsOf(Part::Forearm), twinsOf(Part::Hand), thighs, knees, ankles};

    Posture posture;
    posture.pelvis = thighs.middle();
    posture.torso = glm::distance(shoulders.middle(), posture.pelvis);
    posture.leg = (glm::distance(thighs.left, knees.left) + glm::distance(knees.left, ankles.left) +
                   glm::distance(thighs.right, knees.right) + glm::distance(knees.right, ankles.right)) /
                  2;
    const Vec3 trunk = unitOr(shoulders.middle() - posture.pelvis, Vec3(0));
    const double straightness = glm::dot(trunk, unitOr(posture.pelvis - ankles.middle(), Vec3(0)));
    const Vec3 across = thighs.left - thighs.right + shoulders.left - shoulders.right;
    if (!(straightness > 0.2 && glm::length(flattened(across, trunk)) > 0.05 * posture.torso))
        return std::nullopt;

    const Vec3 left = glm::normalize(across);
    double uneven = 0;
    for (const Twins& twins : limbs) {
        const double offMiddle = std::abs(glm::dot(twins.middle() - posture.pelvis, left));
        uneven = std::max({uneven, glm::length(flattened(twins.left - twins.right, left)), offMiddle});
    }
    uneven /= posture.leg + posture.torso;
    posture.strain = uneven + 1 - straightness;
    posture.isNeutral = uneven < 0.05 && straightness > std::cos(glm::radians(20.0));
    const Vec3 up = glm::normalize(shoulders.middle() - ankles.middle());
    posture.upright = posture.isNeutral ? neutralUpright(up, left) : posedUpright(up, left, limbs);
    return posture;
}

} // namespace rigsmith::pose
