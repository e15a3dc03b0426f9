#include "editor/window/MainWindow.h"

#include "editor/documents/HistoryCommands.h"
#include "editor/documents/Settings.h"
#include "editor/help/Reports.h"
#include "editor/tree/SelectionCommands.h"
#include "editor/widgets/Parts.h"
#include "editor/window/CommandHelp.h"
#include "editor/window/Menus.h"
#include "editor/window/StartPage.h"
#include "editor/window/WorkArea.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>

namespace rigsmith::editor {
namespace {

/// With their keys in settings::toggles.
constexpr auto rememberedToggles = std::to_array<std::pair<Command, const char*>>({
    {Command::LocalSpace, "localSpace"},
    {Command::Snap, "snap"},
    {Command::CommonPivot, "commonPivot"},
    {Command::ShowGrid, "grid"},
    {Command::ShowNames, "names"},
    {Command::ShowAxes, "axes"},
    {Command::Sticks, "sticks"},
    {Command::SolidMeshes, "solidMeshes"},
    {Command::ShowWeights, "weights"},
    {Command::ShowAllLimits, "allLimits"},
    {Command::Trails, "trails"},
});

/// A widget takes its font when it is made, so this has to come before QMainWindow's own constructor.
Qt::WindowFlags afterTheming()
{
    applyTheme(settings::lightTheme.get() ? ThemeKind::Light : ThemeKind::Dark);
    return {};
}

} // namespace

MainWindow::MainWindow() : QMainWindow(nullptr, afterTheming())
{
    bindCommands();
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    m_workArea = new WorkArea(m_editor);
    buildMenuBar(*this, m_editor.actions, m_editor.files, m_workArea->panelActions());
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_workArea);
    setCentralWidget(m_pages);
    m_status = plainLabel({});
    statusBar()->addWidget(m_status);
    statusBar()->addPermanentWidget(
        new ElidedLabel(tr("Orbit: middle button or Alt+drag · Pan: add Shift · Zoom: wheel")));
    statusBar()->setSizeGripEnabled(false);

    connect(&m_editor.scene, &Scene::changed, this, &MainWindow::showState);
    for (const auto signal : {&Workspace::selectionChanged, &Workspace::titlesChanged})
        connect(&m_editor.workspace, signal, this, &MainWindow::showState);
    connect(&m_editor.workspace, &Workspace::added, m_workArea, qOverload<>(&QWidget::setFocus),
            Qt::QueuedConnection);
    showState();

    applyStyleSheet();
    if (!restoreGeometry(settings::geometry.get()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() * 0.95));
    m_workArea->restoreLayout(settings::panels.get());
    const QVariantMap toggles = settings::toggles.get();
    for (const auto& [command, key] : rememberedToggles)
        m_editor.actions[command]->setChecked(
            toggles.value(key, m_editor.actions[command]->isChecked()).toBool());
}

MainWindow::~MainWindow()
{
    // The panels refer to members, so they go first.
    m_editor.workspace.disconnect(this);
    m_editor.scene.disconnect(this);
    delete takeCentralWidget();
}

void MainWindow::bindCommands()
{
    m_editor.actions.bindToggle(Command::LightTheme, settings::lightTheme.get(), [this](bool on) {
        settings::lightTheme.set(on);
        applyTheme(on ? ThemeKind::Light : ThemeKind::Dark);
        m_editor.view.setColors(theme().view);
        Q_EMIT m_editor.workspace.contentChanged(); // Rows and guides hold colours too.
    });
    bindSelectionCommands(m_editor.workspace, m_editor.actions);
    bindCommandHelp(m_editor.actions, this);
    bindHistoryCommands(m_editor.workspace.history(), m_editor.actions);
    m_editor.actions.bind(Command::Quit, [this] { close(); });
    bindReports(m_editor.workspace, m_editor.actions, this);
}

void MainWindow::showState()
{
    m_editor.actions.refresh();
    const OpenDocument* current = m_editor.workspace.current();
    // Starting with a file, the start page may never be needed.
    if (!current && isVisible() && m_pages->count() == 1)
        m_pages->addWidget(new StartPage(m_editor.files, m_editor.actions));
    m_pages->setCurrentIndex(current ? 0 : 1);
    statusBar()->setVisible(current != nullptr);
    setWindowTitle(current ? current->name() + QStringLiteral("[*] — Rigsmith") : QStringLiteral("Rigsmith"));
    // Each call has the window system set the title.
    if (const bool isModified = current && current->isModified(); isModified != isWindowModified())
        setWindowModified(isModified);
    if (!current)
        return;
    const anvil::Document& document = current->document();
    QStringList parts{anvil::nameOf(document.dialect()) + QStringLiteral(", ") +
                      nameOf(document.xml().encoding())};
    if (const character::Character* character = m_editor.scene.character())
        parts.append(describeBoneCount(character->boneCount(), m_editor.scene.game()));
    if (!current->selection().empty())
        parts.append(tr("%1 selected").arg(current->selection().size()));
    m_status->setText(parts.join(QStringLiteral("  ·  ")));
}

void MainWindow::setVisible(bool visible)
{
    if (visible)
        m_workArea->addView(m_editor);
    QMainWindow::setVisible(visible);
}

void MainWindow::showEvent(QShowEvent*)
{
    showState();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_editor.files.confirmClosingAll()) {
        event->ignore();
        return;
    }
    QVariantMap toggles;
    for (const auto& [command, key] : rememberedToggles)
        toggles.insert(key, m_editor.actions[command]->isChecked());
    settings::toggles.set(toggles);
    settings::geometry.set(saveGeometry());
    settings::panels.set(m_workArea->saveLayout());
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that was dragged from is not held up by a dialog.
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            QTimer::singleShot(0, this, [this, path = url.toLocalFile()] { m_editor.files.open(path); });
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace rigsmith::editor
