#include "editor/graph/GraphPanel.h"

#include "editor/graph/GraphCanvas.h"
#include "editor/graph/GraphLists.h"
#include "editor/graph/InputsPage.h"
#include "editor/graph/ItemEditor.h"
#include "editor/widgets/NoticeBar.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolButton>

// What the panel does. GraphPanelLayout.cpp makes its widgets.
namespace rigsmith::editor {

using graph::Layer;
using xml::NodeId;

GraphPanel::GraphPanel(SceneGraphs& graphs, GraphCommands& commands, QWidget* parent)
    : QWidget(parent), m_graphs(graphs), m_commands(commands)
{
}

void GraphPanel::build()
{
    if (isBuilt())
        return;
    m_pages = new QStackedWidget;
    m_pages->addWidget(makeStartPage());
    m_pages->addWidget(makeWorkPage());
    QBoxLayout* layout = column(this);
    layout->addWidget(makeBar());
    layout->addWidget(m_pages, 1);
    takeSteeringKeysFrom(m_canvas);

    auto* notice = new NoticeBar(m_canvas);
    connect(&m_graphs, &SceneGraphs::refused, notice,
            [notice](const QString& reason) { notice->post(NoticeKind::Refusal, {reason}); });
    connect(&m_graphs, &SceneGraphs::changed, notice, &QWidget::hide);
    connect(&m_graphs, &SceneGraphs::replaced, this, &GraphPanel::listViews);
    connect(&m_graphs, &SceneGraphs::changed, this, &GraphPanel::showContent);
    connect(&m_graphs, &SceneGraphs::selectionChanged, this, [this] {
        if (const int view = m_views->findData(uint(m_graphs.selection()));
            view >= 0 && m_graphs.selection() != NodeId::None)
            m_views->setCurrentIndex(view);
    });
    connect(&m_graphs, &SceneGraphs::titleChanged, this, &GraphPanel::showTitle);
    connect(&m_graphs, &SceneGraphs::bound, m_animations, &AnimationList::refresh);
    m_progressTimer.setSingleShot(true);
    m_progressTimer.setInterval(80);
    connect(&m_progressTimer, &QTimer::timeout, this, &GraphPanel::showProgress);
    connect(&m_graphs, &SceneGraphs::ran, this, [this] {
        if (!m_progressTimer.isActive())
            m_progressTimer.start();
    });
    // The new widgets have missed whatever is open already.
    Q_EMIT m_graphs.replaced();
    Q_EMIT m_graphs.changed();
}

GraphPanel::~GraphPanel()
{
    // The widgets refer to members, which would otherwise go first.
    if (isBuilt())
        m_tabs->disconnect(this);
    delete m_pages;
}

void GraphPanel::setDriving(bool driving)
{
    if (driving)
        build();
    if (isBuilt())
        m_drive->setChecked(driving);
}

bool GraphPanel::isDriving() const
{
    return isBuilt() && m_drive->isChecked();
}

void GraphPanel::showFrame()
{
    if (isVisible())
        Q_EMIT m_graphs.ran();
}

void GraphPanel::showEvent(QShowEvent*)
{
    build();
    Q_EMIT m_graphs.ran();
}

void GraphPanel::listViews()
{
    m_views->clear();
    const OpenGraph* file = m_graphs.shown();
    if (!file)
        return;
    // It opens on the largest view that holds the state where the graph would start.
    NodeId start = NodeId::None;
    graph::Selector(*file->compiled()).top(m_graphs.machine()->values()).forEach([&](graph::StateId id) {
        start = std::min(start, file->compiled()->state(id).node);
    });
    int best = 0;
    size_t most = 0;
    for (const NodeId view : graph::itemsOf(file->document(), graph::Part::Views)) {
        const auto layout = graph::layoutOf(file->document(), view);
        if (layout.size() > most && std::ranges::count(layout, start, &graph::PlacedState::state) > 0) {
            most = layout.size();
            best = m_views->count();
        }
        m_views->addItem(graph::textOf(file->document(), view, "name"), uint(view));
    }
    m_views->addItem(tr("All states"), uint(NodeId::None));
    m_views->setCurrentIndex(best);
}

void GraphPanel::followViews()
{
    const OpenGraph* file = m_graphs.shown();
    if (!file)
        return;
    const std::vector<NodeId> views = graph::itemsOf(file->document(), graph::Part::Views);
    bool isSame = std::ssize(views) + 1 == m_views->count();
    for (int i = 0; isSame && i < std::ssize(views); ++i)
        isSame = m_views->itemData(i).toUInt() == uint(views[i]);
    if (!isSame)
        listViews();
    for (int i = 0; i < std::ssize(views); ++i)
        m_views->setItemText(i, graph::textOf(file->document(), views[i], "name"));
}

void GraphPanel::showContent()
{
    followViews();
    const OpenGraph* file = m_graphs.shown();
    const bool isUpper = m_graphs.layer() == Layer::UpperBody;
    m_pages->setCurrentIndex(file ? 1 : 0);
    m_layers->setCurrentIndex(int(m_graphs.layer()));
    m_views->setVisible(file);
    m_addState->setVisible(file);
    m_startHint->setText(
        isUpper ? tr("An upper-body graph plays over the full-body one. Open one, or start a new one.")
                : tr("A graph plays starts, stops and jumps on demand, to show how the physics reacts."));
    showTitle();
    m_animations->refresh();
    showProgress();
}

void GraphPanel::showTitle()
{
    const OpenGraph* file = m_graphs.shown();
    const QString name = file ? fontMetrics().elidedText(file->name(), Qt::ElideMiddle, 170) : tr("No graph");
    m_fileButton->setText(asCaption(file && file->isModified() ? name + QStringLiteral(" •") : name));
    m_fileButton->setToolTip(file && !file->path().isEmpty() ? asToolTip(file->path())
                                                             : tr("Open, save or close a graph"));
}

void GraphPanel::showProgress()
{
    m_inputs->showValues();
    if (m_tabs->currentWidget() == m_query)
        m_query->refresh();
    m_problems->refresh();
    const int problems = m_problems->topLevelItemCount();
    m_tabs->setTabText(m_tabs->indexOf(m_problems),
                       problems > 0 ? tr("Problems (%1)").arg(problems) : tr("Problems"));

    const graph::Machine* machine = m_graphs.machine();
    QStringList parts;
    if (machine && machine->current() != graph::StateId::None) {
        parts.append(machine->graph().state(machine->current()).name);
        if (!machine->path().empty())
            parts.back() += " → " + machine->graph().state(machine->queried()).name;
        const QString& animation = machine->channel().animation();
        if (!animation.isEmpty() && m_graphs.animator()->library().asset(animation).source.isEmpty())
            parts.append(tr("pose held; see Clips"));
    }
    if (parts.size() < 2)
        parts.append(isDriving() ? tr("Arrows steer, Shift runs, J jumps")
                                 : tr("Turn on Drive Preview to play it"));
    m_status->setText(parts.join("  ·  "));
    m_status->setToolTip(asToolTip(m_status->text()));
}

void GraphPanel::reveal(NodeId node)
{
    m_graphs.select(node);
    const NodeId item = m_graphs.selection();
    const xml::Document& document = m_graphs.shown()->document();
    if (item == NodeId::None || document.tag(item) != "State" || m_canvas->bringIntoSight(item))
        return;
    for (int i = 0; i < m_views->count(); ++i) {
        const auto layout = graph::layoutOf(document, NodeId(m_views->itemData(i).toUInt()));
        if (std::ranges::count(layout, item, &graph::PlacedState::state) > 0) {
            m_views->setCurrentIndex(i);
            m_canvas->bringIntoSight(item);
            return;
        }
    }
}

} // namespace rigsmith::editor
