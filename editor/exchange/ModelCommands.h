#pragma once

#include "editor/exchange/ExportDialog.h"
#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;
struct Imported;
struct ImportTarget;

/// Bringing in meshes, clips and bones from model files, and writing GLB. Errors name their file.
class ModelCommands : public QObject {
    Q_OBJECT

public:
    ModelCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                  FileCommands& files, Actions& actions, QWidget* window);

    /// A clip also becomes the preview's motion.
    Result<> add(SceneModels::Role role, const scene::ModelReference& source,
                 Dialogs dialogs = Dialogs::Allowed);
    /// Gives the exporter's notes.
    Result<QStringList> exportTo(const ExportChoice& choice);

private:
    Result<> open(const QString& path, Dialogs dialogs);
    Result<> importFile(const QString& path, Dialogs dialogs);
    Result<> importConfig(const QString& path, Dialogs dialogs);
    ImportTarget importTarget() const;
    void take(const QString& path, Imported imported);
    void chooseAndExport();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    SceneModels& m_models;
    QWidget* m_window;
};

} // namespace rigsmith::editor
