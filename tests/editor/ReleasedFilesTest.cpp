#include "editor/documents/Recovery.h"
#include "editor/documents/Settings.h"
#include "model/core/Files.h"
#include "tests/editor/Desk.h"
#include "tests/support/Graphs.h"

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

/// What earlier releases have stored.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void recoveryCopiesOfVersionOneOpen()
    {
        Desk user;
        const auto leave = [&](const QString& name, const QString& keys, const QByteArray& contents) {
            QVERIFY(user.folder.mkpath("recovery/run-1"));
            user.put("recovery/run-1/" + name + ".rigrecovery", R"({"format":"rigsmith-recovery",)" +
                                                                    keys.toUtf8() + R"(,"version":1})" +
                                                                    '\n' + contents);
        };
        leave("1", R"("md5":"","name":"Untitled 1.xml","path":"")",
              smallRig().build(Dialect::Standard).toBytes());
        leave("graph-0", R"("graphLayer":0,"md5":"0","name":"Locomotion","path":"built-in:locomotion")",
              graphText(stateText("Full")).toUtf8());
        leave(
            "graph-1",
            QString(R"("graphLayer":1,"md5":"0","name":"graph.xml","path":"%1")").arg(user.file("graph.xml")),
            graphText(stateText("Upper")).toUtf8());
        user.answer("Restore");
        Recovery(user.workspace(), user.file("recovery"), &user.window()).offerLeftovers();
        QCOMPARE(user.summary(), "Untitled 1.xml 0 Upper Root(A(B) C)");
        QCOMPARE(user.parts().graphs.file(graph::Layer::FullBody)->compiled()->states.front().name, "Full");
        const OpenGraph* upper = user.parts().graphs.file(graph::Layer::UpperBody);
        QVERIFY(user.current().isModified() && upper->isModified() && upper->hasChangedOnDisk());
    }

    void theFilesOfTheFirstReleaseOpenWhole()
    {
        const QDir released(sharedPath("released/ddd3dfd"));
        if (sharedPath("released/ddd3dfd").isEmpty())
            QSKIP("The folder ../shared is missing.");
        Desk user;
        for (const QString& name : released.entryList(QDir::Files))
            user.put(name, must(readFile(released.filePath(name))));
        user.openAny("sword.rigscene");
        const Scene& scene = user.parts().scene;
        QCOMPARE(scene.cast().size(), size_t(2));
        QCOMPARE(scene.cast().front()->document().toBytes(),
                 must(readFile(user.file("humanoid.schema.xml"))));
        QCOMPARE(user.document().toBytes(), must(readFile(user.file("sword.schema.xml"))));
        QVERIFY(user.vertexCount() > 0);
        QCOMPARE(user.parts().preview.source().key, "walk");
        QCOMPARE(user.modified(), QStringList());

        user.openAny("sword.rigrecovery");
        const QByteArray copy = must(readFile(user.file("sword.rigrecovery")));
        QCOMPARE(user.document().toBytes(), copy.mid(copy.indexOf('\n') + 1));
        QCOMPARE(user.modified(), QStringList("sword.schema.xml"));
        QVERIFY(!user.current().hasChangedOnDisk());
        QCOMPARE(scene.cast().size(), size_t(2));

        QSettings current;
        current.clear();
        current.sync();
        must(saveFile(current.fileName(), must(readFile(user.file("Rigsmith.ini")))));
        current.sync();
        MainWindow window;
        QCOMPARE(settings::recentFiles.get(), QStringList({"myskirt.xml", "humanoid.schema.xml"}));
        QCOMPARE(QSettings().value("window/splitters").value<QByteArrayList>().size(), 3);
        QVERIFY(window.editor().actions[Command::SolidMeshes]->isChecked());
        QVERIFY(window.restoreGeometry(settings::geometry.get()));
    }
};

RIGSMITH_TEST(ReleasedFilesTest)
#include "ReleasedFilesTest.moc"
