#include "model/examples/Examples.h"

#include "model/character/Biped.h"
#include "model/core/Text.h"
#include "model/examples/Models.h"
#include "model/exchange/GlbExport.h"

namespace rigsmith::examples {
namespace {

using namespace anvil;
using namespace character;

struct Swing {
    double cone;  ///< Degrees.
    double pitch; ///< Degrees.
    double friction;
};

/// Gives each bone but the last, which only marks the tip, a ball joint.
void addSwing(SkeletonBuilder& builder, const QStringList& names, Swing swing)
{
    for (int link = 0; link + 1 < names.size(); ++link) {
        const int bone = builder.find(names[link]);
        builder.bone(bone).set(key::priority, int64_t(link) + 1);
        Record& joint = builder.addModifier(bone, "BallJointBoneModifier");
        joint.set("ConstraintAngle", swing.cone);
        joint.set("LocalPitchOft", swing.pitch);
        joint.set("MechanicalFriction", swing.friction);
        joint.set("AirFriction", 0.6);
    }
}

void addHinge(SkeletonBuilder& builder, int bone, int axis, double minDegrees, double maxDegrees)
{
    Record limit = makeRecord(*findClass("Hinge"), FieldSet::BeforeUnity);
    limit.holding = Holding::Embedded;
    limit.set("MinAngle", glm::radians(minDegrees));
    limit.set("MaxAngle", glm::radians(maxDegrees));
    limit.set("DeltaMinDamping", glm::radians(10.0));
    Record& hinge = builder.addModifier(bone, "HingeBoneModifier");
    hinge.set("LagFactor", 0.15);
    hinge.set("AxisConstraintType", int64_t(axis));
    hinge.set("LocalAxisConstraint", numbersOf(unitAxis(axis)));
    hinge.find("Constraints")->children = {limit};
}

/// `spine` is the world transform that Spine has on a standing body.
void addSword(SkeletonBuilder& builder, int parent, const Transform& spine)
{
    const Vec3 hilt(0.03, 0.2, 0.02);
    const Vec3 along = glm::normalize(Vec3(-0.3, 0.1, -1));
    const Transform toFile = builder.worldOf(parent) * inverse(spine);
    const int tag =
        builder.addBone("P_Sword_Tag", parent, toFile * Transform{hilt, aimedAlong(along, unitX)});
    builder.addBone("Sword_Tip", tag, builder.worldOf(tag) * Transform{{0.7, 0, 0}});
    builder.bone(tag).set(key::priority, int64_t(1));
    addHinge(builder, tag, 2, -35, 5);
    addHinge(builder, tag, 1, -2, 15);
}

void addCoat(SkeletonBuilder& builder)
{
    for (const auto& [panel, bearing] :
         {std::pair("Front", 50.0), std::pair("Side", 110.0), std::pair("Back", 160.0)}) {
        std::vector<int> left;
        for (const double side : {1.0, -1.0}) {
            const Vec3 outward(std::cos(glm::radians(bearing)), side * std::sin(glm::radians(bearing)), 0);
            std::vector<Vec3> joints;
            joints.reserve(5);
            for (int i = 0; i < 5; ++i)
                joints.push_back(outward * (0.16 + 0.035 * i) - unitZ * (0.18 * i));
            const QStringList names =
                numbered(QStringLiteral("Coat_%1_%2").arg(side > 0 ? "L" : "R", panel), 4);
            const std::vector<int> bones = addChain(builder, builder.find("Hips"), names, joints, outward);
            addSwing(builder, names, {18, 14, 3});
            for (size_t i = 0; i < left.size(); ++i)
                builder.setMirrors(left[i], bones[i]);
            left = bones;
        }
    }
}

} // namespace

Document plainBase(Dialect dialect)
{
    SkeletonBuilder builder(freshFileId(), FieldSet::Syndicate);
    addBiped(builder);
    return builder.build(dialect);
}

Document wanderer(Dialect dialect)
{
    SkeletonBuilder builder(freshFileId(), FieldSet::BeforeUnity);
    addBiped(builder);
    const QStringList ponytail = numbered("Ponytail", 5);
    const std::vector<Vec3> joints{{-0.09, 0, 0.8}, {-0.17, 0, 0.77},  {-0.22, 0, 0.69},
                                   {-0.24, 0, 0.6}, {-0.245, 0, 0.51}, {-0.245, 0, 0.45}};
    addChain(builder, builder.find("Head"), ponytail, joints, -unitX);
    addSwing(builder, ponytail, {25, 18, 2});
    addCoat(builder);
    const int spine = builder.find("Spine");
    addSword(builder, spine, Transform(builder.worldOf(spine)));
    return builder.build(dialect);
}

Document sword(Dialect dialect)
{
    SkeletonBuilder body(ObjectId{1}, FieldSet::BeforeUnity);
    addBiped(body);
    SkeletonBuilder builder(freshFileId(), FieldSet::BeforeUnity);
    addSword(builder, builder.addBone("Spine", -1, {}), body.worldOf(body.find("Spine")));
    return builder.build(dialect);
}

Document hound(Dialect dialect)
{
    SkeletonBuilder builder(freshFileId(), FieldSet::Unity);
    builder.skeleton().set(key::skeletonType, int64_t(2));
    builder.skeleton().set(key::rootPosition, Numbers{0, 0, 0.6});
    const int root = builder.addBone("Root", -1, {});
    const std::vector<Vec3> trunk{{0, 0, 0},       {0.14, 0, 0.02}, {0.3, 0, 0.02},  {0.48, 0, 0.03},
                                  {0.58, 0, 0.12}, {0.65, 0, 0.22}, {0.78, 0, 0.19}, {0.86, 0, 0.16}};
    addChain(builder, root, {"Pelvis", "Loin", "Chest", "Withers", "Nape", "Skull", "Muzzle"}, trunk, unitZ);
    addChainPair(
        builder, "Pelvis", {"*Thigh", "*Shank", "*Hock", "*HindPaw"},
        {{0, 0.08, -0.03}, {0.08, 0.1, -0.24}, {-0.06, 0.1, -0.41}, {-0.04, 0.1, -0.58}, {0.03, 0.1, -0.6}});
    addChainPair(builder, "Chest", {"*Blade", "*Humerus", "*Radius", "*Pastern", "*ForePaw"},
                 {{0.42, 0.05, 0.02},
                  {0.5, 0.1, -0.12},
                  {0.43, 0.1, -0.28},
                  {0.44, 0.09, -0.49},
                  {0.46, 0.09, -0.58},
                  {0.53, 0.09, -0.6}});
    addChainPair(builder, "Skull", numbered("*Ear", 3),
                 {{0.66, 0.05, 0.27}, {0.65, 0.1, 0.24}, {0.65, 0.115, 0.17}, {0.65, 0.115, 0.13}});
    addSwing(builder, numbered("LeftEar", 3), {25, 0, 2});
    addSwing(builder, numbered("RightEar", 3), {25, 0, 2});
    const std::vector<Vec3> tail{{-0.06, 0, 0.02},  {-0.15, 0, 0.04},  {-0.24, 0, 0.03},
                                 {-0.32, 0, -0.01}, {-0.38, 0, -0.08}, {-0.41, 0, -0.13}};
    addChain(builder, builder.find("Pelvis"), numbered("Tail", 5), tail, unitZ);
    addSwing(builder, numbered("Tail", 5), {20, 20, 2});
    return builder.build(dialect);
}

std::vector<Example> all()
{
    return {
        {.key = "wanderer",
         .fileName = "wanderer.xml",
         .title = Text::tr("Wanderer"),
         .summary = Text::tr("A full character with a ponytail, a coat and a sword"),
         .dialect = Dialect::Standard,
         .make = wanderer,
         .models = wandererModels},
        {.key = "sword",
         .fileName = "sword.xml",
         .title = Text::tr("Sword"),
         .summary = Text::tr("An add-on of three bones that swings on two hinges"),
         .dialect = Dialect::Standard,
         .make = sword,
         .models = swordModels},
        {.key = "hound",
         .fileName = "hound.xml",
         .title = Text::tr("Hound"),
         .summary = Text::tr("A quadruped with loose ears and tail, in the Schema-Based dialect"),
         .dialect = Dialect::Schema,
         .make = hound,
         .models = houndModels},
        {.key = "reflex3",
         .fileName = "reflex3.xml",
         .title = Text::tr("Reflex3"),
         .summary = Text::tr("A cape, a braid and one constraint of every type"),
         .dialect = Dialect::Schema,
         .make = showcase,
         .models = showcaseModels},
        {.key = "dress",
         .fileName = "base.xml",
         .title = Text::tr("Dress a Skirt"),
         .summary = Text::tr("Give a stiff skirt physics that keeps the legs inside"),
         .dialect = Dialect::Schema,
         .make = plainBase,
         .models = dressModels,
         .job = Example::Job::Dress},
        {.key = "port",
         .fileName = "base.xml",
         .title = Text::tr("Port a Fox"),
         .summary = Text::tr("Bring a whole character onto a game's skeleton"),
         .dialect = Dialect::Schema,
         .make = plainBase,
         .models = portModels,
         .job = Example::Job::Port},
    };
}

std::vector<NamedBytes> filesOf(const Example& example)
{
    std::vector<NamedBytes> files{{example.fileName, example.make(example.dialect).toBytes()}};
    for (const auto& [name, meshes] : example.models())
        files.push_back(
            {name,
             exchange::exportGlb({.skeleton = meshes.front()->skeleton, .meshes = meshes}).value().bytes});
    return files;
}

} // namespace rigsmith::examples
