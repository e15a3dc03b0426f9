#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Transforms.h"

namespace rigsmith::check {
namespace {

using namespace anvil;

void checkHash(const Document& document, const BoneTable& bones, const Bone& bone, Problems& problems)
{
    const Bone& first = *bones.find(bone.hash);
    if (&first == &bone)
        return;
    const Field object = document.field(bone.id);
    const QString name =
        edit::unusedName(bones, bone.name == hexOf(bone.hash) ? QStringLiteral("Bone") : bone.name, {});
    problems.push_back(
        {Code::DuplicateHash, object[key::boneName] ? object[key::boneName] : object,
         Text::tr("%1 has the same hash as %2 on line %3, so the game cannot tell them apart.")
             .arg(bone.name, first.name, QString::number(document.field(first.id).line())),
         Fix{Text::tr("Rename it to %1").arg(name),
             [id = bone.id, name](Document& edited) { return edit::rename(edited, id, name); }, true}});
}

void checkMirror(const Document& document, const BoneTable& bones, const Bone& bone, Problems& problems)
{
    const Bone* twin = bone.mirrorLink == bone.objectId ? nullptr : bones.find(bone.mirrorLink);
    if (!twin || twin->mirrorLink == bone.objectId)
        return;
    const Field link = document.field(bone.id)[key::mirror];
    const bool twinIsFree = twin->mirrorLink == twin->objectId || !bones.find(twin->mirrorLink);
    problems.push_back({Code::OneSidedMirror, link,
                        Text::tr("%1's mirror is %2, but %2's mirror is not %1.").arg(bone.name, twin->name),
                        twinIsFree
                            ? settingFix(Text::tr("Link %1 back").arg(twin->name),
                                         document.field(twin->id)[key::mirror], uint64_t(bone.objectId), true)
                            : settingFix(Text::tr("Make %1 its own mirror").arg(bone.name), link,
                                         uint64_t(bone.objectId), true)});
}

bool agree(const Transform& stored, const Transform& composed)
{
    // A millimetre and a tenth of a degree: far above float noise and numbers typed to four places.
    static const double leastCosine = std::cos(glm::radians(0.1) / 2);
    const double reach = 1e-3 * std::max(1.0, glm::length(composed.position) / 100);
    return glm::distance(stored.position, composed.position) <= reach &&
           std::abs(glm::dot(stored.rotation, composed.rotation)) >=
               leastCosine * glm::length(stored.rotation);
}

bool isUsable(const Transform& transform)
{
    return isFinite(transform.position) && isRotation(transform.rotation);
}

} // namespace

void checkTransforms(const Document& document, Problems& problems)
{
    const BoneTable& bones = *document.bones();
    for (int i = 0; i < bones.size(); ++i) {
        const Bone& bone = bones[i];
        if (!isUsable(bone.storedGlobal) || !isUsable(bone.storedLocal) ||
            agree(bone.storedGlobal, bone.world))
            continue;
        const auto recompute = [id = bone.id](Document& edited) {
            const edit::Placement placement{id, edited.bones()->find(id)->world};
            return edit::placeBones(edited, {&placement, 1}, edit::Children::Follow);
        };
        problems.push_back(
            {Code::TransformMismatch, document.field(bone.id)[key::globalPosition],
             Text::tr("%1's global transform is %2 mm and %3° from where its local one puts it.")
                 .arg(bone.name,
                      QString::number(1000 * glm::distance(bone.storedGlobal.position, bone.world.position),
                                      'f', 1),
                      QString::number(glm::degrees(angleBetween(glm::normalize(bone.storedGlobal.rotation),
                                                                bone.world.rotation)),
                                      'f', 1)),
             Fix{Text::tr("Work out the global values from the local ones"), recompute}});
        i += bone.descendants;
    }
}

void checkHashes(const Document& document, Problems& problems)
{
    const auto bones = document.bones();
    if (!bones->hasSharedHashes())
        return;
    for (const Bone& bone : *bones)
        checkHash(document, *bones, bone, problems);
}

void checkMirrors(const Document& document, Problems& problems)
{
    const auto bones = document.bones();
    for (const Bone& bone : *bones)
        checkMirror(document, *bones, bone, problems);
}

} // namespace rigsmith::check
