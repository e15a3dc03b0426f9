#include "model/check/CharacterRules.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"

namespace rigsmith::check {
namespace {

using namespace anvil;
using Part = character::Character::Part;

/// Hangs the bone where the character has it. Path bones that the file lacks on the way there are added.
edit::Operation rehanging(const character::Character& character, const Part& part, const Bone& bone)
{
    struct Link {
        QString name;
        Transform local;
    };
    const pose::Skeleton& skeleton = *character.skeleton();
    std::vector<Link> missing;
    int joint = skeleton.parent(part.jointOf(&bone));
    for (; joint >= 0 && !part.bones->find(skeleton.hash(joint)); joint = skeleton.parent(joint))
        missing.insert(missing.begin(), {exactSpellingOf({skeleton.hash(joint), skeleton.name(joint)}),
                                         skeleton.restLocal()[joint]});
    const Bone* anchor = joint < 0 ? nullptr : part.bones->find(skeleton.hash(joint));
    if (!anchor || bone.isAncestorOf(*anchor))
        return {};
    return [missing, id = bone.id, anchorId = anchor->id](Document& document) {
        return edit::transact(document, [&](edit::Outcome& outcome) -> Result<> {
            BoneId parent = anchorId;
            for (const auto& [name, local] : missing) {
                const auto added = edit::addChild(document, parent, name, local);
                if (!added)
                    return fail(added.error());
                parent = added->created.front();
                outcome.notes.append(rigsmith::Text::tr("The path bone %1 was added.").arg(name));
            }
            return include(outcome, edit::reparent(document, {&id, 1}, parent));
        });
    };
}

void checkParent(const character::Character& character, const Part& part, const Bone& bone,
                 Problems& problems)
{
    const pose::Skeleton& skeleton = *character.skeleton();
    const int joint = part.jointOf(&bone);
    const Bone& parent = *part.bones->parentOf(bone);
    if (skeleton.parent(joint) == part.jointOf(&parent))
        return;
    const Field link = part.document->field(bone.id)[key::parent];
    const QString theirs =
        skeleton.parent(joint) < 0 ? Text::tr("nothing") : skeleton.name(skeleton.parent(joint));
    if (character.originOf(joint).part > 0) {
        character::Cast cast;
        std::ranges::transform(character.parts(), std::back_inserter(cast.skeletons), &Part::document);
        const QString name = edit::unusedName(*part.bones, bone.name + QStringLiteral("_B"), cast);
        problems.push_back(
            {Code::AddOnConflict, link,
             Text::tr(
                 "%1's parent is %2 here but %3 in an earlier add-on, so the result depends on which loads first.")
                 .arg(bone.name, parent.name, theirs),
             Fix{Text::tr("Rename it to %1").arg(name),
                 [id = bone.id, name](Document& document) { return edit::rename(document, id, name); },
                 true}});
        return;
    }
    QString message = Text::tr("%1's parent is %2 here but %3 on the base skeleton, which crashes the game.")
                          .arg(bone.name, parent.name, theirs);
    const edit::Operation fix = rehanging(character, part, bone);
    if (!fix)
        message +=
            u' ' + Text::tr("Rename it if it is meant to be a new bone, or start the add-on higher up.");
    else if (character.isMatched(part, parent))
        message += u' ' + Text::tr("Move %1 back under %2.").arg(bone.name, theirs);
    else
        message += u' ' + Text::tr("Move %1 back under %2 and keep %3 as an extra child.")
                              .arg(bone.name, theirs, parent.name);
    problems.push_back(
        {Code::ParentMismatch, link, message,
         fix ? std::optional(Fix{Text::tr("Move %1 under %2").arg(bone.name, theirs), fix}) : std::nullopt});
}

void checkCount(const character::Character& character, const GameChoice& game, Problems& problems)
{
    const int count = character.boneCount();
    const int limit = game.profile().boneLimit();
    if (count <= limit)
        return;
    const Field place = character.parts().back().document->root();
    if (game.basis == GameChoice::Basis::Assumed && count <= profileOf(Game::Unity).boneLimit())
        problems.push_back(
            {Code::MaybeTooManyBones, place,
             Text::tr(
                 "The character has %1 bones, and games before Unity crash above %2. The files do not show their game, so choose it.")
                 .arg(count)
                 .arg(limit)});
    else
        problems.push_back({Code::TooManyBones, place,
                            Text::tr("The character has %1 bones, and %3 crashes above %2. Remove %4.")
                                .arg(count)
                                .arg(limit)
                                .arg(QLatin1String(game.profile().title))
                                .arg(count - limit)});
}

} // namespace

void checkMerge(const character::Character& character, const GameChoice& game, Problems& problems)
{
    checkCount(character, game, problems);
    // A stand-in is our guess at a body, and no ground for an alarm.
    for (const Part& part : character.realParts().subspan(1)) {
        for (const Bone& bone : *part.bones) {
            if (bone.index == 0 && !character.isMatched(part, bone))
                problems.push_back(
                    {Code::RootNotOnBase, part.document->field(bone.id),
                     Text::tr(
                         "The add-on's root, %1, is not on the base skeleton, so the game has nowhere to hang it. Give the root the name of a base bone.")
                         .arg(bone.name)});
            else if (bone.parent >= 0 && character.isMatched(part, bone))
                checkParent(character, part, bone, problems);
        }
    }
}

Problems checkCharacter(const character::Character& character, const GameChoice& game,
                        const solve::Plan& plan)
{
    Problems problems;
    checkMerge(character, game, problems);
    checkReflex3Bones(character, game, problems);
    checkPlan(character, game, plan, problems);
    return problems;
}

} // namespace rigsmith::check
