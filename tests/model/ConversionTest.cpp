#include "model/anvil/Conversion.h"

#include "model/anvil/FieldWriting.h"
#include "model/examples/Examples.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

class ConversionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thereAndBackGivesTheSameBytes_data() { addDialectRows(); }
    void thereAndBackGivesTheSameBytes()
    {
        QFETCH(Dialect, dialect);
        for (const examples::Example& example : examples::all()) {
            const Document original = example.make(dialect);
            const Conversion there =
                must(convert(original, dialect == Dialect::Schema ? Dialect::Standard : Dialect::Schema));
            QCOMPARE(audit(there.document.toBytes()), QStringList());
            QCOMPARE(must(convert(there.document, dialect)).document.toBytes(), original.toBytes());
        }
    }

    void namesWhatItInferred()
    {
        QCOMPARE(must(convert(smallRig().build(Dialect::Schema), Dialect::Standard)).inferred, QStringList());
        const QStringList inferred =
            must(convert(smallRig(FieldSet::Unity).build(Dialect::Schema), Dialect::Standard)).inferred;
        QCOMPARE(inferred, QStringList({"Bone.DependenciesBoneIDs", "Skeleton.ReflexSystem",
                                        "Skeleton.SkeletonHierarchyKey"}));
    }

    void carriesUnknownFieldsAndComments()
    {
        const Document source = altered(
            smallRig().build(Dialect::Schema), "<Float Name=\"WrinkleFactor\">",
            "<!-- mine --><Unsigned16 Name=\"New\">7<?pi?></Unsigned16><Float Name=\"WrinkleFactor\">");
        const Conversion converted = must(convert(source, Dialect::Standard));
        QCOMPARE(converted.inferred, QStringList("Bone.New"));
        VERIFY_CONTAINS(textOf(converted.document).simplified(),
                        "<!-- mine --> <?pi?> <Value Name=\"New\" Type=\"UInt16\">7</Value>");
    }

    void sortsForTheSchemaDialect()
    {
        Document source = smallRig().build(Dialect::Standard);
        shiftItem(source, fieldAt(source, "Bones"), 2, 3);
        QVERIFY(!audit(source.toBytes()).isEmpty());
        QCOMPARE(audit(must(convert(source, Dialect::Schema)).document.toBytes()), QStringList());
    }

    void refusesRatherThanDrop()
    {
        const Document sword = examples::sword(Dialect::Schema);
        const auto refusal = [&](const QString& from, const QString& to) {
            return errorOf(convert(altered(sword, from, to), Dialect::Standard));
        };
        VERIFY_CONTAINS(refusal("<Float Name=\"WrinkleFactor\">",
                                "<Curve Name=\"Ease\">1 2</Curve><Float Name=\"WrinkleFactor\">"),
                        "Ease");
        VERIFY_CONTAINS(refusal("<Float Name=\"LagFactor\"", "<Float Locked=\"yes\" Name=\"LagFactor\""),
                        "Locked");
        VERIFY_CONTAINS(refusal("<Float Name=\"LagFactor\"", "loose<Float Name=\"LagFactor\""), "loose text");
        VERIFY_CONTAINS(refusal(">0.15<", ">fast<"), "fast");
        Document misowned = examples::sword(Dialect::Schema);
        set(misowned, "P_Sword_Tag/Modifiers/0/Owner", "Spine");
        VERIFY_CONTAINS(errorOf(convert(misowned, Dialect::Standard)), "Owner");
    }
};

RIGSMITH_TEST(ConversionTest)
#include "ConversionTest.moc"
