#include "editor/help/ManualPage.h"
#include "editor/help/ManualWindow.h"
#include "editor/help/Reference.h"
#include "editor/widgets/NumberBox.h"
#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/examples/Examples.h"
#include "tests/editor/Driver.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTextBlock>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

QStringList captures(const QString& pattern, const QString& path)
{
    QStringList found;
    const QString text = QString::fromUtf8(must(readFile(path)));
    for (const auto& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found.append(match.captured(1));
    return found;
}

/// The heading at the top of the manual that belongs to `owner`, which is then closed.
QString headingShownFor(QWidget& owner)
{
    Driver::settle();
    auto* manual = owner.findChild<ManualWindow*>({}, Qt::FindDirectChildrenOnly);
    if (!manual || !manual->isVisible())
        return "(no manual)";
    const auto* page = manual->findChild<ManualPage*>();
    const QTextCursor place = page->textCursor();
    const bool isInSight = page->viewport()->rect().contains(page->cursorRect(place).center());
    manual->close();
    owner.activateWindow();
    std::ignore = QTest::qWaitForWindowActive(&owner);
    return isInSight ? place.block().text() : "(out of sight)";
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theReferenceIsThatOfTheClassTable()
    {
        const QString path = QFINDTESTDATA("../../docs/reference.md");
        if (qEnvironmentVariableIsSet("RIGSMITH_UPDATE_REFERENCE")) {
            must(saveFile(path, referencePage().toUtf8()));
            QFile::remove(backupPathOf(path));
        }
        QVERIFY2(must(readFile(path)) == referencePage().toUtf8(),
                 "Run this test with RIGSMITH_UPDATE_REFERENCE=1.");
        const QStringList headings = captures("^### (.*)", path);
        for (const reflex3::TypeInfo& type : reflex3::allTypes())
            QVERIFY(headings.contains(toQString(type.className)));
        QVERIFY(headings.contains("BallJointBoneModifier") && headings.contains("Hinge"));
    }

    void everyLinkLeadsToAPageAndAHeading()
    {
        const Driver user; // Its window brings the pages into the program.
        int links = 0;
        for (QDirIterator pages(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QString page = pages.next();
            for (const QString& link : captures(R"(\]\(([^)]+)\))", page)) {
                const QUrl target = QUrl("qrc" + page).resolved(QUrl(link));
                QVERIFY2(QFile::exists(':' + target.path()), qPrintable(page + ": " + link));
                const auto isTarget = [&](const QString& heading) {
                    return anchorOf(heading) == target.fragment();
                };
                QVERIFY2(!target.hasFragment() ||
                             std::ranges::any_of(captures("^#+ (.*)", ':' + target.path()), isTarget),
                         qPrintable(page + ": " + link));
                ++links;
            }
        }
        QVERIFY(links > 100);
    }

    void f1OpensItAtTheThingInHand()
    {
        Driver user;
        Driver::press(Qt::Key_F1);
        QCOMPARE(headingShownFor(user.window()), "The Rigsmith manual");

        user.open(examples::wanderer(Dialect::Schema));
        user.select({"P_Sword_Tag"});
        Driver::press(Qt::Key_F1);
        QCOMPARE(headingShownFor(user.window()), "HingeBoneModifier");

        user.select({"Ponytail_01"});
        QTest::mouseClick(user.box("ConstraintAngle"), Qt::LeftButton);
        Driver::press(Qt::Key_F1);
        QCOMPARE(headingShownFor(user.window()), "BallJointBoneModifier");

        for (const auto& [command, expected] :
             {std::pair(Command::MakeChain, "Make Chain"), {Command::Dress, "Dressing a character"}}) {
            QString heading;
            user.onDialog([&](QDialog& dialog) {
                QTest::keyClick(dialog.focusWidget() ? dialog.focusWidget() : &dialog, Qt::Key_F1);
                heading = headingShownFor(dialog);
                dialog.reject();
            });
            user.trigger(command);
            QCOMPARE(heading, expected);
        }
    }
};

RIGSMITH_TEST(ManualTest)
#include "ManualTest.moc"
