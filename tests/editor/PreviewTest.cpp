#include "editor/panels/AnglePlot.h"
#include "editor/panels/ProblemsPanel.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/NumberBox.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"
#include "tests/support/Fixtures.h"
#include "tests/support/TestRig.h"

#include <QDialog>
#include <QLabel>
#include <QMenu>
#include <QSignalSpy>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

QAction* actionIn(const QMenu* menu, const QString& text)
{
    const auto actions = menu->actions();
    const auto found = std::ranges::find(actions, text, &QAction::text);
    return found == actions.end() ? nullptr : *found;
}

QString shownText(Driver& user)
{
    Driver::settle();
    QString text;
    for (const QLabel* label : user.window().findChildren<QLabel*>())
        text += label->isVisible() ? label->text() + '\n' : QString();
    return text;
}

} // namespace

class PreviewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anEditShowsWithoutRestartingAndTheRestPoseStays()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        const QString before = textOf(user.document());
        user.select({"Ponytail_01"});
        Preview& preview = user.parts().preview;
        preview.runTo(1);
        user.trigger(Command::Ghost);
        const int tip = preview.simulation()->rig().skeleton().find("Ponytail_05");
        const Transform atEdit = preview.simulation()->rig().world()[tip];

        Driver::type(user.box("LocalPitchOft"), "-40");
        VERIFY_NEAR(preview.simulation()->time(), 1, 1e-9);
        QVERIFY(isNear(preview.simulation()->rig().world()[tip], atEdit));
        user.trigger(Command::Trails);
        for (int frame = 0; frame < 30; ++frame)
            user.trigger(Command::StepFrame);
        QVERIFY(!isNear(preview.simulation()->rig().world()[tip], preview.ghost()->rig().world()[tip], 0.02));
        QCOMPARE(user.parts().view.overlay().ghosts.size(), size_t(5));
        QCOMPARE(user.window().findChild<AnglePlot*>()->samples().size(), size_t(90));
        VERIFY_NEAR(user.window().findChild<AnglePlot*>()->samples().back().gauges.front().max,
                    glm::radians(25.0), 1e-6);

        user.trigger(Command::Save);
        QCOMPARE(changedLines(before, textOf(must(loadSkeleton(user.path("rig.xml"))))),
                 QStringList("<Float Name=\"LocalPitchOft\">-40</Float>"));
        // The ghost has gone on as if there had been no edit.
        const Transform ghostTip = preview.ghost()->rig().world()[tip];
        user.trigger(Command::Undo);
        preview.runTo(1.5);
        QVERIFY(isNear(preview.simulation()->rig().world()[tip], ghostTip));
    }

    void playingSlowMotionAndRest()
    {
        Driver user;
        user.open(examples::sword(Dialect::Standard));
        Preview& preview = user.parts().preview;
        Driver::press(Qt::Key_Space);
        QTRY_VERIFY(preview.simulation()->time() > 0.05);
        Driver::press(Qt::Key_Space);
        const double paused = preview.simulation()->time();
        const QSignalSpy repaints(&user.parts().view, &viewport::View::changed);
        QTest::qWait(100);
        QCOMPARE(repaints.count(), 0);

        scene::PreviewSettings settings = preview.settings();
        settings.timeScale = 0.25;
        settings.frameRate = 30;
        preview.setSettings(settings);
        preview.advance(4.0 / 30);
        VERIFY_NEAR(preview.simulation()->time(), paused + 1.0 / 30, 1e-9);
        user.trigger(Command::ResetPreview);
        QCOMPARE(preview.simulation()->time(), 0.0);
    }

    void posingMovesTheRigAndNotTheFile()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::hound(Dialect::Schema));
        user.select({"Root"});
        const Vec3 skull = user.parts().view.figure().headOf(user.figureIndexOf("Skull"));
        Driver::press(Qt::Key_T);
        const viewport::Gizmo gizmo = user.parts().view.gizmo().value();
        const Vec3 arrow = gizmo.frame().position + unitZ * (0.7 * gizmo.size());
        Driver::drag(user.viewport(), user.pixelOf(arrow), user.pixelOf(arrow + unitZ * 0.1),
                     Qt::ControlModifier);
        QTest::mouseRelease(user.viewport(), Qt::LeftButton);
        user.parts().preview.advance(0.1);
        QVERIFY(isNear(user.parts().view.figure().headOf(user.figureIndexOf("Skull")), skull + unitZ * 0.1));
        QCOMPARE(user.current().undoStack().count(), 0);
        user.trigger(Command::ResetPreview);
        QVERIFY(isNear(user.parts().view.figure().headOf(user.figureIndexOf("Skull")), skull));
    }

    void knobsSetHingeLimitsAndCones()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::wanderer(Dialect::Standard));
        for (const auto& [bone, path, degrees, stored] :
             {std::tuple("P_Sword_Tag", "/Modifiers/0/Constraints/0/MinAngle", -60.0, -pi / 3),
              {"Coat_L_Front_01", "/Modifiers/0/ConstraintAngle", 40.0, 40.0}}) {
            user.select({bone});
            user.trigger(Command::FrameSelection);
            const viewport::Knob knob = user.parts().view.overlay().knobs.front();
            Driver::drag(user.viewport(), user.pixelOf(knob.position()),
                         user.pixelOf(knob.positionAt(glm::radians(degrees))));
            QTest::mouseRelease(user.viewport(), Qt::LeftButton);
            VERIFY_NEAR(fieldAt(user.document(), QString(bone) + path).number(), stored,
                        std::abs(stored) * 0.03);
        }
        QCOMPARE(user.current().undoStack().count(), 2);
    }

    void modifiersAreAddedCopiedAndDescribed()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema), "one.xml");
        user.select({"A"});
        user.parts().scene.chooseGame(Game::Ac2);
        user.trigger(Command::AddModifier);
        auto* menu = user.find<QMenu>();
        QVERIFY(!actionIn(menu, "BallJoint") && actionIn(actionIn(menu, "Not for AC2")->menu(), "BallJoint"));
        actionIn(menu, "Pendulum")->trigger();
        menu->close();
        VERIFY_CONTAINS(shownText(user), "approximated");
        VERIFY_CONTAINS(shownText(user), "Its spelling is inferred");
        Driver::type(user.box("Length"), "0");
        VERIFY_CONTAINS(shownText(user), "Length must be above 0");

        user.trigger(Command::CopyModifiers);
        user.open(examples::hound(Dialect::Standard), "two.xml");
        user.select({"Skull", "Nape"});
        user.trigger(Command::PasteModifiers);
        QCOMPARE(get(user.document(), "Skull/Modifiers/0/Length"), "0");
        QCOMPARE(get(user.document(), "Nape/Modifiers/0/Length"), "0");
    }

    void aCompanionIsFoundOpenedAndEditedLive()
    {
        Driver user;
        Record common = makeRecord(*findClass("BallJointCommonData"), {});
        common.id = ObjectId{7};
        must(saveFile(user.path("common.xml"), must(makeDocument(common, Dialect::Schema)).toBytes()));
        TestRig rig;
        rig.modifier(rig.link("A", 0, {}, unitX), "BallJointBoneModifier", {{"CommonData", uint64_t(7)}});
        user.open(rig.builder.build(Dialect::Standard));
        user.parts().files.open(user.parts().scene.companionPath(ObjectId{7}));
        Driver::type(user.box("Gravity", 2), "50");
        user.parts().preview.runTo(1);
        QVERIFY(user.parts().preview.simulation()->rig().local()[1].rotation.y < -0.1);
    }

    void anAddOnShowsOnItsBaseAndWarnsAsItBreaks()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Standard), "base.xml");
        const int baseCount = user.current().bones()->size();
        user.select({"Spine2", "LeftArm"});
        user.trigger(Command::NewAddOn);
        user.trigger(Command::AddChild);
        const auto toneOf = [&](const QString& bone) {
            return user.parts().view.figure().bones[user.figureIndexOf(bone)].tone;
        };
        QCOMPARE(user.parts().view.figure().size(), baseCount + 1);
        QCOMPARE(toneOf("Head"), viewport::Tone::Dimmed);
        QCOMPARE(toneOf("LeftArm"), viewport::Tone::Path);
        QCOMPARE(toneOf("Bone_01"), viewport::Tone::Plain);
        VERIFY_CONTAINS(
            user.find<BoneTree>()->indexOf(idOf(user.document(), "LeftArm")).data(Qt::ToolTipRole).toString(),
            "path bone");

        user.select({"LeftClavicle"});
        user.trigger(Command::Remove);
        VERIFY_CONTAINS(user.notice(), "LeftArm's parent is Spine2 here but LeftClavicle");
        user.onDialog([&](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(user.path("addon.xml"));
            user.answer("Save Anyway");
            dialog.accept();
        });
        user.trigger(Command::Save);
        VERIFY_CONTAINS(user.lastQuestion(), "1 error that may crash");
        QVERIFY(QFile::exists(user.path("addon.xml")));

        user.parts().files.open(user.path("base.xml"));
        user.select({"LeftArm"});
        user.trigger(Command::Remove);
        VERIFY_CONTAINS(user.notice(), "LeftArm is gone, but is still used by addon.xml");
    }

    void draggingAnAddOnsBoneMovesItInTheWorld()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::sword(Dialect::Standard));
        user.select({"Sword_Tip"});
        const viewport::Gizmo gizmo = user.parts().view.gizmo().value();
        const Vec3 before = boneOf(user.document(), "Sword_Tip").world.position;
        const Vec3 arrow = gizmo.frame().position + unitZ * (0.7 * gizmo.size());
        Driver::drag(user.viewport(), user.pixelOf(arrow), user.pixelOf(arrow + unitZ * 0.2),
                     Qt::ControlModifier);
        QTest::mouseRelease(user.viewport(), Qt::LeftButton);
        // Spine's X points up the body.
        QVERIFY(isNear(boneOf(user.document(), "Sword_Tip").world.position, before + unitX * 0.2));
    }

    void aSceneReopensAsItWas()
    {
        Driver user;
        must(saveFile(user.path("base.xml"), examples::wanderer(Dialect::Schema).toBytes()));
        user.open(examples::sword(Dialect::Standard), "sword.xml");
        must(user.parts().sceneCommands.setBase(user.path("base.xml")));
        user.parts().scene.chooseGame(Game::Rogue);
        const scene::PreviewSettings settings{"turn", 2.0, 30, 0.5, true, {5, pi, 1}};
        user.parts().preview.setSettings(settings);
        user.chooseFile("both");
        user.trigger(Command::SaveScene);

        Driver later;
        must(later.parts().files.tryOpenAny(user.path("both.rigscene")));
        QCOMPARE(later.current().name(), "sword.xml");
        QCOMPARE(later.parts().scene.cast().front()->name(), "base.xml");
        QCOMPARE(later.parts().scene.game().game, Game::Rogue);
        QVERIFY(later.parts().preview.settings() == settings);
        later.parts().files.close(*later.parts().scene.cast().front());
        QVERIFY(later.parts().scene.character()->hasStandIn());
    }
};

RIGSMITH_TEST(PreviewTest)
#include "PreviewTest.moc"
