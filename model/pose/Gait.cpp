#include "model/pose/Gait.h"

#include "model/pose/FindBody.h"
#include "model/pose/Posture.h"

#include <algorithm>

namespace rigsmith::pose {
namespace {

/// Positive swings a hanging limb forward, and tips an upright one back.
Quat swing(double radians)
{
    return glm::angleAxis(-radians, unitY);
}

/// A smooth bump that is 1 at phase `centre` and 0 half a stride away.
double bump(double phase, double centre, int sharpness)
{
    return std::pow(0.5 + 0.5 * std::cos(phase - centre), sharpness);
}

} // namespace

void Gait::Pivot::turn(std::span<Transform> local, const Quat& inModel) const
{
    if (joint >= 0)
        local[joint].rotation = local[joint].rotation * (glm::conjugate(restGlobal) * inModel * restGlobal);
}

Gait::Gait(const Skeleton& skeleton) : m_root(skeleton.size() > 0 ? 0 : -1)
{
    const Body body = findBody(skeleton);
    if (const auto posture = postureOf(skeleton, body))
        m_upright = posture->upright;
    if (!body.isWhole())
        m_trot = Trot(skeleton);
    const auto pivot = [&](int joint) {
        return Pivot{joint, joint < 0 ? Quat() : m_upright * skeleton.restGlobal()[joint].rotation};
    };
    const auto between = [&](const Pivot& from, const Pivot& to) {
        if (from.joint < 0 || to.joint < 0)
            return Vec3();
        return m_upright *
               (skeleton.restGlobal()[to.joint].position - skeleton.restGlobal()[from.joint].position);
    };
    m_hips = pivot(body.joint(Part::Hips));
    m_spine = pivot(body.joint(Part::Spine));
    m_chest = pivot(body.chain({Part::Spine}).size() > 1 ? body.chest() : -1);
    m_head = pivot(body.joint(Part::Head));
    for (const int index : {0, 1}) {
        const auto limb = [&](Part part) { return pivot(body.joint(part, bothSides[index])); };
        Limbs& side = m_sides[index];
        side = {limb(Part::Thigh), limb(Part::Shin), limb(Part::Foot), limb(Part::UpperArm),
                limb(Part::Forearm)};
        const Vec3 hanging = glm::normalize(Vec3(0, index == 0 ? 0.25 : -0.25, -1));
        const Vec3 upperArm = unitOr(between(side.arm, side.forearm), hanging);
        side.armDown = shortestArc(upperArm, hanging);
        side.elbowAxis = unitOr(glm::cross(upperArm, unitX), -unitY);
        m_legLength = std::max(m_legLength, glm::length(between(side.thigh, side.foot)));
    }
}

double Gait::cadence(double speed)
{
    return std::min(0.65 + 0.18 * std::abs(speed), 2.0);
}

void Gait::pose(const Stance& stance, std::span<Transform> local) const
{
    const double moving = glm::smoothstep(0.0, 1.2, std::abs(stance.speed));
    const double running = glm::smoothstep(1.8, 3.8, std::abs(stance.speed));
    const auto amount = [&](double walk, double run) { return moving * glm::mix(walk, run, running); };
    const double bend = 0.85 * stance.crouch;

    for (const int index : {0, 1}) {
        const Limbs& side = m_sides[index];
        const double phase = stance.phase + index * pi; // The thigh is furthest forward at pi / 2.
        const double thigh = amount(0.42, 0.62) * std::sin(phase) + amount(0.1, 0.24);
        const double knee = amount(1.0, 1.65) * bump(phase, -0.25, 3) +
                            amount(0.15, 0.5) * bump(phase, 2.5, 4) + amount(0.05, 0.15);
        side.thigh.turn(local, swing(thigh + bend));
        side.shin.turn(local, swing(-knee - 2 * bend));
        side.foot.turn(local, swing(bend + amount(0.15, 0.3) * bump(phase, 3.2, 3) -
                                    amount(0.25, 0.45) * bump(phase, -1.1, 5)));
        side.arm.turn(local, swing(-amount(0.3, 0.6) * std::sin(phase) - amount(0, 0.2) - 0.5 * bend) *
                                 glm::slerp(Quat(), side.armDown, moving));
        side.forearm.turn(
            local, glm::angleAxis(amount(0.15, 1.1) - amount(0.12, 0.2) * std::sin(phase), side.elbowAxis));
    }

    m_trot.pose(2 * stance.phase, amount(0.28, 0.48), local); // Its legs are short, and take twice the steps.

    const double twist = amount(0.08, 0.12) * std::sin(stance.phase);
    const double lean = amount(0.03, 0.16) + stance.lean + 0.5 * bend;
    m_hips.turn(local, glm::angleAxis(-twist, unitZ));
    m_spine.turn(local, swing(-lean));
    m_chest.turn(local, glm::angleAxis(2.2 * twist, unitZ));
    m_head.turn(local, glm::angleAxis(-1.2 * twist, unitZ) * swing(0.6 * lean));
    if (m_root < 0)
        return;
    local[m_root] = Transform{Vec3(0), m_upright} * local[m_root];
    // A walker is highest over the standing leg, a runner lowest.
    const double bob = amount(0.018, -0.035) * std::cos(2 * stance.phase) - amount(0.02, 0.02);
    local[m_root].position +=
        Vec3(0, -amount(0.018, 0.008) * std::cos(stance.phase), bob - m_legLength * (1 - std::cos(bend)));
}

} // namespace rigsmith::pose
