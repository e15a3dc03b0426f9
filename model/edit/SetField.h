#pragma once

#include "model/edit/Transforms.h"

namespace rigsmith::edit {

/// Sets any field that holds a value. Where the field has a rule, the operation that keeps it is used:
/// a name renames, a parent reparents, a transform moves, and an ID takes its links along.
Result<Outcome> setField(Document& document, const anvil::Field& field, const anvil::Value& value,
                         Children children = Children::Follow);

/// As setField, from what a user typed. A hash keeps the name that it was given as.
Result<Outcome> setFieldFromText(Document& document, const anvil::Field& field, const QString& text);

} // namespace rigsmith::edit
