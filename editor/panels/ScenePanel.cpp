#include "editor/panels/ScenePanel.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

enum Column { NameColumn, RoleColumn, RemoveColumn };

} // namespace

ScenePanel::ScenePanel(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                       Actions& actions, QWidget* parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_scene(scene),
      m_preview(preview),
      m_models(models),
      m_game(new QComboBox),
      m_count(new ElidedLabel({}, Look::Muted)),
      m_list(new QTreeWidget)
{
    setLook(this, Look::Panel);
    m_game->setObjectName(QStringLiteral("game"));
    m_game->setAccessibleName(tr("Game"));
    m_game->setMaxVisibleItems(20);
    m_game->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_game->setToolTip(tr("The game that the character is checked and previewed for"));
    m_game->addItem(tr("Auto"));
    for (const anvil::GameProfile& profile : anvil::allGames())
        m_game->addItem(QLatin1String(profile.title));

    auto* add = iconButton("plus", tr("Add to the scene"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    for (const Command command :
         {Command::ChooseBase, Command::AddAddOn, Command::NewAddOn, Command::AddMeshes, Command::AddClips})
        add->menu()->addAction(actions[command]);

    m_list->setAccessibleName(tr("Files in the scene"));
    m_list->setColumnCount(3);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setMinimumSectionSize(22);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    addEmptyHint(m_list, tr("Open a skeleton to see it here."));

    QBoxLayout* top = row(nullptr, 8, {8, 6, 6, 2});
    top->addWidget(m_game, 1);
    top->addWidget(m_count);
    top->addWidget(add);
    QBoxLayout* layout = column(this);
    layout->addLayout(top);
    layout->addWidget(m_list);

    connect(m_game, &QComboBox::activated, this, [this](int row) {
        m_scene.chooseGame(row == 0 ? std::nullopt : std::optional(anvil::Game(row - 1)));
    });
    const auto act = [this](const QModelIndex& index, bool removes) {
        if (const auto action =
                index.isValid() ? (removes ? m_entries[index.row()].remove : m_entries[index.row()].choose)
                                : nullptr)
            action();
    };
    connect(m_list, &QTreeWidget::clicked, this,
            [act](const QModelIndex& index) { act(index, index.column() == RemoveColumn); });
    connect(m_list, &QTreeWidget::activated, this, [act](const QModelIndex& index) { act(index, false); });
    m_list->addAction(tr("Take Out of the Scene"), this, [this, act] { act(m_list->currentIndex(), true); });
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&scene, &Scene::changed, this, &ScenePanel::showGame);
    connect(&scene, &Scene::castChanged, this, &ScenePanel::listFiles);
    connect(&models, &SceneModels::changed, this, &ScenePanel::listFiles);
    connect(&models, &SceneModels::missingJointsChanged, this, &ScenePanel::listFiles);
    connect(&workspace, &Workspace::titlesChanged, this, &ScenePanel::listFiles);
}

void ScenePanel::changeEvent(QEvent* event)
{
    // Rows hold colours.
    if (event->type() == QEvent::PaletteChange)
        listFiles();
}

void ScenePanel::showGame()
{
    m_game->setCurrentIndex(m_scene.chosenGame() ? int(*m_scene.chosenGame()) + 1 : 0);
    const int count = m_scene.character() ? m_scene.character()->boneCount() : 0;
    m_count->setText(tr("%1 of %2 bones").arg(count).arg(m_scene.game().profile().boneLimit()));
}

void ScenePanel::addModelEntries()
{
    using Role = SceneModels::Role;
    const auto addEntry = [this](const SceneModels::File& file, const QString& role,
                                 const QIcon& symbol) -> Entry& {
        Entry& entry = m_entries.emplace_back(Entry{QFileInfo(file.source.path).fileName(), role, symbol});
        entry.remove = [this, file] { m_models.remove(file.role, file.source.path); };
        return entry;
    };
    for (const SceneModels::File& file : m_models.files(Role::Mesh)) {
        const QStringList missing = m_models.missingJoints(file);
        if (missing.isEmpty())
            addEntry(file, tr("mesh"), icon("mesh", &Theme::muted));
        else
            addEntry(file, tr("%1 unbound").arg(missing.size()), icon("mesh", &Theme::warning)).choose =
                [this, missing] { showLines(this, tr("Joints That Found No Bone"), missing); };
    }
    for (const SceneModels::File& file : m_models.files(Role::Clips)) {
        addEntry(file, tr("clips"), icon("clip", &Theme::muted)).choose = [this, file] {
            scene::PreviewSettings settings = m_preview.settings();
            settings.motion = SceneModels::motionKey(file, 0);
            m_preview.setSettings(settings);
            m_preview.play();
        };
    }
}

void ScenePanel::listFiles()
{
    m_entries.clear();
    const bool hasStandIn = m_scene.character() && m_scene.character()->hasStandIn();
    if (hasStandIn)
        m_entries.push_back({tr("Stand-in biped"), tr("base"), icon("character", &Theme::faint)});
    const std::vector<OpenDocument*> cast = m_scene.cast();
    for (OpenDocument* document : cast) {
        const bool isBase = document == cast.front() && !hasStandIn;
        Entry& entry = m_entries.emplace_back(Entry{document->name(), isBase ? tr("base") : tr("add-on"),
                                                    icon(isBase ? "character" : "bone", &Theme::muted),
                                                    document == m_workspace.current(),
                                                    [this, document] { m_workspace.setCurrent(document); }});
        if (cast.size() > 1)
            entry.remove = [this, document] { m_scene.removeMember(document); };
    }
    addModelEntries();

    while (m_list->topLevelItemCount() > std::ssize(m_entries))
        delete m_list->topLevelItem(m_list->topLevelItemCount() - 1);
    m_list->clearSelection();
    for (int row = 0; row < std::ssize(m_entries); ++row) {
        const Entry& entry = m_entries[row];
        QTreeWidgetItem* item =
            row < m_list->topLevelItemCount() ? m_list->topLevelItem(row) : new QTreeWidgetItem(m_list);
        item->setText(NameColumn, entry.name);
        item->setToolTip(NameColumn, asToolTip(entry.name));
        item->setIcon(NameColumn, entry.symbol);
        item->setText(RoleColumn, entry.role);
        item->setForeground(RoleColumn, theme().muted);
        item->setIcon(RemoveColumn, entry.remove ? icon("close", &Theme::muted) : QIcon());
        item->setToolTip(RemoveColumn, entry.remove ? tr("Take out of the scene") : QString());
        item->setSelected(entry.isCurrent);
    }
}

} // namespace rigsmith::editor
