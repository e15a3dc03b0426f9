#include "model/core/Translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace rigsmith {
namespace {

QString& currentLanguage()
{
    static QString code = QStringLiteral("en");
    return code;
}

void install(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

QString firstBuiltIn(const QStringList& wanted)
{
    for (const QString& code : wanted) {
        for (const QString& ours : builtInLanguages()) {
            if (QLocale(ours).language() == QLocale(code).language())
                return ours;
        }
    }
    return {};
}

} // namespace

QStringList builtInLanguages()
{
    return {"en", "fr", "zh_CN"};
}

bool installTranslations(const QString& language)
{
    const QString code =
        firstBuiltIn(language.isEmpty() ? QLocale::system().uiLanguages() : QStringList(language));
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    // English has a catalogue too, for its plurals.
    install(QStringLiteral("rigsmith_en"), QStringLiteral(":/translations"));
    if (!code.isEmpty() && code != u"en") {
        install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        install("rigsmith_" + code, QStringLiteral(":/translations"));
    }
    currentLanguage() = code.isEmpty() ? QStringLiteral("en") : code;
    return !code.isEmpty();
}

QString installedLanguage()
{
    return currentLanguage();
}

} // namespace rigsmith
