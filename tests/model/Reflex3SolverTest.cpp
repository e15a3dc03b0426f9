#include "model/anvil/Loading.h"
#include "model/examples/ConstraintScript.h"
#include "model/examples/Examples.h"
#include "model/pose/Motions.h"
#include "tests/support/Allocations.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::examples;
using namespace rigsmith::test;

namespace {

using reflex3::Type;

/// The weight of the corner Y for the direction (2, 1, 0). Its flat weight is a third, and along an edge each
/// corner's is scaled by the other's arc over its chord, against its own.
double shareOfY()
{
    const auto arcOverChord = [](double angle) { return angle / (2 * std::sin(angle / 2)); };
    const double ratio = arcOverChord(std::atan(0.5)) / arcOverChord(std::atan(2.0));
    return ratio / (ratio + 2 / ratio);
}

} // namespace

class Reflex3SolverTest : public QObject {
    Q_OBJECT

    solve::Simulation& run(Type type, const Values& values, Game game = Game::Mirage)
    {
        Document document = m_rig->builder.build(Dialect::Standard);
        must(addFilledConstraint(document, "A", type, values, game));
        return m_rig->start(must(parseSkeleton(document.toBytes())));
    }

    Transform a() const { return m_rig->world("A"); }

    std::optional<TestRig> m_rig;

private Q_SLOTS:
    void init()
    {
        m_rig.emplace();
        m_rig->bone("P", 0, {{1, 0, 0}, degreesAbout(90, unitZ)});
        m_rig->bone("Q", 0, {{0, 2, 0}, degreesAbout(30, unitZ)});
        m_rig->link("A", 0, {}, unitX);
    }

    void attachment()
    {
        run(Type::Attachment, {{"Targets/0", "P"},
                               {"Targets/0/PreSkinTransform", "1,0,0,0,0,1,0,0,0,0,1,0,2,0,0,1"},
                               {"Targets/1", "Q"},
                               {"Targets/1/AffectMask", "2"}});
        QVERIFY(isNear(a(), {{1, 2, 0}, degreesAbout(60, unitZ)}));
    }

    void position()
    {
        run(Type::Position, {{"Targets/0", "P"},
                             {"Targets/0/Weight", "30"},
                             {"Targets/1", "Q"},
                             {"Targets/1/Weight", "70"},
                             {"UseInitialOffset", "true"},
                             {"Offset", "0,0,1"}});
        QVERIFY(isNear(a(), {{0.3, 1.4, 1}}));
    }

    void orientation()
    {
        run(Type::Orientation, {{"Targets/0", "P"}, {"Targets/1", "Q"}, {"Targets/1/Weight", "2"}});
        QVERIFY(isNear(a(), {{}, degreesAbout(50, unitZ)}));
    }

    void lookAt()
    {
        run(Type::LookAt, {{"Targets/0", "P"}, {"Targets/1", "Q"}});
        QVERIFY(isNear(a(), {{}, glm::angleAxis(std::atan(2.0), unitZ)}));
    }

    void hingeVector()
    {
        run(Type::HingeVector, {{"Targets/0", "P"}, {"Targets/0/Weight", "0.5"}});
        QVERIFY(isNear(a(), {{}, degreesAbout(30, unitZ)}));
        run(Type::HingeVector, {{"Targets/0", "P"},
                                {"Targets/0/Weight", "0.5"},
                                {"UsingAngleClamp", "true"},
                                {"MaxAngle", "0.25"}});
        QVERIFY(isNear(a(), {{}, glm::angleAxis(0.25, unitZ)}));
    }

    void boundingVolume()
    {
        run(Type::BoundingVolume, {{"Targets/0", "P"}, {"Targets/0/Data", "1.5,0,0"}});
        QVERIFY(isNear(a(), {{-0.5, 0, 0}}));
        // The tip, at (0.25, 0, 0), is pulled into a point at Q.
        run(Type::BoundingVolume, {{"ConstraintMode", "1"},
                                   {"Targets/0", "Q"},
                                   {"Targets/0/CollisionMode", "1"},
                                   {"Targets/0/Data", "0,0,0"}});
        QVERIFY(isNear(a(), {{}, degreesAbout(90, unitZ)}));
    }

    void ballJoint()
    {
        // From P, Q lies along (2, 1, 0), between pose 0 and pose 1.
        run(Type::BallJoint, {{"Socket", "P"},
                              {"Target", "Q"},
                              {"ConstrainedObjects/0/Poses/1/Position", "0,0,3"},
                              {"ConstrainedObjects/0/Poses/1/Rotation", "0.70710678,0,0,0.70710678"}});
        QVERIFY(isNear(a().position, {0, 0, 3 * shareOfY()}));
        QVERIFY(angleBetween(a().rotation, degreesAbout(90 * shareOfY(), unitX)) < 0.002);
    }

    void doubleBallJoint()
    {
        // The second look-up is all its pose 1, so pose 3 * 0 + 1 gets the first's share of X.
        run(Type::DoubleBallJoint, {{"Socket0", "P"},
                                    {"Target0", "Q"},
                                    {"Socket1", "Root"},
                                    {"Target1", "Q"},
                                    {"ConstrainedObjects/0/Poses/1/Position", "0,0,3"}});
        QVERIFY(isNear(a(), {{0, 0, 3 * (1 - shareOfY())}}));
    }

