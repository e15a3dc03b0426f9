#include "editor/documents/ExampleFiles.h"

#include "editor/documents/Opening.h"
#include "editor/documents/Places.h"

#include <QCoreApplication>
#include <QDir>

namespace rigsmith::editor {

Result<ExamplePaths> placeFilesOf(const examples::Example& example)
{
    // Another version may have other examples.
    const QDir folder(QDir::cleanPath(
        QStringLiteral("%1/examples/%2/%3")
            .arg(dataFolder(), QCoreApplication::applicationVersion(), QLatin1String(example.key))));
    folder.mkpath(QStringLiteral("."));
    std::vector<NamedBytes> files = examples::filesOf(example);
    QStringList paths;
    for (const NamedBytes& file : files)
        paths.append(folder.filePath(file.name));
    std::erase_if(files, [&](const NamedBytes& file) { return folder.exists(file.name); });
    return locatedIn(folder.path(), saveFolder(folder.path(), files)).map([&] {
        return ExamplePaths{.skeleton = paths.front(), .models = paths.mid(1)};
    });
}

Result<> openWithMeshes(Workspace& workspace, const examples::Example& example, QWidget* window)
{
    const OpenDocument& document = workspace.add(
        std::make_unique<OpenDocument>(example.make(example.dialect), QString(), example.fileName));
    return placeFilesOf(example).and_then([&](const ExamplePaths& paths) {
        scene::SceneFile contents{.base = document.key()};
        for (const QString& path : paths.models)
            contents.meshes.push_back({.path = path});
        return openFilesOf(workspace, workspace.add(std::make_unique<OpenScene>(contents)), window,
                           Dialogs::None);
    });
}

} // namespace rigsmith::editor
