#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/rigging/Cast.h"

// For tools that fill a constraint in. A clone of a real one may lack fields of ours, and those are passed
// over.
namespace rigsmith::rigging {

/// Sets the field of that name, at any depth. It keeps no rule: see edit::setField for that.
void put(Document& document, const anvil::Field& object, std::string_view name, const anvil::Value& value);
/// The item at `position` of the list of that name, which grows to have it. Missing where it cannot.
anvil::Field itemOf(Document& document, const anvil::Field& object, std::string_view list, size_t position);
/// Makes a list of whole numbers hold exactly these.
void putAll(Document& document, const anvil::Field& object, std::string_view list,
            std::span<const int> numbers);

/// Adds the triangle or quad with these particles as its corners or, if the cloth has it, takes it away.
Result<Outcome> toggleFace(Document& document, const anvil::Field& cloth, std::span<const int> corners);
/// `change` is a move in the parent's frame and a turn in the bone's own, from its rest pose.
Result<Outcome> setPose(Document& document, const anvil::Field& pose, const Transform& change);

} // namespace rigsmith::rigging
