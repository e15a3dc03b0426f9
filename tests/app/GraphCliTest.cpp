#include "model/core/Files.h"
#include "tests/app/Programs.h"
#include "tests/support/Graphs.h"

#include <QJsonDocument>

using namespace rigsmith;
using namespace rigsmith::test;

namespace {

const QByteArray sample =
    graphText(stateText("A", onAction("a")) + stateText("B", onAction("b")) +
                  stateText("Slow", onAction("b") + "<Speed max='1'/>") + hubText("Old", "includeInGame='0'"),
              linkText("A", "Gone"))
        .toUtf8();

QString sharedGraph(const QString& name)
{
    return '"' + sharedPath("outside/graphs/" + name) + '"';
}

} // namespace

class GraphCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void infoCountsAndListsProblems()
    {
        const Sandbox box;
        box.put("g.xml", sample);
        const QJsonObject info = box.cli("graph info g.xml --json").json();
        QCOMPARE(info["inputs"], 5);
        QCOMPARE(info["states"], 4);
        QCOMPARE(info["links"], 1);
        QCOMPARE(info["expandedStates"], 3);
        VERIFY_CONTAINS(box.cli("graph info g.xml").out, "g.xml:16: error: The link");
    }

    void queryRanksAndLeavesOtherInputsUnset()
    {
        const Sandbox box;
        box.put("g.xml", sample);
        QCOMPARE(box.cli("graph query g.xml --json").json()["top"].toArray(), (QJsonArray{"A", "B", "Slow"}));
        QCOMPARE(box.cli("graph query g.xml Action=b Speed=-1").out.simplified(), "1 Slow 2 B");
        const Run none = box.cli("graph query g.xml Action=c --json");
        QCOMPARE(none.json().value("top"), QJsonValue(QJsonArray()));
        VERIFY_CONTAINS(none.err, "No state matches Action = c");
    }

    void wrongCallsAreRefused()
    {
        const Sandbox box;
        box.put("g.xml", sample);
        box.put("cut.xml", sample.left(200));
        for (const auto& [call, cause] :
             std::map<QString, QString>{{"query g.xml Mood=1", "no input \"Mood\""},
                                        {"query g.xml Speed=x", "takes a number"},
                                        {"query g.xml Speed", "INPUT=VALUE"},
                                        {"info g.ag", "binary cache"},
                                        {"info cut.xml", "cut.xml:4:"},
                                        {"test g.xml g.xml", "no tests"}}) {
            const Run run = box.cli("graph " + call);
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, cause);
        }
    }

    void testReportsEachKindOfFailure()
    {
        const Sandbox box;
        box.put("g.xml", sample);
        box.put("p.xml", "<PreselectionLists><Preselection name='P'><Selection Input='Action' value='a'/>"
                         "<Selection Input='Speed' value='0'/></Preselection></PreselectionLists>");
        const auto run = [&](const QByteArray& outputs, const QString& option = "--preselections p.xml") {
            box.put(
                "t.xml",
                "<UnitTests><Test id='T'><UsePreselection name='P'/><Inputs><Input id='Action' value='b'/></Inputs>" +
                    outputs + "</Test></UnitTests>");
            return box.cli("graph test g.xml t.xml " + option);
        };
        QCOMPARE(
            run("<Outputs><IncludedState value='Slow' mustBeInTopRank='true'/><ExcludedState value='A'/></Outputs>")
                .exitCode,
            0);
        const Run failed =
            run("<Outputs onlyListedStatesAllowed='true'><IncludedState value='B' mustBeInTopRank='true'/>"
                "<IncludedState value='A'/><ExcludedState value='Slow'/></Outputs>");
        QCOMPARE(failed.exitCode, 1);
        for (const char* part :
             {"\"B\" has rank 2", "\"A\" is not returned", "is excluded", "not listed: Slow"})
            VERIFY_CONTAINS(failed.out, part);
        VERIFY_CONTAINS(run("", "").err, "preselection \"P\"");
    }

    void cryteksTestsPass()
    {
        REQUIRE_SHARED();
        const Run run = Sandbox().cli(QString("graph test %1 %2 --preselections %3")
                                          .arg(sharedGraph("HumanMaleFullBody.xml"),
                                               sharedGraph("humanmalefullbody_unittests.xml"),
                                               sharedGraph("humanmalefullbody_preselections.xml")));
        VERIFY_CONTAINS(run.out, "4 of 4 passed");
        QCOMPARE(run.exitCode, 0);
    }

    void theRealGraphsHaveTheExpectedCounts()
    {
        REQUIRE_SHARED();
        const QJsonObject counts =
            QJsonDocument::fromJson(must(readFile(sharedPath("outside/graphs/expected.json"))))["counts"]
                .toObject();
        QCOMPARE(counts.size(), 2);
        for (const QString& file : counts.keys()) {
            const QJsonObject info = Sandbox().cli("graph info --json " + sharedGraph(file)).json();
            for (const auto& [ours, theirs] :
                 std::map<QString, QString>{{"inputs", "inputs"},
                                            {"states", "states"},
                                            {"links", "links"},
                                            {"views", "views"},
                                            {"randomSets", "random_sets"},
                                            {"expandedStates", "expanded_states"},
                                            {"selectableStates", "expanded_selectable"}})
                QCOMPARE(info[ours].toInt(-1), counts[file][theirs].toInt(-2));
        }
    }
};

RIGSMITH_TEST(GraphCliTest)
#include "GraphCliTest.moc"
