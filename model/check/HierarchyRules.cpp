#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/Reparent.h"

namespace rigsmith::check {
namespace {

using namespace anvil;

/// The top bone that is meant to be the root: the one that RootBone names, else the first with no parent
/// link.
const Bone* intendedRoot(const Document& document, const BoneTable& bones)
{
    if (const Bone* named = bones.find(document.root()[key::rootBone].link()); named && named->parent < 0)
        return named;
    const auto tops = bones.childrenOf(nullptr);
    const auto found = std::ranges::find(tops, Detachment::None, &Bone::detachment);
    return found == tops.end() ? tops.front() : *found;
}

Fix rehomingFix(const Bone& bone, const Bone& root)
{
    const bool isRoot = &bone == &root;
    return {isRoot ? Text::tr("Make %1 the root").arg(bone.name)
                   : Text::tr("Move %1 under %2").arg(bone.name, root.name),
            [id = bone.id, parent = isRoot ? BoneId::None : root.id](Document& document) {
                return edit::reparent(document, {&id, 1}, parent);
            },
            true};
}

void checkTops(const Document& document, const BoneTable& bones, Problems& problems)
{
    const Bone& root = *intendedRoot(document, bones);
    for (const Bone* top : bones.childrenOf(nullptr)) {
        const Field link = document.field(top->id)[key::parent];
        const auto report = [&](Code code, const QString& message) {
            problems.push_back(
                {code, link ? link : document.field(top->id), message, rehomingFix(*top, root)});
        };
        if (top->detachment == Detachment::Cycle)
            report(Code::ParentCycle, Text::tr("%1's parent is %2, whose parents lead back to %1: a cycle.")
                                          .arg(top->name, bones.find(top->parentLink)->name));
        else if (top->detachment == Detachment::DanglingParent)
            report(Code::DanglingLink, Text::tr("%1's parent is the ID %2, which no bone has.")
                                           .arg(top->name, toString(top->parentLink)));
        else if (top != &root)
            report(Code::SeveralRoots,
                   Text::tr("%1 has no parent, but the root is %2, and a skeleton has only one.")
                       .arg(top->name, root.name));
    }

    const Field rootLink = document.root()[key::rootBone];
    if (!rootLink)
        problems.push_back({Code::MissingField, document.root(),
                            Text::tr("The skeleton has no RootBone. Export the file again.")});
    else if (bones.find(rootLink.link()) != &root)
        problems.push_back(
            {Code::WrongRootBone, rootLink,
             Text::tr("RootBone does not link to %1, the bone at the top.").arg(root.name),
             settingFix(Text::tr("Make it %1").arg(root.name), rootLink, uint64_t(root.objectId))});
}

/// One mistake upsets many bones, so each kind is reported once, at its first bone.
void checkBookkeeping(const Document& document, const BoneTable& bones, Problems& problems)
{
    const Fix fix{Text::tr("Sort and recount the bones"), [](Document& edited) {
                      return edit::transactOnBones(edited, [](auto&) { return Result<>(); });
                  }};
    const auto report = [&](Code code, std::string_view fieldName, auto isWrong, auto describe) {
        const auto first = std::ranges::find_if(bones, isWrong);
        if (first == bones.end())
            return;
        QString message = describe(*first);
        if (const auto others = int(std::ranges::count_if(bones, isWrong)) - 1; others > 0)
            message += u' ' + Text::tr("%n more bone(s) share this fault.", nullptr, others);
        const Field bone = document.field(first->id);
        problems.push_back({code, fieldName.empty() ? bone : bone[fieldName], message, fix});
    };
    // Where a link is cut, the right order is not known yet.
    if (std::ranges::any_of(bones, [](const Bone& bone) { return bone.detachment != Detachment::None; }))
        return;
    report(
        Code::WrongOrder, {}, [](const Bone& bone) { return bone.filePosition != bone.index; },
        [](const Bone& bone) {
            return Text::
                tr("%1 is out of order. Each bone must be followed by all its descendants, or the game crashes.")
                    .arg(bone.name);
        });
    report(
        Code::WrongIndex, key::index,
        [](const Bone& bone) { return bone.storedIndex.value_or(bone.filePosition) != bone.filePosition; },
        [](const Bone& bone) {
            return Text::tr("%1's Index is %2, but its place in the list is %3.")
                .arg(bone.name, QString::number(*bone.storedIndex), QString::number(bone.filePosition));
        });
    report(
        Code::WrongChildCount, key::descendantCount,
        [](const Bone& bone) {
            return bone.storedDescendants.value_or(bone.descendants) != bone.descendants;
        },
        [](const Bone& bone) {
            return Text::tr(
                       "%1's ChildBoneCount is %2, but must count all descendants, %3, or the game crashes.")
                .arg(bone.name, QString::number(*bone.storedDescendants), QString::number(bone.descendants));
        });
}

} // namespace

void checkHierarchy(const Document& document, Problems& problems)
{
    const auto bones = document.bones();
    if (bones->size() == 0) {
        if (document.isSkeleton())
            problems.push_back(
                {Code::WrongRootBone, document.root(), Text::tr("The skeleton has no bones. Add a root.")});
        return;
    }
    checkTops(document, *bones, problems);
    if (!bones->isInOrder())
        checkBookkeeping(document, *bones, problems);
}

} // namespace rigsmith::check
