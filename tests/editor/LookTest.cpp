#include "editor/porting/PortDialog.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/ToolDialog.h"
#include "model/anvil/Loading.h"
#include "model/core/Translations.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"
#include "tests/editor/Tailor.h"
#include "tests/support/LargeRigs.h"
#include "tests/support/ModelFiles.h"

#include <QAbstractButton>
#include <QDialog>
#include <QTabWidget>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

/// The texts of the buttons and labels that have less room than they need.
QStringList clippedIn(const QWidget& top)
{
    QStringList clipped;
    for (const QWidget* widget : top.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &top ||
            widget->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored)
            continue;
        const QString text = widget->property("text").toString();
        const auto* label = qobject_cast<const QLabel*>(widget);
        if (text.isEmpty() || dynamic_cast<const ElidedLabel*>(widget) ||
            !(label || qobject_cast<const QAbstractButton*>(widget)))
            continue;
        const QSize needed =
            label && label->wordWrap() ? QSize(0, label->heightForWidth(label->width())) : widget->sizeHint();
        if (needed.width() > widget->width() || (label && needed.height() > widget->height()))
            clipped.append(text);
    }
    return clipped;
}

} // namespace

/// Opens every panel and dialog. With RIGSMITH_PICTURES naming a folder, it leaves a picture of each there.
class LookTest : public QObject {
    Q_OBJECT

    QStringList m_clipped;
    int m_seen = 0;

    void look(QWidget& top)
    {
        Driver::settle();
        m_clipped += clippedIn(top);
        ++m_seen;
        if (const QString folder = qEnvironmentVariable("RIGSMITH_PICTURES"); !folder.isEmpty())
            top.grab().save(
                QString("%1/%2-%3.png").arg(folder, QTest::currentDataTag()).arg(m_seen, 2, 10, QChar('0')));
    }

    void lookAtDialog(Driver& user, const std::function<void()>& open)
    {
        QTimer timer;
        connect(&timer, &QTimer::timeout, this, [this] {
            if (auto* dialog = editor::runningDialog();
                dialog && !dialog->inherits("rigsmith::editor::ProgressDialog")) {
                look(*dialog);
                dialog->reject();
            }
        });
        timer.start(50);
        open();
        if (QWidget* popup = QApplication::activePopupWidget()) {
            look(*popup);
            popup->close();
        }
        user.window().activateWindow();
    }

private Q_SLOTS:
    void cleanupTestCase() { installTranslations(); }

    void theEndOfALongChainStaysInSight()
    {
        Driver user;
        user.open(must(anvil::parseSkeleton(largeRig(150, RigShape::OneChain))));
        const auto* tree = user.find<BoneTree>();
        QVERIFY(tree->visualRect(tree->indexOf(idOf(user.document(), "Bone149"))).width() > 80);
    }

    void nothingIsClipped_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("isLight");
        QTest::newRow("dark") << "en" << false;
        QTest::newRow("light") << "en" << true;
        QTest::newRow("french") << "fr" << true;
        QTest::newRow("chinese") << "zh_CN" << false;
    }
    void nothingIsClipped()
    {
        QFETCH(QString, language);
        QFETCH(bool, isLight);
        QVERIFY(installTranslations(language));
        m_clipped.clear();
        m_seen = 0;
        const ModelFolder folder;
        Driver user;
        user.parts().actions[Command::LightTheme]->setChecked(isLight);
        for (const QLabel* label : user.window().findChildren<QLabel*>())
            QCOMPARE(label->font().family(), QApplication::font().family());
        look(user.window());

        user.open(examples::showcase(Dialect::Schema));
        user.select({"Braid_01"});
        must(user.parts().graphCommands.open(builtInGraphPath));
        for (QTabWidget* tabs : user.window().findChildren<QTabWidget*>()) {
            for (int tab = 1; tabs->isVisible() && tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                look(user.window());
            }
        }

        user.open(examples::wanderer(Dialect::Standard), "wanderer.xml");
        user.select({"Head"});
        user.trigger(Command::AddChild);
        user.select({"Head"});
        look(user.window());
        const int panels = m_seen;
        const auto commands = {Command::MakeChain,      Command::RenameSeveral, Command::SetRoll,
                               Command::Reparent,       Command::AddModifier,   Command::AddConstraint,
                               Command::ReviewChanges,  Command::Export,        Command::FindCommand,
                               Command::ListShortcuts,  Command::About,         Command::CopyDiagnostics,
                               Command::DescribeLayout, Command::Close};
        for (const Command command : commands)
            lookAtDialog(user, [&] { user.parts().actions[command]->trigger(); });
        const QStringList models{
            folder.put("rig.gltf", GltfText().with(twoJoints)),
            folder.put("model.cfg",
                       R"(class CfgSkeletons { class S { skeletonBones[] = {"a", "", "b", "a"}; }; };)")};
        for (const QString& path : models)
            lookAtDialog(user, [&] { user.parts().files.open(path); });
        QVERIFY(m_seen - panels >= std::ssize(commands) + models.size());
        m_clipped.removeDuplicates();
        QVERIFY2(m_clipped.isEmpty(), qPrintable(m_clipped.join(" | ")));
    }

    void noGarmentToolIsClipped_data() { nothingIsClipped_data(); }
    void noGarmentToolIsClipped()
    {
        QFETCH(QString, language);
        QFETCH(bool, isLight);
        QVERIFY(installTranslations(language));
        m_clipped.clear();
        m_seen = 50; // Its pictures follow those of the other test.
        Tailor user;
        user.parts().actions[Command::LightTheme]->setChecked(isLight);
        user.openOutfit();
        user.makeRing(8, 2);
        user.makeCollision();
        for (const Command tool : {Command::MakeRing, Command::Weights, Command::Collision, Command::Tune,
                                   Command::ExportForToolkit}) {
            user.trigger(tool);
            look(user.window());
        }
        lookAtDialog(user, [&] { user.parts().actions[Command::Dress]->trigger(); });
        user.trigger(Command::Port);
        look(*user.find<PortDialog>());
        QCOMPARE(m_seen, 57);
        m_clipped.removeDuplicates();
        QVERIFY2(m_clipped.isEmpty(), qPrintable(m_clipped.join(" | ")));
    }
};

RIGSMITH_TEST(LookTest)
#include "LookTest.moc"
