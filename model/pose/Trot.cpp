#include "model/pose/Trot.h"

namespace rigsmith::pose {
namespace {

using Joints = std::vector<int>;

/// The runs of joints that lead from the upper half of the rig down to the ground, each from its top.
std::vector<Joints> runsToGround(const Skeleton& skeleton)
{
    const auto heightOf = [&](int joint) { return skeleton.restGlobal()[joint].position.z; };
    double top = 0;
    for (int joint = 0; joint < skeleton.size(); ++joint)
        top = std::max(top, heightOf(joint));

    std::vector<Joints> runs;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (skeleton.parent(joint) < 0 || std::abs(heightOf(joint)) > 0.06 * top ||
            heightOf(skeleton.parent(joint)) <= 0.06 * top)
            continue;
        Joints run{joint};
        // Up to where it branches off the trunk.
        for (int above = skeleton.parent(joint);
             above > 0 && above + 1 == run.front() &&
             skeleton.subtreeEnd(above) == skeleton.subtreeEnd(run.front());
             above = skeleton.parent(above))
            run.insert(run.begin(), above);
        if (run.size() >= 3 && heightOf(run.front()) > 0.4 * top)
            runs.push_back(run);
    }
    return runs;
}

} // namespace

Trot::Trot(const Skeleton& skeleton)
{
    const auto at = [&](int joint) { return skeleton.restGlobal()[joint].position; };
    std::vector<Joints> legs = runsToGround(skeleton);
    if (legs.size() != 4)
        return;
    std::ranges::sort(legs, {}, [&](const Joints& leg) { return at(leg.back()).x; });
    const auto paw = [&](size_t leg) { return at(legs[leg].back()); };
    const bool isLongerThanWide = paw(2).x - paw(1).x > std::abs(paw(0).y - paw(1).y);
    if (!isLongerThanWide)
        return;

    for (size_t index = 0; index < legs.size(); ++index) {
        const Joints& joints = legs[index];
        const bool isFore = index >= 2;
        const bool isLeft = paw(index).y > paw(index ^ 1U).y;
        Leg& leg = m_legs.emplace_back(Leg{.phase = isFore == isLeft ? 0 : pi});
        for (size_t i = 0; i + 1 < joints.size(); ++i) {
            Hinge hinge{.joint = joints[i],
                        .axis = glm::conjugate(skeleton.restGlobal()[joints[i]].rotation) * -unitY};
            // A joint folds further the way that it is bent at rest. One that is nearly straight folds back,
            // as a wrist does.
            if (i > 0)
                hinge.fold = signedAngle(at(joints[i]) - at(joints[i - 1]), at(joints[i + 1]) - at(joints[i]),
                                         -unitY) > 0.3
                                 ? 1
                                 : -1;
            leg.hinges.push_back(hinge);
        }
    }
}

void Trot::pose(double phase, double reach, std::span<Transform> local) const
{
    for (const Leg& leg : m_legs) {
        const double own = phase + leg.phase;
        const double lift = std::pow(std::max(std::cos(own), 0.0), 2); // While the leg swings forward.
        for (const Hinge& hinge : leg.hinges) {
            const double angle =
                reach * (hinge.fold == 0 ? std::sin(own) + 0.7 * lift : 1.6 * hinge.fold * lift);
            local[hinge.joint].rotation = local[hinge.joint].rotation * glm::angleAxis(angle, hinge.axis);
        }
    }
}

} // namespace rigsmith::pose
