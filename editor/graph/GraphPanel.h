#pragma once

#include "editor/graph/GraphCommands.h"
#include "editor/graph/SteeringKeys.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabWidget;
class QToolButton;

namespace rigsmith::editor {

class AnimationList;
class GraphCanvas;
class GraphProblemList;
class InputsPage;
class ItemEditor;
class QueryList;

/// Shows, edits and steers the scene's animation graphs. It knows nothing of the preview.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    GraphPanel(SceneGraphs& graphs, GraphCommands& commands, QWidget* parent = nullptr);
    ~GraphPanel() override;

    /// Whether the graph moves the preview. Only then are the steering keys taken. Emits nothing.
    void setDriving(bool driving);
    bool isDriving() const;
    void takeSteeringKeysFrom(QWidget* widget) { widget->installEventFilter(&m_keys); }
    /// Call it after each frame of the preview.
    void showFrame();

Q_SIGNALS:
    /// The user wants the graph to move the preview, or no longer to.
    void drivingRequested(bool driving);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The widgets are made when they are first needed, so that start-up does not pay for them.
    void build();
    bool isBuilt() const { return m_pages != nullptr; }
    QWidget* makeBar();
    QToolButton* makeFileButton();
    QWidget* makeStartPage();
    QWidget* makeWorkPage();
    void listViews();
    /// After an edit, which may have added, renamed or removed one.
    void followViews();
    void showTitle();
    void showContent();
    void showProgress();
    void reveal(xml::NodeId node);

    SceneGraphs& m_graphs;
    GraphCommands& m_commands;
    SteeringKeys m_keys{*m_graphs.animator()};
    QTimer m_progressTimer; ///< Text is not worth laying out at the preview's rate.

    QToolButton* m_fileButton = nullptr;
    QComboBox* m_layers = nullptr;
    QComboBox* m_views = nullptr;
    QToolButton* m_addState = nullptr;
    QToolButton* m_drive = nullptr;
    QStackedWidget* m_pages = nullptr;
    QLabel* m_startHint = nullptr;
    QLabel* m_status = nullptr;
    GraphCanvas* m_canvas = nullptr;
    QTabWidget* m_tabs = nullptr;
    InputsPage* m_inputs = nullptr;
    QueryList* m_query = nullptr;
    ItemEditor* m_editor = nullptr;
    AnimationList* m_animations = nullptr;
    GraphProblemList* m_problems = nullptr;
};

} // namespace rigsmith::editor
