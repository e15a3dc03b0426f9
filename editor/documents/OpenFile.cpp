#include "editor/documents/OpenFile.h"

#include "model/core/Files.h"
#include "model/core/RecoveryFile.h"
#include "model/core/Serial.h"
#include "model/scene/SceneFile.h"

namespace rigsmith::editor {

OpenFile::OpenFile(const QString& key, QString name)
    : m_key(key.isEmpty() ? scene::freshUnsavedKey() : key), m_name(std::move(name)), m_watch(path())
{
}

QString OpenFile::path() const
{
    return scene::isPath(m_key) ? m_key : QString();
}

QString OpenFile::name() const
{
    return path().isEmpty() ? m_name : QFileInfo(m_key).fileName();
}

Result<> OpenFile::save(const QString& path)
{
    const QByteArray bytes = bytesFor(path);
    if (const auto saved = saveFile(path, bytes); !saved)
        return saved;
    const QString formerKey = m_key;
    m_key = QFileInfo(path).absoluteFilePath();
    m_diskDigest = digestOf(bytes);
    m_watch = FileWatch(m_key);
    if (m_key != formerKey)
        Q_EMIT moved(formerKey);
    setModified(false);
    return {};
}

void OpenFile::setModified(bool modified)
{
    m_savedVersion = modified ? std::nullopt : std::optional(m_version);
    Q_EMIT titleChanged();
}

bool OpenFile::hasChangedOnDisk() const
{
    const auto bytes = readFile(path());
    return bytes && digestOf(*bytes) != m_diskDigest;
}

void OpenFile::detach(const QString& name)
{
    m_key = scene::freshUnsavedKey();
    m_name = name;
    m_watch = FileWatch();
    setModified(true);
}

void OpenFile::record(const QString& label, std::function<void()> toggle)
{
    auto step = [this, toggle = std::move(toggle), otherVersion = m_version]() mutable {
        Q_EMIT wanted();
        otherVersion = reach(otherVersion);
        toggle();
    };
    m_history->record(label, {this, std::move(step)});
    reach(nextSerial());
}

uint64_t OpenFile::reach(uint64_t version)
{
    const uint64_t former = m_version;
    m_version = version;
    if (former == m_savedVersion || version == m_savedVersion)
        Q_EMIT titleChanged();
    return former;
}

} // namespace rigsmith::editor
