#include "model/character/Biped.h"
#include "tests/benchmarks/Measuring.h"

namespace rigsmith::bench {

using namespace anvil;

Document playerLikeRig()
{
    SkeletonBuilder builder(ObjectId{1000}, FieldSet::Unity);
    character::addBiped(builder);
    const int bodyBones = builder.size();
    const auto bodyBone = [&](int offset) { return 1 + (builder.size() * 7 + offset) % (bodyBones - 1); };
    const auto addHelper = [&](int parent) {
        return builder.addBone(QString("Helper%1").arg(builder.size()), parent,
                               builder.worldOf(parent) * Transform{{0.08, 0, 0}});
    };
    const auto addTargets = [&](Record& modifier, std::string_view list, int count) {
        Record& items = *modifier.find(list);
        for (int i = 0; i < count; ++i)
            items.children.emplace_back(makeRecord(*findClass(items.info->target), FieldSet::Unity))
                .set("Bone", builder.linkTo(bodyBone(i + 1)));
    };
    const auto addModifier = [&](std::string_view className) -> Record& {
        return builder.addModifier(addHelper(bodyBone(0)), className);
    };

    for (int i = 0; i < 56 + 15; ++i)
        addTargets(addModifier("OrientationConstraintBoneModifier"), "Targets", 2);
    for (int i = 0; i < 48; ++i)
        addTargets(addModifier("HingeVectorBoneModifier"), "HingeTargets", 1 + i % 6);
    for (int i = 0; i < 34; ++i)
        addModifier("MaxLookAtBoneModifier").set("LookAtBone", builder.linkTo(bodyBone(3)));
    for (int i = 0; i < 25; ++i)
        builder.addModifier(addHelper(i % 3 == 1 ? builder.size() - 1 : bodyBone(0)),
                            "BallJointBoneModifier");
    for (int i = 0; i < 16; ++i)
        addTargets(addModifier("PositionConstraintBoneModifier"), "Targets", 2);
    for (int i = 0; i < 8; ++i)
        addModifier("SpringBoxModifier");
    for (int driven = bodyBones; builder.size() < 459; driven += 2)
        addHelper(driven < 256 ? driven : bodyBone(0));
    return builder.build(Dialect::Schema);
}

} // namespace rigsmith::bench
