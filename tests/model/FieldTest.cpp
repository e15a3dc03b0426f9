#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/edit/Lists.h"
#include "model/edit/SetField.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

Document hinged(Dialect dialect)
{
    SkeletonBuilder builder = smallRig(FieldSet::Syndicate);
    Record limit = makeRecord(*findClass("Hinge"), FieldSet::Syndicate);
    limit.holding = Holding::Embedded;
    builder.addModifier(1, "HingeBoneModifier").find("Constraints")->children = {limit};
    return builder.build(dialect);
}

} // namespace

class FieldTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bothDialectsGiveTheSameFields_data() { addDialectRows(); }
    void bothDialectsGiveTheSameFields()
    {
        QFETCH(Dialect, dialect);
        const Document document = hinged(dialect);
        QCOMPARE(get(document, "A/LocalPosition"), "1,0,0,0");
        QCOMPARE(get(document, "B/Parent"), "A");
        QCOMPARE(get(document, "B/FatherBone"), "A");
        QCOMPARE(get(document, "A/Modifiers/0/BlendWeight"), "1");
        QCOMPARE(get(document, "A/BoneModifiers/0/UseModifiedBoneMatrix"), "false");
        QCOMPARE(get(document, "A/Modifiers/0/Constraints/0/MaxAngle"), "0.7853982");
        QCOMPARE(get(document, "RootBone"), "Root");
        QCOMPARE(pathOf(fieldAt(document, "A/BoneModifiers/0/Constraints/0/MaxAngle")),
                 "A/Modifiers/0/Constraints/0/MaxAngle");
        VERIFY_CONTAINS(errorOf(findField(document, "A/Modifiers/1")), "it has 1 item,");
        VERIFY_CONTAINS(errorOf(findField(document, "A/Nope")), "LocalPosition");
        VERIFY_CONTAINS(errorOf(findField(document, "root/Index")), "did you mean Root");
    }

    void everyFieldCanBeSetAndReadBack_data() { addDialectRows(); }
    void everyFieldCanBeSetAndReadBack()
    {
        QFETCH(Dialect, dialect);
        Document document = hinged(dialect);
        const QList<std::pair<QString, QString>> changes{{"SkeletonType", "2"},
                                                         {"SkeletonKey", "4294967295"},
                                                         {"BodyPartMapping", "18446744073709551615"},
                                                         {"RootBoneDefaultLocalPosition", "1,2,3,0"},
                                                         {"B/MirrorBone", "C"},
                                                         {"B/SolvingPriority", "9"},
                                                         {"B/MirroringType", "4"},
                                                         {"B/MirroringTag", " <b>&\"x "},
                                                         {"B/EnablePoseDrivenWrinkles", "true"},
                                                         {"B/WrinkleFactor", "1E-05"},
                                                         {"A/Modifiers/0/BlendWeight", "0.25"},
                                                         {"A/Modifiers/0/GravityAssociatedBone", "Root"},
                                                         {"A/Modifiers/0/AxisLookAtType", "1"},
                                                         {"A/Modifiers/0/LagFactor", "NaN"}};
        for (const auto& [path, value] : changes)
            set(document, path, value);
        const Document reread = must(parseSkeleton(document.toBytes()));
        for (const auto& [path, value] : changes)
            QCOMPARE(get(reread, path), value);
        QCOMPARE(audit(document.toBytes()), QStringList());
        VERIFY_CONTAINS(textOf(document), "\"BONEMIRRORING_PELVIS_TO_BIPED\">4<");
    }

    void linksAndReferencesGoBackToNull_data() { addDialectRows(); }
    void linksAndReferencesGoBackToNull()
    {
        QFETCH(Dialect, dialect);
        Document document = hinged(dialect);
        const QString before = textOf(document);
        set(document, "BodyPartMapping", "77");
        set(document, "A/Modifiers/0/GravityAssociatedBone", "C");
        VERIFY_CONTAINS(textOf(document), "Path=\"77\">77<");
        set(document, "BodyPartMapping", "0");
        set(document, "A/Modifiers/0/GravityAssociatedBone", "null");
        QCOMPARE(textOf(document), before);
    }

    void wrongValuesAreRefused()
    {
        Document document = hinged(Dialect::Schema);
        const auto refusal = [&](const QString& path, const QString& value) {
            return errorOf(edit::setFieldFromText(document, fieldAt(document, path), value));
        };
        VERIFY_CONTAINS(refusal("A/SolvingPriority", "256"), "from 0 to 255");
        VERIFY_CONTAINS(refusal("A/WrinkleFactor", "much"), "a number");
        VERIFY_CONTAINS(refusal("A/LocalPosition", "1,2"), "three or four");
        VERIFY_CONTAINS(refusal("A/LocalPosition", "NaN,0,0"), "finite");
        VERIFY_CONTAINS(refusal("A/LocalRotation", "0,0,0,0"), "zeros");
        VERIFY_CONTAINS(refusal("A/MirrorBone", "Nobody"), "no bone");
        VERIFY_CONTAINS(refusal("A/MirrorBone", "5"), "no bone");
        VERIFY_CONTAINS(refusal("A/Modifiers", "1"), "other fields");
        VERIFY_CONTAINS(refusal("A/ID", "1004"), "belongs to C");
        QVERIFY(document.xml().takePatch().empty());
    }

    void unknownClassesAreEditedByTheirXmlType()
    {
        Document document = altered(
            smallRig().build(Dialect::Standard), "<List Name=\"BoneModifiers\" />",
            "<List Name=\"BoneModifiers\">\n<WobbleModifier ID=\"9\" BlendWeight=\"1.0\" Mood=\"calm\" On=\"TRUE\">\n"
            "<Value Name=\"x73B5D0A0\" Type=\"Int16\"> -3 </Value>\n"
            "<Value Name=\"Bits\" Type=\"Byte[]\">00 1F</Value>\n"
            "<Vector3 Name=\"Pull\"><Z>3.0</Z><Y>2.0</Y><X>1.0</X></Vector3>\n"
            "<Oddity>some text</Oddity>\n</WobbleModifier></List>");
        const QString before = textOf(document);
        QCOMPARE(get(document, "Root/Modifiers/0/Pull"), "1,2,3");
        set(document, "Root/Modifiers/0/BlendWeight", "1");
        set(document, "Root/Modifiers/0/On", "false");
        set(document, "Root/Modifiers/0/Mood", "wild");
        set(document, "Root/Modifiers/0/x73B5D0A0", "-32768");
        set(document, "Root/Modifiers/0/Bits", "ab 00 01");
        set(document, "Root/Modifiers/0/Pull", "1,5,3");
        set(document, "Root/Modifiers/0/Oddity", "other");
        QCOMPARE(changedLines(before, textOf(document)),
                 QStringList({"<WobbleModifier ID=\"9\" BlendWeight=\"1.0\" Mood=\"wild\" On=\"FALSE\">",
                              "<Value Name=\"x73B5D0A0\" Type=\"Int16\"> -32768 </Value>",
                              "<Value Name=\"Bits\" Type=\"Byte[]\">AB 00 01</Value>",
                              "<Vector3 Name=\"Pull\"><Z>3.0</Z><Y>5</Y><X>1.0</X></Vector3>",
                              "<Oddity>other</Oddity>"}));
    }

    void oneNumberOfATupleChangesAlone()
    {
        Document document = altered(hinged(Dialect::Schema), "( 0, 0, -65, 0 )", "(1.50,  -0, -6.5E+01,0)");
        const QString before = textOf(document);
        set(document, "A/Modifiers/0/Gravity", "1.5,0.25,-65");
        QCOMPARE(changedLines(before, textOf(document)),
                 QStringList("<Vector4 Name=\"Gravity\">(1.50,  0.25, -6.5E+01,0)</Vector4>"));
    }

    void aFileWithDecimalCommasKeepsThem()
    {
        static const QRegularExpression point("(?<=[ >-]\\d)\\.(?=\\d)");
        Document document = skeletonFrom(textOf(hinged(Dialect::Schema)).replace(point, ","));
        QCOMPARE(get(document, "A/LocalRotation"), "0,0,0.70710677,0.70710677");
        set(document, "A/WrinkleFactor", "0.5");
        VERIFY_CONTAINS(textOf(document), ">0,5<");
    }

    void fieldsWithUnknownNamesBindByOrderAndType()
    {
        SkeletonBuilder builder = smallRig();
        builder.addModifier(1, "SpringBoxModifier");
        const QString text = textOf(builder.build(Dialect::Schema))
                                 .replace("Stiffness", "K")
                                 .replace("\"Damping", "\"C")
                                 .replace("BoxMax", "xAABBCCDD");
        const Document document = skeletonFrom(text);
        QCOMPARE(get(document, "A/Modifiers/0/Stiffness"), "200");
        QCOMPARE(get(document, "A/Modifiers/0/Damping"), "8");
        QCOMPARE(get(document, "A/Modifiers/0/C"), "8");
        QCOMPARE(get(document, "A/Modifiers/0/BoxMax"), "0.05,0.05,0.05,0");
    }

    void listItemsAreAddedMovedAndRemoved_data() { addDialectRows(); }
    void listItemsAreAddedMovedAndRemoved()
    {
        QFETCH(Dialect, dialect);
        Document document = hinged(dialect);
        const QString before = textOf(document);
        const QString list = "A/Modifiers/0/Constraints";
        must(edit::addItem(document, fieldAt(document, list)));
        must(edit::addItem(document, fieldAt(document, "A/DependenciesBoneIDs")));
        set(document, "A/DependenciesBoneIDs/0", "Hips");
        QCOMPARE(get(document, "A/DependenciesBoneIDs/0"), "3738240529");
        set(document, list + "/1/MinAngle", "-2");
        must(edit::moveItem(document, fieldAt(document, list + "/1"), -1));
        QCOMPARE(get(document, list + "/0/MinAngle"), "-2");
        QCOMPARE(audit(document.toBytes()), QStringList());
        must(edit::removeItem(document, fieldAt(document, list + "/0")));
        must(edit::removeItem(document, fieldAt(document, "A/DependenciesBoneIDs/0")));
        QCOMPARE(textOf(document), before);
        QVERIFY(!edit::addItem(document, fieldAt(document, "Bones")));
    }

    void changingAnIdTakesItsLinksAlong_data() { addDialectRows(); }
    void changingAnIdTakesItsLinksAlong()
    {
        QFETCH(Dialect, dialect);
        Document document = hinged(dialect);
        set(document, "A/ID", "5000");
        QCOMPARE(outlineOf(document), "Root(A(B) C)");
        QCOMPARE(get(document, "C/MirrorBone"), "A");
        QCOMPARE(audit(document.toBytes()), QStringList());
    }

    void saysWhatAnotherFileIs()
    {
        VERIFY_CONTAINS(errorOf(parseSkeleton("<Material ID=\"4\"/>")), "export of a Material");
        VERIFY_CONTAINS(errorOf(parseSkeleton("<Object ID=\"4\" Type=\"BuildTable\"/>")),
                        "export of a BuildTable");
        VERIFY_CONTAINS(errorOf(parseSkeleton("<html/>")), "<html>");
        VERIFY_CONTAINS(errorOf(parseSkeleton("<Skeleton ID=\"4\"/>")), "Bones");
        VERIFY_CONTAINS(
            errorOf(parseSkeleton(QByteArray("\x5C\x11\x8A\x02\0\0\0\0\x7C\xCB\xAE\x24\x01", 13))),
            "export it with AnvilToolkit first");
        VERIFY_CONTAINS(errorOf(parseSkeleton(QByteArray("\x01\0\x8A\x02\0\0\0\0\x7C\xCB", 10))),
                        "export it with AnvilToolkit first");
    }
};

RIGSMITH_TEST(FieldTest)
#include "FieldTest.moc"
