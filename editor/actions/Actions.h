#pragma once

#include <QAction>
#include <QKeySequence>

#include <functional>
#include <map>

namespace rigsmith::editor {

Q_NAMESPACE

/// Everything that a menu, a button or a key can ask for. The settings store keys under these names.
enum class Command {
    NewStandard,
    NewSchema,
    Open,
    Save,
    SaveAs,
    SaveAll,
    ReviewChanges,
    Convert,
    Import,
    Export,
    Port,
    PortAgain,
    LoadNames,
    Close,
    NextTab,
    PreviousTab,
    Quit,

    Undo,
    Redo,
    SelectAll,
    SelectNone,
    SelectParent,
    SelectChildren,
    SelectMirror,
    SelectSameModifier,
    FindBone,
    CopyBones,
    PasteBones,
    Duplicate,

    AddChild,
    AddSibling,
    Rename,
    RenameSeveral,
    DrawChain,
    Subdivide,
    Mirror,
    AimAtChild,
    SetRoll,
    Reparent,
    Remove,
    RemoveSubtree,

    MakeChain,
    AddModifier,
    AddConstraint,
    CopyModifiers,
    PasteModifiers,
    ChooseExports,
    Play,
    StepFrame,
    ResetPreview,
    Loop,
    PoseMode,
    Ghost,
    Trails,
    ShowAllLimits,

    Dress,
    MakeRing,
    Weights,
    Collision,
    Tune,
    ExportForToolkit,
    ShowClipping,
    GoToWorstClipping,
    ConvertPhysics,
    MakeCloth,

    ChooseBase,
    AddAddOn,
    NewAddOn,
    AddMeshes,
    AddClips,
    ShowBoneMap,
    ShowStandIn,
    SaveScene,

    SelectTool,
    MoveTool,
    RotateTool,
    Grab,
    GrabToRotate,
    CommonPivot,
    LocalSpace,
    Snap,
    MoveChildren,

    FrameSelection,
    FrameAll,
    FrontView,
    SideView,
    TopView,
    Orthographic,
    ShowGrid,
    ShowNames,
    ShowAxes,
    Sticks,
    Hide,
    Isolate,
    ShowHidden,
    SolidMeshes,
    ShowWeights,
    ShowQuaternions,
    LightTheme,
    ResetLayout,

    Manual,
    Tutorials,
    FindCommand,
    ListShortcuts,
    CopyDiagnostics,
    DescribeLayout,
    About,
};

Q_ENUM_NS(Command)

/// Owns one QAction a command. Text, icon and keys come from one table; whoever does the work binds to it.
class Actions : public QObject {
    Q_OBJECT

public:
    /// The shortcuts work anywhere in `window`.
    explicit Actions(QWidget* window);

    QAction* operator[](Command command) const { return m_actions.at(command); }
    const std::map<Command, QAction*>& all() const { return m_actions; }

    void bind(Command command, std::function<void()> run, std::function<bool()> isEnabled = {});
    /// `apply` is also called at once, with `initial`.
    void bindToggle(Command command, bool initial, const std::function<void(bool)>& apply);
    /// Also puts the first of them in its tooltip.
    void setKeys(Command command, const QList<QKeySequence>& keys);

    /// Asks each command again whether it is enabled.
    void refresh();

private:
    std::map<Command, QAction*> m_actions;
    std::map<Command, std::function<bool()>> m_conditions;
};

} // namespace rigsmith::editor
