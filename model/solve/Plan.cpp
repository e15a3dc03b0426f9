#include "model/solve/Plan.h"

#include "model/core/Text.h"
#include "model/solve/Reflex3Readers.h"

namespace rigsmith::solve {
namespace {

using namespace anvil;

Reading readingOf(const reflex3::Constraint& constraint, const character::Character& character,
                  const GameProfile& game)
{
    Reading reading{{.field = constraint.field, .typeName = constraint.typeName()}};
    Status& status = reading.status;
    const character::CompanionFinder noCompanions;
    const SettingsReader settings(constraint.field, character, status, noCompanions);
    for (const Field& info : constraint.movedBones()) {
        if (const int joint = settings.jointOf(info, "ConstrainedObject", SettingsReader::Need::Any);
            joint >= 0)
            status.writes.push_back(joint);
    }
    status.reads.clear();
    status.joint = status.writes.empty() ? -1 : status.writes.front();
    if (!constraint.hasKnownBody() || !game.hasReflex3())
        status.state = Status::State::NotSimulated;
    else if (status.joint >= 0)
        reading.solvers = readConstraint(*constraint.type, settings);
    else if (constraint.type != reflex3::Type::ConstraintList)
        settings.skip(Text::tr("It names no bone to move."));
    return reading;
}

std::vector<reflex3::Constraint> constraintsOf(const character::Character& character)
{
    std::vector<reflex3::Constraint> all;
    for (const auto& part : character.realParts()) {
        const int first = int(all.size());
        for (reflex3::Constraint constraint : reflex3::constraintsOf(*part.document)) {
            constraint.list += constraint.list < 0 ? 0 : first;
            all.push_back(std::move(constraint));
        }
    }
    return all;
}

} // namespace

Plan::Plan(const character::Character& character, const GameProfile& game,
           const character::CompanionFinder& companions, ModifierReader* reader)
    : m_skeleton(character.skeleton())
{
    ModifierReader fresh;
    Readings all = (reader ? *reader : fresh).read(character, game, companions);
    const std::vector<reflex3::Constraint> constraints = constraintsOf(character);
    for (const size_t position : reflex3::evaluationOrder(constraints))
        all.push_back(std::make_shared<const Reading>(readingOf(constraints[position], character, game)));
    m_readings = std::make_shared<const Readings>(std::move(all));
}

const Status* Plan::statusOf(const Field& field) const
{
    for (const Status& status : statuses()) {
        if (status.field == field)
            return &status;
    }
    return nullptr;
}

bool Plan::drives(int joint) const
{
    return std::ranges::any_of(readings(), [&](const auto& reading) {
        return reading->status.state == Status::State::Running && !reading->solvers.empty() &&
               std::ranges::count(reading->status.writes, joint) > 0;
    });
}

} // namespace rigsmith::solve
