#include "model/anvil/Names.h"
#include "model/core/Files.h"
#include "model/graph/Moves.h"
#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

/// The states that it is in over that time, as "A, B".
QString statesOver(Stage& stage, double seconds)
{
    QStringList states;
    for (int step = 0; step < qRound(seconds * 100); ++step) {
        stage.run(0.01);
        if (!states.endsWith(stage.state()))
            states.append(stage.state());
    }
    return states.join(", ");
}

double speedOf(Stage& stage)
{
    const Transform before = stage.rig().placement();
    stage.run(0.1);
    return (inverse(before) * stage.rig().placement()).position.x / 0.1;
}

} // namespace

class GraphSteeringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theBuiltInGraphAnswersEveryKey()
    {
        Stage stage(locomotionGraph().toBytes());
        const auto hold = [&](Steering steering, double seconds = 1) {
            stage.animator.steer(steering);
            return statesOver(stage, seconds);
        };
        QCOMPARE(hold({}), "Idle");
        QCOMPARE(hold({.forward = 1}), "Walk");
        VERIFY_NEAR(speedOf(stage), 1.4, 1e-6);
        QCOMPARE(hold({.forward = 1, .runs = true}), "Run");
        VERIFY_NEAR(speedOf(stage), 4, 1e-6);
        stage.animator.jump();
        QCOMPARE(hold({.forward = 1, .runs = true}), "Leap, Run");
        QCOMPARE(hold({}), "Stop, Idle");
        VERIFY_NEAR(speedOf(stage), 0, 1e-6);
        stage.animator.jump();
        QCOMPARE(hold({}, 2), "Jump, Idle");
        QCOMPARE(hold({.forward = -1}), "Walk Back");
        VERIFY_NEAR(speedOf(stage), -0.8 * 1.4, 1e-6);
        QCOMPARE(hold({.turn = 1}), "Turn Left");
        // It reaches 2.5 radians a second evenly in 0.2 s.
        VERIFY_NEAR(signedAngle(unitX, stage.rig().placement().rotation * unitX, unitZ), 2.5 * 0.9, 0.02);
        QCOMPARE(hold({.turn = -1}), "Turn Right");

        QCOMPARE(messagesOf(stage.machine().problems()) + messagesOf(stage.machine().graph().problems), "");
        for (const QString& name : stage.machine().graph().animationNames())
            QCOMPARE(stage.animator.library().asset(name).source, name);
    }

    void theBuiltInMovesDoWhatTheirNamesSay()
    {
        std::vector<pose::Joint> joints{{"Hips"}, {"RightArm", {}, 0}, {"RightForeArm", {}, 1, {-unitY}}};
        for (pose::Joint& joint : joints)
            joint.hash = anvil::hashOf(joint.name);
        const auto skeleton = std::make_shared<pose::Skeleton>(joints);
        const auto heightAt = [&](const QString& move, double time, int joint) {
            pose::Rig rig(skeleton);
            makeBuiltIn(move, *skeleton)->sample(time, rig.editLocal());
            rig.compose();
            return rig.world()[joint].position.z;
        };
        QVERIFY(heightAt("idle", 0, 2) < -0.9);
        QVERIFY(heightAt("wave", 1, 2) > 0.9);
        // A flight of 0.6 s peaks at g t^2 / 8, and braking from 4 m/s in 0.35 s covers v t / 2.
        VERIFY_NEAR(heightAt("leap", 0.3, 0) - heightAt("leap", 0, 0), 9.81 * 0.36 / 8, 1e-9);
        VERIFY_NEAR(makeBuiltIn("stop", *skeleton)->travel(0.6).position.x, 4 * 0.35 / 2, 1e-9);
    }

    void thePreviewSuppliesTheEngineInputs()
    {
        QString inputs = "<IntegerState name='DesiredTurnSpeed' min='-1' max='1'/>"
                         "<KeyState name='ActualMoveDir4LH'><Key value='Idle'/><Key value='Fwd'/></KeyState>";
        const std::map<QString, double> expected{{"ActualMoveSpeed", 2},      {"ActualMoveSpeedLH", 2},
                                                 {"ActualMoveSpeedLX", 0},    {"ActualMoveSpeedLY", 2},
                                                 {"ActualMoveSpeedLZ", 0},    {"RequestedMoveSpeedLY", -1.4},
                                                 {"RequestedMoveSpeed", 1.4}, {"ActualTurnSpeedLZ", -2.5},
                                                 {"PseudoSpeed", 0.4},        {"AnimPhase", 0.25}};
        for (const auto& [name, value] : expected)
            inputs += QString("<FloatState name='%1'/>").arg(name);
        Stage stage(graphText(stateText("A", {}, "two", "LoopAnimation='1'"))
                        .replace("</Inputs>", inputs + "</Inputs>"));
        stage.animator.steer({.forward = -1, .turn = -1});
        stage.run(0.51);
        for (const auto& [name, value] : expected)
            VERIFY_NEAR(stage.input(name).toDouble(), value, 1e-5);
        QCOMPARE(stage.input("DesiredTurnSpeed"), "-1");
        QCOMPARE(stage.input("ActualMoveDir4LH"), "Fwd");
        stage.set("PseudoSpeed", "7");
        QCOMPARE(stage.input("PseudoSpeed"), "7");
        stage.animator.releaseInput("PseudoSpeed");
        stage.run(0.01);
        QCOMPARE(stage.input("PseudoSpeed"), "0.4");
    }

    void aJumpThatIsAnActionEndsByItself()
    {
        Stage stage(
            graphText(stateText("A", onAction("a"), "one") + stateText("B", onAction("jumpUp"), "two"))
                .replace("value=\"c\"", "value=\"jumpUp\""));
        stage.animator.jump();
        QCOMPARE(statesOver(stage, 0.55), "B");
        QCOMPARE(statesOver(stage, 0.1), "B, A");
    }

    void theRealGraphsCanBeSteered()
    {
        REQUIRE_SHARED();
        Stage stage(must(readFile(sharedPath("outside/graphs/HumanMaleFullBody.xml"))));
        stage.animator.setGraph(
            Layer::UpperBody, compile(must(loadGraph(sharedPath("outside/graphs/HumanMaleUpperBody.xml")))));
        QCOMPARE(statesOver(stage, 1), "Idle anyStance anyItem");
        stage.animator.steer({.forward = 1, .runs = true});
        QCOMPARE(statesOver(stage, 1), "Run anyItem Fwd");
        stage.animator.jump();
        QCOMPARE(statesOver(stage, 4),
                 "Jump LiftOff from Moving anyItem, Jump Loop, Jump Land to Move, Run anyItem Fwd");
        stage.set("Signal", "throw");
        QCOMPARE(stage.state(Layer::UpperBody), "Throw");
        stage.animator.steer({});
        stage.set("Stance", "combat");
        // The break is guessed to be the built-in idle, which takes four seconds.
        VERIFY_CONTAINS(statesOver(stage, 10),
                        "Idle with IdleBreak Timer, Idle Break Random Animation, Idle with IdleBreak Timer");
        QCOMPARE(messagesOf(stage.machine().problems()), "");
    }
};

RIGSMITH_TEST(GraphSteeringTest)
#include "GraphSteeringTest.moc"
