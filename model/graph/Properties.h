#pragma once

#include "model/graph/GraphXml.h"

#include <span>

// The settings of a graph's elements. The compiler and the editors both read them through this table.
namespace rigsmith::graph {

enum class Owner { State, Link, RandomSet, RandomAnimation, Input, SetInput, Additive };

struct Property {
    enum class Type { Flag, Amount, Seconds, Factor, Animation, State }; ///< Only a factor may be negative.

    std::string_view element; ///< The owner's child that holds it; empty for the owner itself.
    std::string_view attribute;
    Type type;
    const char* fallback; ///< Where the file does not give it.
    const char* label;    ///< For Text::tr, like `help`.
    const char* help;
};

/// In the order that an editor shows them.
std::span<const Property> propertiesOf(Owner owner);
/// The attribute must be in the table.
const Property& propertyOf(Owner owner, std::string_view attribute);

/// As the file spells it.
QString valueOf(const xml::Document& document, NodeId owner, const Property& property);
/// For a flag, which gives 0 or 1, or a number.
Result<double> parseNumber(Property::Type type, const QString& text);

} // namespace rigsmith::graph
