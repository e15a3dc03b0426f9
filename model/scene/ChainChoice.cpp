#include "model/scene/ChainChoice.h"

namespace rigsmith::scene {
namespace {

constexpr std::array keys{"hair", "fringe",  "skirt",  "cloak",    "tail",
                          "ears", "sleeves", "breast", "accessory"};

} // namespace

QString keyOf(ChainKind kind)
{
    return QString::fromLatin1(keys[size_t(kind)]);
}

std::optional<ChainKind> chainKindWithKey(const QString& key)
{
    for (const ChainKind kind : allChainKinds) {
        if (keyOf(kind) == key)
            return kind;
    }
    return std::nullopt;
}

} // namespace rigsmith::scene
