#pragma once

#include <QMap>
#include <QString>

#include <array>
#include <cstdint>
#include <optional>

namespace rigsmith::scene {

enum class ChainKind : uint8_t { Hair, Fringe, Skirt, Cloak, Tail, Ears, Sleeves, Breast, Accessory };

inline constexpr std::array allChainKinds{ChainKind::Hair,    ChainKind::Fringe, ChainKind::Skirt,
                                          ChainKind::Cloak,   ChainKind::Tail,   ChainKind::Ears,
                                          ChainKind::Sleeves, ChainKind::Breast, ChainKind::Accessory};

/// For files: "hair".
QString keyOf(ChainKind kind);
std::optional<ChainKind> chainKindWithKey(const QString& key);

/// What a user has set for one chain of a ported character.
struct ChainChoice {
    std::optional<bool> isOn;
    std::optional<ChainKind> kind;
    std::optional<double> liveliness;
    QString follows; ///< The name of a chain. It then does not swing itself.

    bool operator==(const ChainChoice&) const = default;
};

/// By the chain's name.
using ChainChoices = QMap<QString, ChainChoice>;

} // namespace rigsmith::scene
