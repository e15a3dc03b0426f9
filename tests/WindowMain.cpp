#include "editor/documents/Places.h"
#include "tests/support/Registry.h"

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
    return rigsmith::test::runTests();
}
