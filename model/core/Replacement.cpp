#include "model/core/Replacement.h"

#include "model/core/Disk.h"
#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QDir>
#include <QUuid>

#include <ranges>

namespace rigsmith {
namespace {

/// Writes beside the files first, so that a full disk costs nothing, and keeps a way back from each later
/// step.
class Replacement {
public:
    Result<> run(std::span<const FileContents> files)
    {
        Result<> done;
        for (const FileContents& file : files)
            done = done.and_then([&] { return prepare(file); });
        for (const Change& change : m_changes)
            done = done.and_then([&] { return putInPlace(change); });
        // Last, since only this touches the older backups.
        for (const Change& change : m_changes)
            done = done.and_then([&] { return keepBackup(change); });
        if (!done && !undo())
            return fail(
                m_cause + u' ' +
                Text::tr(
                    "Not all could be put back. The earlier versions are in the files beside it that end in .tmp."));
        for (const QString& spare : std::as_const(m_spares))
            QFile::remove(spare);
        return done;
    }

private:
    struct Change {
        QString path;   ///< As it was asked for. The backup lies beside it.
        QString target; ///< Where its links lead.
        QByteArray bytes;
        std::optional<QByteArray> previous;
        QString newCopy;
        QString previousCopy;
    };

    tl::unexpected<Error> failWith(const QString& cause, const QString& wayOut)
    {
        m_cause = cause;
        return fail(Text::tr("%1 Nothing was changed. %2").arg(cause, wayOut));
    }

    Result<> check(std::error_code error, const QString& path)
    {
        if (!error)
            return {};
        return failWith(Text::tr("%1 cannot be written (%2).")
                            .arg(QFileInfo(path).fileName(), QString::fromLocal8Bit(error.message().c_str())),
                        Text::tr("Close any program that has it open, or save to another folder."));
    }

    Result<> checkReplaceable(const QString& path)
    {
        const QFileInfo file(path);
        const QFileInfo backup(backupPathOf(path));
        const QString wayOut = Text::tr("Save under another name.");
        if (file.exists() ? !file.isFile() : QFileInfo(targetOf(path)).isSymbolicLink())
            return failWith(Text::tr("%1 is in the way, and is not a regular file.").arg(file.fileName()),
                            wayOut);
        if (file.exists() && backup.exists() && !backup.isFile())
            return failWith(Text::tr("%1 is in the way of the backup.").arg(backup.fileName()), wayOut);
        if (file.exists() &&
            !(file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)))
            return failWith(Text::tr("%1 is read-only.").arg(file.fileName()), wayOut);
        return {};
    }

    /// An unused name in the same folder. What is under it at the end is removed.
    QString spareBeside(const QString& path)
    {
        const QFileInfo file(path);
        m_spares.append(file.dir().filePath(
            QStringLiteral("%1.%2.tmp")
                .arg(file.fileName().left(40), QUuid::createUuid().toString(QUuid::Id128).left(12))));
        return m_spares.back();
    }

    /// It gets the permissions of `original`, if that exists.
    Result<> writeCopy(const QString& copy, const QByteArray& bytes, const QString& original)
    {
        return check(disk().write(copy, bytes), original).map([&] {
            if (QFileInfo::exists(original))
                QFile::setPermissions(copy, QFile::permissions(original));
        });
    }

    Result<> prepare(const FileContents& file)
    {
        if (auto replaceable = checkReplaceable(file.path); !replaceable)
            return replaceable;
        Change change{.path = file.path, .target = targetOf(file.path), .bytes = file.bytes};
        if (QFileInfo::exists(change.target)) {
            const auto previous = readFile(change.target);
            if (!previous || *previous == file.bytes)
                return previous.map([](const QByteArray&) {});
            change.previous = *previous;
            change.previousCopy = spareBeside(file.path);
            if (auto written = writeCopy(change.previousCopy, *previous, file.path); !written)
                return written;
        }
        change.newCopy = spareBeside(change.target);
        m_changes.push_back(change);
        return writeCopy(change.newCopy, file.bytes, file.path);
    }

    static std::error_code move(const QString& from, const QString& to)
    {
        return patiently([&] { return disk().rename(from, to); });
    }

    static std::error_code overwrite(const QString& path, const QByteArray& bytes)
    {
        return patiently([&] { return disk().write(path, bytes); });
    }

    /// Whether the file has what it had before, or could be given that.
    static bool restore(const Change& change)
    {
        if (!change.previous)
            return QFile::remove(change.target);
        return readFile(change.target).value_or(change.bytes) == *change.previous ||
               !overwrite(change.target, *change.previous);
    }

    Result<> putInPlace(const Change& change)
    {
        // A rename would part it from its other names, and mod managers install by hard links. The spare copy
        // has shown that there is room.
        const bool staysInPlace = hasOtherNames(change.target);
        const std::error_code error =
            staysInPlace ? overwrite(change.target, change.bytes) : move(change.newCopy, change.target);
        if (!error || staysInPlace)
            m_waysBack.emplace_back([&change] { return restore(change); });
        return check(error, change.path);
    }

    Result<> keepBackup(const Change& change)
    {
        const QString backup = backupPathOf(change.path);
        const auto moveUndoably = [&](const QString& from, const QString& to) {
            return check(move(from, to), backup).map([&] {
                m_waysBack.emplace_back([=] { return !move(to, from); });
            });
        };
        if (!change.previous)
            return {};
        const Result<> cleared =
            QFileInfo::exists(backup) ? moveUndoably(backup, spareBeside(backup)) : Result<>();
        return cleared.and_then([&] { return moveUndoably(change.previousCopy, backup); });
    }

    /// Stops at a step that fails, since the next might write over what that has left.
    bool undo()
    {
        return std::ranges::all_of(m_waysBack | std::views::reverse,
                                   [](const auto& wayBack) { return wayBack(); });
    }

    std::vector<Change> m_changes;
    std::vector<std::function<bool()>> m_waysBack;
    QStringList m_spares;
    QString m_cause; ///< Of the failure, without the claim that nothing was changed.
};

} // namespace

Result<> replaceFiles(std::span<const FileContents> files)
{
    return Replacement().run(files);
}

} // namespace rigsmith
