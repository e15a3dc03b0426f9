#include "editor/help/Log.h"

#include "editor/documents/Places.h"

#include <QDateTime>
#include <QDir>

namespace rigsmith::editor {

Log::Log()
{
    QDir().mkpath(dataFolder());
    s_living = this;
    m_formerHandler = qInstallMessageHandler(handle);
}

Log::~Log()
{
    qInstallMessageHandler(m_formerHandler);
    s_living = nullptr;
}

QString Log::path()
{
    return dataFolder() + QStringLiteral("/rigsmith.log");
}

void Log::handle(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (type != QtDebugMsg)
        s_living->append(message);
    if (type != QtInfoMsg && s_living->m_formerHandler)
        s_living->m_formerHandler(type, context, message);
}

void Log::append(const QString& message)
{
    const QMutexLocker lock(&m_mutex);
    if (QFileInfo(m_path).size() > mostBytes) {
        const QString old = QFileInfo(m_path).dir().filePath(QStringLiteral("rigsmith.old.log"));
        QFile::remove(old);
        QFile::rename(m_path, old);
    }
    // Opened for each line, so that a crash loses none and a second editor can write too.
    QFile file(m_path);
    if (file.open(QIODevice::Append | QIODevice::Text))
        file.write((QDateTime::currentDateTime().toString(Qt::ISODate) + u' ' + message.left(2000) + u'\n')
                       .toUtf8());
}

} // namespace rigsmith::editor
