#include "editor/dressing/ClippingMonitor.h"

#include "editor/actions/Actions.h"
#include "editor/scene/SceneModels.h"
#include "model/pose/Motions.h"
#include "viewport/View.h"

#include <QElapsedTimer>

namespace rigsmith::editor {
namespace {

/// How much of a motion is measured, in seconds. 0 for a graph.
double spanOf(const MotionSource& source)
{
    constexpr double ofBuiltIn = 5;
    constexpr double longestClip = 30;
    const bool isBuiltIn = std::ranges::any_of(pose::allMotions(), [&](const pose::MotionInfo& info) {
        return source.key == QLatin1String(info.key);
    });
    return isBuiltIn ? ofBuiltIn : std::min(source.duration, longestClip);
}

/// The red vertices are inside the body, where it hides them, so some of them are also dotted over the
/// picture.
void dotRedVertices(viewport::Frame& frame, const viewport::MeshShape& shape, std::span<const float> redness)
{
    constexpr size_t mostDots = 300;
    const size_t stride = 1 + size_t(std::ranges::count(redness, 1.0F)) / mostDots;
    size_t seen = 0;
    for (size_t vertex = 0; vertex < redness.size(); ++vertex) {
        if (redness[vertex] == 0 || seen++ % stride != 0)
            continue;
        const auto& [joints, weights] = shape.mesh->influences[vertex];
        glm::vec4 place(0);
        for (size_t i = 0; i < joints.size(); ++i)
            place += weights[i] * (shape.palette[joints[i]] * glm::vec4(shape.mesh->positions[vertex], 1));
        if (const auto pixel = frame.camera.project(Vec3(place)))
            frame.hud.disc({*pixel, 0}, unitZ, 2, {1.0F, 0.1F, 0.08F, 1.0F});
    }
}

} // namespace

ClippingMonitor::ClippingMonitor(const GarmentContext& context) : m_context(context)
{
    // Long enough that a drag does not start a measurement with each move.
    m_delay.setInterval(250);
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &ClippingMonitor::makeGauge);
    connect(&context.scene, &Scene::changed, this, &ClippingMonitor::outdate);
    connect(&context.models, &SceneModels::changed, this, &ClippingMonitor::outdate);
    connect(&context.preview, &Preview::settingsChanged, this, &ClippingMonitor::outdate);
    connect(&context.preview, &Preview::moved, this, [this] { m_hasMoved = true; });
    connect(&context.view, &viewport::View::drawing, this, &ClippingMonitor::paint);
    context.actions.bindToggle(Command::ShowClipping, true, [this](bool on) {
        m_isOn = on;
        outdate();
    });
}

void ClippingMonitor::outdate()
{
    m_job.cancel();
    if (!m_isOn || m_context.models.skins().empty() || !m_context.scene.plan()) {
        clear();
        return;
    }
    m_delay.start();
    Q_EMIT changed();
}

void ClippingMonitor::clear()
{
    m_delay.stop();
    if (!m_gauge)
        return;
    m_gauge.reset();
    m_run = {};
    Q_EMIT changed();
    Q_EMIT m_context.view.changed();
}

void ClippingMonitor::makeGauge()
{
    const solve::Plan& plan = *m_context.scene.plan();
    const std::vector<bool> swings = mesh::swingingJoints(plan);
    if (std::ranges::count(swings, true) == 0) {
        clear();
        return;
    }
    const auto make = [swings, skins = m_context.models.skins(),
                       skeleton = plan.skeleton()](const Progress&) -> Result<Gauge> {
        mesh::Outfit outfit = mesh::outfitOf(skins, *skeleton, swings);
        if (outfit.body.triangles.empty() || outfit.garment.positions.empty())
            return cancelled();
        Gauge gauge{mesh::ClippingMeter(std::move(outfit), skeleton), skeleton->size(), {}};
        std::ranges::transform(skins, std::back_inserter(gauge.meshes), &pose::Skin::sharedMesh);
        return gauge;
    };
    m_job.start<Gauge>(make, [this](Result<Gauge> gauge) {
        if (!gauge) {
            clear();
            return;
        }
        m_gauge.emplace(std::move(*gauge));
        m_hasMoved = true;
        measureMotion();
        Q_EMIT changed();
        Q_EMIT m_context.view.changed();
    });
}

void ClippingMonitor::measureMotion()
{
    const MotionSource& source = m_context.preview.source();
    const double seconds = spanOf(source);
    if (seconds <= 0 || !m_gauge) {
        m_run = {};
        return;
    }
    const solve::Plan& plan = *m_context.scene.plan();
    const scene::PreviewSettings& settings = m_context.preview.settings();
    const auto simulation = std::make_shared<solve::Simulation>(plan, source.make(plan.skeleton(), settings));
    simulation->setFrameRate(settings.frameRate);
    simulation->setWind(settings.wind);
    m_job.start<mesh::ClippingRun>(
        [simulation, seconds, meter = std::make_shared<mesh::ClippingMeter>(m_gauge->meter)](
            const Progress& progress) { return mesh::measureRun(*meter, *simulation, seconds, progress); },
        [this](Result<mesh::ClippingRun> run) {
            m_run = std::move(run).value_or(mesh::ClippingRun());
            Q_EMIT changed();
        });
}

void ClippingMonitor::measureFrame(const pose::Rig& rig)
{
    if (!m_gauge)
        return;
    QElapsedTimer clock;
    clock.start();
    mesh::ClippingMeter& meter = m_gauge->meter;
    meter.measure(rig);
    m_redness.clear();
    for (size_t i = 0; i < meter.depths().size(); ++i) {
        // Hair starts inside the head on purpose.
        if (meter.depths()[i] <= meter.depthsAtRest()[i] + mesh::clippingDepth)
            continue;
        const auto [skin, vertex] = meter.outfit().origins[i];
        const auto& part = m_gauge->meshes[size_t(skin)];
        std::vector<float>& redness = m_redness[part];
        redness.resize(part->positions.size());
        redness[vertex] = 1;
    }
    m_hasMoved = false;
    // On a heavy character it skips frames, so that it takes at most a third of the time.
    m_nextFrame.setRemainingTime(2 * clock.elapsed());
}

void ClippingMonitor::paint(viewport::Frame& frame)
{
    const solve::Simulation* simulation = m_context.preview.simulation();
    const Preview::State state = m_context.preview.state();
    if (!m_gauge || !simulation || state == Preview::State::Resting ||
        simulation->rig().skeleton().size() != m_gauge->jointCount)
        return;
    if (m_hasMoved && (state != Preview::State::Playing || m_nextFrame.hasExpired()))
        measureFrame(simulation->rig());
    frame.redness = m_redness;
    for (const viewport::MeshShape& shape : frame.meshes) {
        if (const auto painted = m_redness.find(shape.mesh); painted != m_redness.end())
            dotRedVertices(frame, shape, painted->second);
    }
}

} // namespace rigsmith::editor
