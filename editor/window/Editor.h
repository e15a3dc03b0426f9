#pragma once

#include "editor/actions/Actions.h"
#include "editor/documents/DiskWatcher.h"
#include "editor/documents/FileCommands.h"
#include "editor/exchange/ModelCommands.h"
#include "editor/graph/GraphCommands.h"
#include "editor/help/ContextHelp.h"
#include "editor/panels/ConstraintCommands.h"
#include "editor/panels/ConstraintTools.h"
#include "editor/panels/SceneCommands.h"
#include "editor/porting/PortCommands.h"
#include "editor/properties/ModifierCommands.h"
#include "editor/rigging/ChainPen.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/scene/EditWarnings.h"
#include "editor/scene/ViewController.h"
#include "editor/tree/BoneCommands.h"

namespace rigsmith::editor {

/// The parts of the editor that the panels work on. Each part hears of a change after those above it.
struct Editor {
    explicit Editor(QWidget* owner) : window(owner) {}

    QWidget* window;
    Actions actions{window};
    Workspace workspace;
    SceneGraphs graphs{workspace};
    Scene scene{workspace};
    Preview preview{scene};
    SceneModels models{workspace, scene, preview};
    viewport::View view;
    ViewController viewController{workspace, scene, preview, models, view, actions};
    EditWarnings warnings{workspace, scene, models};
    FileCommands files{workspace, actions, window};
    DiskWatcher diskWatcher{workspace, actions, window};
    RiggingCommands riggingCommands{workspace, scene, actions, window};
    ChainPen pen{workspace, scene, preview, viewController.drawing(), view, actions};
    BoneCommands boneCommands{workspace, scene, actions, window};
    ModifierCommands modifierCommands{workspace, scene, files, actions, window};
    ConstraintCommands constraintCommands{workspace, scene, actions, window};
    ConstraintTools constraintTools{workspace, scene, preview, view, modifierCommands, actions};
    ModelCommands modelCommands{workspace, scene, preview, models, files, actions, window};
    PortCommands portCommands{workspace, preview, files, actions, window};
    GraphCommands graphCommands{workspace, graphs, files};
    SceneCommands sceneCommands{workspace, scene, preview, files, actions, window};
    ContextHelp help{scene, actions, window};
};

} // namespace rigsmith::editor
