#pragma once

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

/// Steps through the attributes of a start tag.
class AttributeScanner {
public:
    explicit AttributeScanner(std::string_view startTag);
    std::optional<RawAttribute> next();

private:
    std::string_view m_rest;
};

std::string_view tagNameOf(std::string_view startTag);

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
