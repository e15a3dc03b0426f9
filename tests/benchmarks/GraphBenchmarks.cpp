#include "model/graph/Compile.h"
#include "model/graph/GraphXml.h"
#include "model/graph/Selector.h"

#include <benchmark/benchmark.h>

#include <random>

using namespace rigsmith;
using namespace rigsmith::graph;

namespace {

constexpr int inputCount = 30;
constexpr int keyCount = 8;
constexpr int stateCount = 1200;
constexpr size_t expandedCount = 4000;

/// 800 plain states and 400 that expand to 8 each, all selectable, with 6 criteria and 2 links apiece.
/// Even inputs have keys and odd ones are numbers; the last one is the parameter's. States are padded to
/// 2 kB, as real ones are by their details.
QByteArray largeGraph()
{
    std::mt19937 random(1);
    QString keys;
    QString values;
    for (int key = 0; key < keyCount; ++key) {
        keys += QString("<Key value='k%1'/>").arg(key);
        values += QString("<Value id='K%1'/>").arg(key);
    }
    QString text = "<AnimationSetup version='1.5'><Inputs>";
    for (int input = 0; input < inputCount - 1; ++input)
        text += QString(input % 2 ? "<FloatState name='In%1' priority='%2'>%3</FloatState>"
                                  : "<KeyState name='In%1' priority='%2'>%3</KeyState>")
                    .arg(input)
                    .arg(input / 3)
                    .arg(input % 2 ? QString() : keys);
    text += "<KeyState name='Item' priority='5'>" + keys + "</KeyState></Inputs><States>";
    QString padding;
    for (int i = 0; i < 80; ++i)
        padding += QString(" unusedDetail%1='0.3000'").arg(i);
    const auto nameOf = [](unsigned state) { return QString(state % 3 ? "S%1" : "S%1 [Item]").arg(state); };
    QString links;
    for (int state = 0; state < stateCount; ++state) {
        text += QString("\n<State id='%1'><SelectWhen>").arg(nameOf(state));
        for (int i = 0; i < 5; ++i) {
            const int input = (state + 5 * i) % (inputCount - 1);
            const auto low = unsigned(random() % keyCount);
            text += input % 2
                        ? QString("<In%1 min='%2' max='%3'/>").arg(input).arg(low).arg(low + random() % 5)
                        : QString("<In%1 value='k%2'/>").arg(input).arg(low);
        }
        text +=
            QString("<Item value='%1'/></SelectWhen><NodeDetails%2/><ParameterizedData animationName='a%3'/>")
                .arg(state % 3 ? "k0" : "[item]", padding)
                .arg(state);
        if (state % 3 == 0)
            text += "<Parameterization><Parameter id='Item'>" + values + "</Parameter></Parameterization>";
        text += "</State>";
        for (int i = 0; i < 2; ++i)
            links += QString("<Link from='%1' to='%2'/>")
                         .arg(nameOf(state), nameOf(unsigned(random() % stateCount)));
    }
    return (text + "</States><Transitions>" + links + "</Transitions></AnimationSetup>").toUtf8();
}

void graphLoad(benchmark::State& state)
{
    const QByteArray bytes = largeGraph();
    for ([[maybe_unused]] const auto run : state) {
        const auto graph = compile(parseGraph(bytes).value());
        if (graph->states.size() != expandedCount || !graph->problems.empty())
            state.SkipWithError("The graph did not compile as planned.");
    }
    state.counters["bytes"] = double(bytes.size());
}

/// With every input set, and other values each time.
void graphQuery(benchmark::State& state)
{
    const auto graph = compile(parseGraph(largeGraph()).value());
    Selector selector(*graph);
    std::vector<InputValue> values(inputCount);
    std::mt19937 random(2);
    for ([[maybe_unused]] const auto run : state) {
        for (InputValue& value : values)
            value = float(random() % keyCount);
        if (selector.top(values).empty())
            state.SkipWithError("No state matched.");
    }
}

} // namespace

BENCHMARK(graphLoad)->Unit(benchmark::kMillisecond);
BENCHMARK(graphQuery)->Unit(benchmark::kMicrosecond);
