#include "tests/app/Programs.h"
#include "tests/support/LargeRigs.h"

using namespace rigsmith;
using namespace rigsmith::test;

namespace {

/// Caps on processor time and memory. The sanitizers need far more of both, and address space without end.
QString capped([[maybe_unused]] int megabytes)
{
#ifdef RIGSMITH_SANITIZE
    return "true";
#else
    return QString("ulimit -t 30; ulimit -v %1").arg(megabytes * 1024);
#endif
}

QByteArray doublingMacros()
{
    QByteArray text = "#define M0 x\n";
    for (int i = 1; i < 60; ++i)
        text += QString("#define M%1 M%2 M%2\n").arg(i).arg(i - 1).toUtf8();
    return text + "M59";
}

QByteArray manyAttributes()
{
    QByteArray text = "<Skeleton";
    for (int i = 0; i < 100'000; ++i)
        text += " a" + QByteArray::number(i) + "=''";
    return text + "/>";
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pastALimitComesARefusal_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::newRow("nesting") << "a.xml" << QByteArray("<a>").repeated(1'000'000) << "200 levels";
        QTest::newRow("attributes") << "a.xml" << manyAttributes() << "256 attributes";
        QTest::newRow("elements") << "a.xml" << "<a>" + QByteArray("<b/>").repeated(32'000'001) + "</a>"
                                  << "32 million elements";
        QTest::newRow("entities") << "a.xml"
                                  << QByteArray("<!DOCTYPE a [<!ENTITY b SYSTEM 'a.xml'>]><a>&b;</a>")
                                  << "DTD";
        QTest::newRow("includes") << "model.cfg" << QByteArray("#include \"model.cfg\"") << "32 deep";
        QTest::newRow("macros") << "model.cfg" << doublingMacros() << "expand to too much";
        QTest::newRow("config size") << "model.cfg" << QByteArray(16'000'001, ' ') << "16 MB";
    }
    void pastALimitComesARefusal()
    {
        QFETCH(QString, file);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const Sandbox box;
        box.put(file, bytes);
        const Run run =
            box.cliAfter(capped(400), file.endsWith("cfg") ? "import model.cfg -o out.xml" : "check a.xml");
        VERIFY_CONTAINS(run.err, message);
        QCOMPARE(run.exitCode, 2);
    }

    void aFloodOfBadValuesIsCutShortAndStillFails()
    {
        const QString flood =
            QString("<Float>NaN</Float>").repeated(200'000) + QString("<Float>x</Float>").repeated(200'000);
        const Sandbox box;
        box.put("a.xml", altered(smallRig().build(Dialect::Schema), "<Link",
                                 "<FloatArray Name='F'>" + flood + "</FloatArray><Link")
                             .toBytes());
        const Run run = box.cliAfter(capped(1000), "check a.xml --json");
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.json()["problems"].toArray().size(), 201);
    }

    void aFileOverTheSizeLimitIsNotRead()
    {
        const Sandbox box;
        box.put("a.xml", "<a>");
        QVERIFY(QFile::resize(box.path("a.xml"), (qint64(1) << 30) + 1));
        VERIFY_CONTAINS(box.cliAfter(capped(400), "check a.xml").err, "limit of 1 GB");
    }

    void runningOutOfMemoryIsAnError()
    {
#ifdef RIGSMITH_SANITIZE
        QSKIP("The sanitizers cannot run under a cap on memory.");
#endif
        if (!hasPosixShell)
            QSKIP("The cap on memory is set by a POSIX shell.");
        const Sandbox box;
        box.put("a.xml", "<a>" + QByteArray("<b/>").repeated(8'000'000) + "</a>");
        const Run run = box.cliAfter(capped(400), "check a.xml");
        VERIFY_CONTAINS(run.err, "not enough memory");
        QCOMPARE(run.exitCode, 2);
    }

    void theLongestChainOverflowsNoStack()
    {
        const Sandbox box;
        box.put("a.xml", largeRig(65'535, RigShape::OneChain, Charset::Utf8));
        for (const char* command :
             {"check a.xml --game unity", "set a.xml Bone1/LocalPosition 0,0,1 -o b.xml",
              "export a.xml -o a.glb"}) {
            const Run run = box.cliAfter("ulimit -s 512; " + capped(3000), command);
            QVERIFY2(run.exitCode == 0, qPrintable(command + run.out + run.err));
        }
        // Each of the links after Bone1 is 1/32 m.
        VERIFY_NEAR(box.cli("get b.xml Bone65534/GlobalPosition").out.section(',', 0, 0).toDouble(),
                    65'533 / 32.0, 1e-3);
    }
};

RIGSMITH_TEST(LimitsTest)
#include "LimitsTest.moc"
