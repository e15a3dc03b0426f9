#include "editor/panels/ConstraintTools.h"

#include "editor/actions/Actions.h"
#include "model/rigging/ConstraintValues.h"

#include <QAction>
#include <QScopedValueRollback>

namespace rigsmith::editor {

using namespace anvil;

ConstraintTools::ConstraintTools(Workspace& workspace, const Scene& scene, Preview& preview,
                                 viewport::View& view, const ModifierCommands& panel, Actions& actions)
    : m_workspace(workspace), m_scene(scene), m_preview(preview), m_view(view), m_actions(actions)
{
    connect(&panel, &ModifierCommands::toolWanted, this,
            [this](ObjectExtras::ViewTool tool, const Field& object) {
                stop();
                if (tool == ObjectExtras::ViewTool::SetPose)
                    startPosing(object);
                else
                    startPicking(object);
                Q_EMIT m_view.keyboardWanted();
            });
    connect(&workspace, &Workspace::contentChanged, this, [this] {
        if (!m_isEditing)
            stop();
    });
    connect(&preview, &Preview::stateChanged, this, [this] {
        if (!m_preview.isPosing())
            m_pose = {};
    });
    connect(&view, &viewport::View::dragged, this, &ConstraintTools::followDrag);
    connect(&view, &viewport::View::dragFinished, this, &ConstraintTools::storePose);
    connect(&view, &viewport::View::dragCancelled, this, [this] { m_change.reset(); });
    connect(&view, &viewport::View::pointed, this, &ConstraintTools::pickCorner);
    connect(&view, &viewport::View::pointingEnded, this, &ConstraintTools::stopPicking);
    connect(actions[Command::DrawChain], &QAction::toggled, this, [this] { m_cloth = {}; });
}

void ConstraintTools::tell(const QString& text)
{
    Q_EMIT m_workspace.noticed(NoticeKind::Note, {text});
}

void ConstraintTools::stop()
{
    m_pose = {};
    m_change.reset();
    stopPicking();
}

void ConstraintTools::startPosing(const Field& pose)
{
    Field holder = pose;
    while (holder && !holder[key::boneName])
        holder = holder.parent();
    OpenDocument& open = *m_workspace.current();
    const auto bones = open.bones();
    const Bone* bone = holder ? bones->find(holder[key::boneName].hash()) : nullptr;
    if (!bone) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal,
                                   {tr("First choose a bone of this file for the pose.")});
        return;
    }
    open.select({bone->id});
    m_preview.setPosing(true);
    m_pose = pose;
    m_posedBone = bone->hash;
    tell(tr("Move or rotate %1. Where you let it go becomes the pose. You can pose other bones first.")
             .arg(bone->name));
}

void ConstraintTools::followDrag()
{
    const OpenDocument* open = m_workspace.current();
    const Bone* active = m_pose && open ? open->bones()->find(open->activeBone()) : nullptr;
    if (!active || active->hash != m_posedBone || !m_preview.simulation())
        return;
    const pose::Rig& rig = m_preview.simulation()->rig();
    const int joint = rig.skeleton().find(m_posedBone);
    const Transform& rest = rig.skeleton().restLocal()[joint];
    const Transform& now = rig.local()[joint];
    m_change = {now.position - rest.position, glm::conjugate(rest.rotation) * now.rotation};
}

void ConstraintTools::storePose()
{
    if (!m_pose || !m_change)
        return;
    const auto operation = [pose = m_pose, change = *m_change](Document& document) {
        return rigging::setPose(document, pose, change);
    };
    stop();
    if (m_workspace.current()->edit(tr("Set Pose"), operation))
        tell(tr("The pose is stored. The bone takes it as far as its drivers ask for it."));
}

void ConstraintTools::startPicking(const Field& cloth)
{
    m_actions[Command::DrawChain]->setChecked(false);
    m_preview.reset();
    m_cloth = cloth;
    m_corners.clear();
    m_view.setPointing(true);
    tell(tr(
        "Click the joints round a face: four, or three and the first again. Picking a face that is there removes it. Esc ends."));
}

void ConstraintTools::pickCorner(const viewport::Ray& ray)
{
    if (!m_cloth)
        return;
    const pose::Skeleton& skeleton = *m_scene.character()->skeleton();
    const Fields outputs = reflex3::findDeep(m_cloth, "Outputs").children();
    int nearest = -1;
    double reach = 16; // Pixels.
    for (int i = 0; i < std::ssize(outputs); ++i) {
        const int joint = skeleton.find(outputs[i][key::boneName].hash());
        if (joint < 0)
            continue;
        const Vec3 head = m_view.figure().headOf(joint);
        const double pixels =
            glm::length(flattened(head - ray.origin, ray.direction)) / m_view.camera().metresPerPixel(head);
        if (pixels < reach) {
            reach = pixels;
            nearest = i;
        }
    }
    if (nearest < 0)
        return;

    const bool closes = m_corners.size() == 3 && nearest == m_corners.front();
    if (!closes && std::erase(m_corners, nearest) == 0)
        m_corners.push_back(nearest);
    OpenDocument& open = *m_workspace.current();
    const bool isWhole = closes || m_corners.size() == 4;
    // The corners so far show as the selection. One bone alone keeps the cloth's panel and lines on show.
    std::vector<BoneId> shown;
    for (const int corner : isWhole || m_corners.empty() ? std::vector{nearest} : m_corners) {
        if (const Bone* bone = open.bones()->find(outputs[corner][key::boneName].hash()))
            shown.push_back(bone->id);
    }
    open.select(shown);
    if (!isWhole)
        return;
    const QScopedValueRollback editing(m_isEditing, true);
    open.edit(tr("Pick Face"),
              [this](Document& document) { return rigging::toggleFace(document, m_cloth, m_corners); });
    m_corners.clear();
}

void ConstraintTools::stopPicking()
{
    if (!m_cloth)
        return;
    m_cloth = {};
    m_view.setPointing(false);
    Q_EMIT m_workspace.noticed(NoticeKind::Note, {});
}

} // namespace rigsmith::editor
