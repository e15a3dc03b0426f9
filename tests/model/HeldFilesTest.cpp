#include "model/core/Disk.h"
#include "model/core/Files.h"
#include "model/core/Folders.h"
#include "tests/support/Fixtures.h"

#include <QDir>
#include <QTemporaryDir>

#include <filesystem>

using namespace rigsmith;
using namespace rigsmith::test;
using namespace std::chrono_literals;

/// Saving while other programs hold the files, and through links.
class HeldFilesTest : public QObject {
    Q_OBJECT

    using Contents = QMap<QString, QByteArray>;

    const Disk m_real = disk();
    std::optional<QTemporaryDir> m_folder;
    std::chrono::milliseconds m_waited{};

    QString path(const QString& name) const { return m_folder->filePath(name); }
    std::filesystem::path native(const QString& name) const
    {
        return QFileInfo(path(name)).filesystemFilePath();
    }

    Contents contents() const
    {
        Contents found;
        for (const QString& name : QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden))
            found.insert(name, must(readFile(path(name))));
        return found;
    }

    /// Counts the writes and renames from 0, and fails `count` of them from `first` on.
    void failCalls(int first, int count, std::errc error)
    {
        const auto fails = [=, calls = std::make_shared<int>(-1)] {
            ++*calls;
            return *calls >= first && *calls - first < count;
        };
        disk().rename = [=, this](const QString& from, const QString& to) {
            return fails() ? make_error_code(error) : m_real.rename(from, to);
        };
        disk().write = [=, this](const QString& file, const QByteArray& bytes) {
            if (!fails())
                return m_real.write(file, bytes);
            if (error == std::errc::no_space_on_device)
                std::ignore = m_real.write(file, bytes.left(1));
            return make_error_code(error);
        };
    }

private Q_SLOTS:
    void init()
    {
        m_folder.emplace();
        must(saveFile(path("a"), "older"));
        must(saveFile(path("a"), "old"));
        m_waited = 0ms;
        disk().wait = [this](std::chrono::milliseconds time) { m_waited += time; };
    }

    void cleanup() { disk() = m_real; }

    void aSaveOutlastsAScanner_data()
    {
        QTest::addColumn<int>("call");
        // After the two copies have been written.
        QTest::newRow("the file") << 2;
        QTest::newRow("the older backup") << 3;
        QTest::newRow("the new backup") << 4;
    }
    void aSaveOutlastsAScanner()
    {
        QFETCH(int, call);
        failCalls(call, 6, std::errc::permission_denied);
        must(saveFile(path("a"), "new"));
        QCOMPARE(contents(), (Contents{{"a", "new"}, {"a.bak", "old"}}));
        QVERIFY(m_waited > 0ms);
    }

    void aFileThatStaysHeldIsGivenUp()
    {
        const Contents before = contents();
        failCalls(2, INT_MAX, std::errc::permission_denied);
        VERIFY_CONTAINS(errorOf(saveFile(path("a"), "new")), "Close any program that has it open");
        QCOMPARE(contents(), before);
        QVERIFY(m_waited > 1s && m_waited < 5s);
    }

    void aFailureAtAnyStepLeavesAllAsItWas()
    {
        must(saveFile(path("linked"), "old"));
        std::filesystem::create_hard_link(native("linked"), native("twin"));
        const Contents before = contents();
        const std::array<NamedBytes, 3> files{{{"a", "new"}, {"fresh", "new"}, {"linked", "new"}}};
        // Five copies, three files put in place, one backup set aside and two made.
        constexpr int steps = 11;
        for (int step = 0; step < steps; ++step) {
            failCalls(step, 1, std::errc::no_space_on_device);
            VERIFY_CONTAINS(errorOf(saveFolder(m_folder->path(), files)), "Nothing was changed");
            QCOMPARE(contents(), before);
        }
        QCOMPARE(m_waited.count(), 0);
        failCalls(steps, 1, std::errc::no_space_on_device);
        must(saveFolder(m_folder->path(), files));
        QCOMPARE(contents(), (Contents{{"a", "new"},
                                       {"a.bak", "old"},
                                       {"fresh", "new"},
                                       {"linked", "new"},
                                       {"linked.bak", "old"},
                                       {"twin", "new"}}));
    }

    void whereThereIsNoWayBackEveryVersionIsKept()
    {
        for (const int step : {3, 4}) {
            cleanup();
            init();
            failCalls(step, INT_MAX, std::errc::io_error);
            const QString error = errorOf(saveFile(path("a"), "new"));
            QVERIFY2(error.contains(".tmp") && !error.contains("Nothing was changed"), qPrintable(error));
            QVERIFY(!contents().key("old").isEmpty());
            QVERIFY(!contents().key("older").isEmpty());
        }
    }

    void savingThroughALinkChangesItsTarget()
    {
        std::error_code error;
        std::filesystem::create_symlink("a", native("link"), error);
        if (error)
            QSKIP("This account may not make symbolic links.");
        std::filesystem::create_symlink("link", native("second"));
        must(saveFile(path("second"), "new"));
        QCOMPARE(must(readFile(path("a"))), "new");
        QVERIFY(QFileInfo(path("second")).isSymbolicLink() && QFileInfo(path("link")).isSymbolicLink());
        QCOMPARE(must(readFile(path("second.bak"))), "old");

        std::filesystem::create_symlink("loop", native("loop"));
        VERIFY_CONTAINS(errorOf(saveFile(path("loop"), "new")), "in the way");
    }

    void windowsPathsGetTheirLongForm()
    {
        QCOMPARE(extendedWindowsPath("C:/mods/a.xml"), "\\\\?\\C:\\mods\\a.xml");
        QCOMPARE(extendedWindowsPath("//server/share/a.xml"), "\\\\?\\UNC\\server\\share\\a.xml");
        QCOMPARE(extendedWindowsPath("//?/C:/a.xml"), "\\\\?\\C:\\a.xml");
    }

    void aLongPathAndALongNameAreSaved()
    {
        const QString folder = path(QString("骨 folder/").repeated(30));
        QVERIFY(QDir().mkpath(folder));
        const QString file = folder + QString(245, 'n') + ".xml";
        must(saveFile(file, "old"));
        must(saveFile(file, "new"));
        QCOMPARE(must(readFile(backupPathOf(file))), "old");
    }
};

RIGSMITH_TEST(HeldFilesTest)
#include "HeldFilesTest.moc"
