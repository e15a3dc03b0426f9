#include "model/solve/Constraints.h"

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
    for (const reflex3::BoneInfo& info : constraint.parts->moved) {
        if (const int joint = settings.jointOf(info.field, "ConstrainedObject", SettingsReader::Need::Any);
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

std::vector<int> jointsNamedIn(const reflex3::Constraint& constraint, const pose::Skeleton& skeleton)
{
    std::vector<int> joints;
    joints.reserve(constraint.parts->bones.size());
    for (const reflex3::BoneInfo& info : constraint.parts->bones)
        joints.push_back(skeleton.find(info.bone));
    return joints;
}

} // namespace

Readings ConstraintReader::read(const character::Character& character, const GameProfile& game)
{
    const auto earlier = std::exchange(m_kept, {});
    const bool isSameGame = m_game == game.game;
    m_game = game.game;

    const std::vector<reflex3::Constraint> constraints = constraintsOf(character);
    Readings readings;
    for (const size_t position : reflex3::evaluationOrder(constraints)) {
        const reflex3::Constraint& constraint = constraints[position];
        Kept& kept = m_kept[constraint.fingerprint];
        kept.joints = jointsNamedIn(constraint, *character.skeleton());
        const auto old = earlier.find(constraint.fingerprint);
        if (isSameGame && old != earlier.end() && old->second.joints == kept.joints &&
            !old->second.reading->status.inputs.restPose)
            kept.reading = old->second.reading;
        else
            kept.reading = std::make_shared<const Reading>(readingOf(constraint, character, game));
        readings.push_back(kept.reading);
    }
    return readings;
}

} // namespace rigsmith::solve
