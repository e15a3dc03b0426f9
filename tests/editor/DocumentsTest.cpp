#include "editor/documents/Recovery.h"
#include "editor/documents/Settings.h"
#include "model/core/Files.h"
#include "model/examples/Examples.h"
#include "model/exchange/GlbExport.h"
#include "tests/editor/Driver.h"
#include "tests/support/Graphs.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/Registry.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QProcess>
#include <QSignalSpy>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Role = SceneModels::Role;

namespace {

/// The small rig with so many triangles on B, and a clip.
QByteArray modelWith(int triangles)
{
    const auto skeleton = skeletonOf(smallRig().build(Dialect::Schema));
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Flag", skeleton});
    for (int i = 0; i < 3 * triangles; ++i) {
        mesh->positions.emplace_back(i / 3, i % 3 == 1, i % 3 == 2);
        mesh->indices.push_back(i);
    }
    mesh->normals.assign(mesh->positions.size(), {1, 0, 0});
    mesh->bindAtRest();
    mesh->influences.assign(mesh->positions.size(), {{uint16_t(skeleton->find("B"))}, {1}});
    pose::Clip clip{"Rise", skeleton};
    clip.addKeyframe(0);
    clip.addKeyframe(1)[0].position.z += 1;
    return must(exchange::exportGlb({.skeleton = skeleton, .meshes = {mesh}, .clips = {clip}})).bytes;
}

/// A window, and a folder with base.xml, addon.xml, graph.xml and flag.glb. Nothing is open yet.
class Desk : public Driver {
public:
    explicit Desk(const QString& sharedFolder = {}) : folder(sharedFolder.isEmpty() ? path({}) : sharedFolder)
    {
        put("base.xml", smallRig().build(Dialect::Schema).toBytes());
        put("addon.xml", smallRig().build(Dialect::Standard).toBytes());
        put("graph.xml", graphText(stateText("A")).toUtf8());
        put("flag.glb", modelWith(1));
    }

    QString file(const QString& name) const { return folder.filePath(name); }
    void put(const QString& name, const QByteArray& bytes) const { must(saveFile(file(name), bytes)); }
    void openAny(const QString& name) { must(parts().files.tryOpenAny(file(name), Dialogs::None)); }
    void add(Role role) { must(parts().modelCommands.add(role, {file("flag.glb")}, Dialogs::None)); }
    Workspace& workspace() { return parts().workspace; }
    QUndoStack& history() { return workspace().history().stack(); }

    void assemble()
    {
        openAny("addon.xml");
        must(parts().sceneCommands.setBase(file("base.xml")));
        add(Role::Mesh);
    }

    void renameState(const QString& name)
    {
        parts().graphs.edit("Rename State", [&](xml::Document& graph) {
            return graph::renameState(graph, graph::itemsOf(graph, graph::Part::States).front(), name);
        });
    }

    /// Five steps: the base, the mesh, the graph, its state's name, and a bone.
    void editAllThree()
    {
        assemble();
        openAny("graph.xml");
        renameState("Z");
        select({"B"});
        parts().actions[Command::AddChild]->trigger();
    }

    size_t vertexCount()
    {
        const auto& skins = parts().models.skins();
        return skins.empty() ? 0 : skins.front().sharedMesh()->positions.size();
    }

    /// What is on show: the skeletons, the mesh's vertices, the graph's state, and the edited skeleton's
    /// bones.
    QString summary()
    {
        QStringList words;
        for (const OpenDocument* skeleton : parts().scene.cast())
            words.append(skeleton->name());
        const OpenGraph* graph = parts().graphs.shown();
        words << QString::number(vertexCount()) << (graph ? graph->compiled()->states.front().name : "-");
        return words.join(' ') + ' ' + outlineOf(document());
    }

    QStringList modified()
    {
        QStringList names;
        for (const OpenFile* open : workspace().files()) {
            if (open->isModified())
                names.append(open->name());
        }
        return names;
    }

    QDir folder;

private:
    ModelFolder m_childProgram;
};

const QString allEdited = "base.xml addon.xml 3 Z Root(A(B(Bone_01)) C)";
const QStringList allThree{"addon.xml", "graph.xml", "addon.rigscene"};

/// Runs in a second process, until it is killed.
void editAndWait(const QString& folder)
{
    Desk user(folder);
    const Recovery recovery(user.workspace(), user.file("recovery"), &user.window());
    user.editAllThree();
    QTest::qWait(120'000);
}

} // namespace

class DocumentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void undoGoesThroughAllKindsAndAKillLosesNone()
    {
        const char* const victimsFolder = "RIGSMITH_TEST_VICTIMS_FOLDER";
        if (qEnvironmentVariableIsSet(victimsFolder))
            return editAndWait(qEnvironmentVariable(victimsFolder));
        {
            Desk user;
            user.editAllThree();
            QCOMPARE(user.modified(), allThree);
            const QStringList states{
                allEdited, "base.xml addon.xml 3 Z Root(A(B) C)", "base.xml addon.xml 3 A Root(A(B) C)",
                "base.xml addon.xml 3 - Root(A(B) C)", "base.xml addon.xml 0 - Root(A(B) C)"};
            for (const QString& state : states) {
                QCOMPARE(user.summary(), state);
                user.trigger(Command::Undo);
            }
            QCOMPARE(user.summary(), "addon.xml 0 - Root(A(B) C)");
            QCOMPARE(user.modified(), QStringList());
            user.history().setIndex(5);
            QCOMPARE(user.summary(), allEdited);
        }

