#include "editor/porting/PortDialog.h"
#include "editor/porting/RunningView.h"
#include "editor/widgets/NumberBox.h"
#include "model/core/Files.h"
#include "tests/editor/Driver.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/PmxDraft.h"

#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTreeWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

constexpr int patience = 120'000;

Doll dollWithTwoStrands()
{
    Doll doll = dollWithHair();
    doll.addChain("髪B", "Head", {-0.12, 0.04, 1.65}, {0, 0, -0.1}, 2);
    return doll;
}

/// Counts what a user does. Choosing a file in its dialog is one action.
class Porter : public Driver {
public:
    Porter()
    {
        QStringList notes;
        must(saveFile(path("base.xml"),
                      exchange::makeSkeletonFile(*anvilBiped(), Dialect::Schema, notes).toBytes()));
        writeModel(dollWithTwoStrands());
    }

    void writeModel(const Doll& doll)
    {
        PmxDraft draft = pmxOf(doll);
        draft.comment = "CC BY 4.0";
        must(saveFile(path("doll.pmx"), draft.bytes()));
    }

    /// `expect` prepares for a dialog. It comes after the search, during which the port's own would be taken.
    void click(const QString& name, const std::function<void()>& expect = [] {})
    {
        auto* button = find<QPushButton>(name);
        expect();
        ++actions;
        QTest::mouseClick(button, Qt::LeftButton);
    }

    void begin()
    {
        click("port");
        click("model", [this] { chooseFile("doll.pmx"); });
        click("base", [this] { chooseFile("base.xml"); });
    }

    void choose(const QString& box, int entry)
    {
        find<QComboBox>(box)->setCurrentIndex(entry);
        Q_EMIT find<QComboBox>(box)->activated(entry);
    }

    PortDialog& dialog() { return *find<PortDialog>(); }
    PortSession& session() { return dialog().session(); }
    const viewport::Overlay& shown() { return find<RunningView>()->view().overlay(); }
    bool hasResult()
    {
        return QTest::qWaitFor([this] { return !session().isRunning(); }, patience) && session().result();
    }
    bool hasPreview()
    {
        return QTest::qWaitFor([this] { return !session().isPreviewing(); }, patience) &&
               session().previewError().isEmpty();
    }

    int actions = 0;
};

} // namespace

class PortWindowTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private Q_SLOTS:
    void nextThroughoutPortsACharacterInEightActions()
    {
        Porter user;
        const QByteArray model = must(readFile(user.path("doll.pmx")));
        user.begin();
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("terms")->toPlainText(), "CC BY 4.0");
        for (int step = 0; step < 4; ++step) {
            QVERIFY(user.hasPreview());
            QCOMPARE(user.shown().meshes.size(), size_t(1));
            user.click("next");
        }
        QVERIFY2(user.hasResult(), qPrintable(user.session().resultError()));
        user.click("next");
        QCOMPARE(user.actions, 8);

        const QDir folder = QFileInfo(user.parts().workspace.scene()->path()).dir();
        for (const char* name : {"addon.xml", "mesh.glb", "report.txt"})
            QVERIFY2(folder.exists(name), name);
        QCOMPARE(user.current().name(), "addon.xml");
        QVERIFY(user.parts().scene.plan()->drives(
            user.parts().scene.character()->skeleton()->find("Port_Hair1")));
        QVERIFY(user.parts().models.skins().at(0).hasWeights(
            user.parts().scene.character()->skeleton()->find("Port_Hair1")));
        QCOMPARE(must(readFile(user.path("doll.pmx"))), model);
    }

    void choicesReachTheSceneWhichPortsAChangedModelAgain()
    {
        Porter user;
        user.begin();
        user.dialog().goTo(PortDialog::Fit);
        Driver::type(user.find<NumberBox>("heels"), "4");
        user.dialog().goTo(PortDialog::Chains);
        auto* list = user.find<QTreeWidget>("chains");
        QCOMPARE(list->topLevelItem(0)->childCount(), 2);
        list->topLevelItem(0)->child(1)->setSelected(true);
        user.choose("follows", 1);
        list->clearSelection();
        list->topLevelItem(0)->child(0)->setSelected(true);
        user.choose("kind", int(porting::ChainKind::Tail));
        Driver::type(user.find<NumberBox>("liveliness"), "80");
        QVERIFY(user.hasPreview());
        QCOMPARE(user.shown().inFront.lines().size(), size_t(5));
        user.click("next");
        QVERIFY(user.hasResult());
        user.click("next");

        const auto recipe = [&] {
            return user.parts().scene.contents().meshes.at(0).port.value_or(scene::PortRecipe());
        };
        const auto hasBone = [&](const char* name) {
            return user.parts().scene.character()->skeleton()->find(name) >= 0;
        };
        const porting::ChainChoices choices{{"髪1", {.kind = porting::ChainKind::Tail, .liveliness = 0.8}},
                                            {"髪B1", {.follows = "髪1"}}};
        QVERIFY(recipe().chains == choices);
        QVERIFY(!hasBone("Port_HairB1"));

        Doll changed = dollWithTwoStrands();
        changed.addChain("髪C", "Head", {-0.12, -0.04, 1.65}, {0, 0, -0.1}, 2);
        user.writeModel(changed);
        QTRY_VERIFY_WITH_TIMEOUT(user.notice().contains("Port it again"), 20'000);
        const QString scene = user.parts().workspace.scene()->path();
        user.trigger(Command::PortAgain);
        user.dialog().goTo(PortDialog::Outcome);
        QVERIFY(user.hasResult());
        user.click("next", [&] { user.answer("Write"); });
        QCOMPARE(user.parts().workspace.scene()->path(), scene);
        QVERIFY(hasBone("Port_HairC1") && recipe().chains == choices);
        QCOMPARE(recipe().fit.heelHeight, 0.04);
    }

    void cancelAndGoingBackDropTheResultAndWriteNothing()
    {
        Porter user;
        user.begin();
        const QStringList before = QDir(user.path({})).entryList(QDir::Dirs);
        PortSession& session = user.session();
        auto* run = user.dialog().findChild<QPushButton*>("run");
        user.dialog().goTo(PortDialog::Outcome);
        QVERIFY(session.isRunning());
        run->click();
        QVERIFY(!session.isRunning() && !user.find<QPushButton>("next")->isEnabled());
        user.click("run");
        QVERIFY(user.hasResult());
        user.click("back");
        user.find<QTreeWidget>("chains")->topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        QVERIFY(!session.result());
        QCOMPARE(std::ranges::count(session.found().chains, true, &porting::FoundChain::isOn), 0);
        user.click("leave", [&] { user.answer("Leave"); });
        QVERIFY(!user.parts().workspace.current());
        QCOMPARE(QDir(user.path({})).entryList(QDir::Dirs), before);
    }

    void aModelThatIsNoBipedStopsAtTheMap()
    {
        Porter user;
        PmxDraft stick{.bones = {{"a"}, {"b", 0, {0, 5, 0}}}};
        stick.addTriangleOn(1);
        must(saveFile(user.path("doll.pmx"), stick.bytes()));
        user.begin();
        user.click("next");
        VERIFY_CONTAINS(user.find<QLabel>("mapNotice")->text(), "biped");
        QVERIFY(!user.find<QPushButton>("next")->isEnabled());
        QVERIFY(!user.find<QTabBar>("steps")->isTabEnabled(PortDialog::Outcome));
    }
};

RIGSMITH_TEST(PortWindowTest)
#include "PortWindowTest.moc"
