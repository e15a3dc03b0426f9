#include "editor/window/WorkArea.h"

#include "editor/documents/Settings.h"
#include "editor/dressing/ClippingStrip.h"
#include "editor/dressing/GarmentCommands.h"
#include "editor/dressing/GarmentPanel.h"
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
#include "editor/window/Dock.h"
#include "editor/window/DocumentTabs.h"
#include "editor/window/Editor.h"
#include "editor/window/Menus.h"
#include "viewport/View.h"
#include "viewport/ViewWidget.h"

#include <QBoxLayout>
#include <QDataStream>
#include <QShowEvent>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QUndoView>

namespace rigsmith::editor {

namespace {

/// Before the panels could be docked, their sizes were stored as three QSplitter states.
enum class FormerSplitter { LeftColumn, Centre, Columns };

/// In pixels. Empty where the settings have none.
QList<int> sizesOf(FormerSplitter splitter)
{
    QDataStream state(Setting<QByteArrayList>{"window/splitters"}.get().value(int(splitter)));
    state.setVersion(QDataStream::Qt_5_0);
    qint32 marker = 0;
    qint32 version = 0;
    QList<int> sizes;
    state >> marker >> version >> sizes;
    return sizes;
}

GarmentContext garmentContextOf(Editor& editor)
{
    return {.workspace = editor.workspace,
            .scene = editor.scene,
            .preview = editor.preview,
            .models = editor.models,
            .drawing = editor.viewController.drawing(),
            .view = editor.view,
            .files = editor.files,
            .actions = editor.actions,
            .window = editor.window};
}

} // namespace

WorkArea::WorkArea(Editor& editor, QWidget* parent) : QMainWindow(parent)
{
    setWindowFlags(Qt::Widget);
    setDockOptions(AllowNestedDocks | AllowTabbedDocks);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setContextMenuPolicy(Qt::NoContextMenu);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);

    auto* properties = new PropertyPanel({editor.workspace, editor.modifierCommands}, editor.actions);
    connect(&editor.scene, &Scene::changed, properties, &PropertyPanel::refresh);
    connect(&editor.modifierCommands, &ModifierCommands::added, properties, &PropertyPanel::reveal);

    auto* rule = new QWidget;
    setLook(rule, Look::Strip);
    rule->setFixedHeight(1);
    auto* top = new QWidget;
    QBoxLayout* layout = column(top);
    layout->addWidget(buildToolBar(editor.actions));
    layout->addWidget(rule);
    setMenuWidget(top);

    const GarmentContext garments = garmentContextOf(editor);
    bindGarmentCommands(garments);
    m_garments = new GarmentPanel(garments, properties);
    m_properties = new Dock(QStringLiteral("properties"), tr("Properties"), m_garments, this);
    connect(&editor.modifierCommands, &ModifierCommands::added, m_garments, &GarmentPanel::showProperties);
    connect(m_garments, &GarmentPanel::wanted, m_properties, &QWidget::show);
    buildLeft(editor, *properties);
    setCentralWidget(buildStage(editor));
    buildBottom(editor, *properties);
    resetLayout();
    editor.actions.bind(
        Command::ResetLayout, [this] { resetLayout(); },
        [&editor] { return editor.workspace.current() != nullptr; });
}

void WorkArea::buildLeft(Editor& editor, PropertyPanel& properties)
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
        connect(editor.actions[command], &QAction::triggered, top, [this, top] {
            m_bones->show();
            top->setCurrentIndex(0);
        });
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
    m_bones = new Dock(QStringLiteral("bones"), tr("Bones"), top, this);
    m_scene = new Dock(QStringLiteral("scene"), tr("Scene"), bottom, this);
}

QWidget* WorkArea::buildStage(Editor& editor)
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
    stageLayout->addWidget(new ClippingStrip(garmentContextOf(editor)));
    stageLayout->addWidget(new TransportBar(editor.preview, editor.actions));

    return stage;
}

