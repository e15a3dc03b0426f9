#include "editor/panels/ProblemsPanel.h"
#include "editor/tree/BoneTree.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void openClickDragAddDeleteUndoSave_data() { addDialectRows(); }
    void openClickDragAddDeleteUndoSave()
    {
        REQUIRE_OPENGL();
        QFETCH(Dialect, dialect);
        Driver user;
        const Document original = examples::wanderer(dialect);
        user.open(original);

        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf("LeftForeArm"));
        QCOMPARE(user.selection(), QStringList("LeftForeArm"));
        QCOMPARE(user.find<BoneTree>()->currentIndex().data().toString(), "LeftForeArm");

        const viewport::Gizmo gizmo = user.parts().view.gizmo().value();
        const Vec3 arrow = gizmo.frame().position + unitZ * (0.7 * gizmo.size());
        Driver::drag(user.viewport(), user.pixelOf(arrow), user.pixelOf(arrow + unitZ * 0.2),
                     Qt::ControlModifier);
        QTest::mouseRelease(user.viewport(), Qt::LeftButton, {}, user.pixelOf(arrow + unitZ * 0.2));
        const Vec3 raisedHand = boneOf(original, "LeftHand").world.position + unitZ * 0.2;
        QVERIFY(isNear(boneOf(user.document(), "LeftHand").world.position, raisedHand));
        QCOMPARE(user.current().undoStack().count(), 1);

        Driver::press(Qt::Key_A);
        QCOMPARE(user.selection(), QStringList("Bone_01"));
        const QByteArray withNewBone = user.document().toBytes();
        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf("RightLeg"));
        Driver::press(Qt::Key_Delete);
        QCOMPARE(get(user.document(), "RightFoot/Parent"), "RightUpLeg");
        VERIFY_CONTAINS(user.notice(), "LeftLeg/MirrorBone");
        Driver::press(QKeySequence::Undo);
        QCOMPARE(user.document().toBytes(), withNewBone);
        QCOMPARE(user.selection(), QStringList("RightLeg"));

        QVERIFY(user.window().isWindowModified());
        Driver::press(QKeySequence::Save);
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(must(readFile(user.path("rig.xml"))), withNewBone);
        QCOMPARE(must(readFile(user.path("rig.xml.bak"))), original.toBytes());
        QCOMPARE(audit(withNewBone), QStringList());
        user.current().undoStack().setIndex(0);
        QCOMPARE(user.document().toBytes(), original.toBytes());
    }

    void escapeCancelsADragAndARingTurnsInPlace()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(smallRig().build(Dialect::Standard));
        const QByteArray before = user.document().toBytes();
        user.select({"A"});
        for (const Qt::Key key : {Qt::Key_E, Qt::Key_7, Qt::Key_5, Qt::Key_C})
            Driver::press(key);
        const viewport::Gizmo gizmo = user.parts().view.gizmo().value();
        const auto onRing = [&](const Vec3& direction) {
            return user.pixelOf(gizmo.frame().position + glm::normalize(direction) * (0.82 * gizmo.size()));
        };

        Driver::drag(user.viewport(), onRing({1, 1, 0}), onRing({1, -1, 0}), Qt::ControlModifier);
        QCOMPARE(get(user.document(), "A/LocalRotation"), "0,0,0,1");
        QVERIFY(isNear(boneOf(user.document(), "B").world.position, {1, 2, 0}));
        Driver::press(Qt::Key_Escape);
        QTest::mouseRelease(user.viewport(), Qt::LeftButton);
        QCOMPARE(user.document().toBytes(), before);
        QCOMPARE(user.current().undoStack().count(), 0);
    }

    void treeAndViewportShareOneSelection()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::wanderer(Dialect::Standard));
        Driver::press(Qt::Key_Q);
        auto* tree = user.find<BoneTree>();
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {},
                          tree->visualRect(tree->indexOf(idOf(user.document(), "Neck"))).center());
        QTest::mouseClick(user.viewport(), Qt::LeftButton, Qt::ShiftModifier, user.pixelOf("LeftArm"));
        QTest::mouseClick(user.viewport(), Qt::LeftButton, Qt::ControlModifier, user.pixelOf("RightArm"));
        QCOMPARE(user.selection(), QStringList({"Neck", "LeftArm", "RightArm"}));
        QCOMPARE(tree->selectionModel()->selectedRows().size(), 3);
        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, {5, 5});
        QVERIFY(!tree->selectionModel()->hasSelection());
    }

    void everySampleIsDrawn()
    {
        REQUIRE_OPENGL();
        REQUIRE_SHARED();
        Driver user;
        user.parts().actions[Command::SelectTool]->trigger();
        for (const QFileInfo& file :
             QDir(sharedPath("samples")).entryInfoList({"*.schema.xml", "*.standard.xml"})) {
            must(user.parts().files.tryOpen(file.filePath()));
            user.trigger(Command::SelectAll);
            const QImage picture = user.viewport()->grab().toImage();
            const viewport::Figure& figure = user.parts().view.figure();
            std::vector<Transform> own;
            for (const int joint : user.parts().scene.subjectPart()->joints)
                own.push_back(figure.world[joint]);
            const auto isOrange = [&](const Transform& joint) {
                const QColor color = picture.pixelColor(user.pixelOf(joint.position));
                return color.red() > color.blue() + 20;
            };
            QVERIFY2(int(std::ranges::count_if(own, isOrange)) * 3 >= int(own.size()) * 2,
                     qPrintable(file.fileName()));
        }
    }

    void filteringAndRenamingInTheTree()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        auto* tree = user.find<BoneTree>();
        for (const QString hashOfB : {"1255198513", "x4ad0cf31"}) {
            Driver::type(user.find("boneFilter"), hashOfB);
            QCOMPARE(user.selection(), QStringList("B"));
            QVERIFY(!tree->indexOf(idOf(user.document(), "C")).isValid());
            user.select({});
        }
        user.select({"C"});
        Driver::press(Qt::Key_F2);
        Driver::type(QApplication::focusWidget(), "Tail");
        QCOMPARE(outlineOf(user.document()), "Root(A(B) Tail)");
    }

    void deletingTheRootAsksForItsHeir()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"Root"});
        user.answer("Cancel");
        user.trigger(Command::Remove);
        QCOMPARE(outlineOf(user.document()), "Root(A(B) C)");
        user.onDialog([](QDialog& dialog) {
            dialog.findChild<QListWidget*>()->setCurrentRow(1);
            dialog.accept();
        });
        user.trigger(Command::Remove);
        QCOMPARE(outlineOf(user.document()), "C(A(B))");
    }

    void closingAsksBeforeLosingChanges()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema), "one.xml");
        user.trigger(Command::NewStandard);
        user.trigger(Command::AddChild);
        user.answer("Cancel");
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "Untitled 1");

        user.chooseFile("new");
        user.trigger(Command::Save);
        QCOMPARE(outlineOf(must(loadSkeleton(user.path("new.xml")))), "Reference(Bone_01)");
        user.trigger(Command::AddChild);
        user.answer("Discard");
        user.trigger(Command::Close);
        QCOMPARE(user.current().name(), "one.xml");

        user.trigger(Command::AddChild);
        user.answer("Save");
        user.trigger(Command::Close);
        QCOMPARE(must(loadSkeleton(user.path("one.xml"))).bones()->size(), 5);
        QVERIFY(!user.parts().workspace.current());
    }

    void savingOverAChangedFileAsks()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        must(saveFile(user.path("rig.xml"), "theirs"));
        user.answer("Cancel");
        user.trigger(Command::Save);
        QCOMPARE(must(readFile(user.path("rig.xml"))), "theirs");
    }

    void theStartPageOffersExamplesAndRecentFiles()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.trigger(Command::Close);
        Driver::settle();
        for (QPushButton* button : user.window().findChildren<QPushButton*>()) {
            if (button->accessibleName() == "Hound" || button->text().endsWith("rig.xml"))
                button->click();
        }
        QCOMPARE(user.parts().workspace.documents().size(), size_t(2));
    }

    void aDroppedFileOpensOrSaysWhyNot()
    {
        Driver user;
        const auto drop = [&](const QString& name, const QByteArray& bytes) {
            must(saveFile(user.path(name), bytes));
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(user.path(name))});
            QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent event({}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(&user.window(), &enter);
            QApplication::sendEvent(&user.window(), &event);
            Driver::settle();
        };
        drop("good.xml", smallRig().build(Dialect::Standard).toBytes());
        QCOMPARE(user.current().name(), "good.xml");
        user.answer("OK");
        drop("bad.xml", "<Skeleton>\n<");
        VERIFY_CONTAINS(user.lastQuestion(), "bad.xml:2:");
    }

    void aDamagedSkeletonOpensAndIsMended()
    {
        Driver user;
        user.open(altered(
            smallRig().build(Dialect::Schema),
            "Path=\"1001\">1001</Link>\r\n            </ObjectPtr>\r\n            <ObjectPtr Name=\"MirrorBone",
            "Path=\"1003\">1003</Link></ObjectPtr><ObjectPtr Name=\"MirrorBone"));
        auto* problems = user.find<ProblemsPanel>();
        VERIFY_CONTAINS(problems->topLevelItem(0)->text(0), "cycle");
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualRect(problems->model()->index(0, 0)).center());
        QCOMPARE(user.selection(), QStringList("A"));
        constexpr int fixColumn = 2;
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualRect(problems->model()->index(0, fixColumn)).center());
        QCOMPARE(codesOf(user.parts().scene.problems()).filter("cycle"), QStringList());
        QCOMPARE(audit(user.document().toBytes()), QStringList());
    }

    void noTwoShortcutsClash()
    {
        Driver user;
        QSet<QKeySequence> seen;
        for (const auto& [command, action] : user.parts().actions.all()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!keys.toString().isEmpty() && !seen.contains(keys), qPrintable(action->text()));
                seen.insert(keys);
            }
        }
        QVERIFY(seen.size() > 20);
    }
};

RIGSMITH_TEST(WindowTest)
#include "WindowTest.moc"
