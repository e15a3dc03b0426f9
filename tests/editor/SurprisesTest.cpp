#include "editor/panels/ScenePanel.h"
#include "editor/widgets/NoticeBar.h"
#include "editor/widgets/NumberBox.h"
#include "model/edit/Reflex3.h"
#include "model/examples/Examples.h"
#include "model/rigging/Chain.h"
#include "tests/editor/Driver.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialog>
#include <QLabel>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

NumberBox* boxIn(const QDialog& dialog, const QString& name)
{
    const auto boxes = dialog.findChildren<NumberBox*>();
    const auto found = std::ranges::find(boxes, name, &QWidget::accessibleName);
    return found == boxes.end() ? nullptr : *found;
}

} // namespace

/// The window changes nothing unasked, and says nothing that misleads.
class SurprisesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void afterEnterKeysAreCommandsAgain()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        user.select({"Ponytail_01"});
        QTest::mouseClick(user.box("ConstraintAngle"), Qt::LeftButton);
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_0, Qt::Key_Return, Qt::Key_1, Qt::Key_Space})
            Driver::press(key);
        QCOMPARE(user.box("ConstraintAngle")->text(), "20°");
        QVERIFY(isNear(user.parts().view.camera().backward(), unitX));
        QCOMPARE(user.parts().preview.state(), Preview::State::Playing);

        Driver::type(user.find("SolvingPriority")->focusProxy(), "9");
        Driver::press(Qt::Key_7);
        QCOMPARE(user.find("SolvingPriority")->findChild<QLineEdit*>()->text(), "9");
        QVERIFY(user.parts().view.camera().backward().z > 0.99);
    }

    void afterAChoiceKeysAreCommandsAgain()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        auto* box = user.find<ScenePanel>()->findChild<QComboBox*>();
        box->setFocus();
        QTest::mouseClick(box, Qt::LeftButton);
        QTRY_VERIFY(box->view()->isVisible());
        QTest::keyClick(box->view(), Qt::Key_Down);
        QTest::keyClick(box->view(), Qt::Key_Return);
        const QString chosen = box->currentText();
        QTRY_VERIFY(user.viewport()->hasFocus());
        Driver::press(Qt::Key_Space);
        QCOMPARE(user.parts().preview.state(), Preview::State::Playing);
        QCOMPARE(box->currentText(), chosen);
    }

    void makeChainStartsFromTheChainAndChangesOnlyWhatIsChanged()
    {
        Document document = examples::wanderer(Dialect::Schema);
        set(document, "Coat_L_Front_01/Modifiers/0/ConstraintAngle", "11");
        set(document, "Coat_L_Front_02/Modifiers/0/ConstraintAngle", "63");
        set(document, "Coat_L_Front_02/Modifiers/0/ConstraintScaleY", "0.5");
        Driver user;
        user.open(document);
        user.select({"Coat_L_Front_01", "Coat_L_Front_02", "Coat_L_Front_03"});
        std::optional<double> shown;
        user.onDialog([&](QDialog& dialog) {
            shown = boxIn(dialog, "Swing, root to tip")->number();
            Driver::type(boxIn(dialog, "Mass"), "3");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        Driver::press(Qt::Key_K);
        QCOMPARE(shown, 11.0);
        const QStringList changed = changedLines(textOf(document), textOf(user.document()));
        QCOMPARE(changed.size(), 3);
        QCOMPARE(changed.filter("\"Mass\">3<"), changed);
    }

    void makeChainOffersOnlyWhatTheGameStores()
    {
        for (const Game game : {Game::Odyssey, Game::Breakpoint, Game::Mirage}) {
            Driver user;
            user.open(smallRig(FieldSet::Unity).build(Dialect::Schema));
            user.parts().scene.chooseGame(game);
            user.select({"A"});
            bool hasWind = false;
            bool hasFriction = false;
            user.onDialog([&](QDialog& dialog) {
                hasWind = boxIn(dialog, "Wind") != nullptr;
                hasFriction = boxIn(dialog, "Friction, root to tip") != nullptr;
                dialog.accept();
            });
            user.trigger(Command::MakeChain);
            const Field link = user.document().constraints().at(0).field;
            QCOMPARE(hasWind, bool(reflex3::findDeep(link, "WindFactor")));
            QCOMPARE(hasFriction, bool(reflex3::findDeep(link, "Damping")));
            QCOMPARE(hasWind, game != Game::Odyssey);
        }
    }

    void drawingAimsTheEndThatItGoesOnFrom()
    {
        REQUIRE_OPENGL();
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"C"});
        const QPoint start = user.pixelOf(boneOf(user.document(), "C").world.position);
        for (const QPoint offset : {QPoint(40, 30), QPoint(-20, 90)}) {
            Driver::press(Qt::Key_D);
            QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, start + offset);
            if (user.selection() == QStringList("Chain_01"))
                VERIFY_CONTAINS(user.notice(), "C was turned");
            QTest::keyClick(user.viewport(), Qt::Key_Escape);
        }
        for (const char* bone : {"Chain_01", "Chain_02"})
            QVERIFY(isNear(glm::normalize(boneOf(user.document(), bone).local.position), unitX));
    }

    void anAddOnsGlobalValuesNameTheirSpace()
    {
        Driver user;
        const auto label = [&] {
            return user.find("GlobalPosition")->parentWidget()->findChild<QLabel*>()->text();
        };
        user.open(examples::wanderer(Dialect::Schema), "body.xml");
        user.select({"P_Sword_Tag"});
        QCOMPARE(label(), "Global position");
        user.open(examples::sword(Dialect::Schema), "sword.xml");
        user.select({"P_Sword_Tag"});
        QCOMPARE(label(), "Position from Spine");
    }

    void newBonesAvoidTheNamesOfTheBase()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        user.select({"Ponytail_02"});
        Driver::press({"Ctrl+Alt+N"});
        user.select({"Ponytail_02"});
        Driver::press(Qt::Key_A);
        // The base has Ponytail_01 to Ponytail_05.
        QCOMPARE(user.selection(), QStringList("Ponytail_06"));
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());
    }

    void aNewAddOnHasNoComplaintAndUndoWithdrawsAWarning()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        user.select({"Hips", "LeftHand"});
        Driver::press({"Ctrl+Alt+N"});
        user.trigger(Command::AddChild);
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());

        user.select({"LeftForeArm"});

        Driver::press(Qt::Key_Delete);
        VERIFY_CONTAINS(user.notice(), "crashes the game");
        const auto* notice = user.find<NoticeBar>();
        Driver::press(QKeySequence::Undo);
        QVERIFY(!notice->isVisible());

        user.trigger(Command::NewSchema);
        user.trigger(Command::AddChild);
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());
    }
};

RIGSMITH_TEST(SurprisesTest)
#include "SurprisesTest.moc"
