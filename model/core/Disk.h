#pragma once

#include <QString>

#include <chrono>
#include <functional>
#include <system_error>

namespace rigsmith {

/// The calls that change a file system. Tests put failures in their place.
struct Disk {
    /// Makes the file, or writes over it where it is, and waits until the bytes are on the disk.
    std::function<std::error_code(const QString& path, const QByteArray& bytes)> write;
    /// Puts `from` in the place of `to`, in one step.
    std::function<std::error_code(const QString& from, const QString& to)> rename;
    std::function<void(std::chrono::milliseconds)> wait;
};

Disk& disk();

/// Tries again for some seconds while the file is held. On Windows, virus scanners and sync clients open a
/// file as soon as it has been written.
std::error_code patiently(const std::function<std::error_code()>& call);

/// An absolute Windows path, of a drive or a network share, in the form that may be longer than 260
/// characters.
QString extendedWindowsPath(QString path);
/// The file that `path` leads to through symbolic links, which need not exist.
QString targetOf(const QString& path);
/// Whether hard links give the file other names too.
bool hasOtherNames(const QString& path);

} // namespace rigsmith
