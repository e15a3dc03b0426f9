#include "model/solve/Simulation.h"

namespace rigsmith::solve {

Simulation::Simulation(Plan plan, std::shared_ptr<pose::Animator> animator)
    : m_solvers(std::move(plan)),
      m_animator(std::move(animator)),
      m_rig(m_solvers.plan().skeleton()),
      m_animated(m_rig.local().size()),
      m_stretch(m_animated.size(), 1)
{
    reset();
}

void Simulation::switchTo(Plan plan, std::shared_ptr<pose::Animator> animator, Continuity continuity)
{
    carryPosingOverTo(*plan.skeleton());
    m_rig.setSkeleton(plan.skeleton());
    m_solvers.switchTo(std::move(plan));
    m_animator = std::move(animator);
    m_animated.resize(m_rig.local().size());
    m_stretch.assign(m_animated.size(), 1);
    if (continuity == Continuity::Restart) {
        m_heldJoint = -1;
        m_posed.clear();
        reset();
    } else {
        animate();
        solve(0);
    }
}

void Simulation::carryPosingOverTo(const pose::Skeleton& skeleton)
{
    const auto sameJoint = [&](int joint) {
        return joint < 0 ? -1 : skeleton.find(m_rig.skeleton().hash(joint));
    };
    for (auto& [joint, offset] : m_posed)
        joint = sameJoint(joint);
    std::erase_if(m_posed, [](const auto& posed) { return posed.first < 0; });
    m_heldJoint = sameJoint(m_heldJoint);
}

void Simulation::animate()
{
    m_rig.rest();
    if (m_animator)
        m_animator->pose(m_time, m_rig);
    std::ranges::copy(m_rig.local(), m_animated.begin());
}

void Simulation::solve(double seconds)
{
    const std::span<Transform> local = m_rig.editLocal();
    if (seconds == 0)
        std::ranges::copy(m_animated, local.begin());
    for (const auto& [joint, offset] : m_posed)
        local[joint] = local[joint] * offset;
    m_rig.compose();
    ++m_passes;
    const Step step{.seconds = seconds,
                    .time = m_time,
                    .wind = m_sampledWind,
                    .animated = m_animated,
                    .stretch = m_stretch,
                    .heldJoint = m_heldJoint,
                    .heldWorld = m_rig.placement() * m_heldModel,
                    .serial = m_passes};
    if (m_heldJoint >= 0)
        m_rig.setWorld(m_heldJoint, step.heldWorld);
    m_solvers.run(m_rig, step);
}

void Simulation::step()
{
    // The game samples the wind at the first bone after the modifiers, so they feel last frame's.
    if (!m_animated.empty())
        m_sampledWind = m_wind.at(m_rig.world().front().position, m_time);
    m_time += m_frameSeconds;
    animate();
    solve(m_frameSeconds);
}

void Simulation::runTo(double time)
{
    while (m_time + m_frameSeconds / 2 <= time)
        step();
}

void Simulation::reset()
{
    m_time = 0;
    m_solvers.restart(Restart::AtRest);
    animate();
    solve(0);
}

void Simulation::jumpTo(double time)
{
    m_time = time;
    m_solvers.restart(Restart::Jump);
    animate();
    solve(0);
}

void Simulation::hold(int joint, const Transform& model)
{
    m_heldJoint = joint;
    m_heldModel = model;
    solve(0);
}

void Simulation::release()
{
    const int joint = std::exchange(m_heldJoint, -1);
    if (joint < 0 || plan().drives(joint))
        return;
    std::erase_if(m_posed, [joint](const auto& posed) { return posed.first == joint; });
    m_posed.emplace_back(joint, inverse(m_animated[joint]) * m_rig.local()[joint]);
}

void Simulation::clearPose()
{
    m_heldJoint = -1;
    m_posed.clear();
    solve(0);
}

int FrameClock::advance(double seconds, double frameSeconds)
{
    constexpr double longestCatchUp = 0.25;
    m_fraction += std::min(seconds, longestCatchUp) / frameSeconds;
    const double due = std::floor(m_fraction + 1e-9);
    m_fraction = std::max(m_fraction - due, 0.0);
    return int(due);
}

} // namespace rigsmith::solve
