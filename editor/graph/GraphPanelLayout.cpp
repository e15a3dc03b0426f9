#include "editor/graph/GraphCanvas.h"
#include "editor/graph/GraphLists.h"
#include "editor/graph/GraphPanel.h"
#include "editor/graph/InputsPage.h"
#include "editor/graph/ItemEditor.h"
#include "editor/widgets/ChoiceBox.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace rigsmith::editor {

QWidget* GraphPanel::makeBar()
{
    m_fileButton = makeFileButton();
    m_layers = new ChoiceBox;
    m_layers->setAccessibleName(tr("Layer"));
    m_layers->addItems({tr("Full body"), tr("Upper body")});
    connect(m_layers, &QComboBox::activated, this,
            [this](int index) { m_graphs.showLayer(graph::Layer(index)); });

    m_views = new ChoiceBox;
    m_views->setAccessibleName(tr("View"));
    m_views->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_views->setMinimumWidth(90);
    m_views->setMaximumWidth(220);
    connect(m_views, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_canvas->setView(index < 0 ? xml::NodeId::None : xml::NodeId(m_views->itemData(index).toUInt()));
    });

    m_addState = iconButton("plus", tr("Add a state"));
    connect(m_addState, &QToolButton::clicked, this,
            [this] { m_canvas->addState(m_canvas->rect().center()); });

    m_drive = new QToolButton;
    m_drive->setObjectName("drive");
    m_drive->setText(tr("Drive Preview"));
    m_drive->setIcon(icon("steer"));
    m_drive->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_drive->setToolTip(
        tr("Let the graph move the character. The arrow keys steer, Shift runs and J jumps."));
    m_drive->setCheckable(true);
    connect(m_drive, &QToolButton::toggled, this, [this](bool on) {
        m_keys.setEnabled(on);
        showProgress();
    });
    connect(m_drive, &QToolButton::clicked, this, [this](bool on) {
        Q_EMIT drivingRequested(on);
        m_canvas->setFocus();
    });

    auto* bar = new QWidget;
    setLook(bar, Look::Panel);
    QBoxLayout* layout = row(bar, 5, {4, 2, 4, 2});
    for (QWidget* widget : std::initializer_list<QWidget*>{m_layers, m_fileButton, m_views, m_addState})
        layout->addWidget(widget);
    layout->addStretch();
    layout->addWidget(m_drive);
    return bar;
}

QToolButton* GraphPanel::makeFileButton()
{
    auto* button = new QToolButton;
    button->setAccessibleName(tr("Graph file"));
    button->setIcon(icon("expanded", &Theme::muted));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(icon("new"), tr("New Graph"), this,
                    [this] { m_commands.add(graph::starterGraph(), m_graphs.layer()); });
    menu->addAction(icon("open"), tr("Open Graph…"), this, [this] { m_commands.chooseAndOpen(); });
    menu->addAction(tr("Built-in Locomotion"), this,
                    [this] { std::ignore = m_commands.open(builtInGraphPath, m_graphs.layer()); });
    menu->addSeparator();
    const QList<QAction*> needGraph{
        menu->addAction(icon("save"), tr("Save Graph"), this, [this] { m_commands.save(); }),
        menu->addAction(tr("Save Graph As…"), this, [this] { m_commands.saveAs(); }),
        menu->addAction(icon("close"), tr("Close Graph"), this, [this] { m_commands.close(); })};
    connect(menu, &QMenu::aboutToShow, this, [this, needGraph] {
        for (QAction* action : needGraph)
            action->setEnabled(m_graphs.shown());
    });
    return button;
}

QWidget* GraphPanel::makeStartPage()
{
    auto* page = new QWidget;
    setLook(page, Look::Panel);
    m_startHint = wrappedLabel({}, Look::Muted);
    m_startHint->setAlignment(Qt::AlignCenter);
    QBoxLayout* buttons = row(nullptr, 8);
    const auto add = [&](const QString& label, const std::function<void()>& act) {
        auto* button = new QPushButton(label);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    buttons->addStretch();
    QPushButton* builtIn = add(tr("Try Built-in Locomotion"), [this] {
        std::ignore = m_commands.open(builtInGraphPath, m_graphs.layer());
        if (!isDriving())
            m_drive->click();
    });
    setLook(builtIn, Look::Primary);
    connect(&m_graphs, &SceneGraphs::replaced, builtIn,
            [this, builtIn] { builtIn->setVisible(m_graphs.layer() == graph::Layer::FullBody); });
    add(tr("Open Graph…"), [this] { m_commands.chooseAndOpen(); });
    add(tr("New Graph"), [this] { m_commands.add(graph::starterGraph(), m_graphs.layer()); });
    buttons->addStretch();
    QBoxLayout* layout = column(page, 12, {12, 4, 12, 12});
    layout->addStretch();
    layout->addWidget(m_startHint);
    layout->addLayout(buttons);
    layout->addStretch();
    return page;
}

QWidget* GraphPanel::makeWorkPage()
{
    m_canvas = new GraphCanvas(m_graphs);
    m_status = new ElidedLabel({}, Look::Muted);
    m_status->setObjectName("status");
    m_status->setContentsMargins(8, 3, 8, 3);
    auto* left = new QWidget;
    setLook(left, Look::Panel);
    QBoxLayout* layout = column(left);
    layout->addWidget(m_canvas, 1);
    layout->addWidget(m_status);

    m_inputs = new InputsPage(m_graphs);
    m_query = new QueryList(m_graphs);
    m_editor = new ItemEditor(m_graphs);
    m_animations = new AnimationList(m_graphs);
    m_problems = new GraphProblemList(m_graphs);
    m_tabs = new QTabWidget;
    m_tabs->tabBar()->setStyleSheet(QStringLiteral("QTabBar::tab { padding: 5px 7px; }"));
    m_tabs->addTab(m_inputs, tr("Inputs"));
    m_tabs->addTab(m_query, tr("Query"));
    m_tabs->addTab(m_editor, tr("Edit"));
    m_tabs->addTab(m_animations, tr("Clips"));
    m_tabs->addTab(m_problems, tr("Problems"));
    connect(m_tabs, &QTabWidget::currentChanged, this, &GraphPanel::showProgress);
    connect(m_canvas, &GraphCanvas::picked, this, [this] { m_tabs->setCurrentWidget(m_editor); });
    connect(m_query, &GraphList::nodeWanted, this, &GraphPanel::reveal);
    connect(m_problems, &GraphList::nodeWanted, this, [this](xml::NodeId node) {
        reveal(node);
        if (m_graphs.selection() != xml::NodeId::None)
            m_tabs->setCurrentWidget(m_editor);
    });

    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(left);
    splitter->addWidget(m_tabs);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({420, 310});
    return splitter;
}

} // namespace rigsmith::editor
