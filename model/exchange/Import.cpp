#include "model/exchange/Import.h"

#include "model/anvil/SkeletonBuilder.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/exchange/Licence.h"
#include "model/pose/SkeletonDraft.h"

#include <algorithm>

namespace rigsmith::exchange {
namespace {

using pose::Skeleton;

/// For each joint, from its head to the mean of its children's; zero for a leaf.
std::vector<Vec3> reachesOf(const Skeleton& skeleton)
{
    std::vector<Vec3> reaches(size_t(skeleton.size()), Vec3(0));
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        int children = 0;
        for (int child = joint + 1; child < skeleton.subtreeEnd(joint);
             child = skeleton.subtreeEnd(child), ++children)
            reaches[joint] += skeleton.restLocal()[child].position;
        reaches[joint] /= std::max(children, 1);
    }
    return reaches;
}

std::shared_ptr<const Skeleton> reaimed(const Skeleton& skeleton)
{
    // In each joint's own axes. A leaf is taken to lie along the same axis as its parent.
    std::vector<Vec3> along = reachesOf(skeleton);
    pose::SkeletonDraft draft;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const int parent = skeleton.parent(joint);
        along[joint] = glm::length(along[joint]) > 1e-5 ? glm::normalize(along[joint])
                       : parent < 0                     ? unitX
                                                        : along[parent];
        Transform rest = skeleton.restGlobal()[joint];
        rest.rotation = rest.rotation * shortestArc(unitX, along[joint]);
        draft.add(skeleton.name(joint), skeleton.hash(joint), rest, parent);
    }
    return draft.build();
}

bool liesAlongX(const Skeleton& skeleton)
{
    int votes = 0;
    for (const Vec3& reach : reachesOf(skeleton)) {
        if (glm::length(reach) > 1e-5)
            votes += glm::normalize(reach).x > 0.9 ? 1 : -1;
    }
    return votes >= 0;
}

/// What still seems wrong with a model that has been arranged.
QStringList adviceOn(const Model& model)
{
    const Skeleton& skeleton = *model.skeleton;
    const auto bearings = bearingsOf(model);
    QStringList notes;
    if (bearings && bearings->unit != model.unit)
        notes.append(Text::tr("The figure is about %1 m tall. A scale of %2 would make it a person's size.")
                         .arg(bearings->height * model.unit, 0, 'g', 3)
                         .arg(bearings->unit));
    else if (const double extent = pose::extentOf(skeleton); extent > 20)
        notes.append(
            Text::tr("The skeleton is %1 m across. If the file is in centimetres, set the scale to 0.01.")
                .arg(extent, 0, 'f', 0));
    if (bearings && bearings->up != model.up)
        notes.append(
            Text::tr("The figure does not stand upright. Set the up axis to %1.").arg(nameOf(bearings->up)));
    else if (const auto facing = facingOf(skeleton, model.humanoid); facing && facing != Axis::X)
        notes.append(
            Text::tr("It seems to face %1, and Anvil's characters face +X. Set the facing to turn it.")
                .arg(nameOf(*facing)));
    if (!liesAlongX(skeleton))
        notes.append(Text::tr(
            "Most bones do not lie along their own +X, which physics needs. Re-aim them to mend that."));
    return notes;
}

} // namespace

ImportOptions uprightOptions(const Model& model, const ModelChoice& choice)
{
    const auto bearings = bearingsOf(chosenPart(model, choice).value_or(model));
    if (!bearings)
        return {.choice = choice};
    return {.up = bearings->up, .unit = bearings->unit, .facing = bearings->facing, .choice = choice};
}

Model arrangedModel(const Model& whole, const ImportOptions& options)
{
    const Result<Model> part = chosenPart(whole, options.choice);
    const Model& model = part ? *part : whole;
    const Axis up = options.up.value_or(model.up);
    const double unit = options.unit.value_or(model.unit);
    Model result = model.transformed(forwardFrom(options.facing) * uprightFrom(up) *
                                         glm::conjugate(uprightFrom(model.up)),
                                     unit / model.unit);
    result.up = up;
    result.unit = unit;
    if (!part)
        result.meshNotes.append(part.error().message);
    return result;
}

