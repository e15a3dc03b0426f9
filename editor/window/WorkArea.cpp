#include "editor/window/WorkArea.h"

#include "editor/panels/ProblemsPanel.h"
#include "editor/properties/PropertyPanel.h"
#include "editor/tree/BonePanel.h"
#include "editor/widgets/Parts.h"
#include "editor/window/DocumentTabs.h"
#include "editor/window/Menus.h"
#include "viewport/View.h"
#include "viewport/ViewWidget.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>
#include <QUndoView>

namespace rigsmith::editor {

WorkArea::WorkArea(Workspace& workspace, viewport::View& view, FileCommands& files, Actions& actions,
                   QWidget* parent)
    : QWidget(parent)
{
    auto* bones = new BonePanel(workspace, actions);
    auto* left = new QTabWidget;
    left->addTab(bones, tr("Bones"));
    auto* properties = new PropertyPanel(workspace, actions);

    auto* stage = new QWidget;
    QWidget* viewWidget = viewport::createViewWidget(view);
    column(stage)->addWidget(viewWidget);
    setFocusProxy(viewWidget);
    connect(&workspace, &Workspace::noticed, new NoticeBar(stage), &NoticeBar::post);

    auto* problems = new ProblemsPanel(workspace);
    auto* history = new QUndoView(&workspace.undoGroup());
    history->setAccessibleName(tr("History"));
    history->setEmptyLabel(tr("As opened"));
    auto* bottom = new QTabWidget;
    bottom->addTab(problems, tr("Problems"));
    bottom->addTab(history, tr("History"));
    connect(problems, &ProblemsPanel::fieldWanted, properties, &PropertyPanel::reveal);
    connect(problems, &ProblemsPanel::countChanged, bottom, [bottom](int count) {
        bottom->setTabText(0, count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    });

    const auto offerMenu = [this, &actions](const QPoint& position) {
        showBoneMenu(actions, position, this);
    };
    connect(bones, &BonePanel::contextMenuRequested, this, offerMenu);
    connect(&view, &viewport::View::contextMenuRequested, this, offerMenu);

    auto* centre = new QWidget;
    QBoxLayout* centreLayout = column(centre);
    centreLayout->addWidget(new DocumentTabs(workspace, files, actions));
    centreLayout->addWidget(addSplitter(Qt::Vertical, {{stage, 600}, {bottom, 110}}, 0), 1);

    auto* rule = new QWidget;
    setLook(rule, Look::Strip);
    rule->setFixedHeight(1);
    QBoxLayout* layout = column(this);
    layout->addWidget(buildToolBar(actions));
    layout->addWidget(rule);
    layout->addWidget(addSplitter(Qt::Horizontal, {{left, 280}, {centre, 730}, {properties, 356}}, 1), 1);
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
