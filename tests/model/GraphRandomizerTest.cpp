#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

/// One state that plays a set of the clips "one" and "three".
QString withSet(const QString& general, const QString& first, const QString& second, bool loops = true)
{
    return graphText(
        stateText("A", {}, "<RandomSet:S>", QString("RepeatLastKey='1' LoopAnimation='%1'").arg(int(loops))),
        {},
        QString(
            "<RandomizationSets><RandomizerSet id='1' name='&lt;RandomSet:S>'><GeneralParameters %1/>"
            "<RandomAnim animName='one' %2/><RandomAnim animName='three' %3/></RandomizerSet></RandomizationSets>")
            .arg(general, first, second));
}

/// The steps at which another animation starts.
std::vector<int> switchesOf(Stage& stage, double seconds)
{
    std::vector<int> steps;
    for (int step = 1; step <= qRound(seconds * 100); ++step) {
        const QString before = stage.machine().channel().animation();
        stage.run(0.01);
        if (stage.machine().channel().animation() != before)
            steps.push_back(step);
    }
    return steps;
}

int countSwitches(const QString& text, double seconds)
{
    Stage stage(text);
    return int(switchesOf(stage, seconds).size());
}

const QString looping = "looping='1'";

} // namespace

class GraphRandomizerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void drawsFollowTheProbabilities()
    {
        int heavier = 0;
        for (uint32_t seed = 0; seed < 200; ++seed)
            heavier += Stage(withSet({}, "probability='1'", "probability='3'"), seed).mark() == 3 ? 1 : 0;
        VERIFY_NEAR(heavier, 150, 25); // Four standard deviations, like the others here.
    }

    void switchesComeAtTheMeanTimeInALoopingState()
    {
        const QString general = "switchAssetsOverTime='1' switchProbabilitySeconds='0.5'";
        VERIFY_NEAR(countSwitches(withSet(general, looping, looping), 200), 400, 80);
        QCOMPARE(countSwitches(withSet(general, looping, looping, false), 10), 0);
        QCOMPARE(countSwitches(withSet("switchProbabilitySeconds='0.5'", looping, looping), 10), 0);
    }

    void theSeedDecidesAndARestartRepeats()
    {
        const QString text =
            withSet("switchAssetsOverTime='1' switchProbabilitySeconds='0.5'", looping, looping);
        Stage stage(text, 5);
        Stage other(text, 6);
        const std::vector<int> steps = switchesOf(stage, 10);
        stage.restart();
        QVERIFY(switchesOf(stage, 10) == steps);
        QVERIFY(switchesOf(other, 10) != steps);
    }

    void anUninterruptibleAnimationPlaysOut()
    {
        const QString whole = "allowInterrupt='0'";
        QCOMPARE(countSwitches(withSet("switchAssetsOverTime='1' switchProbabilitySeconds='0'", whole, whole),
                               5.5),
                 5);
    }

    void withoutReselectionTwoAnimationsAlternate()
    {
        const QString again = "canBeStartedTwiceInARow='1'";
        QCOMPARE(countSwitches(withSet("switchOnNonLoopFinish='1'", {}, {}), 10.5), 10);
        VERIFY_NEAR(countSwitches(withSet("switchOnNonLoopFinish='1'", again, again), 200), 100, 28);
        QCOMPARE(countSwitches(withSet("switchOnNonLoopFinish='1'", looping, looping), 5), 0);
    }

    void aSwitchFadesInTheAnimationsOwnTime()
    {
        const QString slow = "transitionTime='0.8'";
        Stage stage(withSet("switchOnNonLoopFinish='1'", slow, slow));
        const double first = stage.mark();
        stage.run(1.2);
        VERIFY_NEAR(std::abs(stage.mark() - first), 2 * 0.2 / 0.8, 0.03);
    }

    void alignedAnimationsShareTheirPhase()
    {
        Stage stage(
            withSet("switchAssetsOverTime='1' switchProbabilitySeconds='0.5' timeAlignBetweenAssets='1'",
                    looping, looping));
        QVERIFY(!switchesOf(stage, 10.25).empty());
        VERIFY_NEAR(stage.clipTime(), 0.25, 1e-6);
    }

    void theFirstDrawWaitsForTheDelay()
    {
        Stage stage(withSet("initialDelay='0.505'", looping, looping));
        QCOMPARE(switchesOf(stage, 1), std::vector{51});
    }

    void aSetWithNothingToDrawHoldsThePose()
    {
        Stage stage(withSet({}, "probability='0'", "probability='0'"));
        stage.run(0.1);
        QCOMPARE(stage.mark(), 0);
        VERIFY_CONTAINS(messagesOf(stage.machine().graph().problems), "no animation with a probability");
    }
};

RIGSMITH_TEST(GraphRandomizerTest)
#include "GraphRandomizerTest.moc"