Result<Arrangement> arrange(const Model& whole, const ImportOptions& options)
{
    const Result<Model> part = chosenPart(whole, options.choice);
    if (!part)
        return fail(part.error());
    const Model& model = *part;
    if (model.rtm)
        return fail(Text::tr(
            "An RTM holds an animation and no skeleton. Import the model.cfg, and load this file as a clip."));
    if (model.skeleton->size() == 0)
        return fail(Text::tr("The file holds no joints. Export it again with its armature."));
    if (options.unit && !(*options.unit >= 1e-6 && *options.unit <= 1e6))
        return fail(Text::tr("The scale must be between 0.000001 and 1000000."));
    for (int joint = 0; joint < model.skeleton->size(); ++joint) {
        if (const auto name = anvil::parseName(model.skeleton->name(joint)); !name)
            return fail(Text::tr("The joint \"%1\" must be renamed. %2")
                            .arg(model.skeleton->name(joint), name.error().message));
    }
    if (auto differ = checkHashesDiffer(*model.skeleton); !differ)
        return fail(differ.error());

    const Model bare =
        arrangedModel({.skeleton = model.skeleton, .up = model.up, .unit = model.unit}, options);
    if (!(pose::extentOf(*bare.skeleton) < 1e9))
        return fail(Text::tr("The joints are too far apart to be stored. Set a smaller scale."));
    Arrangement result{options.reaim ? reaimed(*bare.skeleton) : bare.skeleton, model.notes};
    result.notes += notesOnChoice(whole, model, options.choice);
    if (bare.up != Axis::Z)
        result.notes.append(Text::tr("The file's %1 was turned up to +Z.").arg(nameOf(bare.up)));
    if (bare.unit != 1)
        result.notes.append(Text::tr("Lengths were multiplied by %1 to give metres.").arg(bare.unit));
    if (options.facing != Axis::X)
        result.notes.append(
            Text::tr("It was turned from facing %1 to facing +X.").arg(nameOf(options.facing)));
    if (options.reaim)
        result.notes.append(Text::tr("Each bone was re-aimed along its own +X."));
    result.notes +=
        adviceOn({.skeleton = result.skeleton, .up = bare.up, .unit = bare.unit, .humanoid = model.humanoid});
    result.notes += licenceNotes(model);
    return result;
}

anvil::Document makeSkeletonFile(const Skeleton& skeleton, Dialect dialect, QStringList& notes)
{
    anvil::SkeletonBuilder builder(anvil::freshFileId(), anvil::FieldSet::BeforeUnity);
    if (const auto roots = std::ranges::count(skeleton.parents(), -1); roots > 1) {
        QString name = QStringLiteral("Reference");
        while (skeleton.find(name) >= 0)
            name += u'_';
        builder.addBone(name, -1, {});
        notes.append(rigsmith::Text::tr("A skeleton has one root, so %1 was added above the file's %2.")
                         .arg(name)
                         .arg(roots));
    }
    const int first = builder.size();
    for (int joint = 0; joint < skeleton.size(); ++joint)
        builder.addBone(exchangeNameOf(skeleton, joint),
                        skeleton.parent(joint) < 0 ? first - 1 : first + skeleton.parent(joint),
                        skeleton.restGlobal()[joint]);
    return builder.build(dialect);
}

Result<edit::Outcome> addBones(anvil::Document& document, const Skeleton& skeleton, BoneId fallback)
{
    return edit::transact(document, [&](edit::Outcome& outcome) -> Result<> {
        const auto before = document.bones();
        // Joints above the shared ones, such as an armature's own root, have no place in the open skeleton.
        std::vector<bool> isPassedOver(size_t(skeleton.size()));
        for (int joint = skeleton.size() - 1; joint >= 0; --joint) {
            isPassedOver[joint] = isPassedOver[joint] || before->find(skeleton.hash(joint));
            if (isPassedOver[joint] && skeleton.parent(joint) >= 0)
                isPassedOver[skeleton.parent(joint)] = true;
        }
        for (int joint = 0; joint < skeleton.size(); ++joint) {
            const auto bones = document.bones();
            const int above = skeleton.parent(joint);
            const anvil::Bone* parent = above < 0 ? nullptr : bones->find(skeleton.hash(above));
            if (before->find(skeleton.hash(joint)) || (isPassedOver[joint] && !parent))
                continue;
            Transform world = skeleton.restGlobal()[joint];
            if (parent) {
                world.position += parent->world.position - skeleton.restGlobal()[above].position;
            } else if (bones->size() > 0) {
                parent = bones->find(fallback) ? bones->find(fallback) : &(*bones)[0];
                outcome.notes.append(Text::tr("%1 has no parent in the open skeleton, and was put under %2.")
                                         .arg(skeleton.name(joint), parent->name));
            }
            const auto added =
                edit::addChild(document, parent ? parent->id : BoneId::None, exchangeNameOf(skeleton, joint),
                               parent ? inverse(parent->world) * world : world);
            if (auto included = edit::include(outcome, added); !included)
                return included;
        }
        if (outcome.created.empty())
            return fail(Text::tr("The open skeleton already has all of these bones."));
        return {};
    });
}

Result<> checkHashesDiffer(const Skeleton& skeleton)
{
    const auto describe = [&](int joint) {
        const int parent = skeleton.parent(joint);
        return parent < 0 ? skeleton.name(joint)
                          : Text::tr("%1 (under %2)").arg(skeleton.name(joint), skeleton.name(parent));
    };
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        if (const int first = skeleton.find(skeleton.hash(joint)); first != joint)
            return fail(
                Text::tr(
                    "%1 and %2 have the same name hash, %3, so the game could not tell them apart. Rename one of them.")
                    .arg(describe(first), describe(joint), anvil::hexOf(skeleton.hash(joint))));
    }
    return {};
}

QString exchangeNameOf(const Skeleton& skeleton, int joint)
{
    const auto parsed = anvil::parseName(skeleton.name(joint));
    const bool isKnown =
        parsed && parsed->hash == skeleton.hash(joint) && anvil::hashOf(parsed->text) == parsed->hash;
    return isKnown ? parsed->text : QString::number(uint32_t(skeleton.hash(joint)));
}

} // namespace rigsmith::exchange
