#pragma once

#include "model/scene/KeyReader.h"

namespace rigsmith::scene {

PortRecipe readPortRecipe(KeyReader& reader, const QJsonObject& object);
/// Paths are stored relative to `folder`.
QJsonObject toJson(const PortRecipe& recipe, const QDir& folder);

} // namespace rigsmith::scene
