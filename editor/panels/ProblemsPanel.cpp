#include "editor/panels/ProblemsPanel.h"

#include "editor/widgets/Parts.h"
#include "model/core/Text.h"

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

bool isSafeToFix(const check::Problem& problem)
{
    return problem.fix && !problem.fix->needsDecision;
}

void showFix(QTreeWidgetItem& item, Column column, const std::optional<check::Fix>& fix,
             const QString& pattern)
{
    item.setText(column, fix ? pattern.arg(fix->label) : QString());
    item.setToolTip(column, fix ? asToolTip(fix->label) : QString());
    item.setForeground(column, theme().accent);
}

} // namespace

ProblemsPanel::ProblemsPanel(Workspace& workspace, const Scene& scene, const SceneModels& models,
                             QWidget* parent)
    : QTreeWidget(parent),
      m_workspace(workspace),
      m_scene(scene),
      m_models(models),
      m_fixAll(new QAction(tr("Fix All"), this))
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
    connect(&models, &SceneModels::changed, this, &ProblemsPanel::refresh);
    connect(this, &QTreeWidget::clicked, this,
            [this](const QModelIndex& index) { index.column() >= FixColumn ? fix(index) : goTo(index); });
    addAction(tr("Apply the Fix"), Qt::CTRL | Qt::Key_Return, this, [this] {
        fix(currentIndex());
    })->setShortcutContext(Qt::WidgetShortcut);
    m_fixAll->setToolTip(tr("Apply every fix that needs no decision, as one step."));
    m_fixAll->setEnabled(false);
    addAction(m_fixAll);
    connect(m_fixAll, &QAction::triggered, this, [this] {
        fixEach(m_fixAll->text(),
                [](const check::Problem& problem) { return isSafeToFix(problem) ? &problem.fix : nullptr; });
    });
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(this, &QTreeWidget::activated, this, &ProblemsPanel::goTo);
}

void ProblemsPanel::listRows()
{
    constexpr size_t leastInGroup = 3;
    constexpr size_t mostInGroup = 300;
    const check::Problems& problems = m_scene.problems();
    std::map<Kind, std::vector<size_t>> groups;
    for (size_t i = 0; i < problems.size(); ++i)
        groups[kindOf(problems[i])].push_back(i);
    m_rows.clear();
    for (size_t i = 0; i < problems.size(); ++i) {
        const std::vector<size_t>& group = groups[kindOf(problems[i])];
        if (group.size() < leastInGroup) {
            m_rows.push_back({i});
        } else if (i == group.front()) {
            m_rows.push_back({i, group.size()});
            for (const size_t member :
                 group | std::views::take(m_opened.contains(kindOf(problems[i])) ? mostInGroup : 0))
                m_rows.push_back({member});
        }
    }
}

void ProblemsPanel::showRow(QTreeWidgetItem& item, const Row& row)
{
    const check::Problem& problem = m_scene.problems()[row.problem];
    // Of all that is set here, only an icon would cause a repaint where nothing has changed.
    if (const QIcon symbol = iconOf(problem.severity());
        symbol.cacheKey() != item.icon(MessageColumn).cacheKey())
        item.setIcon(MessageColumn, symbol);
    const OpenDocument* file = m_workspace.find(problem.document());
    item.setForeground(PlaceColumn, row.groupSize > 0 ? theme().accent : theme().muted);
    if (row.groupSize > 0) {
        const bool isOpen = m_opened.contains(kindOf(problem));
        item.setText(
            MessageColumn,
            isOpen ? tr("%1 problems of one kind in %2:").arg(QString::number(row.groupSize), file->name())
                   : tr("%1 like this: %2").arg(QString::number(row.groupSize), problem.message));
        item.setText(PlaceColumn, isOpen ? tr("Fold") : tr("List them"));
        showFix(item, FixColumn, problem.fix, tr("Fix all: %1"));
    } else {
        item.setText(MessageColumn, problem.message);
        item.setText(PlaceColumn, file == m_workspace.current()
                                      ? tr("line %1").arg(problem.field.line())
                                      : file->name() + u':' + QString::number(problem.field.line()));
        showFix(item, FixColumn, problem.fix, tr("Fix: %1"));
    }
    showFix(item, OtherFixColumn, problem.otherFix, tr("Or: %1"));
}

