#include "editor/graph/OpenGraphs.h"

#include "model/core/Files.h"
#include "model/graph/Compile.h"

#include <QFileInfo>

namespace rigsmith::editor {

using graph::Layer;
using xml::NodeId;

QString GraphFile::name() const
{
    if (isOnDisk())
        return QFileInfo(path).fileName();
    return path.isEmpty() ? OpenGraphs::tr("New graph") : OpenGraphs::tr("Locomotion");
}

/// Toggles a patch of one layer's graph.
class OpenGraphs::Step final : public QUndoCommand {
public:
    Step(OpenGraphs& owner, const QString& label, xml::Patch patch)
        : QUndoCommand(label), m_owner(owner), m_layer(owner.layer()), m_patch(std::move(patch))
    {
    }

    Layer layer() const { return m_layer; }
    void undo() override { reach(false); }
    void redo() override { reach(true); }

private:
    void reach(bool applied)
    {
        if (std::exchange(m_isApplied, applied) != applied)
            m_owner.m_files[size_t(m_layer)]->document.toggle(m_patch);
        m_owner.publish(m_layer);
    }

    OpenGraphs& m_owner;
    Layer m_layer;
    xml::Patch m_patch;
    bool m_isApplied = true;
};

void OpenGraphs::put(Layer layer, std::optional<xml::Document> document, const QString& path)
{
    Q_EMIT aboutToPut();
    for (int i = 0; i < m_undo.count(); ++i) {
        if (static_cast<const Step*>(m_undo.command(i))->layer() == layer)
            m_undo.clear();
    }
    std::unique_ptr<GraphFile>& slot = m_files[size_t(layer)];
    slot.reset();
    if (document) {
        const QByteArray bytes = document->toBytes();
        const auto compiled = graph::compile(*document);
        slot = std::make_unique<GraphFile>(GraphFile{std::move(*document), path, bytes, compiled});
    }
    m_animator->setGraph(layer, slot ? slot->compiled : nullptr);
    m_layer = layer;
    m_selection = NodeId::None;
    Q_EMIT replaced();
    Q_EMIT changed();
    Q_EMIT setupChanged();
}

Result<> OpenGraphs::open(Layer layer, const QString& path)
{
    const bool isBuiltIn = path == builtInGraphPath;
    auto document = isBuiltIn ? graph::locomotionGraph() : graph::loadGraph(path);
    if (!document)
        return fail(document.error());
    put(layer, std::move(*document), isBuiltIn ? path : QFileInfo(path).absoluteFilePath());
    return {};
}

Result<> OpenGraphs::save(Layer layer, const QString& path)
{
    const GraphFile* other = file(layer == Layer::FullBody ? Layer::UpperBody : Layer::FullBody);
    GraphFile& saved = *m_files[size_t(layer)];
    if (path != saved.path && other && other->isOnDisk() && QFileInfo::exists(path) &&
        QFileInfo(other->path) == QFileInfo(path))
        return fail(tr("That file is open as the other layer. Choose another name."));
    const QByteArray bytes = saved.document.toBytes();
    return saveFile(path, bytes).map([&] {
        saved.path = QFileInfo(path).absoluteFilePath();
        saved.savedBytes = bytes;
        saved.isModified = false;
        Q_EMIT changed();
        Q_EMIT setupChanged();
    });
}

Result<> OpenGraphs::restore(const RecoveryFile& copy)
{
    const auto layer = Layer(*copy.graphLayer);
    if (file(layer) && file(layer)->isModified)
        return fail(tr("Another unsaved graph is open. This one is offered again at the next start."));
    return graph::parseGraph(copy.contents).map([&](xml::Document document) {
        put(layer, std::move(document), copy.path);
        GraphFile& restored = *m_files[size_t(layer)];
        // Where the file has changed meanwhile, saving over it will ask first.
        const QByteArray onDisk = readFile(copy.path).value_or(QByteArray());
        restored.savedBytes = digestOf(onDisk) == copy.diskDigest ? onDisk : QByteArray();
        restored.isModified = true;
        Q_EMIT changed();
    });
}

void OpenGraphs::showLayer(Layer layer)
{
    if (std::exchange(m_layer, layer) == layer)
        return;
    m_selection = NodeId::None;
    Q_EMIT replaced();
    Q_EMIT changed();
}

void OpenGraphs::setMapping(const graph::Mapping& mapping)
{
    if (mapping == m_animator->library().mapping())
        return;
    m_animator->library().setMapping(mapping);
    Q_EMIT changed();
    Q_EMIT setupChanged();
}

void OpenGraphs::select(NodeId node)
{
    for (; node != NodeId::None; node = shown()->document.node(node).parent) {
        const xml::Document& document = shown()->document;
        const NodeId parent = document.node(node).parent;
        const auto isIn = [&](graph::Part part) { return document.tag(parent) == tagOf(part); };
        if (parent != NodeId::None &&
            (isIn(graph::Part::States) || isIn(graph::Part::Links) || isIn(graph::Part::RandomSets)))
            break;
    }
    if (std::exchange(m_selection, node) != node)
        Q_EMIT selectionChanged();
}

std::optional<NodeId> OpenGraphs::edit(const QString& label, const Operation& operation)
{
    if (!shown())
        return std::nullopt;
    xml::Document& document = m_files[size_t(m_layer)]->document;
    const graph::Edited result = operation(document);
    if (!result) {
        document.rollBack();
        Q_EMIT refused(result.error().message);
        return std::nullopt;
    }
    if (xml::Patch patch = document.takePatch(); !patch.empty())
        m_undo.push(new Step(*this, label, std::move(patch)));
    return *result;
}

void OpenGraphs::add(const QString& label, const Operation& operation)
{
    if (const auto added = edit(label, operation))
        select(*added);
}

void OpenGraphs::removeSelection()
{
    if (m_selection == NodeId::None)
        return;
    edit(tr("Remove"), [node = m_selection](xml::Document& document) {
        if (document.tag(node) == "State")
            return graph::removeState(document, node);
        return document.tag(node) == "Link" ? graph::removeItem(document, node)
                                            : graph::removeRandomSet(document, node);
    });
}

void OpenGraphs::publish(Layer layer)
{
    GraphFile& edited = *m_files[size_t(layer)];
    edited.document.takeTouched();
    edited.compiled = graph::compile(edited.document);
    edited.isModified = edited.document.toBytes() != edited.savedBytes;
    m_animator->updateGraph(layer, edited.compiled);
    showLayer(layer);
    // Undo leaves an added element pointing at its parent, so only a walk from the root tells if it is there.
    NodeId node = xml::Document::root();
    while (node != NodeId::None && node != m_selection)
        node = edited.document.following(node);
    m_selection = node;
    Q_EMIT changed();
}

} // namespace rigsmith::editor
