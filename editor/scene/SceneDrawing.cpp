#include "editor/scene/SceneDrawing.h"

#include "editor/actions/Actions.h"
#include "editor/scene/MeshDrawing.h"
#include "editor/widgets/Theme.h"

namespace rigsmith::editor {
namespace {

using namespace viewport;
using Ink = solve::Guides::Ink;

Color colorOf(Ink ink)
{
    switch (ink) {
    case Ink::Limit: return toColor(theme().accent);
    case Ink::LimitHit: return toColor(theme().error);
    case Ink::SoftZone: return toColor(theme().axes[2]);
    case Ink::Collider: return toColor(theme().axes[1]);
    case Ink::Target: return toColor(theme().path);
    case Ink::Gravity: break;
    }
    return toColor(theme().muted);
}

Color ghostColor()
{
    return faded(toColor(theme().path), 0.45);
}

Figure figureOf(const Scene& scene, bool isPickable, const std::unordered_set<NameHash>& hidden)
{
    const pose::Skeleton& skeleton = *scene.character()->skeleton();
    Figure figure;
    figure.world.assign(skeleton.restGlobal().begin(), skeleton.restGlobal().end());
    figure.bones.reserve(size_t(skeleton.size()));
    for (int joint = 0; joint < skeleton.size(); ++joint)
        figure.bones.push_back({BoneId::None, skeleton.name(joint), skeleton.parent(joint), Tone::Dimmed});
    const auto& part = *scene.subjectPart();
    for (const anvil::Bone& bone : *part.bones) {
        FigureBone& drawn = figure.bones[part.jointOf(&bone)];
        drawn.id = isPickable ? bone.id : BoneId::None;
        drawn.tone = scene.character()->isMatched(part, bone) ? Tone::Path : Tone::Plain;
    }
    for (const solve::Status& status : scene.plan()->statuses()) {
        for (const int joint : status.writes) {
            if (&status.field.document() == part.document && figure.bones[joint].tone == Tone::Plain)
                figure.bones[joint].tone = Tone::Driven;
        }
    }
    for (const NameHash hash : hidden) {
        if (const int joint = skeleton.find(hash); joint >= 0) {
            figure.bones[joint].isHidden = true;
            figure.bones[joint].id = BoneId::None;
        }
    }
    shapeBones(figure);
    return figure;
}

} // namespace

SceneDrawing::SceneDrawing(Workspace& workspace, Scene& scene, Preview& preview, const SceneModels& models,
                           View& view, Actions& actions)
    : m_workspace(workspace), m_scene(scene), m_preview(preview), m_models(models), m_view(view)
{
    bindHiding(actions);
    connect(&scene, &Scene::changed, this, &SceneDrawing::showFigure);
    connect(&preview, &Preview::moved, this, &SceneDrawing::redraw);
    connect(&models, &SceneModels::changed, this, [this] {
        redraw();
        if (m_view.framesAll())
            m_view.frameAll();
    });
    connect(&preview, &Preview::stepped, this, &SceneDrawing::recordTrails);
    connect(&preview, &Preview::restarted, this, [this] { m_trails = {}; });
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        m_view.setSelection(m_workspace.current() ? m_workspace.current()->selection()
                                                  : std::vector<BoneId>());
        redraw();
    });
    for (const auto& [command, flag] : {std::pair(Command::ShowAllLimits, &m_showsAllLimits),
                                        {Command::Trails, &m_showsTrails},
                                        {Command::SolidMeshes, &m_showsSolid},
                                        {Command::ShowWeights, &m_showsWeights}}) {
        actions.bindToggle(command, command == Command::ShowWeights, [this, target = flag](bool on) {
            *target = on;
            m_trails = {};
            redraw();
        });
    }
}

void SceneDrawing::bindHiding(Actions& actions)
{
    const auto hide = [this](bool isolates) {
        std::vector<int> selected = selectedJoints();
        std::ranges::sort(selected);
        for (int joint = 0; joint < m_figureOf->size(); ++joint) {
            if (std::ranges::binary_search(selected, joint) != isolates)
                m_hidden[m_scene.subject()].insert(m_figureOf->hash(joint));
        }
        showFigure();
    };
    const auto hasSelection = [this] { return !selectedJoints().empty(); };
    actions.bind(Command::Hide, [hide] { hide(false); }, hasSelection);
    actions.bind(Command::Isolate, [hide] { hide(true); }, hasSelection);
    actions.bind(Command::ShowHidden, [this] {
        m_hidden.erase(m_scene.subject());
        showFigure();
    });
    connect(&m_workspace, &Workspace::removed, this,
            [this](const OpenDocument* document) { m_hidden.erase(document); });
}