void ProblemsPanel::showFault(QTreeWidgetItem& item, const SceneModels::Fault& fault)
{
    const bool stopsExport = fault.fault.kind == exchange::MeshFault::Kind::TooManyBones;
    item.setIcon(MessageColumn, iconOf(stopsExport ? check::Severity::Error : check::Severity::Warning));
    item.setText(MessageColumn, fault.fault.message);
    item.setText(PlaceColumn, fault.fileName);
    item.setForeground(PlaceColumn, theme().muted);
    for (const Column column : {FixColumn, OtherFixColumn})
        showFix(item, column, std::nullopt, {});
}

void ProblemsPanel::refresh()
{
    listRows();
    while (topLevelItemCount() > std::ssize(m_rows) + std::ssize(m_models.faults()))
        delete topLevelItem(topLevelItemCount() - 1);
    int filled = 0;
    const auto nextItem = [&]() -> QTreeWidgetItem& {
        if (filled == topLevelItemCount())
            addTopLevelItem(new QTreeWidgetItem);
        return *topLevelItem(filled++);
    };
    for (const Row& row : m_rows)
        showRow(nextItem(), row);
    for (const SceneModels::Fault& fault : m_models.faults())
        showFault(nextItem(), fault);
    m_fixAll->setEnabled(std::ranges::any_of(m_scene.problems(), isSafeToFix));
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
    if (!index.isValid() || index.row() >= std::ssize(m_rows))
        return;
    const Row row = m_rows[index.row()];
    const check::Problem problem = m_scene.problems()[row.problem];
    if (row.groupSize > 0) {
        if (m_opened.erase(kindOf(problem)) == 0)
            m_opened.insert(kindOf(problem));
        refresh();
        return;
    }
    m_workspace.setCurrent(m_workspace.find(problem.document()));
    const anvil::Bone* bone = problem.bone();
    m_workspace.current()->select(bone ? std::vector{bone->id} : std::vector<BoneId>());
    Q_EMIT fieldWanted(problem.field);
}

void ProblemsPanel::fix(const QModelIndex& index)
{
    if (!index.isValid() || index.row() >= std::ssize(m_rows))
        return;
    const Row row = m_rows[index.row()];
    const check::Problem problem = m_scene.problems()[row.problem];
    const auto which = index.column() == OtherFixColumn ? &check::Problem::otherFix : &check::Problem::fix;
    const std::optional<check::Fix>& chosen = problem.*which;
    if (chosen && row.groupSize > 0) {
        fixEach(m_fixAll->text(), [which, kind = kindOf(problem)](const check::Problem& other) {
            return kindOf(other) == kind ? &(other.*which) : nullptr;
        });
    } else if (chosen) {
        m_workspace.setCurrent(m_workspace.find(problem.document()));
        m_workspace.current()->edit(chosen->label, chosen->apply);
    }
}

void ProblemsPanel::fixEach(
    const QString& label,
    const std::function<const std::optional<check::Fix>*(const check::Problem&)>& choose)
{
    const History::Batch step(m_workspace.history(), label);
    // A fix outdates the other problems, so they are gone through anew each time. None is tried twice.
    std::set<std::pair<xml::NodeId, QString>> tried;
    QStringList done;
    while (true) {
        const auto next = std::ranges::find_if(m_scene.problems(), [&](const check::Problem& problem) {
            const auto* offered = choose(problem);
            return offered && *offered && !tried.contains({problem.field.node(), problem.message});
        });
        if (next == m_scene.problems().end())
            break;
        tried.emplace(next->field.node(), next->message);
        // The edit replaces the list of problems, so these two are taken from it first.
        const check::Fix chosen = choose(*next)->value_or(check::Fix{});
        const QString fixed = rigsmith::Text::tr("Fixed: %1").arg(next->message);
        // A refusal has its own notice, which should stay.
        if (!m_workspace.find(next->document())->edit(chosen.label, chosen.apply))
            return;
        done.append(fixed);
    }
    Q_EMIT m_workspace.noticed(NoticeKind::Note, done);
}

} // namespace rigsmith::editor
