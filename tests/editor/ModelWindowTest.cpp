#include "model/core/Files.h"
#include "model/exchange/GlbExport.h"
#include "model/exchange/ModelLoader.h"
#include "tests/editor/Driver.h"
#include "tests/support/ModelFiles.h"

#include <QSlider>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Role = SceneModels::Role;

namespace {

const Vec3 onTheFlag(0, 2, 1.5);

/// A triangle around onTheFlag that hangs on B, and a clip of 1 s in which the root rises 1 m.
QByteArray flagModel()
{
    const auto skeleton = skeletonOf(smallRig().build(Dialect::Schema));
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Flag", skeleton});
    mesh->positions = {{0, 1.5, 1.2}, {0, 2.5, 1.2}, {0, 2, 2}};
    mesh->normals.assign(3, {1, 0, 0});
    mesh->indices = {0, 1, 2};
    mesh->bindAtRest();
    mesh->influences.assign(3, {{uint16_t(skeleton->find("B"))}, {1}});
    pose::Clip clip{"Rise", skeleton};
    clip.addKeyframe(0);
    clip.addKeyframe(1)[0].position.z += 1;
    return must(exchange::exportGlb({skeleton, {}, {mesh}, {clip}})).bytes;
}

class FlagScene : public Driver {
public:
    FlagScene()
    {
        open(smallRig().build(Dialect::Schema));
        must(saveFile(path("flag.glb"), flagModel()));
        for (const Role role : {Role::Mesh, Role::Clips})
            must(parts().modelCommands.add(role, {path("flag.glb")}));
    }

    QColor colorAt(const Vec3& point) { return viewport()->grab().toImage().pixelColor(pixelOf(point)); }
};

} // namespace

class ModelWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theMeshIsDrawnWhereTheClipPutsIt()
    {
        REQUIRE_OPENGL();
        FlagScene user;
        user.trigger(Command::SolidMeshes);
        user.select({"B"});
        const auto isRed = [](const QColor& color) { return color.red() > 3 * color.green(); };
        QVERIFY(isRed(user.colorAt(onTheFlag)));

        auto* timeline = user.find<QSlider>("timeline");
        timeline->triggerAction(QSlider::SliderToMaximum);
        QCOMPARE(user.parts().preview.simulation()->time(), 59 / 60.0);
        QVERIFY(!isRed(user.colorAt(onTheFlag)));
        QVERIFY(isRed(user.colorAt(onTheFlag + unitZ)));
        user.select({"A"});
        QVERIFY(!isRed(user.colorAt(onTheFlag + unitZ)));
    }

    void aChainIsDrawnOnTheMesh()
    {
        REQUIRE_OPENGL();
        FlagScene user;
        user.select({"C"});
        user.trigger(Command::DrawChain);
        QTest::mouseClick(user.viewport(), Qt::LeftButton, {}, user.pixelOf(onTheFlag));
        QVERIFY(isNear(boneOf(user.document(), "Chain_01").world.position, onTheFlag, 0.03));
    }

    void removingAWeightedBoneWarnsAndListsTheJoint()
    {
        FlagScene user;
        user.select({"B"});
        user.trigger(Command::Remove);
        VERIFY_CONTAINS(user.notice(), "B is gone, but is still used by the weights of flag.glb");
        const SceneModels& models = user.parts().models;
        QCOMPARE(models.noticeOn(models.files(Role::Mesh).front()),
                 QStringList("These joints have no bone, and follow the one above: B."));
    }

    void modelsStayWithTheirSkeletonAndComeBackWithTheScene()
    {
        FlagScene user;
        Editor& editor = user.parts();
        must(editor.workspace.scene()->save(user.path("flag.rigscene")));
        OpenDocument& first = user.current();
        user.open(smallRig().build(Dialect::Standard), "other.xml");
        QVERIFY(editor.view.overlay().meshes.empty());
        QCOMPARE(editor.preview.source().duration, 0.0);

        editor.workspace.remove(first);
        must(editor.files.tryOpenAny(user.path("flag.rigscene")));
        QCOMPARE(editor.view.overlay().meshes.size(), size_t(1));
        QCOMPARE(editor.preview.source().title, "flag");

        must(saveFile(user.path("flag.rigscene"),
                      must(readFile(user.path("flag.rigscene"))).replace("/Rise", "/Fall")));
        VERIFY_CONTAINS(errorOf(editor.files.tryOpenAny(user.path("flag.rigscene"))),
                        "no motion clip:flag.glb/Fall");
    }

    void theExportHoldsTheMeshAndThePreview()
    {
        FlagScene user;
        ModelCommands& commands = user.parts().modelCommands;
        QVERIFY(!commands.exportTo({user.path("flag.glb")}));
        must(commands.exportTo({user.path("out.glb"), true, true, 0.5}));
        const exchange::Model model = must(exchange::loadModel(user.path("out.glb")));
        QCOMPARE(model.meshes.size(), size_t(1));
        const pose::Clip& clip = model.clips.at(0);
        QVERIFY(std::abs(clip.keyframe(clip.times.size() - 1)[0].position.z - 0.5) < 1e-4);
    }
};

RIGSMITH_TEST(ModelWindowTest)
#include "ModelWindowTest.moc"
