#include "editor/window/DocumentTabs.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/widgets/Parts.h"

#include <QDir>

namespace rigsmith::editor {

DocumentTabs::DocumentTabs(Workspace& workspace, FileCommands& files, Actions& actions, QWidget* parent)
    : QTabBar(parent), m_workspace(workspace)
{
    setObjectName(QStringLiteral("documents"));
    setAccessibleName(tr("Open files"));
    setTabsClosable(true);
    setExpanding(false);
    // Tabs that do not fit scroll. Shrunk to fit, eight of them would show two letters each.
    setElideMode(Qt::ElideNone);
    setUsesScrollButtons(true);
    // Taking the focus makes a field apply what was typed while its own document is still current.
    setFocusPolicy(Qt::StrongFocus);

    connect(&workspace, &Workspace::titlesChanged, this, &DocumentTabs::refresh);
    connect(this, &QTabBar::currentChanged, this,
            [this](int tab) { m_workspace.setCurrent(m_workspace.documents()[tab].get()); });
    connect(this, &QTabBar::tabCloseRequested, this,
            [this, &files](int tab) { files.close(*m_workspace.documents()[tab]); });
    for (const auto& [command, step] : {std::pair(Command::NextTab, 1), {Command::PreviousTab, -1}})
        actions.bind(
            command, [this, by = step] { setCurrentIndex((currentIndex() + by + count()) % count()); },
            [this] { return m_workspace.documents().size() > 1; });
}

void DocumentTabs::refresh()
{
    const QSignalBlocker quiet(this);
    const auto& documents = m_workspace.documents();
    while (count() > std::ssize(documents))
        removeTab(count() - 1);
    for (int tab = 0; tab < std::ssize(documents); ++tab) {
        const OpenDocument& document = *documents[tab];
        if (tab == count())
            addTab({});
        constexpr int widestName = 220;
        setTabText(tab, asCaption(fontMetrics().elidedText(document.name(), Qt::ElideMiddle, widestName)) +
                            (document.isModified() ? QStringLiteral(" •") : QString()));
        setTabToolTip(tab, asToolTip(QDir::toNativeSeparators(document.path())));
        if (&document == m_workspace.current())
            setCurrentIndex(tab);
    }
    // A hidden QTabBar does not, and the view below would be laid out twice.
    if (!isVisible())
        updateGeometry();
}

} // namespace rigsmith::editor
