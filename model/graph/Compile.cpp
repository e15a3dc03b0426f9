#include "model/graph/Compile.h"

#include "model/core/Text.h"
#include "model/graph/Compiler.h"

#include <limits>

namespace rigsmith::graph {

using enum check::Severity;

std::shared_ptr<const Graph> compile(const xml::Document& document)
{
    return std::make_shared<Graph>(Compiler(document).run());
}

Graph Compiler::run() &&
{
    if (isVersionOne(m_xml))
        report(Note, xml::Document::root(),
               Text::tr(
                   "This is a version 1.0 graph. Its templates are not in the file, so the criteria and "
                   "flags that they add are missing: selection is approximate, and selectable states loop."));
    readInputs();
    readRandomSets();
    readModifiers();
    readStates();
    readLinks();
    buildIndex();
    if (m_graph.selectable.empty())
        report(check::Severity::Error, xml::Document::root(),
               Text::tr("No state can be selected. Add one, or allow selection."));
    if (const QString note = m_xml.encodingNote(); !note.isEmpty())
        report(check::Severity::Note, xml::Document::root(), note);
    std::ranges::stable_sort(m_graph.problems, {}, &Problem::severity);
    return std::move(m_graph);
}

void Compiler::readInputs()
{
    using enum Property::Type;
    for (const NodeId node : itemsOf(m_xml, Part::Inputs)) {
        const std::string_view tag = m_xml.tag(node);
        Input input{.name = text(node, "name")};
        if (tag != "KeyState" && tag != "IntegerState" && tag != "FloatState") {
            report(Warning, node,
                   Text::tr("<%1> is no known kind of input, and is ignored.").arg(toQString(tag)));
            continue;
        }
        if (input.name.isEmpty() || m_graph.findInput(input.name)) {
            report(check::Severity::Error, node,
                   Text::tr("The input \"%1\" needs a name of its own, and is ignored.").arg(input.name));
            continue;
        }
        input.kind = tag == "KeyState"     ? Input::Kind::Key
                     : tag == "FloatState" ? Input::Kind::Float
                                           : Input::Kind::Integer;
        input.priority = number(node, "priority", 0, Factor);
        input.isSignal = number(node, "signalled", 0, Flag) != 0;
        input.min = float(number(node, "min", std::numeric_limits<float>::lowest(), Factor));
        input.max =
            std::max(input.min, float(number(node, "max", std::numeric_limits<float>::max(), Factor)));
        for (const NodeId key : childrenOf(m_xml, node, "Key"))
            input.keys.append(text(key, "value"));
        if (const QString initial = text(node, "defaultValue"); !initial.isEmpty()) {
            if (const auto value = input.parse(initial))
                input.initial = *value;
            else
                report(Warning, node, value.error().message);
        }
        m_graph.inputs.push_back(std::move(input));
    }
    std::ranges::stable_sort(m_graph.inputs, std::greater(), &Input::priority);
}

void Compiler::readRandomSets()
{
    for (const NodeId node : itemsOf(m_xml, Part::RandomSets)) {
        const auto general = [&](std::string_view name) { return setting(Owner::RandomSet, node, name); };
        RandomSet set{.name = text(node, "name"),
                      .node = node,
                      .switchesOverTime = general("switchAssetsOverTime") != 0,
                      .alignsTime = general("timeAlignBetweenAssets") != 0,
                      .switchesAtEnd = general("switchOnNonLoopFinish") != 0,
                      .meanSwitchTime = general("switchProbabilitySeconds"),
                      .initialDelay = general("initialDelay")};
        for (const NodeId item : childrenOf(m_xml, node, "RandomAnim")) {
            const auto own = [&](std::string_view name) {
                return setting(Owner::RandomAnimation, item, name);
            };
            set.animations.push_back({text(item, "animName"), own("probability"), own("transitionTime"),
                                      own("looping") != 0, own("allowInterrupt") != 0,
                                      own("canBeStartedTwiceInARow") != 0});
        }
        if (std::ranges::none_of(set.animations, [](const RandomAnimation& each) { return each.weight > 0; }))
            report(Warning, node,
                   Text::tr("%1 has no animation with a probability above 0, so it holds the pose.")
                       .arg(set.name));
        m_graph.randomSets.push_back(std::make_shared<RandomSet>(std::move(set)));
    }
}

void Compiler::readModifiers()
{
    using enum Property::Type;
    QStringList idle;
    NodeId firstIdle = NodeId::None;
    for (const NodeId node : itemsOf(m_xml, Part::Modifiers)) {
        const QString type = text(node, "Type");
        m_modifiers.insert(text(node, "Id"));
        if (type == u"SetInput") {
            readSetInput(node);
        } else if (type == u"Additive") {
            Additive additive{{.animation = text(node, "assetName"),
                               .transitionTime = number(node, "blendInTime", 0.2),
                               .speed = number(node, "assetSpeed", 1, Factor),
                               .loops = number(node, "playMode", 1) != 0},
                              number(node, "assetWeight", 1),
                              number(node, "fadeOutTime", 0.2),
                              number(node, "fadeOutOneLeaving", 1, Flag) != 0};
            findRandomSet(node, additive.playback);
            m_additives.insert(text(node, "Id"), int(m_graph.additives.size()));
            m_graph.additives.push_back(std::move(additive));
        } else if (type != u"Comment" && !idle.contains(type)) {
            idle.append(type);
            firstIdle = std::min(firstIdle, node);
        }
    }
    if (!idle.isEmpty())
        report(Note, firstIdle,
               Text::tr("These modifiers are kept, but have no effect here: %1.").arg(idle.join(", ")));
}

void Compiler::readSetInput(NodeId modifier)
{
    const QString name = text(modifier, "inputName");
    const auto input = m_graph.findInput(name);
    const Result<float> value = input ? m_graph.inputs[*input].parse(text(modifier, "newValue"))
                                      : fail(Text::tr("The graph has no input \"%1\".").arg(name));
    if (!value) {
        report(check::Severity::Error, modifier,
               Text::tr("A SetInput modifier is ignored. %1").arg(value.error().message));
        return;
    }
    m_setInputs.insert(text(modifier, "Id"), int(m_graph.setInputs.size()));
    m_graph.setInputs.push_back({*input, *value, number(modifier, "timer", 0),
                                 number(modifier, "restoreOnLeave", 0, Property::Type::Flag) != 0});
}

void Compiler::buildIndex()
{
    const StateSet none(m_graph.states.size());
    m_graph.selectable = none;
    m_graph.index.assign(m_graph.inputs.size(), {none, {}});
    std::map<std::tuple<int, float, float>, size_t> groups;
    for (size_t i = 0; i < m_graph.states.size(); ++i) {
        if (!m_graph.states[i].isSelectable)
            continue;
        m_graph.selectable.insert(StateId(i));
        for (const Criterion& criterion : m_graph.states[i].criteria) {
            InputIndex& index = m_graph.index[criterion.input];
            const auto [group, isNew] =
                groups.try_emplace({criterion.input, criterion.min, criterion.max}, index.groups.size());
            if (isNew)
                index.groups.emplace_back(criterion, none);
            index.groups[group->second].second.insert(StateId(i));
            index.constrained.insert(StateId(i));
        }
    }
}

double Compiler::number(NodeId node, std::string_view attribute, double fallback, Property::Type type)
{
    const QString given = text(node, attribute);
    if (given.isEmpty())
        return fallback;
    const Result<double> value = parseNumber(type, given);
    if (!value)
        report(Warning, node, Text::tr("%1 is ignored: %2").arg(toQString(attribute), value.error().message));
    return value.value_or(fallback);
}

double Compiler::setting(Owner owner, NodeId node, std::string_view attribute)
{
    const Property& property = propertyOf(owner, attribute);
    return number(property.element.empty() ? node : childOf(m_xml, node, property.element), attribute,
                  QByteArrayView(property.fallback).toDouble(), property.type);
}

void Compiler::findRandomSet(NodeId user, Playback& playback)
{
    const auto found = std::ranges::find(m_graph.randomSets, playback.animation, &RandomSet::name);
    if (found != m_graph.randomSets.end() && !playback.animation.isEmpty())
        playback.randomSet = *found;
    else if (playback.animation.startsWith(u"<RandomSet:"))
        report(check::Severity::Error, user,
               Text::tr("There is no randomizer set %1, so the pose is held.").arg(playback.animation));
}

void Compiler::report(check::Severity severity, NodeId node, const QString& message)
{
    const std::pair key(uint32_t(node), message);
    if (m_reported.contains(key))
        return;
    m_reported.insert(key);
    m_graph.problems.push_back({severity, message, node, m_xml.lineOf(node)});
}

} // namespace rigsmith::graph
