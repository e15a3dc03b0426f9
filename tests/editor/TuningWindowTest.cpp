#include "tests/editor/Tailor.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

/// These run the whole search, and so are slow.
class TuningWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tuneCanBeCancelledKeepsLocksAndLeavesAGhost()
    {
        Tailor user;
        user.openOutfit();
        user.makeRing(6, 2);
        user.makeCollision();
        const QByteArray before = user.document().toBytes();
        const QString friction = get(user.document(), "Skirt_01_1/Modifiers/0/MechanicalFriction");
        const int steps = user.history().count();
        user.trigger(Command::Tune);
        user.click("tune");
        user.click("cancelJob");
        QCOMPARE(user.history().count(), steps);

        user.click("lockFrictions");
        user.click("tune");
        QTRY_VERIFY_WITH_TIMEOUT(!user.labelText("tuneResult").isEmpty(), 300'000);
        QCOMPARE(user.history().count(), steps + 1);
        QTRY_VERIFY(user.find("tuneResult")->y() > user.find("tune")->y() + 20);
        QCOMPARE(user.find("tune")->height(), user.find("tune")->sizeHint().height());
        QVERIFY(user.document().toBytes() != before);
        QCOMPARE(get(user.document(), "Skirt_01_1/Modifiers/0/MechanicalFriction"), friction);
        QVERIFY(user.parts().preview.ghost());
        user.trigger(Command::Undo);
        QCOMPARE(user.document().toBytes(), before);
    }

    void dressGoesFromThreeFilesToAFolderInEightActions()
    {
        Tailor user;
        int actions = 0;
        user.onDialog([&](QDialog& dialog) {
            for (const auto& [button, file] : {std::pair("baseButton", "base.xml"),
                                               {"bodyButton", "body.glb"},
                                               {"garmentButton", "skirt.glb"}}) {
                user.chooseFile(file);
                dialog.findChild<QPushButton*>(button)->click();
                actions += 2;
            }
            dialog.findChild<QPushButton*>("dress")->click();
            ++actions;
            // A failure leaves the dialog open, with its message.
            const auto* message = dialog.findChild<QLabel*>("dressMessage");
            auto* watch = new QTimer(&dialog);
            connect(watch, &QTimer::timeout, &dialog, [&dialog, message] {
                if (message->text().startsWith("Nothing")) {
                    qWarning() << message->text();
                    dialog.reject();
                }
            });
            watch->start(100);
        });
        Driver::settle();
        for (QPushButton* button : user.window().findChildren<QPushButton*>()) {
            if (button->isVisible() && button->text().remove('&').startsWith("Dress a Character")) {
                ++actions;
                button->click();
                break;
            }
        }
        QCOMPARE(actions, 8);
        const QDir folder(user.path("skirt_dressed"));
        for (const char* name :
             {"addon.xml", "addon.LiteRagdoll.xml", "mesh.glb", "scene.rigscene", "report.txt"})
            QVERIFY2(folder.exists(name), name);
        QCOMPARE(user.current().path(), folder.filePath("addon.xml"));
        QVERIFY(user.skirt().hasWeights(user.skeleton().find("Skirt_01_1")));
        QCOMPARE(user.parts().preview.state(), Preview::State::Playing);
    }

    void dressNamesABadFileAndWritesNothing()
    {
        Tailor user;
        user.openOutfit();
        QString message;
        user.onDialog([&](QDialog& dialog) {
            const auto* label = dialog.findChild<QLabel*>("dressMessage");
            dialog.findChild<QLineEdit*>("body")->setText(user.path("missing.glb"));
            dialog.findChild<QPushButton*>("dress")->click();
            std::ignore = QTest::qWaitFor([&] { return label->text().startsWith("Nothing"); }, 30'000);
            message = label->text();
            dialog.reject();
        });
        user.trigger(Command::Dress);
        VERIFY_CONTAINS(message, "missing.glb");
        QVERIFY(!QFileInfo::exists(user.path("skirt_dressed")));
    }
};

RIGSMITH_TEST(TuningWindowTest)
#include "TuningWindowTest.moc"
