#pragma once

#include "model/core/Text.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Reads and spells pieces of markup. All input has passed the parser, so it is well-formed.
namespace rigsmith::xml {

/// Both views point into the start tag.
struct RawAttribute {
    std::string_view name;
    std::string_view value; ///< Between the quotes, still escaped.
};

constexpr std::string_view tagNameOf(std::string_view startTag)
{
    // All that can end a name sorts at or below '>', and few of a name's own characters do.
    const char* end = startTag.data() + 1;
    while (uint8_t(*end) > '>' || !(isSpace(*end) || *end == '>' || *end == '/'))
        ++end;
    return {startTag.data() + 1, end};
}

/// Steps through the attributes of a start tag. Reading a file spends much of its time here.
class AttributeScanner {
public:
    constexpr explicit AttributeScanner(std::string_view startTag)
        : m_at(startTag.data() + 1 + tagNameOf(startTag).size())
    {
    }

    constexpr std::optional<RawAttribute> next()
    {
        const char* name = skipTo([](char c) { return !isSpace(c); });
        if (*name == '>' || *name == '/')
            return std::nullopt;
        const char* nameEnd = skipTo([](char c) { return c == '=' || uint8_t(c) <= ' '; });
        const char* open = skipTo([](char c) { return c == '"' || c == '\''; });
        ++m_at;
        const char* close = skipTo([quote = *open](char c) { return c == quote; });
        ++m_at;
        return RawAttribute{{name, nameEnd}, {open + 1, close}};
    }

private:
    constexpr const char* skipTo(auto isWanted)
    {
        const char* at = m_at;
        while (!isWanted(*at))
            ++at;
        return m_at = at;
    }

    const char* m_at;
};

/// Still escaped.
std::optional<std::string_view> attributeIn(std::string_view startTag, std::string_view name);

/// A stretch of the content between two tags.
struct Run {
    enum class Kind { Characters, CData, Remark };
    Kind kind;
    std::string_view raw;
};

/// Splits content that holds no elements. A remark is a comment or a processing instruction.
std::vector<Run> runsOf(std::string_view content);
std::vector<std::string> remarksIn(std::string_view content);

/// The characters of element content or an attribute value: references resolved, remarks left out.
std::string unescape(std::string_view raw);
std::string escapeText(std::string_view text);
std::string escapeAttribute(std::string_view text);

/// XML 1.0 has no way to spell most control characters.
bool canHold(std::string_view utf8);

} // namespace rigsmith::xml
