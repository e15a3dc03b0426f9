#include "model/anvil/classes/Reflex3Rows.h"

namespace rigsmith::anvil::rows {
namespace {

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
        inVersion(
            3,
            constraint(
                "Reflex3Physics", summary,
                {
                    moved(),
                    Row("ConstrainedObjectParentBoneHandle", FieldType::UInt32,
                        Text::tr("Probably filled in by the game. The preview ignores it.")),
                    flag("UseSlide", false, Text::tr("Whether the bone slides at all.")),
                    slides("SlideX"),
                    slides("SlideY"),
                    slides("SlideZ"),
                    vector("SlideMax", Vec3(0.01),
                           Text::tr("The far end of the slide, from the rest position."))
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
                    flag("UseCollisionInfo", false,
                         Text::tr("What it collides with is unknown, so the preview ignores it.")),
                    real("UNUSED_WindNoise", 0, Text::tr("Not used.")),
                    wind,
                    part("SlideInfoOptimized", "Reflex3SlidePhysicsInfo", Text::tr("The slide's spring.")),
                    part("SwingInfoOptimized", "Reflex3SwingPhysicsInfo",
                         Text::tr("The swing's mass and limits.")),
                    Row("EvaluationVersion", FieldType::UInt32,
                        Text::tr("Which of the game's solvers runs it. The preview has only one.")),
                    vector(
                        "SwingAxis", unitX,
                        Text::tr("Taken as the direction, in the bone's frame, in which its weight hangs.")),
                })),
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
    const Row radius =
        length("Radius", 0.1, Text::tr("Of a sphere or capsule. A limit of radius 0 pins its particle."));
    const Row extents = vector("HalfExtents", Vec3(0.1), Text::tr("Of a box.")).in(Unit::Metres);
    const Row halfLength = length("HalfLength", 0.1, Text::tr("Of a capsule, along X."));
    const Row offset = matrix("Offset", Text::tr("Places the shape."));
    const QString ignored = Text::tr("The preview ignores it.");
    return {
        inVersion(
            4,
            constraint(
                "Reflex3Cloth", Text::tr("Moves bones as the particles of a piece of cloth."),
                {
                    whole("Technology", 0,
                          Text::tr("Which of the game's solvers runs it. The preview has only one.")),
                    vector("Gravity", {0, 0, -9.8}, Text::tr("The pull.")).in(Unit::Acceleration),
                    bone("GravityNode",
                         Text::tr("Gravity is in this bone's frame; with none, in the world's.")),
                    objects("Outputs", "Reflex3ClothOutput", Text::tr("A bone for each particle.")).indexed(),
                    values("Triangles", "Unsigned16", {}, Text::tr("Three outputs for each, counted from 0."))
                        .indexed(),
                    values("Quads", "Unsigned16", {}, Text::tr("Four outputs for each, counted from 0."))
                        .indexed(),
                    objects("Colliders", "Reflex3ClothCollider",
                            Text::tr("Solids that the particles stay out of.")),
                    objects(
                        "LimitArrays", "Reflex3ClothLimit",
                        Text::tr("For each output, the volume around its skinned place that it stays in."))
                        .indexed(),
                    objects("SkinBones", "Reflex3ClothSkinBone",
                            Text::tr("The bones that the skins refer to."))
                        .indexed(),
                    objects(
                        "Skins", "Reflex3ClothSkin",
                        Text::tr(
                            "For each output, what carries its skinned place. With none, its parent does."))
                        .indexed(),
                    objects(
                        "Properties", "Reflex3ClothProperty",
                        Text::tr(
                            "Settings for the whole cloth or for each particle. Which is which is unknown, so the preview ignores them."))
                        .indexed(),
                    Row("SMotionData", FieldType::Bytes,
                        Text::tr("The data of the game's own solver, in an unknown layout.")),
                })),
        plainClass(
            "Reflex3ClothProperty", Evidence::NameOnly, Text::tr("One setting of the cloth."),
            {flag("IsEnabled", false, Text::tr("Whether it applies.")),
             real("GlobalValue", 0, Text::tr("One value for all particles.")),
             flag("UseGlobal", true, Text::tr("Whether that value is used in place of the list.")),
             values("Values", "Float", {}, Text::tr("A value for each particle.")).indexed().seen(ours)}),
        withBone(
            "Reflex3ClothSkinBone", Text::tr("A bone that carries particles."),
            {matrix("LocalTransform", ignored).seen(ours), matrix("ParentTransform", ignored).seen(ours)}),
        withBone("Reflex3ClothOutput", Text::tr("One particle."),
                 {matrix("Transform1", ignored).seen(ours), matrix("Transform2", ignored).seen(ours),
                  whole("ParentIndex", -1,
                        Text::tr("The output that it hangs from. With -1 and no limit, it is pinned."))}),
        withBone("Reflex3ClothCollider", Text::tr("A solid on a bone."),
                 {type, radius, length("SecondRadius", 0.1, ignored), extents, halfLength, offset}),
        plainClass("Reflex3ClothLimit", Evidence::NameOnly, Text::tr("Where one particle may go."),
                   {type, radius, extents, halfLength, offset}),
        plainClass("Reflex3ClothSkin", ours, Text::tr("What carries one particle."),
                   {values("BoneIndices", "Unsigned16", {0}, Text::tr("Positions in SkinBones.")).indexed(),
                    values("Weights", "Float", {1}, Text::tr("One for each of those.")).indexed()}),
        constraint(
            "Reflex3BoundingVolume", Text::tr("Keeps a bone outside or inside volumes on other bones."),
            {moved(),
             angle(
                 "LookAtOffset", 0,
                 Text::tr(
                     "Where the bone is turned: taken as the angle about its Z from its tip to the point that stays clear.")),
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

} // namespace

std::vector<ClassInfo> reflex3PhysicsClasses()
{
    std::vector<ClassInfo> classes = physicsTypes();
    std::ranges::move(clothTypes(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
