#include "editor/graph/ItemEditor.h"

#include "editor/widgets/Parts.h"
#include "model/core/Text.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QScrollBar>

// Which rows each kind of item has. ItemRows.cpp makes their widgets.
namespace rigsmith::editor {

using namespace graph;

ItemEditor::ItemEditor(SceneGraphs& graphs) : m_graphs(graphs)
{
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&graphs, &SceneGraphs::replaced, this, [this] { m_shape.reset(); });
    connect(&graphs, &SceneGraphs::changed, this, &ItemEditor::refresh);
    connect(&graphs, &SceneGraphs::selectionChanged, this, &ItemEditor::refresh);
}

std::vector<NodeId> ItemEditor::shape() const
{
    if (!m_graphs.shown())
        return {};
    const NodeId item = m_graphs.selection();
    std::vector<NodeId> nodes{item};
    for (const std::vector<NodeId>& more :
         {item == NodeId::None ? itemsOf(document(), Part::RandomSets) : linksFrom(item),
          childrenOf(document(), childOf(document(), item, "SelectWhen")),
          childrenOf(document(), item, "RandomAnim"),
          childrenOf(document(), childOf(document(), item, "LinkedModifiers"))})
        nodes.insert(nodes.end(), more.begin(), more.end());
    for (const Part part : {Part::Inputs, Part::Modifiers, Part::Views})
        std::ranges::copy(itemsOf(document(), part), std::back_inserter(nodes));
    return nodes;
}

std::vector<NodeId> ItemEditor::linksFrom(NodeId state) const
{
    std::vector<NodeId> links = itemsOf(document(), Part::Links);
    const std::string id = document().attribute(state, "id");
    std::erase_if(links, [&](NodeId link) { return document().attribute(link, "from") != id; });
    return links;
}

QStringList ItemEditor::stateNames() const
{
    QStringList names;
    for (const NodeId state : itemsOf(document(), Part::States))
        names.append(textOf(document(), state, "id"));
    return names;
}

QStringList ItemEditor::animationNames(bool withSets) const
{
    QStringList names;
    for (const auto& set : m_graphs.shown()->compiled()->randomSets) {
        if (withSets)
            names.append(set->name);
    }
    names << m_graphs.animator()->library().sources() << m_graphs.shown()->compiled()->animationNames();
    names.removeDuplicates();
    return names;
}

void ItemEditor::refresh()
{
    if (std::vector<NodeId> now = shape(); m_shape != now) {
        const bool isSameItem =
            m_shape && !m_shape->empty() && !now.empty() && m_shape->front() == now.front();
        const int scrolled = isSameItem ? verticalScrollBar()->value() : 0;
        m_shape = std::move(now);
        m_updates.clear();
        // One of the old widgets may be what is calling. None may edit the graph as it loses the focus.
        if (QWidget* old = widget()) {
            for (QObject* child : old->findChildren<QLineEdit*>())
                child->blockSignals(true);
            if (old->isAncestorOf(window()->focusWidget()))
                setFocus();
            takeWidget()->deleteLater();
        }
        auto* form = new QWidget;
        setLook(form, Look::Panel);
        m_grid = new QGridLayout(form);
        m_grid->setContentsMargins(8, 6, 6, 8);
        m_grid->setSpacing(4);
        m_grid->setColumnStretch(0, 1);
        m_grid->setColumnStretch(1, 1);
        const NodeId item = m_graphs.selection();
        if (item == NodeId::None) {
            buildOverview();
        } else if (document().tag(item) == "State") {
            buildState(item);
        } else if (document().tag(item) == "Link") {
            addHeading(
                [this, item] {
                    return textOf(document(), item, "from") + " → " + textOf(document(), item, "to");
                },
                removeButton(tr("Remove the link"), item));
            addProperties(Owner::Link, item);
        } else if (document().tag(document().node(item).parent) == tagOf(Part::Inputs)) {
            buildInput(item);
        } else if (document().tag(item) == "Modifier") {
            buildModifier(item);
        } else if (document().tag(item) == "View") {
            buildView(item);
        } else {
            buildRandomSet(item);
        }
        m_grid->setRowStretch(m_grid->rowCount(), 1);
        setWidget(form);
        verticalScrollBar()->setValue(scrolled);
    }
    for (const auto& show : m_updates)
        show();
}

void ItemEditor::buildOverview()
{
    if (!m_graphs.shown())
        return;
    m_grid->addWidget(
        wrappedLabel(
            tr("Click a state or a link to edit it. Ctrl+drag from one state to another links them."),
            Look::Muted),
        0, 0, 1, 3);
    addHeading([] { return tr("Randomizer sets"); },
               button("plus", tr("Add a randomizer set"),
                      [this](QWidget*) { m_graphs.add(tr("Add Randomizer Set"), addRandomSet); }));
    for (const NodeId set : itemsOf(document(), Part::RandomSets))
        addJump(set, [this, set] { return textOf(document(), set, "name"); });
    listDeclarations();
}

