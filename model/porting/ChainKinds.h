#pragma once

#include <QString>

#include <array>
#include <cstdint>
#include <optional>

namespace rigsmith::porting {

enum class ChainKind : uint8_t { Hair, Fringe, Skirt, Cloak, Tail, Ears, Sleeves, Breast, Accessory };

inline constexpr std::array allChainKinds{ChainKind::Hair,    ChainKind::Fringe, ChainKind::Skirt,
                                          ChainKind::Cloak,   ChainKind::Tail,   ChainKind::Ears,
                                          ChainKind::Sleeves, ChainKind::Breast, ChainKind::Accessory};

/// For the user, in their language.
QString titleOf(ChainKind kind);
/// For files: "hair".
QString keyOf(ChainKind kind);
std::optional<ChainKind> chainKindWithKey(const QString& key);

/// What a bone's name says that it is, in English, Japanese or Chinese.
std::optional<ChainKind> chainKindNamedBy(const QString& name);
/// Whether the name is that of a part of the face, or of a bone that helps a limb to bend.
bool namesBodyHelper(const QString& name);

} // namespace rigsmith::porting
