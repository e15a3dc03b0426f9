#include "model/solve/SolverStack.h"

#include "model/solve/Swing.h"

#include <ranges>

namespace rigsmith::solve {

SolverStack::SolverStack(Plan plan) : m_plan(std::move(plan))
{
    makeEntries({});
}

SolverStack::SolverStack(const SolverStack& other) : m_plan(other.m_plan)
{
    for (const Entry& entry : other.m_entries)
        m_entries.push_back({entry.status, entry.pattern, entry.place, entry.solver->clone()});
    linkBallJoints();
}

void SolverStack::switchTo(Plan plan)
{
    // Until this returns, no new pattern can have the address of an old one.
    const Plan former = std::exchange(m_plan, std::move(plan));
    makeEntries(std::exchange(m_entries, {}));
}

void SolverStack::makeEntries(std::vector<Entry> earlier)
{
    QHash<uint64_t, Entry*> byPlace;
    for (Entry& entry : earlier | std::views::reverse)
        byPlace.insert(entry.place, &entry);

    const pose::Skeleton& skeleton = *m_plan.skeleton();
    std::vector<uint32_t> turns(size_t(skeleton.size()));
    for (const auto& reading : m_plan.readings()) {
        const Status& status = reading->status;
        if (status.state != Status::State::Running)
            continue;
        for (const auto& pattern : reading->solvers) {
            const uint64_t place = uint64_t(skeleton.hash(status.joint)) << 32U | turns[status.joint];
            ++turns[status.joint];
            Entry* forerunner = byPlace.take(place);
            const bool isUnchanged = forerunner && forerunner->pattern == pattern.get();
            auto solver = isUnchanged ? std::move(forerunner->solver) : pattern->clone();
            if (forerunner && !isUnchanged)
                solver->adopt(*forerunner->solver);
            m_entries.push_back({&status, pattern.get(), place, std::move(solver)});
        }
    }
    linkBallJoints();
}

void SolverStack::linkBallJoints()
{
    const pose::Skeleton& skeleton = *m_plan.skeleton();
    std::vector<Swing*> ballJoints(size_t(skeleton.size()));
    for (const Entry& entry : m_entries) {
        if (entry.status->className != "BallJointBoneModifier")
            continue;
        auto& swing = static_cast<Swing&>(*entry.solver);
        swing.unlink();
        if (!ballJoints[entry.joint()])
            ballJoints[entry.joint()] = &swing;
    }
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (const int child = skeleton.firstChild(joint);
            child >= 0 && ballJoints[joint] && ballJoints[child])
            ballJoints[joint]->append(*ballJoints[child]);
    }
}

void SolverStack::run(Rig& rig, const Step& step)
{
    for (const Entry& entry : m_entries) {
        if (entry.joint() != step.heldJoint) {
            entry.solver->solve(rig, step);
            continue;
        }
        rig.setWorld(entry.joint(), step.heldWorld);
        entry.solver->follow(rig, step);
    }
}

void SolverStack::restart(Restart how)
{
    for (const Entry& entry : m_entries)
        entry.solver->restart(how);
}

Guides SolverStack::describe(const Rig& rig, const std::function<bool(int)>& isWanted) const
{
    Guides guides;
    for (const Entry& entry : m_entries) {
        guides.beginJoint(entry.joint());
        if (std::ranges::any_of(entry.status->writes, isWanted))
            entry.solver->describe(rig, guides);
    }
    return guides;
}

} // namespace rigsmith::solve
