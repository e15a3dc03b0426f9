#include "model/solve/Hinge.h"

namespace rigsmith::solve {
namespace {

double angleAbout(const Vec3& axis, const Vec3& from, const Vec3& to)
{
    const bool isEndOn = std::abs(glm::dot(from, axis)) > 0.9995 || std::abs(glm::dot(to, axis)) > 0.9995;
    return isEndOn ? 0 : signedAngle(from, to, axis);
}

} // namespace

bool HingeLimit::apply(double& angle, double& speed) const
{
    // The first case that applies is the only one, so a lower zone wider than the range hides the upper stop.
    if (angle < min) {
        angle = min;
        speed = std::max(speed, 0.0);
        return true;
    }
    if (angle < min + softBelow) {
        speed *= speed < 0 ? (angle - min) / softBelow : 1;
    } else if (angle > max) {
        angle = max;
        speed = std::min(speed, 0.0);
        return true;
    } else if (angle > max - softAbove) {
        speed *= speed > 0 ? (max - angle) / softAbove : 1;
    }
    return false;
}

void Hinge::adopt(const Solver& other)
{
    if (const auto* hinge = dynamic_cast<const Hinge*>(&other))
        m_motion = hinge->m_motion;
}

Vec3 Hinge::gravityIn(const Rig& rig) const
{
    return m_settings.gravityJoint < 0 ? m_settings.gravity
                                       : rig.world()[m_settings.gravityJoint].rotation * m_settings.gravity;
}

double Hinge::shiftOf(const HingeLimit& limit, const Rig& rig, const Vec3& axis) const
{
    if (limit.carrier < 0)
        return 0;
    const auto rest = rig.skeleton().restGlobal();
    const Quat carried = rig.world()[limit.carrier].rotation * glm::conjugate(rest[limit.carrier].rotation) *
                         rest[m_settings.output.joint].rotation;
    return angleAbout(axis, m_base.rotation * unitAxis(m_settings.swungAxis),
                      carried * unitAxis(m_settings.swungAxis));
}

void Hinge::advance(const Rig& rig, double seconds, const Vec3& wind, double lag)
{
    Motion& m = m_motion;
    const Vec3 axis = m.solved.rotation * unitAxis(m_settings.axis);
    const Vec3 swung = m.solved.rotation * unitAxis(m_settings.swungAxis);
    const Vec3 gravity = gravityIn(rig);
    m.angle = angleAbout(axis, m_base.rotation * unitAxis(m_settings.swungAxis), swung);

    // The game adds the pivot's velocity and the wind unscaled by the step, so the lean depends on the frame
    // rate.
    const Vec3 push = seconds * gravity + lag * (m.solved.position - m_base.position) / seconds +
                      m_settings.windScale * wind;
    m.speed += glm::dot(axis, glm::cross(swung, push));
    if (m.speed * glm::dot(axis, glm::cross(swung, gravity)) < 0)
        m.speed *= 1 - m_settings.uphillDamping;

    if (m_settings.limits.empty())
        m.angle += seconds * m.speed;
    m.isAtLimit = false;
    HingeLimit common{-INFINITY, INFINITY};
    for (const HingeLimit& limit : m_settings.limits) {
        const double shift = shiftOf(limit, rig, axis);
        common.min = std::max(common.min, limit.min + shift);
        common.max = std::min(common.max, limit.max + shift); // Even below the lower bound.
        common.softBelow = limit.softBelow;
        common.softAbove = limit.softAbove;
        m.angle += seconds * m.speed; // Once for each limit, as the game does.
        m.isAtLimit |= common.apply(m.angle, m.speed);
    }
    m.solved = m_base * Transform{{}, glm::angleAxis(m.angle, unitAxis(m_settings.axis))};
}

void Hinge::solve(Rig& rig, const Step& step)
{
    const int joint = m_settings.output.joint;
    m_base = rig.restingWorld(joint);
    if (!m_motion.hasStarted)
        m_motion.solved = m_base;
    m_motion.hasStarted = true;
    if (step.seconds > 0 && m_motion.mustSettle) {
        m_motion.mustSettle = false;
        for (int pass = 0; pass < 3; ++pass)
            advance(rig, 5 * step.seconds, step.wind, 0);
    } else if (step.seconds > 0) {
        advance(rig, step.seconds, step.wind, m_settings.lag);
    }
    const Transform& start = m_settings.isStacked ? rig.world()[joint] : m_base;
    const Transform result = start * Transform{{}, glm::angleAxis(m_motion.angle, unitAxis(m_settings.axis))};
    if (!m_settings.output.setWorld(rig, result) || !std::isfinite(m_motion.speed))
        m_motion = {};
}

void Hinge::follow(Rig& rig, const Step&)
{
    const int joint = m_settings.output.joint;
    const Vec3 swung = unitAxis(m_settings.swungAxis);
    m_base = rig.restingWorld(joint);
    const double angle = angleAbout(m_base.rotation * unitAxis(m_settings.axis), m_base.rotation * swung,
                                    rig.world()[joint].rotation * swung);
    m_motion = {.hasStarted = true,
                .solved = m_base * Transform{{}, glm::angleAxis(angle, unitAxis(m_settings.axis))},
                .angle = angle};
}

void Hinge::describe(const Rig& rig, Guides& guides) const
{
    const int child = rig.skeleton().firstChild(m_settings.output.joint);
    const double reach =
        std::max(0.08, 0.6 * (child < 0 ? 0.25 : glm::length(rig.skeleton().restLocal()[child].position)));
    const Vec3 centre = m_base.position;
    const Vec3 axis = m_base.rotation * unitAxis(m_settings.axis);
    const Vec3 spoke = m_base.rotation * unitAxis(m_settings.swungAxis) * reach;
    Guides::Gauge gauge{guides.joint(), m_settings.axis, m_motion.angle, -INFINITY, INFINITY};
    for (const HingeLimit& limit : m_settings.limits) {
        const double shift = shiftOf(limit, rig, axis);
        const Vec3 zero = glm::angleAxis(shift, axis) * spoke;
        std::vector<Vec3> rim = arcPoints(centre, axis, zero, limit.min, limit.max);
        guides.line(Guides::limitInk(m_motion.isAtLimit), {rim.front(), centre, rim.back()});
        guides.fan(Guides::limitInk(m_motion.isAtLimit), centre, std::move(rim));
        if (limit.softBelow > 0)
            guides.fan(Guides::Ink::SoftZone, centre,
                       arcPoints(centre, axis, zero * 0.85, limit.min, limit.min + limit.softBelow));
        if (limit.softAbove > 0)
            guides.fan(Guides::Ink::SoftZone, centre,
                       arcPoints(centre, axis, zero * 0.85, limit.max - limit.softAbove, limit.max));
        guides.angleHandle(limit.minField, centre, axis, zero, limit.min);
        guides.angleHandle(limit.maxField, centre, axis, zero, limit.max);
        gauge.min = std::max(gauge.min, limit.min + shift);
        gauge.max = std::min(gauge.max, limit.max + shift);
    }
    guides.gauges.push_back(gauge);
    guides.arrow(Guides::Ink::Gravity, centre, centre + unitOr(gravityIn(rig), {}) * (0.5 * reach));
}

} // namespace rigsmith::solve
