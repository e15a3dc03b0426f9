#include "editor/exchange/BoneMapDialog.h"
#include "editor/exchange/ImportDialog.h"
#include "model/core/Files.h"
#include "model/exchange/GlbExport.h"
#include "model/exchange/ModelLoader.h"
#include "tests/editor/Driver.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

#include <QApplication>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QTreeWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;
using Half = BoneMapPicture::Half;
using Role = SceneModels::Role;

namespace {

/// In centimetres and facing -Y, with a triangle on its left thigh and a clip in which that points forward.
Doll visitor()
{
    Doll doll({.hasFingers = false});
    doll.rename({{"*UpLeg", "a*"}, {"*Leg", "b*"}, {"*Foot", "c*"}});
    QRandomGenerator random(1);
    doll.disguise(random, 100, glm::angleAxis(-pi / 2, unitZ));
    return doll;
}

QByteArray glbOf(const Doll& doll)
{
    const pose::Clip clip = doll.posed({{"LeftUpLeg", glm::angleAxis(-pi / 2, unitY)}});
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Patch", clip.skeleton});
    mesh->positions = mesh->normals = {{10, 0, 70}, {20, 0, 70}, {10, 0, 80}};
    mesh->indices = {0, 1, 2};
    mesh->bindAtRest();
    mesh->influences.assign(3, {{uint16_t(clip.skeleton->find("aL"))}, {1}});
    return must(exchange::exportGlb({.skeleton = clip.skeleton, .meshes = {mesh}, .clips = {clip}})).bytes;
}

class VisitorScene : public Driver {
public:
    explicit VisitorScene(const Doll& doll = visitor())
    {
        QStringList notes;
        open(exchange::makeSkeletonFile(*anvilBiped(), Dialect::Schema, notes));
        must(saveFile(path("visitor.glb"), glbOf(doll)));
    }

    void add(Role role) { must(parts().modelCommands.add(role, {path("visitor.glb")})); }

    void click(Half half, const QString& name)
    {
        const auto skeleton = half == Half::Model ? parts().models.find(path("visitor.glb"))->model->skeleton
                                                  : parts().scene.character()->skeleton();
        auto* picture = find<BoneMapPicture>();
        QTest::mouseClick(picture, Qt::LeftButton, {},
                          picture->placeOf(half, skeleton->find(name)).toPoint());
    }

    QTreeWidget* list() { return find<BoneMapDialog>()->findChild<QTreeWidget*>(); }
    QTreeWidgetItem* rowWith(const QString& text, int column)
    {
        return list()->findItems(text, Qt::MatchExactly, column).at(0);
    }

    QString boneOfPatch()
    {
        const pose::Skin& skin = parts().models.skins().at(0);
        return parts().scene.character()->skeleton()->name(
            skin.bindings()[skin.mesh().influences[0].joints[0]].bone);
    }

    Vec3 wayInPreview(const QString& from, const QString& to)
    {
        const pose::Rig& rig = parts().preview.simulation()->rig();
        return glm::normalize(positionOf(rig, to) - positionOf(rig, from));
    }
};

} // namespace

class BoneMapWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPairIsChangedByTwoClicksUndoneAndSaved()
    {
        VisitorScene user;
        user.add(Role::Mesh);
        QCOMPARE(user.notice(), "visitor.glb: It is bound by meaning, so export it again for the game.");
        QCOMPARE(user.boneOfPatch(), "LeftUpLeg");

        user.find<QPushButton>("remedy")->click();
        user.click(Half::Model, "aL");
        user.click(Half::Skeleton, "RightLeg");
        QCOMPARE(user.boneOfPatch(), "RightLeg");
        QCOMPARE(user.rowWith("bR", 1)->text(2), "—");
        user.trigger(Command::Undo);
        QCOMPARE(user.boneOfPatch(), "LeftUpLeg");
        QCOMPARE(user.rowWith("bR", 1)->text(2), "RightLeg");
        user.trigger(Command::Redo);

        must(user.parts().modelCommands.exportTo({.path = user.path("out.glb"), .withMeshes = true}));
        const auto mesh = must(exchange::loadModel(user.path("out.glb"))).meshes.at(0);
        QCOMPARE(mesh->skeleton->name(mesh->joints[mesh->influences[0].joints[0]].joint), "RightLeg");

        must(user.parts().workspace.scene()->save(user.path("visit.rigscene")));
        user.parts().workspace.remove(user.current());
        must(user.parts().files.tryOpenAny(user.path("visit.rigscene")));
        QCOMPARE(user.boneOfPatch(), "RightLeg");
        user.trigger(Command::ShowBoneMap);
        user.find<QPushButton>("forget")->click();
        QCOMPARE(user.boneOfPatch(), "LeftUpLeg");
    }

    void aMissingLimbIsToldAndCanBePairedFromTheList()
    {
        Doll doll = visitor();
        doll.remove("RightArm");
        VisitorScene user(doll);
        user.add(Role::Clips);
        VERIFY_CONTAINS(user.notice(), "No partner was found for: left leg, right arm, right leg.");
        user.parts().preview.step();
        QVERIFY(user.wayInPreview("LeftUpLeg", "LeftLeg").z < -0.9);

        user.trigger(Command::ShowBoneMap);
        for (const auto& [bone, joint] : {std::pair("LeftUpLeg", "aL"), {"LeftLeg", "bL"}}) {
            QCOMPARE(user.rowWith(bone, 2)->text(3), "No partner");
            user.list()->setCurrentItem(user.rowWith(bone, 2));
            QTest::keyClick(user.list(), Qt::Key_Return);
            Driver::type(QApplication::activePopupWidget()->findChild<QLineEdit*>(), joint);
        }
        QVERIFY(isNear(user.wayInPreview("LeftUpLeg", "LeftLeg"), unitX, 1e-3));
    }

    void theImportDialogStartsFromTheShape()
    {
        const ImportDialog dialog("visitor.glb", exchange::Model{.skeleton = visitor().skeleton()}, {});
        QVERIFY(isNear(boneOf(*must(dialog.imported()).document, "LeftToeBase").world.position,
                       {0.13, 0.09, 0.01}));
    }

    void anImportedCharacterStandsUprightAndPlaysItsOwnClip()
    {
        VisitorScene user;
        must(user.parts().files.tryOpenAny(user.path("visitor.glb"), Dialogs::None));
        QVERIFY(isNear(boneOf(user.document(), "LeftToeBase").world.position, {0.13, 0.09, 0.01}));
        user.trigger(Command::Play);
        QCOMPARE(user.parts().preview.source().title, "visitor");
        QVERIFY(isNear(user.wayInPreview("aL", "bL"), unitX, 1e-3));
    }
};

RIGSMITH_TEST(BoneMapWindowTest)
#include "BoneMapWindowTest.moc"
