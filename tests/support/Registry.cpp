#include "tests/support/Registry.h"

#include "model/core/Translations.h"

#include <QTest>

namespace rigsmith::test {
namespace {

QMap<QString, Factory>& registry()
{
    static QMap<QString, Factory> factories;
    return factories;
}

} // namespace

bool registerTest(const char* name, Factory factory)
{
    registry().insert(name, factory);
    return true;
}

int runTests()
{
    installTranslations();
    QLocale::setDefault(QLocale::c());
    QStringList arguments = QCoreApplication::arguments();
    const QStringList names = arguments.size() > 1 ? QStringList(arguments.takeAt(1)) : registry().keys();
    int failures = 0;
    for (const QString& name : names) {
        if (!registry().contains(name))
            qFatal("There is no test class %s.", qPrintable(name));
        failures += QTest::qExec(registry()[name]().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

bool hasDisplay()
{
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
#else
    return true;
#endif
}

} // namespace rigsmith::test
