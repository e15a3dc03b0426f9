#pragma once

#include "model/core/Encoding.h"
#include "model/core/Serial.h"
#include "model/xml/Markup.h"
#include "model/xml/NodeStore.h"

#include <deque>
#include <vector>

namespace rigsmith::xml {

/// The other state of each element that an edit changed. Its size follows the edit, not the file.
struct Patch {
    std::vector<std::pair<NodeId, Node>> states;

    bool empty() const { return states.empty(); }
};

struct Revision {
    uint64_t document = 0;
    uint64_t changes = 0;

    bool operator==(const Revision&) const = default;
};

/// The habits of a file, for elements that have no neighbour to follow.
struct Style {
    std::string newline; ///< Empty in a file that is all on one line.
    std::string indent = "    ";
    std::string emptyTagEnd = " />";
    char quote = '"';
};

/// An XML file that remembers every byte. Change it with the functions in Editing.h.
/// Views that it returns stay valid until the text they point to is rolled back.
class Document {
public:
    class Children;

    /// A point in the pending changes.
    struct Mark {
        size_t changes = 0;
        size_t nodes = 0;
        size_t texts = 0;
    };

    static Result<Document> fromBytes(const QByteArray& bytes);
    static Result<Document> load(const QString& path, const Progress& progress = {});
    std::string toUtf8() const;
    /// In its own encoding.
    QByteArray toBytes() const { return encode(toUtf8(), m_encoding); }

    Document(Document&&) noexcept = default;
    Document& operator=(Document&&) noexcept = default;

    const Encoding& encoding() const { return m_encoding; }
    /// For the user, where the code page had to be guessed; else empty.
    QString encodingNote() const;
    const Style& style() const { return m_style; }
    std::string_view epilogue() const { return m_epilogue; }

    static constexpr NodeId root() { return NodeId{0}; }
    const Node& node(NodeId id) const { return m_nodes[id]; }
    Children children(NodeId id) const;
    bool hasChildren(NodeId id) const { return node(id).firstChild != NodeId::None; }
    NodeId childWithTag(NodeId id, std::string_view name) const;
    /// The element after `id` in document order, or None at the end of `scope`.
    NodeId following(NodeId id, NodeId scope = root()) const;
    bool isInside(NodeId id, NodeId scope) const;

    std::string_view tag(NodeId id) const { return tagNameOf(node(id).startTag); }
    std::optional<std::string_view> rawAttribute(NodeId id, std::string_view name) const
    {
        return attributeIn(node(id).startTag, name);
    }
    /// Empty where there is no such attribute.
    std::string attribute(NodeId id, std::string_view name) const
    {
        return unescape(rawAttribute(id, name).value_or(""));
    }
    std::string text(NodeId id) const { return unescape(node(id).tail); }
    /// In the file as it was loaded, from 1.
    int lineOf(NodeId id) const;

    /// Journals the element's state and returns it for changing.
    Node& change(NodeId id);
    NodeId add(const Node& node);
    /// Stores text for a node to point to.
    std::string_view keep(std::string text) { return m_texts.emplace_back(std::move(text)); }

    Mark mark() const { return {m_pending.states.size(), m_nodes.size(), m_texts.size()}; }
    void rollBack(Mark to);
    /// Drops all changes since the last takePatch.
    void rollBack() { rollBack(m_settled); }
    /// Settles the pending changes and returns the patch that reverses them.
    Patch takePatch();
    /// Undoes `patch` if it is applied, and redoes it if not. No changes may be pending.
    void toggle(Patch& patch);

    /// The elements that changed since the last call, for a cache to catch up with.
    std::vector<NodeId> takeTouched() const { return std::exchange(m_touched, {}); }
    /// Differs after any change, and between documents.
    Revision revision() const { return m_revision; }
    bool exists(NodeId id) const { return size_t(id) < m_nodes.size(); }

private:
    Document() = default;
    static Result<Document> fromText(Result<DecodedText> decoded, const Progress& progress);
    static Result<Document> parseText(DecodedText text, const Progress& progress);
    void touch(NodeId id);
    void write(NodeId id, std::string& out) const;

    QByteArray m_source; ///< UTF-8
    Encoding m_encoding;
    Style m_style;
    NodeStore m_nodes;
    std::deque<std::string> m_texts;
    std::string_view m_epilogue;
    Patch m_pending;
    Mark m_settled;
    Revision m_revision{nextSerial()};
    mutable std::vector<NodeId> m_touched;
    mutable std::vector<uint32_t> m_lineStarts;
};

/// For a range-based loop over an element's children.
class Document::Children {
public:
    Children(const Document& document, NodeId first) : m_document(&document), m_current(first) {}

    Children begin() const { return *this; }
    static NodeId end() { return NodeId::None; }
    NodeId operator*() const { return m_current; }
    void operator++() { m_current = m_document->node(m_current).next; }
    bool operator!=(NodeId other) const { return m_current != other; }

private:
    const Document* m_document;
    NodeId m_current;
};

inline Document::Children Document::children(NodeId id) const
{
    return {*this, node(id).firstChild};
}

} // namespace rigsmith::xml
