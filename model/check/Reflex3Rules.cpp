#include "model/anvil/FieldPath.h"
#include "model/check/CharacterRules.h"
#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/PhysicsChains.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::check {
namespace {

using namespace anvil;
using namespace reflex3;
using Binds = std::unordered_map<NameHash, Transform>;

bool isStale(const Field& info, const BoneTable& bones, const Bone& bone, const Binds& parentBinds)
{
    if (edit::isOutdated(info, bones, bone))
        return true;
    const Bone* parent = bones.parentOf(bone);
    if (!parent)
        return false;
    // The base may not be loaded, so a bind pose is judged only against that of the link above.
    const auto bind = toTransform(info.slot() ? info["ParentBindMatrix"].value() : Value());
    const auto above = parentBinds.find(parent->hash);
    return bind && above != parentBinds.end() && !edit::isClose(*bind, above->second * parent->local);
}

void checkChainOrder(const Document& document, Problems& problems)
{
    const auto link = edit::firstMisorderedLink(document);
    if (!link)
        return;
    const auto sort = [](Document& edited) {
        edit::sortChains(edited);
        edit::clearStateBuffers(edited);
        return edit::Outcome{};
    };
    problems.push_back(
        {Code::ChainOrder, link->field,
         Text::tr(
             "The Physics on %1 runs before that of the link above it, which changes how the chain moves. The games' own run from root to tip.")
             .arg(document.bones()->find(*link->bone())->name),
         Fix{Text::tr("Order the links from root to tip"), sort}});
}

void checkAgainstBase(const character::Character& character, const character::Character::Part& addOn,
                      Problems& problems)
{
    Changes corrections;
    for (const Constraint& constraint : constraintsOf(*addOn.document)) {
        const Field matrix = constraint.parentBind();
        const auto stored = toTransform(matrix.value());
        const int joint = stored ? character.skeleton()->find(*constraint.bone()) : -1;
        if (joint >= 0 && !edit::isClose(*stored, edit::parentBindIn(character, joint)))
            corrections.emplace_back(matrix, edit::matrixFor(matrix, edit::parentBindIn(character, joint)));
    }
    if (corrections.empty())
        return;
    const auto correct = [corrections](Document& edited) {
        write(edited, corrections);
        return edit::Outcome{};
    };
    problems.push_back(
        {Code::OtherBase, corrections.front().first,
         Text::tr(
             "%n Physics record(s) place their parent where this base skeleton does not. They were made for another body, or without one.",
             nullptr, int(corrections.size())),
         Fix{Text::tr("Fit them to this base"), correct, true}});
}

} // namespace

void checkReflex3(const Document& document, Problems& problems)
{
    if (const auto blob = document.blob(); blob && !blob->trouble.isEmpty())
        problems.push_back({Code::UnreadReflex3, document.blobField(), blob->trouble});
    checkChainOrder(document, problems);

    const auto bones = document.bones();
    const std::vector<Constraint> constraints = constraintsOf(document);
    Binds parentBinds;
    for (const Constraint& constraint : constraints) {
        if (const auto bind = toTransform(constraint.parentBind().value()))
            parentBinds.emplace(*constraint.bone(), *bind);
    }
    for (const Constraint& constraint : constraints) {

        for (const BoneInfo& moved : constraint.parts->moved) {
            const Field& info = moved.field;
            const Bone* bone = bones->find(moved.bone);
            if (!bone || !isStale(info, *bones, *bone, parentBinds))
                continue;
            const auto refresh = [info, hash = bone->hash](Document& edited) {
                edit::pointAt(edited, info, hash);
                return edit::Outcome{};
            };
            problems.push_back({Code::StaleMatrix, info,
                                Text::tr("%1 has an outdated parent or rest transform for %2.")
                                    .arg(pathOf(constraint.field), bone->name),
                                Fix{Text::tr("Refresh it from the bone"), refresh}});
        }
    }
}

void checkReflex3Bones(const character::Character& character, const GameChoice& game, Problems& problems)
{
    for (const auto& addOn : character.realParts().subspan(1))
        checkAgainstBase(character, addOn, problems);
    for (const auto& part : character.realParts()) {
        const std::vector<Constraint> constraints = constraintsOf(*part.document);
        if (!constraints.empty() && !game.profile().hasReflex3())
            problems.push_back({Code::UnsupportedModifier, part.document->reflex3(),
                                Text::tr("The file has Reflex3 constraints, and %1 has no Reflex3.")
                                    .arg(QLatin1String(game.profile().title))});
        for (const Constraint& constraint : constraints) {
            for (const auto& [info, hash, parent] : constraint.parts->bones) {
                if (hash == NameHash{0} || hash == NameHash{UINT32_MAX} ||
                    character.skeleton()->find(hash) >= 0)
                    continue;
                Problem problem{
                    Code::UnknownBone, info[key::boneName],
                    Text::tr("%1 names the bone %2, which no loaded file has. It may be on the base.")
                        .arg(pathOf(info), part.document->names().nameOf(hash))};
                if (constraint.field.isItem() && constraint.bone() == hash)
                    problem.fix = Fix{Text::tr("Remove the constraint"),
                                      [field = constraint.field](Document& edited) {
                                          return edit::removeItem(edited, field);
                                      },
                                      true};
                problems.push_back(std::move(problem));
            }
        }
    }
}

} // namespace rigsmith::check
