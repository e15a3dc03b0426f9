#include "model/pose/TwoBoneIk.h"

#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// Turns `joint` by the least that points its descendant `child` at `place`.
void aim(const Skeleton& skeleton, int joint, int child, const Vec3& place, std::span<Transform> model)
{
    const Vec3 from = unitOr(model[child].position - model[joint].position, unitX);
    turnSubtree(skeleton, joint, shortestArc(from, unitOr(place - model[joint].position, from)), model);
}

} // namespace

void reachFor(const Skeleton& skeleton, std::array<int, 3> limb, const Vec3& goal, const Vec3& bendHint,
              std::span<Transform> model)
{
    const auto [top, middle, end] = limb;
    const Vec3 hip = model[top].position;
    const Vec3 knee = model[middle].position;
    const Vec3 ankle = model[end].position;
    const Quat footRotation = model[end].rotation;
    const double upper = glm::distance(hip, knee);
    const double lower = glm::distance(knee, ankle);
    const double span = std::min(std::max(glm::distance(hip, goal), std::abs(upper - lower)), upper + lower);
    if (span < 1e-9 || glm::distance(goal, ankle) < 1e-9)
        return;

    const Vec3 formerLine = unitOr(ankle - hip, unitZ);
    const Vec3 line = unitOr(goal - hip, formerLine);
    Vec3 outward = flattened(knee - hip, formerLine);
    outward += bendHint * std::max(0.02 * (upper + lower) - glm::dot(outward, bendHint), 0.0);
    outward = unitOr(flattened(shortestArc(formerLine, line) * outward, line), perpendicularTo(line));

    // The law of cosines.
    const double along = (span * span + upper * upper - lower * lower) / (2 * span);
    const double aside = std::sqrt(std::max(upper * upper - along * along, 0.0));
    aim(skeleton, top, middle, hip + line * along + outward * aside, model);
    aim(skeleton, middle, end, hip + line * span, model);
    turnSubtree(skeleton, end, footRotation * glm::conjugate(model[end].rotation), model);
}

} // namespace rigsmith::pose
