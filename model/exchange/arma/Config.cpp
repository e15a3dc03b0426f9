#include "model/exchange/arma/Config.h"

#include "model/core/Text.h"
#include "model/exchange/arma/Macros.h"

namespace rigsmith::exchange::arma {
namespace {

constexpr size_t maxClasses = 100'000;
constexpr int maxNesting = 32;
constexpr int maxBases = 200;
constexpr qsizetype maxItems = 2'000'000;
constexpr qsizetype maxWarnings = 50;

/// The length of the `__EXEC(...)` or `__EVAL(...)` that `text` starts with, inside which the config's own
/// punctuation means nothing. 0 where there is none, and all of the text where it is never closed.
qsizetype scriptLength(QStringView text)
{
    if (!text.startsWith(u"__EXEC") && !text.startsWith(u"__EVAL"))
        return 0;
    qsizetype at = tokenLength(text);
    while (at < text.size() && text[at].isSpace())
        ++at;
    if (!text.sliced(at).startsWith(u'('))
        return 0;
    for (int depth = 0; at < text.size(); at += tokenLength(text.sliced(at))) {
        depth += int(text[at] == u'(') - int(text[at] == u')');
        if (depth == 0)
            return at + 1;
    }
    return text.size();
}

} // namespace

/// Has no recursion: the open classes are the chain of `outer`s.
class Config::Parser {
public:
    Parser(Config& config, const ConfigText& source, QStringList& warnings)
        : m_config(config), m_source(source), m_rest(source.text), m_warnings(warnings)
    {
    }

    Result<> run();

private:
    ConfigText::Origin here() const { return m_source.originAt(m_source.text.size() - m_rest.size()); }
    tl::unexpected<Error> expected(const QString& what);
    void warn(const ConfigText::Origin& origin, const QString& message);
    bool atEnd();
    bool take(QStringView mark);
    QString takeName();
    Result<QString> takeValue(QStringView ends);
    Result<Items> takeArray();
    Result<> skipScript();
    void endStatement();
    Result<> openClass();
    Result<> readProperty(const QString& name);
    Class& current() { return m_config.m_classes[size_t(m_open)]; }

