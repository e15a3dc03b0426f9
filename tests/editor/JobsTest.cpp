#include "editor/panels/ProblemsPanel.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/ProgressDialog.h"
#include "editor/widgets/ToolDialog.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"
#include "model/exchange/ModelLoader.h"
#include "tests/editor/Driver.h"
#include "tests/support/Audit.h"
#include "tests/support/ModelFiles.h"

#include <QDialog>
#include <QLineEdit>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

Document sample(const QString& name)
{
    return must(anvil::loadSkeleton(sharedPath("samples/" + name)));
}

/// With no window manager, nothing hands the focus back after a dialog.
void press(Driver& user, const QKeySequence& keys)
{
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    Driver::press(keys);
}

void clickInTree(Driver& user, const QString& bone)
{
    auto* tree = user.find<BoneTree>();
    const QModelIndex index = tree->indexOf(idOf(user.document(), bone));
    tree->scrollTo(index);
    QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualRect(index).center());
}

} // namespace

/// Small jobs from start to end, and the tools around them.
class JobsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPonytailAddOnIsMadeAndSaved()
    {
        REQUIRE_SHARED();
        Driver user;
        user.open(sample("humanoid.schema.xml"));
        clickInTree(user, "Head");
        press(user, {"Ctrl+Alt+N"});
        press(user, {"Space"});
        user.answer("OK");
        press(user, {"K"});
        user.chooseFile("ponytail.xml");
        press(user, {"Ctrl+S"});

        QCOMPARE(audit(must(readFile(user.path("ponytail.xml")))), QStringList());
        // The sample base has a spelling that Rigsmith no longer writes.
        check::Problems problems = user.parts().scene.problems();
        std::erase_if(problems, [&](const check::Problem& problem) {
            return problem.code == check::Code::OldSpelling && &problem.document() != &user.document();
        });
        QCOMPARE(codesOf(problems), QStringList());
        QCOMPARE(user.selection().join(' '), "Ponytail_01 Ponytail_02 Ponytail_03 Ponytail_04 Ponytail_05");
        Preview& preview = user.parts().preview;
        preview.runTo(2);
        Vec3 low(INFINITY);
        Vec3 high(-INFINITY);
        for (int frame = 0; frame < 60; ++frame) {
            preview.step();
            const pose::Rig& rig = preview.simulation()->rig();
            const Vec3 tip = positionOf(rig, "Ponytail_05") - positionOf(rig, "Ponytail_01");
            low = glm::min(low, tip);
            high = glm::max(high, tip);
        }
        QVERIFY2(high.x < 0.05 && high.z < 0, "It stays behind and below its root.");
        QVERIFY2(glm::distance(low, high) > 0.02, "It swings.");
    }

    void theCrashingBladeIsFixed()
    {
        REQUIRE_SHARED();
        Driver user;
        user.open(sample("hidden_blade_crashes.standard.xml"), "blade.xml");
        must(saveFile(user.path("body.xml"), sample("humanoid.standard.xml").toBytes()));
        user.chooseFile("body.xml");
        user.trigger(Command::ChooseBase);
        auto* problems = user.find<ProblemsPanel>();
        VERIFY_CONTAINS(problems->topLevelItem(0)->text(0), "LeftArm");
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualRect(problems->model()->index(0, 2)).center());
        press(user, {"Ctrl+S"});
        QVERIFY(!codesOf(user.parts().scene.problems()).contains("parent-mismatch"));
        QCOMPARE(get(must(anvil::loadSkeleton(user.path("blade.xml"))), "LeftArm/Parent"),
                 get(sample("humanoid.standard.xml"), "LeftArm/Parent"));
    }

    void anImportedRigGetsMirroredPhysicsAndIsExported()
    {
        REQUIRE_SHARED();
        Driver user;
        auto* dialogs = new QTimer(&user.window());
        connect(dialogs, &QTimer::timeout, this, [] {
            if (auto* dialog = runningDialog(); dialog && !qobject_cast<ProgressDialog*>(dialog))
                dialog->accept();
        });
        dialogs->start(10);
        must(user.parts().files.tryOpenAny(sharedPath("outside/models/KayKit_Knight.glb")));
        clickInTree(user, "wrist.l");
        press(user, {"K"});
        press(user, {"Ctrl+M"});
        QCOMPARE(user.current().bones()->size(), 41);
        QCOMPARE(boneOf(user.document(), "hand.r").modifiers, QStringList("BallJointBoneModifier"));
        // The import turns the knight to face +X, so its sides lie along Y.
        QVERIFY(isNear(boneOf(user.document(), "hand.r").world.position,
                       boneOf(user.document(), "hand.l").world.position * Vec3(1, -1, 1)));
        must(user.parts().modelCommands.exportTo({user.path("out.glb"), true, true}));
        const exchange::Model model = must(exchange::loadModel(user.path("out.glb")));
        QCOMPARE(model.skeleton->size(), 41);
        QVERIFY(!model.meshes.empty());
    }

    void aChainIsDrawnByClicking()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"C"});
        user.trigger(Command::DrawChain);
        const QPoint start = user.pixelOf(Vec3(0, 0, 3));
        for (const QPoint offset : {QPoint(40, 30), QPoint(90, 90)})
            QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, start + offset);
        QTest::keyClick(user.viewport(), Qt::Key_Escape);
        QVERIFY(!user.parts().view.isPointing());
        QCOMPARE(outlineOf(user.document()), "Root(A(B) C(Chain_01(Chain_02)))");
        const anvil::Bone tip = boneOf(user.document(), "Chain_02");
        QVERIFY((user.pixelOf(tip.world.position) - start - QPoint(90, 90)).manhattanLength() <= 2);
        QVERIFY(isNear(glm::normalize(tip.local.position), unitX));
    }

    void selectingHidingAndRenaming()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"B"});
        user.trigger(Command::SelectParent);
        user.trigger(Command::SelectMirror);
        QCOMPARE(user.selection(), QStringList("C"));
        user.trigger(Command::Isolate);
        QCOMPARE(user.parts().view.makeFrame().bones.size(), size_t(1));
        user.trigger(Command::ShowHidden);
        QCOMPARE(user.parts().view.makeFrame().bones.size(), size_t(4));

        user.select({"B", "A"});
        user.onDialog([](QDialog& dialog) {
            dialog.findChildren<QLineEdit*>().at(1)->setText("Tail_#");
            dialog.accept();
        });
        user.trigger(Command::RenameSeveral);
        QCOMPARE(outlineOf(user.document()), "Root(Tail_1(Tail_2) C)");
    }

    void noTwoCommandsShareAKeyAndEachCanBeFound()
    {
        Driver user;
        QSet<QKeySequence> taken;
        for (const auto& [command, action] : user.parts().actions.all()) {
            QVERIFY2(action->associatedObjects().size() > 1 || action->shortcuts().isEmpty(),
                     qPrintable(action->text()));
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!keys.isEmpty() && !taken.contains(keys), qPrintable(action->text()));
                taken.insert(keys);
            }
        }
        user.trigger(Command::FindCommand);
        Driver::type(QApplication::activePopupWidget()->findChild<QLineEdit*>(), "new standard");
        QTRY_VERIFY(user.parts().workspace.current());
    }
};

RIGSMITH_TEST(JobsTest)
#include "JobsTest.moc"
