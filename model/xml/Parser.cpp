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
    Result<ParsedText> build(std::string_view input, const Progress& progress)
    {
        constexpr size_t pieceSize = 1 << 20;
        // Blank lines before the declaration are not XML, but editors leave them.
        input.remove_prefix(m_start);
        do {
            const size_t size = std::min(input.size(), pieceSize);
            if (XML_Parse(m_parser.get(), input.data(), int(size), size == input.size()) != XML_STATUS_OK)
                return fail(m_refusal.value_or(syntaxError()));
            input.remove_prefix(size);
            if (!progress.reach(m_text.size() - input.size(), m_text.size()))
                return cancelled();
        } while (!input.empty());
        m_result.epilogue = m_text.substr(m_cursor);
        return std::move(m_result);
    }

private:
    Node& node(NodeId id) { return m_result.nodes[id]; }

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
        const auto [lead, tag] = advance();
        m_open = m_result.nodes.append({.lead = lead,
                                        .startTag = tag,
                                        .parent = m_open,
                                        .sourceOffset = uint32_t(m_cursor - tag.size())});
        if (++m_depth > maxDepth)
            refuse(Text::tr("Elements are nested deeper than the limit of %1 levels.").arg(maxDepth));
        else if (XML_GetSpecifiedAttributeCount(m_parser.get()) > 2 * maxAttributes)
            refuse(Text::tr("This element has more than the limit of %1 attributes.").arg(maxAttributes));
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

/// Counted before parsing, so that a refusal costs no memory.
bool hasTooManyElements(std::string_view text)
{
    if (text.size() <= maxElements * std::string_view("<a/>").size())
        return false;
    size_t count = 0;
    for (size_t i = 0; i + 1 < text.size(); ++i)
        count += size_t(text[i] == '<' && text[i + 1] != '/');
    return count > maxElements;
}

} // namespace

Result<ParsedText> parse(std::string_view utf8, const Progress& progress)
{
    if (trimmed(utf8).empty())
        return fail(Text::tr("The file is empty."), 1);
    if (hasTooManyElements(utf8))
        return fail(Text::tr("The file has more than the limit of %1 million elements.")
                        .arg(maxElements / 1'000'000));
    auto parsed = TreeBuilder(utf8).build(utf8, progress);
    if (parsed || isValidUtf8(utf8))
        return parsed;
    return TreeBuilder(utf8).build(withAsciiComments(utf8), progress);
}

} // namespace rigsmith::xml
