#include "model/xml/Parser.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"
#include "model/xml/Markup.h"

#include <expat.h>

#include <memory>

namespace rigsmith::xml {
namespace {

/// Turns expat's byte offsets into nodes.
class TreeBuilder {
public:
    explicit TreeBuilder(std::string_view text)
        : m_text(text), m_start(std::min(text.find_first_not_of(whitespace), text.size()))
    {
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(
            m_parser.get(),
            [](void* self, const char*, const char**) { static_cast<TreeBuilder*>(self)->open(); },
            [](void* self, const char*) { static_cast<TreeBuilder*>(self)->close(); });
        XML_SetStartDoctypeDeclHandler(m_parser.get(), [](void* self, const char*, const char*, const char*,
                                                          int hasSubset) {
            if (hasSubset != 0)
                static_cast<TreeBuilder*>(self)->refuse(
                    Text::tr("The file has a DTD of its own, which is never loaded. Remove the DOCTYPE."));
        });
    }

    /// `input` is the text, or a stand-in of the same length.
    Result<ParsedText> build(std::string_view input)
    {
        constexpr size_t pieceSize = 1 << 20;
        // Blank lines before the declaration are not XML, but editors leave them.
        input.remove_prefix(m_start);
        do {
            const size_t size = std::min(input.size(), pieceSize);
            if (XML_Parse(m_parser.get(), input.data(), int(size), size == input.size()) != XML_STATUS_OK)
                return fail(m_refusal.value_or(syntaxError()));
            input.remove_prefix(size);
        } while (!input.empty());
        m_result.epilogue = m_text.substr(m_cursor);
        return std::move(m_result);
    }

private:
    Node& node(NodeId id) { return m_result.nodes[size_t(id)]; }

    size_t offset() const
    {
        const auto index = std::max<XML_Index>(XML_GetCurrentByteIndex(m_parser.get()), 0);
        return std::min(m_start + size_t(index), m_text.size());
    }

    /// Returns the text since the last tag, and the tag being reported.
    std::pair<std::string_view, std::string_view> advance()
    {
        const size_t start = offset();
        const std::string_view before = m_text.substr(m_cursor, start - m_cursor);
        const std::string_view tag = m_text.substr(start, size_t(XML_GetCurrentByteCount(m_parser.get())));
        m_cursor = start + tag.size();
        return {before, tag};
    }

    void open()
    {
        const auto id = NodeId(m_result.nodes.size());
        Node& added = m_result.nodes.emplace_back();
        std::tie(added.lead, added.startTag) = advance();
        added.sourceOffset = uint32_t(m_cursor - added.startTag.size());
        added.parent = m_open;
        if (m_open != NodeId::None) {
            Node& parent = node(m_open);
            added.previous = parent.lastChild;
            (parent.lastChild == NodeId::None ? parent.firstChild : node(parent.lastChild).next) = id;
            parent.lastChild = id;
        }
        m_open = id;
        if (++m_depth > maxDepth)
            refuse(Text::tr("Elements are nested deeper than the limit of %1 levels.").arg(maxDepth));
    }

    void close()
    {
        Node& closed = node(m_open);
        if (!closed.startTag.ends_with("/>"))
            std::tie(closed.tail, closed.endTag) = advance();
        m_open = closed.parent;
        --m_depth;
    }

    void refuse(const QString& message)
    {
        m_refusal = Error{message, lineAt(m_text, offset())};
        XML_StopParser(m_parser.get(), XML_FALSE);
    }

    QString causeOf(XML_Error code)
    {
        const std::string_view rest = m_text.substr(offset());
        const bool atForeignByte = !rest.empty() && uint8_t(rest.front()) >= 0x80;
        if (atForeignByte && !isValidUtf8(rest.substr(0, rest.find_first_of("<>\"'"))))
            return Text::tr(
                "This line is in an encoding other than UTF-8 or UTF-16, probably a Windows code page. Save the file as UTF-8.");
        if (m_open != NodeId::None) {
            const QString tag = toQString(tagNameOf(node(m_open).startTag));
            const QString line = QString::number(lineAt(m_text, node(m_open).sourceOffset));
            if (code == XML_ERROR_TAG_MISMATCH)
                return Text::tr("Malformed XML: this end tag does not match <%1> from line %2.")
                    .arg(tag, line);
            if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN)
                return Text::
                    tr("Malformed XML: the file ends inside <%1> from line %2. It may have been cut short.")
                        .arg(tag, line);
        }
        return Text::tr("Malformed XML: %1.").arg(QString::fromUtf8(XML_ErrorString(code)));
    }

    Error syntaxError() { return {causeOf(XML_GetErrorCode(m_parser.get())), lineAt(m_text, offset())}; }

    // Naming the encoding makes expat ignore the declared one.
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{XML_ParserCreate("UTF-8"),
                                                                          XML_ParserFree};
    std::string_view m_text;
    size_t m_start;
    size_t m_cursor = 0;
    NodeId m_open = NodeId::None;
    int m_depth = 0;
    std::optional<Error> m_refusal;
    ParsedText m_result;
};

std::string withAsciiComments(std::string_view text)
{
    std::string masked(text);
    size_t at = 0;
    while ((at = text.find("<!--", at)) != std::string_view::npos) {
        for (const size_t end = std::min(text.find("-->", at + 4), text.size()); at < end; ++at) {
            if (uint8_t(text[at]) >= 0x80)
                masked[at] = '?';
        }
    }
    return masked;
}

} // namespace

Result<ParsedText> parse(std::string_view utf8)
{
    if (trimmed(utf8).empty())
        return fail(Text::tr("The file is empty."), 1);
    auto parsed = TreeBuilder(utf8).build(utf8);
    if (parsed || isValidUtf8(utf8))
        return parsed;
    return TreeBuilder(utf8).build(withAsciiComments(utf8));
}

} // namespace rigsmith::xml
