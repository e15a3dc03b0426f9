#include "model/xml/Editing.h"

#include "model/core/Text.h"

namespace rigsmith::xml {
namespace {

std::string join(std::initializer_list<std::string_view> parts)
{
    std::string joined;
    for (const std::string_view part : parts)
        joined += part;
    return joined;
}

std::string_view withoutTrailingSpace(std::string_view text)
{
    return text.substr(0, text.find_last_not_of(whitespace) + 1);
}

/// The line break and indent that end `lead`.
std::string_view layoutOf(std::string_view lead)
{
    const std::string_view space = lead.substr(withoutTrailingSpace(lead).size());
    const size_t lastBreak = space.find_last_of("\r\n");
    if (lastBreak == std::string_view::npos)
        return space;
    return space.substr(space.substr(0, lastBreak + 1).ends_with("\r\n") ? lastBreak - 1 : lastBreak);
}

std::string_view layoutOf(const Document& document, NodeId id)
{
    return id == Document::root() ? document.style().newline : layoutOf(document.node(id).lead);
}

/// The start tag up to the end of its last attribute.
std::string_view tagBody(std::string_view startTag)
{
    return withoutTrailingSpace(startTag.substr(0, startTag.size() - (startTag.ends_with("/>") ? 2 : 1)));
}

std::string spellAttribute(const Style& style, std::string_view name, std::string_view value)
{
    const std::string_view quote(&style.quote, 1);
    return join({" ", name, "=", quote, escapeAttribute(value), quote});
}

/// Turns `<Tag />` into `<Tag></Tag>`.
void giveEndTag(Document& document, NodeId id)
{
    if (!document.node(id).endTag.empty())
        return;
    Node& node = document.change(id);
    node.endTag = document.keep(join({"</", tagNameOf(node.startTag), ">"}));
    node.startTag = document.keep(join({tagBody(node.startTag), ">"}));
}

void collapseIfEmpty(Document& document, NodeId id)
{
    if (document.hasChildren(id) || !trimmed(document.node(id).tail).empty())
        return;
    Node& node = document.change(id);
    node.startTag = document.keep(join({tagBody(node.startTag), document.style().emptyTagEnd}));
    node.tail = node.endTag = {};
}

void replaceInStartTag(Document& document, NodeId id, const char* from, const char* to, std::string_view text)
{
    Node& node = document.change(id);
    const std::string_view tag = node.startTag;
    node.startTag = document.keep(
        join({tag.substr(0, size_t(from - tag.data())), text, tag.substr(size_t(to - tag.data()))}));
}

void link(Document& document, NodeId id, Place place)
{
    const NodeId next = place.previous == NodeId::None ? document.node(place.parent).firstChild
                                                       : document.node(place.previous).next;
    Node& node = document.change(id);
    node.parent = place.parent;
    node.previous = place.previous;
    node.next = next;
    Node& parent = document.change(place.parent);
    (place.previous == NodeId::None ? parent.firstChild : document.change(place.previous).next) = id;
    (next == NodeId::None ? parent.lastChild : document.change(next).previous) = id;
}

void unlink(Document& document, NodeId id)
{
    Node& node = document.change(id);
    Node& parent = document.change(node.parent);
    (node.previous == NodeId::None ? parent.firstChild : document.change(node.previous).next) = node.next;
    (node.next == NodeId::None ? parent.lastChild : document.change(node.next).previous) = node.previous;
    node.parent = node.previous = node.next = NodeId::None;
}

/// Makes room for a child, and returns the layout that it should have.
std::string_view prepare(Document& document, Place place)
{
    if (document.hasChildren(place.parent))
        return layoutOf(document, place.previous == NodeId::None ? document.node(place.parent).firstChild
                                                                 : place.previous);
    const std::string_view outer = layoutOf(document, place.parent);
    giveEndTag(document, place.parent);
    Node& parent = document.change(place.parent);
    parent.tail = document.keep(join({withoutTrailingSpace(parent.tail), outer}));
    const bool onItsOwnLine = outer.find_first_of("\r\n") != std::string_view::npos;
    return onItsOwnLine ? document.keep(join({outer, document.style().indent})) : outer;
}

NodeId addAt(Document& document, Place place, Node node)
{
    node.sourceOffset = document.node(place.parent).sourceOffset;
    const NodeId id = document.add(node);
    link(document, id, place);
    return id;
}

std::string_view withoutRemarks(Document& document, std::string_view content)
{
    if (!contains(content, "<"))
        return content;
    std::string kept;
    for (const Run& run : runsOf(content)) {
        if (run.kind != Run::Kind::Remark)
            kept += run.raw;
    }
    return trimmed(kept).empty() ? layoutOf(content) : document.keep(std::move(kept));
}

NodeId copy(Document& document, Place place, NodeId original, std::string_view lead)
{
    const Node& source = document.node(original);
    const NodeId id =
        addAt(document, place, {lead, source.startTag, withoutRemarks(document, source.tail), source.endTag});
    for (const NodeId child : document.children(original))
        copy(document, lastIn(document, id), child, withoutRemarks(document, document.node(child).lead));
    return id;
}

enum class Padding { Keep, Drop };

std::string withCharacters(std::string_view old, std::string_view text, Padding padding)
{
    if (!contains(old, "<") && trimmed(old).size() == old.size())
        return escapeText(text);
    std::string content;
    bool written = false;
    for (const Run& run : runsOf(old)) {
        const std::string_view core = trimmed(run.raw);
        if (run.kind == Run::Kind::Remark || (padding == Padding::Keep && core.empty())) {
            content += run.raw;
        } else if (!written) {
            written = true;
            const size_t start = padding == Padding::Keep ? run.raw.find(core) : 0;
            const size_t end = padding == Padding::Keep ? start + core.size() : run.raw.size();
            content += join({run.raw.substr(0, start), escapeText(text), run.raw.substr(end)});
        }
    }
    if (!written)
        content += escapeText(text);
    return content;
}

void setContent(Document& document, NodeId id, std::string content)
{
    giveEndTag(document, id);
    document.change(id).tail = document.keep(std::move(content));
}

} // namespace

void setText(Document& document, NodeId id, std::string_view text)
{
    if (document.text(id) != text)
        setContent(document, id, withCharacters(document.node(id).tail, text, Padding::Drop));
}

void setTrimmedText(Document& document, NodeId id, std::string_view text)
{
    if (trimmed(document.text(id)) != text)
        setContent(document, id, withCharacters(document.node(id).tail, text, Padding::Keep));
}

void setAttribute(Document& document, NodeId id, std::string_view name, std::string_view value)
{
    if (const auto old = document.rawAttribute(id, name)) {
        if (unescape(*old) != value)
            replaceInStartTag(document, id, old->data(), old->data() + old->size(), escapeAttribute(value));
        return;
    }
    const std::string_view body = tagBody(document.node(id).startTag);
    const char* end = body.data() + body.size();
    replaceInStartTag(document, id, end, end, spellAttribute(document.style(), name, value));
}

void removeAttribute(Document& document, NodeId id, std::string_view name)
{
    AttributeScanner scanner(document.node(id).startTag);
    while (const auto attribute = scanner.next()) {
        if (attribute->name != name)
            continue;
        const char* from = attribute->name.data();
        while (isSpace(from[-1]))
            --from;
        replaceInStartTag(document, id, from, attribute->value.data() + attribute->value.size() + 1, {});
        return;
    }
}

Fragment toFragment(const Document& document, NodeId id)
{
    Fragment fragment{std::string(document.tag(id))};
    AttributeScanner scanner(document.node(id).startTag);
    while (const auto attribute = scanner.next())
        fragment.attributes.emplace_back(attribute->name, unescape(attribute->value));
    if (!document.hasChildren(id) && !document.node(id).endTag.empty())
        fragment.text = document.text(id);
    for (const NodeId child : document.children(id))
        fragment.children.push_back(toFragment(document, child));
    return fragment;
}

NodeId insert(Document& document, Place place, const Fragment& fragment)
{
    Node node;
    const std::string_view layout = prepare(document, place);
    node.lead = layout;
    for (const std::string& remark : fragment.remarks)
        node.lead = document.keep(join({node.lead, remark, layout}));

    std::string startTag = join({"<", fragment.tag});
    for (const auto& [name, value] : fragment.attributes)
        startTag += spellAttribute(document.style(), name, value);
    if (fragment.text || !fragment.children.empty()) {
        startTag += '>';
        node.tail = document.keep(escapeText(fragment.text.value_or("")));
        node.endTag = document.keep(join({"</", fragment.tag, ">"}));
    } else {
        startTag += document.style().emptyTagEnd;
    }
    node.startTag = document.keep(std::move(startTag));

    const NodeId id = addAt(document, place, node);
    for (const Fragment& child : fragment.children)
        insert(document, lastIn(document, id), child);
    return id;
}

NodeId insertCopy(Document& document, Place place, NodeId original)
{
    return copy(document, place, original, prepare(document, place));
}

void remove(Document& document, NodeId id)
{
    const Node removed = document.node(id);
    unlink(document, id);
    if (const std::string_view remarks = withoutTrailingSpace(removed.lead); !remarks.empty()) {
        std::string_view& heir = removed.next == NodeId::None ? document.change(removed.parent).tail
                                                              : document.change(removed.next).lead;
        heir = document.keep(join({remarks, heir}));
    }
    collapseIfEmpty(document, removed.parent);
}

void removeChildren(Document& document, NodeId id)
{
    while (document.hasChildren(id))
        remove(document, document.node(id).lastChild);
    if (!document.node(id).endTag.empty())
        collapseIfEmpty(document, id);
}

void moveAfter(Document& document, NodeId id, NodeId previous)
{
    const Node& node = document.node(id);
    if (node.previous == previous || id == previous)
        return;
    const Place place{node.parent, previous};
    unlink(document, id);
    link(document, id, place);
}

} // namespace rigsmith::xml
