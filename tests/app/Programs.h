#pragma once

#include "tests/support/Fixtures.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace rigsmith::test {

#ifdef Q_OS_UNIX
inline constexpr bool hasPosixShell = true;
#else
inline constexpr bool hasPosixShell = false;
#endif

struct Run {
    int exitCode;
    QString out;
    QString err;

    QJsonObject json() const;
};

/// A folder of its own, in which the real programs are run.
class Sandbox {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    void put(const QString& name, const QByteArray& bytes) const;
    /// Empty where there is no such file.
    QByteArray bytes(const QString& name) const;
    Document skeleton(const QString& name) const;

    /// `arguments` are split as a shell would.
    Run cli(const QString& arguments) const { return run("rigsmith-cli", arguments); }
    /// As cli, after `setup` in the same POSIX shell. The exit code is -1 where a signal ended it.
    /// Without hasPosixShell, `setup` is left out.
    Run cliAfter(const QString& setup, const QString& arguments) const;
    Run run(const QString& program, const QString& arguments,
            const QMap<QString, QString>& environment = {}) const;

private:
    Run start(const QString& path, const QStringList& arguments,
              const QMap<QString, QString>& environment) const;
    QTemporaryDir m_folder;
};

} // namespace rigsmith::test