    void measurement()
    {
        // Q is 2 m from the root, a quarter of the way from 1 to 5.
        run(Type::Measurement, {{"ConstrainedObjects/0/Position", "4,0,0"},
                                {"Measurements/0/FirstTarget", "Root"},
                                {"Measurements/0/SecondTarget", "Q"},
                                {"Measurements/0/MinimumRange", "1"},
                                {"Measurements/0/MaximumRange", "5"},
                                {"Measurements/0/Inverted", "true"}});
        QVERIFY(isNear(a(), {{3, 0, 0}}));
    }

    void rotationExpression()
    {
        run(Type::RotationExpression, {{"Target", "Q"},
                                       {"KeepInitialOffset", "false"},
                                       {"TargetAxes", "2 2 2"},
                                       {"Multiply", "0.5,0,3"},
                                       {"LimitInfo/Enable", "false false true"},
                                       {"Maximum", "0,0,0.5"}});
        QVERIFY(isNear(a(), {{}, degreesAbout(15, unitX) * glm::angleAxis(0.5, unitZ)}));
    }

    void positionExpression()
    {
        run(Type::PositionExpression, {{"Target", "Q"},
                                       {"InitialTargetPosition", "0,0.5,0"},
                                       {"TargetAxis", "1 0 1"},
                                       {"Multiply", "2,1,1"},
                                       {"EnableLimit", "false false true"}});
        QVERIFY(isNear(a(), {{3, 0, 1}}));
    }

    void offset()
    {
        run(Type::Offset, {{"Targets/0/OffsetA", "1,2,3"}, {"Targets/0/OffsetB", "9,9,9"}});
        QVERIFY(isNear(a(), {{1, 2, 3}}));
    }

    void aListRunsItsMembersAtItsOwnDepth()
    {
        for (const bool isInList : {false, true}) {
            Document document = m_rig->builder.build(Dialect::Schema);
            const Field shift =
                must(addFilledConstraint(document, "A", Type::Offset, {{"Targets/0/OffsetA", "0,0,1"}}));
            must(
                addFilledConstraint(document, "A", Type::Position, {{"Targets/0", "P"}, {"SortDepth", "1"}}));
            const Field list =
                must(addFilledConstraint(document, "A", Type::ConstraintList, {{"SortDepth", "2"}}));
            if (isInList)
                must(edit::moveIntoList(document, shift, list));
            m_rig->start(std::move(document));
            QVERIFY(isNear(a(), {{1, 0, isInList ? 1 : 0}}));
        }
    }

    void physicsSwingsToItsRangeAndSlidesOnItsSpring()
    {
        for (const Game game : {Game::Mirage, Game::Odyssey, Game::Breakpoint}) {
            run(Type::Physics, {{"SwingYMax", "0.5"}}, game).runTo(3);
            QVERIFY(isNear(a(), {{}, glm::angleAxis(0.5, unitY)}));
            const Values range = game == Game::Mirage ? Values{{"UseSlide", "true"}, {"SlideMin", "0,0,-1"}}
                                                      : Values{{"SlideZMin", "-1"}};
            Values slide{{"SlideZ", "true"}, {"Spring", "98"}, {"SlideDamping", "10"}};
            slide.insert(slide.end(), range.begin(), range.end());
            run(Type::Physics, slide, game).runTo(6);
            QVERIFY(isNear(a().position, {0, 0, -0.1}));
        }
    }

    void clothHangsWithinItsLimitsAndOutsideItsColliders()
    {
        const Values hanging{{"Outputs/1", "ATip"}, {"Outputs/1/ParentIndex", "0"}};
        const auto tipAfter = [&](const Values& more) {
            Values values = hanging;
            values.insert(values.end(), more.begin(), more.end());
            run(Type::Cloth, values).runTo(20);
            return m_rig->world("ATip").position;
        };
        QVERIFY(isNear(tipAfter({}), {0, 0, -0.25}, 1e-4));
        QVERIFY(isNear(m_rig->direction("A"), -unitZ, 1e-3));
        // A chord of 0.25 m on a circle of that radius is 60 degrees.
        QVERIFY(isNear(tipAfter({{"LimitArrays/0/Radius", "0"}, {"LimitArrays/1/Radius", "0.25"}}),
                       {0.125, 0, -0.25 * std::sin(pi / 3)}, 2e-3));
        QVERIFY(isNear(tipAfter({{"Colliders/0", "Root"},
                                 {"Colliders/0/Type", "3"},
                                 {"Colliders/0/Offset", "1,0,0,0,0,1,0,0,0,0,1,0,0,0,-0.15,1"}}),
                       {0.2, 0, -0.15}, 2e-3));
    }