void SceneDrawing::showFigure()
{
    const int formerSize = m_view.figure().size();
    m_view.setFigure(m_scene.character() ? figureOf(m_scene, m_scene.subject() == m_workspace.current(),
                                                    m_hidden[m_scene.subject()])
                                         : Figure());
    if (m_view.figure().size() != formerSize)
        m_trails = {};
    m_figureOf = m_scene.character() ? m_scene.character()->skeleton() : nullptr;
    redraw();
}

std::vector<int> SceneDrawing::selectedJoints() const
{
    std::vector<int> joints;
    if (const auto* part = m_scene.subjectPart()) {
        for (const BoneId bone : m_scene.subject()->selection()) {
            if (const int joint = part->jointOf(part->bones->find(bone)); joint >= 0)
                joints.push_back(joint);
        }
    }
    return joints;
}

Vec3 SceneDrawing::shiftFor(const Vec3& travel) const
{
    return {-travel.x, -travel.y, m_scene.character()->displayLift()};
}

void SceneDrawing::redraw()
{
    const solve::Simulation* simulation = m_preview.simulation();
    m_handles.clear();
    if (!simulation)
        m_view.setOverlay({});
    // The preview hears of an edit first, and the figure is about to follow.
    if (!simulation || simulation->plan().skeleton() != m_figureOf)
        return;

    const bool isResting = m_preview.state() == Preview::State::Resting;
    const auto rest = m_figureOf->restGlobal();
    std::vector<Transform> world =
        isResting ? std::vector(rest.begin(), rest.end()) : m_preview.pose(*simulation);
    // While playing the pose lags the last step, and the placement must lag with it.
    const Vec3 lag = world.empty() || isResting
                         ? Vec3()
                         : world.front().position - simulation->rig().world().front().position;
    m_shift = shiftFor(simulation->rig().placement().position + lag);
    for (Transform& joint : world)
        joint.position += m_shift;
    m_view.setPose(std::move(world),
                   isResting ? std::vector<double>()
                             : std::vector(simulation->stretch().begin(), simulation->stretch().end()));

    Overlay overlay{.travel = {-m_shift.x, -m_shift.y, 0},
                    .caption = caption(),
                    .isMoving = m_preview.state() == Preview::State::Playing};
    overlay.meshStyle = m_showsSolid ? MeshStyle::Solid : MeshStyle::SeeThrough;
    const Transform placement = Transform{m_shift + lag} * simulation->rig().placement();
    const std::vector<int> marked = m_showsWeights ? selectedJoints() : std::vector<int>();
    for (const pose::Skin& skin : m_models.skins())
        overlay.meshes.push_back(shapeOf(skin, m_view.figure().world, placement, marked));
    overlay.hasGizmo = isResting ? m_scene.canPlace(m_scene.subject()->activeBone()) : m_preview.isPosing();
    drawGuides(overlay);
    if (!isResting)
        drawGhost(overlay);
    for (size_t which = 0; which < m_trails.size(); ++which) {
        const Color color = which == 0 ? toColor(theme().driven) : toColor(theme().path);
        for (const auto& [joint, points] : m_trails[which]) {
            for (size_t i = 1; i < points.size(); ++i)
                overlay.guides.line(points[i - 1], points[i], faded(color, double(i) / double(points.size())),
                                    1.6);
        }
    }
    m_view.setOverlay(std::move(overlay));
}

QString SceneDrawing::caption() const
{
    if (m_preview.isPosing())
        return tr("Posing: drag a bone's gizmo. The rest pose is not changed.");
    if (m_preview.state() != Preview::State::Resting)
        return tr("Preview. Go back to the rest pose (Shift+Space) to move bones.");
    if (std::ranges::any_of(m_view.figure().bones, &FigureBone::isHidden))
        return tr("Some bones are hidden. Ctrl+H shows them.");
    return m_scene.character()->hasStandIn()
               ? tr("On a stand-in biped. Scene > Choose Base Skeleton shows the real one.")
               : QString();
}

