#include "model/anvil/Names.h"

#include "model/core/Encoding.h"
#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/xml/Markup.h"

#include <QRegularExpression>

#include <zlib.h>

namespace rigsmith::anvil {
namespace {

struct ToolkitLabel {
    uint32_t hash;
    QLatin1String text;
};

constexpr auto toolkitLabels = std::to_array<ToolkitLabel>({
    {4253370951, QLatin1String("JAW")},
    {485040451, QLatin1String("EYE_LEFT")},
    {403702418, QLatin1String("EYE_RIGHT")},
    {4212489091, QLatin1String("EYELID_LEFT_UP")},
    {2735471887, QLatin1String("EYELID_LEFT_DOWN")},
    {2764555285, QLatin1String("EYELID_RIGHT_UP")},
    {3754828124, QLatin1String("EYELID_RIGHT_DOWN")},
    {3124699560, QLatin1String("EYEBROW_LEFT_IN")},
    {1853759095, QLatin1String("EYEBROW_RIGHT_IN")},
    {3516996980, QLatin1String("P_SmallWeapon")},
    {2512990213, QLatin1String("P_BOW_TAG")},
    {2347475608, QLatin1String("P_CROSSBOW")},
    {332778049, QLatin1String("P_MUSKET")},
    {2858492965, QLatin1String("P_LEFT_HAND_PISTOL")},
});

QString nameOnLine(const QString& line)
{
    static const QRegularExpression separator(QStringLiteral("[\\t,;=]"));
    for (QString column : line.split(separator)) {
        column = column.trimmed();
        if (column.size() > 1 && column.startsWith(u'"') && column.endsWith(u'"'))
            column = column.sliced(1, column.size() - 2);
        if (const auto name = parseName(column); name && name->hash == hashOf(column))
            return column;
    }
    return {};
}

} // namespace

NameHash hashOf(std::string_view utf8)
{
    return NameHash(crc32(0, reinterpret_cast<const Bytef*>(utf8.data()), uInt(utf8.size())));
}

NameHash hashOf(const QString& name)
{
    return hashOf(viewOf(name.toUtf8()));
}

QString hexOf(NameHash hash)
{
    return u'x' + QString::number(uint32_t(hash), 16).toUpper().rightJustified(8, u'0');
}

Result<Name> parseName(const QString& text)
{
    static const QRegularExpression spelledHash(QStringLiteral("^(?:0?x([0-9A-Fa-f]{8})|([0-9]+))$"));
    const QString name = text.trimmed();
    if (name.isEmpty())
        return fail(Text::tr("A name cannot be empty."));
    if (!xml::canHold(name.toStdString()) || name.contains(u'\n') || name.contains(u'\r') ||
        name.contains(u'\t'))
        return fail(Text::tr("A name cannot hold control characters."));
    const auto match = spelledHash.match(name);
    if (!match.hasMatch())
        return Name{hashOf(name), name};
    bool fits = false;
    const auto hash =
        NameHash(match.hasCaptured(1) ? match.captured(1).toUInt(&fits, 16) : name.toUInt(&fits));
    if (!fits)
        return fail(
            Text::tr("A name of digits alone is a hash, and %1 is above the largest, 4294967295.").arg(name));
    return Name{hash, hexOf(hash)};
}

std::vector<NameHash> hashesLabelled(const QString& label)
{
    std::vector hashes{hashOf(label), hashOf(label.toLower()), hashOf(label.toUpper())};
    for (const auto& [hash, text] : toolkitLabels) {
        if (label == text)
            hashes.push_back(NameHash(hash));
    }
    return hashes;
}

bool isLabelFor(const QString& label, NameHash hash)
{
    return !label.isEmpty() && (hashOf(label) == hash || std::ranges::count(hashesLabelled(label), hash) > 0);
}

QString exactSpellingOf(const Name& name)
{
    const auto parsed = parseName(name.text);
    return parsed && parsed->hash == name.hash ? name.text : hexOf(name.hash);
}

std::shared_ptr<const NameList> NameList::builtIn()
{
    static const auto list = [] {
        auto names = std::make_shared<NameList>();
        names->add(readFile(QStringLiteral(":/bone-names.txt")).value()).value();
        return names;
    }();
    return list;
}

Result<int> NameList::add(const QByteArray& fileBytes)
{
    const auto decoded = decode(fileBytes);
    if (!decoded)
        return fail(decoded.error());
    const std::string_view text = viewOf(decoded->utf8);
    QStringList names;
    for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of("\r\n", start), text.size());
        const std::string_view line = trimmed(text.substr(start, end - start));
        if (line.starts_with('#'))
            continue;
        if (!xml::canHold(line))
            return fail(
                Text::tr(
                    "This line is binary, or in an encoding other than UTF-8 or UTF-16. Save the list as UTF-8."),
                lineAt(text, start));
        if (const QString name = nameOnLine(toQString(line)); !name.isEmpty())
            names.append(name);
    }
    for (const QString& name : names)
        m_names.try_emplace(hashOf(name), name);
    return int(names.size());
}

QString NameList::nameOf(NameHash hash) const
{
    if (const auto found = m_names.find(hash); found != m_names.end())
        return found->second;
    const auto label = std::ranges::find(toolkitLabels, uint32_t(hash), &ToolkitLabel::hash);
    return label == toolkitLabels.end() ? hexOf(hash) : QString(label->text);
}

} // namespace rigsmith::anvil
