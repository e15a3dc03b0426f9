#pragma once

#include "model/pose/Material.h"

#include <QDir>
#include <QHash>

namespace rigsmith::exchange {

/// Finds and checks the pictures of one model file. One that cannot be had is null, and is told in notes().
class ImageStore {
public:
    explicit ImageStore(const QString& modelPath);

    /// A picture that the model holds. TGA, BMP, PSD and GIF become PNG.
    std::shared_ptr<const pose::Image> fromBytes(const QString& name, const QByteArray& bytes);
    /// A picture that the model names. Since that path is often one of another computer, the file's name is
    /// also looked for beside the model, and in the folders where programs put textures.
    std::shared_ptr<const pose::Image> fromPath(const QString& path);

    QStringList notes() const;

private:
    QString find(const QString& path) const;

    QDir m_folder;
    QString m_modelName;
    QHash<QString, std::shared_ptr<const pose::Image>> m_byPath;
    QStringList m_missing;
    QStringList m_unreadable;
};

} // namespace rigsmith::exchange
