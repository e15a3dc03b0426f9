#include "model/exchange/arma/Macros.h"

#include "model/core/Text.h"

#include <algorithm>

namespace rigsmith::exchange::arma {
namespace {

constexpr int maxDepth = 64;

QStringView takeToken(QStringView& text)
{
    const QStringView token = text.first(tokenLength(text));
    text = text.sliced(token.size());
    return token;
}

/// `text` starts with the opening bracket. Nothing where it is never closed.
std::optional<QStringList> takeArguments(QStringView& text)
{
    QStringList arguments{QString()};
    takeToken(text);
    for (int depth = 0; !text.isEmpty();) {
        const QStringView token = takeToken(text);
        depth += token == u"(" ? 1 : token == u")" ? -1 : 0;
        if (depth < 0) {
            for (QString& argument : arguments)
                argument = argument.trimmed();
            return arguments;
        }
        if (depth == 0 && token == u",")
            arguments.append(QString());
        else
            arguments.last() += token;
    }
    return std::nullopt;
}

} // namespace

qsizetype tokenLength(QStringView text)
{
    if (text.startsWith(u'"')) {
        const qsizetype close = text.indexOf(u'"', 1);
        return close < 0 ? text.size() : close + 1;
    }
    const qsizetype name = std::ranges::find_if_not(text, isNameCharacter) - text.begin();
    return std::min(std::max(name, qsizetype(1)), text.size());
}

Result<> Macros::define(QStringView text)
{
    if (text.isEmpty() || !isNameCharacter(text[0]))
        return fail(Text::tr("#define needs a name."));
    const QString name = takeToken(text).toString();
    Macro macro;
    if (text.startsWith(u'(')) {
        macro.parameters = takeArguments(text);
        if (!macro.parameters)
            return fail(Text::tr("The parameters of the macro %1 lack their closing bracket.").arg(name));
    }
    macro.body = text.trimmed().toString();
    m_macros.insert(name, macro);
    return {};
}

Result<std::optional<QString>> Macros::expand(QStringView text)
{
    m_stop = Stop::None;
    QString result = expanded(text, 0);
    if (m_stop == Stop::TooLarge)
        return fail(Text::tr(
            "The macros here nest more than 64 deep, expand to too much text, or are never closed."));
    return m_stop == Stop::OpenCall ? std::nullopt : std::optional(std::move(result));
}

bool Macros::spend(qsizetype characters)
{
    m_budget -= characters;
    if (m_budget < 0)
        m_stop = Stop::TooLarge;
    return m_stop == Stop::None;
}

QString Macros::expanded(QStringView text, int depth)
{
    QString result;
    if (depth > maxDepth)
        m_stop = Stop::TooLarge;
    spend(text.size() + 8);
    while (!text.isEmpty() && m_stop == Stop::None) {
        const QString token = takeToken(text).toString();
        const auto macro = m_macros.constFind(token);
        if (macro == m_macros.cend() || m_active.contains(token) ||
            (macro->parameters && !text.startsWith(u'('))) {
            result += token;
            continue;
        }
        auto arguments = macro->parameters ? takeArguments(text) : QStringList();
        if (!arguments) {
            m_stop = Stop::OpenCall;
            break;
        }
        for (QString& argument : *arguments)
            argument = expanded(argument, depth + 1);
        m_active.append(token);
        result += expanded(substituted(*macro, *arguments), depth + 1);
        m_active.removeLast();
    }
    return result;
}

QString Macros::substituted(const Macro& macro, const QStringList& arguments)
{
    QString result;
    for (QStringView body = macro.body; !body.isEmpty();) {
        if (body.startsWith(u"##")) {
            while (result.endsWith(u' '))
                result.chop(1);
            body = body.sliced(2).trimmed();
            continue;
        }
        const bool quotes = body.size() > 1 && body.startsWith(u'#');
        const QStringView token = takeToken(body = body.sliced(quotes ? 1 : 0));
        const qsizetype parameter = macro.parameters ? macro.parameters->indexOf(token) : -1;
        const QString piece = parameter < 0 ? token.toString() : arguments.value(parameter);
        if (!spend(piece.size() + (macro.parameters ? macro.parameters->size() : 0)))
            break;
        result += quotes ? u'"' + piece + u'"' : piece;
    }
    return result;
}

} // namespace rigsmith::exchange::arma
