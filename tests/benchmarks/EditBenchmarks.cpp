#include "editor/window/MainWindow.h"
#include "model/anvil/Conversion.h"
#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/edit/AddBone.h"
#include "model/edit/Reflex3.h"
#include "model/edit/SetField.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Fixtures.h"

#include <QApplication>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::bench;

namespace {

enum class Setting {
    Resting,
    Previewing, ///< Paused in mid-motion, which every edit has to carry over.
    Problems,   ///< Checked for Mirage, in which none of its 1,667 modifiers works.
                // With 100 Physics constraints as well, in each of the ways that a file can hold them.
    Base64Blob,
    ByteListBlob,
    XmlConstraints,
};

bool hasConstraints(Setting setting)
{
    return setting >= Setting::Base64Blob;
}

QString fileFor(Setting setting)
{
    static std::map<Setting, QString> paths;
    if (!hasConstraints(setting))
        return largeRigFile(5000);
    if (paths.contains(setting))
        return paths[setting];
    Document document = loadSkeleton(largeRigFile(5000)).value();
    if (setting != Setting::Base64Blob)
        document = convert(document, Dialect::Schema).value().document;
    for (int bone = 2402; bone < 2702; bone += 3)
        edit::addConstraint(document, test::idOf(document, QString("Bone%1").arg(bone)),
                            reflex3::Type::Physics,
                            setting == Setting::XmlConstraints ? Game::Mirage : Game::Odyssey)
            .value();
    return paths[setting] = temporaryFile(QString("constraints%1.xml").arg(int(setting)), document.toBytes());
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

/// The whole window on 5,000 bones.
class LargeEditor {
public:
    explicit LargeEditor(const QString& selected, Setting setting = Setting::Resting)
    {
        parts().files.tryOpen(fileFor(setting)).value();
        open().select({test::idOf(open().document(), selected)});
        if (setting >= Setting::Problems)
            parts().scene.chooseGame(setting == Setting::Problems ? Game::Mirage : Game::Odyssey);
        if (setting == Setting::Previewing)
            parts().preview.runTo(0.2);
        QTest::qWait(300);
    }

    editor::Editor& parts() { return m_window->editor(); }
    editor::OpenDocument& open() { return *parts().workspace.current(); }

    /// `act` gets a count. Its time runs until all that it changed has been laid out and painted.
    static void measure(benchmark::State& state, const std::function<void(int)>& act)
    {
        std::vector<double> times;
        for ([[maybe_unused]] const auto iteration : state) {
            state.SetIterationTime(times.emplace_back(secondsOf([&] {
                act(int(times.size()) + 1);
                for (int turn = 0; turn < 3; ++turn)
                    QApplication::processEvents();
            })));
        }
        std::ranges::sort(times);
        state.counters["p95_ms"] = 1000 * times[times.size() * 95 / 100];
    }

private:
    std::unique_ptr<editor::MainWindow> m_window = windowWithoutPicture();
};

/// A value of that type which differs from the one for the count before.
Value valueFor(const Field& field, int count)
{
    const double number = 1 + 0.001 * count;
    switch (field.type()) {
    case FieldType::Quaternion: return numbersOf(glm::angleAxis(number, unitX));
    case FieldType::Hash: return uint64_t(count);
    case FieldType::Link: return uint64_t((*field.document().bones())[2481 + count % 2].objectId);
    default: return isReal(field.type()) ? Value(number) : numbersOf(unitX * number);
    }
}

void editField(benchmark::State& state, const QString& path, Setting setting = Setting::Resting)
{
    LargeEditor editor(hasConstraints(setting) ? "Bone2492" : path.section('/', 0, 0), setting);
    const Field field = test::fieldAt(editor.open().document(), path);
    LargeEditor::measure(state, [&](int count) {
        if (!editor.open().edit({}, [&](Document& document) {
                return edit::setField(document, field, valueFor(field, count));
            }))
            state.SkipWithError("The edit was refused.");
    });
}

void dragGizmo(benchmark::State& state, const QString& bone, Setting setting = Setting::Resting)
{
    LargeEditor editor(bone, setting);
    viewport::View& view = editor.parts().view;
    Q_EMIT view.dragStarted(false);
    LargeEditor::measure(state, [&](int count) { Q_EMIT view.dragged({unitZ * (0.001 * count)}); });
    state.counters["release_ms"] = 1000 * secondsOf([&] { Q_EMIT view.dragFinished(); });
}

void selectBone(benchmark::State& state)
{
    LargeEditor editor("Bone1");
    const auto bones = editor.open().bones();
    LargeEditor::measure(
        state, [&](int count) { editor.open().select({(*bones)[count * 997 % bones->size()].id}); });
}

/// Every bone, and every other one, in turns.
void selectMany(benchmark::State& state)
{
    LargeEditor editor("Bone1");
    std::array<std::vector<BoneId>, 2> selections;
    for (const auto bones = editor.open().bones(); const Bone& bone : *bones) {
        selections[0].push_back(bone.id);
        if (bone.index % 2 == 0)
            selections[1].push_back(bone.id);
    }
    LargeEditor::measure(state, [&](int count) { editor.open().select(selections[count % 2]); });
}

void addBone(benchmark::State& state)
{
    LargeEditor editor("Bone2491");
    const BoneId parent = editor.open().activeBone();
    LargeEditor::measure(state, [&](int count) {
        editor.open().edit({}, [&](Document& document) {
            return edit::addChild(document, parent, QString("New%1").arg(count), {unitY * 0.1});
        });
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

void inMilliseconds(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Iterations(100)->UseManualTime()->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(editField, mass, "Bone2491/Modifiers/0/Mass")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, massInPreview, "Bone2491/Modifiers/0/Mass", Setting::Previewing)
    ->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, massAmongProblems, "Bone2491/Modifiers/0/Mass", Setting::Problems)
    ->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, inBase64Blob, "reflex3/30/Gravity", Setting::Base64Blob)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, inByteListBlob, "reflex3/30/Gravity", Setting::ByteListBlob)
    ->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, inXmlConstraints, "reflex3/30/Gravity", Setting::XmlConstraints)
    ->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, position, "Bone2491/LocalPosition")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, name, "Bone2491/Name")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, parent, "Bone2491/Parent")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, rootPosition, "Bone0/LocalPosition")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, rootRotation, "Bone0/LocalRotation")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, strand, "Bone2491")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, withBase64Blob, "Bone2491", Setting::Base64Blob)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, withByteListBlob, "Bone2491", Setting::ByteListBlob)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, withXmlConstraints, "Bone2491", Setting::XmlConstraints)->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, root, "Bone0")->Apply(inMilliseconds);
BENCHMARK(selectBone)->Apply(inMilliseconds);
BENCHMARK(selectMany)->Apply(inMilliseconds)->Iterations(10);
BENCHMARK(addBone)->Apply(inMilliseconds);
BENCHMARK(pauseWhileOpening)->Arg(5000)->Arg(65535)->Apply(inMilliseconds)->Iterations(3);
BENCHMARK(undoMemory)->Arg(500)->Arg(5000)->Iterations(100)->Unit(benchmark::kMillisecond);
