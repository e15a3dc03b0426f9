#include "app/gui/Refusal.h"
#include "editor/documents/Places.h"
#include "editor/documents/Recovery.h"
#include "editor/documents/Settings.h"
#include "editor/graph/GraphLink.h"
#include "editor/help/Log.h"
#include "editor/widgets/Dialogs.h"
#include "editor/window/MainWindow.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Text.h"
#include "model/core/Translations.h"
#include "viewport/ViewWidget.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDeadlineTimer>
#include <QScopeGuard>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>
#include <QWindow>

#include <ranges>

using namespace rigsmith;
using namespace rigsmith::editor;

namespace {

struct Options {
    QCommandLineOption base{"base", Text::tr("The base skeleton that FILE is an add-on to."), "FILE"};
    QCommandLineOption addOn{"addon", Text::tr("Another add-on for the character."), "FILE"};
    QCommandLineOption mesh{"mesh", Text::tr("A model whose meshes are bound to the bones."), "FILE"};
    QCommandLineOption clip{"clip", Text::tr("A file of animations. The last one given plays."), "FILE"};
    QCommandLineOption graph{"graph", Text::tr("An animation graph to drive the preview."), "FILE"};
    QCommandLineOption motion{
        "motion", Text::tr("Play still, glide, walk, run, start-stop, turn, jump, shake or a clip."), "NAME"};
    QCommandLineOption time{"time", Text::tr("Run the preview to that moment and pause."), "SECONDS"};
    QCommandLineOption select{"select", Text::tr("Select a bone, by name or hash."), "BONE"};
    QCommandLineOption language{"language", Text::tr("en, fr or zh_CN; the system's if not given."), "CODE"};
    QCommandLineOption size{"size", Text::tr("The window's size, such as 1366x768."), "WxH"};
    QCommandLineOption screenshot{"screenshot", Text::tr("Save a picture of the window and exit."),
                                  "OUT.png"};
    QCommandLineParser parser;

