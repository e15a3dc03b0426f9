#pragma once

#include "model/exchange/reading/FileScene.h"

// How a model gets from the reading process to the one that asked. Both are of one build, so it is no file
// format.
namespace rigsmith::exchange {

QByteArray packModel(const KeyedModel& keyed);

/// Checks every index, since a reader that met a bad file may have written anything.
Result<KeyedModel> unpackModel(const QByteArray& bytes);

} // namespace rigsmith::exchange
