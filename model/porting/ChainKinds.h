#pragma once

#include "model/scene/ChainChoice.h"

namespace rigsmith::porting {

using scene::allChainKinds;
using scene::ChainKind;
using scene::chainKindWithKey;
using scene::keyOf;

/// For the user, in their language.
QString titleOf(ChainKind kind);

/// What a bone's name says that it is, in English, Japanese or Chinese.
std::optional<ChainKind> chainKindNamedBy(const QString& name);
/// Whether the name is that of a part of the face, or of a bone that helps a limb to bend.
bool namesBodyHelper(const QString& name);

} // namespace rigsmith::porting
