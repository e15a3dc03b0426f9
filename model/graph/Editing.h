#pragma once

#include "model/graph/Properties.h"

// Operations on a graph's XML. Each refuses before it changes anything, and returns the element that it made
// or changed, or None after a removal. `xml::Document::takePatch` then gives the undo step.
namespace rigsmith::graph {

using Edited = Result<NodeId>;

/// It takes the graph's default details and a free name. With no `view` it is placed in none.
Edited addState(xml::Document& document, const QString& name, NodeId view = NodeId::None,
                QPointF position = {});
/// Links, views and `extend` follow.
Edited renameState(xml::Document& document, NodeId state, const QString& name);
/// Its links and its places in views go too. Refused while another state extends it.
Edited removeState(xml::Document& document, NodeId state);
/// Adds the state to the view where it is not in it yet.
Edited placeState(xml::Document& document, NodeId view, NodeId state, QPointF position);

/// `text` is as criterionText spells it, or a parameter such as "[item]".
Edited setCriterion(xml::Document& document, NodeId state, const QString& input, const QString& text);

Edited addLink(xml::Document& document, NodeId from, NodeId to);

/// With one animation, and a name that states can use as their animation.
Edited addRandomSet(xml::Document& document);
/// Refused while a state or modifier names it.
Edited removeRandomSet(xml::Document& document, NodeId set);
Edited addRandomAnimation(xml::Document& document, NodeId set, const QString& animation);

/// For a criterion, a link or a set's animation, to which nothing refers.
Edited removeItem(xml::Document& document, NodeId item);

Edited setProperty(xml::Document& document, NodeId owner, const Property& property, const QString& text);

} // namespace rigsmith::graph
