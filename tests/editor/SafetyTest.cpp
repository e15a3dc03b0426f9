#include "editor/documents/Recovery.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/ProgressDialog.h"
#include "model/core/Files.h"
#include "tests/editor/Driver.h"
#include "tests/support/LargeRigs.h"
#include "tests/support/Registry.h"
#include "viewport/ViewWidget.h"

#include <QDir>
#include <QLabel>
#include <QProcess>
#include <QProgressBar>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTextDocumentFragment>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

QProcessEnvironment environmentWithHome(const QString& home)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* folder : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"})
        environment.insert(folder, home);
    return environment;
}

/// Follows a progress dialog from the moment it shows, so that no reading can end unseen.
class ProgressWatch : public QObject {
public:
    explicit ProgressWatch(bool cancels) : m_cancels(cancels) { qApp->installEventFilter(this); }

    int percent = 0;

protected:
    bool eventFilter(QObject* object, QEvent* event) override
    {
        if (event->type() != QEvent::Show || !qobject_cast<ProgressDialog*>(object))
            return false;
        connect(object->findChild<QProgressBar*>(), &QProgressBar::valueChanged, this,
                [this](int value) { percent = value; });
        if (m_cancels)
            QApplication::postEvent(object, new QKeyEvent(QEvent::KeyPress, Qt::Key_Escape, {}),
                                    Qt::HighEventPriority);
        return false;
    }

private:
    bool m_cancels;
};

} // namespace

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
        editor.setProcessEnvironment(environmentWithHome(user.path("home")));
        editor.start(programPath("rigsmith"), {user.path("rig.xml"), "--select", "B"});
        QVERIFY(editor.waitForStarted());

        const QString root = user.path("home/Rigsmith/Rigsmith/recovery");
        const auto hasCopy = [&] { return !copiesIn(root).isEmpty(); };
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
        QVERIFY(!user.current().hasChangedOnDisk());
        must(user.current().save(user.path("rig.xml")));
        QTRY_VERIFY(!hasCopy());
    }

    void anUnsavedGraphComesBack()
    {
        Driver user;
        SceneGraphs& graphs = user.parts().graphs;
        const QDir left(user.path("left/run-1"));
        QByteArray edited;
        {
            const Recovery recovery(user.parts().workspace, user.path("first"), &user.window());
            must(user.parts().graphCommands.open(builtInGraphPath, graph::Layer::UpperBody));
            graphs.select(graph::itemsOf(graphs.shown()->document(), graph::Part::Links).front());
            graphs.removeSelection();
            QVERIFY(graphs.shown()->isModified());
            edited = graphs.shown()->document().toBytes();
            // The graph, its scene, and the example that was opened for it to move.
            QTRY_COMPARE(copiesIn(user.path("first")).size(), 3);
            QVERIFY(QDir().mkpath(left.path()));
            for (const QString& written : copiesIn(user.path("first")))
                QVERIFY(QFile::copy(written, left.filePath(QFileInfo(written).fileName())));
        }
        user.parts().workspace.remove(user.current());
        QVERIFY(user.parts().workspace.files().empty());
        user.answer("Restore");
        Recovery(user.parts().workspace, user.path("left"), &user.window()).offerLeftovers();
        QVERIFY(graphs.file(graph::Layer::UpperBody) && graphs.shown()->isModified());
        QCOMPARE(graphs.shown()->document().toBytes(), edited);
        QVERIFY(!left.exists());
    }

    void aFailedSaveKeepsTheEdits()
    {
        Driver user;
        QVERIFY(QDir().mkdir(user.path("folder")));
        user.open(smallRig().build(Dialect::Standard), "folder/rig.xml");
        user.select({"B"});
        user.trigger(Command::AddChild);
        QVERIFY(QDir(user.path("folder")).removeRecursively());
        user.answer("OK");
        user.trigger(Command::Save);
        VERIFY_CONTAINS(user.lastQuestion(), "Your edits are still here");
        VERIFY_CONTAINS(user.lastQuestion(), "does not exist");
        QVERIFY(user.current().isModified());
        QCOMPARE(outlineOf(user.document()), "Root(A(B(Bone_01)) C)");
    }

    void aLargeFileOnTheCommandLineIsDrawn()
    {
        if (!viewport::hasOpenGL())
            QSKIP("There is no OpenGL.");
        if (QGuiApplication::platformName() == "windows")
            QSKIP("The editor would use the real settings, since Windows ignores the XDG folders.");
        const Driver user;
        must(saveFile(user.path("large.xml"), largeRig(5000)));
        QProcessEnvironment environment = environmentWithHome(user.path("home"));
        environment.insert("QT_LOGGING_RULES", "rigsmith.frames.debug=true");
        QProcess editor;
        editor.setProcessEnvironment(environment);
        editor.start(programPath("rigsmith"), {user.path("large.xml")});
        QString log;
        const bool isDrawn = QTest::qWaitFor(
            [&] {
                log += editor.readAllStandardError();
                return log.contains(QRegularExpression("[1-9][0-9]* draw calls"));
            },
            60'000);
        editor.kill();
        editor.waitForFinished();
        QVERIFY2(isDrawn, qPrintable(log));
    }

    void aLargeFileOpensBehindADialogThatCanBeCancelled()
    {
        Driver user;
        must(saveFile(user.path("large.xml"), largeRig(5000)));
        for (const bool cancels : {true, false}) {
            ProgressWatch watch(cancels);
            user.parts().files.open(user.path("large.xml"));
            QCOMPARE(user.parts().workspace.documents().size(), cancels ? 0U : 1U);
            QCOMPARE(watch.percent == 100, !cancels);
        }
        QCOMPARE(user.current().thread(), thread());
        user.select({"Bone4999"});
        user.trigger(Command::Remove);
        QCOMPARE(user.current().bones()->size(), 4999);
    }

    void aDraggedSubtreeEndsWithRightGlobals()
    {
        Driver user;
        user.open(smallRig().build(Dialect::Standard));
        const Vec3 before = boneOf(user.document(), "B").storedGlobal.position;
        user.select({"A"});
        viewport::View& view = user.parts().view;
        Q_EMIT view.dragStarted(false);
        Q_EMIT view.dragged({unitZ});
        QVERIFY(isNear(boneOf(user.document(), "B").world.position, before + unitZ));
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());
        Q_EMIT view.dragFinished();
        QVERIFY(isNear(boneOf(user.document(), "B").storedGlobal.position, before + unitZ));
        QCOMPARE(user.current().undoStack().count(), 1);
    }

    void aNameIsNeverShownAsMarkup()
    {
        const QString name = "<b>&\"x";
        Driver user;
        Document document = smallRig().build(Dialect::Standard);
        set(document, "A/BoneID", name);
        user.open(document, "<b>&x.xml");
        user.select({name});
        user.trigger(Command::AddChild);
        user.select({name});
        int labels = 0;
        for (const QWidget* widget : user.window().findChildren<QWidget*>()) {
            QVERIFY2(!widget->toolTip().contains("<b>"), qPrintable(widget->toolTip()));
            if (const auto* label = qobject_cast<const QLabel*>(widget);
                label && label->text().contains("<b>")) {
                QCOMPARE(label->textFormat(), Qt::PlainText);
                ++labels;
            }
        }
        QVERIFY(labels > 0);
        const QString tip =
            user.find<BoneTree>()->indexOf(user.current().activeBone()).data(Qt::ToolTipRole).toString();
        VERIFY_CONTAINS(QTextDocumentFragment::fromHtml(tip).toPlainText(), name);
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
