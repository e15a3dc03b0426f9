#include "model/core/Files.h"
#include "model/graph/Editing.h"
#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

namespace {

const QString sample =
    graphText(
        "\n  <!-- kept -->" +
            stateText("A", onAction("a"), "one", "TransitionTime='0.30000001'", "odd='1'",
                      "<AnimationLayer1 animation1='one'/>") +
            stateText("B", {}, "two", {}, "extend='A'"),
        linkText("A", "B") + linkText("B", "B"),
        "\n <Views><View name='V'><State id='A' x='1' y='2'/><State id='B' x='3' y='4'/></View></Views>")
        .replace("\n", "\r\n");

Edited setOn(xml::Document& document, Owner owner, NodeId node, std::string_view attribute,
             const QString& text)
{
    return setProperty(document, node, propertyOf(owner, attribute), text);
}

} // namespace

class GraphEditTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anEditChangesOnlyItsOwnText()
    {
        xml::Document document = graphFrom(sample);
        const NodeId state = findState(document, "A");
        must(setOn(document, Owner::State, state, "animationName", "a&b"));
        must(setOn(document, Owner::State, state, "TransitionTime", "0,5"));
        QCOMPARE(document.toBytes(),
                 QString(sample).replace("'one'", "'a&amp;b'").replace("0.30000001", "0.5").toUtf8());
    }

    void renamingFollowsEveryMention()
    {
        xml::Document document = graphFrom(sample);
        must(renameState(document, findState(document, "A"), "Z"));
        QCOMPARE(document.toBytes(), QString(sample).replace("'A'", "'Z'").toUtf8());
    }

    void removingAStateTakesItsLinksAndPlaces()
    {
        xml::Document document = graphFrom(sample);
        must(removeState(document, findState(document, "B")));
        QVERIFY(!document.toBytes().contains("'B'"));
        QCOMPARE(messagesOf(compile(document)->problems), "");
    }

    void criteriaChangeTheirForm()
    {
        xml::Document document = graphFrom(sample);
        const NodeId state = findState(document, "A");
        for (const QString text : {"1", "0.5 .. 2", "[speed]", "", "3"})
            QCOMPARE(criterionText(document, must(setCriterion(document, state, "Speed", text))), text);
        VERIFY_CONTAINS(document.toBytes(), "<Speed value=\"3\"/>");
    }

    void whatIsAddedCompilesAndUndoes()
    {
        xml::Document document = graphFrom(sample);
        std::vector<xml::Patch> patches;
        const auto step = [&](const Edited& edited) {
            patches.push_back(document.takePatch());
            return must(edited);
        };
        const NodeId view = itemsOf(document, Part::Views).front();
        const NodeId state = step(addState(document, "A", view, {50, 60}));
        step(setCriterion(document, state, "Count", "1..3"));
        const NodeId link = step(addLink(document, state, findState(document, "A")));
        step(setOn(document, Owner::Link, link, "cost", "7"));
        const NodeId set = step(addRandomSet(document));
        const NodeId item = step(addRandomAnimation(document, set, "two"));
        step(setOn(document, Owner::RandomAnimation, item, "probability", "4"));
        step(setOn(document, Owner::RandomSet, set, "initialDelay", "2"));
        step(setOn(document, Owner::State, state, "animationName", textOf(document, set, "name")));
        VERIFY_CONTAINS(errorOf(removeRandomSet(document, set)), "is played by \"A 2\"");

        const auto graph = compiled(document.toBytes());
        const State& added = graph->state(graph->findState("A 2"));
        QCOMPARE(added.criteria.at(0).max, 3);
        QCOMPARE(added.links.at(0).cost, 7);
        QCOMPARE(added.playback.randomSet->animations.at(1).weight, 4);
        QCOMPARE(added.playback.randomSet->initialDelay, 2);
        QCOMPARE(layoutOf(document, view).back().position, QPointF(50, 60));
        QCOMPARE(document.toBytes().count('\n'), document.toBytes().count("\r\n"));

        step(removeItem(document, link));
        step(removeState(document, state));
        step(removeRandomSet(document, set));
        QVERIFY(compile(document)->randomSets.empty());
        for (; !patches.empty(); patches.pop_back())
            document.toggle(patches.back());
        QCOMPARE(document.toBytes(), sample.toUtf8());
    }

    void aRefusedEditChangesNothing()
    {
        xml::Document document = graphFrom(sample);
        const NodeId a = findState(document, "A");
        VERIFY_CONTAINS(errorOf(renameState(document, a, "B")), "already");
        VERIFY_CONTAINS(errorOf(renameState(document, a, " ")), "needs a name");
        VERIFY_CONTAINS(errorOf(renameState(document, a, "\x01")), "control characters");
        VERIFY_CONTAINS(errorOf(removeState(document, a)), "\"B\" extends \"A\"");
        VERIFY_CONTAINS(errorOf(addLink(document, a, findState(document, "B"))), "already");
        VERIFY_CONTAINS(errorOf(setOn(document, Owner::State, a, "extend", "B")), "cycle");
        VERIFY_CONTAINS(errorOf(setOn(document, Owner::State, a, "cost", "-1")), "below 0");
        VERIFY_CONTAINS(errorOf(setCriterion(document, a, "Mood", "1")), "no input");
        VERIFY_CONTAINS(errorOf(setCriterion(document, a, "Action", "z")), "It has: a, b, c");
        VERIFY_CONTAINS(errorOf(setCriterion(document, a, "Speed", "2..1")), "above");
        QCOMPARE(document.toBytes(), sample.toUtf8());
    }

    void theRealGraphsSaveToTheSameBytes()
    {
        REQUIRE_SHARED();
        for (const QString name : {"HumanMaleFullBody.xml", "HumanMaleUpperBody.xml"}) {
            const QString path = sharedPath("outside/graphs/" + name);
            xml::Document document = must(loadGraph(path));
            QCOMPARE(document.toBytes(), must(readFile(path)));
            must(removeState(document, itemsOf(document, Part::States).back()));
            must(addState(document, "New"));
            xml::Patch patch = document.takePatch();
            document.toggle(patch);
            QCOMPARE(document.toBytes(), must(readFile(path)));
        }
    }
};

RIGSMITH_TEST(GraphEditTest)
#include "GraphEditTest.moc"
