// The character of the example for Port.

#include "model/character/Biped.h"
#include "model/examples/Models.h"
#include "model/examples/Person.h"
#include "model/exchange/Model.h"

namespace rigsmith::examples {
namespace {

constexpr double foxScale = 0.84;
constexpr int skirtChains = 10;

/// The usual biped, but smaller, with short shins and with its arms held out.
pose::Skeleton smallBiped()
{
    const auto usual = skeletonOf({plainBase(Dialect::Standard)});
    std::vector local(usual->restLocal().begin(), usual->restLocal().end());
    for (Transform& joint : local)
        joint.position *= foxScale;
    for (const QString side : {"Left", "Right"}) {
        local[usual->find(side + "Foot")].position *= 0.88;
        const int arm = usual->find(side + "Arm");
        const Vec3 outward = glm::conjugate(usual->restGlobal()[arm].rotation) *
                             glm::normalize(Vec3(0, side == u"Left" ? 1 : -1, -0.45));
        local[arm].rotation = local[arm].rotation * shortestArc(unitX, outward);
    }
    const int toes = usual->find("LeftToeBase");
    local.front().position.z -= usual->withRest(local).restGlobal()[toes].position.z -
                                foxScale * usual->restGlobal()[toes].position.z;
    return usual->withRest(local);
}

QString skirtChain(int index)
{
    return QStringLiteral("Skirt%1").arg(QChar(u'A' + index));
}

std::shared_ptr<const pose::Skeleton> foxSkeleton()
{
    const pose::Skeleton biped = smallBiped();
    anvil::SkeletonBuilder builder(ObjectId{1}, anvil::FieldSet::Unity);
    for (int joint = 0; joint < biped.size(); ++joint)
        builder.addBone(biped.name(joint), biped.parent(joint), biped.restGlobal()[joint]);
    const auto from = [&](const QString& bone, std::vector<Vec3> offsets) {
        for (Vec3& offset : offsets)
            offset += biped.restGlobal()[biped.find(bone)].position;
        return offsets;
    };
    character::addChainPair(builder, "Head", numbered("*TwinTail", 4),
                            from("Head", {{-0.06, 0.1, 0.15},
                                          {-0.1, 0.17, 0.1},
                                          {-0.14, 0.2, -0.03},
                                          {-0.17, 0.2, -0.17},
                                          {-0.18, 0.19, -0.3}}));
    character::addChainPair(builder, "Head", numbered("*Ear", 2),
                            from("Head", {{0, 0.06, 0.2}, {0, 0.08, 0.26}, {0, 0.1, 0.33}}));
    character::addChain(
        builder, builder.find("Hips"), numbered("Tail", 4),
        from("Hips",
             {{-0.09, 0, 0.07}, {-0.21, 0, 0.06}, {-0.33, 0, 0.01}, {-0.43, 0, -0.08}, {-0.48, 0, -0.2}}),
        unitZ);
    for (int index = 0; index < skirtChains; ++index) {
        const double bearing = 2 * pi * (index + 0.5) / skirtChains;
        const auto at = [&](double depth, double width, double height) {
            return Vec3(depth * std::cos(bearing), width * std::sin(bearing), height);
        };
        character::addChain(
            builder, builder.find("Hips"), numbered(skirtChain(index), 2),
            from("Hips", {at(0.1, 0.14, 0.05), at(0.16, 0.195, -0.11), at(0.215, 0.24, -0.28)}), at(1, 1, 0));
    }
    return skeletonOf({builder.build(Dialect::Standard)});
}

/// "LeftUpLeg" gives "thigh.L", as a rigger would have it in Blender.
QString blenderNameOf(QString name)
{
    static const QMap<QString, QString> others{
        {"Reference", "root"}, {"Spine1", "chest"}, {"Spine2", "upper_chest"}, {"Clavicle", "shoulder"},
        {"Arm", "upper_arm"},  {"UpLeg", "thigh"},  {"Leg", "shin"},           {"ToeBase", "toe"}};
    const QString side = name.startsWith(u"Left") ? ".L" : (name.startsWith(u"Right") ? ".R" : "");
    name.remove("Left").remove("Right");
    if (name != u"Hand")
        name.remove("Hand");
    return others.value(name, name.toLower()) + side;
}

Meshes withBlenderNames(const Meshes& meshes)
{
    std::vector<pose::Joint> joints = exchange::jointsOf(*meshes.front()->skeleton);
    for (pose::Joint& joint : joints) {
        joint.name = blenderNameOf(joint.name);
        joint.hash = anvil::hashOf(joint.name);
    }
    const auto skeleton = std::make_shared<const pose::Skeleton>(std::move(joints));
    Meshes renamed;
    for (const auto& mesh : meshes) {
        auto copy = std::make_shared<pose::Mesh>(*mesh);
        copy->skeleton = skeleton;
        renamed.push_back(copy);
    }
    return renamed;
}

} // namespace

std::vector<ModelFile> portModels()
{
    Sculptor sculptor(foxSkeleton());
    const Person person{.skin = {"Skin", 0xF2CDB0},
                        .hair = {"Hair", 0xE07B2A},
                        .top = {"Blouse", 0xF1EDE4},
                        .legs = {"Tights", 0x2E2A38},
                        .girth = foxScale,
                        .head = 1.15};
    sculpt(sculptor, person);
    sculptor.use(person.hair);
    for (const QString side : {"Left", "Right"}) {
        sculptor.strand("Head", numbered(side + "TwinTail", 4), 0.13, {0.018, 0.04, 0.046, 0.034, 0.006}, 1,
                        unitX);
        sculptor.strand("Head", numbered(side + "Ear", 2), 0.07, {0.044, 0.036, 0.004}, 0.4, unitX);
    }
    sculptor.use({"Tail", 0xE58A3C});
    sculptor.strand("Hips", numbered("Tail", 4), 0.13, {0.016, 0.045, 0.07, 0.062, 0.008});

    const Vec3 hips = sculptor.at("Hips");
    Drape skirt{.sections = {{hips + unitZ * 0.09, 0.088, 0.124},
                             {hips, 0.122, 0.168},
                             {hips - unitZ * 0.14, 0.175, 0.21},
                             {hips - unitZ * 0.28, 0.22, 0.245}},
                .pleats = 14,
                .holder = "Hips"};
    for (int index = 0; index < skirtChains; ++index)
        skirt.chains.append(skirtChain(index) + "_01");
    sculptor.use({"Skirt", 0x3F5C9E});
    sculptor.drape(skirt);
    return {{"fox.glb", withBlenderNames(sculptor.meshes())}};
}

} // namespace rigsmith::examples
