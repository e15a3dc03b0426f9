#pragma once

class QWidget;

namespace rigsmith::viewport {
class View;
}

namespace rigsmith::editor {

class Actions;
class FileCommands;
class Preview;
class Scene;
class SceneDrawing;
class SceneModels;
class Workspace;

/// The parts of the editor that the garment tools work on.
struct GarmentContext {
    Workspace& workspace;
    Scene& scene;
    Preview& preview;
    SceneModels& models;
    const SceneDrawing& drawing;
    viewport::View& view;
    FileCommands& files;
    Actions& actions;
    QWidget* window;
};

} // namespace rigsmith::editor
