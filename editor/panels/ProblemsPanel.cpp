#include "editor/panels/ProblemsPanel.h"

#include "editor/widgets/Parts.h"

#include <QHeaderView>

namespace rigsmith::editor {
namespace {

enum Column { MessageColumn, PlaceColumn, FixColumn };

QIcon iconOf(check::Severity severity)
{
    switch (severity) {
    case check::Severity::Error: return icon("error", &Theme::error);
    case check::Severity::Warning: return icon("warning", &Theme::warning);
    case check::Severity::Note: break;
    }
    return icon("note", &Theme::muted);
}

} // namespace

ProblemsPanel::ProblemsPanel(Workspace& workspace, QWidget* parent)
    : QTreeWidget(parent), m_workspace(workspace)
{
    setAccessibleName(tr("Problems"));
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(MessageColumn, QHeaderView::Stretch);
    header()->setMaximumSectionSize(4000);
    addEmptyHint(this, tr("No problems found. Any that an edit causes will show here."));

    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
    connect(&workspace, &Workspace::contentChanged, this, &ProblemsPanel::refresh);
    connect(this, &QTreeWidget::clicked, this,
            [this](const QModelIndex& index) { index.column() == FixColumn ? fix(index) : goTo(index); });
    connect(this, &QTreeWidget::activated, this, &ProblemsPanel::goTo);
}

void ProblemsPanel::refresh()
{
    constexpr size_t mostRows = 300;
    m_problems = m_workspace.current() ? m_workspace.current()->problems() : check::Problems();
    const int rows = int(std::min(m_problems.size(), mostRows));
    while (topLevelItemCount() > rows)
        delete topLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < rows; ++row) {
        const check::Problem& problem = m_problems[row];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        item->setIcon(MessageColumn, iconOf(problem.severity()));
        item->setText(MessageColumn, problem.message);
        item->setText(PlaceColumn, tr("line %1").arg(problem.field.line()));
        item->setForeground(PlaceColumn, theme().muted);
        item->setText(FixColumn, problem.fix ? tr("Fix") : QString());
        item->setToolTip(FixColumn, problem.fix ? asToolTip(problem.fix->label) : QString());
        item->setForeground(FixColumn, theme().accent);
    }
    Q_EMIT countChanged(problemCount());
}

void ProblemsPanel::goTo(const QModelIndex& index)
{
    if (!index.isValid() || index.row() >= problemCount())
        return;
    const check::Problem problem = m_problems[index.row()];
    const anvil::Bone* bone = problem.bone();
    m_workspace.current()->select(bone ? std::vector{bone->id} : std::vector<BoneId>());
    Q_EMIT fieldWanted(problem.field);
}

void ProblemsPanel::fix(const QModelIndex& index)
{
    if (const auto fix = m_problems[index.row()].fix)
        m_workspace.current()->edit(fix->label, fix->apply);
}

} // namespace rigsmith::editor
