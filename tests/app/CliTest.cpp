#include "model/examples/Examples.h"
#include "tests/app/Programs.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

#include <QtEndian>

using namespace rigsmith;
using namespace rigsmith::test;

class CliTest : public QObject {
    Q_OBJECT

    std::optional<Sandbox> m_box;

private Q_SLOTS:
    void init()
    {
        m_box.emplace();
        m_box->put("in.xml", smallRig().build(Dialect::Schema).toBytes());
    }

    void infoPrintsTheFixedKeys()
    {
        const QJsonObject info = m_box->cli("info in.xml --json").json();
        QCOMPARE(info["dialect"].toString(), "schema");
        QVERIFY(info["reflex3"].isArray());
        const QJsonArray bones = info["bones"].toArray();
        QCOMPARE(bones.size(), 4);
        QVERIFY(bones[0]["parent"].isNull());
        QCOMPARE(bones[2]["name"].toString(), "B");
        QCOMPARE(bones[2]["hash"].toInteger(), 0x4AD0CF31);
        QCOMPARE(bones[2]["id"].toString(), "1003");
        QCOMPARE(bones[2]["parent"].toString(), "A");
        QCOMPARE(bones[2]["local"]["position"].toArray(), QJsonArray({2, 0, 0}));
        QCOMPARE(bones[2]["global"]["rotation"].toArray(), QJsonArray({0, 0, 0.70710677, 0.70710677}));
        QCOMPARE(bones[2]["modifiers"], QJsonArray());
        VERIFY_CONTAINS(m_box->cli("info in.xml").out, "Root\n  A\n    B\n  C");
    }

    void editsChainThroughOneFile()
    {
        for (const QString command :
             {"add in.xml 尾 --parent B --at -.5,0,1", "reparent in.xml B --to C",
              "rename in.xml x4AD0CF31 Hips", "remove in.xml A",
              "set in.xml 3738240529/WrinkleFactor -Infinity", "set in.xml Root/LocalPosition -1,0,0"}) {
            const Run run = m_box->cli(command + " -o in.xml");
            QVERIFY2(run.exitCode == 0, qPrintable(command + run.err));
        }
        QCOMPARE(outlineOf(m_box->skeleton("in.xml")), "Root(C(Hips(尾)))");
        QCOMPARE(m_box->cli("get in.xml 尾/LocalPosition").out, "-0.5,0,1,0");
        QCOMPARE(m_box->cli("get in.xml Hips/WrinkleFactor").out, "-Infinity");
        VERIFY_CONTAINS(m_box->cli("get in.xml Hips").out, "FatherBone = C");
        QCOMPARE(audit(m_box->bytes("in.xml")), QStringList());
        QCOMPARE(get(m_box->skeleton("in.xml.bak"), "Root/LocalPosition"), "0,0,0,0");
        QCOMPARE(m_box->cli("remove in.xml Hips --subtree -o out.xml").exitCode, 0);
        QCOMPARE(outlineOf(m_box->skeleton("out.xml")), "Root(C)");
    }

    void convert()
    {
        QCOMPARE(m_box->cli("convert in.xml -o same.xml").exitCode, 0);
        QCOMPARE(m_box->bytes("same.xml"), m_box->bytes("in.xml"));
        QCOMPARE(m_box->cli("convert in.xml --dialect standard -o other.xml").exitCode, 0);
        QCOMPARE(m_box->skeleton("other.xml").dialect(), Dialect::Standard);
        VERIFY_CONTAINS(m_box->cli("convert other.xml --dialect schema -o back.xml").err,
                        "Skeleton.PoseGroups is inferred");
    }

    void aNameListNamesHashes()
    {
        m_box->put("in.xml", m_box->bytes("in.xml").replace("HashValue=\"B\"", "HashValue=\"x4AD0CF31\""));
        m_box->put("names.txt", "B\n");
        VERIFY_CONTAINS(m_box->cli("info in.xml").out, "x4AD0CF31");
        VERIFY_CONTAINS(m_box->cli("info --names names.txt in.xml").out, "    B\n");
    }

    void aRefusalExitsWith2AndWritesNothing_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::newRow("remove in.xml Root -o out.xml") << "several: A, C";
        QTest::newRow("reparent in.xml A --to B -o out.xml") << "cycle";
        QTest::newRow("rename in.xml A C -o out.xml") << "already";
        QTest::newRow("add in.xml D --parent Z -o out.xml") << "no bone Z";
        QTest::newRow("add in.xml D --parent A --at 1,2 -o out.xml") << "--at";
        QTest::newRow("set in.xml A/Index 300 -o out.xml") << "0 to 255";
        QTest::newRow("set in.xml A/Index 1") << "--output";
        QTest::newRow("convert in.xml --dialect other -o out.xml") << "other";
        QTest::newRow("convert bad.xml -o out.xml") << "bad.xml:2: Malformed";
        QTest::newRow("info none.xml") << "none.xml: There is no such file";
        QTest::newRow("dance") << "subcommand";
    }

    void aRefusalExitsWith2AndWritesNothing()
    {
        QFETCH(QString, cause);
        m_box->put("bad.xml", "<Skeleton>\n</Bone>");
        const Run run = m_box->cli(QTest::currentDataTag());
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, cause);
        QVERIFY(!QFile::exists(m_box->path("out.xml")));
    }

    void everyExampleIsWrittenWithItsModels()
    {
        for (const examples::Example& example : examples::all()) {
            const Run run = m_box->cli(QString("example %1 -o %1").arg(example.key));
            QVERIFY2(run.exitCode == 0, qPrintable(run.err));
            const QStringList files = run.out.split('\n');
            QCOMPARE(m_box->cli(QString("check %1/%2").arg(example.key, files.front())).exitCode, 0);
            QVERIFY(m_box->bytes(QString("%1/%2").arg(example.key, files.back())).startsWith("glTF"));
        }
        QCOMPARE(m_box->cli("example nothing -o nothing").exitCode, 2);
    }

    void theWindowTakesAScreenshot_data()
    {
        QTest::addColumn<QString>("variable");
        QTest::addColumn<int>("scale");
        QTest::newRow("plain") << "QT_SCALE_FACTOR" << 1;
        QTest::newRow("200%") << "QT_SCALE_FACTOR" << 2;
        QTest::newRow("without OpenGL") << "RIGSMITH_NO_OPENGL" << 1;
    }

    void theWindowTakesAScreenshot()
    {
        QFETCH(QString, variable);
        QFETCH(int, scale);
        const Run run = m_box->run("rigsmith", "in.xml --select A --size 940x560 --screenshot out.png",
                                   {{variable, QString::number(scale)}});
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        const QByteArray png = m_box->bytes("out.png");
        QVERIFY(png.startsWith("\x89PNG"));
        QCOMPARE(qFromBigEndian<int>(png.constData() + 16), 940 * scale);
        QCOMPARE(m_box->run("rigsmith", "none.xml --screenshot bad.png").exitCode, 2);
    }
};

RIGSMITH_TEST(CliTest)
#include "CliTest.moc"
