#include "editor/scene/ViewController.h"

#include "editor/actions/Actions.h"
#include "editor/actions/BoneCommands.h"
#include "editor/widgets/Theme.h"

#include <QActionGroup>

#include <unordered_set>

namespace rigsmith::editor {
namespace {

using namespace anvil;
using namespace viewport;

Figure figureOf(const Document& document)
{
    // Stored transforms have their origin at the root; the default position lifts it off the ground.
    const Vec3 lift = toVec3(document.root()[key::rootPosition].value());
    const Transform placement{isFinite(lift) ? lift : Vec3()};
    Figure figure;
    for (const auto bones = document.bones(); const Bone& bone : *bones) {
        figure.bones.push_back(
            {bone.id, bone.name, bone.parent, bone.modifiers.isEmpty() ? Tone::Plain : Tone::Driven});
        figure.world.push_back(placement * bone.world);
    }
    shapeBones(figure);
    return figure;
}

} // namespace

ViewController::ViewController(Workspace& workspace, View& view, Actions& actions)
    : m_workspace(workspace), m_view(view)
{
    bindTools(actions);
    bindCamera(actions);
    connect(&workspace, &Workspace::currentChanged, this, &ViewController::switchDocument);
    connect(&workspace, &Workspace::contentChanged, this, &ViewController::showFigure);
    connect(&workspace, &Workspace::selectionChanged, this,
            [this] { m_view.setSelection(m_shown ? m_shown->selection() : std::vector<BoneId>()); });
    connect(&workspace, &Workspace::removed, this,
            [this](const OpenDocument* document) { m_cameras.erase(document); });
    connect(&view, &View::picked, this, &ViewController::pick);
    connect(&view, &View::dragStarted, this, &ViewController::beginDrag);
    connect(&view, &View::dragged, this, &ViewController::drag);
    connect(&view, &View::dragFinished, this, [this] { m_shown->finishGesture(); });
    connect(&view, &View::dragCancelled, this, [this] { m_shown->cancelGesture(); });
}

void ViewController::bindTools(Actions& actions)
{
    auto* tools = new QActionGroup(this);
    for (const auto& [command, tool] : {std::pair(Command::SelectTool, Tool::Select),
                                        {Command::MoveTool, Tool::Move},
                                        {Command::RotateTool, Tool::Rotate}}) {
        actions.bindToggle(command, tool == Tool::Move, [this, tool = tool](bool on) {
            if (on)
                m_view.setTool(tool);
        });
        tools->addAction(actions[command]);
    }
    actions.bindToggle(Command::LocalSpace, false, [this, action = actions[Command::LocalSpace]](bool on) {
        m_view.setSpace(on ? Space::Local : Space::World);
        action->setIcon(icon(on ? "local" : "world"));
        action->setIconText(on ? tr("Local") : tr("World"));
    });
    actions.bindToggle(Command::Snap, false, [this](bool on) { m_view.setSnapping(on); });
    actions.bindToggle(Command::MoveChildren, true, [this](bool on) {
        m_workspace.setChildren(on ? edit::Children::Follow : edit::Children::Stay);
    });

    const auto bindOption = [&](Command command, bool DisplayOptions::* option) {
        actions.bindToggle(command, m_view.options().*option, [this, option](bool on) {
            DisplayOptions options = m_view.options();
            options.*option = on;
            m_view.setOptions(options);
        });
    };
    bindOption(Command::ShowGrid, &DisplayOptions::grid);
    bindOption(Command::ShowNames, &DisplayOptions::allNames);
    bindOption(Command::ShowAxes, &DisplayOptions::boneAxes);
}

void ViewController::bindCamera(Actions& actions)
{
    const auto hasDocument = [this] { return m_workspace.current() != nullptr; };
    actions.bind(Command::FrameSelection, [this] { m_view.frameSelection(); }, hasDocument);
    actions.bind(Command::FrameAll, [this] { m_view.frameAll(); }, hasDocument);
    for (const auto& [command, direction] :
         {std::pair(Command::FrontView, unitX), {Command::SideView, -unitY}, {Command::TopView, unitZ}})
        actions.bind(
            command,
            [this, from = direction] { m_view.changeCamera([&](Camera& camera) { camera.lookFrom(from); }); },
            hasDocument);
    actions.bindToggle(Command::Orthographic, false, [this](bool on) {
        m_view.changeCamera([on](Camera& camera) { camera.setOrthographic(on); });
    });
}

void ViewController::switchDocument()
{
    m_view.cancelGesture();
    if (m_shown)
        m_cameras[m_shown] = m_view.camera();
    m_shown = m_workspace.current();
    showFigure();
    const auto kept = m_cameras.find(m_shown);
    m_view.changeCamera([&](Camera& camera) {
        const Camera former = std::exchange(camera, kept == m_cameras.end() ? Camera() : kept->second);
        camera.resize(former.size());
        camera.setOrthographic(former.isOrthographic());
    });
    if (kept == m_cameras.end())
        m_view.frameAll();
}

void ViewController::showFigure()
{
    m_view.setFigure(m_shown ? figureOf(m_shown->document()) : Figure());
}

void ViewController::pick(const std::vector<BoneId>& bones, SelectMode mode)
{
    std::vector<BoneId> selection =
        mode == SelectMode::Replace ? std::vector<BoneId>() : m_shown->selection();
    const std::unordered_set<BoneId> had(selection.begin(), selection.end());
    std::erase_if(selection, [picked = std::unordered_set(bones.begin(), bones.end())](BoneId bone) {
        return picked.contains(bone);
    });
    std::ranges::copy_if(bones, std::back_inserter(selection),
                         [&](BoneId bone) { return mode != SelectMode::Toggle || !had.contains(bone); });
    m_shown->select(selection);
}

void ViewController::beginDrag(bool turns)
{
    const auto bones = m_shown->bones();
    const std::vector<BoneId>& selection = m_shown->selection();
    const std::unordered_set<BoneId> selected(selection.begin(), selection.end());
    m_dragName = (turns ? tr("Rotate %1") : tr("Move %1")).arg(describeBones(*bones, selection));
    m_dragStart.clear();
    for (int i = 0; i < bones->size(); ++i) {
        const Bone& bone = (*bones)[i];
        if (!selected.contains(bone.id))
            continue;
        m_dragStart.push_back({bone.id, bone.world});
        // Its descendants come along as it is, and would otherwise be moved twice.
        if (m_workspace.children() == edit::Children::Follow)
            i += bone.descendants;
    }
}

void ViewController::drag(const DragOffset& offset)
{
    std::vector<edit::Placement> placements = m_dragStart;
    for (edit::Placement& placement : placements)
        placement.world = offset.appliedTo(placement.world);
    m_shown->tryOut(m_dragName, [&](Document& document) {
        return edit::placeBones(document, placements, m_workspace.children());
    });
}

} // namespace rigsmith::editor
