#include "model/core/Files.h"
#include "tests/editor/Desk.h"
#include "tests/support/Graphs.h"

#include <QDialog>
#include <QSignalSpy>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Role = SceneModels::Role;

/// Files that change on the disk while they are open.
class WatchingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aModelIsReadOnceAndAgainWhenItIsExported()
    {
        Desk user;
        user.put("s.rigscene", R"({"format": "rigsmith-scene", "version": 1, "base": "base.xml",
            "meshes": [{"path": "out/flag.glb"}], "clips": [{"path": "out/flag.glb"}]})");
        const auto exportModel = [&](const QByteArray& bytes) {
            QVERIFY(QDir(user.file("out")).removeRecursively());
            QTest::qWait(700);
            QVERIFY(user.folder.mkdir("out"));
            user.put("out/flag.glb", bytes);
        };
        exportModel(modelWith(1));
        const QSignalSpy readings(&user.workspace().models(), &ModelFiles::changed);
        user.openAny("s.rigscene");
        QCOMPARE(user.parts().models.files(Role::Clips).size(), size_t(1));
        QCOMPARE(readings.size(), 1);

        exportModel(modelWith(2));
        QTRY_COMPARE_WITH_TIMEOUT(user.vertexCount(), size_t(6), 20'000);
        QCOMPARE(user.parts().models.files(Role::Clips).front().model,
                 user.parts().models.files(Role::Mesh).front().model);
        QCOMPARE(readings.size(), 2);
        QCOMPARE(user.modified(), QStringList());

        const QSignalSpy failures(&user.workspace().models(), &ModelFiles::reloadFailed);
        exportModel("glTF, but cut short");
        QTRY_COMPARE_WITH_TIMEOUT(failures.size(), 1, 20'000);
        VERIFY_CONTAINS(user.notice(), "flag.glb");
        QCOMPARE(user.vertexCount(), size_t(6));
        user.trigger(Command::Close);
        QVERIFY(!user.workspace().models().find(user.file("out/flag.glb")));
    }

    void everyKindIsWatchedUntilItIsClosed()
    {
        Desk user;
        user.openAny("base.xml");
        user.openAny("graph.xml");
        must(user.workspace().scene()->save(user.file("s.rigscene")));
        const auto rewrite = [&](const QString& name, const QByteArray& bytes) {
            QVERIFY(QFile::remove(user.file(name)));
            QTest::qWait(700);
            user.put(name, bytes);
            user.answer("Reload");
        };
        rewrite("graph.xml", graphText(stateText("G")).toUtf8());
        QTRY_COMPARE(user.summary(), "base.xml 0 G Root(A(B) C)");
        Document renamed = smallRig().build(Dialect::Schema);
        set(renamed, "C/BoneID", "D");
        rewrite("base.xml", renamed.toBytes());
        QTRY_COMPARE(user.summary(), "base.xml 0 G Root(A(B) D)");
        rewrite("s.rigscene",
                must(readFile(user.file("s.rigscene"))).replace("\"game\": null", "\"game\": \"rogue\""));
        QTRY_COMPARE(user.parts().scene.game().game, anvil::Game::Rogue);
        QCOMPARE(user.modified(), QStringList());

        user.trigger(Command::Close);
        bool isAsked = false;
        user.onDialog([&](QDialog& dialog) {
            isAsked = true;
            dialog.reject();
        });
        for (const char* name : {"base.xml", "graph.xml", "s.rigscene"})
            user.put(name, "other");
        QTest::qWait(1200);
        QVERIFY(!isAsked);
    }

    void aMissingFileStaysInItsScene()
    {
        Desk user;
        user.put("s.rigscene", R"({"format": "rigsmith-scene", "version": 1, "base": "base.xml",
            "addOns": ["gone.xml"], "meshes": [{"path": "late.glb"}]})");
        const QString error = errorOf(user.parts().files.tryOpenAny(user.file("s.rigscene"), Dialogs::None));
        QVERIFY2(error.contains("gone.xml") && error.contains("late.glb"), qPrintable(error));
        user.parts().scene.chooseGame(anvil::Game::Rogue);
        user.trigger(Command::Save);
        const scene::SceneFile saved = must(scene::loadScene(user.file("s.rigscene")));
        QVERIFY(saved.game == anvil::Game::Rogue && saved.names(user.file("gone.xml")) &&
                saved.names(user.file("late.glb")));
        user.put("late.glb", modelWith(1));
        QTRY_COMPARE_WITH_TIMEOUT(user.vertexCount(), size_t(3), 20'000);
    }
};

RIGSMITH_TEST(WatchingTest)
#include "WatchingTest.moc"
