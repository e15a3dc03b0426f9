#pragma once

#include <cstdint>
#include <string_view>

namespace rigsmith::xml {

/// Names an element for the life of its document, through moves, removal and undo.
enum class NodeId : uint32_t { None = UINT32_MAX };

/// An element, as its exact UTF-8 text. Writing `lead`, `startTag`, the children, `tail` and `endTag`
/// in turn gives back the source.
struct Node {
    std::string_view lead; ///< What precedes the start tag, back to the previous tag: spaces, remarks, text.
    std::string_view startTag;
    std::string_view tail;   ///< What follows the last child: all the content, where there are no children.
    std::string_view endTag; ///< Empty for `<Tag />`.
    NodeId parent = NodeId::None;
    NodeId previous = NodeId::None;
    NodeId next = NodeId::None;
    NodeId firstChild = NodeId::None;
    NodeId lastChild = NodeId::None;
    uint32_t sourceOffset = 0; ///< Of the start tag; an added element has its parent's.

    bool operator==(const Node&) const = default;
};

} // namespace rigsmith::xml
