#include "editor/exchange/SceneExport.h"
#include "editor/panels/PartsPopup.h"
#include "editor/panels/ScenePanel.h"
#include "model/core/Files.h"
#include "model/exchange/ModelLoader.h"
#include "tests/editor/Driver.h"
#include "tests/support/ModelFiles.h"

#include <QCheckBox>
#include <QTreeWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Alpha = pose::Finish::Alpha;

namespace {

/// The middle of one of the banner's three stripes: red, green at an opacity of 0.4, and blue.
Vec3 stripe(int number)
{
    return {0, 1.5 + number, 1.5};
}

/// A banner that faces +X, or else away, and two clips.
QByteArray bannerModel(const pose::Finish& finish, bool facesAway)
{
    auto material = std::make_shared<pose::Material>(pose::Material{"Silk", finish});
    const pose::Image stripes{"Stripes", pose::Image::Format::Png,
                              pngOf({0xFFFF0000, 0x6600FF00, 0xFF0000FF})};
    material->texture(pose::TextureRole::BaseColor) = {std::make_shared<pose::Image>(stripes),
                                                       {.uvSet = 1, .isPixelated = true}};

    const auto skeleton = skeletonOf(smallRig().build(Dialect::Schema));
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Banner", skeleton});
    mesh->positions = {{0, 1, 1}, {0, 4, 1}, {0, 4, 2}, {0, 1, 2}};
    mesh->normals.assign(4, {facesAway ? -1 : 1, 0, 0});
    mesh->indices = {0, 1, 2, 0, 2, 3};
    if (facesAway)
        std::ranges::reverse(mesh->indices);
    mesh->uvSets = {std::vector<glm::vec2>(4), {{0, 1}, {1, 1}, {1, 0}, {0, 0}}};
    mesh->material = material;
    mesh->bindAtRest();
    mesh->influences.assign(4, {{0}, {1}});
    exchange::ExportScene scene{skeleton, {}, {mesh}};
    for (const char* name : {"Rise", "Fall"}) {
        scene.clips.push_back({name, skeleton});
        scene.clips.back().addKeyframe(0);
        scene.clips.back().addKeyframe(0.5);
    }
    return must(exchange::exportGlb(scene)).bytes;
}

class BannerScene : public Driver {
public:
    explicit BannerScene(const pose::Finish& finish = {.isTwoSided = true}, bool facesAway = false)
    {
        open(smallRig().build(Dialect::Schema));
        must(saveFile(path("banner.glb"), bannerModel(finish, facesAway)));
        must(parts().modelCommands.add(SceneModels::Role::Mesh, {path("banner.glb")}));
        select({});
        trigger(Command::SolidMeshes);
        parts().view.frameAll();
    }

    /// How much more of a stripe's own colour there is than of the next, from -255 to 255.
    int tintOf(int number)
    {
        const QColor color = viewport()->grab().toImage().pixelColor(pixelOf(stripe(number)));
        const std::array channels{color.red(), color.green(), color.blue()};
        return channels.at(number) - channels.at((number + 1) % 3);
    }

    void toggle(const QString& part)
    {
        auto* list = find<ScenePanel>()->findChild<QTreeWidget*>();
        const QModelIndex eye = list->model()->index(list->topLevelItemCount() - 1, 2);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(eye).center());
        auto* popup = find<PartsPopup>();
        for (QCheckBox* box : popup->findChildren<QCheckBox*>()) {
            if (box->text() == part)
                box->click();
        }
        popup->close();
    }

    size_t meshesOnShow() { return parts().view.overlay().meshes.size(); }
};

// The darkest light leaves 0.42 of a colour, and the backdrop is nearly grey.
constexpr int strong = 100;
constexpr int none = 25;

} // namespace

class MaterialWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTextureIsDrawnWithItsAlpha()
    {
        REQUIRE_OPENGL();
        std::map<Alpha, int> green;
        for (const Alpha alpha : {Alpha::Opaque, Alpha::Mask, Alpha::Blend}) {
            BannerScene user({.alpha = alpha, .isTwoSided = true});
            QVERIFY(user.tintOf(0) > strong && user.tintOf(2) > strong);
            green[alpha] = user.tintOf(1);
        }
        QVERIFY(green[Alpha::Opaque] > strong && green[Alpha::Mask] < none);
        VERIFY_NEAR(green[Alpha::Blend], 0.4 * green[Alpha::Opaque] + 0.6 * green[Alpha::Mask], 4);
    }

    void theBackOfAOneSidedFaceIsNotDrawn()
    {
        REQUIRE_OPENGL();
        for (const auto& [isTwoSided, facesAway] : {std::pair(false, false), {false, true}, {true, true}}) {
            BannerScene user({.isTwoSided = isTwoSided}, facesAway);
            const bool seesFront = (user.parts().view.camera().backward().x > 0) != facesAway;
            QCOMPARE(user.tintOf(0) > strong, isTwoSided || seesFront);
        }
    }

    void partsAreHiddenUndoneAndSaved()
    {
        BannerScene user;
        user.toggle("Banner");
        QCOMPARE(user.meshesOnShow(), 0U);
        user.trigger(Command::Undo);
        QCOMPARE(user.meshesOnShow(), 1U);
        user.toggle("Silk");
        QCOMPARE(user.meshesOnShow(), 0U);

        const scene::SceneFile& contents = user.parts().scene.contents();
        const QByteArray saved = scene::toBytes(contents, user.path("a.rigscene"));
        QCOMPARE(must(scene::parseScene(saved, user.path("a.rigscene"))).meshes, contents.meshes);
        VERIFY_CONTAINS(
            must(user.parts().modelCommands.exportTo({user.path("out.glb"), true, true})).join(' '),
            "left out: Silk.");
        QVERIFY(must(exchange::loadModel(user.path("out.glb"))).meshes.empty());
    }

    void aSceneWithoutAPoseHasTheNodes()
    {
        const QByteArray text =
            R"({"format": "rigsmith-scene", "version": 1, "base": "a.xml", "meshes": [{"path": "a.glb"}, {"path": "b.glb", "pose": "bind"}]})";
        const scene::SceneFile contents = must(scene::parseScene(text, {}));
        QVERIFY(contents.meshes.at(0).options.choice.isNodePose &&
                !contents.meshes.at(1).options.choice.isNodePose);
    }

    void anExportTakesAllClipsOrListsThem()
    {
        BannerScene user;
        Editor& editor = user.parts();
        must(editor.modelCommands.add(SceneModels::Role::Clips, {user.path("banner.glb")}));
        const SceneExport exporter(editor.scene, editor.preview, editor.models);
        QCOMPARE(exporter.offer().leftOutBy({.withMeshes = true, .bakeSeconds = 1}),
                 QStringList("banner.glb: These clips are left out: Fall."));
        QCOMPARE(
            must(exporter.write({.path = user.path("out.glb"), .withMeshes = true, .withAllClips = true})),
            QStringList());
        QCOMPARE(must(exchange::loadModel(user.path("out.glb"))).clipNames(), QStringList({"Rise", "Fall"}));
    }
};

RIGSMITH_TEST(MaterialWindowTest)
#include "MaterialWindowTest.moc"
