#pragma once

#include "editor/scene/SceneModels.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeWidget;

namespace rigsmith::editor {

class Actions;

/// The files that make up the character, its game, and its bone count.
class ScenePanel : public QWidget {
    Q_OBJECT

public:
    ScenePanel(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models, Actions& actions,
               QWidget* parent = nullptr);

Q_SIGNALS:
    /// A skeleton that the scene names, and that is not open.
    void fileWanted(const QString& path);
    /// The bone map of a mesh or clip file.
    void mapWanted(const QString& path);

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Entry {
        QString name;
        QString role;
        QIcon symbol;
        bool isCurrent = false;
        std::function<void()> choose;
        std::function<void()> remove;
        std::function<void()> showParts;
        bool hidesParts = false;
    };

    void listFiles();
    void addSkeletonEntries();
    void addModelEntry(SceneModels::Role role, const QString& path);
    void showGame();

    Workspace& m_workspace;
    Scene& m_scene;
    Preview& m_preview;
    SceneModels& m_models;
    QComboBox* m_game;
    QLabel* m_count;
    QTreeWidget* m_list;
    std::vector<Entry> m_entries;
};

} // namespace rigsmith::editor
