#include "model/solve/SolverStack.h"

#include "model/solve/Hinge.h"
#include "model/solve/Swing.h"

namespace rigsmith::solve {

SolverStack::SolverStack(Plan plan) : m_plan(std::move(plan))
{
    makeEntries({});
}

SolverStack::SolverStack(const SolverStack& other) : m_plan(other.m_plan)
{
    for (const Entry& entry : other.m_entries)
        m_entries.push_back({entry.status, entry.pattern, entry.joint, entry.place, entry.kind,
                             entry.movesOthers, entry.solver->clone()});
    connectSolvers();
}

void SolverStack::switchTo(Plan plan)
{
    // Until this returns, no new pattern can have the address of an old one.
    const Plan former = std::exchange(m_plan, std::move(plan));
    makeEntries(std::exchange(m_entries, {}));
}

void SolverStack::makeEntries(std::vector<Entry> earlier)
{
    const pose::Skeleton& skeleton = *m_plan.skeleton();
    std::vector<uint32_t> turns(size_t(skeleton.size()));
    m_entries.reserve(m_plan.readings().size());
    for (const auto& reading : m_plan.readings()) {
        const Status& status = reading->status;
        for (size_t i = 0; status.state == Status::State::Running && i < reading->solvers.size(); ++i)
            m_entries.push_back({&status, reading->solvers[i].get(), status.joint,
                                 uint64_t(skeleton.hash(status.joint)) << 32U | turns[status.joint]++});
    }

    // After most edits every solver is where it was.
    const bool isSameOrder = std::ranges::equal(m_entries, earlier, {}, &Entry::place, &Entry::place);
    QHash<uint64_t, Entry*> byPlace;
    for (size_t i = isSameOrder ? 0 : earlier.size(); i-- > 0;)
        byPlace.insert(earlier[i].place, &earlier[i]);
    for (size_t i = 0; i < m_entries.size(); ++i) {
        Entry& entry = m_entries[i];
        Entry* forerunner = isSameOrder ? &earlier[i] : byPlace.take(entry.place);
        if (forerunner && forerunner->pattern == entry.pattern) {
            entry.kind = forerunner->kind;
            entry.movesOthers = forerunner->movesOthers;
            entry.solver = std::move(forerunner->solver);
            continue;
        }
        if (dynamic_cast<const Hinge*>(entry.pattern))
            entry.kind = Kind::Hinge;
        else if (entry.status->className == "BallJointBoneModifier")
            entry.kind = Kind::BallJoint;
        entry.movesOthers = entry.status->writes.size() > 1;
        entry.solver = entry.pattern->clone();
        if (forerunner)
            entry.solver->adopt(*forerunner->solver);
    }
    connectSolvers();
}

void SolverStack::connectSolvers()
{
    const pose::Skeleton& skeleton = *m_plan.skeleton();
    std::vector<Swing*> ballJoints(size_t(skeleton.size()));
    std::vector<bool> hasHinge(size_t(skeleton.size()));
    for (const Entry& entry : m_entries) {
        if (entry.kind == Kind::Hinge) {
            static_cast<Hinge&>(*entry.solver).setStacked(hasHinge[entry.joint]);
            hasHinge[entry.joint] = true;
        } else if (entry.kind == Kind::BallJoint) {
            auto& swing = static_cast<Swing&>(*entry.solver);
            swing.unlink();
            if (!ballJoints[entry.joint])
                ballJoints[entry.joint] = &swing;
        }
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
        if (entry.joint != step.heldJoint) {
            entry.solver->solve(rig, step);
            continue;
        }
        rig.setWorld(entry.joint, step.heldWorld);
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
        guides.beginJoint(entry.joint);
        if (entry.movesOthers ? std::ranges::any_of(entry.status->writes, isWanted) : isWanted(entry.joint))
            entry.solver->describe(rig, guides);
    }
    return guides;
}

} // namespace rigsmith::solve
