#pragma once

#include "editor/scene/Preview.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;
class GraphPanel;

/// Putting a character together from files, and keeping that as a scene file. Errors name their file.
class SceneCommands : public QObject {
    Q_OBJECT

public:
    SceneCommands(Workspace& workspace, Scene& scene, Preview& preview, FileCommands& files,
                  GraphPanel& graph, Actions& actions, QWidget* window);

    /// The skeleton being edited becomes an add-on of it, and stays the current one.
    Result<> setBase(const QString& path);
    /// With no scene yet, the skeleton being edited becomes the base.
    Result<> addAddOn(const QString& path);

    Result<> openScene(const QString& path);
    Result<> saveScene(const QString& path);

private:
    Result<OpenDocument*> openSkeleton(const QString& path);
    void addAddOnTo(std::vector<OpenDocument*> cast, OpenDocument* addOn);
    void newAddOn();
    void chooseAndSave();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    FileCommands& m_files;
    GraphPanel& m_graph;
    QWidget* m_window;
    QString m_scenePath;
};

} // namespace rigsmith::editor
