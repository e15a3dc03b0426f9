#include "editor/window/MainWindow.h"
#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/edit/AddBone.h"
#include "model/edit/Reflex3.h"
#include "model/edit/RemoveBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/SetField.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Fixtures.h"

#include <QApplication>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::bench;

namespace {

/// 500 bones with physics on 200, in each of the ways that a file can hold it; the same as an add-on, which
/// is shown on the stand-in; and the large rig.
enum class Rig { Modifiers, SchemaModifiers, Base64Blob, ByteListBlob, XmlConstraints, AddOn, Large };

bool hasConstraints(Rig rig)
{
    return rig == Rig::Base64Blob || rig == Rig::ByteListBlob || rig == Rig::XmlConstraints;
}

QString boneName(int number)
{
    return QString("Bone%1").arg(number);
}

QString rootName(Rig rig)
{
    return rig == Rig::AddOn ? "Hips" : boneName(0);
}

/// Chains of ten around the root, as in the large rig.
Document ordinaryRig(Rig rig)
{
    SkeletonBuilder builder(ObjectId{1000}, FieldSet::Unity);
    builder.addBone(rootName(rig), -1, {});
    std::vector<int> simulated;
    for (int bone = 1; bone < 500; ++bone) {
        const int strand = (bone - 1) / 10;
        const int link = (bone - 1) % 10;
        builder.addBone(boneName(bone), link == 0 ? 0 : bone - 1, {{0.03 * (link + 1), 0.01 * strand, 0}});
        if (link % 3 == 0)
            simulated.push_back(bone);
    }
    for (const int bone : hasConstraints(rig) ? std::vector<int>() : simulated)
        builder.addModifier(bone, "BallJointBoneModifier");

    Document document =
        builder.build(rig == Rig::Modifiers || rig == Rig::Base64Blob ? Dialect::Standard : Dialect::Schema);
    const Game game = rig == Rig::XmlConstraints ? Game::Mirage : Game::Odyssey;
    for (const int bone : hasConstraints(rig) ? simulated : std::vector<int>())
        edit::addConstraint(document, test::idOf(document, boneName(bone)), reflex3::Type::Physics, {game})
            .value();
    return document;
}

QString fileFor(Rig rig)
{
    static std::map<Rig, QString> paths;
    if (!paths.contains(rig))
        paths[rig] = rig == Rig::Large
                         ? largeRigFile(5000)
                         : temporaryFile(QString("rig%1.xml").arg(int(rig)), ordinaryRig(rig).toBytes());
    return paths[rig];
}

/// The 3D picture's cost is the graphics driver's.
std::unique_ptr<editor::MainWindow> windowWithoutPicture()
{
    qputenv("RIGSMITH_NO_OPENGL", "1");
    auto window = std::make_unique<editor::MainWindow>();
    window->resize(1366, 768);
    window->show();
    qunsetenv("RIGSMITH_NO_OPENGL");
    return window;
}

/// The whole window on a rig, paused in mid-motion, which every edit has to carry over.
class Workbench {
public:
    /// The first bone of a chain, which has physics in every rig.
    static constexpr int strand = 241;

    explicit Workbench(Rig rig, const QString& selected = boneName(strand))
    {
        parts().files.tryOpen(fileFor(rig)).value();
        open().select({test::idOf(open().document(), selected)});
        parts().preview.runTo(0.2);
        QTest::qWait(300);
    }

    editor::Editor& parts() { return m_window->editor(); }
    editor::OpenDocument& open() { return *parts().workspace.current(); }
    BoneId bone(int number) { return test::idOf(open().document(), boneName(number)); }

    /// `act` gets a count. Its time runs until all that it changed has been laid out and painted.
    static void measure(benchmark::State& state, const std::function<void(int)>& act)
    {
        std::vector<double> times;
        for ([[maybe_unused]] const auto iteration : state) {
            times.push_back(secondsOf([&] {
                act(int(times.size()) + 1);
                for (int turn = 0; turn < 3; ++turn)
                    QApplication::processEvents();
            }));
            state.SetIterationTime(times.back());
        }
        std::ranges::sort(times);
        state.counters["p95_ms"] = 1000 * times[times.size() * 95 / 100];
    }

    void measureEdits(benchmark::State& state,
                      const std::function<Result<edit::Outcome>(Document&, int)>& operation)
    {
        measure(state, [&](int count) {
            if (!open().edit({}, [&](Document& document) { return operation(document, count); }))
                state.SkipWithError("The edit was refused.");
        });
    }

private:
    std::unique_ptr<editor::MainWindow> m_window = windowWithoutPicture();
};

void setNumbers(benchmark::State& state, Workbench& workbench, const QString& path)
{
    const Field field = test::fieldAt(workbench.open().document(), path);
    workbench.measureEdits(state, [&](Document& document, int count) {
        const double number = 1 + 0.001 * count;
        if (isReal(field.type()))
            return edit::setField(document, field, number);
        const bool isRotation = field.type() == FieldType::Quaternion;
        return edit::setField(document, field,
                              isRotation ? numbersOf(glm::angleAxis(number, unitX))
                                         : numbersOf(unitX * number));
    });
}

void setSetting(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    setNumbers(state, workbench,
               hasConstraints(rig) ? "reflex3/96/Gravity"
                                   : boneName(Workbench::strand) + "/Modifiers/0/Mass");
}

void setPosition(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    setNumbers(state, workbench, boneName(Workbench::strand) + "/LocalPosition");
}

void turnRoot(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig, rootName(rig));
    setNumbers(state, workbench, rootName(rig) + "/LocalRotation");
}

