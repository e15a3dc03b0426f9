#include "model/core/Folders.h"

#include "model/core/Files.h"
#include "model/core/Replacement.h"
#include "model/core/Text.h"

#include <QDir>

namespace rigsmith {
namespace {

Result<> fill(const QDir& folder, std::span<const NamedBytes> files)
{
    std::vector<FileContents> placed;
    for (const auto& [name, bytes] : files)
        placed.push_back({folder.filePath(name), bytes});
    return replaceFiles(placed);
}

} // namespace

Result<> checkFolderPlace(const QString& path)
{
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    if (info.exists() && !info.isDir())
        return fail(Text::tr("This is a file, and not a folder."));
    return checkFolderAround(info.filePath());
}

Result<> saveFolder(const QString& path, std::span<const NamedBytes> files)
{
    return checkFolderPlace(path).and_then([&]() -> Result<> {
        const bool isNew = !QFileInfo::exists(path);
        if (isNew && !QDir().mkdir(path))
            return fail(Text::tr("The folder cannot be made. Choose another place."));
        Result<> filled = fill(QDir(path), files);
        if (!filled && isNew)
            QDir().rmdir(path);
        return filled;
    });
}

} // namespace rigsmith
