#pragma once

#include "model/xml/Document.h"

#include <QPointF>

// The editor form of a graph, which is its XML. Every function here takes None for an element that is absent.
namespace rigsmith::graph {

using xml::NodeId;

/// Refuses only what is no graph at all. Faults inside one become problems when it is compiled.
Result<xml::Document> parseGraph(const QByteArray& bytes, const QString& path = {});
Result<xml::Document> loadGraph(const QString& path);

/// Idle, walk, run, stop, turn and jump, on the built-in animations.
xml::Document locomotionGraph();
/// The inputs that steering sets, and one idle state.
xml::Document starterGraph();

bool isVersionOne(const xml::Document& document);

QString textOf(const xml::Document& document, NodeId node, std::string_view attribute);
/// Takes 0 and 1, and `true` and `false`. Nothing for other text.
std::optional<bool> parseFlag(const QString& text);
NodeId childOf(const xml::Document& document, NodeId node, std::string_view tag);
/// All the children where `tag` is empty.
std::vector<NodeId> childrenOf(const xml::Document& document, NodeId node, std::string_view tag = {});
/// The first of `nodes` whose attribute is `value`.
NodeId findBy(const xml::Document& document, const std::vector<NodeId>& nodes, std::string_view attribute,
              const QString& value);

/// The lists under the root.
enum class Part { Inputs, Modifiers, RandomSets, States, Links, Views };

std::string_view tagOf(Part part);
std::vector<NodeId> itemsOf(const xml::Document& document, Part part);
NodeId findState(const xml::Document& document, const QString& id);

/// "jump" for a value, "0 .. 1.5" for a range, and empty for any value.
QString criterionText(const xml::Document& document, NodeId criterion);

enum class Role { Selectable, Hub, NotInGame };

Role roleOf(const xml::Document& document, NodeId state);

struct PlacedState {
    NodeId state;
    QPointF position;
};

/// The states of a saved view. For None, all states on a grid.
std::vector<PlacedState> layoutOf(const xml::Document& document, NodeId view);

} // namespace rigsmith::graph