void drag(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    viewport::View& view = workbench.parts().view;
    Q_EMIT view.dragStarted(false);
    Workbench::measure(state, [&](int count) { Q_EMIT view.dragged({unitZ * (0.001 * count)}); });
    state.counters["release_ms"] = 1000 * secondsOf([&] { Q_EMIT view.dragFinished(); });
}

void selectBone(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    const auto bones = workbench.open().bones();
    Workbench::measure(
        state, [&](int count) { workbench.open().select({(*bones)[count * 997 % bones->size()].id}); });
}

void renameBone(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    workbench.measureEdits(state, [bone = workbench.bone(Workbench::strand)](Document& document, int count) {
        return edit::rename(document, bone, QString("Renamed%1").arg(count));
    });
}

void reparentBone(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    const std::array parents{workbench.bone(11), workbench.bone(401)};
    workbench.measureEdits(
        state, [parents, bone = workbench.bone(Workbench::strand)](Document& document, int count) {
            return edit::reparent(document, {&bone, 1}, parents[count % 2]);
        });
}

void addBone(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    workbench.measureEdits(
        state, [parent = workbench.bone(Workbench::strand)](Document& document, int count) {
            return edit::addChild(document, parent, QString("New%1").arg(count), {unitY * 0.1});
        });
}

/// The fourth of one chain after another, which has physics.
void removeBone(benchmark::State& state, Rig rig)
{
    Workbench workbench(rig);
    workbench.measureEdits(state, [&](Document& document, int count) {
        return edit::removeBones(document, std::array{workbench.bone(10 * count + 4)}, edit::Reach::BoneOnly);
    });
}

/// The longest that the window goes without answering while it opens a file.
void pauseWhileOpening(benchmark::State& state)
{
    const QString path = largeRigFile(int(state.range(0)));
    for ([[maybe_unused]] const auto iteration : state) {
        const auto window = windowWithoutPicture();
        QTest::qWait(300);
        QElapsedTimer sinceAnswer;
        qint64 longest = 0;
        QTimer question;
        question.callOnTimeout([&] { longest = std::max(longest, sinceAnswer.restart()); });
        sinceAnswer.start();
        question.start(5);
        state.counters["opening_ms"] =
            1000 * secondsOf([&] { window->editor().files.tryOpen(path).value(); });
        QTest::qWait(1000);
        state.SetIterationTime(double(longest) / 1000);
    }
}

/// What the undo stack keeps for moving the same strand of ten bones, in files of any size.
void undoMemory(benchmark::State& state)
{
    Document document = loadSkeleton(largeRigFile(int(state.range(0)))).value();
    const Field field = test::fieldAt(document, "Bone1/LocalPosition");
    for (double height = 1; [[maybe_unused]] const auto iteration : state) {
        edit::setField(document, field, numbersOf(unitZ * ++height)).value();
        const xml::Patch patch = document.xml().takePatch();
        state.counters["patch_bytes"] = double(patch.states.capacity() * sizeof(patch.states[0]));
    }
}

/// Each edit on each rig.
[[maybe_unused]] const bool areEditsRegistered = [] {
    using Edit = std::pair<std::string, void (*)(benchmark::State&, Rig)>;
    const std::array rigNames{"modifiers",      "schemaModifiers", "base64Blob", "byteListBlob",
                              "xmlConstraints", "addOn",           "large"};
    for (const auto& [name, run] :
         {Edit{"setSetting", setSetting}, Edit{"setPosition", setPosition}, Edit{"turnRoot", turnRoot},
          Edit{"drag", drag}, Edit{"select", selectBone}, Edit{"rename", renameBone},
          Edit{"reparent", reparentBone}, Edit{"add", addBone}, Edit{"remove", removeBone}}) {
        for (size_t rig = 0; rig < rigNames.size(); ++rig)
            benchmark::RegisterBenchmark(("edit/" + name + '/' + rigNames[rig]).c_str(), run, Rig(rig))
                ->Iterations(40)
                ->UseManualTime()
                ->Unit(benchmark::kMillisecond);
    }
    return true;
}();

} // namespace

BENCHMARK(pauseWhileOpening)
    ->Arg(5000)
    ->Arg(65535)
    ->Iterations(3)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(undoMemory)->Arg(500)->Arg(5000)->Iterations(100)->Unit(benchmark::kMillisecond);
