#include "model/core/Euler.h"
#include "model/edit/Offsets.h"
#include "model/solve/Stateless.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

const Transform first{{1, 0, 0}, fromEuler({0.1, 0.9, 0.3})};
const Transform second{{0, 2, 0}, fromEuler({-0.7, 0.2, 1.1})};
const Transform third{{0, 0, 3}, fromEuler({0.5, -0.6, -0.4})};
const Transform own{{0.3, 0.2, 0.1}, fromEuler({0.2, 0.2, 0.8})};

/// Bones 1 to 3 are the targets, and 4 is A.
TestRig withThreeTargets()
{
    TestRig rig;
    rig.bone("First", 0, first);
    rig.bone("Second", 0, second);
    rig.bone("Third", 0, third);
    rig.bone("A", 0, own);
    return rig;
}

} // namespace

class ConstraintTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFlapOpensToTheSpheresEdgeAllAround()
    {
        const solve::Flap flap{{}, unitX, unitZ};
        for (int degrees = -175; degrees < 180; degrees += 10) {
            const double angle = glm::radians(double(degrees));
            for (const double radius : {0.0, 0.5, 1.9, 3.0})
                VERIFY_NEAR(flap.openingFor(Vec3(std::cos(angle), std::sin(angle), 0.3) * 2.0, radius),
                            std::max(0.0, angle + std::asin(std::min(radius / 2, 1.0))), 1e-9);
        }
    }
    void aSpherePushesAFlapOpen()
    {
        const auto opening = [](double bearing, const Vec2& distances, double height = 0) {
            TestRig rig;
            const int sphere =
                rig.bone("Sphere", 0, {{2 * std::cos(bearing), 2 * std::sin(bearing), height}});
            Record& flap = rig.modifier(rig.bone("A", 0, {}), "HingeVectorBoneModifier",
                                        {{"EffectRampDownMinDistance", distances.x},
                                         {"EffectRampDownMaxDistance", distances.y},
                                         {"EffectRampDownMinAngle", 30.0},
                                         {"EffectRampDownMaxAngle", 60.0}});
            TestRig::item(flap, "HingeTargets", {{"Bone", rig.to(sphere)}, {"Radius", 0.5}});
            rig.start();
            return signedAngle(unitX, rig.direction("A"), unitZ);
        };
        VERIFY_NEAR(opening(0.3, {}), 0.55268, 1e-5);
        VERIFY_NEAR(opening(0.3, {1, 3}), 0.55268 / 2, 1e-5);
        QCOMPARE(opening(-1.2, {}), 0.0);
        // This height puts the sphere 45 degrees to the side, halfway along the angle ramp.
        VERIFY_NEAR(opening(0.3, {}, 2 * std::sin(0.3) + 0.5), 0.55268 / 2, 1e-5);
    }

    void positionIsAWeightedMean()
    {
        for (const double scale : {1.0, 40.0}) {
            TestRig rig = withThreeTargets();
            Record& constraint = rig.modifier(4, "PositionConstraintBoneModifier");
            TestRig::item(constraint, "Targets", {{"Bone", rig.to(1)}, {"Weight", 0.5 * scale}});
            TestRig::item(constraint, "Targets", {{"Bone", rig.to(2)}, {"Weight", 0.75 * scale}});
            rig.start();
            QVERIFY(isNear(rig.world("A"), {0.4 * first.position + 0.6 * second.position, own.rotation}));
        }
    }

    void orientationIsARunningSlerp()
    {
        for (const double sign : {1.0, -1.0}) {
            TestRig rig = withThreeTargets();
            rig.builder.bone(2).set("LocalRotation", numbersOf(second.rotation * sign));
            Record& constraint =
                rig.modifier(4, "OrientationConstraintBoneModifier",
                             {{"KeepInitialOffset", true}, {"Offset", numbersOf(degreesAbout(10, unitX))}});
            for (const int target : {1, 2, 3})
                TestRig::item(constraint, "Targets",
                              {{"Bone", rig.to(target)}, {"Weight", target == 3 ? 2.0 : 1.0}});
            rig.start();
            QVERIFY(isNear(rig.world("A"),
                           {own.position, glm::slerp(glm::slerp(first.rotation, second.rotation, 0.5),
                                                     third.rotation, 0.5) *
                                              degreesAbout(10, unitX)}));
        }
    }

    void aBakedOffsetKeepsTheRestPose()
    {
        for (const char* className :
             {"PositionConstraintBoneModifier", "OrientationConstraintBoneModifier"}) {
            TestRig rig = withThreeTargets();
            const int child = rig.bone("B", 4, {{4, 5, 6}, degreesAbout(70, unitY)});
            TestRig::item(rig.modifier(child, className), "Targets", {{"Bone", rig.to(2)}});
            Document document = rig.builder.build(Dialect::Standard);
            must(edit::bakeOffset(document, fieldAt(document, "B/Modifiers/0")));
            rig.start(std::move(document));
            QVERIFY(isNear(rig.world("B"), rig.builder.worldOf(child)));
        }
    }

    void maxLookAtAimsForEveryValidPair()
    {
        for (int aim = 0; aim < 6; ++aim) {
            for (int source = 0; source < 6; ++source) {
                TestRig rig = withThreeTargets();
                rig.modifier(4, "MaxLookAtBoneModifier",
                             {{"LookAtBone", rig.to(1)},
                              {"UpNode", rig.to(2)},
                              {"LookAtUsedAxis", double(aim)},
                              {"SourceAxis", double(source)},
                              {"UpUsedAxis", 3.0},
                              {"LookAtPosOffset", vector(5, 6, 7)}});
                rig.start();
                const Quat rotation = rig.world("A").rotation;
                if (aim % 3 == source % 3) {
                    QVERIFY(isNear(rig.world("A"), own));
                    continue;
                }
                const Vec3 toTarget = glm::normalize(first.position - own.position);
                VERIFY_NEAR(glm::length(rotation), 1, 1e-9);
                QVERIFY(isNear(rotation * unitAxis(aim % 3) * (aim < 3 ? 1.0 : -1.0), toTarget));
                // UpUsedAxis is -X, so of the pairs that go by it, those whose second axis is X are negated.
                const bool isNegated = aim % 3 < source % 3 ? source >= 3 : source % 3 == 0;
                QVERIFY(isNear(rotation * unitAxis(source % 3) * (isNegated ? -1.0 : 1.0),
                               glm::normalize(flattened(second.rotation * unitX, toTarget))));
            }
        }
    }

    void maxLookAtCanRollTowardTheUpNodesPosition()
    {
        TestRig rig;
        rig.modifier(rig.bone("A", 0, {unitX}), "MaxLookAtBoneModifier",
                     {{"LookAtBone", rig.to(rig.bone("T", 0, {{1, 2, 0}}))},
                      {"UpNode", rig.to(rig.bone("U", 0, {{5, 1, 0}}))},
                      {"UpNodeControl", 2.0}});
        rig.start();
        QVERIFY(isNear(rig.world("A").rotation * unitZ, unitX));
    }

    void aHelperFollowsThePosedThigh()
    {
        TestRig rig;
        const int thigh = rig.link("Thigh", 0, {}, -unitZ);
        rig.modifier(rig.link("A", 0, {}, -unitZ), "MaxLookAtBoneModifier",
                     {{"LookAtBone", rig.to(thigh + 1)}, {"UpUsedAxis", 1.0}});
        solve::Simulation& simulation = rig.start();
        simulation.hold(thigh, {{}, degreesAbout(30, unitY)});
        simulation.release();
        simulation.step();
        QVERIFY(isNear(rig.direction("A"), degreesAbout(30, unitY) * unitX));
    }

    void rollTakesAShareOfTheTwist()
    {
        for (const auto& [type, degrees] : {std::pair(0.0, -30.0), {2.0, -30.0}, {1.0, 75.0}, {3.0, -15.0}}) {
            TestRig rig;
            const int source = rig.bone("S", 0, {{}, degreesAbout(60, unitX)});
            rig.modifier(rig.bone("A", 0, {{}, degreesAbout(20, unitZ)}), "RollBoneModifier",
                         {{"SourceBone", rig.to(source)}, {"RollBoneType", type}, {"RollFactor", 0.5}});
            rig.start();
            QVERIFY(isNear(rig.local("A"), {{}, degreesAbout(degrees, unitX) * degreesAbout(20, unitZ)}));
        }
    }

    void compressStaysBetweenTwoBones()
    {
        TestRig rig = withThreeTargets();
        rig.modifier(4, "CompressBoneModifier",
                     {{"OffsetBone1", rig.to(1)},
                      {"OffsetBone2", rig.to(2)},
                      {"PositionInfluence1", 0.25},
                      {"RotationInfluence1", 1.0},
                      {"PosOffset1", vector(1, 0, 0)}});
        rig.start();
        QVERIFY(isNear(rig.world("A"), {0.25 * (first * unitX) + 0.75 * second.position, first.rotation}));
    }

    void followAndRotationPasteCopy()
    {
        TestRig rig = withThreeTargets();
        rig.modifier(4, "FollowBoneModifier", {{"AssociatedBone", rig.to(1)}});
        rig.modifier(3, "RotationPasteModifier", {{"LinkedBone", rig.to(2)}});
        rig.start();
        QVERIFY(isNear(rig.world("A"), first));
        QVERIFY(isNear(rig.world("Third"), {third.position, second.rotation}));
    }

    void theOlderLookAtKeepsZUp()
    {
        for (const auto& [aim, up] : {std::pair(0, 2), {2, 1}}) {
            TestRig rig;
            const int target = rig.bone("T", 0, {{0, 1, 0}});
            rig.modifier(rig.bone("A", 0, {}), "LookAtBoneModifier",
                         {{"LookAtBone", rig.to(target)},
                          {"LookAtUsedAxis", double(aim)},
                          {"UpAxis", double(up)},
                          {"LookAtPosOffset", vector(0, 0, 1)}});
            rig.start();
            QVERIFY(isNear(rig.world("A").rotation * unitAxis(aim), glm::normalize(Vec3(0, 1, 1))));
            QVERIFY(isNear(rig.world("A").rotation * unitAxis(up), glm::normalize(Vec3(0, -1, 1))));
        }
    }

    void anvilLookAtStopsAtItsLimit()
    {
        TestRig rig;
        const int target = rig.bone("T", 0, {unitY});
        rig.modifier(rig.bone("A", 0, {}), "AnvilLookAtBoneModifier",
                     {{"LookAtBone", rig.to(target)}, {"MaxAngle", pi / 6}});
        rig.start();
        QVERIFY(isNear(rig.world("A"), {{}, degreesAbout(30, unitZ)}));
    }

    void aSplinePutsTheBoneOnTheCurve()
    {
        // Halfway between the middle two, Catmull-Rom gives (9 (p1 + p2) - p0 - p3) / 16.
        TestRig rig;
        const int bone = rig.bone("A", 0, {{}, degreesAbout(40, unitZ)});
        Record& spline = rig.modifier(bone, "SplineConstraintModifier");
        for (const Vec3& point : {Vec3(0, 0, 0), Vec3(1, 1, 0), Vec3(2, 1, 0), Vec3(3, 0, 0)})
            TestRig::item(spline, "Targets",
                          {{"Bone", rig.to(rig.bone(QString("P%1").arg(point.x), 0, {point}))}});
        rig.start();
        QVERIFY(isNear(rig.world("A"), {{1.5, 1.125, 0}}));
    }

    void stretchAimsAndReportsTheRatio()
    {
        TestRig rig;
        const int target = rig.bone("T", 0, {{2, 0, 0}});
        const int bone = rig.bone("A", 0, {});
        rig.modifier(bone, "StretchBoneModifier", {{"TargetBone", rig.to(target)}});
        const solve::Simulation& simulation =
            rig.start(60, [](double, pose::Rig& posed) { posed.editLocal()[1].position = {3, 4, 0}; });
        QVERIFY(isNear(rig.direction("A"), {0.6, 0.8, 0}));
        QCOMPARE(simulation.stretch()[bone], 2.5);
    }

    void rotationExpressionAddsTheLinkedAngle()
    {
        TestRig rig;
        const int linked = rig.bone("L", 0, {{}, degreesAbout(50, unitX)});
        rig.modifier(rig.bone("A", 0, {}), "RotationExpressionModifier",
                     {{"LinkedBone", rig.to(linked)}, {"InitialOffset", pi / 18}});
        rig.start(60,
                  [](double, pose::Rig& posed) { posed.editLocal()[1].rotation *= degreesAbout(25, unitZ); });
        QVERIFY(isNear(rig.world("A"), {{}, degreesAbout(35, unitZ)}));
    }

    void blendWeightBlendsAndNeverExtrapolates()
    {
        for (const auto& [weight, share] : {std::pair(0.25, 0.25), {3.0, 1.0}, {-1.0, 0.0}}) {
            TestRig rig;
            const int leader = rig.bone("L", 0, {{4, 0, 0}, degreesAbout(80, unitZ)});
            rig.modifier(rig.bone("A", 0, {}), "FollowBoneModifier",
                         {{"AssociatedBone", rig.to(leader)}, {"BlendWeight", weight}});
            rig.start();
            QVERIFY(isNear(rig.world("A"), {unitX * (4 * share), degreesAbout(80 * share, unitZ)}));
        }
    }

    void priorityDecidesTheOrder()
    {
        for (const double priority : {0.0, 1.0}) {
            TestRig rig;
            const int a = rig.bone("A", 0, {});
            const int b = rig.bone("B", 0, {unitY});
            rig.modifier(a, "FollowBoneModifier", {{"AssociatedBone", rig.to(b)}});
            rig.modifier(b, "FollowBoneModifier", {{"AssociatedBone", rig.to(rig.bone("C", 0, {unitZ}))}});
            rig.builder.bone(a).set("SolvingPriority", priority);
            rig.start().step();
            QVERIFY(isNear(rig.world("A").position, priority == 0 ? unitY : unitZ));
        }
    }

    void targetsMayBeUnsetWeightlessOrTheOwner()
    {
        const Quat turned = degreesAbout(60, unitZ);
        const auto solved = [&](const char* className,
                                std::initializer_list<std::pair<int, double>> targets) {
            TestRig rig;
            rig.bone("Target", 0, {unitX, turned});
            Record& modifier = rig.modifier(rig.bone("Own", 0, {{}, degreesAbout(70, unitY)}), className);
            for (const auto& [bone, weight] : targets)
                TestRig::item(modifier, "Targets",
                              {{"Bone", bone < 0 ? Value() : rig.to(bone)}, {"Weight", weight}});
            rig.start();
            return rig.world("Own");
        };
        QVERIFY(isNear(solved("OrientationConstraintBoneModifier", {{1, 1}, {-1, 1}}), {{}, turned}));
        QVERIFY(isNear(solved("OrientationConstraintBoneModifier", {{0, 0}, {1, 0}}), {{}, turned}));
        QVERIFY(isNear(solved("PositionConstraintBoneModifier", {{2, 1}, {1, 1}}).position, {0.5, 0, 0}));
    }

    void aMaxLookAtOnItselfTakesTheModelsOrientation()
    {
        TestRig rig;
        const int own = rig.bone("Own", 0, {unitX, degreesAbout(70, unitY)});
        rig.modifier(own, "MaxLookAtBoneModifier", {{"LookAtBone", rig.to(own)}});
        rig.start();
        QVERIFY(isNear(rig.world("Own"), {unitX}));
        QCOMPARE(rig.status().notes, QStringList());
    }
};

RIGSMITH_TEST(ConstraintTest)
#include "ConstraintTest.moc"
