#include "model/anvil/FieldWriting.h"
#include "model/check/Inspector.h"
#include "model/examples/Examples.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

using Damage = std::function<void(Document&)>;

Document rig(Dialect dialect)
{
    SkeletonBuilder builder = smallRig();
    builder.addModifier(2, "HingeBoneModifier");
    return builder.build(dialect);
}

QStringList codesIn(const Document& document)
{
    return codesOf(check::Inspector().inspect(document));
}

} // namespace

class StructureRulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void soundFilesHaveNoProblems_data() { addDialectRows(); }
    void soundFilesHaveNoProblems()
    {
        QFETCH(Dialect, dialect);
        QCOMPARE(codesIn(rig(dialect)), QStringList());
        for (const examples::Example& example : examples::all())
            QCOMPARE(codesIn(example.make(dialect)), QStringList());
    }

    void floatNoiseAndShortNumbersRaiseNothing()
    {
        Document document = rig(Dialect::Standard);
        write(document, fieldAt(document, "A/LocalRotation"), Numbers{0, 0, -0.7071, -0.7071});
        write(document, fieldAt(document, "B/GlobalPosition"), Numbers{1.00001, 2, 5e-7});
        QCOMPARE(codesIn(document), QStringList());
    }

    void eachRuleFiresAndItsFixClearsIt_data()
    {
        QTest::addColumn<Damage>("damage");
        const auto writing = [](const QString& path, const Value& value) -> Damage {
            return [=](Document& document) { write(document, fieldAt(document, path), value); };
        };
        const auto replacing = [](const QString& from, const QString& to) -> Damage {
            return [=](Document& document) { document = altered(document, from, to); };
        };
        QTest::newRow("parent-cycle") << writing("A/Parent", uint64_t(1003));
        QTest::newRow("parent-cycle through the root") << writing("Root/Parent", uint64_t(1003));
        QTest::newRow("parent-cycle of one") << writing("C/Parent", uint64_t(1004));
        QTest::newRow("several-roots") << writing("C/Parent", uint64_t(0));
        QTest::newRow("wrong-root-bone") << writing("RootBone", uint64_t(1002));
        QTest::newRow("wrong-order") << Damage(
            [](Document& document) { shiftItem(document, fieldAt(document, "Bones"), 2, 3); });
        QTest::newRow("wrong-index") << writing("B/Index", uint64_t(9));
        QTest::newRow("wrong-child-count") << writing("Root/ChildBoneCount", uint64_t(2));
        QTest::newRow("dangling-link to a parent") << writing("B/Parent", uint64_t(77));
        QTest::newRow("dangling-link to a mirror") << writing("B/MirrorBone", uint64_t(77));
        QTest::newRow("dangling-link in a modifier")
            << writing("B/Modifiers/0/GravityAssociatedBone", uint64_t(77));
        QTest::newRow("duplicate-id of a modifier") << replacing("ID=\"1005\"", "ID=\"1002\"");
        QTest::newRow("duplicate-id of a bone") << Damage(
            [](Document& document) { document = skeletonFrom(textOf(document).replace("1003", "1001")); });
        QTest::newRow("duplicate-hash") << writing("B/BoneID", uint64_t(hashOf(QString("A"))));
        QTest::newRow("unreadable-value") << replacing("LagFactor\">0.4", "LagFactor\">0.4.1");
        QTest::newRow("non-finite in a modifier") << writing("B/Modifiers/0/Gravity", Numbers{0, NAN, 1});
        QTest::newRow("non-finite in a transform") << writing("A/LocalPosition", Numbers{INFINITY, 0, 0});
        QTest::newRow("name-mismatch") << replacing("HashValue=\"B\"", "HashValue=\"Renamed\"");
        QTest::newRow("transform-mismatch") << writing("A/LocalPosition", Numbers{1.01, 0, 0});
        QTest::newRow("rotation-not-unit") << writing("B/LocalRotation", Numbers{0, 0, 0, 2});
        QTest::newRow("rotation-not-unit of zeros") << writing("B/LocalRotation", Numbers{0, 0, 0, 0});
        QTest::newRow("one-sided-mirror") << writing("C/MirrorBone", uint64_t(1004));
        QTest::newRow("wrong-owner") << writing("B/Modifiers/0/Owner", uint64_t(1002));
    }

    void eachRuleFiresAndItsFixClearsIt()
    {
        QFETCH(Damage, damage);
        const QString code = QString(QTest::currentDataTag()).section(' ', 0, 0);
        Document document = rig(Dialect::Schema);
        damage(document);
        check::Inspector inspector;
        const check::Problems problems = inspector.inspect(document);
        const auto found = std::ranges::find(
            problems, code.toStdString(), [](const check::Problem& problem) { return keyOf(problem.code); });
        QVERIFY2(found != problems.end(), qPrintable(codesIn(document).join(' ')));
        QVERIFY(found->field.line() > 2);
        must(found->fix.value().apply(document));
        QStringList left = codesOf(inspector.inspect(document));
        left.removeAll("keys-unchanged"); // The note that follows any change to the hierarchy.
        QCOMPARE(left, QStringList());
    }

    void aMissingFieldIsNamed()
    {
        const Document document = altered(rig(Dialect::Schema), "LocalPosition", "Other");
        QCOMPARE(codesIn(document), QStringList("missing-field"));
    }
};

RIGSMITH_TEST(StructureRulesTest)
#include "StructureRulesTest.moc"
