#include "model/graph/Selector.h"
#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

/// The ranks as "A B > C", for settings such as "Action=a Speed=1".
QString ranksOf(const QString& text, const QString& settings)
{
    const auto graph = compiled(text);
    std::vector<InputValue> values(graph->inputs.size());
    for (const QString& setting : settings.split(' ', Qt::SkipEmptyParts))
        must(graph->assign(values, setting.section('=', 0, 0), setting.section('=', 1)));
    QStringList ranks;
    for (const auto& states : Selector(*graph).ranks(values)) {
        QStringList names;
        for (const StateId id : states)
            names.append(graph->state(id).name);
        ranks.append(names.join(' '));
    }
    return ranks.join(" > ");
}

const QString itemsAndSides = "<Parameter id='Item'><Value id='Rifle'/><Value id='Any'/></Parameter>"
                              "<Parameter id='Side'><Value id='L'/><Value id='R'/></Parameter>";

} // namespace

class GraphSelectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void criteriaTakeKeysValuesAndInclusiveRanges()
    {
        const QString text = graphText(stateText("Slow", "<Speed min='0' max='0.69999999'/>") +
                                       stateText("Fast", "<Speed min='0.69999999'/><Count value='2'/>") +
                                       stateText("Armed", "<Item value='rifle'/><Speed min='9' max='9'/>"));
        QCOMPARE(ranksOf(text, "Speed=0"), "Slow");
        QCOMPARE(ranksOf(text, "Speed=0.7"), "Slow Fast");
        QCOMPARE(ranksOf(text, "Speed=0.7 Count=3"), "Slow");
        QCOMPARE(ranksOf(text, "Speed=9 item=PISTOL"), "Fast");
        QCOMPARE(ranksOf(text, ""), "Slow Fast Armed");
    }

    void anInputThatEmptiesTheListIsRolledBackAndEndsTheFilter()
    {
        const QString text =
            graphText(stateText("A", onAction("a") + "<Speed value='1'/><Item value='rifle'/>") +
                      stateText("B", onAction("a") + "<Speed value='2'/><Item value='pistol'/>") +
                      stateText("C", onAction("b") + "<Speed value='3'/>"));
        QCOMPARE(ranksOf(text, "Action=a Speed=3"), "A B");
        QCOMPARE(ranksOf(text, "Action=a Speed=3 Item=pistol"), "B > A");
        QCOMPARE(ranksOf(text, "Action=c Speed=3"), "");
    }

    void oneHigherMatchOutranksManyLowerOnes()
    {
        const QString text =
            graphText(stateText("Many", "<Speed value='1'/><Item value='rifle'/><Count value='1'/>") +
                      stateText("None") + stateText("One", onAction("a")));
        QCOMPARE(ranksOf(text, "Action=a Speed=1 Item=rifle Count=1"), "One > Many > None");
    }

    void equalPrioritiesCountAlike()
    {
        const QString text =
            graphText(stateText("Item", "<Item value='rifle'/>") + stateText("Count", "<Count value='1'/>") +
                      stateText("Both", "<Item value='rifle'/><Count value='1'/>"));
        QCOMPARE(ranksOf(text, "Item=rifle Count=1"), "Both > Item Count");
    }

    void tiesAreDrawnFromTheSeedAndThenKept()
    {
        const QString text =
            graphText(stateText("A") + stateText("B"), linkText("A", "B") + linkText("B", "A"));
        int first = 0;
        for (uint32_t seed = 0; seed < 100; ++seed) {
            Stage stage(text, seed);
            const QString drawn = stage.state();
            QCOMPARE(Stage(text, seed).state(), drawn);
            stage.set("Action", "b");
            stage.run(0.1);
            QCOMPARE(stage.state(), drawn);
            first += drawn == "A" ? 1 : 0;
        }
        VERIFY_NEAR(first, 50, 20); // Four standard deviations.
    }

    void extendInheritsAndAnEmptyCriterionCancels()
    {
        const QString text = graphText(
            stateText("Base", onAction("a") + "<Item value='rifle'/>", {}, {}, "includeInGame='0'") +
            stateText("Child", {}, {}, {}, "extend='Base'") +
            stateText("Grandchild", "<Item/>", {}, {}, "extend='Child'") + hubText("Hub"));
        QCOMPARE(ranksOf(text, "Action=a Item=rifle"), "Child > Grandchild");
        QCOMPARE(ranksOf(text, "Action=a Item=pistol"), "Grandchild");
        QCOMPARE(ranksOf(text, "Action=b"), "");
        QCOMPARE(compiled(text)->findState("Base"), StateId::None);
    }

    void parametersExpandWithTheirOverrides()
    {
        const QString text = graphText(
            stateText(
                "[Side]-[Item]", "<Item value='[item]'/>", "aim_[item]_[Side]", {}, {},
                "<Parameterization>" + itemsAndSides +
                    "<Override id='Any,L'><SelectWhen><Item/></SelectWhen><ParameterizedData animationName='bare'/></Override>"
                    "<Override id='Any,R'><ExcludeFromGraph/></Override></Parameterization>") +
                hubText("Hub"),
            linkText("Hub", "[Side]-[Item]"));
        QCOMPARE(ranksOf(text, "Item=rifle"), "L-Rifle R-Rifle > L-Any");
        const auto graph = compiled(text);
        QCOMPARE(graph->animationNames(), (QStringList{"aim_rifle_L", "aim_rifle_R", "bare"}));
        QCOMPARE(graph->state(graph->findState("Hub")).links.size(), 3U);
        QCOMPARE(messagesOf(graph->problems), "");
    }

    void aVersionOneGraphLoadsWithANote()
    {
        const QString state =
            "<State id='%1 [Item]'><Template name='T' animation='%1_[item]' transition_time='0.7'/>"
            "<Parameterization>" +
            itemsAndSides + "</Parameterization></State>";
        const auto graph = compiled(
            graphText(state.arg("A") + state.arg("B"),
                      "<Link from='A [Item]' to='B [Item]'><Mapping from='Rifle' to='[item]'/></Link>")
                .replace("version=\"1.5\"", "version=\"1\""));
        VERIFY_CONTAINS(messagesOf(graph->problems), "selection is approximate");
        const State& first = graph->state(graph->findState("A Any"));
        QCOMPARE(first.playback.animation, "A_any");
        QCOMPARE(first.playback.transitionTime, 0.7);
        QCOMPARE(first.links.size(), 1U);
        QCOMPARE(graph->state(first.links[0].to).name, "B Rifle");
    }

    void faultsAreNamedAndTheRestRuns_data()
    {
        QTest::addColumn<QString>("states");
        QTest::addColumn<QString>("links");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QString& states, const QString& message,
                            const QString& links = {}) { QTest::newRow(name) << states << links << message; };
        add("missing state", {}, R"(13: The link from "Good" to "Gone")", linkText("Good", "Gone"));
        add("cycle", hubText("A", "extend='B'") + hubText("B", "extend='A'"),
            R"(12: "B" extends "A", which leads back)");
        add("missing parent", hubText("A", "extend='Gone'"), R"("Gone", which does not exist)");
        add("unknown input", stateText("A", "<Mood value='1'/>"), R"(11: "A" has a criterion on Mood)");
        add("unknown key", stateText("A", onAction("z")), R"(Action has no key "z")");
        add("reversed range", stateText("A", "<Speed min='2' max='1'/>"), "2 is above 1");
        add("duplicate", stateText("Good"), "needs a name of its own");
        add("number", hubText("A", "cost='NaN'"), "cost is ignored");
        add("negative", hubText("A", "cost='-1'"), "below 0");
        add("set", stateText("A", {}, "<RandomSet:X>"), "no randomizer set <RandomSet:X>");
        add("modifier",
            stateText("A", {}, {}, {}, {}, "<LinkedModifiers><Modifier Id='7'/></LinkedModifiers>"),
            "modifier 7");
        const QString values = QString("<Value id='v'/>").repeated(200);
        add("too many",
            stateText(
                "[P][Q]", {}, {}, {}, {},
                QString(
                    "<Parameterization><Parameter id='P'>%1</Parameter><Parameter id='Q'>%1</Parameter></Parameterization>")
                    .arg(values)),
            "more than 20000 states");
    }

    void faultsAreNamedAndTheRestRuns()
    {
        QFETCH(const QString, states);
        QFETCH(const QString, links);
        QFETCH(const QString, message);
        Stage stage(graphText(stateText("Good", onAction("a"), "one") + states, links));
        VERIFY_CONTAINS(messagesOf(stage.machine().graph().problems), message);
        stage.run(0.1);
        QCOMPARE(stage.mark(), 1);
    }

    void whatIsNoGraphIsRefused()
    {
        VERIFY_CONTAINS(errorOf(loadGraph("body.AG")), ".xml file of the same name");
        VERIFY_CONTAINS(errorOf(parseGraph("<Skeleton/>")), "its root is <Skeleton>");
        VERIFY_CONTAINS(messagesOf(compiled("<AnimationSetup/>")->problems), "No state can be selected");
    }
};

RIGSMITH_TEST(GraphSelectionTest)
#include "GraphSelectionTest.moc"
