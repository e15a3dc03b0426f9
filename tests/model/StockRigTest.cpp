#include "model/anvil/Loading.h"
#include "model/check/Inspector.h"
#include "model/edit/Rename.h"
#include "model/rigging/Copying.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// The small rig with one more bone under Root.
Document withBone(const QString& trueName, const QString& label)
{
    SkeletonBuilder builder = smallRig();
    builder.bone(builder.addBone(trueName, 0, {})).find(key::boneName)->label = label.toStdString();
    return builder.build(Dialect::Schema);
}

QStringList problemsIn(const Document& document)
{
    return codesOf(check::Inspector().inspect(document));
}

} // namespace

class StockRigTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aToolkitLabelIsShownAndKeepsItsHash_data()
    {
        QTest::addColumn<QString>("trueName");
        QTest::addColumn<QString>("label");
        QTest::newRow("its own word") << "Fx_Jaw" << "JAW";
        QTest::newRow("lower case") << "holster" << "Holster";
        QTest::newRow("upper case") << "HOLSTER" << "Holster";
    }

    void aToolkitLabelIsShownAndKeepsItsHash()
    {
        QFETCH(QString, trueName);
        QFETCH(QString, label);
        Document document = withBone(trueName, label);
        const QByteArray before = document.toBytes();
        QCOMPARE(boneOf(document, trueName).name, label);
        QCOMPARE(problemsIn(document), QStringList());
        must(edit::rename(document, idOf(document, label), label));
        QCOMPARE(document.toBytes(), before);

        Document other = smallRig().build(Dialect::Standard);
        must(rigging::copySubtrees(other, idOf(other, "B"), document, std::array{idOf(document, label)}, {}));
        QVERIFY(other.bones()->find(hashOf(trueName)));
    }

    void aTrueMismatchHasTwoWaysOut()
    {
        for (const bool renames : {false, true}) {
            Document document = withBone("Hips", "Belt");
            const check::Problem problem = check::Inspector().inspect(document).at(0);
            VERIFY_CONTAINS(problem.message, "breaks the animations");
            must((renames ? problem.otherFix : problem.fix)->apply(document));
            const QString name = renames ? "Belt" : "Hips";
            QCOMPARE(boneOf(document, name).hash, hashOf(name));
            QCOMPARE(problemsIn(document), QStringList());
        }
    }
};

RIGSMITH_TEST(StockRigTest)
#include "StockRigTest.moc"
