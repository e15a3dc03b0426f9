#pragma once

#include "model/exchange/Model.h"

// How a model gets from the reading process to the one that asked. Both are of one build, so it is no file
// format.
namespace rigsmith::exchange {

QByteArray packModel(const Model& model);

/// Checks every index, since a reader that met a bad file may have written anything.
Result<Model> unpackModel(const QByteArray& bytes);

} // namespace rigsmith::exchange
