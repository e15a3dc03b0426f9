#include "model/xml/Document.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/xml/Parser.h"

#include <QRegularExpression>

namespace rigsmith::xml {
namespace {

std::string newlineIn(std::string_view text)
{
    const size_t at = text.find_first_of("\r\n");
    if (at == std::string_view::npos)
        return {};
    return std::string(text.substr(at, text.substr(at).starts_with("\r\n") ? 2 : 1));
}

/// Empty where the declaration names none, or a form of Unicode.
QByteArray declaredCodePage(const QByteArray& text)
{
    static const QRegularExpression declaration(
        QStringLiteral(R"(^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+))"));
    const QByteArray name = declaration.match(QString::fromLatin1(text.left(256))).captured(1).toLatin1();
    const QByteArray lower = name.toLower();
    return lower.startsWith("utf") || lower.startsWith("ucs") || lower == "unicode" ? QByteArray() : name;
}

bool isAscii(const QByteArray& text)
{
    return std::ranges::all_of(text, [](char c) { return uint8_t(c) < 0x80; });
}

Style styleOf(const NodeStore& nodes)
{
    Style style;
    const Node& root = nodes[Document::root()];
    const std::string_view lead = nodes.size() > 1 ? nodes[NodeId{1}].lead : root.lead;
    style.newline = newlineIn(lead);
    if (style.newline.empty())
        style.indent.clear();
    else if (nodes.size() > 1)
        style.indent = lead.substr(lead.find_last_not_of(" \t") + 1);
    if (const size_t quote = root.startTag.find_first_of("\"'"); quote != std::string_view::npos)
        style.quote = root.startTag[quote];
    size_t empty = 0;
    while (empty < nodes.size() && !nodes[NodeId(empty)].endTag.empty())
        ++empty;
    if (empty < nodes.size() && !nodes[NodeId(empty)].startTag.ends_with(" />"))
        style.emptyTagEnd = "/>";
    return style;
}

} // namespace

Result<Document> Document::fromBytes(const QByteArray& bytes)
{
    return fromText(decode(bytes), {});
}

Result<Document> Document::load(const QString& path, const Progress& progress)
{
    return fromText(readText(path, progress.stage(0, 0.2)), progress.stage(0.2, 1));
}

Result<Document> Document::fromText(Result<DecodedText> decoded, const Progress& progress)
{
    if (!decoded)
        return fail(decoded.error());
    if (decoded->encoding != Encoding{})
        return parseText(std::move(*decoded), progress);

    // Editors save as UTF-8 and leave the declaration, so it counts only where the bytes do not speak against
    // it.
    const QByteArray& bytes = decoded->utf8;
    const QByteArray declared = declaredCodePage(bytes);
    if (!declared.isEmpty() && (isAscii(bytes) || !isValidUtf8(viewOf(bytes)))) {
        if (auto text = decodeCodePage(bytes, declared))
            return parseText(std::move(*text), progress);
    }
    auto document = parseText(*decoded, progress);
    if (document || document.error().isCancellation || isValidUtf8(viewOf(bytes)))
        return document;
    return parseText(guessCodePage(bytes), progress);
}

Result<Document> Document::parseText(DecodedText text, const Progress& progress)
{
    Document document;
    document.m_source = std::move(text.utf8);
    document.m_encoding = std::move(text.encoding);
    auto parsed = parse(viewOf(document.m_source), progress);
    if (!parsed)
        return fail(parsed.error());
    document.m_nodes = std::move(parsed->nodes);
    document.m_epilogue = parsed->epilogue;
    document.m_style = styleOf(document.m_nodes);
    document.m_settled = document.mark();
    return document;
}

QString Document::encodingNote() const
{
    if (!m_encoding.isGuessed)
        return {};
    return Text::
        tr("The file is not in Unicode and names no code page that fits, so it was read as %1. Accented letters may show wrongly; the bytes are kept.")
            .arg(nameOf(m_encoding));
}

std::string Document::toUtf8() const
{
    std::string text;
    text.reserve(size_t(m_source.size()));
    write(root(), text);
    text += m_epilogue;
    return text;
}

void Document::write(NodeId id, std::string& out) const
{
    const Node& written = node(id);
    out.append(written.lead).append(written.startTag);
    for (const NodeId child : children(id))
        write(child, out);
    out.append(written.tail).append(written.endTag);
}

NodeId Document::childWithTag(NodeId id, std::string_view name) const
{
    for (const NodeId child : children(id)) {
        if (tag(child) == name)
            return child;
    }
    return NodeId::None;
}

NodeId Document::following(NodeId id, NodeId scope) const
{
    if (hasChildren(id))
        return node(id).firstChild;
    while (id != scope && node(id).next == NodeId::None)
        id = node(id).parent;
    return id == scope ? NodeId::None : node(id).next;
}

bool Document::isInside(NodeId id, NodeId scope) const
{
    while (id != NodeId::None && id != scope)
        id = node(id).parent;
    return id == scope;
}

int Document::lineOf(NodeId id) const
{

    if (m_lineStarts.empty()) {
        const std::string_view source = viewOf(m_source);
        m_lineStarts.push_back(0);
        for (size_t i = 0; i < source.size(); ++i) {
            if (endsLine(source, i))
                m_lineStarts.push_back(uint32_t(i + 1));
        }
    }
    return int(std::ranges::upper_bound(m_lineStarts, node(id).sourceOffset) - m_lineStarts.begin());
}

void Document::touch(NodeId id)
{
    m_touched.push_back(id);
    ++m_revision.changes;
}

Node& Document::change(NodeId id)
{
    m_pending.states.emplace_back(id, node(id));
    touch(id);
    return m_nodes[id];
}

NodeId Document::add(const Node& node)
{
    touch(m_nodes.add(node));
    return m_touched.back();
}

void Document::rollBack(Mark to)
{
    for (auto& states = m_pending.states; states.size() > to.changes; states.pop_back()) {
        m_nodes[states.back().first] = states.back().second;
        touch(states.back().first);
    }
    m_nodes.truncate(to.nodes);
    m_texts.resize(to.texts);
}

Patch Document::takePatch()
{
    // An element's earliest state is all that is needed, and a new element needs none: undo unlinks it.
    Patch patch = std::exchange(m_pending, {});
    auto& states = patch.states;
    const auto idOf = &std::pair<NodeId, Node>::first;
    std::ranges::stable_sort(states, {}, idOf);
    states.erase(std::ranges::unique(states, {}, idOf).begin(), states.end());
    std::erase_if(states, [this](const auto& earliest) {
        return size_t(earliest.first) >= m_settled.nodes || earliest.second == node(earliest.first);
    });
    states.shrink_to_fit();
    m_settled = mark();
    return patch;
}

void Document::toggle(Patch& patch)
{
    Q_ASSERT(m_pending.empty());
    for (auto& [id, state] : patch.states) {
        std::swap(m_nodes[id], state);
        touch(id);
    }
}

} // namespace rigsmith::xml
