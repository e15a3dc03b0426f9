#include "model/core/RecoveryFile.h"

#include "model/core/Text.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace rigsmith {

QByteArray RecoveryFile::toBytes() const
{
    const QJsonObject header{
        {"format", "rigsmith-recovery"}, {"version", version}, {"name", name}, {"path", path}};
    return QJsonDocument(header).toJson(QJsonDocument::Compact) + '\n' + contents;
}

Result<RecoveryFile> RecoveryFile::fromBytes(const QByteArray& bytes)
{
    const qsizetype end = bytes.indexOf('\n');
    const QJsonObject header = QJsonDocument::fromJson(bytes.left(std::max<qsizetype>(end, 0))).object();
    if (header["format"] != "rigsmith-recovery" || header["version"].toInt() > version)
        return fail(Text::tr("This is not a recovery file that this version can read."), 1);
    return RecoveryFile{header["name"].toString(), header["path"].toString(), bytes.mid(end + 1)};
}

} // namespace rigsmith
