#pragma once

#include "model/graph/GraphXml.h"
#include "model/xml/Editing.h"

// What the operations on a graph have in common.
namespace rigsmith::graph {

NodeId append(xml::Document& document, NodeId parent, const xml::Fragment& fragment);
/// The list is made where the file lacks it.
NodeId append(xml::Document& document, Part part, const xml::Fragment& fragment);
NodeId ensureChild(xml::Document& document, NodeId parent, std::string_view tag);
Result<> checkText(const QString& text);
bool canBeTag(const QString& name);
/// `pattern` with the first number from `number` on that no item of the list has in that attribute.
std::string firstFree(const xml::Document& document, Part part, std::string_view attribute,
                      const QString& pattern, int number);

} // namespace rigsmith::graph
