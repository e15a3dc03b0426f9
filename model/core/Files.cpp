#include "model/core/Files.h"

#include "model/core/Replacement.h"
#include "model/core/Text.h"

#include <QDir>
#include <QFileInfo>

namespace rigsmith {
namespace {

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
    return checkFolderAround(path).and_then(
        [&] { return replaceFiles(std::array{FileContents{path, bytes}}); });
}

} // namespace rigsmith
