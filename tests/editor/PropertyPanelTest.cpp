#include "editor/widgets/FieldLabels.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/SearchPopup.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"
#include "tests/support/Fixtures.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTranslator>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

class PropertyPanelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void typedEulerAnglesStay()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"B"});
        const QString before = textOf(user.document());
        Driver::type(user.box("LocalRotation", 0), "100");
        Driver::type(user.box("LocalRotation", 1), "100");
        QCOMPARE(user.box("LocalRotation", 0)->number(), 100.0);
        QCOMPARE(user.box("LocalRotation", 1)->number(), 100.0);
        QCOMPARE(user.box("LocalRotation", 2)->number(), 0.0);
        const Quat expected =
            glm::angleAxis(glm::radians(100.0), unitY) * glm::angleAxis(glm::radians(100.0), unitX);
        QVERIFY(angleBetween(boneOf(user.document(), "B").local.rotation, expected) < 1e-6);
        const QStringList changed = changedLines(before, textOf(user.document()));
        QCOMPARE(changed.size(), 2);
        QCOMPARE(changed.filter("Rotation"), changed);
    }

    void rotationsCanBeQuaternions()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"B"});
        user.trigger(Command::ShowQuaternions);
        Driver::type(user.box("LocalRotation", 0), "0.6");
        QCOMPARE(get(user.document(), "B/LocalRotation"), "0.6,0,0,0.8");
    }

    void severalBonesShowMixedAndChangeTogether()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Standard));
        user.select({"A", "B"});
        QVERIFY(!user.box("LocalPosition", 0)->number());
        QCOMPARE(user.box("LocalPosition", 0)->placeholderText(), "mixed");
        QCOMPARE(user.box("LocalPosition", 2)->number(), 0.0);
        Driver::type(user.box("LocalPosition", 2), "0,5");
        QCOMPARE(get(user.document(), "A/LocalPosition"), "1,0,0.5,0");
        QCOMPARE(get(user.document(), "B/LocalPosition"), "2,0,0.5,0");
        QCOMPARE(user.current().undoStack().count(), 1);
    }

    void tabFollowsTheRowsWhateverWasShownBefore()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        for (const auto bones = user.document().bones(); const Bone& bone : *bones) {
            if (!bone.modifiers.isEmpty())
                user.select({bone.name});
        }
        user.trigger(Command::ShowQuaternions);
        const QWidget* panel = user.find<QScrollArea>()->widget();
        user.box("LocalPosition")->setFocus();
        std::vector<std::pair<int, int>> places;
        while (panel->isAncestorOf(QApplication::focusWidget()) && places.size() < 500) {
            const QWidget* focused = QApplication::focusWidget();
            const QPoint centre = focused->mapTo(panel, focused->rect().center());
            // Widgets in one row differ a little in height.
            const bool isSameRow = !places.empty() && std::abs(centre.y() - places.back().first) < 6;
            places.emplace_back(isSameRow ? places.back().first : centre.y(), centre.x());
            Driver::press(Qt::Key_Tab);
        }
        QVERIFY(places.size() > 25);
        QVERIFY(std::ranges::is_sorted(places));
    }

    void passingThroughAFieldWritesNothing()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        user.select({"LeftHand"});
        user.box("LocalPosition")->setFocus();
        for (int i = 0; i < 15; ++i)
            Driver::press(Qt::Key_Tab);
        Driver::type(user.box("LocalPosition"), "many");
        VERIFY_CONTAINS(user.notice(), "many");
        QCOMPARE(user.current().undoStack().count(), 0);
    }

    void halfTypedTextNeverGoesToAnotherBone()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Standard));
        user.select({"A"});
        user.box("WrinkleFactor")->setFocus();
        QTest::keyClicks(user.box("WrinkleFactor"), "7");
        user.select({"B"});
        user.viewport()->setFocus();
        user.box("LocalPosition")->setFocus();
        QCOMPARE(get(user.document(), "B/WrinkleFactor"), "0");
    }

    void draggingANumberIsOneStep()
    {
        Driver user;
        user.open(examples::sword(Dialect::Standard));
        user.select({"P_Sword_Tag"});
        NumberBox* box = user.box("BlendWeight");
        const QPoint end(box->width() / 4, 5);
        Driver::drag(box, {box->width() * 3 / 4, 5}, end);
        QTest::mouseRelease(box, Qt::LeftButton, {}, end);
        VERIFY_NEAR(fieldAt(user.document(), "P_Sword_Tag/Modifiers/0/BlendWeight").number(), 0.5, 0.02);
        QCOMPARE(user.current().undoStack().count(), 1);
    }

    void anglesShowInDegrees()
    {
        Driver user;
        user.open(examples::sword(Dialect::Schema));
        user.select({"P_Sword_Tag"});
        QCOMPARE(user.box("MinAngle")->text(), "-35°");
        Driver::type(user.box("MinAngle"), "-45");
        QCOMPARE(get(user.document(), "P_Sword_Tag/Modifiers/0/Constraints/0/MinAngle"), "-0.7853982");
    }

    void enumsAreListsAndLinksAreSearched()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"B"});
        auto* list = user.find("MirroringType")->findChild<QComboBox*>();
        QCOMPARE(list->currentText(), "Biped to biped");
        QTest::keyClick(list, Qt::Key_Up);
        QCOMPARE(get(user.document(), "B/MirroringType"), "4");

        user.find("FatherBone")->findChild<QPushButton*>()->click();
        Driver::type(user.find<SearchPopup>()->findChild<QLineEdit*>(), "c");
        QCOMPARE(outlineOf(user.document()), "Root(A C(B))");
    }

    void withNothingSelectedItEditsTheSkeleton()
    {
        Driver user;
        user.open(altered(smallRig().build(Dialect::Schema), "</Object>",
                          "<Float Name=\"Novelty\">1</Float></Object>"));
        Driver::type(user.find("SkeletonKey")->focusProxy(), "12");
        Driver::type(user.box("Novelty"), "2.5");
        QCOMPARE(get(user.document(), "SkeletonKey"), "12");
        QCOMPARE(get(user.document(), "Novelty"), "2.5");
    }

    void identifiersBecomeWords()
    {
        QCOMPARE(wordsOf("LocalYawOft"), "Local yaw offset");
        QCOMPARE(wordsOf("DependenciesBoneIDs"), "Dependencies bone IDs");
        QCOMPARE(wordsOf("COMData"), "COM data");
        QCOMPARE(wordsOf("AXIS_MINUS_Z"), "Axis minus Z");
        QCOMPARE(wordsOf("x73B5D0A0"), "x73B5D0A0");
    }

    void everyLabelAndEnumValueIsOfferedForTranslation()
    {
        const QStringList offered(fieldLabels().begin(), fieldLabels().end());
        QStringList shown;
        for (const ClassInfo& known : allClasses()) {
            for (const FieldInfo& field : known.fields) {
                shown.append(
                    wordsOf(field.type == FieldType::List ? field.name : field.nameIn(Dialect::Standard)));
                for (size_t i = 0; field.enumInfo && i < field.enumInfo->values.size(); ++i)
                    shown.append(enumValueLabel(*field.enumInfo, field.enumInfo->values[i]));
            }
        }
        shown.replaceInStrings(QRegularExpression(" ([0-9]+|[A-Z])$"), {});
        shown.removeIf([&](const QString& label) { return label.size() == 1 || offered.contains(label); });
        QCOMPARE(shown, QStringList());
    }

    void aLabelIsTranslatedAndItsTooltipHasTheFilesSpelling()
    {
        struct Shouting : QTranslator {
            bool isEmpty() const override { return false; }
            QString translate(const char*, const char* text, const char*, int) const override
            {
                return QString(text).toUpper();
            }
        } shouting;
        QCoreApplication::installTranslator(&shouting);
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        user.select({"B"});
        const auto* label = user.find("FatherBone")->parentWidget()->findChild<QLabel*>();
        QCOMPARE(label->text(), "PARENT");
        VERIFY_CONTAINS(label->toolTip(), "FatherBone");
        const auto* list = user.find("MirroringType")->findChild<QComboBox*>();
        QCOMPARE(list->currentText(), "BIPED TO BIPED");
        VERIFY_CONTAINS(list->toolTip(), "BONEMIRRORING_BIPED_TO_BIPED");
    }
};

RIGSMITH_TEST(PropertyPanelTest)
#include "PropertyPanelTest.moc"
