#include "editor/scene/ViewController.h"

#include "editor/actions/Actions.h"
#include "editor/documents/StepNames.h"
#include "editor/widgets/FieldText.h"
#include "editor/widgets/Theme.h"
#include "model/edit/SetField.h"

#include <QActionGroup>

#include <unordered_set>

namespace rigsmith::editor {

using namespace anvil;
using namespace viewport;

ViewController::ViewController(Workspace& workspace, Scene& scene, Preview& preview,
                               const SceneModels& models, View& view, Actions& actions)
    : m_workspace(workspace),
      m_scene(scene),
      m_preview(preview),
      m_view(view),
      m_drawing(workspace, scene, preview, models, view, actions)
{
    bindTools(actions);
    bindCamera(actions);
    connect(&scene, &Scene::changed, this, &ViewController::switchCamera);
    connect(&workspace, &Workspace::removed, this, [this](const OpenDocument* document) {
        std::erase_if(m_cameras,
                      [&](const auto& kept) { return std::ranges::count(kept.first, document) > 0; });
    });
    connect(&view, &View::frameShown, &preview, &Preview::frameShown);
    connect(&view, &View::picked, this, &ViewController::pick);
    connect(&view, &View::dragStarted, this, &ViewController::beginDrag);
    connect(&view, &View::dragged, this, &ViewController::drag);
    connect(&view, &View::knobGrabbed, this, [this](int index) { m_handle = m_drawing.handles()[index]; });
    connect(&view, &View::knobTurned, this, &ViewController::turnKnob);
    for (const auto& [signal, end] : {std::pair(&View::dragFinished, &OpenDocument::finishGesture),
                                      {&View::dragCancelled, &OpenDocument::cancelGesture}}) {
        connect(&view, signal, this, [this, endGesture = end] {
            m_preview.release();
            if (OpenDocument* current = m_workspace.current())
                (current->*endGesture)();
        });
    }
}

void ViewController::bindTools(Actions& actions)
{
    auto* tools = new QActionGroup(this);
    for (const auto& [command, tool] : {std::pair(Command::SelectTool, Tool::Select),
                                        {Command::MoveTool, Tool::Move},
                                        {Command::RotateTool, Tool::Rotate}}) {
        actions.bindToggle(command, tool == Tool::Move, [this, chosen = tool](bool on) {
            if (on)
                m_view.setTool(chosen);
        });
        tools->addAction(actions[command]);
    }
    actions.bindToggle(Command::LocalSpace, false, [this, action = actions[Command::LocalSpace]](bool on) {
        m_view.setSpace(on ? Space::Local : Space::World);
        action->setIcon(icon(on ? "local" : "world"));
        action->setIconText(on ? tr("Local") : tr("World"));
    });
    for (const auto& [command, tool] :
         {std::pair(Command::Grab, Tool::Move), {Command::GrabToRotate, Tool::Rotate}})
        actions.bind(
            command, [this, chosen = tool] { m_view.grab(chosen); },
            [this] { return m_workspace.current() && !m_workspace.current()->selection().empty(); });
    actions.bindToggle(Command::CommonPivot, false, [this](bool on) { m_view.setCommonPivot(on); });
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
    bindOption(Command::Sticks, &DisplayOptions::sticks);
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

void ViewController::switchCamera()
{
    if (m_shown == m_scene.cast())
        return;
    m_view.cancelGesture();
    m_cameras[m_shown] = m_view.camera();
    m_shown = m_scene.cast();
    const auto kept = m_cameras.find(m_shown);
    m_view.changeCamera([&](Camera& camera) {
        const Camera former = std::exchange(camera, kept == m_cameras.end() ? Camera() : kept->second);
        camera.resize(former.size());
        camera.setOrthographic(former.isOrthographic());
    });
    if (kept == m_cameras.end())
        m_view.frameAll();
}

void ViewController::pick(const std::vector<BoneId>& bones, SelectMode mode)
{
    std::vector<BoneId> selection =
        mode == SelectMode::Replace ? std::vector<BoneId>() : m_workspace.current()->selection();
    const std::unordered_set<BoneId> had(selection.begin(), selection.end());
    std::erase_if(selection, [picked = std::unordered_set(bones.begin(), bones.end())](BoneId bone) {
        return picked.contains(bone);
    });
    std::ranges::copy_if(bones, std::back_inserter(selection),
                         [&](BoneId bone) { return mode != SelectMode::Toggle || !had.contains(bone); });
    m_workspace.current()->select(selection);
}

void ViewController::beginDrag(bool turns)
{
    const auto& part = *m_scene.subjectPart();
    const std::vector<BoneId>& selection = m_scene.subject()->selection();
    const auto start = [&](const Bone& bone) {
        return Dragged{bone.id, bone.world, m_view.figure().world[part.jointOf(&bone)]};
    };
    m_dragged.clear();
    if (m_preview.isPosing()) {
        m_dragged = {start(*part.bones->find(selection.back()))};
        drag({});
        return;
    }
    const std::unordered_set<BoneId> selected(selection.begin(), selection.end());
    m_dragName = (turns ? tr("Rotate %1") : tr("Move %1")).arg(describeBones(*part.bones, selection));
    for (int i = 0; i < part.bones->size(); ++i) {
        const Bone& bone = (*part.bones)[i];
        if (!selected.contains(bone.id) || !m_scene.canPlace(bone.id))
            continue;
        m_dragged.push_back(start(bone));
        // Its descendants come along as it is, and would otherwise be moved twice.
        if (m_workspace.children() == edit::Children::Follow)
            i += bone.descendants;
    }
}

void ViewController::drag(const DragOffset& offset)
{
    if (m_preview.isPosing()) {
        // Only the active bone is posed, so it has no pivot in common with others.
        Transform world = DragOffset{offset.translation, offset.rotation}.appliedTo(m_dragged.front().inView);
        world.position -= m_drawing.shift();
        m_preview.hold(m_drawing.selectedJoints().back(),
                       inverse(m_preview.simulation()->rig().placement()) * world);
        return;
    }
    // An add-on's space is its root's, so the move is carried over in the bone's own frame.
    std::vector<edit::Placement> placements;
    placements.reserve(m_dragged.size());
    for (const auto& [bone, inFile, inView] : m_dragged)
        placements.push_back({bone, inFile * (inverse(inView) * offset.appliedTo(inView))});
    const auto placing = [&](edit::Children children) {
        return [placements, children](Document& document) {
            return edit::placeBones(document, placements, children);
        };
    };
    m_workspace.current()->tryOut(m_dragName, placing(m_workspace.children()),
                                  placing(m_workspace.childrenInDraft()));
}

void ViewController::turnKnob(double radians)
{
    m_workspace.current()->tryOut(tr("Set %1").arg(labelOf(m_handle->field)), [&](Document& document) {
        Value value = m_handle->field.value();
        if (auto* numbers = std::get_if<Numbers>(&value);
            numbers && size_t(m_handle->component) < numbers->size())
            (*numbers)[size_t(m_handle->component)] = m_handle->valueAt(radians);
        else
            value = m_handle->valueAt(radians);
        return edit::setField(document, m_handle->field, value);
    });
}

} // namespace rigsmith::editor
