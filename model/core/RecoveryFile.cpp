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
    const QJsonObject header{
        {"format", "rigsmith-recovery"},          {"version", version},    {"name", name}, {"path", key},
        {"md5", QString::fromLatin1(diskDigest)}, {"modified", isModified}};
    return QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n' + contents;
}

Result<RecoveryFile> RecoveryFile::fromBytes(const QByteArray& bytes)
{
    const qsizetype end = bytes.indexOf('\n');
    const QJsonObject header = QJsonDocument::fromJson(bytes.left(std::max<qsizetype>(end, 0))).object();
    if (header["format"] != "rigsmith-recovery" || header["version"].toInt() > version)
        return fail(Text::tr("This is not a recovery file that this version can read."), 1);
    return RecoveryFile{.name = header["name"].toString(),
                        .key = header["path"].toString(),
                        .diskDigest = header["md5"].toString().toLatin1(),
                        .isModified = header["modified"].toBool(true),
                        .isUpperBody = header["graphLayer"].toInt() > 0,
                        .contents = bytes.mid(end + 1)};
}

} // namespace rigsmith
