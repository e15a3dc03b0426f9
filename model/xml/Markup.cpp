#include "model/xml/Markup.h"

#include "model/core/Encoding.h"
#include "model/core/Text.h"

#include <array>
#include <charconv>

namespace rigsmith::xml {
namespace {

constexpr std::string_view cdataStart = "<![CDATA[";
constexpr std::string_view cdataEnd = "]]>";

constexpr std::array<std::pair<char, std::string_view>, 8> references{{{'&', "&amp;"},
                                                                       {'<', "&lt;"},
                                                                       {'>', "&gt;"},
                                                                       {'"', "&quot;"},
                                                                       {'\'', "&apos;"},
                                                                       {'\r', "&#xD;"},
                                                                       {'\n', "&#xA;"},
                                                                       {'\t', "&#x9;"}}};

std::string resolve(std::string_view reference)
{
    for (const auto& [character, spelling] : references) {
        if (reference == spelling)
            return {character};
    }
    if (!reference.starts_with("&#"))
        return std::string(reference);
    const bool hex = reference[2] == 'x';
    uint32_t code = 0;
    std::from_chars(&reference[hex ? 3 : 2], &reference.back(), code, hex ? 16 : 10);
    const auto character = char32_t(code);
    return QString::fromUcs4(&character, 1).toStdString();
}

void appendResolved(std::string& out, std::string_view raw)
{
    for (size_t start = raw.find('&'); start != std::string_view::npos; start = raw.find('&')) {
        const size_t end = raw.find(';', start) + 1;
        out += raw.substr(0, start);
        out += resolve(raw.substr(start, end - start));
        raw.remove_prefix(end);
    }
    out += raw;
}

std::string escape(std::string_view text, std::string_view special)
{
    std::string out;
    for (const char c : text) {
        if (special.find(c) == std::string_view::npos)
            out += c;
        else
            out += std::ranges::find(references, c, &std::pair<char, std::string_view>::first)->second;
    }
    return out;
}

Run firstRunOf(std::string_view content)
{
    const auto through = [&](std::string_view start, std::string_view end) {
        const size_t found = content.find(end, start.size());
        return found == std::string_view::npos ? content : content.substr(0, found + end.size());
    };
    if (content.starts_with("<!--"))
        return {Run::Kind::Remark, through("<!--", "-->")};
    if (content.starts_with("<?"))
        return {Run::Kind::Remark, through("<?", "?>")};
    if (content.starts_with(cdataStart))
        return {Run::Kind::CData, through(cdataStart, cdataEnd)};
    return {Run::Kind::Characters, content.substr(0, content.find('<', 1))};
}

} // namespace

std::optional<std::string_view> attributeIn(std::string_view startTag, std::string_view name)
{
    AttributeScanner scanner(startTag);
    while (const auto found = scanner.next()) {
        if (found->name.front() == name.front() && found->name == name)
            return found->value;
    }
    return std::nullopt;
}

std::vector<Run> runsOf(std::string_view content)
{
    std::vector<Run> runs;
    while (!content.empty()) {
        runs.push_back(firstRunOf(content));
        content.remove_prefix(runs.back().raw.size());
    }
    return runs;
}

std::vector<std::string> remarksIn(std::string_view content)
{
    std::vector<std::string> remarks;
    if (contains(content, "<")) {
        for (const Run& run : runsOf(content)) {
            if (run.kind == Run::Kind::Remark)
                remarks.emplace_back(run.raw);
        }
    }
    return remarks;
}

std::string unescape(std::string_view raw)
{
    if (std::ranges::none_of(raw, [](char c) { return c == '&' || c == '<'; }))
        return std::string(raw);
    std::string out;
    while (!raw.empty()) {
        const Run run = firstRunOf(raw);
        if (run.kind == Run::Kind::Characters)
            appendResolved(out, run.raw);
        else if (run.kind == Run::Kind::CData)
            out += run.raw.substr(cdataStart.size(), run.raw.size() - cdataStart.size() - cdataEnd.size());
        raw.remove_prefix(run.raw.size());
    }
    return out;
}

std::string escapeText(std::string_view text)
{
    return escape(text, "&<>\r");
}

std::string escapeAttribute(std::string_view text)
{
    return escape(text, "&<>\"'\r\n\t");
}

bool canHold(std::string_view utf8)
{
    const auto isControl = [](char c) { return uint8_t(c) < 0x20 && !isSpace(c); };
    const bool hasNonCharacter = contains(utf8, "\xEF\xBF\xBE") || contains(utf8, "\xEF\xBF\xBF");
    return isValidUtf8(utf8) && std::ranges::none_of(utf8, isControl) && !hasNonCharacter;
}

} // namespace rigsmith::xml
