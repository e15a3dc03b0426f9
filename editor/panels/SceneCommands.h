#pragma once

#include "editor/scene/Preview.h"

namespace rigsmith::editor {

class Actions;
class FileCommands;

/// Putting a character together from skeleton files. Errors name their file.
class SceneCommands : public QObject {
    Q_OBJECT

public:
    SceneCommands(Workspace& workspace, Scene& scene, const Preview& preview, FileCommands& files,
                  Actions& actions, QWidget* window);

    /// The skeleton being edited becomes an add-on of it, and stays the current one.
    Result<> setBase(const QString& path);
    /// A skeleton that was alone becomes the base.
    Result<> addAddOn(const QString& path);

private:
    enum class Place { Base, AddOn };

    Result<> openInto(Place place, const QString& path);
    void join(OpenScene& scene, Place place, const OpenDocument& skeleton);
    void newAddOn();

    Workspace& m_workspace;
    FileCommands& m_files;
    QWidget* m_window;
};

} // namespace rigsmith::editor
