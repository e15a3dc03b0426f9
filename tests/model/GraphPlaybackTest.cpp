#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

QString single(const QString& animation, const QString& details)
{
    return graphText(stateText("A", {}, animation, details));
}

/// A loops "one", and B plays `animation`.
QString pair(const QString& animation, const QString& details, const QString& attributes = {},
             const QString& inA = {}, const QString& more = {})
{
    return graphText(stateText("A", onAction("a"), "one", "LoopAnimation='1'", {}, inA) +
                         stateText("B", onAction("b"), animation, details, attributes),
                     linkText("A", "B") + linkText("B", "A"), more);
}

QString upperBody(const QString& details)
{
    return graphText(stateText("Nothing", "<Signal value='none'/>") +
                         stateText("Act", "<Signal value='go'/>", "arm", details),
                     linkText("Nothing", "Act") + linkText("Act", "Nothing"));
}

QString withAdditive(const QString& attributes, const QString& ofB = {})
{
    return pair(
        "three", "LoopAnimation='1'", ofB, "<LinkedModifiers><Modifier Id='1'/></LinkedModifiers>",
        "<Modifiers><Modifier Type='Additive' Id='1' assetName='two' assetWeight='0.5' blendInTime='1' fadeOutTime='2' " +
            attributes + "/></Modifiers>");
}

} // namespace

class GraphPlaybackTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void poseAndTravelCrossFade()
    {
        Stage stage(pair("two", "TransitionTime='0.4' LoopAnimation='1'"));
        stage.set("Action", "b");
        stage.run(0.1);
        VERIFY_NEAR(stage.mark(), 1.25, 1e-9);
        stage.run(4.9);
        QCOMPARE(stage.mark(), 2);
        VERIFY_NEAR(stage.rig().placement().position.x, 2 * (5 - 0.4 / 2), 0.011);
    }

    void exclusiveRootMovementIgnoresTheFade()
    {
        Stage stage(pair("two", "TransitionTime='0.4' fullRootPriority='1'"));
        stage.set("Action", "b");
        stage.run(0.1);
        VERIFY_NEAR(stage.mark(), 1.25, 1e-9);
        VERIFY_NEAR(stage.rig().placement().position.x, 0.2, 1e-9);
    }

    void stopCurrentCuts()
    {
        Stage stage(pair("two", "TransitionTime='0.4' stopCurrentAnimation='1'"));
        stage.set("Action", "b");
        QCOMPARE(stage.mark(), 2);
    }

    void flagsSetWhatTimeShows_data()
    {
        QTest::addColumn<QString>("details");
        QTest::addColumn<double>("time");
        QTest::addColumn<double>("distance");
        QTest::newRow("loop") << "LoopAnimation='1'" << 0.5 << 5.0;
        QTest::newRow("repeat last key") << "RepeatLastKey='1'" << 2.0 << 4.0;
        QTest::newRow("ended") << "" << 0.0 << 4.0;
        QTest::newRow("manual") << "ManualUpdate='1'" << 0.8 << 0.0;
        QTest::newRow("faster") << "LoopAnimation='1' speedMultiplier='2'" << 1.0 << 10.0;
        QTest::newRow("backwards") << "LoopAnimation='1' speedMultiplier='-1'" << 1.5 << -5.0;
        QTest::newRow("backwards once") << "speedMultiplier='-0.2'" << 1.5 << -1.0;
    }

    void flagsSetWhatTimeShows()
    {
        QFETCH(const QString, details);
        QFETCH(const double, time);
        QFETCH(const double, distance);
        Stage stage(single("two", details));
        stage.animator.circumstances().manualPhase = 0.4;
        stage.run(2.5);
        VERIFY_NEAR(stage.clipTime(), time, 1e-6);
        VERIFY_NEAR(stage.rig().placement().position.x, distance, 1e-6);
    }

    void timeWarpSharesPhaseAndRate()
    {
        Stage stage(pair("two", "TransitionTime='0.4' LoopAnimation='1' VTimeWarping='1'"));
        stage.run(0.29);
        stage.set("Action", "b");
        VERIFY_NEAR(stage.machine().channel().mixer().phase(), 0.3, 1e-9);
        stage.run(0.4);
        VERIFY_NEAR(stage.machine().channel().mixer().phase(), 0.3 + 0.4 * (1 + 0.5) / 2, 0.003);
    }

    void anUnmappedAnimationHoldsThePoseUntilItIsMapped()
    {
        Stage stage(pair("nowhere", "LoopAnimation='1'"));
        stage.run(0.29);
        stage.set("Action", "b");
        stage.run(1.5);
        QCOMPARE(stage.mark(), 1);
        VERIFY_NEAR(stage.clipTime(), 0.3, 1e-9);
        Library& library = stage.animator.library();
        QCOMPARE(library.asset("nowhere").source, "");
        library.setMapping({{"nowhere", "TWO"}, {"one", "walk"}});
        stage.run(0.01);
        QCOMPARE(stage.mark(), 2);
        QCOMPARE(library.asset("one").source, "walk");
        QCOMPARE(library.asset("Run").source, "run");
    }

    void anUpperBodyPlaysOverTheFullBodyAndGivesWay()
    {
        for (const bool isPartial : {true, false}) {
            Stage stage(single("one", "LoopAnimation='1'"));
            stage.animator.setGraph(Layer::UpperBody, compiled(upperBody(isPartial ? "PartialBodyUpdate='1'"
                                                                                   : "RepeatLastKey='1'")));
            stage.run(0.1);
            stage.set("Signal", "go");
            stage.run(0.1);
            VERIFY_NEAR(stage.mark(1), 2.5, 1e-9);
            stage.run(0.5);
            QCOMPARE(stage.mark(1), 5);
            QCOMPARE(stage.mark(0), isPartial ? 1 : 0);
            stage.run(0.7);
            QCOMPARE(stage.state(Layer::UpperBody), "Nothing");
            QCOMPARE(stage.mark(1), 0);
            QCOMPARE(stage.mark(0), 1);
        }
    }

    void aStateCanShutOutHigherLayers()
    {
        Stage stage(withAdditive("fadeOutOneLeaving='0'", "canMix='0'"));
        stage.animator.setGraph(Layer::UpperBody,
                                compiled(single("arm", "PartialBodyUpdate='1' LoopAnimation='1'")));
        stage.run(1.1);
        QCOMPARE(stage.mark(1), 5);
        stage.set("Action", "b");
        stage.run(0.3);
        QCOMPARE(stage.mark(0), 3);
        QCOMPARE(stage.mark(1), 0);
    }

    void anAdditiveFadesInAndOut()
    {
        for (const bool fades : {true, false}) {
            Stage stage(withAdditive(QString("fadeOutOneLeaving='%1'").arg(int(fades))));
            stage.run(0.5);
            VERIFY_NEAR(stage.mark(), 1 + 2 * 0.5 * 0.5, 1e-9);
            stage.run(1);
            stage.set("Action", "b");
            stage.run(1.5);
            VERIFY_NEAR(stage.mark(), 3 + 2 * 0.5 * (fades ? 0.25 : 1), 1e-9);
            QCOMPARE(stage.rig().placement().position.x, 0);
        }
    }

    void aNewSkeletonOrGraphDisturbsNothing()
    {
        const QString text = pair("two", "TransitionTime='1' LoopAnimation='1'");
        Stage steady(text);
        Stage disturbed(text);
        for (Stage* stage : {&steady, &disturbed}) {
            stage->set("Action", "b");
            stage->run(0.4);
        }
        disturbed.rebind(3);
        disturbed.animator.updateGraph(
            Layer::FullBody, compiled(QString(text).replace("<States>", "<States>" + hubText("New"))));
        steady.run(0.3);
        disturbed.run(0.3);
        QCOMPARE(disturbed.state(), "B");
        QCOMPARE(disturbed.rig().local().size(), 5U);
        QVERIFY(disturbed.rig().local()[0] == steady.rig().local()[0]);
        QVERIFY(disturbed.rig().placement() == steady.rig().placement());
    }

    void goingBackInTimeRestartsWithTheUsersInputs()
    {
        Stage stage(pair("two", "LoopAnimation='1'"));
        stage.set("Action", "b");
        stage.run(1);
        stage.restart();
        QCOMPARE(stage.state(), "B");
        QCOMPARE(stage.rig().placement().position.x, 0);
        stage.animator.releaseInput("Action");
        QCOMPARE(stage.input("Action"), "a");
        VERIFY_CONTAINS(errorOf(stage.animator.setInput("Count", "1.5")), "whole number");
        VERIFY_CONTAINS(errorOf(stage.animator.setInput("Mood", "1")), "no input");
    }
};

RIGSMITH_TEST(GraphPlaybackTest)
#include "GraphPlaybackTest.moc"
