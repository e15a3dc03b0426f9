#pragma once

#include "editor/exchange/ExportDialog.h"
#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;
struct Imported;

/// Bringing in meshes, clips and bones from model files, and writing GLB. Errors name their file.
/// Until the window is shown, as for files on the command line, nothing opens a dialog.
class ModelCommands : public QObject {
    Q_OBJECT

public:
    ModelCommands(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                  FileCommands& files, Actions& actions, QWidget* window);

    /// A clip also becomes the preview's motion.
    Result<> add(SceneModels::Role role, const scene::ModelReference& source);
    /// Gives the exporter's notes.
    Result<QStringList> exportTo(const ExportChoice& choice);

private:
    Result<> open(const QString& path);
    Result<> importFile(const QString& path);
    void take(const QString& path, Imported imported);
    void chooseAndExport();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    SceneModels& m_models;
    QWidget* m_window;
};

} // namespace rigsmith::editor
