#include "model/solve/Spring.h"

#include "model/solve/Guides.h"

namespace rigsmith::solve {

void Spring::adopt(const Solver& other)
{
    if (const auto* spring = dynamic_cast<const Spring*>(&other))
        m_motion = spring->m_motion;
}

void Spring::moveTo(const Rig& rig, const Vec3& wanted)
{
    const Transform box = rig.parentWorld(m_settings.output.joint) * m_settings.boxFrame;
    const Vec3 free = inverse(box) * wanted;
    const Vec3 kept = glm::max(m_settings.low, glm::min(free, m_settings.high));
    m_motion.isAtLimit =
        glm::any(glm::notEqual(kept, free) && glm::lessThan(m_settings.low, m_settings.high));
    m_motion.local = m_settings.boxFrame * kept;
    m_motion.lastPosition = m_motion.position;
    m_motion.position = kept == free ? wanted : box * kept;
}

void Spring::follow(Rig& rig, const Step&)
{
    moveTo(rig, rig.world()[m_settings.output.joint].position);
    m_motion.lastAnchor = rig.restingWorld(m_settings.output.joint).position;
}

void Spring::solve(Rig& rig, const Step& step)
{
    Motion& m = m_motion;
    const int joint = m_settings.output.joint;
    const Vec3 anchor = rig.restingWorld(joint).position;
    if (!m.hasStarted) {
        m.hasStarted = true;
        moveTo(rig, anchor);
        m.lastPosition = m.position;
        m.lastAnchor = anchor;
    }
    if (const double h = step.seconds; h > 0) {
        Vec3 acceleration = m_settings.gravity + m_settings.windScale * step.wind;
        if (m.position != anchor) {
            const Vec3 relativeVelocity = ((m.position - m.lastPosition) - (anchor - m.lastAnchor)) / h;
            acceleration -=
                m_settings.stiffness * (m.position - anchor) + m_settings.damping * relativeVelocity;
        }
        moveTo(rig, 2.0 * m.position - m.lastPosition + h * h * acceleration);
        m.lastAnchor = anchor;
    }
    if (!m_settings.output.setLocal(rig, {m.local, rig.local()[joint].rotation}))
        m = {};
}

void Spring::describe(const Rig& rig, Guides& guides) const
{
    const int joint = m_settings.output.joint;
    const Vec3 position = rig.world()[joint].position;
    guides.box(Guides::limitInk(m_motion.isAtLimit), rig.parentWorld(joint) * m_settings.boxFrame,
               m_settings.low, m_settings.high);
    const Transform box = rig.parentWorld(joint) * m_settings.boxFrame;
    const Vec3 middle = (m_settings.low + m_settings.high) / 2.0;
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 origin = box * flattened(middle, unitAxis(axis));
        const Vec3 direction = box.rotation * unitAxis(axis);
        const double low = m_settings.low[axis];
        const double high = m_settings.high[axis];
        guides.lengthHandle(m_settings.highFields[axis], origin, direction, high, low);
        guides.lengthHandle(m_settings.lowFields[axis], origin, direction, low, -INFINITY, high);
    }
    guides.line(Guides::Ink::Target, {position, rig.restingWorld(joint).position});
    guides.arrow(Guides::Ink::Gravity, position, position + unitOr(m_settings.gravity, {}) * 0.08);
}

} // namespace rigsmith::solve
