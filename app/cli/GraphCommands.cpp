#include "app/cli/Command.h"
#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/graph/Compile.h"
#include "model/graph/GraphXml.h"
#include "model/graph/QueryTests.h"
#include "model/graph/Selector.h"

#include <QJsonArray>
#include <QJsonObject>

namespace rigsmith::cli {
namespace {

using namespace graph;

const Parameter graphArgument{"FILE", Parameter::Kind::Required, "An animation graph, as XML"};
const Parameter valuesArgument{"SETTING", Parameter::Kind::AnyNumber,
                               "INPUT=VALUE. Inputs not given are not set"};
const Parameter testsArgument{"TESTS", Parameter::Kind::Required, "A <UnitTests> file"};
const Parameter preselectionsOption{"--preselections", Parameter::Kind::Optional,
                                    "The <PreselectionLists> file that the tests use"};

QString describe(const QString& file, const graph::Problem& problem)
{
    return Error{toQString(check::keyOf(problem.severity)) + ": " + problem.message, problem.line}.locatedIn(
        file);
}

/// Problems go to standard error, since they may explain a result.
Result<std::shared_ptr<const Graph>> loadCompiled(const Arguments& arguments)
{
    const QString file = arguments[graphArgument];
    return locatedIn(file, loadGraph(file)).map([&](const xml::Document& document) {
        auto compiled = compile(document);
        for (const graph::Problem& problem : compiled->problems) {
            if (problem.severity != check::Severity::Note || problem.node == xml::Document::root())
                printRemark(describe(file, problem));
        }
        return compiled;
    });
}

CommandResult describeGraph(const Arguments& arguments)
{
    const QString file = arguments[graphArgument];
    const auto document = locatedIn(file, loadGraph(file));
    if (!document)
        return fail(document.error());
    const auto compiled = compile(*document);
    const auto count = [&](Part part) { return int(itemsOf(*document, part).size()); };
    const int selectable = int(std::ranges::count_if(compiled->states, &State::isSelectable));
    if (!arguments.has(jsonFlag)) {
        printLine(Text::tr("Inputs: %1\nStates: %2\nLinks: %3\nExpanded states: %4, of which selectable: %5")
                      .arg(count(Part::Inputs))
                      .arg(count(Part::States))
                      .arg(count(Part::Links))
                      .arg(compiled->states.size())
                      .arg(selectable));
        for (const graph::Problem& problem : compiled->problems)
            printLine(describe(file, problem));
        return ExitCode::Done;
    }
    QJsonArray problems;
    for (const graph::Problem& problem : compiled->problems)
        problems.append(QJsonObject{{"severity", toQString(check::keyOf(problem.severity))},
                                    {"line", problem.line},
                                    {"message", problem.message}});
    printJson({{"inputs", count(Part::Inputs)},
               {"states", count(Part::States)},
               {"links", count(Part::Links)},
               {"views", count(Part::Views)},
               {"randomSets", count(Part::RandomSets)},
               {"expandedStates", int(compiled->states.size())},
               {"selectableStates", selectable},
               {"animations", QJsonArray::fromStringList(compiled->animationNames())},
               {"problems", problems}});
    return ExitCode::Done;
}

CommandResult query(const Arguments& arguments)
{
    const auto loaded = loadCompiled(arguments);
    if (!loaded)
        return fail(loaded.error());
    const Graph& compiled = **loaded;
    std::vector<InputValue> values(compiled.inputs.size());
    for (const QString& word : arguments.all(valuesArgument)) {
        if (!word.contains(u'='))
            return fail(Text::tr("\"%1\" should be INPUT=VALUE.").arg(word));
        const auto assigned = compiled.assign(values, word.section(u'=', 0, 0), word.section(u'=', 1));
        if (!assigned)
            return fail(assigned.error().locatedIn(arguments[graphArgument]));
    }
    Selector selector(compiled);
    QJsonArray ranks;
    for (const std::vector<StateId>& states : selector.ranks(values)) {
        QJsonArray names;
        for (const StateId id : states) {
            names.append(compiled.state(id).name);
            if (!arguments.has(jsonFlag))
                printLine(QString::number(ranks.size() + 1) + "  " + compiled.state(id).name);
        }
        ranks.append(names);
    }
    if (ranks.isEmpty())
        printRemark(Error{selector.failure(values)}.locatedIn(arguments[graphArgument]));
    if (arguments.has(jsonFlag))
        printJson({{"top", ranks.at(0).toArray()}, {"ranks", ranks}});
    return ExitCode::Done;
}

Result<xml::Document> loadXml(const QString& file)
{
    return locatedIn(file, xml::Document::load(file));
}

CommandResult test(const Arguments& arguments)
{
    const auto compiled = loadCompiled(arguments);
    if (!compiled)
        return fail(compiled.error());
    const QString file = arguments[testsArgument];
    const auto tests = loadXml(file);
    if (!tests)
        return fail(tests.error());
    std::optional<xml::Document> lists;
    if (arguments.has(preselectionsOption)) {
        auto loaded = loadXml(arguments[preselectionsOption]);
        if (!loaded)
            return fail(loaded.error());
        lists = std::move(*loaded);
    }
    const auto results = locatedIn(file, runQueryTests(**compiled, *tests, lists ? &*lists : nullptr));
    if (!results)
        return fail(results.error());
    size_t passed = 0;
    for (const QueryTestResult& result : *results) {
        passed += result.failures.isEmpty() ? 1 : 0;
        printLine(
            (result.failures.isEmpty() ? Text::tr("passed  %1") : Text::tr("FAILED  %1")).arg(result.name));
        for (const QString& failure : result.failures)
            printLine("    " + Error{failure, result.line}.locatedIn(file));
    }
    printLine(Text::tr("%1 of %2 passed").arg(passed).arg(results->size()));
    return passed == results->size() ? ExitCode::Done : ExitCode::FoundErrors;
}

const CommandSet graphCommands{
    {"graph info", "Count a graph's parts and list its problems", {graphArgument, jsonFlag}, describeGraph},
    {"graph query",
     "Rank the states that suit some inputs",
     {graphArgument, valuesArgument, jsonFlag},
     query},
    {"graph test", "Run a file of state queries", {graphArgument, testsArgument, preselectionsOption}, test},
};

} // namespace
} // namespace rigsmith::cli