    Config& m_config;
    const ConfigText& m_source;
    QStringView m_rest;
    QStringList& m_warnings;
    int m_open = top;
    int m_nesting = 0;
    qsizetype m_items = 0;
};

tl::unexpected<Error> Config::Parser::expected(const QString& what)
{
    const QString message = atEnd()
                                ? Text::tr("Expected %1, but the file ends.").arg(what)
                                : Text::tr("Expected %1, but found \"%2\".")
                                      .arg(what, m_rest.left(std::min(m_rest.indexOf(u'\n'), qsizetype(30))));
    return fail(here().error(message));
}

void Config::Parser::warn(const ConfigText::Origin& origin, const QString& message)
{
    if (m_warnings.size() < maxWarnings)
        m_warnings.append(origin.remark(message));
}

bool Config::Parser::atEnd()
{
    while (!m_rest.isEmpty() && m_rest[0].isSpace())
        m_rest = m_rest.sliced(1);
    return m_rest.isEmpty();
}

bool Config::Parser::take(QStringView mark)
{
    if (atEnd() || !m_rest.startsWith(mark))
        return false;
    m_rest = m_rest.sliced(mark.size());
    return true;
}

QString Config::Parser::takeName()
{
    if (atEnd() || !isNameCharacter(m_rest[0]))
        return {};
    const QStringView name = m_rest.first(tokenLength(m_rest));
    m_rest = m_rest.sliced(name.size());
    return name.toString();
}

Result<QString> Config::Parser::takeValue(QStringView ends)
{
    if (atEnd() || m_rest[0] != u'"') {
        qsizetype length = 0;
        while (length < m_rest.size() && !ends.contains(m_rest[length]))
            length += std::max(scriptLength(m_rest.sliced(length)), qsizetype(1));
        const QStringView bare = m_rest.first(length);
        if (bare.contains(u'\u201C') || bare.contains(u'\u201D'))
            return expected(Text::tr("straight quotes"));
        m_rest = m_rest.sliced(length);
        return bare.trimmed().toString();
    }
    // A doubled quote stands for one, and so looks like two strings side by side.
    QStringList pieces;
    while (m_rest.startsWith(u'"')) {
        const QStringView quoted = m_rest.first(tokenLength(m_rest));
        if (quoted.contains(u'\n'))
            return fail(here().error(Text::tr("A string on this line lacks its closing quote.")));
        pieces.append(quoted.sliced(1, quoted.size() - 2).toString());
        m_rest = m_rest.sliced(quoted.size());
    }
    return pieces.join(u'"');
}

Result<Config::Items> Config::Parser::takeArray()
{
    if (!take(u"{"))
        return expected(QStringLiteral("{"));
    Items items;
    bool needsComma = false;
    for (int depth = 1; depth > 0;) {
        if (atEnd() || (needsComma && m_rest.startsWith(u"class ")))
            return expected(QStringLiteral("}"));
        const ConfigText::Origin origin = here();
        if (take(u"}")) {
            --depth;
            needsComma = true;
        } else if (take(u"{")) {
            ++depth;
            needsComma = false;
        } else if (take(u",")) {
            needsComma = false;
        } else if (take(u";")) {
            warn(origin, Text::tr("A semicolon inside an array was read as a comma."));
            needsComma = false;
        } else {
            if (needsComma && m_rest[0] != u'"')
                return expected(Text::tr("a comma or }"));
            if (needsComma)
                warn(origin, Text::tr("A comma is missing between two items."));
            const auto item = takeValue(u",;}\n");
            if (!item)
                return fail(item.error());
            items.append({*item, origin});
            needsComma = true;
        }
    }
    return items;
}

void Config::Parser::endStatement()
{
    const ConfigText::Origin origin = here();
    if (!take(u";"))
        warn(origin, Text::tr("A semicolon is missing."));
}

Result<> Config::Parser::openClass()
{
    Class added{.name = takeName(), .outer = m_open, .file = m_config.m_fileCount, .origin = here()};
    if (added.name.isEmpty())
        return expected(Text::tr("a class name"));
    if (take(u":")) {
        const QString base = takeName();
        if (base.isEmpty())
            return expected(Text::tr("the name of a base class"));
        for (int scope = m_open; scope >= 0 && added.base < 0; scope = m_config[scope].outer)
            added.base = m_config.find(scope, base);
        added.missingBase = added.base < 0 ? base : m_config[added.base].missingBase;
    }
    if (take(u";"))
        return {};
    if (!take(u"{"))
        return expected(Text::tr("{ or ;"));

    int bases = 0;
    for (int base = added.base; base >= 0; base = m_config[base].base)
        ++bases;
    if (++m_nesting > maxNesting || bases > maxBases || m_config.m_classes.size() > maxClasses)
        return fail(
            added.origin.error(Text::tr("Classes may nest 32 deep, inherit 200 deep and number 100,000.")));
    // CfgSkeletons and its like may be opened again, above all by a second file.
    const QString key = added.name.toLower();
    if (m_open == top && current().innerByName.contains(key)) {
        m_open = current().innerByName[key];
        return {};
    }
    const int index = int(m_config.m_classes.size());
    current().inner.push_back(index);
    current().innerByName.insert(key, index);
    m_config.m_classes.push_back(std::move(added));
    m_open = index;
    return {};
}

Result<> Config::Parser::readProperty(const QString& name)
{
    const bool isArray = take(u"[");
    if (isArray && !take(u"]"))
        return expected(QStringLiteral("]"));
    const bool appends = isArray && take(u"+=");
    if (!appends && !take(u"="))
        return expected(Text::tr("= after %1").arg(name));
    const auto listOf = [origin = here()](const QString& text) { return Items{Item{text, origin}}; };
    auto items = isArray ? takeArray() : takeValue(u";}\n").map(listOf);
    if (!items)
        return fail(items.error());
    if (appends)
        *items = m_config.items(m_open, name) + *items;
    if (m_items += items->size(); m_items > maxItems)
        return fail(here().error(Text::tr("A config may hold 2 million values.")));
    current().values.insert(name.toLower(), *items);
    endStatement();
    return {};
}

/// It only sets variables for expressions, which are never evaluated.
Result<> Config::Parser::skipScript()
{
    const qsizetype length = scriptLength(m_rest);
    if (length == m_rest.size() && !m_rest.endsWith(u')'))
        return fail(here().error(Text::tr("The script that starts on this line lacks its closing bracket.")));
    m_rest = m_rest.sliced(length);
    return {};
}

Result<> Config::Parser::run()
{
    while (!atEnd()) {
        if (take(u";"))
            continue;
        if (m_open != top && take(u"}")) {
            m_open = current().outer;
            --m_nesting;
            endStatement();
            continue;
        }
        if (scriptLength(m_rest) > 0) {
            if (auto skipped = skipScript(); !skipped)
                return skipped;
            continue;
        }
        const QString word = takeName();
        Result<> done;
        if (word.isEmpty())
            return expected(Text::tr("a class or a property"));
        if (word.compare(u"class", Qt::CaseInsensitive) == 0)
            done = openClass();
        else if (word == u"delete")
            current().innerByName.remove(takeName().toLower());
        else if (word == u"enum")
            done = takeArray().map([](const Items&) {});
        else
            done = readProperty(word);
        if (!done)
            return done;
    }
    if (m_open != top)
        return fail(
            current().origin.error(Text::tr("The class %1 is never closed. Add };.").arg(current().name)));
    return {};
}

Result<> Config::read(const ConfigText& text, QStringList& warnings)
{
    return Parser(*this, text, warnings).run().map([&] { ++m_fileCount; });
}

int Config::find(int outer, const QString& name) const
{
    const QString key = name.toLower();
    for (; outer >= 0; outer = (*this)[outer].base) {
        if (const int found = (*this)[outer].innerByName.value(key, -1); found >= 0)
            return found;
    }
    return -1;
}

Config::Items Config::items(int index, const QString& name) const
{
    const QString key = name.toLower();
    for (; index >= 0; index = (*this)[index].base) {
        if ((*this)[index].values.contains(key))
            return (*this)[index].values[key];
    }
    return {};
}

} // namespace rigsmith::exchange::arma
