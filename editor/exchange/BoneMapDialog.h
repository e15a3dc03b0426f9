#pragma once

#include "editor/exchange/BoneMapPicture.h"
#include "editor/scene/SceneModels.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QTreeWidget;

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
    /// A line of the list. It lacks a joint or a bone where that has no partner.
    struct Row {
        int joint = -1;
        int bone = -1;
        std::optional<pose::Role> role;
    };

    void layOut(Actions& actions);
    std::optional<SceneModels::File> file() const;
    void listFiles();
    void refresh();
    std::vector<Row> rowsOfMap() const;
    void fillList();
    std::optional<Row> selectedRow() const;
    void showSelection();
    void pick(BoneMapPicture::Half half, int picked);
    void choosePartner(int index);
    /// `bone` may be -1.
    void pair(int joint, int bone);

    Scene& m_scene;
    SceneModels& m_models;
    MappedSkeletons m_mapped;
    std::vector<Row> m_rows;
    QComboBox* m_file;
    QLabel* m_notice;
    BoneMapPicture* m_picture;
    QTreeWidget* m_list;
    QLabel* m_hint;
    QPushButton* m_reset;
};

} // namespace rigsmith::editor
