#include "editor/documents/Places.h"
#include "model/exchange/ModelLoader.h"
#include "tests/support/Fixtures.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    if (!rigsmith::test::hasDisplay())
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("Rigsmith");
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    rigsmith::editor::keepDataIn(settings.path());
    rigsmith::exchange::ModelLoader::setChildProgram(rigsmith::test::programPath("rigsmith-cli"));
    return rigsmith::test::runTests();
}
