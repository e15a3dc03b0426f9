#include "model/anvil/classes/Rows.h"

namespace rigsmith::anvil::rows {
namespace {

const Vec3 earthGravity(0, 0, -9.81);

Row windScale(double initial)
{
    return real("WindScale", initial, Text::tr("How hard the wind pushes the bone.")).slider(0, 2);
}

Row airFriction()
{
    return real("AirFriction", 0.25,
                Text::tr("Drag against the air. It makes the bone trail a moving character."))
        .slider(0, 5);
}

Row hingeLimits(std::string_view itemClass)
{
    return list("Constraints", "BaseObject",
                Text::tr(
                    "Angle limits. Each also moves the bone once a frame, so two limits double its speed."))
        .of(itemClass);
}

ClassInfo ballJoint()
{
    static const EnumInfo angleType{"BallJointBoneModifier::ConstraintAngleType", {"Cone"}};
    static const EnumInfo gravityMode{
        "BallJointBoneModifier::GravityMode",
        {"GlobalGravity", "LocalGravity", "GlobalOwnGravity", "LocalOwnGravity"}};
    return modifierClass(
        "BallJointBoneModifier", Category::Physics, Fidelity::Recovered, Evidence::Both,
        Text::tr(
            "Swings the bone freely inside a cone. It has no spring: gravity takes it to the cone's edge."),
        {
            choice(
                "ConstraintAngleType", angleType, 0,
                Text::tr(
                    "0 is a cone, and 1 limits the Y and Z angles separately. Higher values mean no limit."))
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
            real("Mass", 1, Text::tr("Divides drag and wind. It does not change how fast the bone swings."))
                .in(Unit::Kilograms)
                .slider(0.1, 10),
            real("CollisionRadius", 0.02, Text::tr("The sphere at the tip that the capsules push away."))
                .in(Unit::Metres)
                .slider(0, 0.2),
            real("ConstraintAngle", 20,
                 Text::tr("Half the cone's opening, about the bone's +X. 0 means no limit."))
                .in(Unit::Degrees)
                .slider(0, 90),
            real("ConstraintAngleZ", 0,
                 Text::tr("The limit about Z, with angle type 1. With both angles 0 there is no limit."))
                .in(Unit::Degrees)
                .slider(0, 90)
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
            real("ConstraintScaleY", 1, Text::tr("Widens or narrows the cone toward Y.")).slider(0.05, 2),
            real("ConstraintScaleZ", 1, Text::tr("Widens or narrows the cone toward Z.")).slider(0.05, 2),
            real("MechanicalFriction", 1.5, Text::tr("Friction in the joint. It calms the swing."))
                .slider(0, 10),
            airFriction(),
            windScale(0.35),
            real("WindRandomFactor", 1, Text::tr("How much this bone's wind differs from its neighbours'."))
                .slider(0, 2),
            choice(
                "GravityMode", gravityMode, 0,
                Text::tr(
                    "Global pulls in the world's frame and Local in the bone's. Local own is uncertain: the recovered code ignores OwnGravity there.")),
            vector("OwnGravity", earthGravity,
                   Text::tr("The pull in the Global own mode, and before Unity in the Local mode."))
                .in(Unit::Acceleration),
            real("LocalYawOft", 0, Text::tr("Turns the cone about Y; positive leans it toward -Z."))
                .in(Unit::Degrees)
                .slider(-90, 90),
            real("LocalPitchOft", 0, Text::tr("Turns the cone about Z; positive leans it toward +Y."))
                .in(Unit::Degrees)
                .slider(-90, 90),
            real("LocalRollOft", 0, Text::tr("Turns the cone about the bone's length."))
                .in(Unit::Degrees)
                .slider(-180, 180),
            reference(
                "CommonData", "BallJointCommonData",
                Text::tr(
                    "The ID of the file with the chain's gravity and capsules. With 0 nothing collides.")),
            boneLink("OrientationBone", Text::tr("Its use is unknown; the preview ignores it."))
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
            reference(
                "LiteRagdoll", "LiteRagdoll",
                Text::tr("The ID of a capsule file. Collision is only known to work through CommonData."))
                .since(FieldSet::Unity)
                .seen(Evidence::Schema),
        });
}

ClassInfo hinge()
{
    return modifierClass(
        "HingeBoneModifier", Category::Physics, Fidelity::Recovered, Evidence::Standard,
        Text::tr("Swings the bone about one axis, like a sword on a belt."),
        {
            real("LagFactor", 0.4,
                 Text::tr("How far the bone trails a moving pivot. The effect grows with the frame rate."))
                .slider(0, 1)
                .seen(Evidence::Both),
            real("WeightFactor", 0.4,
                 Text::tr("The share of speed lost in each frame while swinging uphill."))
                .slider(0, 1),
            vector("Gravity", {0, 0, -65},
                   Text::tr("The pull. Stronger gives a quicker swing, whatever the bone's length.")),
            boneLink("GravityAssociatedBone",
                     Text::tr("Gravity is in this bone's frame; with none, in the world's.")),
            windScale(0.1),
            choice("AxisConstraintType", modifierAxis(), 2, Text::tr("The bone's axis that it turns about."))
                .standardType("Int32")
                .seen(Evidence::Both),
            choice("AxisLookAtType", modifierAxis(), 0,
                   Text::tr("The bone's axis that swings, and that gravity pulls on."))
                .standardType("Int32"),
            hingeLimits("Hinge"),
            vector("LocalAxisConstraint", unitZ,
                   Text::tr("The hinge axis as a vector. It follows the axis chosen above.")),
        });
}

ClassInfo hingeLimit()
{
    return plainClass(
        "Hinge", Evidence::Standard, Text::tr("One angle limit of a hinge."),
        {
            boneLink("ConstraintAssociatedBone",
                     Text::tr("The limits move with this bone, as a thigh pushes a flap.")),
            real("MinAngle", -pi / 4, Text::tr("The lower stop.")).in(Unit::Radians).slider(-180, 180),
            real("MaxAngle", pi / 4, Text::tr("The upper stop.")).in(Unit::Radians).slider(-180, 180),
            real("DeltaMinDamping", 0,
                 Text::tr("The width of the zone that slows the bone before the lower stop."))
                .in(Unit::Radians)
                .slider(0, 90),
            real("DeltaMaxDamping", 0,
                 Text::tr("The width of the zone that slows the bone before the upper stop."))
                .in(Unit::Radians)
                .slider(0, 90),
            vector("InitialGlobalPosition", {}, Text::tr("The game rebuilds this from the rest pose."))
                .in(Unit::Metres),
            rotation("InitialGlobalRotation", Text::tr("The game rebuilds this from the rest pose.")),
        });
}

ClassInfo hingeVector()
{
    return modifierClass(
        "HingeVectorBoneModifier", Category::Physics, Fidelity::Recovered, Evidence::NameOnly,
        Text::tr("A flap that spheres on other bones push open. It does not swing."),
        {
            vector("HingeLocalOffsetPosition", {}, Text::tr("The pivot, in the bone's frame."))
                .in(Unit::Metres),
            rotation("HingeLocalOffsetRotation", Text::tr("Turns the two axes below.")),
            vector("ReferenceAxis", unitX, Text::tr("The direction of the closed flap."))
                .seen(Evidence::OrderOnly),
            vector("HingeAxis", unitZ, Text::tr("The flap opens counter-clockwise about this."))
                .seen(Evidence::OrderOnly),
            real("EffectRampDownMinAngle", 45,
                 Text::tr("A sphere further to the side than this starts to count less."))
                .in(Unit::RampAngle)
                .slider(0, 180),
            real("EffectRampDownMaxAngle", 90, Text::tr("A sphere this far to the side no longer counts."))
                .in(Unit::RampAngle)
                .slider(0, 180),
            real("EffectRampDownMinDistance", 0,
                 Text::tr("A sphere further away than this starts to count less."))
                .in(Unit::Metres)
                .slider(0, 2),
            real("EffectRampDownMaxDistance", 0,
                 Text::tr("A sphere this far away no longer counts. With both distances 0, all count."))
                .in(Unit::Metres)
                .slider(0, 2),
            list("HingeTargets", "BaseObject", Text::tr("The spheres that push the flap."))
                .of("HingeVectorTarget"),
        });
}

ClassInfo pendulum()
{
    static const EnumInfo gravityAxis{"PendulumBoneModifier::GravityAxis", {"GlobalGravity", "LocalGravity"}};
    return modifierClass(
        "PendulumBoneModifier", Category::Physics, Fidelity::Approximated, Evidence::NameOnly,
        Text::tr("Hangs the bone like a weight on a string, with no limit."),
        {
            choice("GravityAxis", gravityAxis, 0,
                   Text::tr("Whether gravity pulls along the world's -Z or the bone's.")),
            real("GravityScale", 1, Text::tr("Multiplies gravity.")).slider(0, 5),
            real("Mass", 1, Text::tr("Divides the drag.")).in(Unit::Kilograms).slider(0.1, 10),
            real("Friction", 1.5, Text::tr("Friction in the joint. It calms the swing.")).slider(0, 10),
            airFriction(),
            real("Length", 0.25, Text::tr("From the joint to the weight. Longer swings slower."))
                .in(Unit::Metres)
                .slider(0.01, 2),
            real("FakeCentrifugalForce", 0, Text::tr("Extra outward push while the parent turns."))
                .slider(0, 5),
        });
}

ClassInfo springBox()
{
    return modifierClass(
        "SpringBoxModifier", Category::Physics, Fidelity::Recovered, Evidence::OrderOnly,
        Text::tr("Lets the bone's position bounce on a spring inside a box."),
        {
            real("Stiffness", 200, Text::tr("The spring's pull for each metre from rest.")).slider(0, 1000),
            real("Damping", 8, Text::tr("How quickly the bounce dies down.")).slider(0, 40),
            windScale(0),
            vector("Gravity", {},
                   Text::tr("A steady pull in the world's frame. The bone sags by this over the stiffness."))
                .in(Unit::Acceleration),
            vector("BoxMin", Vec3(-0.05),
                   Text::tr("The lowest local position allowed. It is not an offset from rest."))
                .in(Unit::Metres),
            vector("BoxMax", Vec3(0.05),
                   Text::tr("The highest local position allowed. It is not an offset from rest."))
                .in(Unit::Metres),
        });
}

ClassInfo rotationConstraint()
{
    return modifierClass(
        "RotationConstraintModifier", Category::Physics, Fidelity::Approximated, Evidence::NameOnly,
        Text::tr("Swings the bone about its Y and Z, with inertia."),
        {
            real("Inertia", 0.4, Text::tr("How far the bone trails a moving pivot.")).slider(0, 1),
            real("Damping", 0.4, Text::tr("The share of speed lost in each frame while swinging uphill."))
                .slider(0, 1),
            vector("Gravity", {0, 0, -65}, Text::tr("The pull, in the world's frame.")),
            boneLink("ConstraintAssociatedBone", Text::tr("The limits move with this bone.")),
            list("Constraints", "BaseObject",
                 Text::tr("The first limit is about Y and the second about Z. A single one serves both."))
                .of("RotationConstraint"),
        });
}

ClassInfo groupFlags()
{
    static constexpr auto names = std::to_array<std::string_view>(
        {"Group1", "Group2", "Group3", "Group4", "Group5", "Group6", "Group7", "Group8", "Group9", "Group10",
         "Group11", "Group12", "Group13", "Group14", "Group15", "Group16"});
    ClassInfo info = plainClass(
        "LiteRagdollCapsuleGroupFlags", Evidence::Schema,
        Text::tr("The groups that a capsule is in. The preview ignores them: every capsule collides."), {});
    for (const std::string_view name : names)
        info.fields.push_back(flag(name, false, Text::tr("Whether the capsule is in this group.")).info);
    return info;
}

} // namespace

std::vector<ClassInfo> physicsClasses()
{
    static const EnumInfo shapeType{"LiteRagdollShape::ShapeType", {"Capsule"}};
    return {
        ballJoint(),
        hinge(),
        hingeLimit(),
        hingeVector(),
        plainClass("HingeVectorTarget", Evidence::OrderOnly, Text::tr("A sphere that pushes a flap."),
                   {
                       boneLink("Bone", Text::tr("The bone at the sphere's centre.")),
                       real("Radius", 0.1, Text::tr("The sphere's radius.")).in(Unit::Metres).slider(0, 0.5),
                   }),
        pendulum(),
        springBox(),
        rotationConstraint(),
        plainClass(
            "RotationConstraint", Evidence::Proposed, Text::tr("The limits about one axis."),
            {
                real("MinAngle", -pi / 4, Text::tr("The lower stop.")).in(Unit::Radians).slider(-180, 180),
                real("MaxAngle", pi / 4, Text::tr("The upper stop.")).in(Unit::Radians).slider(-180, 180),
            }),
        plainClass(
            "BallJointCommonData", Evidence::Schema, Text::tr("Settings that several ball joints share."),
            {
                reference("LiteRagDoll", "LiteRagdoll",
                          Text::tr("The ID of the file with the capsules; 0 for none.")),
                vector("Gravity", earthGravity, Text::tr("Gravity for every joint that uses this file."))
                    .in(Unit::Acceleration),
                real("LastBoneLength", 0.1, Text::tr("The length of a simulated bone that has no child."))
                    .in(Unit::Metres)
                    .slider(0.01, 1),
            }),
        plainClass("LiteRagdoll", Evidence::Schema,
                   Text::tr("Capsules on the body that ball joints collide with."),
                   {
                       list("Capsules", "BaseObject", Text::tr("The capsules.")).of("LiteRagdollShape"),
                       list("ExternalCapsules", "BaseObject",
                            Text::tr("More capsules. The preview treats them like the others."))
                           .of("LiteRagdollShape"),
                   }),
        plainClass(
            "LiteRagdollShape", Evidence::Schema, Text::tr("A capsule along a bone's X."),
            {
                choice("ShapeType", shapeType, 0, Text::tr("The preview knows only capsules.")),
                Row(key::boneName, FieldType::UInt32, Text::tr("The bone that carries the capsule, by hash."))
                    .as(Role::BoneHash),
                vector("HalfExtent", Vec3(0.5), Text::tr("Not used by capsules.")).in(Unit::Metres),
                real("Height", 0.165, Text::tr("Half the length between the caps."))
                    .in(Unit::Metres)
                    .slider(0, 0.5),
                real("Radius", 0.085, Text::tr("The capsule's radius.")).in(Unit::Metres).slider(0, 0.5),
                Row("LocalMatrix", FieldType::Matrix44,
                    Text::tr("Places the capsule on its bone. The last row is the position.")),
                part("GroupFlags", "LiteRagdollCapsuleGroupFlags",
                     Text::tr("The groups that the capsule is in.")),
            }),
        groupFlags(),
    };
}

} // namespace rigsmith::anvil::rows
