#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

const QString ends = stateText("A", onAction("a"), "one", "LoopAnimation='1'") +
                     stateText("B", onAction("b"), "two", "LoopAnimation='1' TransitionTime='0.2'");

QString passage(const QString& id, const QString& attributes = {}, const QString& details = {},
                const QString& criteria = {})
{
    return stateText(id, criteria, "three", "RepeatLastKey='1' " + details, "allowSelect='0' " + attributes);
}

QString through(const QString& id, const QString& attributes = {})
{
    return linkText("A", id, attributes) + linkText(id, "B");
}

QString stateAfterAskingForB(const QString& text, Circumstances circumstances = {})
{
    Stage stage(text);
    stage.animator.circumstances() = circumstances;
    must(stage.animator.setInput("Item", "pistol"));
    stage.set("Action", "b");
    return stage.state();
}

} // namespace

class GraphPathTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hubsTakeNoTime()
    {
        QCOMPARE(
            stateAfterAskingForB(graphText(ends + hubText("H") + hubText("I"),
                                           linkText("A", "H") + linkText("H", "I") + linkText("I", "B"))),
            "B");
    }

    void statesAndLinksBothCost()
    {
        const QString both = ends + passage("X") + passage("Y", "cost='150'");
        QCOMPARE(stateAfterAskingForB(graphText(both, through("Y") + through("X"))), "X");
        QCOMPARE(stateAfterAskingForB(graphText(both, through("Y") + through("X", "cost='151'"))), "Y");
        // The way through X costs 200 more than a direct link of the usual 100.
        QCOMPARE(stateAfterAskingForB(graphText(both, linkText("A", "B", "cost='299'") + through("X"))), "B");
        QCOMPARE(stateAfterAskingForB(graphText(both, linkText("A", "B", "cost='301'") + through("X"))), "X");
    }

    void ofEqualPathsTheOneThatSuitsTheInputsIsTaken()
    {
        QCOMPARE(stateAfterAskingForB(graphText(ends + passage("X", {}, {}, "<Item value='rifle'/>") +
                                                    passage("Y", {}, {}, "<Item value='pistol'/>"),
                                                through("X") + through("Y"))),
                 "Y");
    }

    void aStateOnThePathPlaysItsPart_data()
    {
        QTest::addColumn<QString>("details");
        QTest::addColumn<bool>("isInterrupted");
        QTest::addColumn<double>("seconds");
        QTest::newRow("to its end") << "" << false << 1.0;
        QTest::newRow("stay until") << "stayInStateUntil='0.5'" << false << 0.5;
        QTest::newRow("interrupted") << "stayInStateUntil='0.5' forceInStateUntil='0.25'" << true << 0.25;
        QTest::newRow("not interruptible") << "stayInStateUntil='0.5' dontInterrupt='1'" << true << 0.5;
    }

    void aStateOnThePathPlaysItsPart()
    {
        QFETCH(const QString, details);
        QFETCH(const bool, isInterrupted);
        QFETCH(const double, seconds);
        Stage stage(graphText(ends + passage("X", {}, details), through("X") + linkText("X", "A")));
        stage.set("Action", "b");
        stage.set("Action", isInterrupted ? "a" : "b");
        stage.run(seconds - 0.03);
        QCOMPARE(stage.state(), "X");
        QCOMPARE(stage.machine().path().size(), 1U);
        stage.run(0.04);
        QCOMPARE(stage.state(), isInterrupted ? "A" : "B");
    }

    void aLinkAnywhereOnThePathOverridesTheTransitionTime()
    {
        Stage stage(graphText(ends + hubText("H"), through("H", "transitionTime='1'") + linkText("B", "A")));
        stage.set("Action", "b");
        stage.run(0.25);
        VERIFY_NEAR(stage.mark(), 1.25, 1e-9);
        stage.run(1);
        stage.set("Action", "a");
        stage.run(0.1);
        VERIFY_NEAR(stage.mark(), 1.5, 1e-9);
    }

    void hurryingSkipsAndCutsShort()
    {
        const QString text =
            graphText(ends + passage("X", "hurryable='1'") + passage("Y", "hurryable='1'") + passage("Z"),
                      linkText("A", "X") + linkText("X", "Y") + linkText("Y", "Z") + linkText("Z", "B"));
        QCOMPARE(stateAfterAskingForB(text, {.isHurrying = true}), "Z");
        Stage stage(text);
        stage.set("Action", "b");
        QCOMPARE(stage.state(), "X");
        stage.animator.circumstances().isHurrying = true;
        stage.run(0.01);
        QCOMPARE(stage.state(), "Z");
    }

    void playersSkipOnlyPlainPassages()
    {
        const QString states = ends + passage("X", "skipFirstPerson='1'");
        QCOMPARE(stateAfterAskingForB(graphText(states, through("X"))), "X");
        QCOMPARE(stateAfterAskingForB(graphText(states, through("X")), {.isPlayer = true}), "B");
        QCOMPARE(stateAfterAskingForB(graphText(states, through("X", "forceFollowChance='1'")),
                                      {.isPlayer = true}),
                 "X");
        QCOMPARE(stateAfterAskingForB(
                     graphText(ends + stateText("X", onAction("c"), "three", {}, "skipFirstPerson='1'"),
                               through("X")),
                     {.isPlayer = true}),
                 "X");
    }

    void forceFollowLeavesAStateByWeight()
    {
        const QString text = graphText(ends + passage("X") + passage("Y"),
                                       linkText("A", "X", "forceFollowChance='1'") +
                                           linkText("A", "Y", "forceFollowChance='3'") + linkText("A", "B") +
                                           linkText("X", "A") + linkText("Y", "A"));
        int heavier = 0;
        for (uint32_t seed = 0; seed < 200; ++seed) {
            Stage stage(text, seed);
            stage.run(0.98);
            QCOMPARE(stage.state(), "A");
            stage.run(0.5);
            QVERIFY(stage.state() == "X" || stage.state() == "Y");
            heavier += stage.state() == "Y" ? 1 : 0;
            stage.run(0.6);
            QCOMPARE(stage.state(), "A");
        }
        VERIFY_NEAR(heavier, 150, 25); // Four standard deviations.
    }

    void aRingOfForcedHubsDoesNotHang()
    {
        Stage stage(graphText(stateText("A", onAction("a")) + stateText("B", onAction("b"), "two"),
                              linkText("A", "A", "forceFollowChance='1'") + linkText("A", "B")));
        stage.run(0.1);
        stage.set("Action", "b");
        QCOMPARE(stage.state(), "B");
    }

    void aSignalReturnsToItsDefaultOnceReached()
    {
        Stage stage(graphText(stateText("A", "<Signal value='none'/>", "one") + passage("X") +
                                  stateText("B", "<Signal value='go'/>", "three", "stayInStateUntil='0.5'"),
                              through("X") + linkText("B", "A")));
        stage.set("Signal", "go");
        QCOMPARE(stage.input("Signal"), "go");
        stage.run(1.4);
        QCOMPARE(stage.state(), "B");
        QCOMPARE(stage.input("Signal"), "none");
        stage.run(0.2);
        QCOMPARE(stage.state(), "A");
    }

    void withNoMatchOrNoPathItSaysSoAndRunsOn()
    {
        Stage stage(graphText(ends));
        must(stage.animator.setInput("Signal", ""));
        must(stage.animator.setInput("Action", "c"));
        stage.animator.updateGraph(
            Layer::FullBody, compiled(graphText(ends).replace("signalled=\"1\" defaultValue=\"none\"", "")));
        stage.run(0.5);
        QCOMPARE(messagesOf(stage.machine().problems()), "0: No state matches Action = c.");
        VERIFY_NEAR(stage.clipTime(), 0.5, 1e-9);
        stage.set("Action", "b");
        VERIFY_CONTAINS(messagesOf(stage.machine().problems()), R"(No path leads from "A" to "B")");
        QCOMPARE(stage.state(), "B");
    }

    void setInputFiresAfterItsTimerAndRestores()
    {
        const QString linked = "<LinkedModifiers><Modifier Id='1'/></LinkedModifiers>";
        const QString text = graphText(
            stateText("A", onAction("a"), "one", {}, {}, linked) +
                stateText("X", {}, "three", {}, "allowSelect='0'", linked) +
                stateText("B", onAction("b"), "two"),
            through("X") + linkText("B", "A"),
            "<Modifiers><Modifier Type='SetInput' Id='1' inputName='Action' newValue='b' timer='2' restoreOnLeave='1'/>"
            "<Modifier Type='Event' Id='2'/></Modifiers>");
        for (const bool restores : {true, false}) {
            Stage stage(restores ? text : QString(text).replace("restoreOnLeave='1'", ""));
            stage.run(1.98);
            QCOMPARE(stage.input("Action"), "a");
            stage.run(0.5);
            QCOMPARE(stage.state(), "X");
            QCOMPARE(stage.input("Action"), "b");
            stage.run(0.7);
            QCOMPARE(stage.state(), restores ? "A" : "B");
        }
        VERIFY_CONTAINS(messagesOf(compiled(text)->problems), "no effect here: Event.");
        VERIFY_CONTAINS(
            messagesOf(compiled(QString(text).replace("inputName='Action'", "inputName='Mood'"))->problems),
            R"(no input "Mood")");
    }
};

RIGSMITH_TEST(GraphPathTest)
#include "GraphPathTest.moc"
