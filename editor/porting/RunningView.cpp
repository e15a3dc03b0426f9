#include "editor/porting/RunningView.h"

#include "editor/scene/MeshDrawing.h"
#include "editor/widgets/Parts.h"
#include "model/pose/Motions.h"
#include "viewport/ViewWidget.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace rigsmith::editor {

using Continuity = solve::Simulation::Continuity;

RunningView::RunningView() : m_canvas(viewport::createViewWidget(m_view)), m_motion(new QComboBox)
{
    m_view.setColors(theme().view);
    m_view.setTool(viewport::Tool::Select);
    m_canvas->setMinimumSize(320, 320);
    for (const pose::MotionInfo& info : pose::allMotions())
        m_motion->addItem(info.title, int(info.motion));
    m_motion->setCurrentIndex(m_motion->findData(int(pose::Motion::Run)));
    m_motion->setObjectName("motion");
    m_motion->setAccessibleName(tr("Motion"));
    connect(m_motion, &QComboBox::currentIndexChanged, this, [this] { restart(Continuity::Restart); });

    QBoxLayout* bar = row(nullptr, 6);
    bar->addWidget(m_motion);
    bar->addStretch();
    for (const auto& [title, direction] :
         {std::pair(tr("Front"), unitX), {tr("Side"), unitY}, {tr("Back view"), -unitX}}) {
        auto* button = new QPushButton(title);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, from = direction] {
            m_view.changeCamera([&](viewport::Camera& camera) { camera.lookFrom(from + 0.1 * unitZ); });
            frameAll();
        });
        bar->addWidget(button);
    }
    QBoxLayout* layout = column(this, 8);
    layout->addWidget(m_canvas, 1);
    layout->addLayout(bar);

    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, &RunningView::advance);
}

RunningView::~RunningView()
{
    // It would otherwise outlive the view that it draws.
    delete m_canvas;
}

void RunningView::setActor(std::shared_ptr<const Actor> actor)
{
    if (actor == m_actor)
        return;
    // The simulation hands over from the former one's plan.
    const auto former = std::exchange(m_actor, std::move(actor));
    m_strands.clear();
    restart(Continuity::Keep);
    if (!former && m_actor)
        frameAll();
}

void RunningView::setStrands(std::vector<Strand> strands)
{
    m_strands = std::move(strands);
    redraw();
}

void RunningView::setCaption(const QString& caption)
{
    m_caption = caption;
    redraw();
}

void RunningView::showEvent(QShowEvent*)
{
    m_realTime.start();
    m_timer.start();
}

void RunningView::hideEvent(QHideEvent*)
{
    m_timer.stop();
}

void RunningView::restart(Continuity continuity)
{
    if (m_actor) {
        const auto motion = pose::Motion(m_motion->currentData().toInt());
        auto player = std::make_shared<pose::Player>(pose::makeMotion(motion, *m_actor->plan.skeleton()));
        if (m_simulation)
            m_simulation->switchTo(m_actor->plan, std::move(player), continuity);
        else
            m_simulation.emplace(m_actor->plan, std::move(player));
    } else {
        m_simulation.reset();
    }
    redraw();
}

void RunningView::frameAll()
{
    m_view.frameAll();
    // With room for the stride, and for a larger fit.
    m_view.changeCamera([](viewport::Camera& camera) { camera.zoom(1.15, camera.size() / 2.0); });
}

void RunningView::advance()
{
    const double seconds = double(m_realTime.restart()) / 1000;
    // Drawing can be slow, and would hold up a file dialog in front.
    const QWidget* modal = QApplication::activeModalWidget();
    if (modal && modal != window())
        return;
    const int frames = m_simulation ? m_clock.advance(seconds, m_simulation->frameSeconds()) : 0;
    for (int frame = 0; frame < frames && m_simulation; ++frame)
        m_simulation->step();
    if (frames > 0)
        redraw();
}

void RunningView::redraw()
{
    viewport::Overlay overlay{
        .meshStyle = viewport::MeshStyle::Solid, .caption = m_caption, .hasGizmo = false};
    if (m_simulation) {
        // The character runs on the spot, and the ground passes under it.
        const pose::Rig& rig = m_simulation->rig();
        overlay.travel = flattened(rig.placement().position, unitZ);
        overlay.isMoving = pose::Motion(m_motion->currentData().toInt()) != pose::Motion::Still;
        const Transform back{-overlay.travel};
        std::vector<Transform> world(rig.world().begin(), rig.world().end());
        for (Transform& joint : world)
            joint = back * joint;
        for (const pose::Skin& skin : m_actor->skins)
            overlay.meshes.push_back(shapeOf(skin, world, back * rig.placement(), {}));
        for (const Strand& strand : m_strands) {
            std::vector<Vec3> line;
            line.reserve(strand.points.size());
            for (const auto& [joint, point] : strand.points)
                line.push_back(world[joint] * (inverse(rig.skeleton().restGlobal()[joint]) * point));
            overlay.inFront.polyline(line, viewport::toColor(strand.color), strand.width);
        }
    }
    m_view.setOverlay(std::move(overlay));
}

} // namespace rigsmith::editor
