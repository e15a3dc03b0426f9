#include "model/graph/QueryTests.h"

#include "model/core/Text.h"
#include "model/graph/GraphXml.h"
#include "model/graph/Selector.h"

#include <QMap>

namespace rigsmith::graph {
namespace {

/// Names and values, of which later ones win.
using Settings = std::vector<std::pair<QString, QString>>;

Result<Settings> settingsOf(const xml::Document& tests, NodeId test, const xml::Document* lists)
{
    Settings settings;
    for (const NodeId use : childrenOf(tests, test, "UsePreselection")) {
        const QString name = textOf(tests, use, "name");
        const NodeId list =
            lists ? findBy(*lists, childrenOf(*lists, xml::Document::root(), "Preselection"), "name", name)
                  : NodeId::None;
        if (list == NodeId::None)
            return fail(
                Text::tr("The preselection \"%1\" was not found. Give the file that holds it.").arg(name),
                tests.lineOf(use));
        for (const NodeId item : childrenOf(*lists, list, "Selection"))
            settings.emplace_back(textOf(*lists, item, "Input"), textOf(*lists, item, "value"));
    }
    for (const NodeId item : childrenOf(tests, childOf(tests, test, "Inputs"), "Input"))
        settings.emplace_back(textOf(tests, item, "id"), textOf(tests, item, "value"));
    return settings;
}

QStringList failuresOf(const Graph& graph, const Settings& settings, const xml::Document& tests,
                       NodeId outputs)
{
    QStringList failures;
    std::vector<InputValue> values(graph.inputs.size());
    for (const auto& [input, text] : settings) {
        if (const auto assigned = graph.assign(values, input, text); !assigned)
            failures.append(assigned.error().message);
    }
    QMap<QString, int> rankOf;
    for (int rank = 1; const std::vector<StateId>& states : Selector(graph).ranks(values)) {
        for (const StateId id : states)
            rankOf.insert(graph.state(id).name, rank);
        ++rank;
    }
    const auto isOn = [&](NodeId node, std::string_view name) {
        return parseFlag(textOf(tests, node, name)).value_or(false);
    };
    for (const NodeId node : childrenOf(tests, outputs, "ExcludedState")) {
        if (const QString name = textOf(tests, node, "value"); rankOf.contains(name))
            failures.append(Text::tr("\"%1\" is returned, but is excluded.").arg(name));
    }
    QMap<QString, int> unlisted = rankOf;
    for (const NodeId node : childrenOf(tests, outputs, "IncludedState")) {
        const QString name = textOf(tests, node, "value");
        unlisted.remove(name);
        if (!rankOf.contains(name))
            failures.append(Text::tr("\"%1\" is not returned.").arg(name));
        else if (rankOf[name] > 1 && (isOn(node, "mustBeInTopRank") || isOn(node, "mustBeInTopRanking")))
            failures.append(Text::tr("\"%1\" has rank %2, not 1.").arg(name, QString::number(rankOf[name])));
    }
    if (isOn(outputs, "onlyListedStatesAllowed") && !unlisted.isEmpty())
        failures.append(Text::tr("These are returned, but not listed: %1.").arg(unlisted.keys().join(", ")));
    return failures;
}

} // namespace

Result<std::vector<QueryTestResult>> runQueryTests(const Graph& graph, const xml::Document& tests,
                                                   const xml::Document* preselections)
{
    std::vector<QueryTestResult> results;
    for (const NodeId test : childrenOf(tests, xml::Document::root(), "Test")) {
        const auto settings = settingsOf(tests, test, preselections);
        if (!settings)
            return fail(settings.error());
        results.push_back({textOf(tests, test, "id"), tests.lineOf(test),
                           failuresOf(graph, *settings, tests, childOf(tests, test, "Outputs"))});
    }
    if (results.empty())
        return fail(Text::tr("There are no tests here: it should hold <Test> elements in <UnitTests>."));
    return results;
}

} // namespace rigsmith::graph
