#pragma once

#include "editor/exchange/ExportDialog.h"
#include "editor/scene/SceneModels.h"

namespace rigsmith::editor {

class Actions;
class BoneMapDialog;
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
    void showBoneMap(const QString& path);

private:
    Result<> open(const QString& path, Dialogs dialogs);
    Result<> importFile(const QString& path, Dialogs dialogs);
    Result<> importConfig(const QString& path, Dialogs dialogs);
    ImportTarget importTarget() const;
    void take(const QString& path, Imported imported);
    void chooseClip(const SceneModels::File& file);
    void chooseAndExport();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    SceneModels& m_models;
    Actions& m_actions;
    QWidget* m_window;
    BoneMapDialog* m_mapDialog = nullptr;
    QString m_lastAdded; ///< The file whose bone map a notice may offer.
};

} // namespace rigsmith::editor
