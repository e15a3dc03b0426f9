#include "editor/documents/Recovery.h"
#include "editor/documents/Settings.h"
#include "model/core/Files.h"
#include "tests/editor/Desk.h"
#include "tests/support/Graphs.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/Registry.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QProcess>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Role = SceneModels::Role;

namespace {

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
};

RIGSMITH_TEST(DocumentsTest)
#include "DocumentsTest.moc"
