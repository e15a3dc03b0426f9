#include "model/examples/Examples.h"

#include "editor/dressing/DressDialog.h"
#include "editor/porting/PortDialog.h"
#include "model/core/Files.h"
#include "tests/editor/Driver.h"

#include <QLineEdit>
#include <QPushButton>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

/// The cards of the start page.
class ExamplesTest : public QObject {
    Q_OBJECT

    static void clickCard(Driver& user, const QString& title)
    {
        Driver::settle();
        const auto buttons = user.window().findChildren<QPushButton*>();
        const auto card = std::ranges::find(buttons, title, &QWidget::accessibleName);
        QVERIFY(card != buttons.end());
        QTest::mouseClick(*card, Qt::LeftButton);
    }

private Q_SLOTS:
    void eachOpensWithMeshesOnItsBonesAndClosesUnasked_data()
    {
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("swinging");
        QTest::newRow("wanderer") << "Wanderer" << "Coat_L_Side_02";
        QTest::newRow("sword") << "Sword" << "P_Sword_Tag";
        QTest::newRow("hound") << "Hound" << "LeftEar_02";
        QTest::newRow("reflex3") << "Reflex3" << "Cape_1_1";
    }
    void eachOpensWithMeshesOnItsBonesAndClosesUnasked()
    {
        QFETCH(QString, title);
        QFETCH(QString, swinging);
        Driver user;
        clickCard(user, title);
        const auto skeleton = user.parts().scene.character()->skeleton();
        const auto skins = scene::skinsOf(scene::Wardrobe().wear(user.parts().models.worn(), skeleton));
        QVERIFY(std::ranges::any_of(
            skins, [&](const pose::Skin& skin) { return skin.hasWeights(skeleton->find(swinging)); }));
        for (const pose::Skin& skin : skins) {
            QCOMPARE(skin.missingJoints(), QStringList());
            QVERIFY(!skin.isBoundByMeaning());
        }
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());
        QVERIFY(std::ranges::none_of(user.parts().workspace.files(), &OpenFile::isModified));
    }

    void theSkirtIsDressedInTwoClicks()
    {
        Driver user;
        user.onDialog([](QDialog& dialog) {
            QTest::mouseClick(dialog.findChild<QPushButton*>("dress"), Qt::LeftButton);
        });
        clickCard(user, "Dress a Skirt");
        QVERIFY(user.parts().scene.character());
        QCOMPARE(user.parts().scene.game().game, anvil::Game::Syndicate);
        QCOMPARE(user.parts().preview.state(), Preview::State::Playing);
        QCOMPARE(codesOf(user.parts().scene.problems()), QStringList());
    }

    void theFoxIsReadyToPortWithAllHerChains()
    {
        Driver user;
        clickCard(user, "Port a Fox");
        const PortSession& session = user.find<PortDialog>()->session();
        QVERIFY(session.canPort());
        QMap<QString, int> kinds;
        for (const porting::FoundChain& chain : session.found().chains)
            kinds[keyOf(chain.kind)] += chain.isOn ? 1 : 0;
        QCOMPARE(kinds, (QMap<QString, int>{{"ears", 2}, {"hair", 2}, {"skirt", 10}, {"tail", 1}}));
    }

    void aFileThatTheUserChangedIsKept()
    {
        const examples::Example example = examples::all().back();
        const QString path = must(placeFilesOf(example)).skeleton;
        must(saveFile(path, "mine"));
        must(placeFilesOf(example));
        QCOMPARE(must(readFile(path)), "mine");
        QVERIFY(QFile::remove(path));
        must(placeFilesOf(example));
        QVERIFY(QFile::exists(path));
    }
};

RIGSMITH_TEST(ExamplesTest)
#include "ExamplesTest.moc"
