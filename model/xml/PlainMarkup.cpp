#include "model/core/Text.h"
#include "model/xml/Parser.h"

#include <array>

namespace rigsmith::xml {
namespace {

enum Kind : uint8_t { Space = 1, NameStart = 2, Name = 4, Plain = 8, Quoted = 16 };

constexpr auto kinds = [] {
    std::array<uint8_t, 256> table{};
    for (char c = '\t'; c <= '~'; ++c) {
        const bool startsName = (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
        const bool isPlain = (c >= ' ' || isSpace(c)) && c != '<' && c != '>' && c != '&';
        table[c] = uint8_t((isSpace(c) ? Space : 0) | (startsName ? NameStart : 0) |
                           (startsName || (c >= '0' && c <= '9') ? Name : 0) | (isPlain ? Plain : 0) |
                           (isPlain && c != '"' ? Quoted : 0));
    }
    return table;
}();

/// Every loop stops at a `>`, and the text ends with one, so none can run past the end.
class Scanner {
public:
    Scanner(std::string_view text, size_t rootStart) : m_text(text), m_at(text.data() + rootStart) {}

    std::optional<ParsedText> run(const Progress& progress)
    {
        const char* const end = m_text.data() + m_text.size();
        for (const char* contentStart = m_text.data(); m_at != end; contentStart = m_at) {
            skip(Plain);
            const std::string_view content(contentStart, m_at);
            if (!take('<') || !(take('/') ? close(content) : open(content)))
                return std::nullopt;
            if (m_open.empty())
                return m_at == end ? std::optional(std::move(m_result)) : std::nullopt;
            if (m_result.nodes.size() % 16384 == 0 &&
                !progress.reach(size_t(m_at - m_text.data()), m_text.size()))
                return std::nullopt;
        }
        return std::nullopt;
    }

private:
    bool isAt(Kind kind) const { return (kinds[uint8_t(*m_at)] & kind) != 0; }

    std::string_view skip(Kind kind)
    {
        const char* at = m_at;
        while ((kinds[uint8_t(*at)] & kind) != 0)
            ++at;
        return {std::exchange(m_at, at), at};
    }

    bool take(char wanted)
    {
        const bool isThere = *m_at == wanted;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    bool skipAttributes()
    {
        constexpr size_t most = 16;
        m_attributes.clear();
        while (!skip(Space).empty() && isAt(NameStart)) {
            const std::string_view name = skip(Name);
            if (m_attributes.size() == most || std::ranges::count(m_attributes, name) > 0 || !take('=') ||
                !take('"'))
                return false;
            m_attributes.push_back(name);
            skip(Quoted);
            if (!take('"'))
                return false;
        }
        return true;
    }

    bool open(std::string_view lead)
    {
        const char* start = m_at - 1;
        if (!isAt(NameStart) || m_open.size() == size_t(maxDepth))
            return false;
        const std::string_view name = skip(Name);
        if (!skipAttributes())
            return false;
        const bool isEmpty = take('/');
        if (!take('>'))
            return false;
        const NodeId id =
            m_result.nodes.append({.lead = lead,
                                   .startTag = {start, m_at},
                                   .parent = m_open.empty() ? NodeId::None : m_open.back().first,
                                   .sourceOffset = uint32_t(start - m_text.data())});
        if (!isEmpty)
            m_open.emplace_back(id, name);
        return true;
    }

    bool close(std::string_view tail)
    {
        const char* start = m_at - 2;
        if (m_open.empty() || skip(Name) != m_open.back().second || !take('>'))
            return false;
        Node& closed = m_result.nodes[m_open.back().first];
        closed.tail = tail;
        closed.endTag = {start, m_at};
        m_open.pop_back();
        return true;
    }

    std::string_view m_text;
    const char* m_at;
    std::vector<std::pair<NodeId, std::string_view>> m_open; ///< With their names.
    std::vector<std::string_view> m_attributes;
    ParsedText m_result;
};

} // namespace

std::optional<ParsedText> scanPlainMarkup(std::string_view utf8, const Progress& progress)
{
    const std::string_view body = utf8.substr(0, utf8.find_last_not_of(whitespace) + 1);
    size_t root = body.find('<');
    while (root != std::string_view::npos && body.substr(root).starts_with("<?"))
        root = body.find('<', body.find("?>", root + 2));
    if (root == std::string_view::npos || !body.ends_with('>'))
        return std::nullopt;
    std::optional<ParsedText> scanned = Scanner(body, root).run(progress);
    if (scanned)
        scanned->epilogue = utf8.substr(body.size());
    return scanned;
}

} // namespace rigsmith::xml
