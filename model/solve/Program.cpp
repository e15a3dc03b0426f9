#include "model/solve/Program.h"

#include "model/core/Text.h"
#include "model/solve/Hinge.h"
#include "model/solve/Reflex3Readers.h"
#include "model/solve/Swing.h"

#include <map>

namespace rigsmith::solve {

using namespace anvil;

Program::Program(const scene::Character& character, const GameProfile& game,
                 const scene::CompanionFinder& companions, ModifierReader* reader)
    : m_skeleton(character.skeleton())
{
    ModifierReader fresh;
    const std::vector<ReadModifier*> modifiers = (reader ? *reader : fresh).read(character, game, companions);
    m_statuses->reserve(modifiers.size());
    for (ReadModifier* modifier : modifiers) {
        Solvers solvers;
        if (reader)
            std::ranges::transform(modifier->solvers, std::back_inserter(solvers), &Solver::clone);
        else
            solvers = std::move(modifier->solvers);
        add(modifier->status, std::move(solvers));
    }
    addConstraints(character, game);
    connectSolvers();
}

Program Program::takeSolvers()
{
    Program running;
    running.m_skeleton = m_skeleton;
    running.m_statuses = m_statuses;
    running.m_entries = std::exchange(m_entries, {});
    return running;
}

void Program::add(Status status, Solvers solvers)
{
    for (std::unique_ptr<Solver>& solver : solvers) {
        if (status.state == Status::State::Running)
            m_entries.push_back({m_statuses->size(), status.joint, std::move(solver)});
    }
    m_statuses->push_back(std::move(status));
}

void Program::addConstraints(const scene::Character& character, const GameProfile& game)
{
    std::vector<reflex3::Constraint> all;
    for (const auto& part : character.realParts()) {
        const int first = int(all.size());
        for (reflex3::Constraint constraint : reflex3::constraintsOf(*part.document)) {
            constraint.list += constraint.list < 0 ? 0 : first;
            all.push_back(std::move(constraint));
        }
    }
    const scene::CompanionFinder noCompanions;
    for (const size_t position : reflex3::evaluationOrder(all)) {
        const reflex3::Constraint& constraint = all[position];
        Status status{.field = constraint.field, .typeName = constraint.typeName()};
        const Source source(constraint.field, character, status, noCompanions);
        for (const Field& info : constraint.movedBones()) {
            if (const int joint = source.jointOf(info, "ConstrainedObject", Source::Need::Moved); joint >= 0)
                status.writes.push_back(joint);
        }
        status.reads.clear();
        status.joint = status.writes.empty() ? -1 : status.writes.front();
        Solvers solvers;
        if (!constraint.hasKnownBody() || !game.hasReflex3())
            status.state = Status::State::NotSimulated;
        else if (status.joint >= 0)
            solvers = readConstraint(*constraint.type, source);
        else if (constraint.type != reflex3::Type::ConstraintList)
            source.skip(Text::tr("It names no bone to move."));
        add(std::move(status), std::move(solvers));
    }
}

void Program::connectSolvers()
{
    std::vector<Swing*> ballJoints(size_t(m_skeleton->size()));
    std::vector<bool> hasHinge(size_t(m_skeleton->size()));
    for (const Entry& entry : m_entries) {
        if (auto* hinge = dynamic_cast<Hinge*>(entry.solver.get())) {
            if (hasHinge[entry.joint])
                hinge->stack();
            hasHinge[entry.joint] = true;
        } else if (statuses()[entry.status].className == "BallJointBoneModifier" &&
                   !ballJoints[entry.joint]) {
            ballJoints[entry.joint] = static_cast<Swing*>(entry.solver.get());
        }
    }
    for (int joint = 0; joint < m_skeleton->size(); ++joint) {
        if (const int child = m_skeleton->firstChild(joint);
            child >= 0 && ballJoints[joint] && ballJoints[child])
            ballJoints[joint]->append(*ballJoints[child]);
    }
}

const Status* Program::statusOf(const Field& field) const
{
    const auto found = std::ranges::find(statuses(), field, &Status::field);
    return found == statuses().end() ? nullptr : &*found;
}

bool Program::drives(int joint) const
{
    return std::ranges::any_of(m_entries, [&](const Entry& entry) {
        return std::ranges::count(statuses()[entry.status].writes, joint) > 0;
    });
}

void Program::run(Rig& rig, const Step& step)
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

void Program::restart(Restart how)
{
    for (const Entry& entry : m_entries)
        entry.solver->restart(how);
}

void Program::adopt(const Program& earlier)
{
    // By bone and place on it, which also holds across undo and for a copy of the file.
    const auto keysOf = [](const Program& program) {
        std::map<std::pair<NameHash, int>, Solver*> keyed;
        std::map<int, int> counts;
        for (const Entry& entry : program.m_entries)
            keyed.emplace(std::pair(program.m_skeleton->hash(entry.joint), counts[entry.joint]++),
                          entry.solver.get());
        return keyed;
    };
    const auto before = keysOf(earlier);
    for (const auto& [place, solver] : keysOf(*this)) {
        if (const auto found = before.find(place); found != before.end())
            solver->adopt(*found->second);
    }
}

Guides Program::describe(const Rig& rig, const std::function<bool(int)>& isWanted) const
{
    Guides guides;
    for (const Entry& entry : m_entries) {
        guides.beginJoint(entry.joint);
        if (std::ranges::any_of(statuses()[entry.status].writes, isWanted))
            entry.solver->describe(rig, guides);
    }
    return guides;
}

} // namespace rigsmith::solve