        Desk later;
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(victimsFolder, later.folder.path());
        environment.insert("QT_QPA_PLATFORM", "offscreen");
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"DocumentsTest", QTest::currentTestFunction()});
        const auto hasLastEdit = [&] {
            return std::ranges::any_of(copiesIn(later.file("recovery")), [](const QString& copy) {
                return readFile(copy).value_or("").replace('\0', "").contains("Bone_01");
            });
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasLastEdit() && copiesIn(later.file("recovery")).size() == 3, 60'000);
        victim.kill();
        QVERIFY(victim.waitForFinished());

        Recovery recovery(later.workspace(), later.file("recovery"), &later.window());
        later.answer("Restore");
        recovery.offerLeftovers();
        QCOMPARE(later.summary(), allEdited);
        QCOMPARE(later.modified(), allThree);
        QCOMPARE(must(readFile(later.file("graph.xml"))), graphText(stateText("A")).toUtf8());
    }

    void closingAsksAboutEachKindAndSaveAllWritesThem()
    {
        Desk user;
        user.editAllThree();
        user.answer("Cancel");
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "addon.xml");

        user.trigger(Command::Save);
        QCOMPARE(user.modified(), QStringList("addon.rigscene"));
        VERIFY_CONTAINS(must(readFile(user.file("graph.xml"))), "'Z'");
        user.answer("Cancel");
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastQuestion(), "addon.rigscene");

        user.chooseFile("all");
        user.trigger(Command::SaveAll);
        QCOMPARE(user.modified(), QStringList());
        QCOMPARE(settings::recentFiles.get().mid(0, 2),
                 QStringList({user.file("all.rigscene"), user.file("graph.xml")}));

        Desk later;
        must(later.parts().files.tryOpenAny(user.file("all.rigscene"), Dialogs::None));
        QCOMPARE(later.summary(), allEdited);
        QCOMPARE(later.history().count(), 0);
    }

    void aSceneIsSavedOnlyAfterItsUntitledSkeleton()
    {
        Desk user;
        user.openAny("base.xml");
        user.select({"B"});
        user.trigger(Command::NewAddOn);
        user.onDialog([&](QDialog& sceneDialog) {
            sceneDialog.findChild<QLineEdit*>("fileNameEdit")->setText(user.file("s.rigscene"));
            user.onDialog([&](QDialog& question) {
                user.chooseFile("new.xml");
                QTest::keyClick(&question, Qt::Key_Return);
            });
            sceneDialog.accept();
        });
        user.trigger(Command::SaveScene);
        QCOMPARE(must(scene::loadScene(user.file("s.rigscene"))).addOns, QStringList(user.file("new.xml")));
        // The history follows the new name too.
        user.trigger(Command::Undo);
        user.trigger(Command::Redo);
        QCOMPARE(user.parts().scene.cast().size(), size_t(2));
        QCOMPARE(user.modified(), QStringList());
    }

    void oneGestureOnSeveralFilesIsOneStep()
    {
        Desk user;
        user.openAny("base.xml");
        user.add(Role::Mesh);
        user.openAny("addon.xml");
        must(user.parts().sceneCommands.setBase(user.file("base.xml")));
        // The mesh has moved from the base's scene to the add-on's.
        QCOMPARE(user.summary(), "base.xml addon.xml 3 - Root(A(B) C)");
        QCOMPARE(user.modified(), QStringList("addon.rigscene"));
        user.trigger(Command::Undo);
        QCOMPARE(user.modified(), QStringList("base.rigscene"));
        user.openAny("base.xml");
        QCOMPARE(user.summary(), "base.xml 3 - Root(A(B) C)");
    }

    void importedBonesAndTheirMeshAreOneStep()
    {
        Desk user;
        user.openAny("base.xml");
        user.select({"B"});
        user.trigger(Command::Remove);
        // Read beforehand, so that no progress dialog comes between the others.
        must(user.workspace().models().read(user.file("flag.glb"), nullptr, Dialogs::None));
        user.onDialog([&](QDialog& question) {
            user.onDialog([](QDialog& dialog) {
                dialog.findChild<QComboBox*>("destination")->setCurrentIndex(1);
                dialog.accept();
            });
            for (QAbstractButton* button : question.findChildren<QAbstractButton*>()) {
                if (button->text().startsWith("Its Bones"))
                    button->click();
            }
        });
        must(user.parts().files.tryOpenAny(user.file("flag.glb")));
        QCOMPARE(user.summary(), "base.xml 3 - Root(A(B) C)");
        user.trigger(Command::Undo);
        QCOMPARE(user.summary(), "base.xml 0 - Root(A C)");
        QCOMPARE(user.modified(), QStringList("base.xml"));
    }

    void closingATabLeavesTheOthersHistory()
    {
        Desk user;
        for (const char* name : {"base.xml", "addon.xml", "base.xml", "addon.xml", "base.xml"}) {
            user.openAny(name);
            user.select({"C"});
            user.trigger(Command::AddChild);
        }
        user.trigger(Command::Undo);
        user.trigger(Command::Undo);
        QCOMPARE(user.current().name(), "addon.xml");
        user.answer("Discard");
        user.trigger(Command::Close);
        QCOMPARE(user.history().count(), 3);
        user.trigger(Command::Redo);
        QCOMPARE(user.current().bones()->size(), 7);
        user.history().setIndex(0);
        QCOMPARE(user.document().toBytes(), must(readFile(user.file("base.xml"))));
    }

    void aClosedGraphComesBackWithUndo()
    {
        Desk user;
        user.openAny("base.xml");
        user.openAny("graph.xml");
        user.renameState("Z");
        user.answer("Discard");
        user.parts().graphCommands.close();
        QVERIFY(!user.workspace().find(user.file("graph.xml")));
        user.trigger(Command::Undo);
        QCOMPARE(user.summary(), "base.xml 0 A Root(A(B) C)");
    }

    void anAddOnComesBackAsItWasLastSeen()
    {
        Desk user;
        user.assemble();
        user.trigger(Command::Close);
        user.answer("Discard");
        user.trigger(Command::Close);
        QVERIFY(user.workspace().files().empty());

        // Another scene's graph must not get in the way.
        user.trigger(Command::NewSchema);
        OpenDocument& other = user.current();
        user.parts().preview.setSettings({.motion = "graph"});
        user.parts().preview.pause();
        user.openAny("addon.xml");
        user.workspace().remove(other);
        QCOMPARE(user.summary(), "base.xml addon.xml 3 - Root(A(B) C)");
        QCOMPARE(user.current().name(), "addon.xml");
        QCOMPARE(user.modified(), QStringList());
        user.trigger(Command::Close);
        user.trigger(Command::Close);

        user.openAny("base.xml");
        QCOMPARE(user.summary(), "base.xml 0 - Root(A(B) C)");
        user.trigger(Command::Close);
        QVERIFY(QFile::remove(user.file("base.xml")));
        user.openAny("addon.xml");
        VERIFY_CONTAINS(user.notice(), "base.xml");
        QCOMPARE(user.summary(), "addon.xml 3 - Root(A(B) C)");
    }

    void filesAreKnownByTheirContents()
    {
        Desk user;
        const auto openAs = [&](const QString& name, const QByteArray& bytes) {
            user.put(name, bytes);
            user.openAny(name);
        };
        openAs("a.glb", must(readFile(user.file("base.xml"))));
        QCOMPARE(user.current().name(), "a.glb");
        openAs("b.dat", "<?xml version='1.0'?><!-- <Skeleton> -->\n" + graphText(stateText("Q")).toUtf8());
        QCOMPARE(user.summary(), "a.glb 0 Q Root(A(B) C)");
        openAs("c.xml", R"({"version": 1, "base": "addon.xml", "format": "rigsmith-scene"})");
        QCOMPARE(user.workspace().scene()->name(), "c.xml");
        openAs("d.xml", modelWith(2));
        QCOMPARE(user.summary(), "d.xml 6 - Root(A(B) C)");
        openAs("e", GltfText().with(twoJoints));
        QCOMPARE(outlineOf(user.document()), "Base(Tip)");
        openAs("f.txt",
               "HIERARCHY\nROOT Hips\n{\nOFFSET 0 0 0\nCHANNELS 3 Zrotation Xrotation Yrotation\n"
               "JOINT Head\n{\nOFFSET 0 160 0\nCHANNELS 3 Zrotation Xrotation Yrotation\n"
               "End Site\n{\nOFFSET 0 1 0\n}\n}\n}\nMOTION\nFrames: 1\nFrame Time: 0.1\n0 0 0 0 0 0\n");
        VERIFY_NEAR(boneOf(user.document(), "Head").world.position.z, 1.6, 1e-5);
        user.put("g.txt", "class CfgSkeletons {};");
        VERIFY_CONTAINS(errorOf(user.parts().files.tryOpenAny(user.file("g.txt"), Dialogs::None)),
                        "model.cfg");
        openAs("names.txt", "Cloak_Hem_07\n");
        QCOMPARE(user.workspace().names()->nameOf(anvil::hashOf(QString("Cloak_Hem_07"))), "Cloak_Hem_07");
        settings::nameLists.set({});
        user.put("h.rigscene", "{\n]");
        VERIFY_CONTAINS(errorOf(user.parts().files.tryOpenAny(user.file("h.rigscene"))),
                        "h.rigscene:2: Malformed");
    }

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

RIGSMITH_TEST(DocumentsTest)
#include "DocumentsTest.moc"
