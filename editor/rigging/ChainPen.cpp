#include "editor/rigging/ChainPen.h"

#include "editor/actions/Actions.h"
#include "editor/rigging/RiggingCommands.h"
#include "model/rigging/Shaping.h"
#include "viewport/Picking.h"

namespace rigsmith::editor {

ChainPen::ChainPen(Workspace& workspace, Scene& scene, Preview& preview, const SceneDrawing& drawing,
                   viewport::View& view, Actions& actions)
    : m_workspace(workspace), m_scene(scene), m_drawing(drawing), m_view(view)
{
    QAction* action = actions[Command::DrawChain];
    actions.bindToggle(Command::DrawChain, false, [this, &preview](bool on) {
        m_isOn = on;
        m_view.setPointing(on);
        if (on)
            preview.reset();
        Q_EMIT m_workspace.noticed(
            NoticeKind::Note,
            on ? QStringList(tr("Each click adds a bone to the selected one. Esc or D ends it."))
               : QStringList());
    });
    const auto stop = [action] { action->setChecked(false); };
    connect(&view, &viewport::View::pointingEnded, this, stop);
    connect(&workspace, &Workspace::currentChanged, this, stop);
    connect(&preview, &Preview::stepped, this, stop);
    connect(&view, &viewport::View::pointed, this, &ChainPen::addBoneAlong);
}

void ChainPen::addBoneAlong(const viewport::Ray& ray)
{
    if (!m_isOn)
        return;
    OpenDocument* document = m_workspace.current();
    if (!document || document->selection().empty()) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal,
                                   {tr("First select the bone to start from, in the tree.")});
        return;
    }
    auto point = viewport::pointOnMeshes(m_view.overlay().meshes, ray);
    if (!point)
        point = ray.hitPlane(m_view.figure().headOf(m_drawing.selectedJoints().back()),
                             m_view.camera().backward());
    if (!point)
        return;
    const BoneId parent = document->activeBone();
    const anvil::Bone end = *document->bones()->find(parent);
    // The end of a chain points nowhere until it gets a child. What the game or a modifier relies on is left.
    const bool aimsParent = end.descendants == 0 && end.parent >= 0 && end.modifiers.isEmpty() &&
                            m_scene.constraintsOn(*document, end.hash).empty() &&
                            !m_scene.isPathBone(*document, end) && !character::isBodyBone(end.hash);
    const auto draw = [&](anvil::Document& edited) {
        return edit::transact(edited, [&](edit::Outcome& outcome) {
            const std::array points{*point - m_drawing.shift()};
            const Result<> added =
                include(outcome, rigging::addChain(edited, parent, QStringLiteral("Chain_01"), points,
                                                   castOf(m_scene)));
            if (!added || !aimsParent ||
                glm::distance(edited.bones()->find(parent)->world.position,
                              edited.bones()->find(outcome.created.back())->world.position) < 1e-5)
                return added;
            if (parent != m_lastDrawn)
                outcome.notes.append(tr("%1 was turned to point at the new bone.").arg(end.name));
            return include(outcome, rigging::aimAtChild(edited, parent));
        });
    };
    if (document->edit(tr("Draw Bone"), draw))
        m_lastDrawn = document->activeBone();
}

} // namespace rigsmith::editor
