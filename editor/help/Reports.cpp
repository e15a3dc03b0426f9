#include "editor/help/Reports.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Workspace.h"
#include "editor/help/Log.h"
#include "editor/widgets/Parts.h"
#include "model/anvil/LayoutReport.h"
#include "model/core/Text.h"
#include "model/core/Translations.h"
#include "viewport/ViewWidget.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QImageReader>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QScreen>

namespace rigsmith::editor {
namespace {

QString versionLine()
{
    return QStringLiteral("Rigsmith ") + QApplication::applicationVersion();
}

QString rendererLine()
{
    const QString name = viewport::rendererName();
    return name.isEmpty() ? QStringLiteral("no OpenGL 3.3") : name;
}

/// Shows it too, so that the user knows what they paste.
void copyAndShow(QWidget* window, const QString& title, const QStringList& lines)
{
    QApplication::clipboard()->setText(lines.join(u'\n'));
    QDialog dialog(window);
    auto* text = new QPlainTextEdit(lines.join(u'\n'));
    text->setReadOnly(true);
    text->setAccessibleName(title);
    dialog.resize(680, 400);
    runDialog(
        dialog, title,
        {wrappedLabel(Text::tr(
             "This is now on the clipboard, for you to paste into a report. It holds no game data, and nothing has been sent anywhere.")),
         text},
        DialogButtons::Close);
}

void showAbout(QWidget* window)
{
    QMessageBox::about(
        window, Text::tr("About Rigsmith"),
        Text::tr(
            "Rigsmith %1\nA skeleton editor for Anvil games.\n\nIt has been tested on reconstructions of AnvilToolkit's XML, and not on real exports or in a game. Keep your backups.")
                .arg(QApplication::applicationVersion()) +
            "\n\n" + Text::tr("The French and Chinese texts are model-translated.") + "\n\n" +
            Text::tr("3D view: %1").arg(rendererLine()));
}

} // namespace

QStringList diagnostics()
{
    const QScreen& screen = *QApplication::primaryScreen();
    // The home folder has the user's name in it.
    const QString log = Log::path().replace(QDir::homePath() + u'/', QStringLiteral("~/"));
    return {versionLine(),
            QStringLiteral("Qt %1, built with %2, on %3")
                .arg(qVersion(), QT_VERSION_STR, QApplication::platformName()),
            QStringLiteral("System: %1, %2")
                .arg(QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture()),
            "Renderer: " + rendererLine(),
            QStringLiteral("Screen: %1x%2, scale %3, %4 Hz")
                .arg(screen.size().width())
                .arg(screen.size().height())
                .arg(screen.devicePixelRatio())
                .arg(screen.refreshRate()),
            QStringLiteral("Language: %1, locale %2").arg(installedLanguage(), QLocale::system().name()),
            "Picture formats: " + QString::fromLatin1(QImageReader::supportedImageFormats().join(' ')),
            "Log: " + QDir::toNativeSeparators(log)};
}

void bindReports(const Workspace& workspace, Actions& actions, QWidget* window)
{
    actions.bind(Command::About, [window] { showAbout(window); });
    actions.bind(Command::CopyDiagnostics,
                 [window] { copyAndShow(window, Text::tr("Diagnostics"), diagnostics()); });
    actions.bind(
        Command::DescribeLayout,
        [&workspace, window] {
            copyAndShow(window, Text::tr("This File's Layout"),
                        QStringList(versionLine()) + anvil::describeLayout(workspace.current()->document()));
        },
        [&workspace] { return workspace.current() != nullptr; });
}

} // namespace rigsmith::editor
