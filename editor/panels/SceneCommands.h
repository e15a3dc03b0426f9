#pragma once

#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;
class GraphPanel;
class ModelCommands;

/// Putting a character together from files, and keeping that as a scene file. Errors name their file.
class SceneCommands : public QObject {
    Q_OBJECT

public:
    SceneCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                  ModelCommands& modelCommands, FileCommands& files, GraphPanel& graph, Actions& actions,
                  QWidget* window);

    /// The skeleton being edited becomes an add-on of it, and stays the current one.
    Result<> setBase(const QString& path);
    /// With no scene yet, the skeleton being edited becomes the base.
    Result<> addAddOn(const QString& path);

    Result<> openScene(const QString& path);
    Result<> saveScene(const QString& path);

private:
    Result<OpenDocument*> openSkeleton(const QString& path);
    void addAddOnTo(std::vector<OpenDocument*> cast, OpenDocument* addOn);
    QStringList openModels(SceneModels::Role role, const std::vector<scene::ModelReference>& sources);
    std::vector<scene::ModelReference> sourcesOf(SceneModels::Role role) const;
    void newAddOn();
    void chooseAndSave();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    SceneModels& m_models;
    ModelCommands& m_modelCommands;
    FileCommands& m_files;
    GraphPanel& m_graph;
    QWidget* m_window;
    QString m_scenePath;
};

} // namespace rigsmith::editor
