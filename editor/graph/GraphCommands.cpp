#include "editor/graph/GraphCommands.h"

#include "editor/documents/FileCommands.h"
#include "editor/documents/Opening.h"

namespace rigsmith::editor {

using graph::Layer;

GraphCommands::GraphCommands(Workspace& workspace, SceneGraphs& graphs, FileCommands& files)
    : m_workspace(workspace), m_graphs(graphs), m_files(files)
{
    files.setOpener(scene::FileKind::Graph, [this](const QString& path, Dialogs) {
        const bool isUpperBody =
            m_graphs.file(Layer::UpperBody) && m_graphs.file(Layer::UpperBody) == m_workspace.find(path);
        return open(path, isUpperBody ? Layer::UpperBody : Layer::FullBody);
    });
}

Result<> GraphCommands::open(const QString& path, Layer layer)
{
    return openGraph(m_workspace, path).and_then([&](const OpenGraph* graph) -> Result<> {
        if (!put(graph, layer))
            return cancelled();
        if (!graph->path().isEmpty())
            m_files.remember(graph->path());
        return {};
    });
}

void GraphCommands::add(xml::Document document, Layer layer)
{
    OpenGraph& graph = m_workspace.add(std::make_unique<OpenGraph>(std::move(document)));
    if (!put(&graph, layer))
        m_workspace.remove(graph);
}

bool GraphCommands::put(const OpenGraph* graph, Layer layer)
{
    OpenGraph* former = m_graphs.file(layer);
    // It stays open for the other layer, or another scene, that has it too.
    int uses = 0;
    for (const OpenFile* file : m_workspace.files()) {
        if (const auto* scene = qobject_cast<const OpenScene*>(file))
            uses += int(std::ranges::count_if(scene->contents().files(), [&](const QString& key) {
                return former && scene::isSameFile(key, former->key());
            }));
    }
    const bool closesFormer = former != graph && uses == 1;
    if (closesFormer && !m_files.confirmClosing({former}))
        return false;
    if (graph)
        useGraph(m_workspace, *graph, layer);
    else
        m_workspace.scene()->edit(
            tr("Close Graph"), [&](scene::SceneFile& contents) { contents.*graphKeyOf(layer) = QString(); });
    if (closesFormer)
        m_workspace.remove(*former);
    m_graphs.showLayer(layer);
    Q_EMIT m_graphs.wanted();
    return true;
}

void GraphCommands::chooseAndOpen()
{
    m_files.chooseAndUse(tr("Open Animation Graph"), OpenGraph::tr("Animation graphs (*.xml);;All files (*)"),
                         [this](const QString& path) { return open(path, m_graphs.layer()); });
}

void GraphCommands::save()
{
    m_files.save(*m_graphs.shown());
}

void GraphCommands::saveAs()
{
    m_files.saveAs(*m_graphs.shown());
}

void GraphCommands::close()
{
    put(nullptr, m_graphs.layer());
}

} // namespace rigsmith::editor
