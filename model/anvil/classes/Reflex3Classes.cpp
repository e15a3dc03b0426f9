#include "model/anvil/classes/Rows.h"

// The manual gives most of these names and nothing else. Those marked as ours are not even in it.
namespace rigsmith::anvil::rows {
namespace {

using Rows = std::initializer_list<Row>;
constexpr Evidence ours = Evidence::Proposed;

Row whole(std::string_view name, int64_t initial, const QString& help)
{
    return Row(name, FieldType::Int32, help).initially(initial);
}

Row matrix(std::string_view name, const QString& help)
{
    return {name, FieldType::Matrix44, help};
}

Row bone(std::string_view name, const QString& help)
{
    return part(name, "Reflex3BoneInfo", help);
}

/// Of plain values; a new one starts with `initial`'s.
Row values(std::string_view name, std::string_view itemType, Numbers initial, const QString& help)
{
    return list(name, itemType, help).initially(std::move(initial));
}

Row angle(std::string_view name, double degrees, const QString& help)
{
    return real(name, glm::radians(degrees), help).in(Unit::Radians).slider(-180, 180);
}

Row length(std::string_view name, double initial, const QString& help)
{
    return real(name, initial, help).in(Unit::Metres).slider(0, 0.5);
}

ClassInfo joined(std::string_view name, const QString& help, Rows first, Rows second)
{
    ClassInfo info = plainClass(name, Evidence::NameOnly, help, first);
    for (const Row& row : second)
        info.fields.push_back(row.info);
    return info;
}

ClassInfo withBone(std::string_view name, const QString& help, Rows rows)
{
    return joined(
        name, help,
        {
            Row(key::boneName, FieldType::UInt32,
                Text::tr("The bone, by name or hash. Setting it fills in the parent and the matrix."))
                .as(Role::BoneHash),
            Row("ParentBoneID", FieldType::UInt32,
                Text::tr("That bone's parent. Bone operations keep it right."))
                .as(Role::BoneHash),
            matrix("InitTransform",
                   Text::tr("That bone's local rest transform. Bone operations keep it right.")),
        },
        rows);
}

ClassInfo constraint(std::string_view name, const QString& help, Rows rows)
{
    ClassInfo info = joined(
        name, help,
        {
            whole("ConstraintID", 0, Text::tr("The constraint's type.")),
            whole("ConstraintVersion", 1, Text::tr("The version of its data.")),
            whole("SortDepth", 0, Text::tr("Lower numbers run first.")),
            whole("LOD", 0, Text::tr("The level of detail up to which it runs. The preview always runs it.")),
        },
        rows);
    info.fidelity = Fidelity::Approximated;
    return info;
}

Row moved()
{
    return bone("ConstrainedObject", Text::tr("The bone that is moved."));
}

Row targets(std::string_view className = "Reflex3Target")
{
    return objects(key::targets, className, Text::tr("The bones that drive it."));
}

Row useOffset()
{
    return flag("UseInitialOffset", false, Text::tr("Whether the offset is applied."));
}

Row swingEnd(std::string_view name, double degrees)
{
    return angle(
               name, degrees,
               Text::tr(
                   "One end of the swing. About Z, positive takes the tip toward +Y; the sign about Y is untested."))
        .seen(ours);
}

Row slideEnd(std::string_view name)
{
    return real(name, 0, Text::tr("One end of the slide, from the rest position."))
        .in(Unit::Metres)
        .slider(-0.05, 0.05)
        .seen(ours);
}

Row slides(std::string_view name)
{
    return flag(name, false, Text::tr("Whether the bone slides along this axis of its own."));
}

std::vector<ClassInfo> physicsTypes()
{
    const Row gravity =
        real("Gravity", 9.8, Text::tr("The strength of gravity.")).in(Unit::Acceleration).slider(0, 30);
    const Row wind = real("WindFactor", 1,
                          Text::tr("How hard the wind pushes. In the older blobs this meaning is uncertain."))
                         .slider(0, 2);
    const Row centre =
        length(
            "CenterOfMass", 0.2,
            Text::tr(
                "Uncertain: one source reads it as the distance to the centre of mass, as the preview does, and one as the mass."))
            .seen(ours);
    const Row spring =
        real("Spring", 0,
             Text::tr(
                 "Uncertain: read as the stiffness of the slide, and in the older blobs of the swing too."))
            .slider(0, 100)
            .seen(ours);
    const Row slideDamping = real("SlideDamping", 0, Text::tr("Uncertain: read as the damping of the slide."))
                                 .slider(0, 2)
                                 .seen(ours);
    const Row damping =
        real("Damping", 0.6,
             Text::tr("Uncertain: read as friction in the joint; it may be the centre of mass."))
            .slider(0, 5)
            .seen(ours);
    const QString swings = Text::tr("Whether the bone swings about this axis of its own. Off locks it.");
    const QString summary = Text::tr("Swings and slides a bone under gravity and wind.");
    ClassInfo record = plainClass(
        "Reflex3PhysicsRecord", ours, summary,
        {
            moved(),
            slides("SlideX"),
            slideEnd("SlideXMin"),
            slideEnd("SlideXMax"),
            slides("SlideY"),
            slideEnd("SlideYMin"),
            slideEnd("SlideYMax"),
            slides("SlideZ"),
            slideEnd("SlideZMin"),
            slideEnd("SlideZMax"),
            flag("SwingY", true, swings),
            swingEnd("SwingYMin", -20),
            swingEnd("SwingYMax", 20),
            flag("SwingZ", true, swings),
            swingEnd("SwingZMin", -20),
            swingEnd("SwingZMax", 20),
            centre,
            spring,
            slideDamping,
            damping,
            real(
                "Factor", 1,
                Text::tr(
                    "Uncertain: one source reads it as a factor on gravity, as the preview does, and one as damping."))
                .slider(0, 1),
            gravity,
            real("GravityFactor", 1, Text::tr("Uncertain: read as a factor on gravity.")).slider(0, 2),
            wind,
            whole("ChainDepth", 0, Text::tr("How many bones of its chain lie above it, simulated or not.")),
        });
    record.fidelity = Fidelity::Approximated;
    return {
        record,
        constraint(
            "Reflex3Physics", summary,
            {
                moved(),
                flag("UseSlide", false, Text::tr("Whether the bone slides at all.")),
                slides("SlideX"),
                slides("SlideY"),
                slides("SlideZ"),
                vector("SlideMax", Vec3(0.01), Text::tr("The far end of the slide, from the rest position."))
                    .in(Unit::Metres),
                vector("SlideMin", Vec3(-0.01),
                       Text::tr("The near end of the slide, from the rest position."))
                    .in(Unit::Metres),
                flag("UseSwing", true, Text::tr("Whether the bone swings.")),
                gravity,
                flag("UseGravityNode", false, Text::tr("Whether gravity is the -Z of the bone below.")),
                bone("GravityNode", Text::tr("The bone that says where down is.")),
                flag("IsGravityLocal", false,
                     Text::tr("Whether gravity is the -Z of the bone's own rest frame.")),
                wind,
                part("SlideInfoOptimized", "Reflex3SlidePhysicsInfo", Text::tr("The slide's spring.")),
                part("SwingInfoOptimized", "Reflex3SwingPhysicsInfo",
                     Text::tr("The swing's mass and limits.")),
            }),
        plainClass("Reflex3SlidePhysicsInfo", ours, Text::tr("The slide's spring."), {spring, slideDamping}),
        plainClass("Reflex3SwingPhysicsInfo", ours, Text::tr("The swing's mass and limits."),
                   {centre, damping, swingEnd("SwingYMin", -20), swingEnd("SwingYMax", 20),
                    swingEnd("SwingZMin", -20), swingEnd("SwingZMax", 20)}),
    };
}

std::vector<ClassInfo> clothTypes()
{
    static const EnumInfo shapes{"Reflex3Shape", {"Sphere", "Capsule", "Box", "Plane"}};
    const Row type =
        choice("Type", shapes, 0, Text::tr("The shape. The numbering is our guess.")).standardType("Int32");
    const Rows solid{
        type,
        length("Radius", 0.1, Text::tr("Of a sphere or capsule. A limit of radius 0 pins its particle.")),
        vector("HalfExtents", Vec3(0.1), Text::tr("Of a box.")).in(Unit::Metres),
        length("HalfLength", 0.1, Text::tr("Of a capsule, along X.")),
        matrix("Offset", Text::tr("Places the shape."))};
    return {
        constraint(
            "Reflex3Cloth", Text::tr("Moves bones as the particles of a piece of cloth."),
            {
                vector("Gravity", {0, 0, -9.8}, Text::tr("The pull.")).in(Unit::Acceleration),
                bone("GravityNode", Text::tr("Gravity is in this bone's frame; with none, in the world's.")),
                objects("Outputs", "Reflex3ClothOutput", Text::tr("A bone for each particle.")).indexed(),
                values("Triangles", "Unsigned16", {}, Text::tr("Three outputs for each, counted from 0."))
                    .indexed(),
                values("Quads", "Unsigned16", {}, Text::tr("Four outputs for each, counted from 0."))
                    .indexed(),
                objects("Colliders", "Reflex3ClothCollider",
                        Text::tr("Solids that the particles stay out of.")),
                objects("LimitArrays", "Reflex3ClothLimit",
                        Text::tr("For each output, the volume around its skinned place that it stays in."))
                    .indexed(),
                objects("SkinBones", "Reflex3BoneInfo", Text::tr("The bones that the skins refer to."))
                    .indexed(),
                objects(
                    "Skins", "Reflex3ClothSkin",
                    Text::tr("For each output, what carries its skinned place. With none, its parent does."))
                    .indexed(),
            }),
        withBone("Reflex3ClothOutput", Text::tr("One particle."),
                 {whole("ParentIndex", -1,
                        Text::tr("The output that it hangs from. With -1 and no limit, it is pinned."))}),
        withBone("Reflex3ClothCollider", Text::tr("A solid on a bone."), solid),
        plainClass("Reflex3ClothLimit", Evidence::NameOnly, Text::tr("Where one particle may go."), solid),
        plainClass("Reflex3ClothSkin", ours, Text::tr("What carries one particle."),
                   {values("BoneIndices", "Unsigned16", {0}, Text::tr("Positions in SkinBones.")).indexed(),
                    values("Weights", "Float", {1}, Text::tr("One for each of those.")).indexed()}),
        constraint(
            "Reflex3BoundingVolume", Text::tr("Keeps a bone outside or inside volumes on other bones."),
            {moved(), angle("LookAtOffset", 0, Text::tr("The preview ignores it.")),
             whole("ConstraintMode", 0,
                   Text::tr("Taken as: 0 moves the bone, and 1 turns it so that its tip stays clear.")),
             targets("Reflex3VolumeTarget")}),
        withBone("Reflex3VolumeTarget", Text::tr("A volume on a bone."),
                 {vector("Data", Vec3(0.1),
                         Text::tr("Taken as the radius and half length, or a box's half extents."))
                      .in(Unit::Metres),
                  whole("CollisionMode", 0, Text::tr("Taken as: 0 keeps out, and 1 keeps in.")), type}),
    };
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
        constraint("Reflex3Attachment", Text::tr("Fixes a bone to one or more others."),
                   {matrix("PreSkinTransform", Text::tr("The preview ignores it.")), moved(),
                    targets("Reflex3AttachmentTarget")}),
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
        constraint("Reflex3HingeVector", Text::tr("A flap that spheres on other bones push open."),
                   {moved(), bone("OrientationNode", Text::tr("The preview ignores it.")),
                    part("Info", "Reflex3HingeInfo", Text::tr("The hinge.")), targets()}),
        plainClass(
            "Reflex3HingeInfo", Evidence::NameOnly, Text::tr("The hinge."),
            {flag("UsingAngleClamp", false,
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
        constraint("Reflex3Offset", Text::tr("Shifts bones by a fixed amount."),
                   {objects(key::targets, "Reflex3OffsetTarget", Text::tr("The bones that are shifted."))}),
        withBone("Reflex3OffsetTarget", Text::tr("A bone that is shifted."),
                 {vector("OffsetA", {}, Text::tr("Added to its local position.")).in(Unit::Metres),
                  vector("OffsetB", {}, Text::tr("Unexplained, and kept as it is."))}),
        constraint("Reflex3ConstraintList", Text::tr("Runs its members together, at its own SortDepth."),
                   {part("SubConstraint", "Reflex3SkeletonConstraint", Text::tr("Its members."))}),
        plainClass("Reflex3SkeletonConstraint", Evidence::NameOnly, Text::tr("A set of constraints."),
                   {list("Constraints", "ObjectPtr", Text::tr("The constraints."))}),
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
    const Row source = bone("Target", Text::tr("The bone that is read."));
    const Row multiply = vector("Multiply", Vec3(1), Text::tr("The factor for each axis."));
    const QString socket = Text::tr("The joint that the direction is taken from, and in the frame of.");
    const QString target = Text::tr("The joint that the direction points at.");
    const QString mapping = Text::tr("For X, Y and Z, the target's axis that is read: 0, 1 or 2.");
    const QString limited = Text::tr("For X, Y and Z, whether the limits apply.");
    return {
        constraint(
            "Reflex3BallJoint",
            Text::tr(
                "Blends stored poses by the direction of a limb. Despite its name it is not taken as a limit."),
            {bone("Socket", socket), bone("Target", target), posed, facets, indices}),
        constraint(
            "Reflex3DoubleBallJoint",
            Text::tr(
                "Blends stored poses by the directions of two limbs. The second hull's index counts fastest."),
            {bone("Socket0", socket), bone("Socket1", socket), bone("Target0", target),
             bone("Target1", target), posed,
             part("ConvexHull0", "Reflex3Hull", Text::tr("The first limb's directions.")),
             part("ConvexHull1", "Reflex3Hull", Text::tr("The second limb's directions."))}),
        plainClass("Reflex3Hull", Evidence::NameOnly, Text::tr("The directions of one limb."),
                   {facets, indices}),
        plainClass("Reflex3Facet", ours, Text::tr("A triangle of directions."),
                   {vector("Vertex0", unitX, Text::tr("A corner.")),
                    vector("Vertex1", unitY, Text::tr("A corner.")),
                    vector("Vertex2", unitZ, Text::tr("A corner."))}),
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
             bone("SecondTarget", Text::tr("One of the two bones.")),
             real("MinimumRange", 0, Text::tr("The value that gives 0.")),
             real("MaximumRange", 1, Text::tr("The value that gives 1.")),
             flag("Inverted", false, Text::tr("Swaps 0 and 1."))}),
        constraint("Reflex3RotationExpression",
                   Text::tr("Turns a bone by factors on another's Euler angles."),
                   {moved(), source, part("Info", "Reflex3RotationInfo", Text::tr("The expression.")),
                    part("LimitInfo", "Reflex3RotationLimits", Text::tr("Its limits."))}),
        plainClass("Reflex3RotationInfo", Evidence::NameOnly, Text::tr("The expression."),
                   {values("Enable", "Bool", {1, 1, 1}, Text::tr("For X, Y and Z, whether it is driven.")),
                    flag("KeepInitialOffset", true,
                         Text::tr("Whether the target's angles count from its rest pose.")),
                    values("TargetAxes", "Signed32", {0, 1, 2}, mapping),
                    vector("InitialLocalRotationEuler", {}, Text::tr("The bone's angles at rest."))
                        .in(Unit::Radians),
                    vector("OffsetRotationEuler", {}, Text::tr("Added to them.")).in(Unit::Radians),
                    multiply}),
        plainClass("Reflex3RotationLimits", Evidence::NameOnly, Text::tr("Its limits."),
                   {vector("Minimum", Vec3(-pi), Text::tr("The least angles.")).in(Unit::Radians),
                    vector("Maximum", Vec3(pi), Text::tr("The greatest angles.")).in(Unit::Radians),
                    values("Enable", "Bool", {0, 0, 0}, limited)}),
        constraint("Reflex3PositionExpression",
                   Text::tr("Moves a bone by factors on another's local position."),
                   {moved(), source,
                    vector("InitialTargetPosition", {},
                           Text::tr("The target's local position that counts as no movement."))
                        .in(Unit::Metres),
                    multiply, values("TargetAxis", "Signed32", {0, 1, 2}, mapping),
                    values("EnableLimit", "Bool", {0, 0, 0}, limited),
                    vector("LimitMin", Vec3(-1), Text::tr("The least local position.")).in(Unit::Metres),
                    vector("LimitMax", Vec3(1), Text::tr("The greatest local position.")).in(Unit::Metres)}),
    };
}

} // namespace

std::vector<ClassInfo> reflex3Classes()
{
    std::vector<ClassInfo> classes{
        constraint(
            "Reflex3Block",
            Text::tr(
                "A constraint in Mirage's container. The layout of its body is unknown, so only its header can be edited."),
            {}),
        plainClass(
            "Reflex3Record", ours,
            Text::tr("A record of a type whose meaning is unknown. What is not shown is kept byte for byte."),
            {moved(), targets()}),
        plainClass("Reflex3Unread", ours,
                   Text::tr("Bytes that could not be read for certain. They are kept as they are."), {}),
    };
    for (const auto group : {physicsTypes, followingTypes, drivenTypes, clothTypes})
        std::ranges::move(group(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
