#include "model/exchange/arma/Preprocessor.h"

#include "model/core/Encoding.h"
#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/exchange/arma/FileKind.h"
#include "model/exchange/arma/Macros.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace rigsmith::exchange::arma {
namespace {

constexpr size_t maxIncludeDepth = 32;
constexpr int maxIncludes = 2000;
constexpr qint64 maxBytes = 16'000'000;

/// Line ends stay, so that lines keep their numbers.
Result<QString> withoutComments(QStringView text)
{
    QString result;
    bool isQuoted = false;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView rest = text.sliced(at);
        if (!isQuoted && rest.startsWith(u"//")) {
            at += (rest.contains(u'\n') ? rest.indexOf(u'\n') : rest.size()) - 1;
        } else if (!isQuoted && rest.startsWith(u"/*")) {
            const qsizetype end = rest.indexOf(u"*/", 2);
            if (end < 0)
                return fail(Text::tr("This comment is never closed. Add */."), int(result.count(u'\n')) + 1);
            result += u' ' + QString(rest.first(end).count(u'\n'), u'\n');
            at += end + 1;
        } else {
            isQuoted = rest[0] != u'\n' && isQuoted != (rest[0] == u'"');
            result += rest[0];
        }
    }
    return result;
}

class Preprocessor {
public:
    Result<ConfigText> run(const QString& path);

private:
    struct File {
        QString path;
        QStringList lines;
        int next = 0;
    };

    struct Condition {
        bool isMet;
        bool isReached;
    };

    Result<> open(const QString& path);
    QString takeLine();
    Result<> obey(QStringView directive);
    Result<> include(QStringView argument);
    Result<> addLine(QString line);
    bool isActive() const
    {
        return m_conditions.empty() || (m_conditions.back().isMet && m_conditions.back().isReached);
    }

    std::vector<File> m_files;
    std::vector<Condition> m_conditions;
    Macros m_macros;
    ConfigText m_result;
    ConfigText::Origin m_here{};
    int m_includes = 0;
    qint64 m_bytes = 0;
};

Result<> Preprocessor::open(const QString& path)
{
    const auto bytes = readFile(path);
    if (!bytes)
        return fail(bytes.error());
    if (auto readable = refuseBinarised(kindOf(*bytes)); !readable)
        return readable;
    if (m_bytes += bytes->size(); m_bytes > maxBytes)
        return fail(Text::tr("A config and its includes may hold 16 MB."));
    const auto decoded = decode(*bytes);
    if (!decoded)
        return fail(decoded.error());
    if (decoded->utf8.contains('\0'))
        return fail(Text::tr("This is not a text file. Choose a model.cfg, saved as UTF-8."));
    QString text = textOf(viewOf(decoded->utf8));
    // The last is the mark that DOS editors put at the end of a file.
    text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n').remove(QChar(0x1A));
    return withoutComments(text).map([&](const QString& bare) {
        if (!isValidUtf8(viewOf(decoded->utf8)) &&
            std::ranges::any_of(bare, [](QChar c) { return c.unicode() > 127; }))
            m_result.warnings.append(
                Text::tr("%1 is not UTF-8, and was read as Latin-1. If a name looks wrong, save it as UTF-8.")
                    .arg(QFileInfo(path).fileName()));
        m_files.push_back({path, bare.split(u'\n')});
    });
}

QString Preprocessor::takeLine()
{
    File& file = m_files.back();
    QString line = file.lines[file.next++].trimmed();
    while (line.endsWith(u'\\') && file.next < file.lines.size()) {
        line.back() = u' ';
        line += file.lines[file.next++].trimmed();
    }
    return line;
}

Result<> Preprocessor::include(QStringView argument)
{
    const qsizetype end = argument.indexOf(argument.startsWith(u'<') ? u'>' : u'"', 1);
    if (end < 0)
        return fail(Text::tr("#include needs a file name in quotes."));
    const QString name = argument.sliced(1, end - 1).toString();
    QDir folder = QFileInfo(m_files.back().path).absoluteDir();
    QString path = findFile(folder.path(), name);
    // A leading backslash means the root of the work drive, which is some folder above.
    while (path.isEmpty() && name.startsWith(u'\\') && folder.cdUp())
        path = findFile(folder.path(), name);
    if (++m_includes > maxIncludes || m_files.size() > maxIncludeDepth)
        return fail(
            Text::tr("Includes nest more than 32 deep or number more than 2,000. Does %1 include itself?")
                .arg(name));
    if (path.isEmpty()) {
        m_result.warnings.append(m_here.remark(Text::tr("The included file %1 was not found.").arg(name)));
        return {};
    }
    return open(path).map_error([&](const Error& error) { return Error{error.locatedIn(name)}; });
}

