#include "model/anvil/Loading.h"
#include "model/examples/Examples.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"
#include "tests/support/RandomEdits.h"

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

class RandomEditTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesAndUndoesToTheSameBytes_data()
    {
        QTest::addColumn<Dialect>("dialect");
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 4; ++seed) {
            QTest::addRow("standard %d", seed) << Dialect::Standard << seed;
            QTest::addRow("schema %d", seed) << Dialect::Schema << seed;
        }
    }

    void keepsTheRulesAndUndoesToTheSameBytes()
    {
        QFETCH(Dialect, dialect);
        QFETCH(int, seed);
        Document document =
            seed % 2 == 0 ? examples::hound(dialect) : smallRig(FieldSet::Syndicate).build(dialect);
        QRandomGenerator random(seed);
        QByteArrayList states{document.toBytes()};
        std::vector<xml::Patch> patches;
        for (int step = 0; step < 80; ++step) {
            const auto before = document.bones();
            const RandomEdit edit = randomEdit(*before, random);
            const bool applied = edit.operation(document).has_value();
            xml::Patch patch = document.xml().takePatch();
            const QByteArray bytes = document.toBytes();
            if (!applied) {
                QCOMPARE(bytes, states.back());
                continue;
            }
            QCOMPARE(audit(bytes), QStringList());
            const Document reread = must(parseSkeleton(bytes));
            QCOMPARE(outlineOf(document), outlineOf(reread));
            for (const auto now = document.bones(); const Bone& bone : *now) {
                QVERIFY(bone.storedLocal == (*reread.bones())[bone.index].storedLocal);
                if (const Bone* old = before->find(bone.id); old && !edit.mayMove(*old))
                    QVERIFY2(isNear(bone.world, old->world, 5e-5), qPrintable(bone.name));
            }
            patches.push_back(std::move(patch));
            states.append(bytes);
        }
        QVERIFY(patches.size() > 40);

        for (size_t i = patches.size(); i-- > 0;) {
            document.xml().toggle(patches[i]);
            QCOMPARE(document.toBytes(), states[qsizetype(i)]);
        }
        for (xml::Patch& patch : patches)
            document.xml().toggle(patch);
        QCOMPARE(document.toBytes(), states.back());
    }

    void damagedFilesTakeEditsAndUndo_data() { addDialectRows(); }
    void damagedFilesTakeEditsAndUndo()
    {
        QFETCH(Dialect, dialect);
        const QString sound = textOf(smallRig().build(dialect));
        QRandomGenerator random(7);
        for (int round = 0; round < 150; ++round) {
            QString text = sound;
            for (int damage = 0; damage < 4; ++damage) {
                if (const auto id = text.indexOf("100", random.bounded(text.size())); id >= 0)
                    text[id + 3] = QChar('0' + random.bounded(7));
            }
            if (const auto zero =
                    text.indexOf(dialect == Dialect::Schema ? " 0," : ">0<", random.bounded(text.size()));
                zero >= 0)
                text.replace(zero + 1, 1, round % 2 == 0 ? "NaN" : "oops");
            Document document = skeletonFrom(text);
            for (int step = 0; step < 6; ++step) {
                const auto bones = document.bones();
                if (randomEdit(*bones, random).operation(document))
                    QVERIFY(must(parseSkeleton(document.toBytes())).bones()->isInOrder());
            }
            document.xml().rollBack();
            QCOMPARE(textOf(document), text);
        }
    }

    void theAuditSeesEachKindOfFault()
    {
        const Document sound = smallRig().build(Dialect::Schema);
        const auto faults = [&](const QString& from, const QString& to) {
            return audit(altered(sound, from, to).toBytes()).join('\n');
        };
        VERIFY_CONTAINS(faults("Count\">3", "Count\">2"), "ChildBoneCount");
        VERIFY_CONTAINS(faults("Index\">3", "Index\">2"), "Index");
        VERIFY_CONTAINS(faults("ID=\"1003\"", "ID=\"1002\""), "duplicate ID");
        VERIFY_CONTAINS(faults("\"1004\">1004", "\"9\">9"), "dangling");
        VERIFY_CONTAINS(faults("( 0, 0, 3, 0 )", "( 0, 0, 3.01, 0 )"), "disagree");
        VERIFY_CONTAINS(faults("\"Root\"", "\"Toor\""), "wrong hash");
    }
};

RIGSMITH_TEST(RandomEditTest)
#include "RandomEditTest.moc"
