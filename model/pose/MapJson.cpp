#include "model/pose/MapJson.h"

#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QJsonDocument>

namespace rigsmith::pose {

QJsonObject toJson(const ChosenPairs& pairs)
{
    QJsonObject object;
    for (const auto& [joint, bone] : pairs.asKeyValueRange())
        object.insert(joint, bone.isEmpty() ? QJsonValue() : bone);
    return object;
}

Result<ChosenPairs> pairsFromJson(const QJsonObject& object)
{
    ChosenPairs pairs;
    for (const QString& joint : object.keys()) {
        if (!object[joint].isString() && !object[joint].isNull())
            return fail(Text::tr("The bone for %1 must be a name in quotes, or null.").arg(joint));
        pairs.insert(joint, object[joint].toString());
    }
    return pairs;
}

Result<ChosenPairs> loadPairs(const QString& path)
{
    const auto text = readText(path);
    if (!text)
        return fail(text.error());
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text->utf8, &error);
    if (error.error != QJsonParseError::NoError)
        return fail(Text::tr("This is not valid JSON: %1.").arg(error.errorString()),
                    lineAt(viewOf(text->utf8), size_t(error.offset)));
    if (!document[u"pairs"].isObject())
        return fail(Text::tr("The file has no \"pairs\". Start from what map --json prints."));
    return pairsFromJson(document[u"pairs"].toObject());
}

} // namespace rigsmith::pose
