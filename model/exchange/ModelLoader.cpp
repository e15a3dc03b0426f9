#include "model/exchange/ModelLoader.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/core/Translations.h"
#include "model/exchange/ModelStream.h"
#include "model/exchange/arma/FileKind.h"

#include <QDir>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

namespace rigsmith::exchange {
namespace {

const QString resultName = QStringLiteral("model");

QString& childProgram()
{
    static QString path = QCoreApplication::applicationDirPath() + QStringLiteral("/rigsmith-cli");
    return path;
}

/// Nothing for a file that is the child's to read.
std::optional<Result<Model>> readHere(const QString& path)
{
    const auto bytes = readFile(path);
    if (!bytes)
        return fail(bytes.error());
    if (bytes->isEmpty())
        return fail(Text::tr("The file is empty."));
    const arma::FileKind kind = arma::kindOf(*bytes);
    if (auto readable = arma::refuseBinarised(kind); !readable)
        return fail(readable.error());
    if (kind == arma::FileKind::Mlod)
        return fail(Text::tr(
            "A P3D holds pivots but no hierarchy. Import its model.cfg, and choose this file for the pivots."));
    if (kind != arma::FileKind::Rtm)
        return std::nullopt;
    return arma::parseRtm(*bytes).map([&](arma::Rtm rtm) {
        rtm.name = QFileInfo(path).completeBaseName();
        Model model;
        model.notes.append(Text::tr("An RTM has no length of its own, and is played in %1 s.")
                               .arg(rtm.duration(), 0, 'f', 2));
        model.rtm = std::move(rtm);
        return model;
    });
}

/// The inverse of ModelLoader::forParent.
Error errorFromChild(const QString& printed)
{
    // A library may have printed lines of its own before it.
    const QString text = printed.section(u'\n', -1);
    const int line = text.section(u':', 0, 0).toInt();
    return line > 0 ? Error{text.section(u':', 1).trimmed(), line} : Error{text};
}

/// Whether the system ended the program before it ran, for want of a library.
bool lacksLibrary(int exitCode)
{
    // Windows: no such DLL, no such function in it, or a DLL for another processor. Linux has one code.
    constexpr std::array codes{0xC0000135U, 0xC0000139U, 0xC000007BU, 127U};
    return std::ranges::count(codes, unsigned(exitCode)) > 0;
}

} // namespace

ModelLoader::ModelLoader(const QString& path, Reading reading, QObject* parent)
    : QObject(parent), m_folder(std::make_unique<QTemporaryDir>()), m_child(std::make_unique<QProcess>())
{
    if (auto result = readHere(path)) {
        finish(std::move(*result));
        return;
    }
    if (!m_folder->isValid()) {
        finish(fail(Text::tr("No temporary folder can be made: %1.").arg(m_folder->errorString())));
        return;
    }
    connect(m_child.get(), &QProcess::readyReadStandardOutput, this, &ModelLoader::readProgress);
    connect(m_child.get(), &QProcess::finished, this, [this] { finish(childResult()); });
    connect(m_child.get(), &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            finish(
                fail(Text::tr("Models are read by %1, which cannot be started (%2). Install Rigsmith again.")
                         .arg(QDir::toNativeSeparators(childProgram()), m_child->errorString())));
    });
    QStringList arguments{childCommand, QFileInfo(path).absoluteFilePath(), "-o",
                          m_folder->filePath(resultName)};
    if (reading == Reading::SkeletonOnly)
        arguments.append(skeletonOnlyFlag);
    m_child->start(childProgram(), arguments + QStringList{"--language", installedLanguage()});
}

ModelLoader::~ModelLoader()
{
    m_child->disconnect(this);
    m_child->kill();
    m_child->waitForFinished();
}

void ModelLoader::cancel()
{
    if (m_result)
        return;
    m_wasCancelled = true;
    finish(fail(Text::tr("Reading was cancelled.")));
    m_child->kill();
}

void ModelLoader::wait()
{
    if (!m_result)
        m_child->waitForFinished(-1);
    if (!m_result)
        finish(childResult());
}

Error ModelLoader::forParent(const Error& error)
{
    const QString text = QString(error.message).replace(u'\n', u' ');
    return {error.line > 0 ? QStringLiteral("%1: %2").arg(error.line).arg(text) : text};
}

void ModelLoader::setChildProgram(const QString& path)
{
    childProgram() = path;
}

void ModelLoader::readProgress()
{
    std::optional<int> percent;
    while (m_child->canReadLine())
        percent = m_child->readLine().trimmed().toInt();
    if (percent)
        Q_EMIT progressed(*percent);
}

Result<Model> ModelLoader::childResult()
{
    constexpr int refused = 2;
    if (m_child->exitStatus() == QProcess::NormalExit && m_child->exitCode() == 0)
        return readFile(m_folder->filePath(resultName)).and_then(unpackModel).map(modelOf);
    if (m_child->exitStatus() == QProcess::NormalExit && m_child->exitCode() == refused)
        return fail(errorFromChild(QString::fromUtf8(m_child->readAllStandardError()).trimmed()));
    if (lacksLibrary(m_child->exitCode()))
        return fail(
            Text::tr(
                "Models are read by %1, which lacks a library (a DLL) that it needs. Your file is not at fault. Unpack all of Rigsmith's ZIP, or install it again.")
                .arg(QDir::toNativeSeparators(childProgram())));
    return fail(Text::tr(
        "The model reader crashed on this file; nothing else was affected. Open the file in Blender and export it again as GLB."));
}

void ModelLoader::finish(Result<Model> result)
{
    if (m_result)
        return;
    m_result = std::move(result);
    QMetaObject::invokeMethod(this, &ModelLoader::finished, Qt::QueuedConnection);
}

Result<Model> loadModel(const QString& path, Reading reading)
{
    ModelLoader loader(path, reading);
    loader.wait();
    return std::move(*loader.result());
}

} // namespace rigsmith::exchange
