#include "model/core/Files.h"

#include "model/core/Text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace rigsmith {
namespace {

bool stage(QSaveFile& file, const QByteArray& bytes)
{
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush();
}

Result<> backUp(const QString& path, const QByteArray& replacement)
{
    const auto previous = readFile(path);
    if (!previous)
        return fail(previous.error());
    if (*previous == replacement)
        return {};
    QSaveFile backup(backupPathOf(path));
    if (!stage(backup, *previous) || !backup.commit())
        return fail(
            Text::tr(
                "The backup %1 cannot be written (%2), so the file was left as it is. Save to another folder.")
                .arg(QDir::toNativeSeparators(backup.fileName()), backup.errorString()));
    return {};
}

} // namespace

Result<QByteArray> readFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return fail(Text::tr("There is no such file."));
    if (info.isDir())
        return fail(Text::tr("This is a folder, not a file."));
    if (!info.isFile())
        return fail(Text::tr("This is a device or a pipe, not a file."));
    if (info.size() > maxFileSize)
        return fail(Text::tr("The file is larger than the limit of 1 GB."));
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly))
        bytes = file.readAll();
    if (file.error() != QFile::NoError)
        return fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    return bytes;
}

QString backupPathOf(const QString& path)
{
    return path + QStringLiteral(".bak");
}

Result<> saveFile(const QString& path, const QByteArray& bytes)
{
    const QFileInfo info(path);
    if (!info.dir().exists())
        return fail(
            Text::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(info.absolutePath())));
    if (info.exists() && !info.isFile())
        return fail(Text::tr("This is not a regular file. Save under another name."));

    // The new version is written first, so that a full disk costs neither the file nor its backup.
    QSaveFile file(path);
    const bool staged = stage(file, bytes);
    if (staged && info.exists()) {
        if (auto kept = backUp(path, bytes); !kept)
            return kept;
    }
    if (!staged || !file.commit())
        return fail(
            Text::tr("The file cannot be written (%1), and was left as it is.").arg(file.errorString()));
    return {};
}

} // namespace rigsmith
