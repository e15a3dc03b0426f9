#include "editor/window/MainWindow.h"
#include "model/examples/Examples.h"
#include "tests/benchmarks/Measuring.h"
#include "tests/support/Fixtures.h"

#include <QApplication>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QOpenGLWidget>
#include <QProcess>

using namespace rigsmith;
using namespace rigsmith::bench;
using editor::Command;

namespace {

std::unique_ptr<editor::MainWindow> shownWindow(anvil::Document document)
{
    auto window = std::make_unique<editor::MainWindow>();
    window->resize(1366, 768);
    window->show();
    window->editor().workspace.add(
        std::make_unique<editor::OpenDocument>(std::move(document), QString(), "rig"));
    QTest::qWait(300);
    return window;
}

/// One step of the preview and its picture, drawn to the end and put on the screen.
double frameSeconds(editor::MainWindow& window)
{
    editor::Preview& preview = window.editor().preview;
    auto* picture = window.findChild<QOpenGLWidget*>("viewport");
    preview.play();
    return secondsOf([&] {
        preview.advance(1.0 / 60);
        QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        picture->makeCurrent();
        picture->context()->functions()->glFinish();
    });
}

/// The empty frame is that of a new skeleton, which has only the sky, the grid and one joint.
void frameAgainstAnEmptyOne(benchmark::State& state)
{
    const auto full = shownWindow(playerLikeRig());
    const auto empty = shownWindow(anvil::newSkeleton(Dialect::Schema));
    for (const Command command : {Command::ShowAllLimits, Command::ShowNames})
        full->editor().actions[command]->setChecked(true);
    const auto timed = [](editor::MainWindow& window) {
        return [&window] {
            window.raise();
            frameSeconds(window);
            return frameSeconds(window);
        };
    };
    compare(state, timed(*full), timed(*empty));
}

/// A program that logs its frames.
class Watched {
public:
    Watched(const QString& program, const QStringList& arguments)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "rigsmith.frames.debug=true");
        m_process.setProcessEnvironment(environment);
        m_process.setReadChannel(QProcess::StandardError);
        m_process.start(program, arguments);
    }
    Q_DISABLE_COPY_MOVE(Watched)
    ~Watched()
    {
        m_process.kill();
        m_process.waitForFinished();
    }

    /// Its number of draw calls. Nothing if there is no frame in that time.
    std::optional<int> nextFrame(int milliseconds = 20'000)
    {
        while (m_process.canReadLine() || m_process.waitForReadyRead(milliseconds)) {
            if (const QString line = m_process.canReadLine() ? m_process.readLine() : "";
                line.contains("draw calls"))
                return line.section(' ', -3, -3).toInt();
        }
        return std::nullopt;
    }

private:
    QProcess m_process;
};

double secondsToFrame(const QString& program, const QStringList& arguments)
{
    std::optional<Watched> watched;
    return secondsOf([&] {
        watched.emplace(program, arguments);

        watched->nextFrame().value();
    });
}

/// To the first frame, which is the full picture.
void startAgainstAnEmptyProgram(benchmark::State& state)
{
    const QString humanoid = test::sharedPath("samples/humanoid.standard.xml");
    const QString path = humanoid.isEmpty()
                             ? temporaryFile("wanderer.xml", examples::wanderer(Dialect::Standard).toBytes())
                             : humanoid;
    compare(
        state, [&] { return secondsToFrame(test::programPath("rigsmith"), {path, "--size", "1366x768"}); },
        [] { return secondsToFrame(QApplication::applicationDirPath() + "/empty-gl-program", {}); });
}

void pausedAndUntouched(benchmark::State& state)
{
    Watched editor(test::programPath("rigsmith"), {largeRigFile(int(state.range(0))), "--select", "Bone1",
                                                   "--motion", "run", "--time", "0.1"});
    // The first few are of the window being laid out.
    for (int frame = 0;
         const auto calls = frame < 10 ? editor.nextFrame(frame == 0 ? 20'000 : 1500) : std::nullopt; ++frame)
        state.counters["draw_calls"] = *calls;
    for ([[maybe_unused]] const auto iteration : state)
        state.counters["repaints"] += editor.nextFrame(1000) ? 1 : 0;
}

} // namespace

BENCHMARK(frameAgainstAnEmptyOne)->Iterations(100)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(startAgainstAnEmptyProgram)->Iterations(31)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(pausedAndUntouched)->Arg(50)->Arg(5000)->Iterations(3)->UseRealTime()->Unit(benchmark::kSecond);
