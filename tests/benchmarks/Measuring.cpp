#include "tests/benchmarks/Measuring.h"

#include "model/core/Files.h"
#include "tests/support/Fixtures.h"
#include "tests/support/LargeRigs.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

namespace rigsmith::bench {

double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) * 1e-9;
}

double medianOf(std::vector<double> numbers)
{
    std::ranges::sort(numbers);
    return numbers[numbers.size() / 2];
}

void compare(benchmark::State& state, const std::function<double()>& ours,
             const std::function<double()>& baseline)
{
    std::vector<double> ourTimes;
    std::vector<double> baselineTimes;
    for ([[maybe_unused]] const auto iteration : state) {
        baselineTimes.push_back(baseline());
        state.SetIterationTime(ourTimes.emplace_back(ours()));
    }
    state.counters["baseline_ms"] = 1000 * medianOf(baselineTimes);
    state.counters["ratio"] = medianOf(ourTimes) / medianOf(baselineTimes);
}

QString temporaryFile(const QString& name, const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    test::must(saveFile(folder.filePath(name), bytes));
    return folder.filePath(name);
}

QString largeRigFile(int bones)
{
    static std::map<int, QString> paths;
    if (!paths.contains(bones))
        paths[bones] = temporaryFile(QString("%1.xml").arg(bones), test::largeRig(bones));
    return paths[bones];
}

} // namespace rigsmith::bench
