#include "editor/window/WorkArea.h"

#include "editor/graph/GraphLink.h"
#include "editor/graph/GraphPanel.h"
#include "editor/panels/AnglePlot.h"
#include "editor/panels/ConstraintPanel.h"
#include "editor/panels/ProblemsPanel.h"
#include "editor/panels/ScenePanel.h"
#include "editor/panels/Timeline.h"
#include "editor/panels/TransportBar.h"
#include "editor/properties/PropertyPanel.h"
#include "editor/tree/BonePanel.h"
#include "editor/widgets/Parts.h"
#include "editor/window/DocumentTabs.h"
#include "editor/window/Editor.h"
#include "editor/window/Menus.h"
#include "viewport/View.h"
#include "viewport/ViewWidget.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>
#include <QUndoView>

namespace rigsmith::editor {

WorkArea::WorkArea(Editor& editor, QWidget* parent) : QWidget(parent)
{
    auto* properties = new PropertyPanel({editor.workspace, editor.modifierCommands}, editor.actions);
    connect(&editor.scene, &Scene::changed, properties, &PropertyPanel::refresh);
    connect(&editor.modifierCommands, &ModifierCommands::added, properties, &PropertyPanel::reveal);

    auto* rule = new QWidget;
    setLook(rule, Look::Strip);
    rule->setFixedHeight(1);
    QBoxLayout* layout = column(this);
    layout->addWidget(buildToolBar(editor.actions));
    layout->addWidget(rule);
    layout->addWidget(addSplitter(Qt::Horizontal,
                                  {{buildLeft(editor, *properties), 280},
                                   {buildCentre(editor, *properties), 730},
                                   {properties, 356}},
                                  1),
                      1);
}

QWidget* WorkArea::buildLeft(Editor& editor, PropertyPanel& properties)
{
    auto* bones = new BonePanel(editor.workspace, editor.scene, editor.actions);
    const auto offerMenu = [this, &editor](const QPoint& position) {
        showBoneMenu(editor.actions, position, this);
    };
    connect(bones, &BonePanel::contextMenuRequested, this, offerMenu);
    connect(&editor.view, &viewport::View::contextMenuRequested, this, offerMenu);

    auto* top = new QTabWidget;
    top->addTab(bones, tr("Bones"));
    auto* constraints = new ConstraintPanel(editor.workspace, editor.scene, editor.actions);
    top->addTab(constraints, tr("Reflex3"));
    connect(constraints, &ConstraintPanel::constraintWanted, &properties, &PropertyPanel::reveal);
    connect(&editor.constraintCommands, &ConstraintCommands::added, &properties, &PropertyPanel::reveal);
    for (const Command command : {Command::FindBone, Command::Rename})
        connect(editor.actions[command], &QAction::triggered, top, [top] { top->setCurrentIndex(0); });
    auto* bottom = new QTabWidget;
    auto* scene =
        new ScenePanel(editor.workspace, editor.scene, editor.preview, editor.models, editor.actions);
    bottom->addTab(scene, tr("Scene"));
    connect(scene, &ScenePanel::fileWanted, &editor.files, &FileCommands::open);
    connect(scene, &ScenePanel::mapWanted, &editor.modelCommands, &ModelCommands::showBoneMap);
    connect(&editor.workspace, &Workspace::titlesChanged, bottom, [bottom, &editor] {
        const OpenScene* shown = editor.workspace.scene();
        const QString name = shown && !shown->path().isEmpty() ? asCaption(shown->name()) : tr("Scene");
        bottom->setTabText(0, shown && shown->isModified() ? name + QStringLiteral(" •") : name);
    });
    bottom->setElideMode(Qt::ElideMiddle);
    return addSplitter(Qt::Vertical, {{top, 500}, {bottom, 170}}, 0);
}

QWidget* WorkArea::buildCentre(Editor& editor, PropertyPanel& properties)
{
    m_picture = new QWidget;
    auto* notices = new NoticeBar(m_picture);
    connect(&editor.workspace, &Workspace::noticed, notices, &NoticeBar::post);
    connect(&editor.workspace, &Workspace::offered, notices, &NoticeBar::offer);
    auto* stage = new QWidget;
    QBoxLayout* stageLayout = column(stage);
    stageLayout->addWidget(new DocumentTabs(editor.workspace, editor.files, editor.actions));
    stageLayout->addWidget(m_picture, 1);
    stageLayout->addWidget(new Timeline(editor.preview, editor.actions));
    stageLayout->addWidget(new TransportBar(editor.preview, editor.actions));

    auto* problems = new ProblemsPanel(editor.workspace, editor.scene);
    auto* history = new QUndoView(&editor.workspace.history().stack());
    history->setAccessibleName(tr("History"));
    history->setEmptyLabel(tr("As opened"));
    auto* bottom = new QTabWidget;
    bottom->addTab(problems, tr("Problems"));
    bottom->addTab(new AnglePlot(editor.workspace, editor.preview, editor.viewController.drawing()),
                   tr("Angles"));
    bottom->addTab(history, tr("History"));
    connect(problems, &ProblemsPanel::fieldWanted, &properties, &PropertyPanel::reveal);
    connect(problems, &ProblemsPanel::countChanged, bottom, [bottom](int count) {
        bottom->setTabText(0, count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    QSplitter* splitter = addSplitter(Qt::Vertical, {{stage, 560}, {bottom, 110}}, 0);

    // The graph needs more room than the other tabs, but must not claim it while it is hidden.
    bottom->setMinimumHeight(90);
    m_graph = new GraphPanel(editor.graphs, editor.graphCommands);
    bottom->addTab(m_graph, tr("Graph"));
    linkGraph(*m_graph, editor.graphs, editor.preview, editor.models);

    connect(bottom, &QTabWidget::currentChanged, splitter, [this, splitter, bottom] {
        constexpr int graphHeight = 310;
        if (bottom->currentWidget() == m_graph && bottom->height() < graphHeight)
            splitter->setSizes({splitter->height() - graphHeight, graphHeight});
    });
    connect(&editor.graphs, &SceneGraphs::wanted, bottom, [this, bottom, history] {
        // Someone who is clicking through the history should be able to go on.
        if (bottom->currentWidget() != history)
            bottom->setCurrentWidget(m_graph);
    });
    connect(&editor.preview, &Preview::stateChanged, bottom, [this, bottom, wasDriving = false]() mutable {
        const bool startsToDrive = m_graph->isDriving() && !wasDriving;
        wasDriving = m_graph->isDriving();
        if (!startsToDrive)
            return;
        bottom->setCurrentWidget(m_graph);
        setFocus();
    });
    return splitter;
}

void WorkArea::addView(Editor& editor)
{
    if (m_picture->layout())
        return;
    QWidget* viewWidget = viewport::createViewWidget(editor.view);
    column(m_picture)->addWidget(viewWidget);
    viewWidget->lower();
    setFocusProxy(viewWidget);
    m_graph->takeSteeringKeysFrom(viewWidget);
}

QSplitter* WorkArea::addSplitter(Qt::Orientation orientation,
                                 std::initializer_list<std::pair<QWidget*, int>> parts, int stretched)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1);
    QList<int> sizes;
    for (const auto& [widget, size] : parts) {
        splitter->addWidget(widget);
        sizes.append(size);
    }
    splitter->setStretchFactor(stretched, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(sizes);
    m_splitters.append(splitter);
    return splitter;
}

QByteArrayList WorkArea::saveLayout() const
{
    QByteArrayList states;
    for (const QSplitter* splitter : m_splitters)
        states.append(splitter->saveState());
    return states;
}

void WorkArea::restoreLayout(const QByteArrayList& states)
{
    for (qsizetype i = 0; i < std::min(states.size(), m_splitters.size()); ++i)
        m_splitters[i]->restoreState(states[i]);
}

} // namespace rigsmith::editor
