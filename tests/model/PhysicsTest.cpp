#include "model/anvil/Loading.h"
#include "model/core/Euler.h"
#include "model/solve/Hinge.h"
#include "model/solve/SwingLimit.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// Down, and `angle` toward +X.
Vec3 hanging(double angle)
{
    return {std::sin(angle), 0, -std::cos(angle)};
}

double lean(const TestRig& rig)
{
    return std::atan2(rig.direction("A").x, -rig.direction("A").z);
}

void setAll(Record& record, Settings settings)
{
    for (const auto& [name, value] : settings)
        record.set(name, value);
}

/// Free and frictionless but for `settings`.
void ballJoint(TestRig& rig, int bone, Settings settings)
{
    setAll(rig.modifier(bone, "BallJointBoneModifier",
                        {{"ConstraintAngle", 0.0}, {"MechanicalFriction", 0.0}, {"AirFriction", 0.0}}),
           settings);
}

/// On a new bone A that hangs at `angle`, about Y.
Record& hinge(TestRig& rig, double angle, Settings settings, double length = 0.25)
{
    Record& added = rig.modifier(rig.link("A", 0, {}, hanging(angle), length), "HingeBoneModifier",
                                 {{"AxisConstraintType", 1.0}, {"LagFactor", 0.0}, {"WeightFactor", 0.0}});
    setAll(added, settings);
    TestRig::item(added, "Constraints", {{"MinAngle", -2.0}, {"MaxAngle", 2.0}});
    return added;
}

struct Trace {
    double step;
    std::vector<double> angles;

    /// The time of each downward pass through 0.
    std::vector<double> crossings() const
    {
        std::vector<double> found;
        for (size_t i = 1; i < angles.size(); ++i) {
            if (const double fall = angles[i - 1] - angles[i]; angles[i - 1] > 0 && angles[i] <= 0)
                found.emplace_back(step * (double(i) + angles[i] / fall));
        }
        return found;
    }

    double period() const
    {
        return (crossings().back() - crossings().front()) / double(crossings().size() - 1);
    }

    /// From the area under the first and the last whole swing.
    double decay() const
    {
        const std::vector<double> passes = crossings();
        const auto area = [&](size_t swing) {
            double sum = 0;
            for (auto i = size_t(std::ceil(passes[swing] / step)); double(i) * step < passes[swing + 1]; ++i)
                sum += std::abs(angles[i]);
            return sum;
        };
        return std::log(area(0) / area(passes.size() - 2)) / (passes[passes.size() - 2] - passes[0]);
    }
};

Trace watch(const TestRig& rig, solve::Simulation& simulation, double seconds)
{
    Trace trace{simulation.frameSeconds(), {}};
    while (simulation.time() < seconds) {
        simulation.step();
        trace.angles.push_back(lean(rig));
    }
    return trace;
}

} // namespace

class PhysicsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBallJointSwingsLikeAPendulumOfItsLength()
    {
        for (const auto& [rate, mass, period] :
             {std::tuple(60, 1.0, 1.007), {60, 9.0, 1.007}, {30, 1.0, 1.017}}) {
            TestRig rig;
            ballJoint(rig, rig.link("A", 0, {}, hanging(0.03)), {{"Mass", mass}});
            VERIFY_NEAR(watch(rig, rig.start(rate), 4).period(), period, 0.002);
        }
    }

    void aBallJointsSwingDecays()
    {
        for (const auto& [rate, air, friction, tolerance] : {std::tuple(60, 0.0, 0.0, 0.02),
                                                             {30, 0.0, 0.0, 0.03},
                                                             {60, 1.0, 0.0, 0.02},
                                                             {60, 0.0, 0.5, 0.02}}) {
            TestRig rig;
            ballJoint(rig, rig.link("A", 0, {}, hanging(0.03)),
                      {{"Mass", 2.0}, {"AirFriction", air}, {"MechanicalFriction", friction}});
            const double expected = air / (2 * 2) + friction + 9.81 / rate / (2 * 0.25);
            VERIFY_NEAR(watch(rig, rig.start(rate), 6).decay(), expected, expected * tolerance);
        }
    }

    void levelLinksDroopToTheirCones_data()
    {
        QTest::addColumn<double>("cone");
        QTest::addColumn<double>("yaw");
        QTest::addColumn<QList<double>>("droops");
        QTest::newRow("no spring") << 20.0 << 0.0 << QList<double>{20, 40, 60};
        QTest::newRow("offset upward") << 20.0 << -20.0 << QList<double>{0, 0, 0};
        QTest::newRow("no limit") << 0.0 << 0.0 << QList<double>{90};
    }

    void levelLinksDroopToTheirCones()
    {
        QFETCH(double, cone);
        QFETCH(double, yaw);
        QFETCH(QList<double>, droops);
        TestRig rig;
        int parent = 0;
        for (int i = 0; i < droops.size(); ++i) {
            parent = rig.bone(QString::number(i) + "L", parent, {unitX * (0.1 * i)});
            ballJoint(rig, parent,
                      {{"ConstraintAngle", cone}, {"LocalYawOft", yaw}, {"MechanicalFriction", 3.0}});
        }
        rig.start().runTo(8);
        for (int i = 0; i < droops.size(); ++i)
            VERIFY_NEAR(glm::degrees(-std::asin(rig.direction(QString::number(i) + "L").z)), droops[i], 0.3);
    }

    void anEllipticalConeReachesByItsScale()
    {
        TestRig rig;
        ballJoint(rig, rig.link("A", 0, {}, unitX),
                  {{"ConstraintAngle", 30.0},
                   {"ConstraintScaleY", 0.5},
                   {"GravityMode", 2.0},
                   {"OwnGravity", vector(0, 10, 0)}});
        rig.start().runTo(3);
        VERIFY_NEAR(std::asin(rig.direction("A").y), std::atan(0.5 * std::tan(pi / 6)), 1e-6);
    }

    void theSecondAngleTypeLimitsYAndZApart()
    {
        TestRig rig;
        ballJoint(rig, rig.link("A", 0, {}, unitX),
                  {{"ConstraintAngleType", 1.0},
                   {"ConstraintAngle", 10.0},
                   {"ConstraintAngleZ", 25.0},
                   {"GravityMode", 2.0},
                   {"OwnGravity", vector(0, 10, -10)}});
        rig.start().runTo(3);
        const Vec3 angles = glm::degrees(toEuler(shortestArc(unitX, rig.direction("A"))));
        VERIFY_NEAR(angles.y, 10, 0.05);
        VERIFY_NEAR(angles.z, 25, 0.05);
    }

    void localGravityTurnsWithTheBoneAndIgnoresOwnGravity()
    {
        for (const double mode : {1.0, 3.0}) {
            TestRig rig;
            const int bone = rig.bone("A", 0, {{}, degreesAbout(90, unitX)});
            ballJoint(rig, bone,
                      {{"GravityMode", mode}, {"OwnGravity", vector(5, 0, 0)}, {"MechanicalFriction", 3.0}});
            rig.start().runTo(8);
            QVERIFY(isNear(rig.direction("A"), unitY, 1e-3));
        }
    }

    void aBallJointLeansAtSteadySpeedAndInWind()
    {
        TestRig rig;
        ballJoint(rig, rig.link("A", 0, {}, -unitZ),
                  {{"Mass", 2.0},
                   {"AirFriction", 1.0},
                   {"MechanicalFriction", 1.5},
                   {"WindScale", 0.5},
                   {"WindRandomFactor", 0.0}});
        rig.startGliding(0.5).runTo(10);
        VERIFY_NEAR(std::tan(-lean(rig)), (1.0 / 2 + 1.5) * 0.5 / 9.81, 0.002);
        solve::Simulation& windy = rig.start();
        windy.setWind({8, 0, 0});
        windy.runTo(10);
        VERIFY_NEAR(std::tan(lean(rig)), 0.5 * 8 / 2 / 9.81, 1e-3);
    }

    void aBallJointCollidesOnlyThroughCommonData()
    {
        Record common = makeRecord(*findClass("BallJointCommonData"), {});
        common.set("LiteRagDoll", uint64_t(8));
        Record ragdoll = makeRecord(*findClass("LiteRagdoll"), {});
        TestRig::item(ragdoll, "Capsules",
                      {{"BoneID", uint64_t(hashOf(QString("Leg")))}, {"Radius", 0.08}, {"Height", 0.3}});
        const std::array files{must(makeDocument(common, Dialect::Schema)),
                               must(makeDocument(ragdoll, Dialect::Standard))};

        for (const uint64_t reference : {0, 7}) {
            TestRig rig;
            rig.companions = [&](ObjectId id, const Document&) { return &files.at(uint64_t(id) - 7); };
            rig.link("Leg", 0, {-0.01, 0, -0.3}, -unitZ);
            ballJoint(rig, rig.link("A", 0, {}, hanging(0.6)),
                      {{"CollisionRadius", 0.02}, {"CommonData", reference}, {"MechanicalFriction", 3.0}});
            rig.start().runTo(6);
            VERIFY_NEAR(rig.world("ATip").position.x, reference == 0 ? 0 : 0.08 + 0.02 - 0.01, 1e-3);
            QCOMPARE(rig.status().notes.join(' ').contains("capsules come only through CommonData"),
                     reference == 0);
        }
    }

    void tightAdjacentLinksStayFinite()
    {
        for (const int rate : {30, 60}) {
            TestRig rig;
            int parent = 0;
            for (int i = 0; i < 5; ++i) {
                parent =
                    rig.bone(QString("L%1").arg(i), parent, {{0, 0, -0.05 * i}, degreesAbout(90, unitY)});
                ballJoint(
                    rig, parent,
                    {{"ConstraintAngle", 5 + 2.25 * i}, {"MechanicalFriction", 0.2}, {"AirFriction", 0.3}});
            }
            solve::Simulation& simulation = rig.start(rate, [](double time, pose::Rig& posed) {
                posed.setPlacement({Vec3(std::sin(9 * time), std::sin(14 * time), 0) * 0.3});
            });
            for (int frame = 0; frame < 600; ++frame) {
                simulation.step();
                QVERIFY(rig.direction("L4").z <= -std::cos(glm::radians(47.5 + 1)));
            }
        }
    }

    void aHingesPeriodDoesNotDependOnLength()
    {
        for (const double length : {0.1, 2.0}) {
            TestRig rig;
            hinge(rig, 0.01, {}, length);
            VERIFY_NEAR(watch(rig, rig.start(), 4).period(), pi / 60 / std::asin(std::sqrt(65) / 120), 2e-4);
        }
    }

    void aHingesLeanDependsOnTheFrameRate()
    {
        TestRig rig;
        hinge(rig, 0, {{"LagFactor", 0.4}, {"WeightFactor", 0.4}, {"WindScale", 0.1}});
        for (const auto& [rate, degrees] : {std::pair(60, 20.3), {30, 10.5}}) {
            rig.startGliding(1, rate).runTo(10);
            VERIFY_NEAR(glm::degrees(-lean(rig)), degrees, 0.06);
        }
        solve::Simulation& windy = rig.start();
        windy.setWind({4, pi, 0});
        windy.runTo(10);
        VERIFY_NEAR(glm::degrees(-lean(rig)), 20.3, 0.06);
    }

    void aHingesFirstOvershoot()
    {
        for (const auto& [rate, overshoot] : {std::pair(30, 0.130), {60, 0.080}, {120, 0.048}}) {
            TestRig rig;
            hinge(rig, 0.3, {{"WeightFactor", 0.4}});
            VERIFY_NEAR(-std::ranges::min(watch(rig, rig.start(rate), 2).angles), overshoot, 1e-3);
        }
    }

    void aHingesSoftZoneSlowsOnlyOutwardMotion()
    {
        const auto after = [](const solve::HingeLimit& limit, double angle, double speed) {
            limit.apply(angle, speed);
            return std::pair(angle, speed);
        };
        QCOMPARE(after({-1, 1, 0.5, 0.5}, 0.75, 4), std::pair(0.75, 2.0));
        QCOMPARE(after({-1, 1, 0.5, 0.5}, 0.75, -4), std::pair(0.75, -4.0));
        QCOMPARE(after({-1, 1, 0.5, 0.5}, 1.5, 4), std::pair(1.0, 0.0));
        QCOMPARE(after({-1, 1, 0.5, 0.5}, -1.5, -4), std::pair(-1.0, 0.0));
        QCOMPARE(after({-1, 1, 3, 0}, 1.5, 4), std::pair(1.5, 4.0));
    }

    void twoLimitsMoveAHingeTwiceAsFar()
    {
        TestRig rig;
        TestRig::item(hinge(rig, 0.3, {}), "Constraints", {});
        rig.start().step();
        VERIFY_NEAR(lean(rig), 0.3 - 2 * 65 * std::sin(0.3) / 3600, 1e-6);
    }

    void aThighPushesAHingesLimit()
    {
        TestRig rig;
        const int thigh = rig.link("Thigh", 0, {}, -unitZ);
        Record& flap = hinge(rig, 0, {});
        flap.find("Constraints")->children.clear();
        TestRig::item(flap, "Constraints",
                      {{"ConstraintAssociatedBone", rig.to(thigh)}, {"MinAngle", -1.0}, {"MaxAngle", 0.0}});
        rig.start(60, [](double,
                         pose::Rig& posed) { posed.editLocal()[1].rotation *= glm::angleAxis(-0.5, unitY); })
            .runTo(2);
        VERIFY_NEAR(lean(rig), 0.5, 1e-6);
    }

    void hingesOnOneBoneCompose()
    {
        TestRig rig;
        const int bone = rig.link("A", 0, {}, unitX);
        for (const auto& [axis, stop] : {std::pair(1.0, 0.2), {2.0, 0.3}})
            TestRig::item(rig.modifier(bone, "HingeBoneModifier",
                                       {{"AxisConstraintType", axis}, {"Gravity", vector(0, 65, -65)}}),
                          "Constraints", {{"MaxAngle", stop}});
        rig.start().runTo(2);
        QVERIFY(isNear(rig.world("A"), {{}, glm::angleAxis(0.2, unitY) * glm::angleAxis(0.3, unitZ)}));
    }

    void afterACutAHingeTakesThreeLongSteps()
    {
        TestRig rig;
        hinge(rig, 0.3, {});
        solve::Simulation& simulation = rig.start();
        simulation.jumpTo(5);
        simulation.step();
        double angle = 0.3;
        double speed = 0;
        for (int pass = 0; pass < 3; ++pass)
            angle += 5.0 / 60 * (speed -= 5.0 / 60 * 65 * std::sin(angle));
        VERIFY_NEAR(lean(rig), angle, 1e-6);
    }

    void aSpringBoxRestsOscillatesAndHasAStabilityLimit()
    {
        const auto heights = [](double stiffness, double damping, double floor = -1e6) {
            TestRig rig;
            rig.modifier(rig.bone("A", 0, {}), "SpringBoxModifier",
                         {{"Stiffness", stiffness},
                          {"Damping", damping},
                          {"Gravity", vector(0, 0, -10)},
                          {"BoxMin", vector(-1, -1, floor)},
                          {"BoxMax", vector(1, 1, 1e6)}});
            solve::Simulation& simulation = rig.start();
            Trace trace{simulation.frameSeconds(), {}};
            for (int frame = 0; frame < 600; ++frame) {
                simulation.step();
                trace.angles.push_back(rig.world("A").position.z + 10 / stiffness);
            }
            return trace;
        };
        VERIFY_NEAR(heights(200, 8).angles.back(), 0, 1e-9);
        VERIFY_NEAR(heights(200, 0).period(), pi / 60 / std::asin(std::sqrt(200) / 120), 2e-4);
        VERIFY_NEAR(heights(200, 8, -0.02).angles.back(), 0.05 - 0.02, 1e-8);
        // With c = 30, k h^2 + 2 c h is 4 at k = 10,800.
        VERIFY_NEAR(heights(10'400, 30).angles.back(), 0, 1e-9);
        QVERIFY(std::abs(heights(11'200, 30).angles.back()) > 1);
    }

    void aPendulumSwingsByItsLengthAndGravityScale()
    {
        TestRig rig;
        rig.modifier(rig.link("A", 0, {}, hanging(0.03), 3), "PendulumBoneModifier",
                     {{"Length", 0.5}, {"GravityScale", 2.0}, {"Friction", 0.0}, {"AirFriction", 0.0}});
        VERIFY_NEAR(watch(rig, rig.start(), 4).period(), 1.007, 0.002);
    }

    void aPendulumsFakeForceAddsToTheRealOne()
    {
        // On an arm of 1 m at 1 rad/s, twice the real force gives tan(a) = 2 (1 + 0.25 sin(a)) / 9.81, so a =
        // 0.2116.
        TestRig rig;
        rig.modifier(rig.link("A", 0, unitX, -unitZ), "PendulumBoneModifier",
                     {{"FakeCentrifugalForce", 1.0}, {"Friction", 0.0}, {"AirFriction", 0.0}});
        rig.start(60, [](double time,
                         pose::Rig& posed) { posed.setPlacement({{}, glm::angleAxis(time, unitZ)}); })
            .runTo(40);
        VERIFY_NEAR(std::acos(-rig.direction("A").z), 0.2116, 2e-3);
    }

    void aRotationConstraintIsAHingeOnTwoAxes()
    {
        TestRig rig;
        Record& constraint = rig.modifier(rig.link("A", 0, {}, unitX), "RotationConstraintModifier",
                                          {{"Gravity", vector(0, 65, -65)}});
        TestRig::item(constraint, "Constraints", {{"MaxAngle", 0.2}});
        TestRig::item(constraint, "Constraints", {{"MaxAngle", 0.3}});
        rig.start().runTo(2);
        QVERIFY(isNear(rig.world("A"), {{}, glm::angleAxis(0.2, unitY) * glm::angleAxis(0.3, unitZ)}));

        TestRig gliding;
        gliding.modifier(gliding.link("A", 0, {}, -unitZ), "RotationConstraintModifier", {{"Inertia", 0.4}});
        gliding.startGliding(1).runTo(10);
        VERIFY_NEAR(std::tan(-lean(gliding)), 0.4 * 60 / 65, 1e-4);
    }

    void theSecondAngleTypeKeepsTheMiddleAngle()
    {
        const solve::SwingLimit limit{.kind = solve::SwingLimit::Kind::EulerRanges,
                                      .aboutY = {-pi / 4, pi / 4},
                                      .aboutZ = {-pi / 4, pi / 4}};
        Vec3 link = glm::normalize(Vec3(0.2, 1, 1));
        QVERIFY(limit.apply(link));
        QVERIFY(isNear(link, {0.285, 0.6384, 0.715}, 1e-3));
    }

    void twoAnglesOfZeroOrAnUnknownTypeAreNoLimit()
    {
        for (const auto& [type, angle] : {std::pair(1.0, 0.0), {2.0, 10.0}}) {
            TestRig rig;
            ballJoint(rig, rig.link("A", 0, {}, unitX),
                      {{"ConstraintAngleType", type},
                       {"ConstraintAngle", angle},
                       {"ConstraintAngleZ", angle},
                       {"MechanicalFriction", 3.0}});
            rig.start().runTo(10);
            QVERIFY(isNear(rig.direction("A"), -unitZ, 1e-3));
        }
    }

    void aHingeTurnsOnTopOfAnEarlierModifier()
    {
        TestRig rig;
        const int bone = rig.link("A", 0, {}, -unitZ);
        const Quat pasted = degreesAbout(40, unitY) * rig.builder.worldOf(bone).rotation;
        rig.modifier(bone, "RotationPasteModifier",
                     {{"LinkedBone", rig.to(rig.bone("Other", 0, {{}, pasted}))}});
        rig.modifier(bone, "HingeBoneModifier", {{"AxisConstraintType", 1.0}});
        rig.start().runTo(2);
        QVERIFY(isNear(rig.world("A"), {{}, pasted}));
    }

    void twoHingesAreEachSolvedFromTheRestPose()
    {
        TestRig rig;
        const int bone = rig.bone("A", 0, {});
        const Vec3 gravity(40, 30, -35);
        for (const double axis : {1.0, 2.0})
            rig.modifier(bone, "HingeBoneModifier",
                         {{"AxisConstraintType", axis}, {"Gravity", numbersOf(gravity)}});
        rig.start().runTo(20);
        // Each comes to rest along gravity as seen in its own plane.
        const Quat expected = glm::angleAxis(std::atan2(-gravity.z, gravity.x), unitY) *
                              glm::angleAxis(std::atan2(gravity.y, gravity.x), unitZ);
        QVERIFY(isNear(rig.world("A"), {{}, expected}, 1e-3));
    }

    void crossedLimitsLetAHingeReachTheUpperBound()
    {
        TestRig rig;
        Record& modifier =
            rig.modifier(rig.bone("A", 0, {}), "HingeBoneModifier", {{"Gravity", vector(0, 65, 0)}});
        TestRig::item(modifier, "Constraints", {{"MinAngle", 0.3}, {"MaxAngle", 0.8}});
        TestRig::item(modifier, "Constraints", {{"MinAngle", -1.0}, {"MaxAngle", 0.1}});
        rig.start().step();
        VERIFY_NEAR(signedAngle(unitX, rig.direction("A"), unitZ), 0.1, 1e-6);
    }
};

RIGSMITH_TEST(PhysicsTest)
#include "PhysicsTest.moc"
