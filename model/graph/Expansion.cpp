#include "model/core/Text.h"
#include "model/graph/Compiler.h"

#include <limits>

namespace rigsmith::graph {
namespace {

using check::Severity;

// Parameters multiply, so a small file could otherwise ask for any amount of memory.
constexpr size_t mostStates = 20'000;
constexpr size_t mostLinks = 2'000'000;

QString placeholder(const QString& parameter)
{
    return u'[' + parameter + u']';
}

} // namespace

QString Compiler::substituted(QString text, const Bindings& bindings)
{
    for (const auto& [name, value] : bindings) {
        if (!text.contains(u'['))
            break;
        text.replace(placeholder(name), value)
            .replace(placeholder(name.toLower()), value.toLower())
            .replace(placeholder(name.toUpper()), value.toUpper())
            .replace(placeholder(name), value, Qt::CaseInsensitive);
    }
    return text;
}

void Compiler::readStates()
{
    std::vector<NodeId> sources;
    for (const NodeId node : itemsOf(m_xml, Part::States)) {
        const QString id = text(node, "id");
        if (id.isEmpty() || m_sources.contains(id)) {
            report(Severity::Error, node,
                   Text::tr("The state \"%1\" needs a name of its own, and is ignored.").arg(id));
            continue;
        }
        m_sources.insert(id, node);
        sources.push_back(node);
    }
    for (const NodeId source : sources) {
        if (setting(Owner::State, source, "includeInGame") != 0)
            expand(source);
    }
}

void Compiler::expand(NodeId source)
{
    State base = readState(source);
    const CriterionNodes inherited = inheritedCriteria(source);
    const NodeId parameterization = childOf(m_xml, source, "Parameterization");

    std::vector<std::pair<QString, QStringList>> parameters;
    size_t count = 1;
    for (const NodeId parameter : childrenOf(m_xml, parameterization, "Parameter")) {
        const QString name = text(parameter, "id");
        QStringList values;
        for (const NodeId value : childrenOf(m_xml, parameter, "Value"))
            values.append(text(value, "id"));
        if (values.isEmpty()) {
            report(Severity::Warning, parameter,
                   Text::tr("The parameter %1 of \"%2\" has no values.").arg(name, base.name));
            continue;
        }
        if (!base.name.contains(placeholder(name), Qt::CaseInsensitive))
            values.resize(1);
        count = std::min(count * size_t(values.size()), mostStates + 1);
        parameters.emplace_back(name, values);
    }
    if (m_graph.states.size() + count > mostStates) {
        report(Severity::Error, source,
               Text::tr("\"%1\" is left out, since the graph would expand to more than %2 states.")
                   .arg(base.name)
                   .arg(mostStates));
        return;
    }
    QHash<QString, NodeId> overrides;
    for (const NodeId node : childrenOf(m_xml, parameterization, "Override"))
        overrides.insert(text(node, "id"), node);

    for (size_t combination = 0; combination < count; ++combination) {
        Bindings bindings;
        QStringList key;
        for (size_t stride = count; const auto& [name, values] : parameters) {
            stride /= size_t(values.size());
            key.append(values[qsizetype(combination / stride) % values.size()]);
            bindings.emplace_back(name, key.back());
        }
        const NodeId special = overrides.value(key.join(u','), NodeId::None);
        if (childOf(m_xml, special, "ExcludeFromGraph") != NodeId::None)
            continue;

        State state = base;
        state.name = substituted(base.name, bindings);
        CriterionNodes criteria = inherited;
        addCriteria(special, criteria);
        for (const auto& [input, node] : criteria) {
            if (const auto criterion = readCriterion(input, node, bindings))
                state.criteria.push_back(*criterion);
        }
        readAnimation(special, state.playback);
        state.playback.animation = substituted(state.playback.animation, bindings);
        findRandomSet(source, state.playback);

        const auto id = StateId(m_graph.states.size());
        m_expansions[base.name].push_back(id);
        if (state.name != base.name)
            m_expansions[state.name].push_back(id);
        m_graph.states.push_back(std::move(state));
        m_bindings.push_back(std::move(bindings));
    }
}

State Compiler::readState(NodeId source)
{
    const auto amount = [&](std::string_view name) { return setting(Owner::State, source, name); };
    const auto flag = [&](std::string_view name) { return amount(name) != 0; };
    const NodeId details = childOf(m_xml, source, "NodeDetails");
    State state{.name = text(source, "id"),
                .node = source,
                .isSelectable = flag("allowSelect"),
                .allowsHigherLayers = flag("canMix"),
                .canBeHurried = flag("hurryable"),
                .isSkippedForPlayers = flag("skipFirstPerson"),
                .isInterruptible = !flag("dontInterrupt"),
                .cost = amount("cost"),
                .stayUntil = amount("stayInStateUntil"),
                .forceUntil = number(details, "forceInStateUntil", 0),
                .playback = {.transitionTime = amount("TransitionTime"),
                             .speed = amount("speedMultiplier"),
                             .loops = flag("LoopAnimation"),
                             .isManual = flag("ManualUpdate"),
                             .repeatsLastKey = flag("RepeatLastKey"),
                             .warpsTime = flag("VTimeWarping"),
                             .stopsCurrent = flag("stopCurrentAnimation"),
                             .isPartial = flag("PartialBodyUpdate"),
                             .ownsRoot = flag("fullRootPriority")}};
    if (details == NodeId::None && isVersionOne(m_xml))
        state.playback.loops = state.isSelectable;
    readAnimation(source, state.playback);
    for (const NodeId link : childrenOf(m_xml, childOf(m_xml, source, "LinkedModifiers"), "Modifier")) {
        const QString id = text(link, "Id");
        if (m_setInputs.contains(id))
            state.setInputs.push_back(m_setInputs[id]);
        else if (m_additives.contains(id))
            state.additives.push_back(m_additives[id]);
        else if (!m_modifiers.contains(id))
            report(Severity::Warning, link,
                   Text::tr("\"%1\" uses modifier %2, which does not exist.").arg(state.name, id));
    }
    return state;
}

void Compiler::readAnimation(NodeId owner, Playback& playback)
{
    const NodeId legacy = childOf(m_xml, owner, "Template");
    playback.transitionTime = number(legacy, "transition_time", playback.transitionTime);
    playback.speed = number(legacy, "playback_speed", playback.speed, Property::Type::Factor);
    for (const QString& name :
         {text(legacy, "animation"), text(childOf(m_xml, owner, "ParameterizedData"), "animationName")}) {
        if (!name.isEmpty())
            playback.animation = name;
    }
}

Compiler::CriterionNodes Compiler::inheritedCriteria(NodeId source)
{
    std::vector<NodeId> chain{source};
    QSet<QString> seen{text(source, "id")};
    for (QString parent = text(source, "extend"); !parent.isEmpty(); parent = text(chain.back(), "extend")) {
        const QString child = text(chain.back(), "id");
        if (!m_sources.contains(parent)) {
            report(Severity::Error, chain.back(),
                   Text::tr("\"%1\" extends \"%2\", which does not exist.").arg(child, parent));
            break;
        }
        if (seen.contains(parent)) {
            report(Severity::Error, chain.back(),
                   Text::tr("\"%1\" extends \"%2\", which leads back to it. Break the cycle.")
                       .arg(child, parent));
            break;
        }
        seen.insert(parent);
        chain.push_back(m_sources[parent]);
    }
    CriterionNodes criteria;
    for (; !chain.empty(); chain.pop_back())
        addCriteria(chain.back(), criteria);
    return criteria;
}

void Compiler::addCriteria(NodeId owner, CriterionNodes& criteria)
{
    for (const NodeId node : childrenOf(m_xml, childOf(m_xml, owner, "SelectWhen"))) {
        const QString name = toQString(m_xml.tag(node));
        if (const auto input = m_graph.findInput(name))
            criteria[*input] = node;
        else
            report(Severity::Error, node,
                   Text::tr("\"%1\" has a criterion on %2, which is not an input. It is ignored.")
                       .arg(text(owner, "id"), name));
    }
}

std::optional<Criterion> Compiler::readCriterion(int input, NodeId node, const Bindings& bindings)
{
    constexpr float endless = std::numeric_limits<float>::infinity();
    const QString value = text(node, "value");
    const QString min = value.isEmpty() ? text(node, "min") : value;
    const QString max = value.isEmpty() ? text(node, "max") : value;
    if (min.isEmpty() && max.isEmpty())
        return std::nullopt;
    const auto end = [&](const QString& given, float open) {
        return given.isEmpty() ? open : m_graph.inputs[input].parse(substituted(given, bindings));
    };
    const Result<float> low = end(min, -endless);
    const Result<float> high = end(max, endless);
    if (low && high && *low <= *high)
        return Criterion{input, *low, *high};
    const QString cause = !low    ? low.error().message
                          : !high ? high.error().message
                                  : Text::tr("%1 is above %2.").arg(min, max);
    const NodeId owner = m_xml.node(m_xml.node(node).parent).parent;
    report(Severity::Warning, node,
           Text::tr("A criterion of \"%1\" can never match. %2").arg(text(owner, "id"), cause));
    return Criterion{input, endless, -endless};
}

void Compiler::readLinks()
{
    size_t count = 0;
    for (const NodeId node : itemsOf(m_xml, Part::Links)) {
        const QString from = text(node, "from");
        const QString to = text(node, "to");
        for (const QString& end : {from, to}) {
            if (!m_sources.contains(end) && !m_expansions.contains(end))
                report(Severity::Error, node,
                       Text::tr("The link from \"%1\" to \"%2\" is ignored: there is no state \"%3\".")
                           .arg(from, to, end));
        }
        const std::vector<StateId> starts = m_expansions.value(from);
        const std::vector<StateId> ends = m_expansions.value(to);
        if (count + starts.size() * ends.size() > mostLinks) {
            report(
                Severity::Error, node,
                Text::tr(
                    "The link from \"%1\" to \"%2\" is left out, since the graph would expand to more than %3 links.")
                    .arg(from, to)
                    .arg(mostLinks));
            continue;
        }
        count += starts.size() * ends.size();
        Link link{StateId::None, node, setting(Owner::Link, node, "cost"),
                  setting(Owner::Link, node, "forceFollowChance"),
                  setting(Owner::Link, node, "transitionTime")};
        const std::vector<NodeId> mappings = childrenOf(m_xml, node, "Mapping");
        for (const StateId start : starts) {
            for (const StateId end : ends) {
                link.to = end;
                if (isMapped(mappings, start, end))
                    m_graph.states[size_t(start)].links.push_back(link);
            }
        }
    }
}

bool Compiler::isMapped(const std::vector<NodeId>& mappings, StateId from, StateId to) const
{
    return std::ranges::all_of(mappings, [&](NodeId mapping) {
        const QString left = substituted(text(mapping, "from"), m_bindings[size_t(from)]);
        return left.compare(substituted(text(mapping, "to"), m_bindings[size_t(to)]), Qt::CaseInsensitive) ==
               0;
    });
}

} // namespace rigsmith::graph
