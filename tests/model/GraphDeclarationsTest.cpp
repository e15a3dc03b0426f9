#include "model/graph/Compile.h"
#include "model/graph/Declarations.h"
#include "model/graph/Guess.h"
#include "model/graph/Library.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::graph;
using namespace rigsmith::test;

class GraphDeclarationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anInputIsAddedShapedAndRenamedWithItsUses()
    {
        xml::Document document = graphFrom(graphText(stateText("A")));
        const NodeId input = must(addInput(document, Input::Kind::Key));
        must(setInputValues(document, input, "low, high, Low"));
        must(setInputDefault(document, input, "HIGH"));
        must(setCriterion(document, findState(document, "A"), "Input1", "low"));
        const NodeId modifier = must(addModifier(document, Owner::SetInput));
        must(setAssignment(document, modifier, "input1", "high"));
        must(renameInput(document, input, "Guard"));

        const auto graph = compile(document);
        QCOMPARE(messagesOf(graph->problems), "");
        const int guard = graph->findInput("Guard").value();
        QCOMPARE(graph->inputs[guard].keys, QStringList({"low", "high"}));
        QCOMPARE(graph->inputs[guard].initial, InputValue(1));
        QCOMPARE(graph->states.at(0).criteria.at(0).input, guard);
        QCOMPARE(graph->setInputs.at(0).input, guard);
        VERIFY_CONTAINS(errorOf(removeInput(document, input)), "\"A\"");
    }

    void badTextIsRefusedAndChangesNothing()
    {
        xml::Document document = graphFrom(graphText(stateText("A")));
        const NodeId number = must(addInput(document, Input::Kind::Float));
        const NodeId view = must(addView(document));
        const QByteArray before = document.toBytes();
        QVERIFY(!renameInput(document, number, "action"));
        QVERIFY(!renameInput(document, number, "two words"));
        QVERIFY(!setInputValues(document, number, "2 .. 1"));
        QVERIFY(!setInputValues(document, number, "3"));
        QVERIFY(!setInputDefault(document, number, "many"));
        QVERIFY(!renameView(document, view, ""));
        QCOMPARE(document.toBytes(), before);
        must(setInputValues(document, number, "-2 .. 0,5"));
        QCOMPARE(inputValuesText(document, number), "-2 .. 0.5");
        must(removeInput(document, number));
        QVERIFY(!compile(document)->findInput("Input1"));
    }

    void aModifierIsAttachedAndTakesItsLinksWithIt()
    {
        xml::Document document = graphFrom(graphText(stateText("A")));
        const NodeId modifier = must(addModifier(document, Owner::Additive));
        must(attachModifier(document, findState(document, "A"), modifier));
        QVERIFY(!attachModifier(document, findState(document, "A"), modifier));
        QCOMPARE(compile(document)->states.at(0).additives, std::vector{0});
        must(removeModifier(document, modifier));
        QVERIFY(!document.toBytes().contains("<Modifier "));
    }

    void namesAreGuessedByTheirWords()
    {
        const QStringList clips{"Running_Strafe_Left", "Running_A", "Throw", "Unarmed_Idle",
                                "Sit_Floor_Idle"};
        QCOMPARE(guessSource("_RELAXED_RUN_NW", clips), "Running_A");
        QCOMPARE(guessSource("throw_leftarm_UB_03", clips), "Throw");
        QCOMPARE(guessSource("sitIdle01", clips), "Sit_Floor_Idle");
        QCOMPARE(guessSource("_RELAXED_WALK", clips), "walk");
        QCOMPARE(guessSource("jump_land_idle_01", {}), "stop");
        QCOMPARE(guessSource("StepRotateRight", {}), "turn-right");
        QCOMPARE(guessSource("brunch", clips), "");

        Library library;
        QVERIFY(library.asset("relaxed_idle_01").isGuessed);
        QVERIFY(!library.asset("idle").isGuessed);
        library.setMapping({{"relaxed_idle_01", "gone"}});
        QCOMPARE(library.asset("relaxed_idle_01").source, "");
    }
};

RIGSMITH_TEST(GraphDeclarationsTest)
#include "GraphDeclarationsTest.moc"
