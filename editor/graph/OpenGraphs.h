#pragma once

#include "model/core/RecoveryFile.h"
#include "model/graph/Animator.h"
#include "model/graph/Editing.h"

#include <QUndoStack>

namespace rigsmith::editor {

/// Stands for the built-in locomotion graph wherever a path is taken or given.
inline const QString builtInGraphPath = QStringLiteral("built-in:locomotion");

struct GraphFile {
    xml::Document document;
    QString path; ///< Absolute, builtInGraphPath, or empty for a new graph.
    QByteArray savedBytes;
    std::shared_ptr<const graph::Graph> compiled;
    bool isModified = false;

    bool isOnDisk() const { return !path.isEmpty() && path != builtInGraphPath; }
    QString name() const;
};

/// The graph of each layer, the animator that runs them, and their undo history. Every change goes through
/// here.
class OpenGraphs : public QObject {
    Q_OBJECT

public:
    using Operation = std::function<graph::Edited(xml::Document&)>;

    /// Null for a layer without a graph.
    const GraphFile* file(graph::Layer layer) const { return m_files[size_t(layer)].get(); }
    /// These drop the layer's graph without asking, and show the layer. Nothing closes it.
    void put(graph::Layer layer, std::optional<xml::Document> document, const QString& path = {});
    Result<> open(graph::Layer layer, const QString& path);
    Result<> save(graph::Layer layer, const QString& path);
    /// Refuses to drop a graph that has changes of its own.
    Result<> restore(const RecoveryFile& copy);

    /// The layer that the panel shows, and that edits apply to.
    graph::Layer layer() const { return m_layer; }
    void showLayer(graph::Layer layer);
    const GraphFile* shown() const { return file(m_layer); }
    const graph::Machine* machine() const { return m_animator->machine(m_layer); }
    const std::shared_ptr<graph::Animator>& animator() const { return m_animator; }
    void setMapping(const graph::Mapping& mapping);

    /// A state, a link, a randomizer set or None.
    xml::NodeId selection() const { return m_selection; }
    /// Selects whichever of those `node` is, or lies in.
    void select(xml::NodeId node);

    QUndoStack& undoStack() { return m_undo; }
    /// Applies `operation` as one undo step. Gives nothing where it was refused.
    std::optional<xml::NodeId> edit(const QString& label, const Operation& operation);
    /// As edit, and selects the result.
    void add(const QString& label, const Operation& operation);
    void removeSelection();

Q_SIGNALS:
    void aboutToPut();
    /// Another graph is shown.
    void replaced();
    /// The shown graph, its content, its file or its animations. Follows `replaced` too.
    void changed();
    void selectionChanged();
    /// A path or the mapping.
    void setupChanged();
    /// The animator's inputs or state.
    void ran();
    void refused(const QString& reason);

private:
    class Step;

    void publish(graph::Layer layer);

    std::array<std::unique_ptr<GraphFile>, 2> m_files;
    std::shared_ptr<graph::Animator> m_animator = std::make_shared<graph::Animator>();
    graph::Layer m_layer = graph::Layer::FullBody;
    xml::NodeId m_selection = xml::NodeId::None;
    QUndoStack m_undo;
};

} // namespace rigsmith::editor
