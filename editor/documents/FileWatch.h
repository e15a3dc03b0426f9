#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace rigsmith::editor {

/// Notices that a file has been written, by looking at its size and time. Unlike the system's notifications,
/// that goes on working when the file or its folder is deleted and made again, which is how exporters write.
class FileWatch {
public:
    explicit FileWatch(QString path = {}) : m_path(std::move(path)) {}

    /// Whether the file differs from the one that the watch began with, or last reported.
    bool isOutdated() const { return stampOf(m_path) != m_known; }

    /// True once for each new version, when that has stayed the same since the call before.
    bool poll()
    {
        const Stamp now = stampOf(m_path);
        const bool isNewAndStill = now.time.isValid() && now != m_known && now == m_polled;
        m_polled = now;
        if (isNewAndStill)
            m_known = now;
        return isNewAndStill;
    }

private:
    struct Stamp {
        QDateTime time; ///< Invalid where there is no file.
        qint64 size = 0;

        bool operator==(const Stamp&) const = default;
    };

    static Stamp stampOf(const QString& path)
    {
        const QFileInfo file(path);
        return {file.lastModified(), file.size()};
    }

    QString m_path;
    Stamp m_known = stampOf(m_path);
    Stamp m_polled = m_known;
};

} // namespace rigsmith::editor
