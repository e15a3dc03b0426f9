#include "model/core/Disk.h"

#include <QFileInfo>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <thread>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace rigsmith {
namespace {

std::filesystem::path nativePathOf(const QString& path)
{
#ifdef Q_OS_WIN
    return extendedWindowsPath(QFileInfo(path).absoluteFilePath()).toStdWString();
#else
    return QFile::encodeName(path).toStdString();
#endif
}

std::FILE* openForWriting(const QString& path)
{
#ifdef Q_OS_WIN
    return _wfopen(nativePathOf(path).c_str(), L"wb");
#else
    return std::fopen(nativePathOf(path).c_str(), "wb");
#endif
}

bool waitForDisk(std::FILE* file)
{
#ifdef Q_OS_WIN
    return _commit(_fileno(file)) == 0;
#else
    return fsync(fileno(file)) == 0 || errno == EINVAL; // Some network file systems cannot.
#endif
}

// Not QFile, which cannot wait for the disk and does not tell a held file from a full disk.
std::error_code writeOnDisk(const QString& path, const QByteArray& bytes)
{
    const auto lastError = [] { return std::error_code(errno != 0 ? errno : EIO, std::generic_category()); };
    std::FILE* file = openForWriting(path);
    if (!file)
        return lastError();
    const auto size = size_t(bytes.size());
    const bool isWritten =
        std::fwrite(bytes.constData(), 1, size, file) == size && std::fflush(file) == 0 && waitForDisk(file);
    const std::error_code error = isWritten ? std::error_code() : lastError();
    return std::fclose(file) == 0 || error ? error : lastError();
}

std::error_code renameOnDisk(const QString& from, const QString& to)
{
    std::error_code error;
    std::filesystem::rename(nativePathOf(from), nativePathOf(to), error);
    return error;
}

/// Windows reports a held file as the first of these, and a locked one as the last.
bool isHeld(std::error_code error)
{
    using enum std::errc;
    return error == permission_denied || error == device_or_resource_busy || error == no_lock_available;
}

} // namespace

Disk& disk()
{
    static Disk calls{.write = writeOnDisk,
                      .rename = renameOnDisk,
                      .wait = [](std::chrono::milliseconds time) { std::this_thread::sleep_for(time); }};
    return calls;
}

std::error_code patiently(const std::function<std::error_code()>& call)
{
    using namespace std::chrono_literals;
    std::error_code error = call();
    // 2.55 s in all.
    for (auto pause = 10ms; isHeld(error) && pause < 2s; pause *= 2) {
        disk().wait(pause);
        error = call();
    }
    return error;
}

QString extendedWindowsPath(QString path)
{
    path.replace(u'/', u'\\');
    if (path.startsWith(uR"(\\?\)") || path.startsWith(uR"(\\.\)"))
        return path;
    return path.startsWith(uR"(\\)") ? R"(\\?\UNC)" + path.mid(1) : R"(\\?\)" + path;
}

QString targetOf(const QString& path)
{
    constexpr int mostLinks = 40; // They may form a loop.
    QFileInfo file(path);
    for (int links = 0; links < mostLinks && file.isSymbolicLink(); ++links) {
        // From the real folder, or a ".." in the link would lead elsewhere.
        const QFileInfo link(QFileInfo(file.absolutePath()).canonicalFilePath() + u'/' + file.fileName());
        file.setFile(link.symLinkTarget());
    }
    return file.filePath();
}

bool hasOtherNames(const QString& path)
{
    std::error_code error;
    const auto names = std::filesystem::hard_link_count(nativePathOf(path), error);
    return !error && names > 1;
}

} // namespace rigsmith
