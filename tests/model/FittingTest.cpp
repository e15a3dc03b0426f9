#include "model/fitting/FittedModel.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/Characters.h"
#include "tests/support/ModelFiles.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::fitting;
using namespace rigsmith::pose;
using namespace rigsmith::test;

namespace {

FittedModel fitted(const Puppet& puppet, const FitOptions& options = {})
{
    return must(fitModel(puppet.model(), standingBiped(), {}, options));
}

/// The middle of the first or last ring of a part's tube.
Vec3 endOf(std::span<const Vec3> tube, bool isLast)
{
    Vec3 sum(0);
    for (const Vec3& point : isLast ? tube.last(12) : tube.first(12))
        sum += point;
    return sum / 12.0;
}

double lowestOf(const FittedModel& result, const QString& part)
{
    return std::ranges::min(pointsOf(result.model, part), {}, [](const Vec3& point) { return point.z; }).z;
}

const std::shared_ptr<const Mesh>& meshOf(const exchange::Model& model, const QString& part)
{
    return *std::ranges::find(model.meshes, part, &Mesh::name);
}

QStringList bonesOf(const FittedModel& result, const QString& part)
{
    QStringList names;
    for (const MeshJoint& joint : meshOf(result.model, part)->joints)
        names.append(result.model.skeleton->name(joint.joint));
    names.sort();
    return names;
}

} // namespace

class FittingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void jointsBendAtTheGamesPlaces()
    {
        QRandomGenerator random(18);
        const auto base = standingBiped();
        for (int round = 0; round < 12; ++round) {
            const Puppet puppet({.leg = 0.55 + random.bounded(0.5),
                                 .arm = 0.38 + random.bounded(0.25),
                                 .torso = 0.42 + random.bounded(0.2),
                                 .armDroop = random.bounded(1.0)});
            const exchange::Model model =
                puppet.model().transformed(glm::angleAxis(round * pi / 2, unitZ), 0.5 + random.bounded(12.0));
            const FittedModel result = must(fitModel(model, base));
            for (const QString side : {"Left", "Right"}) {
                for (const auto& [upper, lower] : {std::pair("Arm", "ForeArm"),
                                                   {"ForeArm", "Hand"},
                                                   {"UpLeg", "Leg"},
                                                   {"HandIndex1", "HandIndex2"},
                                                   {"HandThumb1", "HandThumb2"},
                                                   {"HandPinky1", "HandPinky2"}}) {
                    const Vec3 pivot = restOf(*base, side + lower);
                    QVERIFY2(isNear(endOf(pointsOf(result.model, side + upper), true), pivot, 1e-4), upper);
                    QVERIFY2(isNear(endOf(pointsOf(result.model, side + lower), false), pivot, 1e-4), lower);
                    QCOMPARE(bonesOf(result, side + lower), QStringList(side + lower));
                }
                VERIFY_NEAR(lowestOf(result, side + "Foot"), 0, 1e-4);
            }
        }
    }

    void aBentElbowStaysJoined()
    {
        const auto base = standingBiped();
        const FittedModel result = fitted(Puppet({.arm = 0.4}));
        Rig rig(base);
        rig.editLocal()[base->find("LeftForeArm")].rotation *= glm::angleAxis(1.5, unitZ);
        rig.compose();
        const auto posedTube = [&](const QString& part) {
            const Skinned moved = skinned(Skin(meshOf(result.model, part), *base), rig);
            return std::vector<Vec3>(moved.positions.begin(), moved.positions.end());
        };
        QVERIFY(isNear(endOf(posedTube("LeftArm"), true), endOf(posedTube("LeftForeArm"), false), 1e-4));
        QVERIFY(isNear(endOf(posedTube("LeftForeArm"), true), positionOf(rig, "LeftHand"), 1e-4));
    }

    void theTrunkKeepsItsShapeAndLimbsTheirThickness()
    {
        const Puppet puppet({.leg = 0.55, .torso = 0.4});
        const FittedModel result = fitted(puppet);
        const double scale = result.fit.scale;
        // From the thighs up, the game has 0.54 m to the arms and 0.71 m to the head, and the doll 0.4 and
        // 0.512.
        // The game's chest is lower, and its shoulders are no wider.
        QVERIFY(scale > 1.2 && scale < 0.71 / 0.512);
        const Vec3 before = pointsOf(puppet.model(), "Head")[40] - pointsOf(puppet.model(), "Hips")[17];
        QVERIFY(
            isNear(pointsOf(result.model, "Head")[40] - pointsOf(result.model, "Hips")[17], before * scale));
        const std::vector<Vec3> thigh = pointsOf(result.model, "LeftUpLeg");
        VERIFY_NEAR(glm::distance(thigh[48], thigh[54]), 2 * 0.065 * scale, 1e-5);
        VERIFY_NEAR(fitted(puppet, {.scale = 0.9}).fit.scale, 0.9 * scale, 1e-9);
    }

    void whatLiesPastAStretchedBoneKeepsItsLength()
    {
        Puppet puppet({.arm = 0.35});
        puppet.addTube("Blade", "LeftForeArm", puppet.at("LeftHand"), puppet.at("LeftHand") + 0.3 * unitY,
                       0.01);
        const FittedModel result = fitted(puppet);
        QVERIFY(result.fit.armStretch > 1.3);
        const std::vector<Vec3> blade = pointsOf(result.model, "Blade");
        VERIFY_NEAR(glm::distance(endOf(blade, false), endOf(blade, true)), 0.3 * result.fit.scale, 1e-4);
    }

    void tallShoesAreSquashedAndLifted()
    {
        Puppet puppet;
        for (const QString foot : {"LeftFoot", "RightFoot"})
            puppet.addTube(foot + "Heel", foot, puppet.at(foot), puppet.at(foot) - 0.2 * unitZ, 0.01);
        const FittedModel result = fitted(puppet);
        const std::vector<Vec3> heel = pointsOf(result.model, "LeftFootHeel");
        VERIFY_NEAR(endOf(heel, true).z, 0, 1e-4);
        VERIFY_NEAR(endOf(heel, false).z, 0.8 * 0.2 * result.fit.scale, 1e-4);
        QVERIFY(isNear(endOf(pointsOf(result.model, "LeftLeg"), true), endOf(heel, false), 1e-4));
    }

    void aBaseWithItsOriginAtTheHipsGetsAUsualAnkle()
    {
        const FittedModel result = must(fitModel(Puppet().model(), anvilBiped()));
        VERIFY_NEAR(restOf(*anvilBiped(), "LeftFoot").z - lowestOf(result, "LeftFoot"), 0.085, 0.005);
    }

    void optionsMoveShouldersAndHeels()
    {
        const FittedModel result = fitted(Puppet(), {.shoulderWidth = 0.8, .heelHeight = 0.05});
        const std::vector<Vec3> arm = pointsOf(result.model, "LeftArm");
        VERIFY_NEAR(endOf(arm, false).y, 0.8 * restOf(*standingBiped(), "LeftArm").y, 1e-4);
        QVERIFY(isNear(endOf(arm, true), restOf(*standingBiped(), "LeftForeArm"), 1e-4));
        const std::vector<Vec3> foot = pointsOf(result.model, "LeftFoot");
        VERIFY_NEAR(endOf(foot, false).z - endOf(foot, true).z, 0.05, 0.01);
        VERIFY_NEAR(std::min(lowestOf(result, "LeftFoot"), lowestOf(result, "LeftToeBase")), 0, 1e-4);
        VERIFY_CONTAINS(errorOf(fitModel(Puppet().model(), standingBiped(), {}, {.scale = 0})),
                        "from 0.5 to 1.5");
    }

    void weightsOfOtherJointsMove()
    {
        Puppet puppet;
        puppet.doll.insertAbove("LeftHand", "Twist", 0.5);
        puppet.doll.add("ThighCopy", "Hips", puppet.at("LeftUpLeg"));
        puppet.doll.add("Hat", {}, puppet.at("Head") + 0.2 * unitZ);
        puppet.doll.add("Centre", {}, Vec3(0));
        puppet.doll["Hips"].parent = "Centre";
        for (const QString joint : {"Twist", "ThighCopy", "Hat", "Centre"})
            puppet.addTube(joint, joint, puppet.at(joint), puppet.at(joint) + 0.05 * unitZ, 0.02);
        const FittedModel result = fitted(puppet);
        QCOMPARE(bonesOf(result, "Twist"), QStringList("LeftForeArm"));
        QCOMPARE(bonesOf(result, "ThighCopy"), QStringList("LeftUpLeg"));
        QCOMPARE(bonesOf(result, "Hat"), QStringList("Head"));
        QCOMPARE(bonesOf(result, "Centre"), QStringList("Hips"));
        VERIFY_CONTAINS(result.merges.join('\n'), "LeftForeArm got the weights of Twist.");
    }

    void aSpareSpineBoneSharesByHeight()
    {
        Puppet puppet;
        puppet.addTube("Belly", "Spine", puppet.at("Spine"), puppet.at("Spine2"), 0.1);
        const FittedModel result = must(fitModel(puppet.model(), standingBiped(), {{"Spine1", ""}}));
        QCOMPARE(bonesOf(result, "Belly"), QStringList({"Spine", "Spine1"}));
        const auto& base = *result.model.skeleton;
        const std::vector<float> upper =
            Skin(meshOf(result.model, "Belly"), base).weightsOf(base.find("Spine1"));
        QCOMPARE(upper.front(), 0.0F);
        VERIFY_NEAR(upper[50], 0.5, 0.2);
        QCOMPARE(upper.back(), 1.0F);
    }

    void looseJointsKeepTheirOwnBones()
    {
        Puppet puppet;
        puppet.addStrand("Braid", "Head", puppet.at("Head") - 0.1 * unitX, -0.1 * unitZ, 3, 0.02);
        const auto base = standingBiped();
        SkeletonDraft draft;
        for (int joint = 0; joint < base->size(); ++joint)
            draft.add(base->name(joint), base->restGlobal()[joint], base->parent(joint));
        draft.add("New", {{-0.1, 0, 1.6}}, base->find("Head"));
        const FittedModel result =
            must(fitModel(puppet.model(), draft.build(), {}, {}, {{"Braid2", "New"}, {"Braid3", "Gone"}}));
        QCOMPARE(bonesOf(result, "Braid"), QStringList({"Head", "New"}));
        QVERIFY(
            isNear(pointsOf(result.model, "Braid").back(), pointsOf(fitted(puppet).model, "Braid").back()));
    }

    void nothingIsLost()
    {
        Puppet puppet({.leg = 0.6});
        puppet.addSkirt(8, 3, 0.02);
        const exchange::Model before = puppet.model();
        const exchange::Model after = must(fitModel(before, standingBiped())).model;
        QCOMPARE(after.meshes.size(), before.meshes.size());
        for (size_t i = 0; i < after.meshes.size(); ++i) {
            const Mesh& mesh = *after.meshes[i];
            QVERIFY(mesh.indices == before.meshes[i]->indices && mesh.uvSets == before.meshes[i]->uvSets);
            QVERIFY(mesh.material == before.meshes[i]->material);
            for (const glm::vec3& normal : mesh.normals)
                VERIFY_NEAR(glm::length(normal), 1, 1e-4);
            for (const auto& [joints, weights] : mesh.influences)
                VERIFY_NEAR(weights[0] + weights[1] + weights[2] + weights[3], 1, 1e-5);
        }
    }

    void whatIsNoBipedIsRefused()
    {
        Puppet snake;
        snake.doll.remove("Hips");
        snake.doll.addChain("Snake", {}, Vec3(0), 0.1 * unitX, 20);
        VERIFY_CONTAINS(errorOf(fitModel(snake.model(), standingBiped())), "no biped");
        VERIFY_CONTAINS(errorOf(fitModel(Puppet().model(), standingBiped(), {{"LeftLeg", ""}})),
                        "Shin, left");
        VERIFY_CONTAINS(errorOf(fitModel(Puppet().model(), snake.doll.skeleton())), "The base has no");
        VERIFY_CONTAINS(errorOf(fitModel({}, standingBiped())), "no joints");
    }
};

RIGSMITH_TEST(FittingTest)
#include "FittingTest.moc"
