#include "model/core/Files.h"

#include "tests/support/Fixtures.h"

#include <QDir>
#include <QTemporaryDir>

using namespace rigsmith;
using namespace rigsmith::test;

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savingKeepsThePreviousVersion()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("骨 é.XML");
        must(saveFile(path, "one"));
        QVERIFY(!QFile::exists(backupPathOf(path)));
        must(saveFile(path, "two"));
        must(saveFile(path, "two"));
        QCOMPARE(must(readFile(path)), "two");
        QCOMPARE(must(readFile(backupPathOf(path))), "one");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }

    void withoutABackupTheFileStays()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.xml");
        must(saveFile(path, "one"));
        QVERIFY(QDir().mkdir(backupPathOf(path)));
        VERIFY_CONTAINS(errorOf(saveFile(path, "two")), "backup");
        QCOMPARE(must(readFile(path)), "one");
    }

    void namesWhatIsMissing()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(errorOf(saveFile(folder.filePath("no/a.xml"), "x")), "does not exist");
        VERIFY_CONTAINS(errorOf(readFile(folder.filePath("a.xml"))), "no such file");
        VERIFY_CONTAINS(errorOf(readFile(folder.path())), "folder");
    }
};

RIGSMITH_TEST(FilesTest)
#include "FilesTest.moc"
