#include "model/anvil/classes/Rows.h"

// Classes of the games' own rigs that the preview does not run. Their names are confirmed; those of their
// fields are only likely, so a field is also recognised by its place and type.
namespace rigsmith::anvil::rows {
namespace {

ClassInfo partlyKnown(std::string_view name, const QString& help, std::initializer_list<Row> rows)
{
    ClassInfo info = plainClass(name, Evidence::OrderOnly, help, rows);
    info.isComplete = false;
    return info;
}

ClassInfo stockModifier(std::string_view name, const QString& help, std::initializer_list<Row> rows)
{
    ClassInfo info =
        modifierClass(name, Category::Other, Fidelity::NotSimulated, Evidence::OrderOnly, help, rows);
    info.isComplete = false;
    return info;
}

Row nameRow()
{
    return {"Name", FieldType::String, Text::tr("A label for people.")};
}

Row slot(std::string_view name, const QString& help)
{
    return {name, FieldType::Int16,
            help + u' ' + Text::tr("Probably a place in BoneNameHashes, counted from 0.")};
}

std::vector<ClassInfo> stockModifiers()
{
    const QString length =
        Text::tr("One of three lengths that the distance to the neighbours is probably held against.");
    return {
        stockModifier(
            "WrinkleBoneModifier",
            Text::tr(
                "Drives a wrinkle map from the distances between bones of the face. It is not known to move any."),
            {
                list("NeighborBones", "ObjectPtr", Text::tr("The bones around the centre."))
                    .as(Role::BoneLink),
                boneLink("CenterBone", Text::tr("The bone in the middle.")),
                real("MinLength", 0, length).in(Unit::Metres),
                real("RestLength", 0, length).in(Unit::Metres),
                real("MaxLength", 0, length).in(Unit::Metres),
                flag("Flip", false, Text::tr("Probably reverses the effect.")),
            }),
        stockModifier(
            "ReflexBoneModifier",
            Text::tr(
                "Blends the bone between poses of the skeleton's ReflexSystem, by the direction of a limb."),
            {
                objects("Connectors", "ReflexBoneInfo_Connector", Text::tr("The connectors that move it.")),
                objects("BallJoints", "ReflexBoneInfo_BallJoint", Text::tr("The ball joints that move it.")),
            }),
        stockModifier(
            "ConstraintBoneModifier",
            Text::tr("What the position and orientation constraints share. What it does alone is unknown."),
            {
                list(key::targets, "ObjectPtr", Text::tr("The bones to follow."))
                    .of("ConstraintTarget")
                    .seen(Evidence::NameOnly),
                flag(key::keepOffset, false, Text::tr("Whether the bone keeps its offset from them."))
                    .seen(Evidence::NameOnly),
            }),
        partlyKnown(
            "ReflexBoneInfo_Connector", Text::tr("Ties a bone to a connector of the ReflexSystem."),
            {
                Row("ConnectorIndex", FieldType::UInt32,
                    Text::tr("The connector's place in its list, counted from 0.")),
                vector("PositionOffset", {}, Text::tr("A shift from the connector.")).in(Unit::Metres),
                rotation("RotationOffset", Text::tr("A turn from the connector.")),
            }),
        partlyKnown(
            "ReflexBoneInfo_BallJoint", Text::tr("Ties a bone to a ball joint of the ReflexSystem."),
            {
                flag("IsDoubleBallJoint", false, Text::tr("Whether it is one of the double ball joints.")),
                Row("BallJointIndex", FieldType::UInt8,
                    Text::tr("The joint's place in its list, counted from 0.")),
                Row("BoneInPoseIndex", FieldType::Int16,
                    Text::tr("This bone's place in the joint's pose set, counted from 0.")),
            }),
    };
}

std::vector<ClassInfo> reflexSystem()
{
    const QString unknown = Text::tr("Part of a pose driver. Its fields are unknown.");
    const Row hashes = list("BoneNameHashes", "Unsigned32",
                            Text::tr("Bones by hash. Other fields name them by their place here."))
                           .as(Role::BoneHash)
                           .indexed();
    return {
        partlyKnown(
            "ReflexSystem",
            Text::tr("The pose drivers that Reflex modifiers use. The preview does not run them."),
            {
                nameRow(),
                objects("Measurements", "ReflexMeasurement", Text::tr("What the drivers measure.")).indexed(),
                objects("ConnectorElements", "ReflexConnectorElement",
                        Text::tr("The parts of the connectors."))
                    .indexed(),
                objects("Connectors", "ReflexConnector",
                        Text::tr("Modifiers name these by their place here."))
                    .indexed(),
                objects("BallJoints", "ReflexBallJoint",
                        Text::tr("Modifiers name these by their place here."))
                    .indexed(),
                list("DoubleBallJoints", "BaseObject", Text::tr("Modifiers name these by their place here."))
                    .indexed(),
                hashes,
            }),
        partlyKnown(
            "ReflexBallJoint", Text::tr("Picks stored poses by the direction from one bone to another."),
            {
                nameRow(),
                rotation("SocketRotationOffset", Text::tr("Turns the frame that the direction is taken in.")),
                slot("ParentBoneSlot", Text::tr("The bone in whose frame the direction is taken.")),
                slot("SocketBoneSlot", Text::tr("The bone that the direction starts at.")),
                slot("TargetBoneSlot", Text::tr("The bone that the direction points at.")),
                part("Hull", "ReflexFastPoseHull", Text::tr("Which poses belong to which directions.")),
                part("PoseSet", "ReflexPoseSet", Text::tr("The poses.")),
            }),
        partlyKnown(
            "ReflexFastPoseHull", Text::tr("Which poses belong to which directions."),
            {
                list(
                    "Data", "Vector4",
                    Text::tr(
                        "A search tree and its triangles. The fourth numbers hold packed integers, so they may read as NaN."))
                    .as(Role::Packed)
                    .indexed(),
            }),
        partlyKnown(
            "ReflexPoseSet", Text::tr("The poses of one ball joint."),
            {
                hashes,
                objects("Data", "ReflexPackedPoseBone", Text::tr("One for each bone in each pose."))
                    .indexed(),
                Row("PoseCount", FieldType::UInt32, Text::tr("How many poses there are.")),
                real("PositionUnpackScale", 0, Text::tr("The metres in one step of a packed position.")),
            }),
        partlyKnown("ReflexPackedPoseBone",
                    Text::tr("Eight whole numbers: a rotation in steps of 1/32767, and then a position."),
                    {}),
        partlyKnown("ReflexMeasurement", unknown, {}),
        partlyKnown("ReflexConnector", unknown, {}),
        partlyKnown("ReflexConnectorElement", unknown, {}),
        partlyKnown("ReflexBoneTarget", unknown, {}),
    };
}

std::vector<ClassInfo> storedPoses()
{
    return {
        partlyKnown(
            "COMData", Text::tr("Where the character's weight is. The preview does not use it."),
            {
                vector("DefaultCOM", {}, Text::tr("The centre of mass of the whole body.")).in(Unit::Metres),
                vector("DefaultCOMHighBody", {}, Text::tr("The centre of mass of the upper body."))
                    .in(Unit::Metres),
            }),
        partlyKnown("SkeletonPoseGroup",
                    Text::tr("Poses that belong together. The preview does not play them."),
                    {objects("Poses", "SkeletonPose", Text::tr("The poses."))}),
        partlyKnown("SkeletonPose", Text::tr("A stored pose of some bones."),
                    {
                        Row("PoseID", FieldType::UInt32, Text::tr("The number that the game asks for it by."))
                            .seen(Evidence::Schema),
                        objects(key::bones, "SkeletonPoseBone", Text::tr("The bones that it places.")),
                    }),
        partlyKnown(
            "SkeletonPoseBone",
            Text::tr("One bone of a pose. Unity packs its transform into six whole numbers."),
            {
                Row(key::boneName, FieldType::Hash, Text::tr("The bone, by name or hash."))
                    .as(Role::BoneHash)
                    .seen(Evidence::Schema),
                vector(key::localPosition, {}, Text::tr("Its position in this pose, seen from its parent."))
                    .in(Unit::Metres)
                    .seen(Evidence::Schema),
                rotation(key::localRotation, Text::tr("Its rotation in this pose, seen from its parent."))
                    .seen(Evidence::Schema),
            }),
    };
}

} // namespace

std::vector<ClassInfo> poseClasses()
{
    std::vector<ClassInfo> classes;
    for (const auto group : {stockModifiers, reflexSystem, storedPoses})
        std::ranges::move(group(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
