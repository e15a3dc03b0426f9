#include "model/edit/Offsets.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/solve/Stateless.h"

namespace rigsmith::edit {

using namespace anvil;

bool hasBakeableOffset(const Field& modifier)
{
    const std::string_view name = modifier.className();
    return (name == "PositionConstraintBoneModifier" || name == "OrientationConstraintBoneModifier") &&
           componentCount(modifier["Offset"].type()) >= 3;
}

Result<Outcome> bakeOffset(Document& document, const Field& modifier)
{
    return transact(document, [&](Outcome&) -> Result<> {
        const auto character = character::Character::merge(std::array{&std::as_const(document)});
        const auto& part = character.parts().front();
        solve::Status status{modifier, part.jointOf(part.bones->find(document.boneAround(modifier)))};
        const character::CompanionFinder none;
        const auto targets = solve::SettingsReader(modifier, character, status, none).blendedTargets();
        if (status.state != solve::Status::State::Running)
            return fail(status.notes.front(), modifier.line());

        const auto rest = character.skeleton()->restGlobal();
        Numbers offset =
            numbersOf(glm::conjugate(solve::meanRotation(rest, targets)) * rest[status.joint].rotation);
        if (modifier.className().starts_with("Position")) {
            const auto shift = solve::restOffsetFrom(*character.skeleton(), status.joint, targets);
            if (!shift)
                return fail(Text::tr("The targets' weights add up to 0."), modifier.line());
            offset = numbersOf(*shift);
        }
        write(document, modifier["Offset"], withoutNoise(offset));
        visitFields(modifier[key::keepOffset], [&](const Field& flag) {
            if (flag.type() == FieldType::Bool)
                write(document, flag, true);
        });
        return {};
    });
}

} // namespace rigsmith::edit
