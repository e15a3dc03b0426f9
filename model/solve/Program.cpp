#include "model/solve/Program.h"

#include "model/core/Text.h"
#include "model/solve/Hinge.h"
#include "model/solve/Reflex3Readers.h"
#include "model/solve/Swing.h"

#include <map>

namespace rigsmith::solve {
namespace {

using namespace anvil;

struct Listed {
    int64_t priority;
    int depth;
    int joint;
    Field modifier;
};

/// By SolvingPriority, then depth, then bone, then place in the bone's list. Nothing is sorted by dependency.
std::vector<Listed> inGameOrder(const scene::Character& character)
{
    std::vector<Listed> listed;
    for (const auto& part : character.realParts()) {
        for (const Bone& bone : *part.bones) {
            if (bone.modifiers.isEmpty())
                continue;
            const std::vector<Field> fields = part.document->field(bone.id).children();
            const int joint = part.jointOf(&bone);
            for (const Field& modifier : findField(fields, key::modifiers).children())
                listed.push_back({findField(fields, key::priority).integer(),
                                  character.skeleton()->depth(joint), joint, modifier});
        }
    }
    std::ranges::stable_sort(
        listed, {}, [](const Listed& entry) { return std::tuple(entry.priority, entry.depth, entry.joint); });
    return listed;
}

const Reader* readerFor(std::string_view className)
{
    for (const auto readers : {physicsReaders(), constraintReaders()}) {
        if (const auto found = std::ranges::find(readers, className, &Reader::className);
            found != readers.end())
            return &*found;
    }
    return nullptr;
}

} // namespace

Program::Program(const scene::Character& character, const GameProfile& game,
                 const scene::CompanionFinder& companions)
    : m_skeleton(character.skeleton())
{
    addModifiers(character, game, companions);
    addConstraints(character, game);
    connectSolvers();
}

void Program::add(Status status, const std::function<Solvers(Status&)>& read)
{
    Solvers solvers = read(status);
    for (std::unique_ptr<Solver>& solver : solvers) {
        if (status.state == Status::State::Running)
            m_entries.push_back({m_statuses.size(), status.joint, std::move(solver)});
    }
    m_statuses.push_back(std::move(status));
}

void Program::addModifiers(const scene::Character& character, const GameProfile& game,
                           const scene::CompanionFinder& companions)
{
    for (const Listed& entry : inGameOrder(character)) {
        add({.field = entry.modifier, .joint = entry.joint, .writes = {entry.joint}}, [&](Status& status) {
            const Reader* reader = readerFor(entry.modifier.className());
            const bool isIgnored = game.supportFor(entry.modifier.className()) == Support::Ignores;
            if (reader && !isIgnored)
                return reader->read(Source(entry.modifier, character, status, companions));
            status.state = Status::State::NotSimulated;
            if (isIgnored)
                status.notes.append(Text::tr("%1 ignores modifiers, and so does the preview.")
                                        .arg(QLatin1String(game.title)));
            return Solvers();
        });
    }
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
        add({.field = constraint.field, .typeName = constraint.typeName()}, [&](Status& status) {
            const Source source(constraint.field, character, status, noCompanions);
            for (const Field& info : constraint.movedBones()) {
                if (const int joint = source.jointOf(info, "ConstrainedObject", Source::Need::Moved);
                    joint >= 0)
                    status.writes.push_back(joint);
            }
            status.reads.clear();
            status.joint = status.writes.empty() ? -1 : status.writes.front();
            if (!constraint.hasKnownBody() || !game.hasReflex3()) {
                status.state = Status::State::NotSimulated;
                return Solvers();
            }
            if (status.joint < 0 && constraint.type != reflex3::Type::ConstraintList)
                source.skip(Text::tr("It names no bone to move."));
            return status.joint < 0 ? Solvers() : readConstraint(*constraint.type, source);
        });
    }
}

void Program::connectSolvers()
{
    std::map<int, Swing*> ballJoints;
    std::vector<bool> hasHinge(size_t(m_skeleton->size()));
    for (const Entry& entry : m_entries) {
        if (auto* hinge = dynamic_cast<Hinge*>(entry.solver.get())) {
            if (hasHinge[entry.joint])
                hinge->stack();
            hasHinge[entry.joint] = true;
        } else if (m_statuses[entry.status].field.className() == "BallJointBoneModifier") {
            ballJoints.try_emplace(entry.joint, static_cast<Swing*>(entry.solver.get()));
        }
    }
    for (const auto& [joint, link] : ballJoints) {
        if (const auto next = ballJoints.find(m_skeleton->firstChild(joint)); next != ballJoints.end())
            link->append(*next->second);
    }
}

const Status* Program::statusOf(const Field& field) const
{
    const auto found = std::ranges::find(m_statuses, field, &Status::field);
    return found == m_statuses.end() ? nullptr : &*found;
}

bool Program::drives(int joint) const
{
    return std::ranges::any_of(m_entries, [&](const Entry& entry) {
        return std::ranges::count(m_statuses[entry.status].writes, joint) > 0;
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
        if (std::ranges::any_of(m_statuses[entry.status].writes, isWanted))
            entry.solver->describe(rig, guides);
    }
    return guides;
}

} // namespace rigsmith::solve
