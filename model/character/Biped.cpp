#include "model/character/Biped.h"

namespace rigsmith::character {

using namespace anvil;

std::vector<int> addChain(SkeletonBuilder& builder, int parent, const QStringList& names,
                          std::span<const Vec3> joints, const Vec3& yHint)
{
    std::vector<int> bones;
    for (qsizetype i = 0; i < names.size(); ++i) {
        parent = builder.addBone(names[i], parent, {joints[i], aimedAlong(joints[i + 1] - joints[i], yHint)});
        bones.push_back(parent);
    }
    return bones;
}

void addChainPair(SkeletonBuilder& builder, const QString& parent, const QStringList& names,
                  std::vector<Vec3> leftJoints)
{
    const auto addSide = [&](const QString& side) {
        return addChain(builder, builder.find(QString(parent).replace(u'*', side)),
                        QStringList(names).replaceInStrings("*", side), leftJoints, unitX);
    };
    const std::vector<int> left = addSide("Left");
    for (Vec3& joint : leftJoints)
        joint.y = -joint.y;
    const std::vector<int> right = addSide("Right");
    for (size_t i = 0; i < left.size(); ++i)
        builder.setMirrors(left[i], right[i]);
}

void addBiped(SkeletonBuilder& builder)
{
    builder.skeleton().set(key::skeletonType, int64_t(0));
    builder.skeleton().set(key::rootPosition, Numbers{0, 0, hipHeight});
    const int reference = builder.addBone("Reference", -1, {});
    const std::vector<Vec3> trunk{{0, 0, 0},         {0, 0, 0.09},     {0, 0, 0.21},    {0, 0, 0.34},
                                  {-0.015, 0, 0.57}, {0.005, 0, 0.67}, {0.005, 0, 0.86}};
    addChain(builder, reference, {"Hips", "Spine", "Spine1", "Spine2", "Neck", "Head"}, trunk, unitX);
    addChainPair(builder, "Hips", {"*UpLeg", "*Leg", "*Foot", "*ToeBase"},
                 {{0, 0.095, -0.04},
                  {0.025, 0.105, -0.47},
                  {-0.025, 0.115, -0.88},
                  {0.115, 0.125, -0.945},
                  {0.19, 0.13, -0.95}});

    const Vec3 wrist(0.03, 0.53, 0.1);
    const Vec3 along = glm::normalize(Vec3(0.2, 0.62, -0.76));
    addChainPair(builder, "Spine2", {"*Clavicle", "*Arm", "*ForeArm", "*Hand"},
                 {{0.015, 0.03, 0.5}, {-0.015, 0.18, 0.5}, {-0.03, 0.365, 0.29}, wrist, wrist + along});

    const Vec3 across = glm::normalize(flattened(unitX, along));
    const auto addFinger = [&](const QString& name, double knuckle, double offset, double spread,
                               double link) {
        std::vector<Vec3> joints{wrist + along * knuckle + across * offset};
        for (int i = 0; i < 3; ++i)
            joints.push_back(joints.back() +
                             glm::normalize(along + across * spread - unitZ * (0.15 * i)) * link);
        addChainPair(builder, "*Hand", {"*Hand" + name + '1', "*Hand" + name + '2', "*Hand" + name + '3'},
                     joints);
    };
    addFinger("Thumb", 0.025, 0.03, 0.9, 0.032);
    addFinger("Index", 0.09, 0.03, 0.16, 0.03);
    addFinger("Middle", 0.094, 0.008, 0.03, 0.033);
    addFinger("Ring", 0.09, -0.014, -0.1, 0.03);
    addFinger("Pinky", 0.082, -0.034, -0.25, 0.023);
}

} // namespace rigsmith::character
