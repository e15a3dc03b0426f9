#include "model/pose/Retarget.h"

#include "model/anvil/Loading.h"
#include "model/character/Biped.h"
#include "model/pose/JointNames.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/support/ModelFiles.h"

using namespace rigsmith;
using namespace rigsmith::pose;
using namespace rigsmith::test;

namespace {

std::shared_ptr<const Skeleton> anvilBiped()
{
    anvil::SkeletonBuilder builder(ObjectId{1}, anvil::FieldSet::BeforeUnity);
    character::addBiped(builder);
    return skeletonOf(builder.build(Dialect::Schema));
}

/// In a T-pose facing -Y, with legs of 2 m and every joint in the model's axes.
std::shared_ptr<const Skeleton> giant()
{
    SkeletonDraft draft;
    const auto chain = [&](int parent, const QString& side, const QStringList& names, const Vec3& start,
                           const Vec3& step) {
        for (int i = 0; i < names.size(); ++i)
            parent = draft.add("mixamorig:" + side + names[i], {start + step * double(i)}, parent);
        return parent;
    };
    const int chest = chain(-1, "", {"Hips", "Spine", "Spine1", "Spine2"}, {0, 0, 2}, {0, 0, 0.3});
    chain(chest, "", {"Neck", "Head"}, {0, 0, 3.2}, {0, 0, 0.2});
    for (const auto& [side, x] : {std::pair("Left", 1.0), {"Right", -1.0}}) {
        chain(chest, side, {"Shoulder", "Arm", "ForeArm", "Hand"}, {0.05 * x, 0, 3.1}, {0.45 * x, 0, 0});
        chain(0, side, {"UpLeg", "Leg", "Foot"}, {0.2 * x, 0, 2}, {0, 0, -1});
    }
    return draft.build();
}

Vec3 direction(const Rig& rig, const QString& from, const QString& to)
{
    return glm::normalize(positionOf(rig, to) - positionOf(rig, from));
}

} // namespace

class RetargetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesAreKnownByTheirMeaning()
    {
        const auto meanings = [](const QStringList& names) {
            SkeletonDraft draft;
            for (const QString& name : names)
                draft.add(name, {});
            const std::vector<QString> found = meaningsOf(*draft.build());
            return QStringList(found.begin(), found.end()).join(' ');
        };
        QCOMPARE(meanings({"mixamorig:LeftShoulder", "clavicle_r", "upperleg.l", "Bip01 R Calf",
                           "LeftHandIndex2", "index_02_l"}),
                 "l.clavicle r.clavicle l.upleg r.leg l.index2 l.index2");
        QCOMPARE(meanings({"LeftCollar", "LeftShoulder", "LeftElbow", "LeftHip", "hip"}),
                 "l.clavicle l.arm l.forearm l.upleg hips");
    }

    void limbsPointTheSameWayOnAnotherBody()
    {
        Clip clip{"Kick", giant()};
        clip.addKeyframe(0);
        const auto kick = clip.addKeyframe(1);
        kick[clip.skeleton->find("mixamorig:LeftUpLeg")].rotation = glm::angleAxis(-pi / 2, unitX);
        kick[clip.skeleton->find("mixamorig:RightForeArm")].rotation = glm::angleAxis(pi / 2, unitY);
        clip.addKeyframe(2)[0].position.y = -6;

        const auto body = anvilBiped();
        const auto animation = must(retarget(clip, *body));
        const Rig rig = posed(body, *animation, 1);
        QVERIFY(isNear(direction(rig, "LeftUpLeg", "LeftLeg"), unitX));
        QVERIFY(isNear(direction(rig, "RightUpLeg", "RightLeg"), -unitZ));
        QVERIFY(isNear(direction(rig, "LeftArm", "LeftForeArm"), unitY));
        QVERIFY(isNear(direction(rig, "RightForeArm", "RightHand"), unitZ));

        const double leg = glm::distance(restOf(*body, "LeftUpLeg"), restOf(*body, "LeftLeg")) +
                           glm::distance(restOf(*body, "LeftLeg"), restOf(*body, "LeftFoot"));
        VERIFY_NEAR(glm::distance(positionOf(rig, "LeftUpLeg"), positionOf(rig, "LeftFoot")), leg, 1e-5);
        VERIFY_NEAR(positionOf(rig, "RightFoot").z, restOf(*body, "RightFoot").z, 1e-5);
        QVERIFY(isNear(animation->travel(4).position, {2 * 6 * leg / 2, 0, 0}));
    }

    void travelIsSplitOutAndGoesOn()
    {
        Clip clip{"Slide", giant()};
        clip.addKeyframe(0);
        clip.addKeyframe(2)[0].position += Vec3(0, -3, 0.5);
        const auto animation = must(retarget(clip, *clip.skeleton));
        const Rig rig = posed(clip.skeleton, *animation, 5);
        QVERIFY(isNear(rig.placement().position, {0, -7.5, 0}));
        QVERIFY(isNear(rig.local()[0].position, {0, 0, 2.25}));
    }

    void aClipThatMovesNoBoneIsRefused()
    {
        Clip clip{"Wave", giant()};
        clip.addKeyframe(0);
        VERIFY_CONTAINS(errorOf(retarget(clip, *skeletonOf(smallRig().build(Dialect::Schema)))),
                        "No joint of the clip Wave");
    }

    void realClipsMoveTheHumanoid_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"pab_run.fbx", "pab_walk.fbx", "cmu_131_01_walk.bvh"})
            QTest::newRow(file) << file;
    }

    void realClipsMoveTheHumanoid()
    {
        REQUIRE_SHARED();
        QFETCH(QString, file);
        const auto body = skeletonOf(must(anvil::loadSkeleton(sharedPath("samples/humanoid.schema.xml"))));
        const exchange::Model model = sharedModel("models/" + file);
        const auto animation = must(model.animation(0, *body));
        const auto original = must(model.animation(0, *model.skeleton));
        const double ground = restOf(*body, "LeftToeBase").z;
        double lowest = 9;
        double leftLead = 0;
        double rightLead = 0;
        for (int step = 0; step < 60; ++step) {
            const Rig rig = posed(body, *animation, animation->duration() * step / 60);
            const Vec3 forward = glm::cross(direction(rig, "RightUpLeg", "LeftUpLeg"), unitZ);
            const Rig own = posed(model.skeleton, *original, animation->duration() * step / 60);
            VERIFY_NEAR(std::acos(direction(rig, "Hips", "Head").z),
                        std::acos(direction(own, "Hips", "Head").z), 0.15);
            QVERIFY(file.endsWith("bvh") || forward.x > 0.85);
            for (const QString side : {"Left", "Right"}) {
                // A knee bends backward only, and so lies ahead of the line from hip to ankle.
                const Vec3 bend = glm::cross(direction(rig, side + "UpLeg", side + "Leg"),
                                             direction(rig, side + "Leg", side + "Foot"));
                QVERIFY(glm::dot(bend, glm::cross(unitZ, forward)) > -0.1);
                QVERIFY(file.endsWith("bvh") || direction(rig, side + "Arm", side + "ForeArm").z < -0.2);
                lowest = std::min(lowest, positionOf(rig, side + "ToeBase").z);
            }
            const double lead = glm::dot(positionOf(rig, "LeftFoot") - positionOf(rig, "RightFoot"), forward);
            leftLead = std::max(leftLead, lead);
            rightLead = std::max(rightLead, -lead);
        }
        VERIFY_NEAR(lowest, ground, 0.08);
        QVERIFY(leftLead > 0.25 && rightLead > 0.25);
    }
};

RIGSMITH_TEST(RetargetTest)
#include "RetargetTest.moc"