    Options()
    {
        parser.setApplicationDescription(Text::tr("A skeleton editor for Anvil games."));
        parser.addPositionalArgument(
            "FILE", Text::tr("A skeleton that AnvilToolkit exported as XML, or a scene, graph or model."),
            "[FILE]");
        parser.addOptions({base, addOn, mesh, clip, graph, select, motion, time, language, size, screenshot});
    }
};

Result<> resize(MainWindow& window, const QString& text)
{
    const QStringList sides = text.toLower().split(u'x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.isEmpty() || size.width() > 16384 || size.height() > 16384)
        return fail(
            Text::tr("--size takes a width and a height, such as 1366x768, and not \"%1\".").arg(text));
    window.setMinimumSize(size.boundedTo(window.minimumSizeHint()));
    window.resize(size);
    return {};
}

Result<> openFiles(Editor& editor, const Options& options)
{
    Result<> done;
    const auto each = [&](const QStringList& paths, const std::function<Result<>(const QString&)>& take) {
        for (const QString& path : paths)
            done = done.and_then([&] { return take(path); });
    };
    const QCommandLineParser& parser = options.parser;
    // A character that the options spell out is not mixed with the one that was last seen.
    const bool isSpeltOut =
        parser.isSet(options.base) || parser.isSet(options.addOn) || parser.isSet(options.mesh);
    each(parser.positionalArguments(), [&](const QString& path) {
        const scene::FileKind kind = scene::kindOfFile(path);
        if (isSpeltOut && kind == scene::FileKind::Toolkit)
            return editor.files.tryOpen(path).map([](const OpenDocument*) {});
        if (kind == scene::FileKind::ArmaConfig && !parser.isSet(options.screenshot)) {
            // It cannot be imported without choices, so its dialog comes once the window is up.
            QTimer::singleShot(0, &editor.files, [&editor, path] { editor.files.open(path); });
            return Result<>();
        }
        return editor.files.tryOpenAny(path, Dialogs::None);
    });
    OpenDocument* edited = editor.workspace.current();
    each(parser.values(options.base),
         [&](const QString& path) { return editor.sceneCommands.setBase(path); });
    each(parser.values(options.addOn),
         [&](const QString& path) { return editor.sceneCommands.addAddOn(path); });
    each(parser.values(options.mesh), [&](const QString& path) {
        return editor.modelCommands.add(SceneModels::Role::Mesh, {path}, Dialogs::None);
    });
    each(parser.values(options.clip), [&](const QString& path) {
        return editor.modelCommands.add(SceneModels::Role::Clips, {path}, Dialogs::None);
    });
    each(parser.values(options.graph), [&](const QString& path) { return editor.graphCommands.open(path); });
    if (edited)
        editor.workspace.setCurrent(edited);

    // What the command line put together is as opened, and no edit to undo or ask about.
    editor.workspace.history().stack().clear();
    for (auto* file : editor.workspace.files()) {
        if (qobject_cast<OpenScene*>(file) && file->path().isEmpty())
            file->setModified(false);
    }
    return done;
}

Result<> startPreview(Editor& editor, const Options& options)
{
    const QCommandLineParser& parser = options.parser;
    if (parser.isSet(options.motion) || parser.isSet(options.graph)) {
        scene::PreviewSettings settings = editor.preview.settings();
        const QString name = parser.isSet(options.motion) ? parser.value(options.motion) : graphMotionKey;
        // From the back, so that a clip called Run is found before the built-in motion.
        const auto sources = editor.preview.sources() | std::views::reverse;
        const auto found = std::ranges::find_if(
            sources, [&](const auto& source) { return source.key == name || source.title == name; });
        if (found == sources.end())
            return fail(Text::tr("There is no motion %1. See --help.").arg(name));
        settings.motion = found->key;
        editor.preview.setSettings(settings);
    }
    if (parser.isSet(options.motion) || parser.isSet(options.graph) || parser.isSet(options.clip))
        editor.preview.play();
    if (!parser.isSet(options.time))
        return {};
    const double seconds = anvil::parseReal(parser.value(options.time).toStdString()).value_or(-1);
    if (!(seconds >= 0 && seconds <= 3600))
        return fail(
            Text::tr("--time takes seconds from 0 to 3600, and not \"%1\".").arg(parser.value(options.time)));
    editor.preview.runTo(seconds);
    return {};
}

Result<> selectBones(Editor& editor, const Options& options)
{
    const QCommandLineParser& parser = options.parser;
    if (!parser.isSet(options.select))
        return {};
    OpenDocument* document = editor.workspace.current();
    if (!document)
        return fail(Text::tr("--select needs a FILE."));
    std::vector<BoneId> bones;
    for (const QString& name : parser.values(options.select)) {
        const auto bone = anvil::findBone(document->document(), name);
        if (!bone)
            return fail(bone.error().locatedIn(document->name()));
        bones.push_back(*bone);
    }
    document->select(bones);
    return {};
}

Result<> takeScreenshot(MainWindow& window, const QString& path)
{
    const QDeadlineTimer deadline(5000);
    while (!window.windowHandle()->isExposed() && !deadline.hasExpired())
        QApplication::processEvents(QEventLoop::AllEvents, 20);
    // Nested layouts settle one level a turn.
    for (int turn = 0; turn < 10; ++turn)
        QApplication::processEvents();
    if (!window.grab().save(path, "PNG"))
        return fail(Text::tr("%1: The picture cannot be written.").arg(path));
    return {};
}

} // namespace

int main(int argc, char** argv)
{
    gui::Refusal refuse;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Rigsmith");
    QApplication::setApplicationName("Rigsmith");
    QApplication::setApplicationVersion(RIGSMITH_VERSION);
    QSettings::setDefaultFormat(QSettings::IniFormat);

    Options options;
    QCommandLineParser& parser = options.parser;
    parser.addHelpOption();
    parser.addVersionOption();
    const bool isParsed = parser.parse(QApplication::arguments());
    const bool isScripted = parser.isSet(options.screenshot);
    if (isScripted)
        refuse.neverShowBox();
    if (!isParsed)
        return refuse(parser.errorText());
    parser.process(application);

    // A screenshot neither depends on the user's settings nor changes them.
    std::optional<QTemporaryDir> scratch;
    if (isScripted)
        keepDataIn(scratch.emplace().path());
    const Result<> portable =
        isScripted ? Result<>() : enterPortableModeIfMarked(QApplication::applicationDirPath());
    const Log log;
    qInfo().noquote() << "Rigsmith" << RIGSMITH_VERSION << "started, with Qt" << qVersion();

    const bool isTranslated = installTranslations(
        parser.isSet(options.language) ? parser.value(options.language) : settings::language.get());
    if (!isTranslated && parser.isSet(options.language))
        return refuse(Text::tr("There is no language %1. There are: %2.")
                          .arg(parser.value(options.language), builtInLanguages().join(u", ")));

    viewport::startLoadingOpenGL();
    const QScopeGuard waitForTheDriver(viewport::hasOpenGL);
    MainWindow window;
    const Result<> resized =
        parser.isSet(options.size) ? resize(window, parser.value(options.size)) : Result<>();
    if (!resized)
        return refuse(resized.error().message);
    const Result<> opened = openFiles(window.editor(), options)
                                .and_then([&] { return selectBones(window.editor(), options); })
                                .and_then([&] { return startPreview(window.editor(), options); });
    if (!opened && isScripted)
        return refuse(opened.error().message);
    window.show();
    if (!opened && !opened.error().isCancellation) {
        gui::printError(opened.error().message);
        showError(&window, Text::tr("Not everything could be opened."), opened.error().message);
    }
    if (isScripted) {
        const Result<> taken = takeScreenshot(window, parser.value(options.screenshot));
        return taken ? 0 : refuse(taken.error().message);
    }
    showFailure(&window, Text::tr("Portable mode is off."), portable);
    Recovery recovery(window.editor().workspace, dataFolder() + "/recovery", &window);
    recovery.offerLeftovers();
    return QApplication::exec();
}
