#pragma once

#include "editor/properties/ModifierCommands.h"
#include "editor/scene/Preview.h"
#include "viewport/View.h"

namespace rigsmith::editor {

/// Sets the parts of a constraint that are easier to show than to type: a stored pose, by dragging its bone,
/// and a cloth's faces, by clicking their corners.
class ConstraintTools : public QObject {
    Q_OBJECT

public:
    ConstraintTools(Workspace& workspace, const Scene& scene, Preview& preview, viewport::View& view,
                    const ModifierCommands& panel, Actions& actions);

private:
    void startPosing(const anvil::Field& pose);
    void followDrag();
    void storePose();

    void startPicking(const anvil::Field& cloth);
    void pickCorner(const viewport::Ray& ray);
    void stopPicking();

    void stop();
    void tell(const QString& text);

    Workspace& m_workspace;
    const Scene& m_scene;
    Preview& m_preview;
    viewport::View& m_view;
    Actions& m_actions;

    // Each field is missing while its tool is off. Any edit but the tool's own turns it off.
    anvil::Field m_pose;
    NameHash m_posedBone{};
    std::optional<Transform> m_change; ///< Where the drag that is under way has the bone.
    anvil::Field m_cloth;
    std::vector<int> m_corners;
    bool m_isEditing = false;
};

} // namespace rigsmith::editor
