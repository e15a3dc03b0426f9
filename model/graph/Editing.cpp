#include "model/graph/Editing.h"

#include "model/anvil/ValueText.h"
#include "model/core/Text.h"
#include "model/graph/Compile.h"
#include "model/graph/Elements.h"
#include "model/xml/Editing.h"

#include <QRegularExpression>

namespace rigsmith::graph {
namespace {

Result<> checkName(const QString& name)
{
    return name.trimmed().isEmpty() ? fail(Text::tr("A state needs a name.")) : checkText(name);
}

/// The links' ends and the views' entries that name a state.
std::vector<std::pair<NodeId, std::string_view>> mentionsOf(const xml::Document& document,
                                                            const std::string& id)
{
    std::vector<std::pair<NodeId, std::string_view>> found;
    const auto look = [&](const std::vector<NodeId>& nodes, std::string_view attribute) {
        for (const NodeId node : nodes) {
            if (document.attribute(node, attribute) == id)
                found.emplace_back(node, attribute);
        }
    };
    look(itemsOf(document, Part::Links), "from");
    look(itemsOf(document, Part::Links), "to");
    for (const NodeId view : itemsOf(document, Part::Views))
        look(childrenOf(document, view, "State"), "id");
    return found;
}

/// The engine's editor repeats a state's details in elements for its layer, which are the ones the game
/// reads.
void updateLayerCopies(xml::Document& document, NodeId state, std::string_view attribute,
                       const std::string& value)
{
    const std::string_view copy = attribute == "animationName" ? "animation1" : attribute;
    for (const NodeId child : childrenOf(document, state)) {
        const std::string_view tag = document.tag(child);
        if ((tag.starts_with("AnimationLayer") || tag.starts_with("TransitionParamsLayer")) &&
            document.rawAttribute(child, copy))
            xml::setAttribute(document, child, copy, value);
    }
}

Result<> checkParent(const xml::Document& document, NodeId state, const QString& parent)
{
    NodeId ancestor = findState(document, parent);
    if (ancestor == NodeId::None)
        return fail(Text::tr("There is no state \"%1\".").arg(parent));
    // The count ends the walk where the file has a cycle already.
    for (size_t left = itemsOf(document, Part::States).size(); ancestor != NodeId::None && left > 0; --left) {
        if (ancestor == state)
            return fail(Text::tr("Extending \"%1\" would make a cycle.").arg(parent));
        ancestor = findState(document, textOf(document, ancestor, "extend"));
    }
    return {};
}

Result<> checkCriterion(const Input& input, const QStringList& ends)
{
    if (ends.size() > 2 || (ends.size() == 2 && input.kind == Input::Kind::Key))
        return fail(Text::tr("A criterion is one value or, for a number, a range such as 0 .. 1."));
    std::vector<float> values;
    for (const QString& end : ends) {
        if (end.isEmpty() || (end.startsWith(u'[') && end.endsWith(u']')))
            continue;
        const auto value = input.parse(end);
        if (!value)
            return fail(value.error());
        values.push_back(*value);
    }
    if (!std::ranges::is_sorted(values))
        return fail(Text::tr("%1 is above %2.").arg(ends[0], ends[1]));
    return checkText(ends.join(QString()));
}

} // namespace

Edited addState(xml::Document& document, const QString& name, NodeId view, QPointF position)
{
    if (const auto checked = checkName(name); !checked)
        return fail(checked.error());
    QString id = name;
    for (int number = 2; findState(document, id) != NodeId::None; ++number)
        id = name + u' ' + QString::number(number);
    xml::Fragment details{"NodeDetails"};
    if (const NodeId defaults = childOf(document, xml::Document::root(), "DefaultAnimNodeDetails");
        defaults != NodeId::None) {
        xml::AttributeScanner scanner(document.node(defaults).startTag);
        while (const auto attribute = scanner.next())
            details.attributes.emplace_back(attribute->name, xml::unescape(attribute->value));
    }
    const NodeId state = append(
        document, Part::States,
        {.tag = "State",
         .attributes = {{"id", id.toStdString()},
                        {"allowSelect", "1"},
                        {"includeInGame", "1"},
                        {"canMix", "1"},
                        {"cost", "100"}},
         .children = {
             {"SelectWhen"}, details, {"ParameterizedData", {{"animationName", ""}}}, {"LinkedModifiers"}}});
    return view == NodeId::None ? state : placeState(document, view, state, position);
}

Edited renameState(xml::Document& document, NodeId state, const QString& name)
{
    if (const auto checked = checkName(name); !checked)
        return fail(checked.error());
    if (const NodeId other = findState(document, name); other != NodeId::None && other != state)
        return fail(Text::tr("There is a state \"%1\" already.").arg(name));
    const std::string old = document.attribute(state, "id");
    // What names a duplicate or an empty id does not mean this state.
    if (!old.empty() && findState(document, toQString(old)) == state) {
        for (const auto& [node, attribute] : mentionsOf(document, old))
            xml::setAttribute(document, node, attribute, name.toStdString());
        for (const NodeId other : itemsOf(document, Part::States)) {
            if (document.attribute(other, "extend") == old)
                xml::setAttribute(document, other, "extend", name.toStdString());
        }
    }
    xml::setAttribute(document, state, "id", name.toStdString());
    return state;
}

Edited removeState(xml::Document& document, NodeId state)
{
    const QString id = textOf(document, state, "id");
    if (!id.isEmpty() && findState(document, id) == state) {
        const NodeId heir = findBy(document, itemsOf(document, Part::States), "extend", id);
        if (heir != NodeId::None && heir != state)
            return fail(
                Text::tr("\"%1\" extends \"%2\". Change that first.").arg(textOf(document, heir, "id"), id));
        for (const auto& [node, attribute] : mentionsOf(document, id.toStdString())) {
            if (document.node(node).parent != NodeId::None) // A link to itself is found twice.
                xml::remove(document, node);
        }
    }
    return removeItem(document, state);
}

Edited placeState(xml::Document& document, NodeId view, NodeId state, QPointF position)
{
    if (view == NodeId::None)
        return fail(Text::tr("States can be arranged only in a saved view."));
    const QString id = textOf(document, state, "id");
    NodeId entry = findBy(document, childrenOf(document, view, "State"), "id", id);
    if (entry == NodeId::None)
        entry = append(document, view, {"State", {{"id", id.toStdString()}}});
    xml::setAttribute(document, entry, "x", std::to_string(qRound(position.x())));
    xml::setAttribute(document, entry, "y", std::to_string(qRound(position.y())));
    return state;
}

Edited setCriterion(xml::Document& document, NodeId state, const QString& input, const QString& text)
{
    const auto graph = compile(document);
    const auto found = graph->findInput(input);
    if (!found)
        return fail(Text::tr("The graph has no input \"%1\".").arg(input));
    if (!canBeTag(input))
        return fail(Text::tr("\"%1\" cannot be an XML tag, so it can have no criterion.").arg(input));
    QStringList ends = text.split(QStringLiteral(".."));
    for (QString& end : ends)
        end = end.trimmed();
    if (const auto checked = checkCriterion(graph->inputs[*found], ends); !checked)
        return fail(checked.error());
    if (graph->inputs[*found].kind != Input::Kind::Key)
        ends.replaceInStrings(",", ".");

    const NodeId node =
        ensureChild(document, ensureChild(document, state, "SelectWhen"), input.toStdString());
    const auto write = [&](std::string_view attribute, const QString& value) {
        if (value.isEmpty())
            xml::removeAttribute(document, node, attribute);
        else
            xml::setAttribute(document, node, attribute, value.toStdString());
    };
    const bool isRange = ends.size() == 2;
    write("value", isRange ? QString() : ends[0]);
    write("min", isRange ? ends[0] : QString());
    write("max", ends.value(1));
    return node;
}

Edited addLink(xml::Document& document, NodeId from, NodeId to)
{
    const std::string start = document.attribute(from, "id");
    const std::string end = document.attribute(to, "id");
    for (const NodeId link : itemsOf(document, Part::Links)) {
        if (document.attribute(link, "from") == start && document.attribute(link, "to") == end)
            return fail(
                Text::tr("\"%1\" is linked to \"%2\" already.").arg(toQString(start), toQString(end)));
    }
    return append(document, Part::Links,
                  {"Link",
                   {{"forceFollowChance", "0"},
                    {"cost", "100"},
                    {"transitionTime", "0"},
                    {"from", start},
                    {"to", end}}});
}

Edited addRandomSet(xml::Document& document)
{
    xml::Fragment general{"GeneralParameters"};
    for (const Property& property : propertiesOf(Owner::RandomSet))
        general.attributes.emplace_back(property.attribute, property.fallback);
    const NodeId set = append(
        document, Part::RandomSets,
        {.tag = "RandomizerSet",
         .attributes = {{"id", firstFree(document, Part::RandomSets, "id", "%1", 1)},
                        {"name", firstFree(document, Part::RandomSets, "name", "<RandomSet:Random_%1>", 0)}},
         .children = {general}});
    return addRandomAnimation(document, set, "idle").map([set](NodeId) { return set; });
}

Edited removeRandomSet(xml::Document& document, NodeId set)
{
    const std::string name = document.attribute(set, "name");
    for (NodeId node = xml::Document::root(); node != NodeId::None && !name.empty();
         node = document.following(node)) {
        if (document.attribute(node, "animationName") == name ||
            document.attribute(node, "assetName") == name) {
            const QString state = textOf(document, document.node(node).parent, "id");
            return fail(Text::tr("%1 is played by \"%2\". Give that another animation first.")
                            .arg(toQString(name), state.isEmpty() ? textOf(document, node, "Type") : state));
        }
    }
    return removeItem(document, set);
}

Edited addRandomAnimation(xml::Document& document, NodeId set, const QString& animation)
{
    return checkText(animation).map([&] {
        xml::Fragment item{"RandomAnim"};
        for (const Property& property : propertiesOf(Owner::RandomAnimation))
            item.attributes.emplace_back(property.attribute, property.type == Property::Type::Animation
                                                                 ? animation.toStdString()
                                                                 : property.fallback);
        return append(document, set, item);
    });
}

Edited removeItem(xml::Document& document, NodeId item)
{
    xml::remove(document, item);
    return NodeId::None;
}

Edited setProperty(xml::Document& document, NodeId owner, const Property& property, const QString& text)
{
    std::string value = text.toStdString();
    if (property.type == Property::Type::State && text.isEmpty()) {
        xml::removeAttribute(document, owner, property.attribute);
        return owner;
    }
    if (property.type == Property::Type::State || property.type == Property::Type::Animation) {
        const auto checked =
            property.type == Property::Type::State ? checkParent(document, owner, text) : checkText(text);
        if (!checked)
            return fail(checked.error());
    } else {
        const auto number = parseNumber(property.type, text);
        if (!number)
            return fail(number.error());
        value = anvil::spellFloat(*number);
    }
    const NodeId holder = property.element.empty() ? owner : ensureChild(document, owner, property.element);
    xml::setAttribute(document, holder, property.attribute, value);
    updateLayerCopies(document, owner, property.attribute, value);
    return owner;
}

} // namespace rigsmith::graph
