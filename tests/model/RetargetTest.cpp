#include "model/pose/Retarget.h"

#include "model/anvil/Loading.h"
#include "model/pose/JointNames.h"
#include "model/pose/Motions.h"
#include "model/pose/SkeletonDraft.h"
#include "model/pose/TwoBoneIk.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::pose;
using namespace rigsmith::test;

namespace {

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

/// A doll with its left foot planted, whose hips pass over it on a bent leg.
Clip stepOver(const Doll& doll, double leg)
{
    Clip clip{"Step", doll.skeleton()};
    for (int frame = 0; frame <= 30; ++frame) {
        const std::span<Transform> local = clip.addKeyframe(frame / 30.0);
        const double thigh = 0.1 - 0.8 * (1 - frame / 30.0);
        const double shin = thigh + 0.9 * (1 - frame / 60.0);
        local[clip.skeleton->find("LeftUpLeg")].rotation = glm::angleAxis(thigh, unitY);
        local[clip.skeleton->find("LeftLeg")].rotation = glm::angleAxis(shin - thigh, unitY);
        local[clip.skeleton->find("LeftFoot")].rotation = glm::angleAxis(-shin, unitY);
        local[clip.skeleton->find("RightUpLeg")].rotation = glm::angleAxis(-1.5, unitY);
        const Vec3 ankleToHip =
            0.51 * Vec3(std::sin(thigh), 0, std::cos(thigh)) + 0.49 * Vec3(std::sin(shin), 0, std::cos(shin));
        local[0].position += leg * (ankleToHip - unitZ);
    }
    return clip;
}

std::vector<Vec3> trackOf(const std::shared_ptr<const Skeleton>& skeleton, const Animation& animation,
                          const QString& joint, double seconds)
{
    std::vector<Vec3> track;
    track.reserve(size_t(seconds * 60) + 1);
    for (int frame = 0; frame < seconds * 60; ++frame)
        track.push_back(positionOf(posed(skeleton, animation, frame / 60.0), joint));
    return track;
}

/// For each time that `theirs` keeps under that speed for 0.15 s or more, how far `ours` strays over the
/// ground.
std::vector<double> slidesOf(std::span<const Vec3> theirs, std::span<const Vec3> ours, double speed)
{
    std::vector<double> slides;
    size_t first = 0;
    for (size_t frame = 1; frame <= theirs.size(); ++frame) {
        if (frame < theirs.size() && glm::distance(theirs[frame], theirs[frame - 1]) < speed / 60)
            continue;
        if (frame - first > 9) {
            double& slide = slides.emplace_back(0);
            for (const Vec3& place : ours.subspan(first, frame - first))
                slide = std::max(slide, glm::length(flattened(place - ours[first], unitZ)));
        }
        first = frame;
    }
    return slides;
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

    void aLegReachesItsGoalOrPointsAtIt()
    {
        const auto skeleton = giant();
        const std::array leg{skeleton->find("mixamorig:LeftUpLeg"), skeleton->find("mixamorig:LeftLeg"),
                             skeleton->find("mixamorig:LeftFoot")};
        std::vector<Transform> pose(skeleton->restGlobal().begin(), skeleton->restGlobal().end());
        // Two triangles with sides of 0.6, 0.8 and 1.
        reachFor(*skeleton, leg, {0.2, 0, 0.4}, -unitY, pose);
        QVERIFY(isNear(pose[leg[1]].position, {0.2, -0.6, 1.2}));
        QVERIFY(isNear(pose[leg[2]], {{0.2, 0, 0.4}}));
        reachFor(*skeleton, leg, {0.2, -3, -2}, -unitY, pose);
        QVERIFY(isNear(pose[leg[2]].position, {0.2, -1.2, 0.4}));
    }

    void aPlantedFootStaysOnLegsOfOtherProportions()
    {
        Doll lanky({.leg = 1, .arm = 0.7, .torso = 0.4, .hasFingers = false});
        lanky["LeftLeg"].rest.position.z += 0.15;
        lanky["RightLeg"].rest.position.z += 0.15;
        const auto body = lanky.skeleton();
        const auto animation = must(retarget(stepOver(Doll({.leg = 0.8}), 0.8), *body));
        const std::vector<Vec3> ankle = trackOf(body, *animation, "LeftFoot", 1);
        for (const Vec3& place : ankle)
            QVERIFY(isNear(place, ankle.front(), 1e-3));
        const Rig rig = posed(body, *animation, 0.9);
        VERIFY_NEAR(glm::distance(positionOf(rig, "LeftUpLeg"), positionOf(rig, "LeftLeg")), 0.36, 1e-6);
        QVERIFY(positionOf(rig, "Hips").x > positionOf(posed(body, *animation, 0), "Hips").x + 0.3);
    }

    void realWalksSlideUnderACentimetreAStep_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("cycles");
        QTest::newRow("pab") << "pab_walk.fbx" << 3;
        QTest::newRow("CMU") << "cmu_131_01_walk.bvh" << 1;
    }

