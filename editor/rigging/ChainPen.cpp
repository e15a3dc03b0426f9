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
        m_lastDrawn = BoneId::None;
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
    const auto draw = [&](anvil::Document& edited) {
        return edit::transact(edited, [&](edit::Outcome& outcome) {
            const std::array points{*point - m_drawing.shift()};
            const Result<> added =
                include(outcome, rigging::addChain(edited, parent, QStringLiteral("Chain_01"), points,
                                                   castOf(m_scene)));
            return added && parent == m_lastDrawn ? include(outcome, rigging::aimAtChild(edited, parent))
                                                  : added;
        });
    };
    if (document->edit(tr("Draw Bone"), draw))
        m_lastDrawn = document->activeBone();
}

} // namespace rigsmith::editor
