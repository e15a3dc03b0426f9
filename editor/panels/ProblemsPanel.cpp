#include "editor/panels/ProblemsPanel.h"

#include "editor/widgets/Parts.h"

#include <QAction>
#include <QHeaderView>

namespace rigsmith::editor {
namespace {

enum Column { MessageColumn, PlaceColumn, FixColumn, OtherFixColumn, ColumnCount };

QIcon iconOf(check::Severity severity)
{
    switch (severity) {
    case check::Severity::Error: return icon("error", &Theme::error);
    case check::Severity::Warning: return icon("warning", &Theme::warning);
    case check::Severity::Note: break;
    }
    return icon("note", &Theme::muted);
}

void showFix(QTreeWidgetItem& item, Column column, const std::optional<check::Fix>& fix,
             const QString& pattern)
{
    item.setText(column, fix ? pattern.arg(fix->label) : QString());
    item.setToolTip(column, fix ? asToolTip(fix->label) : QString());
    item.setForeground(column, theme().accent);
}

} // namespace

ProblemsPanel::ProblemsPanel(Workspace& workspace, const Scene& scene, QWidget* parent)
    : QTreeWidget(parent), m_workspace(workspace), m_scene(scene)
{
    setAccessibleName(tr("Problems"));
    setColumnCount(ColumnCount);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(MessageColumn, QHeaderView::Stretch);
    for (const int column : {FixColumn, OtherFixColumn}) {
        header()->setSectionResizeMode(column, QHeaderView::Fixed);
        header()->resizeSection(column, 190);
    }
    hideColumn(OtherFixColumn);
    addEmptyHint(this, tr("No problems found. Any that an edit causes will show here."));

    connect(header(), &QHeaderView::sectionResized, this, [this] { fitRows(*this); });
    connect(&scene, &Scene::changed, this, &ProblemsPanel::refresh);
    connect(this, &QTreeWidget::clicked, this,
            [this](const QModelIndex& index) { index.column() >= FixColumn ? fix(index) : goTo(index); });
    addAction(tr("Apply the Fix"), Qt::CTRL | Qt::Key_Return, this, [this] {
        fix(currentIndex());
    })->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(this, &QTreeWidget::activated, this, &ProblemsPanel::goTo);
}

void ProblemsPanel::refresh()
{
    constexpr size_t mostRows = 300;

    const int rows = int(std::min(m_scene.problems().size(), mostRows));
    while (topLevelItemCount() > rows)
        delete topLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < rows; ++row) {
        const check::Problem& problem = m_scene.problems()[row];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        // Of all that is set here, only an icon would cause a repaint where nothing has changed.
        if (const QIcon symbol = iconOf(problem.severity());
            symbol.cacheKey() != item->icon(MessageColumn).cacheKey())
            item->setIcon(MessageColumn, symbol);
        item->setText(MessageColumn, problem.message);
        const OpenDocument* file = m_workspace.find(problem.document());
        item->setText(PlaceColumn, file == m_workspace.current()
                                       ? tr("line %1").arg(problem.field.line())
                                       : file->name() + u':' + QString::number(problem.field.line()));
        item->setForeground(PlaceColumn, theme().muted);
        showFix(*item, FixColumn, problem.fix, tr("Fix: %1"));
        showFix(*item, OtherFixColumn, problem.otherFix, tr("Or: %1"));
    }
    setColumnHidden(OtherFixColumn,
                    std::ranges::none_of(m_scene.problems(), [](const check::Problem& problem) {
                        return problem.otherFix.has_value();
                    }));
    fitRows(*this);
    if (m_announcedCount != problemCount()) {
        m_announcedCount = problemCount();
        Q_EMIT countChanged(problemCount());
    }
}

void ProblemsPanel::goTo(const QModelIndex& index)
{
    if (!index.isValid() || index.row() >= problemCount())
        return;
    const check::Problem problem = m_scene.problems()[index.row()];
    m_workspace.setCurrent(m_workspace.find(problem.document()));
    const anvil::Bone* bone = problem.bone();
    m_workspace.current()->select(bone ? std::vector{bone->id} : std::vector<BoneId>());
    Q_EMIT fieldWanted(problem.field);
}

void ProblemsPanel::fix(const QModelIndex& index)
{
    if (!index.isValid())
        return;
    const check::Problem problem = m_scene.problems()[index.row()];
    if (const auto& chosen = index.column() == OtherFixColumn ? problem.otherFix : problem.fix) {
        m_workspace.setCurrent(m_workspace.find(problem.document()));
        m_workspace.current()->edit(chosen->label, chosen->apply);
    }
}

} // namespace rigsmith::editor