    void realWalksSlideUnderACentimetreAStep()
    {
        REQUIRE_SHARED();
        QFETCH(QString, file);
        QFETCH(int, cycles);
        const auto body = skeletonOf(must(anvil::loadSkeleton(sharedPath("samples/humanoid.schema.xml"))));
        const exchange::Model model = sharedModel("models/" + file);
        const auto animation = must(model.animation(0, *body));
        const auto original = must(model.animation(0, *model.skeleton));
        const double seconds = cycles * animation->duration() - 0.02;
        // An ankle that moves faster may be rising about the toes, which is no slide.
        for (const auto& [bone, speed] :
             {std::pair("LeftFoot", 0.1), {"LeftToeBase", 0.3}, {"RightFoot", 0.1}, {"RightToeBase", 0.3}}) {
            const QString joint = model.skeleton->name(model.boneMap(*body).joints[body->find(bone)]);
            const std::vector<double> slides = slidesOf(trackOf(model.skeleton, *original, joint, seconds),
                                                        trackOf(body, *animation, bone, seconds), speed);
            QVERIFY(slides.size() >= 3);
            VERIFY_NEAR(std::ranges::max(slides), 0, 0.01);
        }
    }

    void aClipThatRestsFoldedUpPlaysByItsMotion()
    {
        const auto body = anvilBiped();
        Clip clip = Doll().posed(
            {{"LeftUpLeg", glm::angleAxis(-0.9, unitY)}, {"LeftLeg", glm::angleAxis(0.9, unitY)}});
        // At rest every limb points up, along the spine.
        std::vector<Transform> folded(clip.skeleton->restLocal().begin(), clip.skeleton->restLocal().end());
        for (const char* thigh : {"LeftUpLeg", "RightUpLeg"})
            folded[clip.skeleton->find(thigh)].rotation = glm::angleAxis(pi, unitY);
        folded[clip.skeleton->find("LeftArm")].rotation = glm::angleAxis(pi / 2, unitX);
        folded[clip.skeleton->find("RightArm")].rotation = glm::angleAxis(-pi / 2, unitX);
        folded[0].rotation = glm::angleAxis(pi / 2, unitY);
        clip.skeleton = std::make_shared<const Skeleton>(clip.skeleton->withRest(folded));
        const Rig rig = posed(body, *must(retarget(clip, *body)), 0);
        QVERIFY(isNear(direction(rig, "LeftUpLeg", "LeftLeg"), {std::sin(0.9), 0, -std::cos(0.9)}));
        QVERIFY(isNear(direction(rig, "RightArm", "RightForeArm"), -unitY));
        QVERIFY(direction(rig, "Hips", "Head").z > 0.99);
    }

    void theBackBendsFromItsBaseWhateverTheHashesPair()
    {
        const auto body = anvilBiped();
        const auto headOf = [&](const Doll& doll) {
            const Clip bow = doll.posed({{"Spine", glm::angleAxis(0.5, unitY)}});
            return positionOf(posed(body, *must(retarget(bow, *body)), 0), "Head");
        };
        Doll doll;
        doll.rename({{"Spine", "Spine1"}, {"Spine1", "Belly"}});
        QVERIFY(isNear(headOf(doll), headOf(Doll())));
    }

    void builtInMotionsMoveAnyBiped()
    {
        const Doll plain;
        Doll other = plain;
        QRandomGenerator random(1);
        other.shuffleAndNumber(random);
        other.disguise(random, 1, glm::angleAxis(-pi / 2, unitZ));
        const auto footAt = [](Doll doll, double time) {
            const auto skeleton = doll.skeleton();
            return positionOf(posed(skeleton, *makeMotion(Motion::Run, *skeleton), time),
                              doll["LeftFoot"].name);
        };
        for (const double time : {0.1, 0.3, 0.5})
            QVERIFY(isNear(footAt(other, time), footAt(plain, time)));
        QVERIFY(std::abs(footAt(other, 0.01).z - footAt(other, 0.3).z) > 0.1);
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
