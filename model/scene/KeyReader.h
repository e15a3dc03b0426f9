#pragma once

#include "model/scene/SceneFile.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace rigsmith::scene {

/// Reads keys that may be missing, and remembers the first that holds the wrong thing.
class KeyReader {
public:
    explicit KeyReader(const QDir& folder) : m_folder(folder) {}

    QJsonValue take(const QJsonObject& object, const char* key, QJsonValue::Type type)
    {
        const QJsonValue value = object[QLatin1String(key)];
        if (value.type() != type && !value.isUndefined() && !value.isNull())
            reject(key);
        return value;
    }

    double number(const QJsonObject& object, const char* key, double fallback, double min, double max)
    {
        const double read = take(object, key, QJsonValue::Double).toDouble(fallback);
        if (read < min || read > max)
            reject(key);
        return read;
    }

    QString path(const QJsonObject& object, const char* key)
    {
        return resolve(take(object, key, QJsonValue::String).toString());
    }

    QStringList texts(const QJsonObject& object, const char* key)
    {
        QStringList found;
        for (const auto& item : take(object, key, QJsonValue::Array).toArray()) {
            if (!item.isString())
                reject(key);
            found.append(item.toString());
        }
        return found;
    }

    QStringList paths(const QJsonObject& object, const char* key)
    {
        QStringList all;
        for (const auto& item : take(object, key, QJsonValue::Array).toArray()) {
            if (item.toString().isEmpty())
                reject(key);
            all.append(resolve(item.toString()));
        }
        return all;
    }

    void reject(const char* key) { m_wrongKey = m_wrongKey ? m_wrongKey : key; }
    const char* wrongKey() const { return m_wrongKey; }

private:
    QString resolve(QString stored) const
    {
        return !isPath(stored) ? stored
                               : QDir::cleanPath(m_folder.absoluteFilePath(stored.replace(u'\\', u'/')));
    }

    QDir m_folder;
    const char* m_wrongKey = nullptr;
};

} // namespace rigsmith::scene
