#include "model/solve/Swing.h"

#include "model/solve/Wind.h"

namespace rigsmith::solve {

Swing::Swing(SwingLink link) : m_link(std::move(link)), m_colliderFrames(m_link.colliders.size()) {}

void Swing::append(Swing& child)
{
    m_next = &child;
    child.m_previous = this;
}

void Swing::adopt(const Solver& other)
{
    if (const auto* swing = dynamic_cast<const Swing*>(&other))
        m_motion = swing->m_motion;
}

Vec3 Swing::gravityIn(const Rig& rig, const Quat& restFrame) const
{
    if (m_link.gravityJoint >= 0)
        return rig.world()[m_link.gravityJoint].rotation * m_link.gravity;
    return m_link.isGravityLocal ? restFrame * m_link.gravity : m_link.gravity;
}

void Swing::predict(const Rig& rig, const Step& step, const Vec3& base, const Quat& parent)
{
    const double h = step.seconds;
    const Motion& m = m_motion;
    const Vec3 velocity = m.lastSeconds > 0 ? (m.tip - m.lastTip) / m.lastSeconds : Vec3();
    Vec3 wind = step.wind * m_link.windScale;
    if (m_link.windRandomness != 0 && wind != Vec3())
        wind *= 1 + 0.5 * m_link.windRandomness *
                        noise(3 * step.time + 7.31 * (uint32_t(rig.skeleton().hash(joint())) % 1000));
    const Quat restFrame = parent * rig.skeleton().restLocal()[joint()].rotation * m_link.offset;
    m_motion.gravity = gravityIn(rig, restFrame);
    Vec3 acceleration = m.gravity + (wind - m_link.airFriction * velocity) / m_link.mass;
    if (m_link.stiffness != 0)
        acceleration += m_link.stiffness * (base + restFrame * unitX * m_link.length - m.tip);
    if (m_link.centrifugalScale != 0) {
        const Quat turn = parent * glm::conjugate(m.lastParent);
        const Vec3 spin = Vec3(turn.x, turn.y, turn.z) * (2 / h);
        acceleration -= m_link.centrifugalScale *
                        glm::cross(spin, glm::cross(spin, m.tip - rig.parentWorld(joint()).position));
    }
    m_predicted = m.tip + h * velocity + h * h * acceleration;

    // The game pairs the tip of two frames ago with the base of one, so a moving pivot feels this as drag.
    if (m.lastSeconds > 0) {
        const Vec3 change = unitOr(m.lastTip - m.lastBase, {}) - unitOr(m_predicted - base, {});
        m_predicted += change * (m_link.jointFriction * m_link.length * h * h / m.lastSeconds);
    }
    for (size_t i = 0; i < m_colliderFrames.size(); ++i)
        m_colliderFrames[i] = m_link.colliders[i].frameIn(rig);
    m_motion.lastBase = base;
    m_motion.lastParent = parent;
    m_motion.isAtLimit = false;
}

Quat Swing::constrain(const Rig& rig, Swing* above, const Vec3& pivot, const Quat& parent, bool isLastSweep)
{
    const Quat frame = parent * rig.skeleton().restLocal()[joint()].rotation * m_link.offset;
    const Vec3 base = above ? above->m_predicted : pivot;
    Vec3 link = glm::conjugate(frame) * (m_predicted - base);
    m_motion.isAtLimit |= m_link.limit.apply(link);
    m_predicted = base + frame * link;
    for (size_t i = 0; i < m_colliderFrames.size(); ++i)
        m_predicted = m_link.colliders[i].pushOut(m_colliderFrames[i], m_predicted, m_link.radius);

    const Vec3 direction = unitOr(m_predicted - base, frame * unitX);
    const Vec3 excess = m_predicted - base - direction * m_link.length;
    const double ownShare = above ? above->m_link.mass / (above->m_link.mass + m_link.mass) : 1;
    m_predicted -= excess * ownShare;
    if (above)
        above->m_predicted += excess * (1 - ownShare);
    if (!m_next && !isLastSweep)
        return frame; // Nothing reads it yet.

    const Quat arc = shortestArc(unitX, glm::conjugate(frame) * direction);
    m_motion.fromBind = m_link.offset * arc * m_link.toBone;
    return frame * arc;
}

/// Starts new links at the pose, and fixes those down to one that the user holds. Returns the first free
/// link.
Swing* Swing::placeFixedLinks(Rig& rig, const Step& step)
{
    Swing* held = nullptr;
    for (Swing* link = this; link; link = link->m_next) {
        link->m_advancedIn = step.serial;
        held = link->joint() == step.heldJoint ? link : held;
    }
    bool isFixed = held != nullptr;
    for (Swing* link = this; link; link = link->m_next) {
        Motion& m = link->m_motion;
        const int at = link->joint();
        if (link == held)
            rig.setWorld(at, step.heldWorld);
        else if (isFixed)
            rig.setLocal(at,
                         {rig.local()[at].position, rig.skeleton().restLocal()[at].rotation * m.fromBind});
        if (isFixed || !m.hasStarted) {
            const Transform& now = rig.world()[at];
            const Vec3 tip = now * link->tipInBone();
            m = {.hasStarted = true,
                 .tip = tip,
                 .lastTip = m.hasStarted ? m.tip : tip,
                 .lastBase = now.position,
                 .lastSeconds = m.hasStarted ? step.seconds : 0,
                 .lastParent = rig.parentWorld(at).rotation,
                 .fromBind =
                     glm::conjugate(rig.skeleton().restLocal()[at].rotation) * rig.local()[at].rotation,
                 .gravity = link->gravityIn(rig, rig.restingWorld(at).rotation * link->m_link.offset)};
        }
        isFixed = isFixed && link != held;
    }
    return held ? held->m_next : this;
}

void Swing::advanceChain(Rig& rig, const Step& step)
{
    Swing* const first = placeFixedLinks(rig, step);
    if (!first || step.seconds <= 1e-5)
        return;
    const Vec3 pivot = rig.world()[first->joint()].position;
    const Quat top = rig.parentWorld(first->joint()).rotation;
    const auto linkAbove = [first](Swing* link) { return link == first ? nullptr : link->m_previous; };

    Quat parent = top;
    for (Swing* link = first; link; link = link->m_next) {
        const Vec3 base = link == first ? pivot : link->m_previous->m_predicted;
        link->predict(rig, step, base, parent);
        // The game turns this frame only at links with local gravity, and carries on none of their twist.
        if (link->m_link.isGravityLocal)
            parent *=
                shortestArc(unitX, glm::conjugate(parent) * unitOr(link->m_predicted - base, parent * unitX));
    }
    constexpr int sweeps = 4;
    for (int sweep = 1; sweep <= sweeps; ++sweep) {
        parent = top;
        for (Swing* link = first; link; link = link->m_next)
            parent = link->constrain(rig, linkAbove(link), pivot, parent, sweep == sweeps);
    }
    for (Swing* link = first; link; link = link->m_next) {
        Motion& m = link->m_motion;
        m.lastTip = std::exchange(m.tip, link->m_predicted);

        m.lastSeconds = step.seconds;
    }
}

void Swing::follow(Rig& rig, const Step& step)
{
    if (m_advancedIn == step.serial)
        return;
    Swing* first = this;
    while (first->m_previous)
        first = first->m_previous;
    first->advanceChain(rig, step);
}

void Swing::solve(Rig& rig, const Step& step)
{
    follow(rig, step);
    const Transform result{rig.local()[joint()].position,
                           rig.skeleton().restLocal()[joint()].rotation * m_motion.fromBind};
    if (!m_link.output.setLocal(rig, result) || !isFinite(m_motion.tip))
        m_motion = {};
}

void Swing::describe(const Rig& rig, Guides& guides) const
{
    const Transform& now = rig.world()[joint()];
    const Transform frame{now.position, rig.restingWorld(joint()).rotation * m_link.offset};
    m_link.limit.describe(guides, frame, m_link.length,
                          glm::conjugate(m_link.offset) * m_motion.fromBind * glm::normalize(tipInBone()),
                          m_motion.isAtLimit);
    const Vec3 tip = now * tipInBone();
    guides.arrow(Guides::Ink::Gravity, tip, tip + unitOr(m_motion.gravity, {}) * (0.5 * m_link.length));
    if (m_link.radius > 0)
        guides.sphere(Guides::Ink::Collider, tip, m_link.radius);
    for (const Collider& collider : m_link.colliders)
        guides.collider(collider, collider.frameIn(rig));
}

} // namespace rigsmith::solve
