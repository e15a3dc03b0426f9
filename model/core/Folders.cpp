#include "model/core/Folders.h"

#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QDir>
#include <QTemporaryDir>

#include <ranges>

namespace rigsmith {
namespace {

/// Renames files, and can take it all back.
class Moves {
public:
    bool move(const QString& from, const QString& to)
    {
        const bool moved = QFile::rename(from, to);
        if (moved)
            m_done.emplace_back(from, to);
        return moved;
    }
    bool moveIfThere(const QString& from, const QString& to)
    {
        return !QFileInfo::exists(from) || move(from, to);
    }

    void undo()
    {
        for (const auto& [from, to] : m_done | std::views::reverse)
            QFile::rename(to, from);
    }

private:
    std::vector<std::pair<QString, QString>> m_done;
};

Result<> fill(const QDir& folder, std::span<const NamedBytes> files)
{
    // All is written first, so that a full disk costs nothing. What is left in here at the end goes with it.
    const QTemporaryDir staging(folder.filePath(QStringLiteral(".rigsmith-XXXXXX")));
    if (!staging.isValid())
        return fail(Text::tr("Nothing can be written into the folder (%1).").arg(staging.errorString()));
    for (const auto& [name, bytes] : files) {
        const QFileInfo old(folder.filePath(name));
        for (const QFileInfo& taken : {old, QFileInfo(backupPathOf(old.filePath()))}) {
            if (taken.exists() && !taken.isFile())
                return fail(Text::tr("%1 is in the way, and nothing was written.").arg(taken.fileName()));
        }
        if (auto saved = locatedIn(name, saveFile(staging.filePath(name), bytes)); !saved)
            return saved;
    }
    Moves moves;
    for (const auto& [name, bytes] : files) {
        const QString path = folder.filePath(name);
        if (readFile(path).value_or(QByteArray()) == bytes)
            continue;
        const bool isCleared = !QFileInfo::exists(path) ||
                               (moves.moveIfThere(backupPathOf(path), backupPathOf(staging.filePath(name))) &&
                                moves.move(path, backupPathOf(path)));
        if (!isCleared || !moves.move(staging.filePath(name), path)) {
            moves.undo();
            return fail(
                Text::tr("%1 cannot be replaced, so nothing was written. Another program may have it open.")
                    .arg(name));
        }
    }
    return {};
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
