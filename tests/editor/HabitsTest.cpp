#include "editor/documents/Settings.h"
#include "editor/panels/AnglePlot.h"
#include "editor/panels/ProblemsPanel.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Section.h"
#include "editor/window/DocumentTabs.h"
#include "model/anvil/FieldWriting.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QKeySequenceEdit>
#include <QMimeData>
#include <QSettings>
#include <QSignalSpy>
#include <QSplitter>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

/// With no window manager, nothing hands the focus back after a dialog.
void activate(Driver& user)
{
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
}

void press(const QString& keys)
{
    for (const QString& key : keys.split(", "))
        Driver::press(QKeySequence(key));
}

} // namespace

class HabitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aToolsDialogLeavesTheCameraFreeAndNothingElse()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        const QString before = textOf(user.document());
        user.select({"Ponytail_01"});
        const Vec3 direction = user.parts().view.camera().backward();
        user.onDialog([&](QDialog& dialog) {
            Driver::drag(user.viewport(), {100, 100}, {180, 100}, Qt::AltModifier);
            QTest::mouseRelease(user.viewport(), Qt::LeftButton);
            QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf("Head"));
            activate(user);
            QTest::keyClick(user.viewport(), Qt::Key_Delete);
            const bool stayed = !user.window().close();
            QTest::keyClick(user.viewport(), Qt::Key_Escape);
            const bool wasClosed = !dialog.isVisible();
            dialog.reject();
            QVERIFY(stayed && wasClosed);
        });
        Driver::press(Qt::Key_K);
        QVERIFY(glm::distance(user.parts().view.camera().backward(), direction) > 0.1);
        QCOMPARE(user.selection(), QStringList("Ponytail_01"));
        QCOMPARE(textOf(user.document()), before);
    }

    void blendersKeysMoveAndTurnByTypedAmounts()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.onDialog([](QDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>(), Qt::Key_Down);
            dialog.reject();
        });
        Driver::press({"Ctrl+F1"});
        activate(user);
        user.select({"A"});
        const Transform start = boneOf(user.document(), "A").world;
        press("G, Y, -, 2, ., 5, Return");
        QVERIFY(isNear(boneOf(user.document(), "A").world.position, start.position - unitY * 2.5));
        press("Ctrl+Z, G, X, X, 1, Return");
        QVERIFY(isNear(boneOf(user.document(), "A").world.position, start * unitX));
        press("Ctrl+Z, R, Z, 9, 0, Return");
        QVERIFY(isNear(boneOf(user.document(), "A").world,
                       {start.position, glm::angleAxis(pi / 2, unitZ) * start.rotation}));
        press("Ctrl+Z, G, Z, 3, Esc");
        QVERIFY(isNear(boneOf(user.document(), "A").world, start));

        press("G, Z");
        for (const Vec3& point : {start.position, start.position + unitZ * 0.5}) {
            const QPoint at = user.pixelOf(point);
            QMouseEvent move(QEvent::MouseMove, at, user.viewport()->mapToGlobal(at), Qt::NoButton, {}, {});
            QApplication::sendEvent(user.viewport(), &move);
        }
        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf(start.position + unitZ * 0.5));
        QVERIFY(isNear(boneOf(user.document(), "A").world.position, start.position + unitZ * 0.5, 0.03));
        QCOMPARE(user.selection(), QStringList("A"));
    }

    void aKeyIsChangedTakenFromItsOldCommandAndRemembered()
    {
        Driver user;
        user.onDialog([](QDialog& dialog) {
            auto* table = dialog.findChild<QTreeWidget*>();
            QTreeWidgetItem* item = table->findItems("Mirror", Qt::MatchExactly).at(0);
            table->scrollToItem(item);
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualItemRect(item).center());
            QTest::keyClick(dialog.findChild<QKeySequenceEdit*>(), Qt::Key_K);
            Driver::settle();
            dialog.reject();
        });
        Driver::press({"Ctrl+F1"});
        settings::blenderKeys.set(true);
        MainWindow later;
        for (const Actions* actions : {&user.parts().actions, &later.editor().actions}) {
            QCOMPARE((*actions)[Command::Mirror]->shortcuts(), QList{QKeySequence("K")});
            QList<QKeySequence> all;
            for (const auto& [command, action] : actions->all())
                all += action->shortcuts();
            QCOMPARE(QSet(all.begin(), all.end()).size(), all.size());
        }
    }

    void severalBonesTurnAboutTheirMiddle()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"A", "C"});
        const Vec3 a = boneOf(user.document(), "A").world.position;
        const Vec3 c = boneOf(user.document(), "C").world.position;
        Driver::press(Qt::Key_Comma);
        user.trigger(Command::GrabToRotate);
        press("Z, 1, 8, 0, Return");
        QVERIFY(isNear(boneOf(user.document(), "A").world.position, {c.x, c.y, a.z}));
        QVERIFY(isNear(boneOf(user.document(), "C").world.position, {a.x, a.y, c.z}));
    }

    void panelsFloatHideAndComeBack()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        const QSize usual = user.viewport()->size();
        auto* properties = user.find<QDockWidget>("properties");
        auto* bottom = user.find<QDockWidget>("bottom");
        QTest::mouseDClick(properties->titleBarWidget(), Qt::LeftButton);
        bottom->toggleViewAction()->trigger();
        QVERIFY(properties->isFloating());
        QTRY_VERIFY(user.viewport()->width() > usual.width() + 300 &&
                    user.viewport()->height() > usual.height() + 80);

        user.trigger(Command::Close);
        QVERIFY(!properties->isVisible());
        user.open(smallRig().build(Dialect::Schema));
        QVERIFY(properties->isVisible() && properties->isFloating() && !bottom->isVisible());
        user.trigger(Command::ResetLayout);
        QVERIFY(!properties->isFloating());
        QTRY_COMPARE(user.viewport()->size(), usual);
        if (viewport::hasOpenGL()) {
            QSignalSpy frames(&user.parts().view, &viewport::View::frameShown);
            user.select({"A"});
            QVERIFY(frames.wait());
        }
    }

    void eightTabsAndAMatrixStayReadable()
    {
        Driver user;
        for (int i = 0; i < 7; ++i)
            user.open(smallRig().build(Dialect::Schema), QString("some_garment_%1.Skeleton.xml").arg(i));
        user.open(examples::showcase(Dialect::Schema));
        const auto* tabs = user.find<DocumentTabs>();
        for (int i = 0; i < 7; ++i)
            QVERIFY(tabs->tabRect(i).width() >
                    tabs->fontMetrics().horizontalAdvance(QString("some_garment_%1.Skeleton.xml").arg(i)));
        QVERIFY(tabs->rect().contains(tabs->tabRect(7).center()));

        user.select({"Braid_01"});
        for (int depth = 0; depth < 2; ++depth) {
            for (Section* section : user.window().findChildren<Section*>())
                section->setOpen(true);
        }
        const auto boxes = user.find("InitTransform")->findChildren<NumberBox*>();
        QCOMPARE(boxes.size(), 16);
        for (const NumberBox* box : boxes)
            QTRY_VERIFY(box->width() > box->fontMetrics().horizontalAdvance("-0.7071") + 10);
    }

    void likeProblemsShareARowAndAreFixedInOneStep()
    {
        Document document = examples::wanderer(Dialect::Schema);
        for (const char* bone : {"LeftHand", "RightHand", "Sword_Tip", "Ponytail_05"})
            write(document, document.field(idOf(document, bone))[key::globalPosition], numbersOf(Vec3(9)));
        Driver user;
        user.open(document);
        auto* problems = user.find<ProblemsPanel>();
        const auto click = [&](int column) {
            QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                              problems->visualRect(problems->model()->index(0, column)).center());
        };
        QCOMPARE(problems->topLevelItemCount(), 1);
        VERIFY_CONTAINS(problems->topLevelItem(0)->text(0), "4 like this");
        click(1);
        QCOMPARE(problems->topLevelItemCount(), 5);
        click(2);
        QCOMPARE(problems->problemCount(), 0);
        Driver::press(QKeySequence::Undo);
        QCOMPARE(problems->problemCount(), 4);
        QTest::mouseClick(user.find("fixAll"), Qt::LeftButton);
        QCOMPARE(problems->problemCount(), 0);
        QCOMPARE(user.current().undoStack().count(), 1);
    }

    void anglesFollowsTheGhostToo()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        user.select({"P_Sword_Tag"});
        user.parts().preview.pause();
        Driver::press({"Shift+G"});
        Driver::type(user.box("MinAngle"), "80");
        user.parts().preview.runTo(0.5);
        const AnglePlot::Sample last = user.window().findChild<AnglePlot*>()->samples().back();
        VERIFY_NEAR(last.gauges.at(0).min, glm::radians(80.0), 1e-5);
        VERIFY_NEAR(last.ghostGauges.at(0).min, glm::radians(-35.0), 1e-5);
    }

    void thePictureMovesEvenlyOnAnyDisplay()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        Preview& preview = user.parts().preview;
        scene::PreviewSettings glide = preview.settings();
        glide.motion = "glide";
        glide.speed = 1;
        preview.setSettings(glide);
        for (const double hertz : {59.94, 144.0}) {
            preview.reset();
            preview.play();
            preview.advance(0.2);
            for (int frame = 0; frame < 50; ++frame) {
                const double before = preview.pose(*preview.simulation()).front().position.x;
                preview.advance(1 / hertz);
                VERIFY_NEAR(preview.pose(*preview.simulation()).front().position.x - before, 1 / hertz, 1e-9);
            }
        }
    }

    void thePacerFollowsTheDisplayAndLosesNoTime()
    {
        FramePacer pacer;
        double total = 0;
        connect(&pacer, &FramePacer::due, this, [&](double seconds) { total += seconds; });
        QSignalSpy ticks(&pacer, &FramePacer::due);
        QElapsedTimer outside;
        outside.start();
        pacer.start();
        QElapsedTimer inside;
        inside.start();
        for (int frame = 0; frame < 20; ++frame) {
            QTest::qSleep(7);
            const double least = double(inside.nsecsElapsed()) / 1e9;
            pacer.frameShown(144);
            QVERIFY(ticks.wait());
            QVERIFY(total >= least && total <= double(outside.nsecsElapsed()) / 1e9);
        }
    }

    void bonesPassBetweenWindowsOnTheClipboard()
    {
        {
            Driver first;
            first.open(examples::wanderer(Dialect::Standard));
            first.select({"Ponytail_04"});
            Driver::press(QKeySequence::Copy);
        }
        QCOMPARE(QApplication::clipboard()->text(), "Ponytail_04");
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"C"});
        Driver::press(QKeySequence::Paste);
        QCOMPARE(outlineOf(user.document()), "Root(A(B) C(Ponytail_04(Ponytail_05)))");

        auto* damaged = new QMimeData;
        damaged->setData("application/x-rigsmith-bones", "99\n" + user.document().toBytes());
        QApplication::clipboard()->setMimeData(damaged);
        Driver::press(QKeySequence::Paste);
        VERIFY_CONTAINS(user.notice(), "cannot be read");
    }

    void panelSizesFromBeforeDockingAreKept()
    {
        const auto stateOf = [](const QList<int>& sizes) {
            QSplitter splitter;
            for (int i = 0; i < sizes.size(); ++i)
                splitter.addWidget(new QWidget);
            splitter.setSizes(sizes);
            return splitter.saveState();
        };
        QSettings().clear();
        QSettings().setValue("window/splitters",
                             QVariant::fromValue(QByteArrayList{stateOf({400, 270}), stateOf({440, 230}),
                                                                stateOf({310, 670, 380})}));
        MainWindow window;
        window.resize(1366, 768);
        window.show();
        window.editor().actions[Command::NewSchema]->trigger();
        Driver::settle();
        QCOMPARE(window.findChild<QDockWidget*>("bones")->width(), 310);
        QCOMPARE(window.findChild<QDockWidget*>("properties")->width(), 380);
        QCOMPARE(window.findChild<QDockWidget*>("bottom")->height(), 230);
        QSettings().remove("window/splitters");
    }
};

RIGSMITH_TEST(HabitsTest)
#include "HabitsTest.moc"
