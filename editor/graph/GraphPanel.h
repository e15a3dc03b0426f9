#pragma once

#include "editor/graph/GraphFiles.h"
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

/// Shows, edits and runs animation graphs. It knows nothing of the preview, which takes its animator.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    using ClipFactory =
        std::function<std::vector<graph::NamedAnimation>(const std::shared_ptr<const pose::Skeleton>&)>;

    explicit GraphPanel(QWidget* parent = nullptr);
    ~GraphPanel() override;

    /// Takes builtInGraphPath too, and an empty path closes the layer. It does not ask about unsaved changes:
    /// call confirmClosing first. After an error the layer is as it was.
    Result<> open(const QString& path, graph::Layer layer = graph::Layer::FullBody);
    /// Empty for no graph, and for a new one that has no file yet.
    QString path(graph::Layer layer = graph::Layer::FullBody) const;
    const graph::Mapping& mapping() const { return m_graphs.animator()->library().mapping(); }
    void setMapping(const graph::Mapping& mapping) { m_graphs.setMapping(mapping); }
    /// Offers to save each changed graph. False where the user cancels.
    bool confirmClosing();

    /// Call it again when the clips change.
    void setClips(ClipFactory clips);
    /// Always the same animator, which goes on where it was. It poses only rigs of this very skeleton.
    /// With no graph open, it opens the built-in one.
    std::shared_ptr<pose::Animator> animatorFor(std::shared_ptr<const pose::Skeleton> skeleton);

    /// Whether the graph moves the preview. Only then are the steering keys taken. Emits nothing.
    void setDriving(bool driving);
    bool isDriving() const;
    void takeSteeringKeysFrom(QWidget* widget) { widget->installEventFilter(&m_keys); }
    /// Call it after each frame of the preview.
    void showFrame();

    /// While the focus is in the panel, the keys for undo, redo and save act on the graph.
    QUndoStack& undoStack() { return m_graphs.undoStack(); }
    OpenGraphs& graphs() { return m_graphs; }

Q_SIGNALS:
    /// A path or the mapping has changed, whoever changed it.
    void setupChanged();
    /// The user wants the graph to move the preview, or no longer to.
    void drivingRequested(bool driving);

protected:
    bool event(QEvent* event) override;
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
    void showContent();
    void showProgress();
    void reveal(xml::NodeId node);
    void bind();

    OpenGraphs m_graphs;
    GraphFiles m_files{m_graphs, this};
    SteeringKeys m_keys{*m_graphs.animator()};
    ClipFactory m_clips;
    std::shared_ptr<const pose::Skeleton> m_skeleton;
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
