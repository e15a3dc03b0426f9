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
        const auto targets = solve::SettingsReader(modifier, character, status, none).targets(key::targets);
        if (status.state != solve::Status::State::Running)
            return fail(status.notes.front(), modifier.line());

        const pose::Rig rest(character.skeleton());
        const auto position = solve::meanPosition(rest.world(), targets);
        if (!position)
            return fail(Text::tr("The targets' weights add up to 0."), modifier.line());
        const Transform& own = rest.world()[status.joint];
        const Numbers offset =
            modifier.className().starts_with("Position")
                ? numbersOf(glm::conjugate(rest.parentWorld(status.joint).rotation) *
                            (own.position - *position))
                : numbersOf(glm::conjugate(*solve::meanRotation(rest.world(), targets)) * own.rotation);
        write(document, modifier["Offset"], withoutNoise(offset));
        visitFields(modifier[key::keepOffset], [&](const Field& flag) {
            if (flag.type() == FieldType::Bool)
                write(document, flag, true);
        });
        return {};
    });
}

} // namespace rigsmith::edit
