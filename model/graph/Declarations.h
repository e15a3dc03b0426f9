#pragma once

#include "model/graph/Editing.h"
#include "model/graph/Graph.h"

// Operations on what a graph declares beside its states: inputs, modifiers and views. See Editing.h.
namespace rigsmith::graph {

Edited addInput(xml::Document& document, Input::Kind kind);
/// Criteria and SetInput modifiers follow.
Edited renameInput(xml::Document& document, NodeId input, const QString& name);
/// Refused while a criterion or a modifier names it.
Edited removeInput(xml::Document& document, NodeId input);
/// "idle, jump" for keys, and "0 .. 1" for a number's range.
QString inputValuesText(const xml::Document& document, NodeId input);
Edited setInputValues(xml::Document& document, NodeId input, const QString& text);
/// Empty text is "not set".
Edited setInputDefault(xml::Document& document, NodeId input, const QString& text);

/// The two kinds that the preview plays. `owner` is SetInput or Additive.
Edited addModifier(xml::Document& document, Owner owner);
/// States that use it lose it.
Edited removeModifier(xml::Document& document, NodeId modifier);
/// What a SetInput modifier does. With no `value`, it takes the input's first.
Edited setAssignment(xml::Document& document, NodeId modifier, const QString& input,
                     const QString& value = {});
/// The attributes of a modifier, but for its Type and Id.
QStringList valueNamesOf(const xml::Document& document, NodeId modifier);
/// For the kinds that the preview does not play, whose values are taken as they are typed.
Edited setModifierValue(xml::Document& document, NodeId modifier, const QString& name, const QString& text);
/// removeItem undoes it.
Edited attachModifier(xml::Document& document, NodeId state, NodeId modifier);
/// "SetInput 2: Action = jump"
QString modifierText(const xml::Document& document, NodeId modifier);

/// removeItem removes one. Its states stay in the graph.
Edited addView(xml::Document& document);
Edited renameView(xml::Document& document, NodeId view, const QString& name);

} // namespace rigsmith::graph
