#include "model/solve/Solver.h"

namespace rigsmith::solve {
namespace {

constexpr double leastWeight = 1e-5;
constexpr double fullWeight = 0.99999;

} // namespace

Quat blend(const Quat& from, const Quat& to, double weight)
{
    const double cosine = glm::dot(from, to);
    const Quat nearer = cosine < 0 ? -to : to;
    if (std::abs(cosine) >= 0.98935574)
        return glm::normalize(from * (1 - weight) + nearer * weight);
    return glm::slerp(from, nearer, weight);
}

Transform blend(const Transform& from, const Transform& to, double weight)
{
    if (weight >= fullWeight)
        return to;
    return {glm::mix(from.position, to.position, weight), blend(from.rotation, to.rotation, weight)};
}

bool Output::setWorld(Rig& rig, const Transform& result) const
{
    // The parent's frame is rigid, so blending in it is the same as blending in the world.
    return setLocal(rig, inverse(rig.parentWorld(joint)) * result);
}

bool Output::setLocal(Rig& rig, const Transform& result) const
{
    if (!isFinite(result) || glm::dot(result.position, result.position) > 1e24)
        return false;
    if (weight >= leastWeight)
        rig.setLocal(joint, blend(rig.local()[joint], result, weight));
    return true;
}

} // namespace rigsmith::solve
