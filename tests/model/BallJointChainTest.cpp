#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::test;

namespace {

struct Link {
    Quat rest; ///< From the link above.
    double length;
    double mass;
    double friction;
    bool hasLocalGravity;
    Vec3 tip, lastTip, lastBase;
};

/// One frame of the recovered rule for a chain without limits, written out on its own.
void advance(std::vector<Link>& links, const Vec3& pivot, double h, bool isFirstFrame)
{
    constexpr double airFriction = 0.25;
    std::vector<Vec3> points{pivot};
    Quat frame;
    for (Link& link : links) {
        const Vec3 base = points.back();
        const Vec3 gravity = (link.hasLocalGravity ? frame * link.rest : Quat()) * Vec3(0, 0, -9.81);
        const Vec3 velocity = isFirstFrame ? Vec3() : (link.tip - link.lastTip) / h;
        Vec3 next = link.tip + h * velocity + h * h * (gravity - airFriction * velocity / link.mass);
        if (!isFirstFrame)
            next += (glm::normalize(link.lastTip - link.lastBase) - glm::normalize(next - base)) *
                    (link.friction * link.length * h);
        if (link.hasLocalGravity)
            frame = shortestArc(frame * unitX, glm::normalize(next - base)) * frame;
        link.lastBase = base;
        points.push_back(next);
    }
    for (int sweep = 0; sweep < 4; ++sweep) {
        for (size_t i = 0; i < links.size(); ++i) {
            const Vec3 span = points[i + 1] - points[i];
            const Vec3 excess = span - glm::normalize(span) * links[i].length;
            const double give = i == 0 ? 0 : 1 / links[i - 1].mass;
            const double share = give / (give + 1 / links[i].mass);
            points[i] += excess * share;
            points[i + 1] -= excess * (1 - share);
        }
    }
    for (size_t i = 0; i < links.size(); ++i) {
        links[i].lastTip = links[i].tip;
        links[i].tip = points[i + 1];
    }
}

} // namespace

class BallJointChainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsTheRecoveredRule_data()
    {
        QTest::addColumn<int>("frameRate");
        QTest::addColumn<QList<int>>("gravityModes");
        QTest::newRow("friction at 30 Hz") << 30 << QList{0, 0, 0};
        QTest::newRow("friction at 60 Hz") << 60 << QList{0, 0, 0};
        QTest::newRow("local gravity") << 60 << QList{1, 1, 1};
        QTest::newRow("a global link among local ones") << 60 << QList{1, 0, 3};
    }

    void followsTheRecoveredRule()
    {
        QFETCH(int, frameRate);
        QFETCH(QList<int>, gravityModes);
        TestRig rig;
        std::vector<Link> links;
        Transform world;
        for (int i = 0; i < 3; ++i) {
            Link link{.rest = degreesAbout(35 + 10 * i, glm::normalize(Vec3(1, 0.8, 0.3 * i))),
                      .length = 0.25,
                      .mass = 1.0 + i,
                      .friction = 3,
                      .hasLocalGravity = gravityModes[i] != 0};
            world.rotation *= link.rest;
            rig.modifier(rig.bone(QString("L%1").arg(i), i, world), "BallJointBoneModifier",
                         {{"ConstraintAngle", 0.0},
                          {"Mass", link.mass},
                          {"MechanicalFriction", link.friction},
                          {"GravityMode", int64_t(gravityModes[i])}});
            link.tip = world * (unitX * link.length);
            world.position = link.tip;
            links.push_back(link);
        }
        rig.bone("End", 3, world);

        solve::Simulation& simulation = rig.startGliding(1, frameRate);
        for (int frame = 0; frame < frameRate / 2; ++frame) {
            simulation.step();
            advance(links, unitX * simulation.time(), 1.0 / frameRate, frame == 0);
        }
        QVERIFY(isNear(rig.direction("L2"), glm::normalize(links[2].tip - links[1].tip), 1e-4));
    }
};

RIGSMITH_TEST(BallJointChainTest)
#include "BallJointChainTest.moc"
