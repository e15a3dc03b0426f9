#include "model/exchange/assimp/FbxShapeKeys.h"

#include "model/core/Text.h"
#include "model/exchange/ByteReader.h"

#include <QRegularExpression>

#include <cmath>

namespace rigsmith::exchange {
namespace {

using namespace std::string_view_literals;

/// A key's record is a few hundred bytes long, with its name and its weight near the start.
constexpr size_t reach = 1000;

/// A binary file has the name as a counted string just before `at`, and the weight as a record of one double.
FbxShapeKey binaryKeyAt(std::string_view file, size_t at)
{
    const size_t nameStart = file.rfind('\0', at - 1) + 1; // The count ends in zeros.
    FbxShapeKey key{toQString(file.substr(nameStart, at - nameStart))};
    constexpr auto weightMark = "\x0D"
                                "DeformPercentD"sv;
    const std::string_view record = file.substr(at, reach);
    if (const size_t found = record.find(weightMark); found != std::string_view::npos)
        key.weight = float(ByteReader(record.substr(found + weightMark.size())).read<double>() / 100);
    return key;
}

FbxShapeKey textKeyAt(std::string_view file, size_t at)
{
    static const QRegularExpression weight(QStringLiteral("\\bDeformPercent:\\s*(\\S+)"));
    constexpr auto nameMark = "::"sv;
    const size_t quote = file.rfind('"', at - 1);
    std::string_view name = file.substr(quote + 1, at - quote - 1);
    if (const size_t mark = name.find(nameMark); mark != std::string_view::npos)
        name.remove_prefix(mark + nameMark.size());
    const QString record = toQString(file.substr(at, reach)).section(QStringLiteral("Deformer:"), 0, 0);
    return {toQString(name), weight.match(record).captured(1).toFloat() / 100};
}

} // namespace

FbxShapeKeys shapeKeysOf(const QByteArray& bytes)
{
    const std::string_view file = viewOf(bytes);
    const bool isBinary = file.starts_with("Kaydara FBX Binary");
    const std::string_view mark =
        isBinary ? "\0\1SubDeformerS\x11\0\0\0BlendShapeChannel"sv : "\", \"BlendShapeChannel\""sv;
    FbxShapeKeys keys;
    for (size_t at = file.find(mark, 1); at != std::string_view::npos; at = file.find(mark, at + 1))
        keys.push_back(isBinary ? binaryKeyAt(file, at) : textKeyAt(file, at));
    return keys;
}

std::optional<float> weightOf(const FbxShapeKeys& keys, const QString& shape)
{
    // Maya puts the deformer's name and a dot before a key's, and Assimp may put the key's before the
    // shape's.
    const auto isEndOf = [](const QString& end, const QString& name) { return name.endsWith(u'.' + end); };
    std::optional<float> weight;
    const bool hasExact = std::ranges::count(keys, shape, &FbxShapeKey::name) > 0;
    for (const FbxShapeKey& key : keys) {
        if (hasExact ? key.name != shape : !isEndOf(shape, key.name) && !shape.startsWith(key.name + u'.'))
            continue;
        if (!std::isfinite(key.weight) || (weight && *weight != key.weight))
            return std::nullopt;
        weight = key.weight;
    }
    return weight;
}

} // namespace rigsmith::exchange
