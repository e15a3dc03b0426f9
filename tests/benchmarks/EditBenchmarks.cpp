#include "editor/window/MainWindow.h"
#include "model/anvil/FieldPath.h"
#include "model/anvil/Loading.h"
#include "model/edit/SetField.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Fixtures.h"

#include <QApplication>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::bench;

namespace {

/// The whole window on 5,000 bones, except for the 3D picture, whose cost is the graphics driver's.
class LargeEditor {
public:
    explicit LargeEditor(const QString& selected)
    {
        qputenv("RIGSMITH_NO_OPENGL", "1");
        m_window = std::make_unique<editor::MainWindow>();

        m_window->resize(1366, 768);
        m_window->show();
        qunsetenv("RIGSMITH_NO_OPENGL");
        parts().files.tryOpen(largeRigFile(5000)).value();
        open().select({test::idOf(open().document(), selected)});
        QTest::qWait(300);
    }

    editor::Editor& parts() { return m_window->editor(); }
    editor::OpenDocument& open() { return *parts().workspace.current(); }

    /// `act` gets a count. The time runs until all that it changed has been laid out and painted.
    static void measure(benchmark::State& state, const std::function<void(int)>& act)
    {
        int count = 0;
        for ([[maybe_unused]] const auto iteration : state) {
            act(++count);
            for (int turn = 0; turn < 3; ++turn)
                QApplication::processEvents();
        }
    }

private:
    std::unique_ptr<editor::MainWindow> m_window;
};

void editField(benchmark::State& state, const QString& path)
{
    LargeEditor editor(path.section('/', 0, 0));
    const Field field = test::fieldAt(editor.open().document(), path);
    LargeEditor::measure(state, [&](int count) {
        const double number = 1 + 0.001 * count;
        editor.open().edit({}, [&](Document& document) {
            return edit::setField(document, field,
                                  isReal(field.type()) ? Value(number) : numbersOf(unitX * number));
        });
    });
}

void dragGizmo(benchmark::State& state, const QString& bone)
{
    LargeEditor editor(bone);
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
    benchmark->Iterations(100)->UseRealTime()->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(editField, mass, "Bone2491/Modifiers/0/Mass")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(editField, position, "Bone2491/LocalPosition")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, strand, "Bone2491")->Apply(inMilliseconds);
BENCHMARK_CAPTURE(dragGizmo, root, "Bone0")->Apply(inMilliseconds);
BENCHMARK(selectBone)->Apply(inMilliseconds);
BENCHMARK(undoMemory)->Arg(500)->Arg(5000)->Apply(inMilliseconds);
