#pragma once

#include <QMutex>
#include <QString>

namespace rigsmith::editor {

/// While it lives, Qt's warnings and what is given to qInfo go to a file in the data folder. Only one may
/// live.
class Log {
public:
    /// A file that has grown past this becomes rigsmith.old.log, in the place of the one before.
    static constexpr qint64 mostBytes = 200'000;

    Log();
    ~Log();
    Q_DISABLE_COPY_MOVE(Log)

    static QString path();

private:
    static void handle(QtMsgType type, const QMessageLogContext& context, const QString& message);
    void append(const QString& message);

    static inline Log* s_living = nullptr;
    QRecursiveMutex m_mutex;
    const QString m_path = path();
    QtMessageHandler m_formerHandler = nullptr;
};

} // namespace rigsmith::editor
