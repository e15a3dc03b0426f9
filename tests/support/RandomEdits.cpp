#include "tests/support/RandomEdits.h"

#include "model/core/Euler.h"
#include "model/edit/AddBone.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/Transforms.h"

namespace rigsmith::test {

using namespace edit;

RandomEdit randomEdit(const anvil::BoneTable& bones, QRandomGenerator& random)
{
    const auto anyBone = [&] { return bones[random.bounded(bones.size())]; };
    const auto anyVector = [&](double size) {
        return Vec3{random.bounded(size), random.bounded(size), random.bounded(size)} - size / 2;
    };
    const anvil::Bone bone = anyBone();
    const BoneId other = anyBone().id;
    const std::vector<BoneId> several{bone.id, anyBone().id};
    const QString name = QString("Bone%1").arg(random.bounded(60));
    const Transform transform{anyVector(1), fromEuler(anyVector(6))};
    const std::vector<Placement> placement{{bone.id, transform}};

    switch (random.bounded(11)) {
    case 0:
    case 1:
    case 2: return {[=](Document& document) { return addChild(document, bone.id, name, transform); }};
    case 3: return {[=](Document& document) { return addSibling(document, bone.id, name, transform); }};
    case 4:
        return {[=](Document& document) { return removeBones(document, several, Reach::BoneOnly, other); }};
    case 5: return {[=](Document& document) { return removeBones(document, {&bone.id, 1}, Reach::Subtree); }};
    case 6: return {[=](Document& document) { return reparent(document, several, other); }};
    case 7: return {[=](Document& document) { return reparent(document, {&bone.id, 1}, other); }};
    case 8: return {[=](Document& document) { return rename(document, bone.id, name); }};
    case 9:
        return {[=](Document& document) { return placeBones(document, placement, Children::Stay); },
                [=](const anvil::Bone& asked) { return asked.id == bone.id; }};
    default:
        return {[=](Document& document) { return placeBones(document, placement, Children::Follow); },
                [=](const anvil::Bone& asked) { return asked.id == bone.id || bone.isAncestorOf(asked); }};
    }
}

} // namespace rigsmith::test
