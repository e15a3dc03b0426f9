#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/edit/Lists.h"
#include "model/edit/Modifiers.h"
#include "model/examples/Examples.h"
#include "model/pose/Motions.h"
#include "tests/support/Allocations.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

using solve::Plan;
using solve::Simulation;

/// A bone A among others, with a new modifier whose links all go to them.
Document bodyWith(const QString& className)
{
    TestRig rig;
    const int first = rig.link("First", 0, {0.3, 0.05, 0.02}, {1, 1, 1});
    rig.link("A", 0, {0.1, 0, 0}, {1, -0.1, -0.2});
    const int second = rig.link("Second", 0, {0, 0.4, 0.1}, {0, 1, -1});
    Document document = rig.builder.build(Dialect::Schema);
    if (className.isEmpty())
        return document;
    must(edit::addModifier(document, idOf(document, "A"), className.toStdString()));
    const Field modifier = fieldAt(document, "A/Modifiers/0");
    if (const Field targets = modifier["Targets"])
        must(edit::addItem(document, targets));
    bool toSecond = true;
    visitFields(modifier, [&](const Field& field) {
        if (field.role() == Role::BoneLink)
            write(document, field, rig.to((toSecond = !toSecond) ? second : first));
    });
    write(document, modifier["InitialOffset"], 0.3);
    return document;
}

std::shared_ptr<pose::Animator> playerOf(const pose::Skeleton& skeleton, pose::Motion motion)
{
    return std::make_shared<pose::Player>(makeMotion(motion, skeleton));
}

Simulation simulationOf(const Document& document, pose::Motion motion)
{
    const auto character = character::Character::alone(document);
    return {Plan(character, profileOf(Game::Unity)), playerOf(*character.skeleton(), motion)};
}

