#include "editor/dressing/CapsuleEditor.h"
#include "editor/dressing/ClippingMonitor.h"
#include "editor/dressing/ClippingStrip.h"
#include "editor/dressing/LinkedFiles.h"
#include "editor/dressing/RingPage.h"
#include "editor/panels/ProblemsPanel.h"
#include "editor/widgets/NumberBox.h"
#include "model/anvil/Loading.h"
#include "model/core/Files.h"
#include "model/exchange/ModelLoader.h"
#include "tests/editor/Tailor.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

int redPixelsIn(const QImage& picture)
{
    int count = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            count += qRed(picture.pixel(x, y)) > 4 * qGreen(picture.pixel(x, y)) ? 1 : 0;
    }
    return count;
}

} // namespace

class GarmentWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRingOnAGarmentIsOneStepWithItsAddOnAndWeights()
    {
        Tailor user;
        user.openOutfit();
        const int baseBones = user.skeleton().size();
        const int steps = user.history().count();
        user.makeRing(8, 2);
        QCOMPARE(user.history().count(), steps + 1);
        QCOMPARE(user.parts().scene.cast().size(), 2U);
        QVERIFY(!user.parts().scene.cast().front()->isModified());
        QCOMPARE(user.skeleton().size(), baseBones + 16);
        QVERIFY(user.skirt().hasWeights(user.skeleton().find("Skirt_03_2")));

        user.trigger(Command::Undo);
        QCOMPARE(user.current().name(), "base.xml");
        QCOMPARE(user.skeleton().size(), baseBones);
        QVERIFY(user.parts().scene.contents().meshes.back().weightings.empty());
        user.trigger(Command::Redo);
        QVERIFY(user.skirt().hasWeights(user.skeleton().find("Skirt_03_2")));

        user.trigger(Command::Undo);
        user.makeRing(6, 2);
        QCOMPARE(user.parts().workspace.documents().size(), 2U);
        QCOMPARE(user.skeleton().size(), baseBones + 12);
    }

    void aRingWithoutAMeshHasHandles()
    {
        REQUIRE_OPENGL();
        Tailor user;
        user.openBase();
        user.lookFromTheFront();
        user.trigger(Command::MakeRing);
        RingPage& page = *user.find<RingPage>();
        user.type(user.find("ringRadius"), "0.2");
        user.type(user.find("ringFlare"), "0");
        user.type(user.find("ringLength"), "0.5");
        user.dragHandle(page, "Radius", unitY * 0.1);
        user.letGo();
        user.dragHandle(page, "Length", unitZ * 0.1);
        user.letGo();
        user.dragHandle(page, "Flare", unitY * 0.4);
        VERIFY_NEAR(user.find<NumberBox>("ringFlare")->number().value_or(0), 45, 2);
        QTest::keyClick(user.viewport(), Qt::Key_Escape);

        user.makeRing(4, 2);
        const Vec3 middle = restOf(user.skeleton(), "Skirt_01_2") - restOf(user.skeleton(), "Hips");
        VERIFY_NEAR(std::hypot(middle.x, middle.y), 0.3, 0.01);
        VERIFY_NEAR(
            glm::distance(restOf(user.skeleton(), "Skirt_01_1"), restOf(user.skeleton(), "Skirt_01_2")), 0.2,
            0.01);
    }

    void weightsGoToOneChainOrAllAndAreExported()
    {
        Tailor user;
        user.openOutfit();
        user.makeRing(8, 2);
        user.trigger(Command::Weights);
        const auto follows = [&](const QString& bone) {
            return user.skirt().hasWeights(user.skeleton().find(bone));
        };
        user.click("removeWeights");
        QVERIFY(!follows("Skirt_01_1"));
        user.select({"Skirt_01_1"});
        user.click("weightToChains");
        QVERIFY(follows("Skirt_01_1") && !follows("Skirt_05_1"));
        user.select({});
        user.click("weightToChains");
        QVERIFY(follows("Skirt_05_1") && !follows("LeftUpLeg"));
        user.type(user.find("weightsLegs"), "50");
        QVERIFY(follows("LeftUpLeg"));

        user.trigger(Command::ExportForToolkit);
        const QString field = "materialId:" + exchange::materialNameOf(user.skirt().mesh());
        user.type(user.find(field), "twelve");
        VERIFY_CONTAINS(user.notice(), "whole number");
        user.type(user.find(field), "123456789012");
        QCOMPARE(user.parts().scene.contents().materialIds.values(), QList<uint64_t>{123'456'789'012});
        user.chooseFile("mesh.glb");
        user.click("exportForToolkit");
        const exchange::Model written = must(exchange::loadModel(user.path("mesh.glb")));
        QCOMPARE(written.materialNames(), QStringList{"123456789012"});
        QVERIFY(written.skeleton->find("Skirt_05_2") >= 0 && written.skeleton->find("Head") < 0);
    }

    void collisionIsOneStepAndIsSavedWithTheAddOn()
    {
        Tailor user;
        user.openOutfit();
        user.makeRing(6, 2);
        const QByteArray unlinked = user.document().toBytes();
        user.makeCollision();
        QCOMPARE(user.parts().workspace.documents().size(), 4U);
        user.trigger(Command::Undo);
        QCOMPARE(user.document().toBytes(), unlinked);
        QVERIFY(!user.parts().workspace.documents().back()->isModified());
        user.click("makeCollision");
        QCOMPARE(user.parts().workspace.documents().size(), 4U);

        user.chooseFile("kilt.xml");
        user.trigger(Command::Save);
        const Document common = must(anvil::loadDocument(user.path("kilt.BallJointCommonData.xml")));
        const Document ragdoll = must(anvil::loadDocument(user.path("kilt.LiteRagdoll.xml")));
        QVERIFY(commonDataOf(must(anvil::loadSkeleton(user.path("kilt.xml")))) == common.root().objectId());
        QVERIFY(common.root()["LiteRagDoll"].link() == ragdoll.root().objectId());
        QVERIFY(std::ranges::count(rigging::capsulesOf(ragdoll), anvil::hashOf(QString("LeftUpLeg")),
                                   &rigging::Capsule::bone) > 0);

        // From a list: for all the chains here, and for one link among its properties.
        auto* list = user.find<QComboBox>("commonData");
        QCOMPARE(list->currentText(), "kilt.BallJointCommonData.xml");
        QTest::keyClick(list, Qt::Key_Up);
        QVERIFY(commonDataOf(user.document()) == ObjectId::None);
        user.find<QTabWidget>("garmentPanel")->setCurrentIndex(0);
        user.select({"Skirt_01_1"});
        Driver::settle();
        user.window().findChild<QWidget*>("CommonData")->findChild<QPushButton*>()->click();
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        menu->actions().at(1)->trigger();
        menu->close();
        QVERIFY(commonDataOf(user.document()) == common.root().objectId());
    }

    void capsulesArePickedDraggedAndMirroredInTheView()
    {
        REQUIRE_OPENGL();
        Tailor user;
        user.openOutfit();
        user.makeRing(6, 2);
        user.makeCollision();
        user.lookFromTheFront();
        const std::vector<rigging::Capsule> before = user.capsules();
        const auto placeOf = [&](const rigging::Capsule& capsule) {
            return user.skeleton().restGlobal()[user.skeleton().find(capsule.bone)] * capsule.offset.position;
        };
        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf(placeOf(before.at(0))));
        const auto chosen = size_t(user.find<QListWidget>("capsules")->currentRow());
        QCOMPARE(before.at(chosen).bone, before[0].bone);
        const size_t twin = rigging::twinOfCapsule(before, chosen, user.skeleton()).value_or(SIZE_MAX);

        CapsuleEditor& editor = *user.find<CapsuleEditor>();
        const int steps = user.history().count();
        user.dragHandle(editor, "Move", {0, 0.05, 0.04});
        user.letGo();
        QCOMPARE(user.history().count(), steps + 1);
        QVERIFY(
            isNear(placeOf(user.capsules()[chosen]), placeOf(before[chosen]) + Vec3(0, 0.05, 0.04), 0.008));
        QVERIFY(isNear(placeOf(user.capsules().at(twin)), placeOf(user.capsules()[chosen]) * Vec3(1, -1, 1),
                       1e-4));
        user.dragHandle(editor, "Far end", -unitZ * 0.1);
        VERIFY_NEAR(user.capsules()[chosen].halfLength, before[chosen].halfLength + 0.05, 0.005);
        QTest::keyClick(user.viewport(), Qt::Key_Escape);
        QCOMPARE(user.capsules()[chosen].halfLength, before[chosen].halfLength);

        user.click("keepAlike");
        user.type(user.find("capsuleRadius"), "0.125");
        QVERIFY(user.capsules()[twin].radius != 0.125);
        user.click("mirrorCapsule");
        QCOMPARE(user.capsules()[twin].radius, 0.125);
        user.select({"Hips"});
        user.click("plusCapsule");
        QCOMPARE(user.capsules().back().bone, anvil::hashOf(QString("Hips")));
        user.click("deleteCapsule");
        QCOMPARE(user.capsules().size(), before.size());
        user.history().setIndex(steps);
        QCOMPARE(user.capsules(), before);
    }

    void clippingIsPaintedAndItsWorstMomentFound()
    {
        REQUIRE_OPENGL();
        Tailor user;
        user.openOutfit();
        // With no capsules, the legs go right through it.
        user.makeRing(6, 2);
        QTRY_VERIFY_WITH_TIMEOUT(user.parts().actions[Command::GoToWorstClipping]->isEnabled(), 60'000);
        const mesh::ClippingRun run = user.find<ClippingStrip>()->monitor().run();
        VERIFY_CONTAINS(user.labelText("clippingSummary"), "%");
        user.trigger(Command::SolidMeshes);
        user.trigger(Command::GoToWorstClipping);
        VERIFY_NEAR(user.parts().preview.simulation()->time(),
                    std::ranges::max(run.frames, {}, &mesh::Clipping::addedShare).time, 1e-6);
        const int painted = redPixelsIn(user.viewport()->grab().toImage());
        user.trigger(Command::ShowClipping);
        QVERIFY(painted > redPixelsIn(user.viewport()->grab().toImage()) + 50);
    }

    void problemsListsAMeshWithoutUvs()
    {
        Tailor user;
        user.openBase();
        GltfText gltf;
        addTriangle(gltf);
        must(saveFile(user.path("hat.gltf"), gltf.with(R"("nodes": [{"name": "Hat", "mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}])")));
        must(user.parts().modelCommands.add(SceneModels::Role::Mesh, {user.path("hat.gltf")}, Dialogs::None));
        const auto* problems = user.find<ProblemsPanel>();
        QCOMPARE(problems->findItems("no UVs in Hat", Qt::MatchContains).size(), 1);
        user.trigger(Command::Undo);
        QVERIFY(problems->findItems("no UVs", Qt::MatchContains).isEmpty());
    }

    void chainsAreConvertedAndThenMadeCloth()
    {
        Tailor user;
        user.openBase();
        user.makeRing(6, 3);
        user.onDialog([](QDialog& dialog) {
            auto* games = dialog.findChild<QListWidget*>();
            games->setCurrentItem(games->findItems("Mirage", Qt::MatchExactly).at(0));
            dialog.accept();
        });
        user.trigger(Command::ConvertPhysics);
        QCOMPARE(user.parts().scene.game().game, anvil::Game::Mirage);
        QCOMPARE(user.document().constraints().size(), 18U);
        VERIFY_CONTAINS(user.notice(), "Air friction is lost");

        user.select({"Hips"});
        user.trigger(Command::MakeCloth);
        QCOMPARE(user.document().constraints().size(), 1U);
        QCOMPARE(user.document().constraints()[0].field["Colliders"].children().size(), 4U);
    }
};

RIGSMITH_TEST(GarmentWindowTest)
#include "GarmentWindowTest.moc"