void WorkArea::buildBottom(Editor& editor, PropertyPanel& properties)
{
    auto* problems = new ProblemsPanel(editor.workspace, editor.scene, editor.models);
    auto* history = new QUndoView(&editor.workspace.history().stack());
    history->setAccessibleName(tr("History"));
    history->setEmptyLabel(tr("As opened"));
    auto* bottom = new QTabWidget;
    bottom->addTab(problems, tr("Problems"));
    bottom->addTab(new AnglePlot(editor.workspace, editor.preview, editor.viewController.drawing()),
                   tr("Angles"));
    bottom->addTab(history, tr("History"));
    connect(problems, &ProblemsPanel::fieldWanted, &properties, &PropertyPanel::reveal);
    connect(problems, &ProblemsPanel::fieldWanted, m_garments, &GarmentPanel::showProperties);
    connect(problems, &ProblemsPanel::countChanged, bottom, [bottom](int count) {
        bottom->setTabText(0, count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });
    auto* fixAll = new QToolButton;
    fixAll->setObjectName(QStringLiteral("fixAll"));
    fixAll->setDefaultAction(problems->fixAllAction());
    bottom->setCornerWidget(fixAll);
    connect(bottom, &QTabWidget::currentChanged, fixAll, [fixAll](int tab) { fixAll->setVisible(tab == 0); });

    m_bottom = new Dock(QStringLiteral("bottom"), tr("Problems, Angles, History and Graph"), bottom, this);

    // The graph needs more room than the other tabs, but must not claim it while it is hidden.
    bottom->setMinimumHeight(90);
    m_graph = new GraphPanel(editor.graphs, editor.graphCommands);
    bottom->addTab(m_graph, tr("Graph"));
    linkGraph(*m_graph, editor.graphs, editor.preview, editor.models);

    connect(bottom, &QTabWidget::currentChanged, this, [this, bottom] {
        constexpr int graphHeight = 310;
        if (bottom->currentWidget() == m_graph && bottom->height() < graphHeight)
            resizeDocks({m_bottom}, {graphHeight + m_bottom->titleBarWidget()->height()}, Qt::Vertical);
    });
    connect(&editor.graphs, &SceneGraphs::wanted, bottom, [this, bottom, history] {
        m_bottom->show();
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
}

void WorkArea::addView(Editor& editor)
{
    if (m_picture->layout())
        return;
    QWidget* viewWidget = viewport::createViewWidget(editor.view);
    column(m_picture)->addWidget(viewWidget);
    viewWidget->lower();
    setFocusProxy(viewWidget);
    m_garments->takePointerFrom(viewWidget);
    m_graph->takeSteeringKeysFrom(viewWidget);
}

void WorkArea::resetLayout()
{
    for (const auto& [dock, area] : {std::pair(m_bones, Qt::LeftDockWidgetArea),
                                     {m_scene, Qt::LeftDockWidgetArea},
                                     {m_properties, Qt::RightDockWidgetArea},
                                     {m_bottom, Qt::BottomDockWidgetArea}}) {
        dock->setFloating(false);
        removeDockWidget(dock);
        addDockWidget(area, dock, Qt::Vertical);
        dock->show();
    }
    resizeDocks({m_bones, m_scene, m_properties}, {280, 280, 356}, Qt::Horizontal);
    resizeDocks({m_bones, m_scene, m_bottom}, {500, 180, 118}, Qt::Vertical);
}

QList<QAction*> WorkArea::panelActions() const
{
    return {m_bones->toggleViewAction(), m_scene->toggleViewAction(), m_properties->toggleViewAction(),
            m_bottom->toggleViewAction()};
}

QByteArray WorkArea::saveLayout() const
{
    return isVisible() ? saveState() : m_layout;
}

void WorkArea::showEvent(QShowEvent* event)
{
    // Sizes hold only once there is room for them.
    if (event->spontaneous() || restoreState(m_layout))
        return;
    resetLayout();
    const QList<int> left = sizesOf(FormerSplitter::LeftColumn);
    const QList<int> centre = sizesOf(FormerSplitter::Centre);
    const QList<int> columns = sizesOf(FormerSplitter::Columns);
    if (left.size() == 2 && centre.size() == 2 && columns.size() == 3) {
        resizeDocks({m_bones, m_scene, m_properties}, {columns[0], columns[0], columns[2]}, Qt::Horizontal);
        resizeDocks({m_bones, m_scene, m_bottom}, {left[0], left[1], centre[1]}, Qt::Vertical);
    }
}

void WorkArea::hideEvent(QHideEvent* event)
{
    if (event->spontaneous())
        return;
    // A floating panel would stay over the start page.
    m_layout = saveState();
    for (QDockWidget* dock : {m_bones, m_scene, m_properties, m_bottom}) {
        if (dock->isFloating())
            dock->hide();
    }
}

} // namespace rigsmith::editor
