#include "model/core/Translations.h"

#include <QCoreApplication>
#include <QTranslator>

namespace rigsmith {

void installTranslations()
{
    auto* english = new QTranslator(QCoreApplication::instance());
    if (english->load(QStringLiteral(":/translations/rigsmith_en.qm")))
        QCoreApplication::installTranslator(english);
}

} // namespace rigsmith