void SceneDrawing::drawGuides(Overlay& overlay)
{
    const solve::Simulation& simulation = *m_preview.simulation();
    const std::vector<int> selected = selectedJoints();
    std::vector<bool> isSelected(size_t(m_figureOf->size()));
    for (const int joint : selected)
        isSelected[joint] = true;
    const bool editsSubject = m_scene.subject() == m_workspace.current();
    const bool showsAll = m_showsAllLimits || !editsSubject;
    const Vec3 shift = shiftFor(simulation.rig().placement().position);
    solve::Guides guides = simulation.describe(
        [&](int joint) { return (showsAll || isSelected[joint]) && !m_view.figure().bones[joint].isHidden; });

    for (auto& [joint, ink, points, apex] : guides.strokes) {
        const bool isStressed = joint >= 0 && (isSelected[joint] || !showsAll);
        if (ink == Ink::Gravity && !isStressed)
            continue;
        Sketch& sketch = isStressed ? overlay.inFront : overlay.guides;
        for (Vec3& point : points)
            point += shift;
        if (apex)
            sketch.fan(*apex + shift, points,
                       faded(colorOf(ink), ink == Ink::SoftZone ? 0.25
                                           : isStressed         ? 0.13
                                                                : 0.07));
        sketch.polyline(points, faded(colorOf(ink), isStressed ? 0.95 : 0.55), isStressed ? 1.4 : 1);
    }
    for (solve::Guides::Handle& handle : guides.handles) {
        if (!editsSubject || selected.empty() || handle.joint != selected.back() ||
            &handle.field.document() != &m_scene.subject()->document())
            continue;
        overlay.knobs.push_back(
            {handle.centre + shift, handle.axis, handle.spoke, handle.angle, handle.isOnLine});
        m_handles.push_back(std::move(handle));
    }
}

void SceneDrawing::drawGhost(Overlay& overlay) const
{
    const solve::Simulation* ghost = m_preview.ghost();
    if (!ghost)
        return;
    const std::vector<Transform> world = m_preview.pose(*ghost);
    Figure figure = m_view.figure();
    for (int joint = 0; joint < figure.size(); ++joint) {
        const int twin = ghost->rig().skeleton().find(m_figureOf->hash(joint));
        const Vec3 liveTip = figure.tipOf(joint);
        if (twin >= 0)
            figure.world[joint] = {world[twin].position + m_shift, world[twin].rotation};
        if (glm::distance(figure.tipOf(joint), liveTip) > 1e-3)
            overlay.ghosts.push_back(shapeOf(figure, joint, ghostColor()));
    }
}

void SceneDrawing::recordTrails()
{
    if (!m_showsTrails || !m_figureOf)
        return;
    // The selected bones, or with none, the ends of what is driven.
    const Figure& figure = m_view.figure();
    std::vector<int> traced = selectedJoints();
    for (int joint = 0; m_scene.subject()->selection().empty() && joint < figure.size(); ++joint) {
        const int next = figure.bones[joint].tipChild;
        if (figure.bones[joint].tone == Tone::Driven && (next < 0 || figure.bones[next].tone != Tone::Driven))
            traced.push_back(joint);
    }
    const std::array simulations{m_preview.simulation(), m_preview.ghost()};
    for (size_t which = 0; which < m_trails.size(); ++which) {
        Trails former = std::exchange(m_trails[which], {});
        for (const int joint : traced) {
            const int own =
                simulations[which] ? simulations[which]->rig().skeleton().find(m_figureOf->hash(joint)) : -1;
            if (own < 0)
                continue;
            const pose::Rig& rig = simulations[which]->rig();
            std::deque<Vec3>& points = m_trails[which][joint] = std::move(former[joint]);
            points.push_back(rig.world()[own] * figure.bones[joint].tip + shiftFor(rig.placement().position));
            if (std::ssize(points) > m_preview.settings().frameRate)
                points.pop_front();
        }
    }
}

} // namespace rigsmith::editor