Result<> Preprocessor::obey(QStringView directive)
{
    const QStringView word = directive.first(tokenLength(directive));
    const QString argument = directive.sliced(word.size()).trimmed().toString();
    if (word == u"ifdef" || word == u"ifndef") {
        m_conditions.push_back({m_macros.isDefined(argument) == (word == u"ifdef"), isActive()});
    } else if (word == u"if") {
        const auto value = m_macros.expand(argument);
        if (!value)
            return fail(value.error());
        bool isNumber = false;
        const int number = value->value_or(QString()).toInt(&isNumber);
        if (!isNumber && isActive())
            m_result.warnings.append(
                m_here.remark(Text::tr("This condition is no plain number, and was taken as false.")));
        m_conditions.push_back({number != 0, isActive()});
    } else if (word == u"else" || word == u"endif") {
        if (m_conditions.empty())
            return fail(Text::tr("#%1 has no #ifdef before it.").arg(word));
        m_conditions.back().isMet = !m_conditions.back().isMet;
        if (word == u"endif")
            m_conditions.pop_back();
    } else if (!isActive()) {
        return {};
    } else if (word == u"define") {
        return m_macros.define(argument);
    } else if (word == u"undef") {
        m_macros.undefine(argument);
    } else if (word == u"include") {
        return include(argument);
    } else if (word != u"pragma") {
        return fail(Text::tr("#%1 is not a directive. A comment starts with //.").arg(word));
    }
    return {};
}

Result<> Preprocessor::addLine(QString line)
{
    auto expanded = m_macros.expand(line);
    while (expanded && !*expanded) {
        if (m_files.back().next == m_files.back().lines.size())
            return fail(Text::tr("A macro call here lacks its closing bracket."));
        line += u' ' + takeLine();
        expanded = m_macros.expand(line);
    }
    return expanded.map([&](const std::optional<QString>& text) {
        m_result.origins.push_back(m_here);
        m_result.text += *text + u'\n';
    });
}

Result<ConfigText> Preprocessor::run(const QString& path)
{
    if (auto opened = open(path); !opened)
        return fail(opened.error());
    while (!m_files.empty()) {
        const File& file = m_files.back();
        if (file.next == file.lines.size()) {
            m_files.pop_back();
            continue;
        }
        m_here = {m_result.text.size(), m_files.size() > 1 ? file.path : QString(), file.next + 1};
        const QString line = takeLine();
        const Result<> done = line.startsWith(u'#')           ? obey(QStringView(line).sliced(1).trimmed())
                              : isActive() && !line.isEmpty() ? addLine(line)
                                                              : Result<>();
        if (!done)
            return fail(m_here.error(done.error().message));
    }
    if (!m_conditions.empty())
        return fail(m_here.error(Text::tr("An #ifdef is never closed. Add #endif.")));
    return std::move(m_result);
}

} // namespace

Error ConfigText::Origin::error(const QString& message) const
{
    return includedFile.isEmpty() ? Error{message, line} : Error{remark(message)};
}

QString ConfigText::Origin::remark(const QString& message) const
{
    return includedFile.isEmpty() ? Text::tr("Line %1: %2").arg(line).arg(message)
                                  : Error{message, line}.locatedIn(QFileInfo(includedFile).fileName());
}

ConfigText::Origin ConfigText::originAt(qsizetype offset) const
{
    const auto after = std::ranges::upper_bound(origins, offset, {}, &Origin::start);
    return after == origins.begin() ? Origin{} : *(after - 1);
}

Result<ConfigText> preprocess(const QString& path)
{
    return Preprocessor().run(path);
}

} // namespace rigsmith::exchange::arma
