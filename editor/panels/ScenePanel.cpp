#include "editor/panels/ScenePanel.h"

#include "editor/actions/Actions.h"
#include "editor/panels/PartsPopup.h"
#include "editor/widgets/ChoiceBox.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

namespace rigsmith::editor {
namespace {

enum FileColumn { NameColumn, RoleColumn, PartsColumn, RemoveColumn };

} // namespace

ScenePanel::ScenePanel(Workspace& workspace, Scene& scene, Preview& preview, SceneModels& models,
                       Actions& actions, QWidget* parent)
    : QWidget(parent),
      m_workspace(workspace),
      m_scene(scene),
      m_preview(preview),
      m_models(models),
      m_game(new ChoiceBox),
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
    m_list->setColumnCount(4);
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
    const auto act = [this](const QModelIndex& index, std::function<void()> Entry::* which) {
        // A copy, since it lists the entries anew.
        const std::function<void()> action = index.isValid() ? m_entries[index.row()].*which : nullptr;
        if (action)
            action();
    };
    connect(m_list, &QTreeWidget::clicked, this, [this, act](const QModelIndex& index) {
        if (index.column() == PartsColumn && m_entries[index.row()].showParts)
            act(index, &Entry::showParts);
        else
            act(index, index.column() == RemoveColumn ? &Entry::remove : &Entry::choose);
    });
    connect(m_list, &QTreeWidget::activated, this,
            [act](const QModelIndex& index) { act(index, &Entry::choose); });
    m_list->addAction(tr("Show or Hide Meshes and Materials…"), this,
                      [this, act] { act(m_list->currentIndex(), &Entry::showParts); });
    m_list->addAction(tr("Take Out of the Scene"), this,
                      [this, act] { act(m_list->currentIndex(), &Entry::remove); });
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
    const std::optional<anvil::Game> chosen = m_scene.contents().game;
    m_game->setCurrentIndex(chosen ? int(*chosen) + 1 : 0);
    const int count = m_scene.character() ? m_scene.character()->boneCount() : 0;
    m_count->setText(tr("%1 of %2 bones").arg(count).arg(m_scene.game().profile().boneLimit()));
}

void ScenePanel::addSkeletonEntries()
{
    const scene::SceneFile& contents = m_scene.contents();
    const bool hasStandIn = m_scene.character() && m_scene.character()->hasStandIn();
    if (hasStandIn)
        m_entries.push_back(
            {.name = tr("Stand-in biped"), .role = tr("base"), .symbol = icon("character", &Theme::faint)});
    for (const QString& key : contents.skeletons()) {
        const bool isBase = key == contents.base && !(hasStandIn && contents.addOns.isEmpty());
        const char* symbol = isBase ? "character" : "bone";
        Entry entry;
        if (auto* document = m_workspace.find<OpenDocument>(key)) {
            entry = {.name = document->name(),
                     .role = isBase ? tr("base") : tr("add-on"),
                     .symbol = icon(symbol, &Theme::muted),
                     .isCurrent = document == m_workspace.current(),
                     .choose = [this, document] { m_workspace.setCurrent(document); }};
        } else {
            entry = {.name = QFileInfo(key).fileName(),
                     .role = QFileInfo::exists(key) ? tr("closed") : tr("missing"),
                     .symbol = icon(symbol, &Theme::warning),
                     .choose = [this, key] { Q_EMIT fileWanted(key); }};
        }
        if (!contents.addOns.isEmpty()) {
            entry.remove = [this, key, label = tr("Take Out %1").arg(entry.name)] {
                m_scene.edit(label, [&](scene::SceneFile& edited) { edited.remove(key); });
            };
        }
        m_entries.push_back(entry);
    }
}

void ScenePanel::addModelEntry(SceneModels::Role role, const QString& path)
{
    const bool isMesh = role == SceneModels::Role::Mesh;
    Entry& entry =
        m_entries.emplace_back(Entry{.name = QFileInfo(path).fileName(),
                                     .role = isMesh ? tr("mesh") : tr("clips"),
                                     .symbol = icon(isMesh ? "mesh" : "clip", &Theme::muted),
                                     .remove = [this, role, path] { m_models.remove(role, path); }});
    const auto warn = [&](const QString& summary, const QString& title, const QStringList& lines) {
        entry.role = summary;
        entry.symbol = icon(isMesh ? "mesh" : "clip", &Theme::warning);
        entry.choose = [this, title, lines] { showLines(this, title, lines); };
    };
    const std::vector<SceneModels::File> files = m_models.files(role);
    const auto file =
        std::ranges::find(files, path, [](const SceneModels::File& other) { return other.source.path; });
    if (isMesh && file != files.end()) {
        entry.hidesParts = std::ranges::any_of(
            file->model->meshes, [&](const auto& mesh) { return file->source.hidden.hides(*mesh); });
        entry.showParts = [this, shown = *file, row = int(m_entries.size()) - 1] {
            const QRect place = m_list->visualItemRect(m_list->topLevelItem(row));
            (new PartsPopup(m_models, shown, this))
                ->popup(m_list->viewport()->mapToGlobal(place.bottomLeft()));
        };
    }
    if (file == files.end()) {
        warn(tr("not read"), entry.name,
             {tr("%1 is missing or could not be read. It shows as soon as it is exported again.").arg(path)});
    } else if (!m_models.noticeOn(*file).isEmpty()) {
        warn(tr("see map"), {}, {});
        entry.choose = [this, path] { Q_EMIT mapWanted(path); };
    } else if (const auto suits = m_models.check(*file); !suits) {
        warn(tr("unused"), entry.name, {suits.error().message});
    } else if (!isMesh) {
        entry.choose = [this, motion = SceneModels::motionKey(*file, 0)] {
            scene::PreviewSettings settings = m_preview.settings();
            settings.motion = motion;
            m_preview.setSettings(settings);
            m_preview.play();
        };
    }
}

void ScenePanel::listFiles()
{
    m_entries.clear();
    if (m_scene.subject() && m_scene.character()) {
        addSkeletonEntries();
        for (const auto role : {SceneModels::Role::Mesh, SceneModels::Role::Clips}) {
            for (const scene::ModelReference& source : m_scene.contents().*SceneModels::listOf(role))
                addModelEntry(role, source.path);
        }
    }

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
        item->setIcon(PartsColumn, entry.showParts
                                       ? icon("eye", entry.hidesParts ? &Theme::accent : &Theme::muted)
                                       : QIcon());
        item->setToolTip(PartsColumn,
                         entry.showParts ? tr("Show or hide its meshes and materials") : QString());
        item->setIcon(RemoveColumn, entry.remove ? icon("close", &Theme::muted) : QIcon());
        item->setToolTip(RemoveColumn, entry.remove ? tr("Take out of the scene") : QString());
        item->setSelected(entry.isCurrent);
    }
}

} // namespace rigsmith::editor
