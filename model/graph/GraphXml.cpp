#include "model/graph/GraphXml.h"

#include "model/anvil/ValueText.h"
#include "model/core/Files.h"
#include "model/core/Text.h"

#include <QHash>

#include <array>
#include <cmath>

namespace rigsmith::graph {
namespace {

struct PartTags {
    std::string_view list, item;
};

constexpr std::array<PartTags, 6> partTags{{{"Inputs", ""},
                                            {"Modifiers", "Modifier"},
                                            {"RandomizationSets", "RandomizerSet"},
                                            {"States", "State"},
                                            {"Transitions", "Link"},
                                            {"Views", "View"}}};

Result<> checkIsNoCache(const QString& path)
{
    if (path.endsWith(".ag", Qt::CaseInsensitive))
        return fail(
            Text::tr("An .ag file is the engine's binary cache. Open the .xml file of the same name."));
    return {};
}

} // namespace

Result<xml::Document> parseGraph(const QByteArray& bytes, const QString& path)
{
    if (const auto allowed = checkIsNoCache(path); !allowed)
        return fail(allowed.error());
    auto document = xml::Document::fromBytes(bytes);
    if (!document)
        return document;
    const NodeId root = xml::Document::root();
    if (document->tag(root) != "AnimationSetup")
        return fail(Text::tr("This is no animation graph: its root is <%1>, not <AnimationSetup>.")
                        .arg(toQString(document->tag(root))),
                    document->lineOf(root));
    return document;
}

Result<xml::Document> loadGraph(const QString& path)
{
    return checkIsNoCache(path)
        .and_then([&] { return readFile(path); })
        .and_then([&](const QByteArray& bytes) { return parseGraph(bytes, path); });
}

bool isVersionOne(const xml::Document& document)
{
    return anvil::parseReal(document.attribute(xml::Document::root(), "version")).value_or(1) < 1.5;
}

QString textOf(const xml::Document& document, NodeId node, std::string_view attribute)
{
    return node == NodeId::None ? QString() : toQString(document.attribute(node, attribute));
}

std::optional<bool> parseFlag(const QString& text)
{
    const QString word = text.trimmed().toLower();
    if (word == u"1" || word == u"true")
        return true;
    return word == u"0" || word == u"false" ? std::optional(false) : std::nullopt;
}

NodeId childOf(const xml::Document& document, NodeId node, std::string_view tag)
{
    return node == NodeId::None ? node : document.childWithTag(node, tag);
}

std::vector<NodeId> childrenOf(const xml::Document& document, NodeId node, std::string_view tag)
{
    std::vector<NodeId> found;
    if (node == NodeId::None)
        return found;
    for (const NodeId child : document.children(node)) {
        if (tag.empty() || document.tag(child) == tag)
            found.push_back(child);
    }
    return found;
}

NodeId findBy(const xml::Document& document, const std::vector<NodeId>& nodes, std::string_view attribute,
              const QString& value)
{
    const std::string wanted = value.toStdString();
    const auto found = std::ranges::find_if(
        nodes, [&](NodeId node) { return document.attribute(node, attribute) == wanted; });
    return found == nodes.end() ? NodeId::None : *found;
}

std::string_view tagOf(Part part)
{
    return partTags[size_t(part)].list;
}

std::vector<NodeId> itemsOf(const xml::Document& document, Part part)
{
    return childrenOf(document, childOf(document, xml::Document::root(), tagOf(part)),
                      partTags[size_t(part)].item);
}

NodeId findState(const xml::Document& document, const QString& id)
{
    return findBy(document, itemsOf(document, Part::States), "id", id);
}

QString criterionText(const xml::Document& document, NodeId criterion)
{
    const auto tidy = [&](std::string_view attribute) {
        const std::string text = document.attribute(criterion, attribute);
        const auto number = anvil::parseReal(text);
        return toQString(number ? anvil::spellFloat(*number) : text);
    };
    if (document.rawAttribute(criterion, "min") || document.rawAttribute(criterion, "max"))
        return tidy("min") + " .. " + tidy("max");
    return textOf(document, criterion, "value");
}

Role roleOf(const xml::Document& document, NodeId state)
{
    if (!parseFlag(textOf(document, state, "includeInGame")).value_or(true))
        return Role::NotInGame;
    return parseFlag(textOf(document, state, "allowSelect")).value_or(true) ? Role::Selectable : Role::Hub;
}

std::vector<PlacedState> layoutOf(const xml::Document& document, NodeId view)
{
    const std::vector<NodeId> states = itemsOf(document, Part::States);
    std::vector<PlacedState> layout;
    if (view == NodeId::None) {
        const auto columns = size_t(std::ceil(std::sqrt(double(states.size()) / 2)));
        for (size_t i = 0; i < states.size(); ++i) {
            const size_t row = i / columns;
            layout.push_back({states[i], {300.0 * double(i % columns), 110.0 * double(row)}});
        }
        return layout;
    }
    QHash<QString, NodeId> byId;
    for (const NodeId state : states)
        byId.insert(textOf(document, state, "id"), state);
    for (const NodeId entry : childrenOf(document, view, "State")) {
        const auto coordinate = [&](std::string_view name) {
            const double value = anvil::parseReal(document.attribute(entry, name)).value_or(0);
            return std::abs(value) < 1e6 ? value : 0;
        };
        if (const auto state = byId.constFind(textOf(document, entry, "id")); state != byId.cend())
            layout.push_back({*state, {coordinate("x"), coordinate("y")}});
    }
    return layout;
}

} // namespace rigsmith::graph
