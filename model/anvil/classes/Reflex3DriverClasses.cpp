#include "model/anvil/classes/Reflex3Rows.h"

namespace rigsmith::anvil::rows {
namespace {

Row perAxis(std::string_view name, std::string_view itemType, const Numbers& initial, const QString& help)
{
    return values(name, itemType, initial, help).indexed();
}

Row useOffset()
{
    return flag("UseInitialOffset", false, Text::tr("Whether the offset is applied."));
}

std::vector<ClassInfo> followingTypes()
{
    const Row weight = real(
        "Weight", 1,
        Text::tr(
            "Its share, against the other targets' weights. For a HingeVector, taken as its sphere's radius."));
    const Row turn = rotation("Offset", Text::tr("A turn in the bone's own frame, afterwards."));
    const QString axes = Text::tr("0 to 5 are X, Y, Z, -X, -Y and -Z.");
    return {
        withBone("Reflex3BoneInfo", Text::tr("Names a bone, and repeats its parent and rest transform."), {}),
        withBone("Reflex3Target", Text::tr("A bone that drives the constraint."), {weight}),
        inVersion(2,
                  constraint("Reflex3Attachment", Text::tr("Fixes a bone to one or more others."),
                             {matrix("PreSkinTransform",
                                     Text::tr("Taken as a further shift and turn in the bone's own frame.")),
                              moved(), targets("Reflex3AttachmentTarget")})),
        withBone("Reflex3AttachmentTarget", Text::tr("A bone to be fixed to."),
                 {whole("AffectMask", 3, Text::tr("Taken as: 1 for position, 2 for rotation, 3 for both.")),
                  matrix("PreSkinTransform", Text::tr("The place on that bone.")), weight}),
        constraint(
            "Reflex3Position", Text::tr("Puts a bone at the weighted mean of others."),
            {moved(), useOffset(),
             vector("Offset", {}, Text::tr("Added to the mean, in the parent's frame.")).in(Unit::Metres),
             targets()}),
        constraint("Reflex3Orientation", Text::tr("Turns a bone to a weighted blend of others."),
                   {moved(), useOffset(),
                    flag("UseLocalTransform", false,
                         Text::tr("Whether local rotations are blended, and not those in the world.")),
                    turn, targets()}),
        constraint(
            "Reflex3LookAt", Text::tr("Aims a bone at the weighted mean of others."),
            {moved(), turn, bone("UpNode", Text::tr("The bone that decides the roll.")), useOffset(),
             flag("UseWorldAsUpnode", true, Text::tr("Whether the world decides the roll instead.")),
             whole("AlignType", 1,
                   Text::tr("1 follows an axis of the up node. 0 and 2 roll toward its position.")),
             whole("LookAtAxis", 0, Text::tr("The bone's axis that aims.") + u' ' + axes),
             whole("UpNodeAxis", 2, Text::tr("The up node's axis.") + u' ' + axes),
             whole("SourceAxis", 2, Text::tr("The bone's axis that is rolled toward up.") + u' ' + axes),
             targets()}),
        constraint(
            "Reflex3HingeVector", Text::tr("A flap that spheres on other bones push open."),
            {moved(),
             bone("OrientationNode",
                  Text::tr("The hinge's two axes are in this bone's frame; with none, in the flap's own.")),
             part("Info", "Reflex3HingeInfo", Text::tr("The hinge.")), targets()}),
        plainClass(
            "Reflex3HingeInfo", Evidence::NameOnly, Text::tr("The hinge."),
            {flag("AffectLocalTransform", false, Text::tr("Its use is unknown; the preview ignores it.")),
             flag("UsingAngleClamp", false,
                  Text::tr("Whether the opening is kept between the least and greatest angle.")),
             flag("UsingAngleWeight", false, Text::tr("Whether spheres to the side count less.")),
             flag("UsingDistanceWeight", false, Text::tr("Whether far spheres count less.")),
             vector("LocalRotationOffset", {}, Text::tr("Taken as the pivot, in the bone's frame."))
                 .in(Unit::Metres),
             vector("LocalRotationAxis", unitZ, Text::tr("The flap opens counter-clockwise about this.")),
             vector("LocalGravityAxis", unitX, Text::tr("The direction of the closed flap.")),
             angle("MinAngle", 0, Text::tr("The least opening.")).seen(ours),
             angle("MaxAngle", 90, Text::tr("The greatest opening.")).seen(ours),
             length("MinDistance", 0, Text::tr("A sphere further than this starts to count less."))
                 .seen(ours),
             length("MaxDistance", 1, Text::tr("A sphere this far no longer counts.")).seen(ours),
             angle("StartAngle", 45, Text::tr("A sphere further aside than this starts to count less."))
                 .seen(ours),
             angle("EndAngle", 90, Text::tr("A sphere this far aside no longer counts.")).seen(ours)}),
        inVersion(2, constraint("Reflex3Offset", Text::tr("Shifts bones by a fixed amount."),
                                {objects(key::targets, "Reflex3OffsetTarget",
                                         Text::tr("The bones that are shifted."))})),
        withBone("Reflex3OffsetTarget", Text::tr("A bone that is shifted."),
                 {vector("OffsetA", {}, Text::tr("Added to its local position.")).in(Unit::Metres),
                  vector("OffsetB", {}, Text::tr("Unexplained, and kept as it is."))}),
        constraint("Reflex3ConstraintList", Text::tr("Runs its members together, at its own SortDepth."),
                   {part("SubConstraint", "Reflex3SkeletonConstraint", Text::tr("Its members."))}),
        plainClass(
            "Reflex3SkeletonConstraint", Evidence::NameOnly, Text::tr("A set of constraints."),
            {Row("ReflexVersion", FieldType::UInt32,
                 Text::tr(
                     "The version of the engine that built the set. For a new set it is unknown; copy it from one of the game's.")),
             list("Constraints", "ObjectPtr", Text::tr("The constraints."))}),
    };
}

std::vector<ClassInfo> drivenTypes()
{
    const Row posed = objects("ConstrainedObjects", "Reflex3PosedBone",
                              Text::tr("The bones that are moved, each with its poses."));
    const Row facets =
        objects("Facets", "Reflex3Facet", Text::tr("Triangles of directions, in the socket's frame."))
            .indexed();
    const Row indices = values("PoseIndices", "Signed32", {0, 1, 2},
                               Text::tr("For each corner of each facet, the pose that it stands for."))
                            .indexed();
    const Row position =
        vector("Position", {}, Text::tr("Added to the bone's local position.")).in(Unit::Metres).seen(ours);
    const Row turn = rotation("Rotation", Text::tr("A turn in the bone's own frame.")).seen(ours);
    const QString socket = Text::tr("The joint that the direction is taken from, and in the frame of.");
    const QString target = Text::tr("The joint that the direction points at.");
    const QString isParent =
        Text::tr("Whether the socket is the target's parent. Bone operations keep it right.");
    const QString ignored = Text::tr("Its use is unknown; the preview ignores it.");
    const QString derived = Text::tr(
        "The game's tools work this out from the corners. Rigsmith leaves it as it is, and the preview ignores it.");
    return {
        constraint(
            "Reflex3BallJoint",
            Text::tr(
                "Blends stored poses by the direction of a limb. Despite its name it is not taken as a limit."),
            {bone("Socket", socket), bone("Target", target), flag("SocketIsParentOfTarget", false, isParent),
             posed, facets, indices}),
        constraint(
            "Reflex3DoubleBallJoint",
            Text::tr(
                "Blends stored poses by the directions of two limbs. The second hull's index counts fastest."),
            {bone("Socket0", socket), bone("Socket1", socket), bone("Target0", target),
             bone("Target1", target), flag("SocketIsParentOfTarget0", false, isParent),
             flag("SocketIsParentOfTarget1", false, isParent), posed,
             part("ConvexHull0", "Reflex3Hull", Text::tr("The first limb's directions.")),
             part("ConvexHull1", "Reflex3Hull", Text::tr("The second limb's directions."))}),
        plainClass("Reflex3Hull", Evidence::NameOnly, Text::tr("The directions of one limb."),
                   {facets, indices}),
        plainClass("Reflex3Facet", ours, Text::tr("A triangle of directions."),
                   {vector("Normal", -glm::normalize(Vec3(1)), derived),
                    vector("Vertex0", unitX, Text::tr("A corner.")),
                    vector("Vertex1", unitY, Text::tr("A corner.")),
                    vector("Vertex2", unitZ, Text::tr("A corner.")), matrix("BarycentricData", derived)}),
        withBone("Reflex3PosedBone", Text::tr("A bone and its poses."),
                 {objects("Poses", "Reflex3Pose", Text::tr("By pose index. A missing one changes nothing."))
                      .indexed()
                      .seen(ours)}),
        plainClass("Reflex3Pose", ours, Text::tr("A change from the rest pose."), {position, turn}),
        constraint(
            "Reflex3Measurement",
            Text::tr("Blends bones toward a pose by a distance or an angle between two others."),
            {whole(
                 "MixingMode", 0,
                 Text::tr(
                     "Taken as: 0 multiplies the measurements, 1 takes their mean, 2 the largest and 3 the smallest.")),
             objects("ConstrainedObjects", "Reflex3MeasuredBone", Text::tr("The bones that are moved.")),
             objects("Measurements", "Reflex3Measure", Text::tr("What is measured."))}),
        withBone("Reflex3MeasuredBone", Text::tr("A bone, and its pose at full strength."), {position, turn}),
        plainClass(
            "Reflex3Measure", Evidence::NameOnly, Text::tr("One measurement, mapped to 0 to 1."),
            {whole(
                 "MeasurementType", 0,
                 Text::tr(
                     "Taken as: 0 is the distance in metres, and 1 to 3 the radians between the bones' X, Y or Z.")),
             bone("FirstTarget", Text::tr("One of the two bones.")),
             bone("SecondTarget", Text::tr("One of the two bones.")), length("Length", 0, ignored),
             length("Width", 0, ignored), real("MinimumRange", 0, Text::tr("The value that gives 0.")),
             real("MaximumRange", 1, Text::tr("The value that gives 1.")),
             flag("Inverted", false, Text::tr("Swaps 0 and 1."))}),
    };
}

std::vector<ClassInfo> expressionTypes()
{
    const Row source = bone("Target", Text::tr("The bone that is read."));
    const Row multiply = vector("Multiply", Vec3(1), Text::tr("The factor for each axis."));
    const QString hasTarget = Text::tr("Whether the target is read. Off leaves only the fixed part.");
    const QString mapping = Text::tr("For X, Y and Z, the target's axis that is read: 0, 1 or 2.");
    const QString limited = Text::tr("For X, Y and Z, whether the limits apply.");
    const QString maths =
        Text::tr("Part of a further operation whose maths is unknown, so the preview leaves it out.");
    const QString derived = Text::tr(
        "The game's tools work this out from the expression. Rigsmith leaves it as it is, and the preview ignores it.");
    return {
        constraint("Reflex3RotationExpression",
                   Text::tr("Turns a bone by factors on another's Euler angles."),
                   {moved(), source, part("Info", "Reflex3RotationInfo", Text::tr("The expression.")),
                    part("LimitInfo", "Reflex3RotationLimits", Text::tr("Its limits."))}),
        plainClass("Reflex3RotationInfo", Evidence::NameOnly, Text::tr("The expression."),
                   {perAxis("Enable", "Bool", {1, 1, 1}, Text::tr("For X, Y and Z, whether it is driven.")),
                    flag("TargetSet", true, hasTarget),
                    flag("KeepInitialOffset", true,
                         Text::tr("Whether the target's angles count from its rest pose.")),
                    perAxis("TargetAxes", "Signed32", {0, 1, 2}, mapping),
                    vector("InitialLocalRotationEuler", {}, Text::tr("The bone's angles at rest."))
                        .in(Unit::Radians),
                    vector("OffsetRotationEuler", {}, Text::tr("Added to them.")).in(Unit::Radians), multiply,
                    perAxis("MathsEnable", "Bool", {0, 0, 0}, maths),
                    vector("MathsTargetMultiply", Vec3(1), maths),
                    vector("MathsOffsetRotationEuler", {}, maths).in(Unit::Radians)}),
        plainClass("Reflex3RotationLimits", Evidence::NameOnly, Text::tr("Its limits."),
                   {vector("Minimum", Vec3(-pi), Text::tr("The least angles.")).in(Unit::Radians),
                    vector("Maximum", Vec3(pi), Text::tr("The greatest angles.")).in(Unit::Radians),
                    perAxis("Enable", "Bool", {0, 0, 0}, limited),
                    perAxis("MathsEnable", "Bool", {0, 0, 0}, maths).seen(ours),
                    vector("MathsMinimum", Vec3(-pi), maths).in(Unit::Radians).seen(ours),
                    vector("MathsMaximum", Vec3(pi), maths).in(Unit::Radians).seen(ours),
                    vector("LowerTangent", {}, maths).seen(ours),
                    vector("UpperTangent", {}, maths).seen(ours)}),
        constraint("Reflex3PositionExpression",
                   Text::tr("Moves a bone by factors on another's local position."),
                   {moved(), source, part("Info", "Reflex3PositionInfo", Text::tr("The expression.")),
                    part("InfoOptimized", "Reflex3PositionResults",
                         Text::tr("Its limits, and what is worked out ahead."))}),
        plainClass("Reflex3PositionInfo", Evidence::NameOnly, Text::tr("The expression."),
                   {vector("InitialTargetPosition", {},
                           Text::tr("The target's local position that counts as no movement."))
                        .in(Unit::Metres),
                    multiply, perAxis("TargetAxis", "Signed32", {0, 1, 2}, mapping),
                    flag("HasTarget", true, hasTarget), perAxis("EnableLimit", "Bool", {0, 0, 0}, limited)}),
        plainClass(
            "Reflex3PositionResults", Evidence::NameOnly,
            Text::tr("Its limits, and what is worked out ahead."),
            {matrix("TargetModifierResult", derived), vector("AxisMask", Vec3(1), derived),
             vector("LimitMin", Vec3(-1), Text::tr("The least local position.")).in(Unit::Metres),
             vector("LimitMax", Vec3(1), Text::tr("The greatest local position.")).in(Unit::Metres),
             vector("TargetInitialEffect", {}, derived),
             flag(
                 "AdditiveMode", false,
                 Text::tr(
                     "Taken as: the movement is added to the animated position, and not to that at rest."))}),
    };
}

} // namespace

std::vector<ClassInfo> reflex3DriverClasses()
{
    std::vector<ClassInfo> classes = followingTypes();
    std::ranges::move(drivenTypes(), std::back_inserter(classes));
    std::ranges::move(expressionTypes(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
