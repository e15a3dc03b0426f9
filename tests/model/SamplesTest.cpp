#include "model/anvil/Conversion.h"
#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/core/Files.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"
#include "tests/support/RandomEdits.h"

#include <QDir>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

class SamplesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_SHARED(); }

    void eachOpensSavesAndTakesEdits_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file :
             QDir(sharedPath("samples")).entryInfoList({"*.schema.xml", "*.standard.xml"}))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void eachOpensSavesAndTakesEdits()
    {
        QFETCH(QString, path);
        Document document = must(loadSkeleton(path));
        QCOMPARE(document.toBytes(), must(readFile(path)));
        for (const check::Problem& problem : check::Inspector().inspect(document))
            QVERIFY2(problem.severity() != check::Severity::Error, qPrintable(problem.message));

        QRandomGenerator random(3);
        for (int step = 0; step < 30; ++step) {
            const auto bones = document.bones();
            if (randomEdit(*bones, random).operation(document))
                QCOMPARE(audit(document.toBytes()), QStringList());
        }
        document.xml().rollBack();
        QCOMPARE(document.toBytes(), must(readFile(path)));
    }

    void convertingGivesTheOtherSample()
    {
        for (const QString name : {"sword", "humanoid"}) {
            const Document schema = must(loadSkeleton(sharedPath("samples/" + name + ".schema.xml")));
            const Document standard = must(loadSkeleton(sharedPath("samples/" + name + ".standard.xml")));
            QCOMPARE(must(convert(schema, Dialect::Standard)).document.toBytes(), standard.toBytes());
            // These samples guess three types, where we write those that stock files have.
            QCOMPARE(textOf(must(convert(standard, Dialect::Schema)).document).remove("Bone::"),
                     textOf(schema)
                         .replace("MaxLookAtUpNodeControl", "MaxLookAtBoneModifier::UpNodeControl")
                         .replace(R"("PoseGroups" Type="ObjectPtr")", R"("PoseGroups" Type="BaseObject")"));
        }
    }

    void theBuiltInListKnowsUnitysNames()
    {
        int named = 0;
        for (const QByteArray& line :
             must(readFile(sharedPath("outside/anvil/unity_bones.tsv"))).split('\n').mid(1)) {
            if (const QByteArrayList columns = line.split('\t'); !columns.value(2).isEmpty()) {
                QCOMPARE(NameList::builtIn()->nameOf(NameHash(columns[1].toUInt())), columns[2]);
                ++named;
            }
        }
        QVERIFY(named > 0);
    }

    void theBuiltInListHasTheGuessedNames()
    {
        const QByteArrayList names =
            must(readFile(sharedPath("outside/anvil/more-bone-names.txt"))).trimmed().split('\n');
        QVERIFY(names.size() > 1000);
        for (const QString name : names)
            QCOMPARE(NameList::builtIn()->nameOf(hashOf(name.trimmed())), name.trimmed());
    }

    void stockRigsRaiseNothing()
    {
        for (const QString name : {"unity_extras", "unity_weapon_root"}) {
            const Document document = must(loadSkeleton(sharedPath("samples/" + name + ".schema.xml")));
            const auto character = character::Character::alone(document);
            const GameChoice game = guessGame(std::array{&document});
            QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList());
            QCOMPARE(codesOf(check::checkCharacter(character, game, solve::Plan(character, game.profile()))),
                     QStringList());
        }
    }
};

RIGSMITH_TEST(SamplesTest)
#include "SamplesTest.moc"
