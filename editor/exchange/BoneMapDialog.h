#pragma once

#include "editor/exchange/BoneMapEditor.h"
#include "editor/scene/SceneModels.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;

namespace rigsmith::editor {

class Actions;

/// Shows and edits the bone maps of the scene's meshes and clips. Each change is an undo step of the scene,
/// and shows in the view at once.
class BoneMapDialog : public QDialog {
    Q_OBJECT

public:
    BoneMapDialog(Scene& scene, SceneModels& models, Actions& actions, QWidget* parent);

    /// An empty `path` keeps the file that was last on show.
    void showFile(const QString& path);

private:
    void layOut(Actions& actions);
    std::optional<SceneModels::File> file() const;
    void listFiles();
    void refresh();

    Scene& m_scene;
    SceneModels& m_models;
    QComboBox* m_file;
    QLabel* m_notice;
    BoneMapEditor* m_editor;
    QPushButton* m_reset;
};

} // namespace rigsmith::editor
