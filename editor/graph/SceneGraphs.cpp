#include "editor/graph/SceneGraphs.h"

#include "editor/documents/Opening.h"
#include "model/graph/Declarations.h"

namespace rigsmith::editor {

using graph::Layer;
using xml::NodeId;

SceneGraphs::SceneGraphs(Workspace& workspace) : m_workspace(workspace)
{
    connect(&workspace, &Workspace::sceneChanged, this, &SceneGraphs::followScene);
}

void SceneGraphs::followScene()
{
    const scene::SceneFile contents =
        m_workspace.scene() ? m_workspace.scene()->contents() : scene::SceneFile();
    // The full body comes last, and so is the one shown where both have changed.
    follow(Layer::UpperBody, contents.upperBodyGraph);
    follow(Layer::FullBody, contents.graph);
    if (contents.animations != mapping()) {
        m_animator->library().setMapping(contents.animations);
        Q_EMIT changed();
    }
}

void SceneGraphs::follow(Layer layer, const QString& key)
{
    // Undo can bring back a graph that was closed, so it may have to be read.
    const Result<OpenGraph*> opened = key.isEmpty() ? nullptr : openGraph(m_workspace, key);
    OpenGraph* next = opened.value_or(nullptr);
    if (!opened)
        Q_EMIT refused(opened.error().message);
    if (next == file(layer))
        return;
    m_files[size_t(layer)] = next;
    m_animator->setGraph(layer, next ? next->compiled() : nullptr);
    m_listeners[size_t(layer)] = std::make_unique<QObject>();
    const QObject* listener = m_listeners[size_t(layer)].get();
    if (next) {
        connect(next, &OpenGraph::changed, listener, [this, layer] { takeEdit(layer); });
        connect(next, &OpenGraph::titleChanged, listener, [this] { Q_EMIT titleChanged(); });
        connect(next, &OpenGraph::wanted, listener, [this] { Q_EMIT wanted(); });
        m_layer = layer;
    } else if (file(Layer::FullBody)) {
        m_layer = Layer::FullBody;
    }
    m_selection = NodeId::None;
    Q_EMIT replaced();
    Q_EMIT changed();
}

void SceneGraphs::showLayer(Layer layer)
{
    if (m_layer == layer)
        return;
    m_layer = layer;
    m_selection = NodeId::None;
    Q_EMIT replaced();
    Q_EMIT changed();
}

void SceneGraphs::setMapping(const graph::Mapping& mapping)
{
    if (OpenScene* scene = m_workspace.scene())
        scene->edit(tr("Choose Clip"), [&](scene::SceneFile& contents) { contents.animations = mapping; });
}

void SceneGraphs::setClips(ClipFactory clips)
{
    m_clips = std::move(clips);
    bind();
}

std::shared_ptr<pose::Animator> SceneGraphs::animatorFor(std::shared_ptr<const pose::Skeleton> skeleton)
{
    if (m_skeleton != skeleton) {
        m_skeleton = std::move(skeleton);
        bind();
    }
    OpenScene* scene = m_workspace.scene();
    if (scene && scene->contents().graph.isEmpty() && scene->contents().upperBodyGraph.isEmpty()) {
        // It comes with the choice of motion, which is no undo step either.
        scene->amend([](scene::SceneFile& contents) {
            if (contents.graph.isEmpty() && contents.upperBodyGraph.isEmpty())
                contents.graph = builtInGraphPath;
        });
        followScene();
    }
    return m_animator;
}

void SceneGraphs::bind()
{
    m_animator->bind(m_skeleton,
                     m_clips && m_skeleton ? m_clips(m_skeleton) : std::vector<graph::NamedAnimation>());
    Q_EMIT bound();
    Q_EMIT ran();
}

void SceneGraphs::select(NodeId node)
{
    for (; node != NodeId::None; node = shown()->document().node(node).parent) {
        const xml::Document& document = shown()->document();
        const NodeId parent = document.node(node).parent;
        const auto isIn = [&](graph::Part part) { return document.tag(parent) == tagOf(part); };
        if (parent != NodeId::None &&
            (isIn(graph::Part::States) || isIn(graph::Part::Links) || isIn(graph::Part::RandomSets) ||
             isIn(graph::Part::Inputs) || isIn(graph::Part::Modifiers) || isIn(graph::Part::Views)))
            break;
    }
    if (m_selection == node)
        return;
    m_selection = node;
    Q_EMIT selectionChanged();
}

std::optional<NodeId> SceneGraphs::edit(const QString& label, const Operation& operation)
{
    if (!shown())
        return std::nullopt;
    const graph::Edited result = shown()->edit(label, operation);
    if (result)
        return *result;
    Q_EMIT refused(result.error().message);
    return std::nullopt;
}

void SceneGraphs::add(const QString& label, const Operation& operation)
{
    if (const auto added = edit(label, operation))
        select(*added);
}

void SceneGraphs::removeSelection()
{
    if (m_selection == NodeId::None)
        return;
    edit(tr("Remove"), [node = m_selection](xml::Document& document) {
        if (document.tag(node) == "State")
            return graph::removeState(document, node);
        if (document.tag(document.node(node).parent) == tagOf(graph::Part::Inputs))
            return graph::removeInput(document, node);
        if (document.tag(node) == "Modifier")
            return graph::removeModifier(document, node);
        return document.tag(node) == "RandomizerSet" ? graph::removeRandomSet(document, node)
                                                     : graph::removeItem(document, node);
    });
}

void SceneGraphs::takeEdit(Layer layer)
{
    m_animator->updateGraph(layer, file(layer)->compiled());
    showLayer(layer);
    // Undo leaves an added element pointing at its parent, so only a walk from the root tells if it is there.
    NodeId node = xml::Document::root();
    while (node != NodeId::None && node != m_selection)
        node = file(layer)->document().following(node);
    m_selection = node;
    Q_EMIT changed();
}

} // namespace rigsmith::editor
