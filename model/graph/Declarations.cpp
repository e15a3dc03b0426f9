#include "model/graph/Declarations.h"

#include "model/anvil/ValueText.h"
#include "model/core/Text.h"
#include "model/graph/Compile.h"
#include "model/graph/Elements.h"

namespace rigsmith::graph {
namespace {

/// The children of every element with that tag, wherever it is: a state's overrides have lists of their own.
std::vector<NodeId> entriesOfAll(const xml::Document& document, std::string_view tag)
{
    std::vector<NodeId> entries;
    for (NodeId node = xml::Document::root(); node != NodeId::None; node = document.following(node)) {
        if (document.tag(node) == tag)
            std::ranges::copy(childrenOf(document, node), std::back_inserter(entries));
    }
    return entries;
}

struct Uses {
    std::vector<NodeId> criteria;
    std::vector<NodeId> modifiers;
};

Uses usesOf(const xml::Document& document, NodeId input)
{
    const std::string name = document.attribute(input, "name");
    Uses uses{entriesOfAll(document, "SelectWhen"), itemsOf(document, Part::Modifiers)};
    std::erase_if(uses.criteria, [&](NodeId node) { return !equalIgnoringCase(document.tag(node), name); });
    std::erase_if(uses.modifiers, [&](NodeId node) {
        return name.empty() || !equalIgnoringCase(document.attribute(node, "inputName"), name);
    });
    return uses;
}

Result<Input> inputCalled(const xml::Document& document, const QString& name)
{
    const auto graph = compile(document);
    if (const auto found = graph->findInput(name))
        return graph->inputs[size_t(*found)];
    return fail(Text::tr("The graph has no input \"%1\".").arg(name));
}

/// As the file should spell it.
Result<std::string> valueFor(const Input& input, const QString& text)
{
    return input.parse(text).map([&](float value) { return input.spell(value).toStdString(); });
}

Edited setKeys(xml::Document& document, NodeId input, const QString& text)
{
    QStringList keys;
    for (const QString& part : text.split(u',')) {
        if (const QString key = part.trimmed(); !key.isEmpty() && !keys.contains(key, Qt::CaseInsensitive))
            keys.append(key);
    }
    if (keys.isEmpty())
        return fail(Text::tr("List the input's keys, with commas between them."));
    const std::vector<NodeId> old = childrenOf(document, input, "Key");
    for (size_t i = 0; i < std::max(old.size(), size_t(keys.size())); ++i) {
        const std::string key = keys.value(qsizetype(i)).toStdString();
        if (i >= old.size())
            append(document, input, {"Key", {{"value", key}}});
        else if (key.empty())
            xml::remove(document, old[i]);
        else if (document.attribute(old[i], "value") != key)
            xml::setAttribute(document, old[i], "value", key);
    }
    return input;
}

Edited setRange(xml::Document& document, NodeId input, const QString& text)
{
    const QStringList ends = text.split(QStringLiteral(".."));
    const auto low = parseNumber(Property::Type::Factor, ends.front().trimmed());
    const auto high = parseNumber(Property::Type::Factor, ends.back().trimmed());
    if (ends.size() != 2 || !low || !high || *low > *high)
        return fail(Text::tr("A range is two numbers, the lower first, such as 0 .. 1."));
    xml::setAttribute(document, input, "min", anvil::spellFloat(*low));
    xml::setAttribute(document, input, "max", anvil::spellFloat(*high));
    return input;
}

} // namespace

Edited addInput(xml::Document& document, Input::Kind kind)
{
    xml::Fragment input{kind == Input::Kind::Key     ? "KeyState"
                        : kind == Input::Kind::Float ? "FloatState"
                                                     : "IntegerState",
                        {{"name", firstFree(document, Part::Inputs, "name", QStringLiteral("Input%1"), 1)},
                         {"signalled", "0"},
                         {"priority", "1"}}};
    if (kind == Input::Kind::Key)
        input.children = {{"Key", {{"value", "off"}}}, {"Key", {{"value", "on"}}}};
    else
        input.attributes.insert(input.attributes.end(), {{"min", "0"}, {"max", "1"}});
    return append(document, Part::Inputs, input);
}

Edited renameInput(xml::Document& document, NodeId input, const QString& name)
{
    if (!canBeTag(name))
        return fail(Text::tr("\"%1\" cannot be an XML tag, so it can have no criterion.").arg(name));
    const std::string text = name.toStdString();
    for (const NodeId other : itemsOf(document, Part::Inputs)) {
        if (other != input && equalIgnoringCase(document.attribute(other, "name"), text))
            return fail(Text::tr("There is an input \"%1\" already.").arg(name));
    }
    const Uses uses = usesOf(document, input);
    for (const NodeId criterion : uses.criteria) {
        xml::Fragment renamed = xml::toFragment(document, criterion);
        renamed.tag = text;
        xml::insert(document, xml::after(document, criterion), renamed);
        xml::remove(document, criterion);
    }
    for (const NodeId modifier : uses.modifiers)
        xml::setAttribute(document, modifier, "inputName", text);
    xml::setAttribute(document, input, "name", text);
    return input;
}

Edited removeInput(xml::Document& document, NodeId input)
{
    const Uses uses = usesOf(document, input);
    if (uses.criteria.empty() && uses.modifiers.empty())
        return removeItem(document, input);
    NodeId state = uses.criteria.empty() ? NodeId::None : uses.criteria.front();
    while (state != NodeId::None && document.tag(state) != "State")
        state = document.node(state).parent;
    const QString user = uses.criteria.empty() ? modifierText(document, uses.modifiers.front())
                                               : textOf(document, state, "id");
    return fail(
        Text::tr("\"%1\" is used by \"%2\". Change that first.").arg(textOf(document, input, "name"), user));
}

QString inputValuesText(const xml::Document& document, NodeId input)
{
    if (document.tag(input) != "KeyState")
        return textOf(document, input, "min") + QStringLiteral(" .. ") + textOf(document, input, "max");
    QStringList keys;
    for (const NodeId key : childrenOf(document, input, "Key"))
        keys.append(textOf(document, key, "value"));
    return keys.join(u", ");
}

Edited setInputValues(xml::Document& document, NodeId input, const QString& text)
{
    return checkText(text).and_then([&] {
        return document.tag(input) == "KeyState" ? setKeys(document, input, text)
                                                 : setRange(document, input, text);
    });
}

Edited setInputDefault(xml::Document& document, NodeId input, const QString& text)
{
    if (text.isEmpty()) {
        xml::removeAttribute(document, input, "defaultValue");
        return input;
    }
    return inputCalled(document, textOf(document, input, "name"))
        .and_then([&](const Input& compiled) { return valueFor(compiled, text); })
        .map([&](const std::string& value) {
            xml::setAttribute(document, input, "defaultValue", value);
            return input;
        });
}

Edited addModifier(xml::Document& document, Owner owner)
{
    const auto graph = compile(document);
    const bool setsInput = owner == Owner::SetInput;
    if (setsInput && graph->inputs.empty())
        return fail(Text::tr("First add an input for it to set."));
    xml::Fragment modifier{"Modifier",
                           {{"Type", setsInput ? "SetInput" : "Additive"},
                            {"Id", firstFree(document, Part::Modifiers, "Id", QStringLiteral("%1"), 1)}}};
    for (const Property& property : propertiesOf(owner))
        modifier.attributes.emplace_back(
            property.attribute, property.type == Property::Type::Animation ? "wave" : property.fallback);
    if (setsInput) {
        const Input& input = graph->inputs.front();
        modifier.attributes.insert(modifier.attributes.end(),
                                   {{"newValue", input.keys.value(0, QStringLiteral("0")).toStdString()},
                                    {"inputName", input.name.toStdString()}});
    }
    return append(document, Part::Modifiers, modifier);
}

Edited removeModifier(xml::Document& document, NodeId modifier)
{
    const std::string id = document.attribute(modifier, "Id");
    for (const NodeId link : entriesOfAll(document, "LinkedModifiers")) {
        if (document.attribute(link, "Id") == id)
            xml::remove(document, link);
    }
    return removeItem(document, modifier);
}

Edited setAssignment(xml::Document& document, NodeId modifier, const QString& input, const QString& value)
{
    return inputCalled(document, input).and_then([&](const Input& compiled) {
        return valueFor(compiled, value.isEmpty() ? compiled.keys.value(0, QStringLiteral("0")) : value)
            .map([&](const std::string& spelled) {
                xml::setAttribute(document, modifier, "inputName", compiled.name.toStdString());
                xml::setAttribute(document, modifier, "newValue", spelled);
                return modifier;
            });
    });
}

QStringList valueNamesOf(const xml::Document& document, NodeId modifier)
{
    QStringList names;
    xml::AttributeScanner scanner(document.node(modifier).startTag);
    while (const auto attribute = scanner.next()) {
        if (attribute->name != "Type" && attribute->name != "Id")
            names.append(toQString(attribute->name));
    }
    return names;
}

Edited setModifierValue(xml::Document& document, NodeId modifier, const QString& name, const QString& text)
{
    return checkText(text).map([&] {
        xml::setAttribute(document, modifier, name.toStdString(), text.toStdString());
        return modifier;
    });
}

Edited attachModifier(xml::Document& document, NodeId state, NodeId modifier)
{
    const QString id = textOf(document, modifier, "Id");
    if (findBy(document, childrenOf(document, childOf(document, state, "LinkedModifiers")), "Id", id) !=
        NodeId::None)
        return fail(Text::tr("The state has that modifier already."));
    return append(document, ensureChild(document, state, "LinkedModifiers"),
                  {"Modifier", {{"Id", id.toStdString()}}});
}

QString modifierText(const xml::Document& document, NodeId modifier)
{
    const auto text = [&](std::string_view attribute) { return textOf(document, modifier, attribute); };
    const QString detail = text("Type") == u"SetInput"
                               ? text("inputName") + QStringLiteral(" = ") + text("newValue")
                               : text("assetName");
    const QString title = text("Type") + u' ' + text("Id");
    return detail.isEmpty() ? title : title + QStringLiteral(": ") + detail;
}

Edited addView(xml::Document& document)
{
    return append(document, Part::Views,
                  {"View", {{"name", firstFree(document, Part::Views, "name", Text::tr("View %1"), 1)}}});
}

Edited renameView(xml::Document& document, NodeId view, const QString& name)
{
    if (name.isEmpty())
        return fail(Text::tr("A name cannot be empty."));
    return checkText(name).map([&] {
        xml::setAttribute(document, view, "name", name.toStdString());
        return view;
    });
}

} // namespace rigsmith::graph
