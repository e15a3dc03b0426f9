#pragma once

#include "editor/actions/Actions.h"
#include "editor/actions/BoneCommands.h"
#include "editor/actions/ModifierCommands.h"
#include "editor/actions/SceneCommands.h"
#include "editor/documents/FileCommands.h"
#include "editor/scene/EditWarnings.h"
#include "editor/scene/ViewController.h"

namespace rigsmith::editor {

/// Everything in the editor that is not a widget. Each part hears of a change after those above it.
struct Editor {
    explicit Editor(QWidget* owner) : window(owner) {}

    QWidget* window;
    Actions actions{window};
    Workspace workspace;
    Scene scene{workspace};
    Preview preview{scene};
    viewport::View view;
    ViewController viewController{workspace, scene, preview, view, actions};
    EditWarnings warnings{workspace, scene};
    FileCommands files{workspace, actions, window};
    BoneCommands boneCommands{workspace, actions, window};
    ModifierCommands modifierCommands{workspace, scene, files, actions, window};
    SceneCommands sceneCommands{workspace, scene, preview, files, actions, window};
};

} // namespace rigsmith::editor
