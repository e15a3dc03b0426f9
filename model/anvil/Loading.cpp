#include "model/anvil/Loading.h"

#include "model/anvil/Syntax.h"
#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QRegularExpression>

namespace rigsmith::anvil {
namespace {

constexpr qint64 startSize = 256;

/// Text in any of our encodings starts with markup or has no control bytes near its start.
bool isBinary(const QByteArray& start)
{
    QByteArray narrow = start;
    narrow.removeIf([](char c) { return c == 0 || uint8_t(c) >= 0x80 || isSpace(c); });
    if (narrow.startsWith("<?") || narrow.startsWith("<!") || start.startsWith("\xFF\xFE") ||
        start.startsWith("\xFE\xFF"))
        return false;
    return std::ranges::any_of(start, [](char c) { return uint8_t(c) < 0x09; });
}

Result<Document> documentOf(Result<xml::Document> xml, const std::function<QByteArray()>& start)
{
    if (!xml && !xml.error().isCancellation && isBinary(start()))
        return fail(
            Text::tr(
                "This is a binary file, not XML. If it is a .Skeleton, export it with AnvilToolkit first and open the XML."),
            1);
    if (!xml)
        return fail(xml.error());
    const xml::NodeId root = xml::Document::root();
    const Dialect dialect =
        xml->tag(root) == "Object" && xml->rawAttribute(root, "Type") ? Dialect::Schema : Dialect::Standard;
    return Document(std::move(*xml), dialect);
}

} // namespace

Result<Document> parseDocument(const QByteArray& bytes)
{
    return documentOf(xml::Document::fromBytes(bytes), [&] { return bytes.left(startSize); });
}

Result<Document> loadDocument(const QString& path, const Progress& progress)
{
    return documentOf(xml::Document::load(path, progress), [&] { return readStart(path, startSize); });
}

Result<Document> requireSkeleton(Document document)
{
    const Field root = document.root();
    const QString kind = toQString(document.syntax().classOf(document.xml(), root.node()));
    if (kind != toQString(key::skeleton)) {
        if (root.idField() || toolkitInfo(document.xml(), "tool") == "AnvilToolkit")
            return fail(
                Text::tr("This is a toolkit export of a %1, not of a Skeleton. Export a .Skeleton file.")
                    .arg(kind),
                root.line());
        return fail(Text::tr("This is not an AnvilToolkit export: its root element is <%1>.").arg(kind),
                    root.line());
    }
    if (root[key::bones].type() != FieldType::List)
        return fail(Text::tr("The skeleton has no list named Bones. Export it again."), root.line());
    return document;
}

Result<Document> parseSkeleton(const QByteArray& bytes)
{
    return parseDocument(bytes).and_then(requireSkeleton);
}

Result<Document> loadSkeleton(const QString& path)
{
    return loadDocument(path).and_then(requireSkeleton);
}

bool startMentions(const QString& path, std::string_view className)
{
    QByteArray start = readStart(path, 4096);
    start.removeIf([](char c) { return c == 0; }); // Which makes ASCII of UTF-16.
    return contains(viewOf(start), className);
}

Result<Document> makeDocument(const Record& root, Dialect dialect, std::string_view toolVersion)
{
    const bool isStandard = dialect == Dialect::Standard;
    const xml::Fragment fragment = Syntax::of(dialect).spellRoot(root, {});
    std::string text = std::string(R"(<?xml version="1.0" encoding=")") + (isStandard ? "utf-16" : "utf-8") +
                       "\"?>\r\n" + R"(<?info tool="AnvilToolkit" toolVersion=")" + std::string(toolVersion) +
                       R"(" type=")" + (isStandard ? "0" : "1") + "\"?>\r\n";
    for (const std::string& remark : fragment.remarks)
        text += remark + "\r\n";
    text += "<" + fragment.tag + " />";

    auto xml = xml::Document::fromBytes(
        encode(text, {isStandard ? Charset::Utf16LittleEndian : Charset::Utf8, true}));
    if (!xml)
        return fail(xml.error().message);
    for (const auto& [name, value] : fragment.attributes)
        xml::setAttribute(*xml, xml::Document::root(), name, value);
    for (const xml::Fragment& child : fragment.children)
        xml::insert(*xml, xml::lastIn(*xml, xml::Document::root()), child);
    // Read back, so that elements have line numbers and a name that cannot be a tag is found here.
    return parseDocument(xml->toBytes());
}

std::string toolkitInfo(const xml::Document& xml, std::string_view name)
{
    const QRegularExpression pattern(
        QStringLiteral(R"(^<\?info\s(?:.*\s)?%1\s*=\s*["']([^"']*))").arg(toQString(name)),
        QRegularExpression::DotMatchesEverythingOption);
    for (const std::string& remark : xml::remarksIn(xml.node(xml::Document::root()).lead)) {
        if (const auto match = pattern.match(toQString(remark)); match.hasMatch())
            return match.captured(1).toStdString();
    }
    return {};
}

} // namespace rigsmith::anvil
