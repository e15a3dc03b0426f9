#pragma once

#include "editor/documents/Workspace.h"
#include "model/graph/Animator.h"

namespace rigsmith::editor {

/// The graphs of the scene on show, the animator that runs them, and what is shown and selected of them.
class SceneGraphs : public QObject {
    Q_OBJECT

public:
    using Operation = OpenGraph::Operation;
    using ClipFactory =
        std::function<std::vector<graph::NamedAnimation>(const std::shared_ptr<const pose::Skeleton>&)>;

    explicit SceneGraphs(Workspace& workspace);

    /// Null for a layer without a graph.
    OpenGraph* file(graph::Layer layer) const { return m_files[size_t(layer)]; }

    /// The layer that the panel shows, and that edits apply to.
    graph::Layer layer() const { return m_layer; }
    void showLayer(graph::Layer layer);
    OpenGraph* shown() const { return file(m_layer); }
    const graph::Machine* machine() const { return m_animator->machine(m_layer); }
    const std::shared_ptr<graph::Animator>& animator() const { return m_animator; }
    const graph::Mapping& mapping() const { return m_animator->library().mapping(); }
    /// One undo step of the scene.
    void setMapping(const graph::Mapping& mapping);
    /// Call it again when the clips change.
    void setClips(ClipFactory clips);
    /// Always the same animator, which goes on where it was. It poses only rigs of this very skeleton.
    /// A scene without a graph gets the built-in one.
    std::shared_ptr<pose::Animator> animatorFor(std::shared_ptr<const pose::Skeleton> skeleton);

    /// A state, link, randomizer set, input, modifier or view, or None.
    xml::NodeId selection() const { return m_selection; }
    /// Selects whichever of those `node` is, or lies in.
    void select(xml::NodeId node);

    /// Applies `operation` as one undo step. Gives nothing where it was refused.
    std::optional<xml::NodeId> edit(const QString& label, const Operation& operation);
    /// As edit, and selects the result.
    void add(const QString& label, const Operation& operation);
    void removeSelection();

Q_SIGNALS:
    /// Another graph is shown.
    void replaced();
    /// The shown graph, its content or its animations. Follows `replaced` too.
    void changed();
    void selectionChanged();
    /// A graph's name or modified state.
    void titleChanged();
    /// The animator has another skeleton or other clips.
    void bound();
    /// The animator's inputs or state.
    void ran();
    /// A graph was opened, or its edit undone, so the user should see the panel.
    void wanted();
    void refused(const QString& reason);

private:
    void followScene();
    void follow(graph::Layer layer, const QString& key);
    void takeEdit(graph::Layer layer);
    void bind();

    Workspace& m_workspace;
    std::array<OpenGraph*, 2> m_files{};
    std::array<std::unique_ptr<QObject>, 2> m_listeners; ///< Each ends its connections when it is replaced.
    std::shared_ptr<graph::Animator> m_animator = std::make_shared<graph::Animator>();
    graph::Layer m_layer = graph::Layer::FullBody;
    xml::NodeId m_selection = xml::NodeId::None;
    ClipFactory m_clips;
    std::shared_ptr<const pose::Skeleton> m_skeleton;
};

} // namespace rigsmith::editor