    void theExampleRunsWithoutAllocating()
    {
        const Document document = examples::showcase(Dialect::Standard);
        const auto character = character::Character::alone(document);
        solve::Simulation simulation(
            {character, profileOf(Game::Mirage)},
            std::make_shared<pose::Player>(makeMotion(pose::Motion::Run, *character.skeleton())));
        const size_t allocations = allocationCount();
        simulation.runTo(1.1);
        QCOMPARE(allocationCount(), allocations);
        for (const solve::Status& status : simulation.plan().statuses()) {
            for (const int joint : status.writes)
                QVERIFY(isFinite(simulation.rig().world()[joint]));
            QCOMPARE(status.state, solve::Status::State::Running);
        }
    }

    void theHairSamplesSwingWithinTheirOneSidedLimits()
    {
        REQUIRE_SHARED();
        for (const char* name : {"samples/hair_odyssey.schema.xml", "samples/hair_breakpoint.standard.xml"}) {
            const Document document = must(loadSkeleton(sharedPath(name)));
            const auto character = character::Character::alone(document);
            solve::Simulation simulation(
                {character, profileOf(Game::Odyssey)},
                std::make_shared<pose::Player>(makeMotion(pose::Motion::StartStop, *character.skeleton())));
            const int joint = character.skeleton()->find("Hair_0");
            Vec2 seen(INFINITY, -INFINITY);
            while (simulation.time() < 6) {
                simulation.step();
                const double aboutZ =
                    std::asin((glm::conjugate(character.skeleton()->restLocal()[joint].rotation) *
                               simulation.rig().local()[joint].rotation * unitX)
                                  .y);
                seen = {std::min(seen.x, aboutZ), std::max(seen.y, aboutZ)};
            }
            QVERIFY(seen.x >= fieldAt(document, "reflex3/0/SwingZMin").number() - 1e-6 &&
                    seen.y <= fieldAt(document, "reflex3/0/SwingZMax").number() + 1e-6);
            QVERIFY(seen.y - seen.x > 0.1);
        }
    }

    void aBallJointsWeightsFollowTheArcs()
    {
        m_rig->bone("Limb", 0, {{3, 2, 1}});
        const Quat sample = degreesAbout(40, unitZ);
        run(Type::BallJoint,
            {{"Socket", "Root"},
             {"Target", "Limb"},
             {"ConstrainedObjects/0/Poses/1/Position", "0.02,0,0"},
             {"ConstrainedObjects/0/Poses/1/Rotation", QString("0,0,%1,%2").arg(sample.z).arg(sample.w)},
             {"ConstrainedObjects/0/Poses/2/Position", "0,0,0"},
             {"ConstrainedObjects/0/Poses/2/Rotation", "0,0,0,1"}});
        VERIFY_NEAR(a().position.x, 0.006546, 1e-6);
        VERIFY_NEAR(glm::degrees(angleBetween(a().rotation, Quat())), 13.121, 1e-3);
    }

    void theSwingAxisIsWhatHangs()
    {
        run(Type::Physics, {{"SwingAxis", "0,1,0"}, {"SwingYMax", "0.5"}, {"Damping", "3"}}).runTo(5);
        QVERIFY(isNear(a().rotation * unitY, {0, std::cos(0.5), -std::sin(0.5)}, 1e-3));
        QVERIFY(isNear(m_rig->direction("A"), unitX, 1e-3));
    }

    void anAttachmentsOwnMatrixComesLast()
    {
        run(Type::Attachment, {{"Targets/0", "P"}, {"PreSkinTransform", "1,0,0,0,0,1,0,0,0,0,1,0,2,0,0,1"}});
        QVERIFY(isNear(a(), {{1, 2, 0}, degreesAbout(90, unitZ)}));
    }

    void aHingeVectorsAxesFollowItsOrientationNode()
    {
        // Q is 2 m away at 90 degrees, and its own frame closes the flap at 30.
        run(Type::HingeVector, {{"Targets/0", "Q"}, {"Targets/0/Weight", "1"}, {"OrientationNode", "Q"}});
        QVERIFY(isNear(a(), {{}, glm::angleAxis(glm::radians(60.0) + std::asin(0.5), unitZ)}));
    }

    void aVolumesLookAtOffsetMovesThePointThatStaysClear()
    {
        // The plane at Wall fills all with y below 0, and the offset point starts 0.4 rad inside it.
        m_rig->bone("Wall", 0, {{}, degreesAbout(-90, unitX)});
        run(Type::BoundingVolume, {{"ConstraintMode", "1"},
                                   {"LookAtOffset", "-0.4"},
                                   {"Targets/0", "Wall"},
                                   {"Targets/0/Type", "3"}});
        QVERIFY(isNear(a(), {{}, glm::angleAxis(0.4, unitZ)}));
    }

    void anExpressionWithoutATargetKeepsItsFixedPart()
    {
        run(Type::RotationExpression, {{"TargetSet", "false"}, {"OffsetRotationEuler", "0,0,0.3"}});
        QVERIFY(isNear(a(), {{}, glm::angleAxis(0.3, unitZ)}));
        run(Type::PositionExpression, {{"Target", "P"}, {"HasTarget", "false"}});
        QVERIFY(isNear(a(), {}));
    }
};

RIGSMITH_TEST(Reflex3SolverTest)
#include "Reflex3SolverTest.moc"
