#include "tests/app/Programs.h"

using namespace rigsmith;
using namespace rigsmith::test;

/// A save that fails, in the real program.
class SavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theOldFileStaysWhole_data()
    {
        QTest::addColumn<QString>("setup");
        QTest::addColumn<int>("exitCode");
        QTest::addColumn<QString>("message");
        // Past this size, a write fails as on a full disk. Unless its signal is ignored, it kills the
        // program.
        QTest::newRow("full disk") << "trap '' XFSZ; ulimit -f 4" << 2 << "cannot be written";
        QTest::newRow("killed in mid-save") << "ulimit -c 0; ulimit -f 4" << -1 << "";
        QTest::newRow("read-only") << "chmod a-w rig.xml" << 2 << "read-only";
    }
    void theOldFileStaysWhole()
    {
        if (!hasPosixShell)
            QSKIP("These failures are set up by a POSIX shell. HeldFilesTest injects others.");
        QFETCH(QString, setup);
        QFETCH(int, exitCode);
        QFETCH(QString, message);
        const Sandbox box;
        const QByteArray original = smallRig().build(Dialect::Standard).toBytes();
        box.put("rig.xml", "older");
        box.put("rig.xml", original);
        const Run run = box.cliAfter(setup, "set rig.xml A/SolvingPriority 3 -o rig.xml");
        QCOMPARE(run.exitCode, exitCode);
        VERIFY_CONTAINS(run.err, message);
        QCOMPARE(box.bytes("rig.xml"), original);
        QCOMPARE(box.bytes("rig.xml.bak"), "older");
    }

    void aPathThatStartsWithSlashesIsNoOption()
    {
        const Sandbox box;
        box.put("rig.xml", smallRig().build(Dialect::Standard).toBytes());
        // As a network path does. On Windows, //./C:/ leads to the drive.
        const QString path = (box.path("").startsWith('/') ? "/" : "//./") + box.path("rig.xml");
        const Run run = box.cli(QString(R"(set "%1" A/SolvingPriority 3 -o "%1")").arg(path));
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        QCOMPARE(get(box.skeleton("rig.xml"), "A/SolvingPriority"), "3");
    }

    void aNameThatLooksLikeMarkupStaysText()
    {
        const QString name = "<b>&\"x";
        const Sandbox box;
        Document document = smallRig().build(Dialect::Standard);
        set(document, "C/BoneID", name);
        box.put("rig.xml", document.toBytes());
        QCOMPARE(box.cli("info rig.xml --json").json()["bones"].toArray()[3].toObject()["name"].toString(),
                 name);
        QCOMPARE(box.cli("export rig.xml -o rig.glb").exitCode, 0);
        QCOMPARE(box.cli("import rig.glb -o back.xml").exitCode, 0);
        QCOMPARE(boneOf(box.skeleton("back.xml"), name).hash, anvil::hashOf(name));
    }
};

RIGSMITH_TEST(SavingTest)
#include "SavingTest.moc"
