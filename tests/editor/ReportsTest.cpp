#include "editor/documents/Places.h"
#include "editor/documents/Settings.h"
#include "editor/help/Log.h"
#include "model/core/Files.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"

#include <QClipboard>
#include <QDir>
#include <QLabel>
#include <QProcess>
#include <QStandardPaths>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

/// Failures can be seen and reported, and Rigsmith keeps its files where it is told to.
class ReportsTest : public QObject {
    Q_OBJECT

    const QString m_data = dataFolder();

    static QString copiedBy(Driver& user, Command command)
    {
        QApplication::clipboard()->clear();
        user.answer("Close");
        user.trigger(command);
        return QApplication::clipboard()->text();
    }

private Q_SLOTS:
    void cleanup()
    {
        keepDataIn(m_data);
        QDir::setSearchPaths("shaders", {});
    }

    void aRefusedShaderIsToldInTheViewAndTheLog()
    {
        REQUIRE_OPENGL();
        const QTemporaryDir folder;
        must(saveFile(folder.filePath("bone.frag"), "#version 330 core\nvoid main() { noSuchCall(); }"));
        QDir::setSearchPaths("shaders", {folder.path(), ":/shaders"});
        const Log log;
        Driver user;
        user.open(smallRig().build(Dialect::Schema));
        QTRY_VERIFY(user.viewport()->findChild<QLabel*>());
        const QLabel* notice = user.viewport()->findChild<QLabel*>();
        QTRY_VERIFY(notice->isVisible());
        VERIFY_CONTAINS(notice->text(), "driver has refused");
        VERIFY_CONTAINS(must(readFile(Log::path())), "Refused shaders: bone");
        user.select({"C"});
        user.trigger(Command::AddChild);
        VERIFY_CONTAINS(outlineOf(user.document()), "C(Bone_01)");
    }

    void theLogHasTheErrorsThatWereShownAndStaysSmall()
    {
        const Log log;
        Driver user;
        user.answer("OK");
        user.parts().files.open(user.path("absent.xml"));
        VERIFY_CONTAINS(must(readFile(Log::path())), "absent.xml: There is no such file");
        for (int line = 0; line < 1000; ++line)
            qInfo().noquote() << QString(1000, 'x');
        const QFileInfoList logs = QDir(dataFolder()).entryInfoList({"*.log"});
        QCOMPARE(logs.size(), 2);
        for (const QFileInfo& file : logs)
            QVERIFY(file.size() < Log::mostBytes + 2000);
    }

    void aRefusedArgumentShowsWhereNothingCanBePrinted()
    {
        if (QGuiApplication::platformName() != "xcb" || QStandardPaths::findExecutable("xdotool").isEmpty())
            QSKIP("Typing into another program needs X11 and xdotool.");
        QProcess editor;
        editor.start("sh", {"-c", R"(exec "$0" --no-such-option 2>&-)", programPath("rigsmith")});
        QVERIFY(editor.waitForStarted());
        int boxesSeen = 0;
        for (int attempt = 0; attempt < 40 && !editor.waitForFinished(500); ++attempt)
            boxesSeen += QProcess::execute("xdotool",
                                           {"search", "--all", "--onlyvisible", "--pid",
                                            QString::number(editor.processId()), "--name", "", "windowfocus",
                                            "sleep", "0.3", "key", "--window", "0", "Return"}) == 0;
        QVERIFY(boxesSeen > 0);
        QCOMPARE(editor.exitCode(), 2);

        editor.start(programPath("rigsmith"), {"--no-such-option"});
        QVERIFY(editor.waitForFinished());
        VERIFY_CONTAINS(editor.readAllStandardError(), "no-such-option");
    }

    void diagnosticsNameTheVersionsAndTheRenderer()
    {
        Driver user;
        const QString text = copiedBy(user, Command::CopyDiagnostics);
        VERIFY_CONTAINS(text, QString("Qt ") + qVersion());
        QCOMPARE(text.contains("Renderer: no OpenGL"), !viewport::hasOpenGL());
        QVERIFY(!text.contains(QDir::toNativeSeparators(QDir::homePath() + '/')));
    }

    void aLayoutListsWhatDiffersAndNoData()
    {
        Document document = examples::wanderer(Dialect::Schema);
        Driver user;
        user.open(document, "same.xml");
        QVERIFY2(!copiedBy(user, Command::DescribeLayout).contains("\n    "),
                 qPrintable(QApplication::clipboard()->text()));

        document = altered(document, R"(<Float Name="LagFactor">0.15</Float>)",
                           R"(<Double Name="LagFactor">0.15</Double><Float Name="Wobble">31337</Float>)");
        document = altered(document, R"(Name="AirFriction")", R"(Name="Drag")");
        document = altered(document, R"(Type="BallJointBoneModifier")", R"(Type="JellyBoneModifier")");
        user.open(document, "other.xml");
        const QString text = copiedBy(user, Command::DescribeLayout);
        VERIFY_CONTAINS(text, "Wobble: not in the table (Float, as <Float>)");
        VERIFY_CONTAINS(text, "LagFactor: the table has Float (Double");
        VERIFY_CONTAINS(text, "JellyBoneModifier\n    (this class is not in the table)");
        for (const QString& data :
             {QString("31337"), QString("Ponytail"), QString("other.xml"), get(document, "ID")})
            QVERIFY2(!text.contains(data), qPrintable(data));
    }

    void portableModeKeepsAllBesideTheProgram()
    {
        const QTemporaryDir program;
        must(enterPortableModeIfMarked(program.path()));
        QCOMPARE(dataFolder(), m_data);

        must(saveFile(program.filePath(portableMarker), ""));
        must(saveFile(program.filePath("data"), "in the way"));
        VERIFY_CONTAINS(errorOf(enterPortableModeIfMarked(program.path())), "cannot be written");
        QCOMPARE(dataFolder(), m_data);

        QVERIFY(QFile::remove(program.filePath("data")));
        must(enterPortableModeIfMarked(program.path()));
        settings::language.set("fr");
        QVERIFY(QSettings().fileName().startsWith(program.filePath("data/")));
        VERIFY_CONTAINS(must(readFile(QSettings().fileName())), "language=fr");
        QCOMPARE(Log::path(), program.filePath("data/rigsmith.log"));
    }
};

RIGSMITH_TEST(ReportsTest)
#include "ReportsTest.moc"
