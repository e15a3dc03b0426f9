#include "editor/graph/GraphLink.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/NumberBox.h"
#include "model/anvil/FieldWriting.h"
#include "model/edit/Reflex3.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"
#include "tests/support/Fixtures.h"

#include <QCheckBox>
#include <QMenu>
#include <QTabWidget>
#include <QTreeWidget>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

class ConstraintWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRecordIsAddedListedAndEdited()
    {
        Driver user;
        user.open(smallRig(FieldSet::Unity).build(Dialect::Schema));
        user.parts().scene.chooseGame(Game::Odyssey);
        user.select({"A"});
        user.trigger(Command::AddConstraint);
        auto* menu = user.find<QMenu>();
        QVERIFY(!menu->actions()[1]->isEnabled());
        menu->actions()[0]->trigger();
        menu->close();
        QCOMPARE(user.find<BoneTree>()
                     ->indexOf(idOf(user.document(), "A"))
                     .data(BoneTreeModel::BadgesRole)
                     .toStringList(),
                 QStringList("Physics"));

        user.select({});
        auto* list = user.window().findChild<QTreeWidget*>("constraints");
        qobject_cast<QTabWidget*>(list->parentWidget()->parentWidget()->parentWidget())->setCurrentIndex(1);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->topLevelItem(0)).center());
        QCOMPARE(user.selection(), QStringList("A"));
        user.find("SlideX")->findChild<QCheckBox*>()->click();
        Driver::type(user.box("SlideXMax"), "0.002");
        Driver::type(user.box("SwingZMax"), "45");
        QCOMPARE(get(user.document(), "reflex3/0/SlideXMax"), "0.002");
        QCOMPARE(get(user.document(), "reflex3/0/SwingZMax"), "0.7853982");
        // Both ends of the slide, and of each swing.
        QCOMPARE(user.parts().view.overlay().knobs.size(), size_t(6));
    }

    void anEditThatOpaqueBytesCannotFollowAsksFirst()
    {
        Document document = smallRig(FieldSet::Unity).build(Dialect::Standard);
        must(edit::addConstraint(document, idOf(document, "A"), reflex3::Type::Physics, {Game::Odyssey}));
        write(document, document.blobField(), document.blob()->bytes + "\x05\x31\xCF\xD0\x4A");
        Driver user;
        user.open(document);
        user.select({"B"});
        user.answer("Cancel");
        user.trigger(Command::Remove);
        VERIFY_CONTAINS(user.lastQuestion(), "hash of B");
        QCOMPARE(user.document().toBytes(), document.toBytes());
        user.answer("Edit Anyway");
        user.trigger(Command::Remove);
        QCOMPARE(outlineOf(user.document()), "Root(A C)");
    }

    void theBuiltInGraphIsSteeredAndSavedWithTheScene()
    {
        Driver user;
        user.open(examples::wanderer(Dialect::Schema));
        Preview& preview = user.parts().preview;
        scene::PreviewSettings settings;
        settings.motion = graphMotionKey;
        preview.setSettings(settings);
        preview.pause();
        const auto runFor = [&](double seconds) {
            const Vec3 start = preview.simulation()->rig().placement().position;
            for (int frame = 0; frame < seconds * 60; ++frame)
                preview.step();
            return glm::distance(start, preview.simulation()->rig().placement().position);
        };
        QCOMPARE(runFor(0.5), 0.0);
        QTest::keyPress(user.viewport(), Qt::Key_Up);
        QVERIFY(runFor(1.5) > 1);
        user.select({"Ponytail_01"});
        Driver::type(user.box("Mass"), "2");
        QVERIFY(preview.simulation()->rig().placement().position.x > 1);

        user.parts().graphs.setMapping({{"idle", "shake"}});
        must(user.parts().workspace.scene()->save(user.path("a.rigscene")));
        Driver later;
        must(later.parts().files.tryOpenAny(user.path("a.rigscene")));
        QCOMPARE(later.parts().graphs.shown()->key(), builtInGraphPath);
        QCOMPARE(later.parts().graphs.mapping().value("idle"), "shake");
    }
};

RIGSMITH_TEST(ConstraintWindowTest)
#include "ConstraintWindowTest.moc"
