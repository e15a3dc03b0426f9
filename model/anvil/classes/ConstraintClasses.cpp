#include "model/anvil/classes/Rows.h"

namespace rigsmith::anvil::rows {
namespace {

const EnumInfo& signedAxis()
{
    static const EnumInfo axis{
        "MaxLookAtBoneAxis", {"AXIS_X", "AXIS_Y", "AXIS_Z", "AXIS_MINUS_X", "AXIS_MINUS_Y", "AXIS_MINUS_Z"}};
    return axis;
}

Row weightedTargets(const QString& help)
{
    return list(key::targets, "ObjectPtr", help).of("ConstraintTarget");
}

Row keepOffset()
{
    return flag(key::keepOffset, false, Text::tr("Whether the offset below is applied."))
        .since(FieldSet::Unity);
}

Row keepOffsets()
{
    return list(key::keepOffset, "Bool",
                Text::tr("For each target, whether the bone keeps its offset from it."))
        .until(FieldSet::BeforeUnity)
        .seen(Evidence::Schema);
}

Row lookAtBone()
{
    return boneLink("LookAtBone", Text::tr("The bone to aim at."));
}

Row aimAxis(const EnumInfo& values)
{
    return choice("LookAtUsedAxis", values, 0, Text::tr("This bone's axis that points at the target."));
}

Row aimOffset()
{
    return vector("LookAtPosOffset", {}, Text::tr("Moves the point aimed at, in the target's frame."))
        .in(Unit::Metres);
}

std::vector<ClassInfo> weightedConstraints()
{
    return {
        modifierClass(
            "PositionConstraintBoneModifier", Category::Constraint, Fidelity::Recovered, Evidence::NameOnly,
            Text::tr("Puts the bone at the weighted mean of other bones' positions."),
            {
                weightedTargets(Text::tr("The bones to follow. Only the ratio of their weights matters.")),
                keepOffset(),
                keepOffsets(),
                vector("Offset", {}, Text::tr("Added to the mean, in the parent's frame."))
                    .in(Unit::Metres)
                    .since(FieldSet::Unity)
                    .seen(Evidence::OrderOnly),
            }),
        modifierClass(
            "OrientationConstraintBoneModifier", Category::Constraint, Fidelity::Recovered,
            Evidence::NameOnly, Text::tr("Turns the bone to a weighted blend of other bones' rotations."),
            {
                weightedTargets(Text::tr("The bones to follow. With three or more, their order matters.")),
                keepOffset(),
                keepOffsets(),
                rotation("Offset", Text::tr("A turn in the bone's own frame, after the blend."))
                    .seen(Evidence::Schema),
            }),
        modifierClass(
            "SplineConstraintModifier", Category::Constraint, Fidelity::Approximated, Evidence::Proposed,
            Text::tr("Puts the bone on a smooth curve through other bones."),
            {
                weightedTargets(
                    Text::tr("The bones that the curve runs through, in order. Their weights are not used.")),
                real("Parameter", 0.5,
                     Text::tr("The place on the curve: 0 at the first bone and 1 at the last."))
                    .slider(0, 1),
            }),
        plainClass(
            "ConstraintTarget", Evidence::OrderOnly, Text::tr("A bone to follow."),
            {
                boneLink("Bone", Text::tr("The bone to follow.")),
                real("Weight", 1, Text::tr("Its share, against the other targets' weights.")).slider(0, 1),
            }),
    };
}

std::vector<ClassInfo> lookAts()
{
    static const EnumInfo control{.schemaName = "MaxLookAtBoneModifier::UpNodeControl",
                                  .values = {"WORLD_ALIGNMENT", "AXIS_ALIGNMENT", "LOOK_AT_ALIGNMENT"},
                                  .standardName = "MaxLookAtUpNodeControl"};
    return {
        modifierClass(
            "MaxLookAtBoneModifier", Category::LookAt, Fidelity::Recovered, Evidence::Standard,
            Text::tr("Aims the bone at another, and takes its roll from a third. It keeps no rest offset."),
            {
                boneLink("UpNode", Text::tr("The bone that decides the roll.")),
                lookAtBone(),
                vector("LookAtPosOffset", {}, Text::tr("The game never reads this.")).in(Unit::Metres),
                aimAxis(signedAxis()),
                choice("UpUsedAxis", signedAxis(), 2,
                       Text::tr("The up node's axis that gives the roll, with Axis alignment.")),
                choice(
                    "UpNodeControl", control, 1,
                    Text::tr(
                        "Axis alignment follows an axis of the up node. The other two roll toward its position.")),
                choice(
                    "SourceAxis", signedAxis(), 2,
                    Text::tr(
                        "This bone's axis that is rolled toward up. It must differ from the aiming axis.")),
            }),
        modifierClass(
            "AnvilLookAtBoneModifier", Category::LookAt, Fidelity::Approximated, Evidence::NameOnly,
            Text::tr("Aims the bone at another, within an angle limit."),
            {
                lookAtBone(),
                aimOffset(),
                real("MinAngle", -pi / 2, Text::tr("The lower stop. With both stops 0 there is no limit."))
                    .in(Unit::Radians)
                    .slider(-180, 180),
                real("MaxAngle", pi / 2, Text::tr("The upper stop. With both stops 0 there is no limit."))
                    .in(Unit::Radians)
                    .slider(-180, 180),
                aimAxis(modifierAxis()),
                choice("ParentUpAxis", modifierAxis(), 2,
                       Text::tr("The axis that is kept up; the parent's same axis says where that is.")),
                choice("ClampedRotationAxis", modifierAxis(), 2,
                       Text::tr("The axis that the limit turns about.")),
                vector("ClampedRotationReferenceVector", unitX,
                       Text::tr("The direction of angle 0, in the bone's frame.")),
            }),
        modifierClass(
            "LookAtBoneModifier", Category::LookAt, Fidelity::Approximated, Evidence::OrderOnly,
            Text::tr(
                "Aims the bone at another, in games before AC3. Aim X with up Z, and aim Z with up Y, are recovered."),
            {
                Row("UnusedPointer", FieldType::Link, Text::tr("Null wherever it has been seen.")),
                lookAtBone(),
                aimOffset(),
                aimAxis(modifierAxis()),
                choice("UpAxis", modifierAxis(), 2,
                       Text::tr("This bone's axis that stays nearest to where its Z was.")),
            }),
    };
}

ClassInfo compress()
{
    return modifierClass(
        "CompressBoneModifier", Category::Utility, Fidelity::Recovered, Evidence::NameOnly,
        Text::tr("Keeps the bone between two others. It does not scale anything."),
        {
            real("PositionInfluence1", 0.5, Text::tr("1 takes the first bone's position and 0 the second's."))
                .slider(0, 1),
            real("RotationInfluence1", 0.5, Text::tr("1 takes the first bone's rotation and 0 the second's."))
                .slider(0, 1),
            boneLink("OffsetBone1", Text::tr("The first bone.")),
            boneLink("OffsetBone2", Text::tr("The second bone.")),
            rotation("RotOffset1", Text::tr("A turn in the first bone's frame.")),
            rotation("RotOffset2", Text::tr("A turn in the second bone's frame.")),
            vector("PosOffset1", {}, Text::tr("A shift in the first bone's frame."))
                .in(Unit::Metres)
                .seen(Evidence::OrderOnly),
            vector("PosOffset2", {}, Text::tr("A shift in the second bone's frame."))
                .in(Unit::Metres)
                .seen(Evidence::OrderOnly),
            flag("UseRotation", true, Text::tr("Whether the rotation is set.")).seen(Evidence::OrderOnly),
            flag("UsePosition", true, Text::tr("Whether the position is set.")).seen(Evidence::OrderOnly),
        });
}

std::vector<ClassInfo> utilities()
{
    return {
        modifierClass("FollowBoneModifier", Category::Utility, Fidelity::Approximated, Evidence::NameOnly,
                      Text::tr("Gives the bone another's position and rotation."),
                      {
                          boneLink("AssociatedBone", Text::tr("The bone to follow.")),
                      }),
        modifierClass(
            "RollBoneModifier", Category::Utility, Fidelity::Recovered, Evidence::NameOnly,
            Text::tr("Twists the bone by a share of another's twist, as along a forearm."),
            {
                Row("RollBoneType", FieldType::UInt32,
                    Text::tr("0 and 2 undo the source's twist. 1 and 3 follow it, from +90° and -90°.")),
                real("RollFactor", 0.5,
                     Text::tr("The share of the source's twist that the skin ends up with."))
                    .slider(0, 1),
                boneLink("SourceBone", Text::tr("The bone whose twist about X is read.")),
            }),
        compress(),
        modifierClass(
            "StretchBoneModifier", Category::Utility, Fidelity::Approximated, Evidence::Proposed,
            Text::tr("Aims the bone at another and stretches it to reach. The stretch is only drawn."),
            {
                boneLink("TargetBone", Text::tr("The bone to reach for.")),
            }),
        modifierClass(
            "RotationExpressionModifier", Category::Utility, Fidelity::Approximated, Evidence::NameOnly,
            Text::tr("Turns the bone about one axis as far as another bone has turned."),
            {
                Row("BoneModifierUpdateMode", FieldType::UInt32,
                    Text::tr("When the game runs it. The values are unknown, and the preview ignores them.")),
                boneLink("LinkedBone", Text::tr("The bone whose angle is read.")),
                real("InitialOffset", 0, Text::tr("Added to that angle."))
                    .in(Unit::Radians)
                    .slider(-180, 180),
                choice("AxisConstraint", modifierAxis(), 2, Text::tr("The axis that is read and turned.")),
                boneLink("GravityBone", Text::tr("Its use is unknown; the preview ignores it.")),
            }),
        modifierClass("RotationPasteModifier", Category::Utility, Fidelity::Recovered, Evidence::NameOnly,
                      Text::tr("Gives the bone another's rotation in the world."),
                      {
                          boneLink("LinkedBone", Text::tr("The bone whose rotation is copied.")),
                      }),
        modifierClass("FXBoneModifier", Category::Utility, Fidelity::NotSimulated, Evidence::NameOnly,
                      Text::tr("Marks a bone that carries effects. It does not move it."), {}),
    };
}

} // namespace

std::vector<ClassInfo> constraintClasses()
{
    std::vector<ClassInfo> classes;
    for (const auto group : {weightedConstraints, lookAts, utilities})
        std::ranges::move(group(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
