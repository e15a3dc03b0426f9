#include "editor/documents/Recovery.h"
#include "model/core/Files.h"
#include "tests/editor/Driver.h"
#include "tests/support/Registry.h"

#include <QDirIterator>
#include <QProcess>
#include <QStandardPaths>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

class SafetyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void editsComeBackAfterAKill()
    {
        if (QGuiApplication::platformName() != "xcb" || QStandardPaths::findExecutable("xdotool").isEmpty())
            QSKIP("Typing into another program needs X11 and xdotool.");
        Driver user;
        const QByteArray original = smallRig().build(Dialect::Standard).toBytes();
        must(saveFile(user.path("rig.xml"), original));
        QProcess editor;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* folder : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"})
            environment.insert(folder, user.path("home"));
        editor.setProcessEnvironment(environment);
        editor.start(programPath("rigsmith"), {user.path("rig.xml"), "--select", "B"});
        QVERIFY(editor.waitForStarted());

        const QString root = user.path("home/Rigsmith/Rigsmith/recovery");
        const auto hasCopy = [&] {
            return QDirIterator(root, {"*.rigrecovery"}, QDir::Files, QDirIterator::Subdirectories).hasNext();
        };
        // A key that comes before the window is ready is lost, so it is pressed until it has worked.
        for (int attempt = 0; attempt < 20 && !hasCopy(); ++attempt) {
            QProcess::execute("xdotool", {"search", "--all", "--onlyvisible", "--pid",
                                          QString::number(editor.processId()), "--name", "rig.xml",
                                          "windowfocus", "sleep", "0.3", "key", "--window", "0", "a"});
            std::ignore = QTest::qWaitFor(hasCopy, 2500);
        }
        QVERIFY(hasCopy());
        Recovery recovery(user.parts().workspace, root, &user.window());
        recovery.offerLeftovers();
        QVERIFY2(!user.parts().workspace.current(), "The work of a running editor is its own.");

        editor.kill();
        QVERIFY(editor.waitForFinished());
        user.answer("Restore");
        recovery.offerLeftovers();
        VERIFY_CONTAINS(outlineOf(user.document()), "B(Bone_01");
        QVERIFY(user.current().isModified());
        QCOMPARE(user.current().path(), user.path("rig.xml"));
        QCOMPARE(must(readFile(user.path("rig.xml"))), original);
        must(user.current().save(user.path("rig.xml")));
        QTRY_VERIFY(!hasCopy());
    }

    void aRewrittenFileIsReloadedAndUnsavedEditsStay()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Standard));
        user.select({"B"});
        user.trigger(Command::AddChild);
        Document rewritten = smallRig().build(Dialect::Standard);
        set(rewritten, "C/BoneID", "D");
        user.answer("Reload");
        must(saveFile(user.path("rig.xml"), rewritten.toBytes()));
        const auto& open = user.parts().workspace.documents();
        QTRY_COMPARE(open.size(), size_t(2));
        QCOMPARE(outlineOf(user.document()), "Root(A(B) D)");
        QCOMPARE(outlineOf(open.front()->document()), "Root(A(B(Bone_01)) C)");
        QVERIFY(open.front()->path().isEmpty() && open.front()->isModified());
    }
};

RIGSMITH_TEST(SafetyTest)
#include "SafetyTest.moc"
