#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/core/Files.h"
#include "model/exchange/GlbExport.h"
#include "model/pose/SkeletonDraft.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Fixtures.h"

#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::bench;

namespace {

/// Gives what the program wrote to standard error.
QByteArray run(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(program), process.readAllStandardError().constData());
    return process.readAllStandardError();
}

/// The most that the whole process ever has in memory, in bytes.
double peakMemoryOfCli(const QStringList& arguments)
{
    const QByteArray report =
        run("time", QStringList{"--format=%M", test::programPath("rigsmith-cli")} + arguments);
    return 1024 * report.trimmed().split('\n').back().toDouble();
}

void checkAgainstXmllint(benchmark::State& state)
{
    const QString path = largeRigFile(5000);
    const QStringList check{"check", path, "--game", "unity"};
    compare(
        state, [&] { return secondsOf([&] { run(test::programPath("rigsmith-cli"), check); }); },
        [&] { return secondsOf([&] { run("xmllint", {"--noout", path}); }); });
    state.counters["file_MB"] = double(QFileInfo(path).size()) / 1e6;
    state.counters["memory_to_file"] = peakMemoryOfCli(check) / double(QFileInfo(path).size());
}

/// A character of 78,000 triangles and 137 swinging bones. The aim is 60 s and 1000 MB on two cores.
void portCharacter(benchmark::State& state, const QString& game)
{
    const QString model = test::sharedPath("outside/characters/MS_Uka.pmx");
    if (model.isEmpty()) {
        state.SkipWithError("The folder ../shared is missing.");
        return;
    }
    const QString base = test::sharedPath("samples/humanoid_" + game + ".schema.xml");
    const QTemporaryDir folder;
    for ([[maybe_unused]] const auto round : state)
        state.counters["memory_MB"] =
            peakMemoryOfCli({"port", model, "--base", base, "--game", game, "-o", folder.filePath("out")}) /
            1e6;
}

/// A skin of 41 joints with 76 clips of 40 keys, which is what a character from an asset pack has.
QString animatedModelFile()
{
    pose::SkeletonDraft draft;
    for (int joint = 0; joint < 41; ++joint)
        draft.add(QString("Joint%1").arg(joint), {Vec3(0, 0, 0.04 * joint)}, joint - 1);
    exchange::ExportScene scene{draft.build()};
    for (int number = 0; number < 76; ++number) {
        pose::Clip& clip = scene.clips.emplace_back(pose::Clip{QString::number(number), scene.skeleton});
        for (int key = 0; key < 40; ++key) {
            for (Transform& joint : clip.addKeyframe(key / 30.0))
                joint.rotation = glm::angleAxis(0.1 * std::sin(key + number), unitX);
        }
    }
    return temporaryFile("animated.glb", test::must(exchange::exportGlb(scene)).bytes);
}

/// The baseline is the time allowed, twice that of `assimp info -r` and 50 ms, so the ratio should be
/// under 1.
void importAgainstAssimp(benchmark::State& state, const char* sharedModel)
{
    const QString path =
        sharedModel ? test::sharedPath(QString("outside/models/") + sharedModel) : animatedModelFile();
    if (path.isEmpty()) {
        state.SkipWithError("The folder ../shared is missing.");
        return;
    }
    const QString output = temporaryFile("imported.xml", {});
    compare(
        state,
        [&] {
            QFile::remove(output);
            return secondsOf([&] { run(test::programPath("rigsmith-cli"), {"import", path, "-o", output}); });
        },
        [&] { return 2 * secondsOf([&] { run("assimp", {"info", path, "-r"}); }) + 0.05; });
}

/// Each counter is for one bone, so linear growth keeps it level.
void loadCheckSave(benchmark::State& state)
{
    const auto bones = int(state.range(0));
    const QString path = largeRigFile(bones);
    const QString output = path + ".saved";
    std::map<std::string, std::vector<double>> times;
    for ([[maybe_unused]] const auto iteration : state) {
        std::optional<Document> document;
        times["load_us"].push_back(secondsOf([&] {
            document = loadSkeleton(path).value();
            document->bones();
        }));
        times["check_us"].push_back(secondsOf([&] {
            const auto character = character::Character::alone(*document);
            const GameChoice game{Game::Unity, GameChoice::Basis::Chosen};
            benchmark::DoNotOptimize(check::checkCharacter(character, game, {character, game.profile()}));
            benchmark::DoNotOptimize(check::Inspector().inspect(*document));
        }));
        times["save_us"].push_back(secondsOf([&] { test::must(saveFile(output, document->toBytes())); }));
        QFile::remove(output);
    }
    for (const auto& [name, seconds] : times)
        state.counters[name] = 1e6 * medianOf(seconds) / bones;
    state.counters["memory_kB"] =
        (peakMemoryOfCli({"repair", path, "-o", output}) - peakMemoryOfCli({"--version"})) / 1000 / bones;
}

} // namespace

BENCHMARK(checkAgainstXmllint)->Iterations(31)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importAgainstAssimp, built, nullptr)
    ->Iterations(11)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importAgainstAssimp, knight, "KayKit_Knight.glb")
    ->Iterations(11)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importAgainstAssimp, fbx, "pab_walk.fbx")
    ->Iterations(11)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importAgainstAssimp, bvh, "cmu_131_01_walk.bvh")
    ->Iterations(11)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(loadCheckSave)->Arg(500)->Arg(5000)->Arg(50000)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(portCharacter, syndicate, QString("syndicate"))
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(portCharacter, odyssey, QString("odyssey"))
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
