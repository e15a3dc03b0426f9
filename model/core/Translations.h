#pragma once

#include <QStringList>

namespace rigsmith {

/// "en", "fr" and "zh_CN".
QStringList builtInLanguages();

/// Installs the built-in translation for a code such as "fr" or "zh", or with none for the system's language.
/// False where there is none; the text is then English.
bool installTranslations(const QString& language = QStringLiteral("en"));

/// One of the built-in languages.
QString installedLanguage();

} // namespace rigsmith
