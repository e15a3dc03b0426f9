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

Result<> openForReading(QFile& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        return fail(Text::tr("There is no such file."));
    if (info.isDir())
        return fail(Text::tr("This is a folder, not a file."));
    if (!info.isFile())
        return fail(Text::tr("This is a device or a pipe, not a file."));
    if (info.size() > maxFileSize)
        return fail(Text::tr("The file is larger than the limit of 1 GB."));
    return file.open(QIODevice::ReadOnly) ? Result<>() : unreadable(file);
}

} // namespace

tl::unexpected<Error> unreadable(const QIODevice& file)
{
    return fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
}

Result<QByteArray> readFile(const QString& path)
{
    QFile file(path);
    return openForReading(file).and_then([&] {
        const QByteArray bytes = file.readAll();
        return (file.error() == QFile::NoError ? Result<>() : unreadable(file)).map([&] { return bytes; });
    });
}

Result<DecodedText> readText(const QString& path, const Progress& progress)
{
    QFile file(path);
    return openForReading(file).and_then([&] { return decode(file, progress); });
}

QByteArray readStart(const QString& path, qint64 size)
{
    QFile file(path);
    return openForReading(file) ? file.read(size) : QByteArray();
}

QString backupPathOf(const QString& path)
{
    return path + QStringLiteral(".bak");
}

Result<> checkFolderAround(const QString& path)
{
    const QFileInfo info(path);
    if (!info.dir().exists())
        return fail(
            Text::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(info.absolutePath())));
    return {};
}

Result<> saveFile(const QString& path, const QByteArray& bytes)
{
    if (auto placed = checkFolderAround(path); !placed)
        return placed;
    const QFileInfo info(path);
    if (info.exists() && !info.isFile())
        return fail(Text::tr("This is not a regular file. Save under another name."));

    if (info.exists() && !(info.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)))
        return fail(Text::tr("The file is read-only, and was left as it is. Save under another name."));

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
