#pragma once

#include "editor/scene/SceneDrawing.h"

namespace rigsmith::editor {

/// While it is on, each click in the view adds a child to the active bone: on the mesh if it hits one, and
/// otherwise as far from the viewer as that bone.
class ChainPen : public QObject {
    Q_OBJECT

public:
    ChainPen(Workspace& workspace, Scene& scene, Preview& preview, const SceneDrawing& drawing,
             viewport::View& view, Actions& actions);

private:
    void addBoneAlong(const viewport::Ray& ray);

    Workspace& m_workspace;
    Scene& m_scene;
    const SceneDrawing& m_drawing;
    viewport::View& m_view;
    bool m_isOn = false;
    BoneId m_lastDrawn = BoneId::None;
};

} // namespace rigsmith::editor