void ItemEditor::buildState(NodeId state)
{
    QLineEdit* name = textEditor([this, state] { return textOf(document(), state, "id"); },
                                 [this, state](const QString& text) {
                                     m_graphs.edit(tr("Rename State"), [&](xml::Document& edited) {
                                         return renameState(edited, state, text);
                                     });
                                 });
    name->setObjectName("id");
    name->setAccessibleName(tr("Name"));
    m_grid->addWidget(name, 0, 0, 1, 2);
    m_grid->addWidget(
        button("delete", tr("Remove the state"), [this](QWidget*) { m_graphs.removeSelection(); }), 0, 2);
    buildCriteria(state);
    addHeading([] { return tr("Playing"); });
    addProperties(Owner::State, state);
    buildLinks(state);
    buildAttachedModifiers(state);
}

void ItemEditor::buildCriteria(NodeId state)
{
    const auto set = [this, state](const QString& input, const QString& text) {
        m_graphs.edit(tr("Set Criterion"),
                      [&](xml::Document& edited) { return setCriterion(edited, state, input, text); });
    };
    const NodeId list = childOf(document(), state, "SelectWhen");
    addHeading([] { return tr("Select when"); },
               button("plus", tr("Add a criterion"), [this, state, set](QWidget* anchor) {
                   QStringList names;
                   for (const Input& input : m_graphs.shown()->compiled()->inputs) {
                       if (childOf(document(), childOf(document(), state, "SelectWhen"),
                                   input.name.toStdString()) == NodeId::None)
                           names.append(input.name);
                   }
                   offer(anchor, names, [set](const QString& input) { set(input, {}); });
               }));
    for (const NodeId criterion : childrenOf(document(), list)) {
        const QString input = toQString(document().tag(criterion));
        const Graph& compiled = *m_graphs.shown()->compiled();
        const auto found = compiled.findInput(input);
        const QStringList keys = found ? compiled.inputs[*found].keys : QStringList();
        QLineEdit* editor = textEditor([this, criterion] { return criterionText(document(), criterion); },
                                       [set, input](const QString& text) { set(input, text); },
                                       keys.isEmpty() ? Choices() : [keys] { return QStringList(keys); });
        editor->setObjectName(input);
        editor->setPlaceholderText(tr("any value"));
        editor->setToolTip(
            tr("A value, or a range such as 0 .. 1. Left empty, it cancels an inherited criterion."));
        addRow(input, editor, removeButton(tr("Remove the criterion"), criterion));
    }
}

void ItemEditor::buildLinks(NodeId state)
{
    addHeading([] { return tr("Links to"); },
               button("plus", tr("Add a link"), [this, state](QWidget* anchor) {
                   offer(anchor, stateNames(), [this, state](const QString& name) {
                       m_graphs.edit(tr("Add Link"), [&](xml::Document& edited) {
                           return addLink(edited, state, findState(edited, name));
                       });
                   });
               }));
    for (const NodeId link : linksFrom(state))
        addJump(
            link, [this, link] { return textOf(document(), link, "to"); },
            removeButton(tr("Remove the link"), link));
}

void ItemEditor::buildRandomSet(NodeId set)
{
    addHeading([this, set] { return textOf(document(), set, "name"); },
               button("delete", tr("Remove the set"), [this](QWidget*) { m_graphs.removeSelection(); }));
    addProperties(Owner::RandomSet, set);
    const std::vector<NodeId> items = childrenOf(document(), set, "RandomAnim");
    const auto weightOf = [this](NodeId item) {
        const Property& property = propertyOf(Owner::RandomAnimation, "probability");
        return parseNumber(property.type, valueOf(document(), item, property)).value_or(1);
    };
    for (const NodeId item : items) {
        const auto title = [items, item, weightOf] {
            double total = 0;
            for (const NodeId each : items)
                total += weightOf(each);
            return tr("Chance %1%").arg(total > 0 ? qRound(100 * weightOf(item) / total) : 0);
        };
        addHeading(title, removeButton(tr("Remove the animation"), item));
        addProperties(Owner::RandomAnimation, item);
    }
    addHeading([] { return tr("Another animation"); },
               button("plus", tr("Add an animation"), [this, set](QWidget* anchor) {
                   offer(anchor, animationNames(false), [this, set](const QString& name) {
                       m_graphs.edit(tr("Add Animation"), [&](xml::Document& edited) {
                           return addRandomAnimation(edited, set, name);
                       });
                   });
               }));
}

} // namespace rigsmith::editor
