#include "model/core/RecoveryFile.h"

#include "model/core/Text.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QJsonObject>

namespace rigsmith {

QByteArray digestOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5).toHex();
}

QByteArray RecoveryFile::toBytes() const
{
    QJsonObject header{{"format", "rigsmith-recovery"},
                       {"version", version},
                       {"name", name},
                       {"path", path},
                       {"md5", QString::fromLatin1(diskDigest)}};
    if (graphLayer)
        header["graphLayer"] = *graphLayer;
    return QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n' + contents;
}

Result<RecoveryFile> RecoveryFile::fromBytes(const QByteArray& bytes)
{
    const qsizetype end = bytes.indexOf('\n');
    const QJsonObject header = QJsonDocument::fromJson(bytes.left(std::max<qsizetype>(end, 0))).object();
    if (header["format"] != "rigsmith-recovery" || header["version"].toInt() > version)
        return fail(Text::tr("This is not a recovery file that this version can read."), 1);
    const QJsonValue layer = header["graphLayer"];
    return RecoveryFile{
        header["name"].toString(), header["path"].toString(), header["md5"].toString().toLatin1(),
        layer.isDouble() ? std::optional(std::clamp(layer.toInt(), 0, 1)) : std::nullopt, bytes.mid(end + 1)};
}

} // namespace rigsmith
