#include "editor/graph/GraphPanel.h"

#include "editor/documents/HistoryCommands.h"
#include "editor/graph/GraphCanvas.h"
#include "editor/graph/GraphLists.h"
#include "editor/graph/InputsPage.h"
#include "editor/graph/ItemEditor.h"
#include "editor/widgets/NoticeBar.h"
#include "editor/widgets/Theme.h"
#include "model/core/Files.h"
#include "model/graph/Elements.h"
#include "model/graph/Moves.h"
#include "tests/editor/Driver.h"
#include "tests/support/Graphs.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

/// A panel on its own, showing the built-in graph, and a rig for it to move.
struct Bench {
    Bench()
    {
        applyTheme(ThemeKind::Dark);
        applyStyleSheet();
        bindHistoryCommands(workspace.history(), actions);
        workspace.add(std::make_unique<OpenDocument>(smallRig().build(Dialect::Schema), QString()));
        panel.resize(730, 300);
        window.show();
        animator = graphs.animatorFor(skeleton);
        Driver::settle();
    }

    const xml::Document& document() { return graphs.shown()->document(); }
    GraphCanvas* canvas() const { return panel.findChild<GraphCanvas*>(); }
    xml::NodeId node(const QString& state) { return graph::findState(document(), state); }
    QPoint pixelOf(const QString& state)
    {
        return canvas()->diagram().boxOf(node(state)).value().center().toPoint();
    }

    template <class Page>
    Page* showPage()
    {
        auto* page = panel.findChild<Page*>();
        panel.findChild<QTabWidget*>()->setCurrentWidget(page);
        Driver::settle();
        return page;
    }

    template <class Widget = QWidget>
    Widget* field(const QString& name)
    {
        return showPage<ItemEditor>()->widget()->findChild<Widget*>(name);
    }

    static void click(QWidget* parent, const QString& name)
    {
        for (QAbstractButton* button : parent->findChildren<QAbstractButton*>()) {
            if (button->accessibleName() == name || button->text() == name)
                return button->click();
        }
        throw std::runtime_error("No such button: " + name.toStdString());
    }

    void clickInForm(const QString& name) { click(showPage<ItemEditor>()->widget(), name); }

    static void choose(const QString& text)
    {
        auto* search = QApplication::activePopupWidget()->findChild<QLineEdit*>();
        QTest::keyClicks(search, text);
        QTest::keyClick(search, Qt::Key_Return);
        Driver::settle();
    }

    void answer(const QString& button)
    {
        QTimer::singleShot(0, &panel, [button] { click(QApplication::activeModalWidget(), button); });
    }

    void run(int steps)
    {
        for (; steps > 0; --steps) {
            rig.rest();
            animator->pose(time += 1 / 60.0, rig);
            panel.showFrame();
        }
    }

    QWidget window;
    Actions actions{&window};
    Workspace workspace;
    SceneGraphs graphs{workspace};
    FileCommands files{workspace, actions, &window};
    GraphCommands commands{workspace, graphs, files};
    GraphPanel panel{graphs, commands, &window};
    std::shared_ptr<pose::Skeleton> skeleton =
        std::make_shared<pose::Skeleton>(std::vector<pose::Joint>{{"Root"}});
    pose::Rig rig{skeleton};
    std::shared_ptr<pose::Animator> animator;
    double time = 0;
};

} // namespace

class GraphPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keysSteerOnlyWhileItDrives()
    {
        Bench bench;
        QWidget viewport;
        bench.panel.takeSteeringKeysFrom(&viewport);
        QTest::keyPress(&viewport, Qt::Key_Up);
        bench.run(10);
        QCOMPARE(bench.canvas()->highlights().current, bench.node("Idle"));

        const QSignalSpy requests(&bench.panel, &GraphPanel::drivingRequested);
        Bench::click(&bench.panel, "Drive Preview");
        QCOMPARE(requests.size(), 1);
        QTest::keyPress(&viewport, Qt::Key_Up, Qt::ShiftModifier);
        bench.run(60);
        QCOMPARE(bench.canvas()->highlights().current, bench.node("Run"));
        QVERIFY(bench.rig.placement().position.x > 2);

        QFocusEvent leaving(QEvent::FocusOut);
        QApplication::sendEvent(&viewport, &leaving);
        bench.run(2);
        QCOMPARE(bench.canvas()->highlights().current, bench.node("Stop"));
        QVERIFY(bench.canvas()->highlights().path.contains(bench.node("Ground")));
        bench.run(60);
        QTest::keyClick(&viewport, Qt::Key_J);
        bench.run(2);
        QCOMPARE(bench.canvas()->highlights().current, bench.node("Jump"));
    }

    void theQueryFollowsTheInputs()
    {
        Bench bench;
        Driver::type(bench.showPage<InputsPage>()->findChild<QLineEdit*>("Signal"), "jump");
        const auto* query = bench.showPage<QueryList>();
        QCOMPARE(query->topLevelItemCount(), 1);
        QCOMPARE(query->topLevelItem(0)->text(0), "Jump");
        Driver::type(bench.showPage<InputsPage>()->findChild<QLineEdit*>("PseudoSpeed"), "fast");
        VERIFY_CONTAINS(bench.panel.findChild<NoticeBar*>()->lines().join(' '), "takes a number");
    }

    void editsInTheFormUndoToTheSameBytes()
    {
        Bench bench;
        const QByteArray before = bench.document().toBytes();
        Bench::click(&bench.panel, "Add a state");
        Driver::type(bench.field("id"), "Crawl");
        Driver::type(bench.field("TransitionTime"), "0.75");
        bench.field<QAbstractButton>("LoopAnimation")->click();
        bench.clickInForm("Add a criterion");
        Bench::choose("Pseudo");
        Driver::type(bench.field("PseudoSpeed"), "0.2..0.3");
        bench.clickInForm("Add a link");
        Bench::choose("Ground");
        bench.graphs.select(xml::NodeId::None);
        bench.clickInForm("Add a randomizer set");
        Driver::type(bench.field("probability"), "3");

        const auto graph = compiled(bench.document().toBytes());
        const graph::State& state = graph->state(graph->findState("Crawl"));
        QCOMPARE(state.playback.transitionTime, 0.75);
        QVERIFY(state.playback.loops);
        QCOMPARE(state.criteria.at(0).max, 0.3F);
        QCOMPARE(graph->state(state.links.at(0).to).name, "Ground");
        QCOMPARE(graph->randomSets.at(0)->animations.at(0).weight, 3);
        QCOMPARE(bench.workspace.history().stack().count(), 9);
        bench.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&bench.window));
        for (int i = 0; i < 9; ++i)
            QTest::keyClick(bench.canvas(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(bench.document().toBytes(), before);
        QVERIFY(bench.files.confirmClosing({bench.graphs.shown()}));
    }

    void theCanvasMovesLinksAndRemoves()
    {
        Bench bench;
        const auto drag = [&](QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
            Driver::drag(bench.canvas(), from, to, modifiers);
            QTest::mouseRelease(bench.canvas(), Qt::LeftButton, modifiers, to);
        };
        const QPoint target = bench.pixelOf("Idle") + QPoint(30, 12);
        drag(bench.pixelOf("Idle"), target, {});
        QVERIFY((bench.pixelOf("Idle") - target).manhattanLength() <= 2);
        drag(target, bench.pixelOf("Leap"), Qt::ControlModifier);
        VERIFY_CONTAINS(bench.document().toBytes(), R"(from="Idle" to="Leap")");
        QTest::mouseClick(bench.canvas(), Qt::LeftButton, {}, bench.pixelOf("Leap"));
        QTest::keyClick(bench.canvas(), Qt::Key_Delete);
        QVERIFY(!bench.document().toBytes().contains("Leap"));
        QCOMPARE(bench.workspace.history().stack().count(), 3);
    }

    void anUnmappedNameIsListedAndCanBeChosen()
    {
        Bench bench;
        bench.commands.add(graphFrom(graphText(stateText("A", {}, "throw"), linkText("A", "Gone"))),
                           graph::Layer::UpperBody);
        VERIFY_CONTAINS(bench.showPage<GraphProblemList>()->topLevelItem(0)->text(0), "no state \"Gone\"");
        bench.graphs.setClips([](const auto& skeleton) {
            return std::vector<graph::NamedAnimation>{{"Take 1", graph::makeBuiltIn("wave", *skeleton)}};
        });
        auto* list = bench.showPage<AnimationList>();
        QCOMPARE(list->topLevelItem(0)->text(1), "choose…");
        const QSignalSpy changes(&bench.workspace, &Workspace::sceneEdited);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->topLevelItem(0)).center());
        Bench::choose("Take");
        QCOMPARE(bench.graphs.mapping(), (graph::Mapping{{"throw", "Take 1"}}));
        QCOMPARE(changes.size(), 1);
    }

    void closingAsksAndSavesWithABackup()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("g.xml");
        const QByteArray original = graphText(stateText("A")).toUtf8();
        must(saveFile(path, original));
        Bench bench;
        must(bench.commands.open(path));
        QVERIFY(!bench.commands.open(folder.filePath("missing.xml")));
        QCOMPARE(bench.graphs.shown()->path(), path);
        bench.graphs.select(bench.node("A"));
        Driver::type(bench.field("id"), "B");
        bench.answer("Cancel");
        QVERIFY(!bench.files.confirmClosing({bench.graphs.shown()}));
        QCOMPARE(must(readFile(path)), original);
        bench.answer("Save");
        QVERIFY(bench.files.confirmClosing({bench.graphs.shown()}));
        QCOMPARE(must(readFile(path)), QByteArray(original).replace("'A'", "'B'"));
        QCOMPARE(must(readFile(backupPathOf(path))), original);
    }

    void noStateOfTheRealGraphHidesAnother()
    {
        REQUIRE_SHARED();
        Bench bench;
        must(bench.commands.open(sharedPath("outside/graphs/HumanMaleFullBody.xml")));
        QVERIFY(bench.panel.minimumSizeHint().width() <= 730);
        QVERIFY(bench.panel.minimumSizeHint().height() <= 250);
        for (const xml::NodeId view : graph::itemsOf(bench.document(), graph::Part::Views)) {
            bench.canvas()->setView(view);
            for (const auto& [state, position] : graph::layoutOf(bench.document(), view))
                QCOMPARE(bench.canvas()->diagram().stateAt(
                             bench.canvas()->diagram().boxOf(state).value().center()),
                         state);
        }
    }

    void inputsModifiersAndViewsAreEdited()
    {
        Bench bench;
        bench.clickInForm("Add an input");
        Bench::choose("keys");
        Driver::type(bench.field("name"), "Mood");
        Driver::type(bench.field("values"), "calm, angry");
        QVERIFY(bench.showPage<InputsPage>()->widget()->findChild<QLineEdit*>("Mood"));

        bench.clickInForm("‹ Back to the list");
        bench.clickInForm("Add a modifier");
        Bench::choose("SetInput");
        Driver::type(bench.field("inputName"), "Mood");
        Driver::type(bench.field("newValue"), "angry");
        bench.run(2);
        bench.graphs.select(bench.node("Idle"));
        bench.clickInForm("Attach a modifier");
        Bench::choose("Mood");
        bench.run(2);
        const graph::Machine& machine = *bench.graphs.machine();
        QCOMPARE(machine.values()[machine.graph().findInput("Mood").value()], graph::InputValue(1));

        bench.graphs.select(xml::NodeId::None);
        bench.clickInForm("Add a view");
        Driver::type(bench.field("name"), "Jumps");
        const auto* views = bench.panel.findChildren<QComboBox*>().last();
        QCOMPARE(views->currentText(), "Jumps");
        bench.clickInForm("Remove");
        QCOMPARE(views->currentText(), "Locomotion");
    }

    void aModifierOfAnotherKindIsEditedAsText()
    {
        Bench bench;
        bench.graphs.add("Add", [](xml::Document& edited) -> graph::Edited {
            return graph::append(edited, graph::Part::Modifiers,
                                 {"Modifier", {{"Type", "Sound"}, {"Id", "7"}, {"volume", "1"}}});
        });
        Driver::settle();
        Driver::type(bench.field("volume"), "0.25");
        VERIFY_CONTAINS(bench.document().toBytes(), R"(Type="Sound" Id="7" volume="0.25")");
    }
};

RIGSMITH_TEST(GraphPanelTest)
#include "GraphPanelTest.moc"
