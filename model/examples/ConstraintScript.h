#pragma once

#include "model/edit/Reflex3.h"

namespace rigsmith::examples {

/// Pairs of a path below the constraint and a value, as on the command line.
using Values = std::vector<std::pair<QString, QString>>;

/// Adds a Reflex3 constraint and fills it in. A path that goes past the end of a list makes it grow, and a
/// value for a list of plain values is its items with spaces between them.
Result<anvil::Field> addFilledConstraint(anvil::Document& document, const QString& bone, reflex3::Type type,
                                         const Values& values, anvil::Game game = anvil::Game::Mirage);

} // namespace rigsmith::examples