std::vector<Transform> poseAfter(const Document& document, int frames)
{
    Simulation simulation = simulationOf(document, pose::Motion::Shake);
    simulation.runTo(frames / 60.0);
    return {simulation.rig().world().begin(), simulation.rig().world().end()};
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aKeptReaderMovesBonesAsAFreshOneDoes()
    {
        TestRig rig;
        const int link = rig.link("Link", 0, {0, 0, 1}, unitX);
        rig.modifier(link, "BallJointBoneModifier");
        rig.modifier(rig.bone("Band", 0, {{0, 1, 0}}), "StretchBoneModifier",
                     {{"TargetBone", rig.to(link + 1)}});
        Document document = rig.builder.build(Dialect::Schema);
        const QString tip = (*document.bones())[link + 1].name;
        solve::PlanReader kept;
        const auto resultWith = [&](solve::PlanReader* reader) {
            solve::Simulation simulation(
                {character::Character::alone(document), anvil::profileOf(anvil::Game::Ac4), {}, reader},
                nullptr);
            simulation.runTo(0.1);
            return std::pair(simulation.rig().world()[link].rotation, simulation.stretch().back());
        };
        auto last = resultWith(&kept);
        for (const auto& [path, value] : {std::pair<QString, QString>(tip + "/LocalPosition", "2,0,0"),
                                          {"Link/Modifiers/0/AirFriction", "5"},
                                          {"Link/LocalPosition", "1,0,3"}}) {
            set(document, path, value);
            const auto now = resultWith(&kept);
            QVERIFY2(now == resultWith(nullptr) && now != last, qPrintable(path));
            last = now;
        }
    }
    void everyClassKeepsToItsOwnSubtree_data()
    {
        QTest::addColumn<QString>("className");
        for (const ClassInfo& info : allClasses()) {
            if (info.fidelity != Fidelity::NotSimulated && info.name.ends_with("Modifier"))
                QTest::newRow(std::string(info.name).c_str()) << QString::fromUtf8(info.name);
        }
    }

    void everyClassKeepsToItsOwnSubtree()
    {
        QFETCH(QString, className);
        const std::vector<Transform> plain = poseAfter(bodyWith({}), 20);
        Document document = bodyWith(className);
        const std::vector<Transform> moved = poseAfter(document, 20);
        const Bone owner = boneOf(document, "A");
        for (int joint = 0; joint < std::ssize(plain); ++joint)
            QCOMPARE(isNear(moved[joint], plain[joint], 1e-9),
                     joint < owner.index || joint > owner.index + owner.descendants);

        Simulation simulation = simulationOf(document, pose::Motion::Shake);
        simulation.setWind({10, 1, 1});
        simulation.runTo(0.3);
        const size_t allocations = allocationCount();
        simulation.runTo(0.6);
        QCOMPARE(allocationCount(), allocations);

        // A step of no time keeps the state.
        Simulation resumed = simulation;
        resumed.switchTo({character::Character::alone(document), profileOf(Game::Unity)},
                         playerOf(simulation.rig().skeleton(), pose::Motion::Shake),
                         Simulation::Continuity::Keep);
        QVERIFY(allocationCount() > allocations);
        for (int frame = 0; frame < 2; ++frame) {
            QVERIFY(isNear(resumed.rig().world()[owner.index], simulation.rig().world()[owner.index], 1e-12));
            resumed.step();
            simulation.step();
        }

        set(document, "A/Modifiers/0/BlendWeight", "0");
        QVERIFY(poseAfter(document, 20) == plain);
    }

    void noValueMakesThePoseInfinite_data() { everyClassKeepsToItsOwnSubtree_data(); }
    void noValueMakesThePoseInfinite()
    {
        QFETCH(QString, className);
        Document document = bodyWith(className);
        std::ignore = document.xml().takePatch();
        std::vector<Field> fields;
        visitFields(fieldAt(document, "A/Modifiers/0"), [&](const Field& field) { fields.push_back(field); });
        for (const Field& field : fields) {
            for (const double number : {0.0, -1.0, 3e38, double(NAN)}) {
                if (isReal(field.type()) || componentCount(field.type()) > 0)
                    write(document, field, isReal(field.type()) ? Value(number) : Numbers(4, number));
                else if (field.type() == FieldType::Link)
                    write(document, field,
                          number == 0  ? ObjectId::None
                          : number < 0 ? boneOf(document, "A").objectId
                                       : ObjectId{5});
                for (const Transform& joint : poseAfter(document, 12))
                    QVERIFY2(isFinite(joint), std::string(field.name()).c_str());
                document.xml().rollBack();
            }
        }
    }

    void aSenselessModifierIsSkippedAndSaysWhy_data()
    {
        QTest::addColumn<QString>("className");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("value");
        QTest::newRow("Mass must be above 0") << "BallJointBoneModifier" << "A/Modifiers/0/Mass" << "0";
        QTest::newRow("no length") << "BallJointBoneModifier" << "ATip/LocalPosition" << "0,0,0";
        QTest::newRow("Length must be above 0") << "PendulumBoneModifier" << "A/Modifiers/0/Length" << "0";
        QTest::newRow("LagFactor is not a finite")
            << "HingeBoneModifier" << "A/Modifiers/0/LagFactor" << "NaN";
        QTest::newRow("LookAtBone is not set")
            << "MaxLookAtBoneModifier" << "A/Modifiers/0/LookAtBone" << "null";
        QTest::newRow("is the bone itself") << "FollowBoneModifier" << "A/Modifiers/0/AssociatedBone" << "A";
    }

    void aSenselessModifierIsSkippedAndSaysWhy()
    {
        QFETCH(QString, className);
        QFETCH(QString, path);
        QFETCH(QString, value);
        Document document = bodyWith(className);
        set(document, path, value);
        Simulation simulation = simulationOf(document, pose::Motion::Shake);
        simulation.runTo(0.3);
        const solve::Status& status = simulation.plan().statuses().front();
        QCOMPARE(status.state, solve::Status::State::Skipped);
        VERIFY_CONTAINS(status.notes.front(), QTest::currentDataTag());
        QVERIFY(simulation.rig().local()[status.joint] ==
                simulation.rig().skeleton().restLocal()[status.joint]);
    }

    void whatAFileLacksIsNamed()
    {
        const Document document = altered(bodyWith("HingeBoneModifier"), "LagFactor", "Other");
        VERIFY_CONTAINS(simulationOf(document, pose::Motion::Still).plan().statuses().front().notes.join(' '),
                        "no LagFactor");
        const Document unknown = altered(bodyWith("FXBoneModifier"), "FXBoneModifier", "WobbleModifier");
        QCOMPARE(simulationOf(unknown, pose::Motion::Still).plan().statuses().front().state,
                 solve::Status::State::NotSimulated);
    }

    void theRepaintRateChangesNoPose()
    {
        const Document document = examples::wanderer(Dialect::Standard);
        const auto frames = [&](double repaintRate) {
            Simulation simulation = simulationOf(document, pose::Motion::StartStop);
            solve::FrameClock clock;
            std::vector<Transform> tips;
            for (int repaint = 0; tips.size() < 120; ++repaint) {
                for (int due = clock.advance(repaint == 20 ? 3 : 1 / repaintRate, simulation.frameSeconds());
                     due > 0; --due) {
                    simulation.step();
                    tips.push_back(simulation.rig().world().back());
                }
            }
            tips.resize(120);
            return tips;
        };
        QVERIFY(frames(30) == frames(60));
        QVERIFY(frames(144) == frames(60));
        solve::FrameClock clock;
        int due = 0;
        for (int repaint = 0; repaint < 144; ++repaint)
            due += clock.advance(1.0 / 144, 1.0 / 30);
        QCOMPARE(due, 30);
    }

    void aHeldLinkSwingsOnRelease()
    {
        TestRig rig;
        rig.modifier(rig.link("A", 0, {}, -unitZ), "BallJointBoneModifier",
                     {{"ConstraintAngle", 0.0}, {"MechanicalFriction", 3.0}});
        Simulation& simulation = rig.start();
        simulation.hold(1, {});
        simulation.runTo(1);
        QVERIFY(isNear(rig.direction("A"), unitX));
        simulation.release();
        simulation.step();
        VERIFY_NEAR(rig.direction("A").z, -9.81 / 3600 / 0.25, 1e-3);
        simulation.runTo(8);
        QVERIFY(isNear(rig.direction("A"), -unitZ, 1e-3));
    }

    void windIsSteadyWithoutGusts()
    {
        QVERIFY(isNear(solve::Wind{10, pi / 2, 0}.at({1, 2, 3}, 4.5), {0, 10, 0}));
        const solve::Wind gusty{10, 0, 1};
        QVERIFY(gusty.at({}, 1.3) == gusty.at({}, 1.3) && !isNear(gusty.at({}, 1.3), gusty.at({}, 2.1), 0.1));
    }

    void motionsAreSmoothAndMoveABipedsLimbs()
    {
        const Document document = examples::wanderer(Dialect::Schema);
        for (const pose::MotionInfo& info : pose::allMotions()) {
            Simulation simulation = simulationOf(document, info.motion);
            const pose::Skeleton& skeleton = simulation.rig().skeleton();
            double largestTurn = 0;
            for (int frame = 0; frame < 320; ++frame) {
                const Vec3 foot = simulation.rig().world()[skeleton.find("LeftFoot")].position;
                simulation.step();
                QVERIFY2(glm::distance(foot, simulation.rig().world()[skeleton.find("LeftFoot")].position) <
                             0.22,
                         info.key);
                QVERIFY2(foot.z > -0.03, info.key);
                const int arm = skeleton.find("RightArm");
                largestTurn = std::max(largestTurn, angleBetween(simulation.rig().local()[arm].rotation,
                                                                 skeleton.restLocal()[arm].rotation));
            }
            QCOMPARE(largestTurn > 0.2, info.motion != pose::Motion::Still &&
                                            info.motion != pose::Motion::Glide &&
                                            info.motion != pose::Motion::Shake);
        }
    }
};

RIGSMITH_TEST(SimulationTest)
#include "SimulationTest.moc"
