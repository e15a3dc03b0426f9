#include "editor/properties/ConstraintForm.h"

#include "editor/properties/RangeEditor.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/SearchPopup.h"
#include "editor/widgets/Section.h"
#include "model/edit/Lists.h"
#include "model/examples/Examples.h"
#include "model/rigging/NewConstraint.h"
#include "tests/editor/Driver.h"

#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QPushButton>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

/// The Reflex3 example, with one bone selected.
struct Showcase : Driver {
    explicit Showcase(const QString& bone)
    {
        open(examples::showcase(Dialect::Schema));
        select({bone});
    }

    /// Of the constraint on the active bone.
    Field stored(std::string_view name)
    {
        const NameHash bone = current().bones()->find(current().activeBone())->hash;
        return reflex3::findDeep(parts().scene.constraintsOn(current(), bone).front().field, name);
    }
};

void collectLost(const std::vector<Line>& lines, const Field& object, const QString& type, QStringList& lost)
{
    for (const Line& line : lines) {
        const auto found =
            std::ranges::count_if(line.cells, [&](const Cell& cell) { return bool(cell.find(object)); });
        // A range's flag is optional, and a slide is spelled in two ways.
        const bool isHidden = line.isShown && !line.isShown(object) && line.label.startsWith("Slide along");
        if (!isHidden && found < (line.kind == Line::Kind::Range ? 2 : std::ssize(line.cells)))
            lost.append(type + ": " + line.label);
        else if (line.kind == Line::Kind::Items)
            collectLost(line.ofItems, line.cells.front().find(object).children().at(0), type, lost);
    }
}

} // namespace

class ConstraintFormTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyLineOfEveryLayoutFindsItsField()
    {
        Document document = examples::showcase(Dialect::Schema);
        must(edit::addItem(document, fieldAt(document, "reflex3/2/LimitArrays")));
        QStringList lost;
        for (const reflex3::TypeInfo& info : reflex3::allTypes())
            collectLost(
                layoutOf(info.type),
                std::ranges::find(document.constraints(), info.type, &reflex3::Constraint::type)->field,
                info.name(), lost);
        // What only the older blobs have, or only the other of two types that share a layout.
        QCOMPARE(lost,
                 QStringList({"Physics: Gravity factor", "Physics: Gravity factor",
                              "Position: Blends local rotations", "RotationExpression: Counts from",
                              "RotationExpression: Adds to the animation",
                              "PositionExpression: Counts from its rest pose", "PositionExpression: Adds"}));
    }

    void idsAndMatricesAreFoldedAwayAndTheTypeIsLocked()
    {
        Showcase user("Braid_01");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("ConstraintID"));
        user.find<Section>("storedFields")->setOpen(true);
        QVERIFY(!user.find("ConstraintID")->isEnabled());
    }

    void aRangeIsOneControl()
    {
        Showcase user("Braid_01");
        Driver::type(user.box("SwingYMin"), "30");
        VERIFY_NEAR(user.stored("SwingYMin").number(), pi / 6, 1e-6);
        VERIFY_NEAR(user.stored("SwingYMax").number(), pi / 6, 1e-6);
        auto* range = user.find<RangeEditor>();
        Driver::drag(range, range->pixelOf(25), range->pixelOf(-45));
        QTest::mouseRelease(range, Qt::LeftButton, {}, range->pixelOf(-45));
        VERIFY_NEAR(user.stored("SwingYMin").number(), -pi / 4, 0.03);
        QCOMPARE(user.current().undoStack().count(), 2);
    }

    void targetsArePickedAndAxesAreNamed()
    {
        Showcase user("Eye");
        QTest::mouseClick(user.find("Targets")->findChild<QWidget*>("BoneID")->findChild<QPushButton*>(),
                          Qt::LeftButton);
        Driver::type(user.find<SearchPopup>()->findChild<QLineEdit*>(), "LeftFoot");
        const Field target = user.stored("Targets").children().at(0);
        QCOMPARE(target[key::boneName].hash(), hashOf(QString("LeftFoot")));
        QCOMPARE(target["ParentBoneID"].hash(), hashOf(QString("LeftLeg")));

        auto* axis = user.find("LookAtAxis")->findChild<QComboBox*>();
        QCOMPARE(axis->currentText(), "+X");
        QTest::keyClick(axis, Qt::Key_Down);
        QCOMPARE(axis->currentText(), "+Y");
        QCOMPARE(user.stored("LookAtAxis").integer(), 1);
    }

    void slidesAndVolumesHaveHandles()
    {
        REQUIRE_OPENGL();
        Showcase user("Pouch");
        const auto dragKnob = [&](double metres) {
            user.trigger(Command::FrameSelection);
            const viewport::Knob knob = user.parts().view.overlay().knobs.at(0);
            Driver::drag(user.viewport(), user.pixelOf(knob.position()),
                         user.pixelOf(knob.positionAt(metres)));
            QTest::mouseRelease(user.viewport(), Qt::LeftButton);
        };
        dragKnob(0.15);
        QVERIFY(
            isNear(toVec3(user.stored("Targets").children().at(0)["Data"].value()), {0.15, 0.3, 0}, 0.004));

        user.select({"Braid_01"});
        for (const char* flag : {"UseSlide", "SlideX"})
            QTest::mouseClick(user.find(flag)->focusProxy(), Qt::LeftButton, {}, {7, 7});
        dragKnob(0.04);
        QVERIFY(isNear(toVec3(user.stored("SlideMax").value()), {0.04, 0.01, 0.01}, 0.002));
    }

    void aPoseIsSetByDraggingTheBone()
    {
        REQUIRE_OPENGL();
        Showcase user("Biceps");
        scene::PreviewSettings still = user.parts().preview.settings();
        still.motion = "still";
        user.parts().preview.setSettings(still);
        const Bone bone = boneOf(user.document(), "Biceps");
        QTest::mouseClick(user.find("setPose"), Qt::LeftButton);
        const Vec3 before =
            user.parts().preview.simulation()->rig().local()[bone.index].position - bone.local.position;
        user.trigger(Command::Grab);
        QTest::keyClicks(user.viewport(), "z.1");
        QTest::keyClick(user.viewport(), Qt::Key_Return);
        const Vec3 up = glm::conjugate(boneOf(user.document(), "RightArm").world.rotation) * unitZ;
        QVERIFY(isNear(toVec3(user.stored("ConstrainedObjects").children().at(0)["Position"].value()),
                       before + up * 0.1, 1e-4));
        QCOMPARE(boneOf(user.document(), "Biceps").local, bone.local);
        QCOMPARE(user.current().undoStack().count(), 1);
    }

    void clothFacesArePickedInTheView()
    {
        REQUIRE_OPENGL();
        Showcase user("Cape_0_0");
        user.trigger(Command::FrontView);
        QTest::mouseClick(user.find("pickFaces"), Qt::LeftButton);
        const auto pick = [&](const QStringList& bones) {
            for (const QString& bone : bones)
                QTest::mouseClick(
                    user.viewport(), Qt::LeftButton, {},
                    user.pixelOf(user.parts().view.figure().headOf(user.figureIndexOf("Cape_" + bone))));
        };
        pick({"0_0", "0_1", "1_1", "1_0"});
        QCOMPARE(fieldAt(user.document(), "reflex3/2/Quads").children().size(), size_t(12));
        pick({"0_0", "0_1", "1_1", "0_0"});
        QCOMPARE(get(user.document(), "reflex3/2/Triangles/2"), "4");
        QTest::keyClick(user.viewport(), Qt::Key_Escape);
        QVERIFY(!user.parts().view.isPointing());
        QCOMPARE(user.current().undoStack().count(), 2);
    }

    void clothOnManyBonesIsOneCloth()
    {
        Showcase user("Cape_0_0");
        user.open(examples::wanderer(Dialect::Schema), "coat.xml");
        user.parts().scene.chooseGame(Game::Mirage);
        QStringList coat;
        for (const Bone& bone : *user.document().bones())
            coat.append(bone.name);
        user.select(coat.filter("Coat_"));
        Driver::press({"Shift+M"});
        auto* menu = user.find<QMenu>();
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(1)).center());
        QCOMPARE(user.document().constraints().size(), size_t(1));
        QCOMPARE(user.document().constraints().front().parts->moved.size(), size_t(24));
        QCOMPARE(codesOf(user.parts().scene.problems()).filter("unknown-bone"), QStringList());
        QVERIFY(user.find("pickFaces"));
    }
};

RIGSMITH_TEST(ConstraintFormTest)
#include "ConstraintFormTest.moc"
