#include "editor/tree/BonePanel.h"

#include "editor/actions/Actions.h"
#include "editor/tree/BoneTree.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QStackedWidget>

namespace rigsmith::editor {

BonePanel::BonePanel(Workspace& workspace, const Scene& scene, Actions& actions, QWidget* parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_scene(scene),
      m_filter(new QLineEdit),
      m_stack(new QStackedWidget)
{
    setLook(this, Look::Panel);
    m_filter->setObjectName(QStringLiteral("boneFilter"));
    m_filter->setPlaceholderText(tr("Name, hash or modifier"));
    m_filter->setAccessibleName(tr("Filter bones"));
    m_filter->addAction(icon("search", &Theme::muted), QLineEdit::LeadingPosition);
    QAction* clear = m_filter->addAction(icon("close", &Theme::muted), QLineEdit::TrailingPosition);
    clear->setVisible(false);
    QBoxLayout* top = row(nullptr, 0, {8, 8, 8, 6});
    top->addWidget(m_filter);
    QBoxLayout* layout = column(this);
    layout->addLayout(top);
    layout->addWidget(m_stack);

    connect(clear, &QAction::triggered, m_filter, &QLineEdit::clear);
    connect(m_filter, &QLineEdit::textChanged, this, [this, clear](const QString& text) {
        clear->setVisible(!text.isEmpty());
        showCurrent();
    });
    connect(m_filter, &QLineEdit::returnPressed, this, [this] {
        tree()->selectFirstMatch();
        tree()->setFocus();
    });
    connect(&workspace, &Workspace::added, this, &BonePanel::addTree);
    connect(&workspace, &Workspace::removed, this,
            [this](OpenDocument* document) { delete m_trees.take(document); });
    connect(&workspace, &Workspace::currentChanged, this, &BonePanel::showCurrent);

    for (const auto signal : {&Scene::castChanged, &Scene::constraintsMoved}) {
        connect(&scene, signal, this, [this] {
            if (tree())
                tree()->refreshMarks();
        });
    }

    const auto find = [this] {
        m_filter->setFocus();
        m_filter->selectAll();
    };
    const auto rename = [this] {
        if (!tree()->indexOf(m_workspace.current()->activeBone()).isValid())
            m_filter->clear();
        tree()->renameActiveBone();
    };
    actions.bind(Command::FindBone, find, [this] { return tree() != nullptr; });
    actions.bind(Command::Rename, rename,
                 [this] { return tree() && !m_workspace.current()->selection().empty(); });
}

void BonePanel::addTree(OpenDocument* document)
{
    const auto marksOf = [this, document](const anvil::Bone& bone) {
        BoneTreeModel::Marks marks{m_scene.isPathBone(*document, bone)};
        for (const reflex3::Constraint& constraint : m_scene.constraintsOn(*document, bone.hash))
            marks.constraints.append(constraint.typeName());
        return marks;
    };
    // With its parent from the start, since a new parent has the tree lay out every row again.
    auto* added = new BoneTree(*document, marksOf, m_stack);
    m_trees.insert(document, added);
    m_stack->addWidget(added);
    connect(added, &QWidget::customContextMenuRequested, this, [this, added](const QPoint& position) {
        Q_EMIT contextMenuRequested(added->viewport()->mapToGlobal(position));
    });
}

void BonePanel::showCurrent()
{
    if (BoneTree* current = tree()) {
        m_stack->setCurrentWidget(current);
        current->setFilter(m_filter->text());
    }
}

} // namespace rigsmith::editor
