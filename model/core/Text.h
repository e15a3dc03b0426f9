#pragma once

#include <QCoreApplication>
#include <QString>

#include <algorithm>
#include <string_view>

namespace rigsmith {

/// The translation context of code outside any QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(rigsmith::Text)
};

inline constexpr std::string_view whitespace = " \t\r\n";

constexpr bool isSpace(char c)
{
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
}

constexpr std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

constexpr bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}

inline bool equalIgnoringCase(std::string_view a, std::string_view b)
{
    return a.size() == b.size() &&
           qstrnicmp(a.data(), qsizetype(a.size()), b.data(), qsizetype(b.size())) == 0;
}

inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), qsizetype(utf8.size()));
}

inline std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), size_t(bytes.size())};
}

/// Whether the character at `offset` ends a line. LF, CR LF and a lone CR all do.
constexpr bool endsLine(std::string_view text, size_t offset)
{
    return text[offset] == '\n' || (text[offset] == '\r' && !text.substr(offset + 1).starts_with('\n'));
}

/// The line, from 1, that `offset` lies on.
constexpr int lineAt(std::string_view text, size_t offset)
{
    int line = 1;
    for (size_t i = 0; i < std::min(offset, text.size()); ++i)
        line += endsLine(text, i) ? 1 : 0;
    return line;
}

} // namespace rigsmith
