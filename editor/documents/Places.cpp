#include "editor/documents/Places.h"

#include "model/core/Text.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryFile>

namespace rigsmith::editor {
namespace {

QString& chosenFolder()
{
    static QString folder;
    return folder;
}

} // namespace

QString dataFolder()
{
    return chosenFolder().isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)
                                    : chosenFolder();
}

void keepDataIn(const QString& folder)
{
    chosenFolder() = folder;
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder);
}

Result<> enterPortableModeIfMarked(const QString& programFolder)
{
    const QDir beside(programFolder);
    if (!beside.exists(QLatin1String(portableMarker)))
        return {};
    const QString folder = beside.filePath(QStringLiteral("data"));
    // Only trying tells: on Windows a folder's permissions do not.
    if (!QDir().mkpath(folder) || !QTemporaryFile(folder + QStringLiteral("/XXXXXX")).open())
        return fail(
            Text::tr(
                "%1 cannot be written, so your settings are kept in your user folder instead. Move Rigsmith to a folder of your own, or delete %2.")
                .arg(QDir::toNativeSeparators(folder), QLatin1String(portableMarker)));
    keepDataIn(folder);
    return {};
}

} // namespace rigsmith::editor
