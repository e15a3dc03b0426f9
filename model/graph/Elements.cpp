#include "model/graph/Elements.h"

#include "model/core/Text.h"

#include <QRegularExpression>

namespace rigsmith::graph {

NodeId append(xml::Document& document, NodeId parent, const xml::Fragment& fragment)
{
    return xml::insert(document, xml::lastIn(document, parent), fragment);
}

NodeId ensureChild(xml::Document& document, NodeId parent, std::string_view tag)
{
    const NodeId child = document.childWithTag(parent, tag);
    return child != NodeId::None ? child : append(document, parent, {std::string(tag)});
}

NodeId append(xml::Document& document, Part part, const xml::Fragment& fragment)
{
    return append(document, ensureChild(document, xml::Document::root(), tagOf(part)), fragment);
}

Result<> checkText(const QString& text)
{
    if (!xml::canHold(text.toStdString()))
        return fail(Text::tr("XML cannot hold the control characters in that text."));
    return {};
}

bool canBeTag(const QString& name)
{
    static const QRegularExpression tag(QStringLiteral(R"(\A[A-Za-z_][A-Za-z0-9_.-]*\z)"));
    return tag.match(name).hasMatch();
}

std::string firstFree(const xml::Document& document, Part part, std::string_view attribute,
                      const QString& pattern, int number)
{
    const std::vector<NodeId> items = itemsOf(document, part);
    while (findBy(document, items, attribute, pattern.arg(number)) != NodeId::None)
        ++number;
    return pattern.arg(number).toStdString();
}

} // namespace rigsmith::graph
