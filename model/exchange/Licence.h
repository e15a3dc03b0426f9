#pragma once

#include "model/exchange/Model.h"

namespace rigsmith::exchange {

/// What the model says of its makers and terms, as one note, which is cut short where it is very long.
/// None for a model that says nothing.
QStringList licenceNotes(const Model& model);

} // namespace rigsmith::exchange
