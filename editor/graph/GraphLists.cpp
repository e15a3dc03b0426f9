#include "editor/graph/GraphLists.h"

#include "editor/graph/SceneGraphs.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"

#include <QHeaderView>

namespace rigsmith::editor {
namespace {

constexpr size_t mostRows = 300;

} // namespace

GraphList::GraphList(SceneGraphs& graphs, const QString& name, const QString& hint)
    : m_graphs(graphs), m_hint(addEmptyHint(this, hint))
{
    setAccessibleName(name);
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setVerticalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(header(), &QHeaderView::sectionResized, this, [this] { fitRows(*this); });
    for (const auto signal : {&QTreeWidget::clicked, &QTreeWidget::activated}) {
        connect(this, signal, this, [this](const QModelIndex& index) {
            if (const xml::NodeId node = m_rows[index.row()].node; node != xml::NodeId::None)
                Q_EMIT nodeWanted(node);
        });
    }
}

void GraphList::setRows(std::vector<Row> rows)
{
    if (rows == m_rows)
        return;
    m_rows = std::move(rows);
    while (topLevelItemCount() > int(m_rows.size()))
        delete topLevelItem(topLevelItemCount() - 1);
    for (int i = 0; const Row& each : m_rows) {
        QTreeWidgetItem* item = i < topLevelItemCount() ? topLevelItem(i) : new QTreeWidgetItem(this);
        const std::string_view iconName = each.iconName ? each.iconName : "";
        item->setIcon(0, iconName.empty() ? QIcon()
                                          : icon(each.iconName, iconName == "error"     ? &Theme::error
                                                                : iconName == "warning" ? &Theme::warning
                                                                                        : &Theme::muted));
        item->setText(0, each.text);
        item->setToolTip(0, asToolTip(each.text));
        item->setText(1, each.detail);
        item->setForeground(1, each.color.isValid() ? each.color : theme().muted);
        ++i;
    }
    fitRows(*this);
}

// A tree view wraps text, but does not make its rows taller for it.
QueryList::QueryList(SceneGraphs& graphs) : GraphList(graphs, tr("State Query"), {}) {}

void QueryList::refresh()
{
    std::vector<Row> rows;
    if (const graph::Machine* machine = m_graphs.machine()) {
        graph::Selector selector(machine->graph());
        for (int rank = 1; const auto& states : selector.ranks(machine->values())) {
            for (const graph::StateId id : states) {
                const graph::State& state = machine->graph().state(id);
                if (rows.size() < mostRows)
                    rows.push_back({state.name, tr("rank %1").arg(rank), state.node, nullptr,
                                    rank == 1 ? theme().accent : QColor()});
            }
            ++rank;
        }
        if (rows.empty())
            m_hint->setText(
                tr("%1 Change the inputs or a state's criteria.").arg(selector.failure(machine->values())));
    }
    setRows(std::move(rows));
}

AnimationList::AnimationList(SceneGraphs& graphs)
    : GraphList(graphs, tr("Animations"), tr("The graph names no animations. Give a state one under Edit."))
{
    setTextElideMode(Qt::ElideMiddle);
    header()->setMaximumSectionSize(4000);
    connect(this, &QTreeWidget::clicked, this, &AnimationList::offerSources);
    connect(this, &QTreeWidget::activated, this, &AnimationList::offerSources);
}

void AnimationList::refresh()
{
    std::vector<Row> rows;
    for (const QString& name :
         m_graphs.shown() ? m_graphs.shown()->compiled()->animationNames() : QStringList()) {
        const graph::Asset& asset = m_graphs.animator()->library().asset(name);
        const QString source = fontMetrics().elidedText(asset.source, Qt::ElideMiddle, 120);
        if (asset.source.isEmpty())
            rows.push_back({.text = name, .detail = tr("choose…"), .color = theme().warning});
        else
            rows.push_back({name, asset.isGuessed ? tr("%1 (a guess)").arg(source) : source});
    }
    setRows(std::move(rows));
}

void AnimationList::offerSources(const QModelIndex& index)
{
    const auto choose = [this, name = topLevelItem(index.row())->text(0)](const QString& source) {
        graph::Mapping mapping = m_graphs.mapping();
        if (source.isEmpty())
            mapping.remove(name);
        else
            mapping.insert(name, source);
        m_graphs.setMapping(mapping);
    };
    std::vector<SearchPopup::Entry> entries{{tr("By its own name"), {}, [choose] { choose({}); }}};
    for (const QString& source : m_graphs.animator()->library().sources())
        entries.push_back({source, {}, [choose, source] { choose(source); }});
    (new SearchPopup(std::move(entries), this))
        ->popup(viewport()->mapToGlobal(QPoint(0, visualRect(index).bottom())), viewport()->width());
}

GraphProblemList::GraphProblemList(SceneGraphs& graphs)
    : GraphList(graphs, tr("Graph problems"),
                tr("No problems found. Any that come up while it runs will show here."))
{
    setWordWrap(true);
}

void GraphProblemList::refresh()
{
    std::vector<Row> rows;
    if (const graph::Machine* machine = m_graphs.machine()) {
        for (const std::vector<graph::Problem>* problems :
             {&machine->problems(), &machine->graph().problems}) {
            for (const graph::Problem& problem :
                 std::span(*problems).first(std::min(problems->size(), mostRows))) {
                const char* iconName = problem.severity == check::Severity::Error     ? "error"
                                       : problem.severity == check::Severity::Warning ? "warning"
                                                                                      : "note";
                rows.push_back({problem.message,
                                problem.line > 0 ? tr("line %1").arg(problem.line) : QString(), problem.node,
                                iconName});
            }
        }
    }
    setRows(std::move(rows));
}

} // namespace rigsmith::editor
