#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange::bvh {

/// By its name or its first word.
bool isBvh(const QString& path, const QByteArray& bytes);

/// The skeleton and the one clip of a BVH file. It states neither unit nor axes, so both are found from the
/// figure, and told in the notes.
Result<Model> readModel(const QByteArray& bytes);

} // namespace rigsmith::exchange::bvh
