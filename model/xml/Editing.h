#pragma once

#include "model/xml/Document.h"

// Edits that disturb nothing around them. Text is passed unescaped, and must satisfy canHold.
namespace rigsmith::xml {

/// An element that is in no document yet, and so has no layout.
struct Fragment {
    std::string tag;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::optional<std::string> text; ///< With neither text nor children the element is `<Tag />`.
    std::vector<Fragment> children;
    std::vector<std::string> remarks; ///< Comments and processing instructions to write before it.
};

/// Where an element goes: after `previous`, or first in `parent` if that is None.
struct Place {
    NodeId parent;
    NodeId previous;
};

inline Place lastIn(const Document& document, NodeId parent)
{
    return {parent, document.node(parent).lastChild};
}

inline Place after(const Document& document, NodeId previous)
{
    return {document.node(previous).parent, previous};
}

/// Replaces the characters of an element without children. Its remarks stay.
void setText(Document& document, NodeId id, std::string_view text);
/// As setText, and the spaces around the old characters stay too.
void setTrimmedText(Document& document, NodeId id, std::string_view text);

/// A new attribute goes last.
void setAttribute(Document& document, NodeId id, std::string_view name, std::string_view value);
void removeAttribute(Document& document, NodeId id, std::string_view name);

/// Without its remarks and layout.
Fragment toFragment(const Document& document, NodeId id);

/// Lays the fragment out like its new neighbours.
NodeId insert(Document& document, Place place, const Fragment& fragment);
/// Copies an element with its layout but without its remarks. `place` should be at the same depth.
NodeId insertCopy(Document& document, Place place, NodeId original);

/// Remarks inside the element go with it; those before it stay.
void remove(Document& document, NodeId id);
/// An element left with nothing in it becomes `<Tag />`.
void removeChildren(Document& document, NodeId id);

/// Moves an element among its siblings, along with the remarks before it.
void moveAfter(Document& document, NodeId id, NodeId previous);

} // namespace rigsmith::xml
