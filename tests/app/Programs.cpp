#include "tests/app/Programs.h"

#include "model/anvil/Loading.h"
#include "model/core/Files.h"

#include <QJsonDocument>
#include <QProcess>

namespace rigsmith::test {

QJsonObject Run::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

void Sandbox::put(const QString& name, const QByteArray& bytes) const
{
    must(saveFile(path(name), bytes));
}

QByteArray Sandbox::bytes(const QString& name) const
{
    return readFile(path(name)).value_or(QByteArray());
}

Document Sandbox::skeleton(const QString& name) const
{
    return must(anvil::loadSkeleton(path(name)));
}

Run Sandbox::run(const QString& program, const QString& arguments,
                 const QMap<QString, QString>& environment) const
{
    return start(programPath(program), QProcess::splitCommand(arguments), environment);
}

Run Sandbox::cliAfter(const QString& setup, const QString& arguments) const
{
    if (!hasPosixShell)
        return cli(arguments);
    return start("sh",
                 QStringList{"-c", setup + R"(; exec "$0" "$@")", programPath("rigsmith-cli")} +
                     QProcess::splitCommand(arguments),
                 {});
}

Run Sandbox::start(const QString& path, const QStringList& arguments,
                   const QMap<QString, QString>& environment) const
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    if (!hasDisplay())
        variables.insert("QT_QPA_PLATFORM", "offscreen");
    for (const auto& [name, value] : environment.asKeyValueRange())
        variables.insert(name, value);
    QProcess process;
    process.setProcessEnvironment(variables);
    process.setWorkingDirectory(m_folder.path());
    process.start(path, arguments);
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    const auto textOf = [](const QByteArray& bytes) {
        return QString::fromUtf8(bytes).replace("\r\n", "\n");
    };
    return {ended ? process.exitCode() : -1, textOf(process.readAllStandardOutput()).trimmed(),
            textOf(process.readAllStandardError())};
}

} // namespace rigsmith::test
