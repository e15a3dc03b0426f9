#pragma once

#include "editor/scene/SceneDrawing.h"

namespace rigsmith::editor {

/// Turns the view's gestures into selections, operations and posing, and keeps a camera for each character.
class ViewController : public QObject {
    Q_OBJECT

public:
    ViewController(Workspace& workspace, Scene& scene, Preview& preview, const SceneModels& models,
                   viewport::View& view, Actions& actions);

    SceneDrawing& drawing() { return m_drawing; }

private:
    /// A bone as it was when a drag began: in its file's space, and in the view's.
    struct Dragged {
        BoneId bone;
        Transform inFile;
        Transform inView;
    };

    void bindTools(Actions& actions);
    void bindCamera(Actions& actions);
    void switchCamera();
    void pick(const std::vector<BoneId>& bones, viewport::SelectMode mode);
    void beginDrag(bool turns);
    void drag(const viewport::DragOffset& offset);
    void turnKnob(double radians);

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    viewport::View& m_view;
    SceneDrawing m_drawing;
    std::vector<OpenDocument*> m_shown;
    std::map<std::vector<OpenDocument*>, viewport::Camera> m_cameras;
    std::vector<Dragged> m_dragged;
    QString m_dragName;
    std::optional<solve::Guides::Handle> m_handle;
};

} // namespace rigsmith::editor
