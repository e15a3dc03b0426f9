#include "editor/actions/Actions.h"

#include "editor/widgets/Parts.h"
#include "editor/widgets/Theme.h"
#include "editor/widgets/ToolDialog.h"

#include <QWidget>

namespace rigsmith::editor {
namespace {

struct Row {
    Command command;
    QString text;
    const char* keys = ""; ///< Alternatives have "; " between them.
    const char* icon = nullptr;
};

std::vector<Row> commandTable()
{
    using enum Command;
    return {
        {NewStandard, Actions::tr("&New Standard Skeleton"), "Ctrl+N", "new"},
        {NewSchema, Actions::tr("New Sc&hema-Based Skeleton"), "Ctrl+Shift+N"},
        {Open, Actions::tr("&Open…"), "Ctrl+O", "open"},
        {Save, Actions::tr("&Save"), "Ctrl+S", "save"},
        {SaveAs, Actions::tr("Save &As…"), "Ctrl+Shift+S"},
        {SaveAll, Actions::tr("Save All"), "Ctrl+Alt+S"},
        {ReviewChanges, Actions::tr("Review Changes…"), "Ctrl+R"},
        {Convert, Actions::tr("Con&vert to the Other Dialect")},
        {Import, Actions::tr("&Import Model or Arma Skeleton…"), "Ctrl+I"},
        {Export, Actions::tr("Export &GLB…"), "Ctrl+E"},
        {Port, Actions::tr("&Port a Character…"), "", "character"},
        {PortAgain, Actions::tr("Por&t Again…")},
        {LoadNames, Actions::tr("&Load Bone Names…")},
        {Close, Actions::tr("&Close"), "Ctrl+W"},
        {NextTab, Actions::tr("Next Tab"), "Ctrl+Tab"},
        {PreviousTab, Actions::tr("Previous Tab"), "Ctrl+Shift+Tab"},
        {Quit, Actions::tr("&Quit"), "Ctrl+Q"},

        {Undo, Actions::tr("&Undo"), "Ctrl+Z", "undo"},
        {Redo, Actions::tr("&Redo"), "Ctrl+Shift+Z; Ctrl+Y", "redo"},
        {SelectAll, Actions::tr("Select &All"), "Ctrl+A"},
        {SelectNone, Actions::tr("Select &None"), "Ctrl+Shift+A"},
        {SelectParent, Actions::tr("Select Parent"), "["},
        {SelectChildren, Actions::tr("Select Children"), "]"},
        {SelectMirror, Actions::tr("Select the Other Side"), "Ctrl+Shift+M"},
        {SelectSameModifier, Actions::tr("Select Bones with the Same Modifier")},
        {CopyBones, Actions::tr("Copy Bones"), "Ctrl+C"},
        {PasteBones, Actions::tr("Paste Bones"), "Ctrl+V"},
        {Duplicate, Actions::tr("&Duplicate"), "Ctrl+D"},
        {FindBone, Actions::tr("&Find Bone"), "Ctrl+F", "search"},

        {AddChild, Actions::tr("Add &Child"), "A; Ins", "add-bone"},
        {AddSibling, Actions::tr("Add &Sibling"), "Shift+A"},
        {Rename, Actions::tr("&Rename"), "F2"},
        {RenameSeveral, Actions::tr("Re&name by Pattern…"), "Ctrl+F2"},
        {DrawChain, Actions::tr("Draw a C&hain"), "D", "pen"},
        {Subdivide, Actions::tr("Su&bdivide"), "Shift+D"},
        {Mirror, Actions::tr("&Mirror"), "Ctrl+M", "mirror"},
        {AimAtChild, Actions::tr("&Aim at Child")},
        {SetRoll, Actions::tr("Set R&oll…")},
        {Reparent, Actions::tr("Set &Parent…"), "P"},
        {Remove, Actions::tr("&Delete"), "Del", "delete"},
        {RemoveSubtree, Actions::tr("Delete &with Descendants"), "Shift+Del"},

        {MakeChain, Actions::tr("Ma&ke Chain…"), "K", "chain"},
        {AddModifier, Actions::tr("Add &Modifier…"), "M", "plus"},
        {AddConstraint, Actions::tr("Add Refle&x3 Constraint…"), "Shift+M"},
        {CopyModifiers, Actions::tr("&Copy Modifiers"), "Ctrl+Shift+C"},
        {PasteModifiers, Actions::tr("&Paste Modifiers"), "Ctrl+Shift+V"},
        {ChooseExports, Actions::tr("Clone from a Folder of &Exports…")},
        {Play, Actions::tr("P&lay"), "Space", "play"},
        {StepFrame, Actions::tr("&Step a Frame"), ".", "step"},
        {ResetPreview, Actions::tr("Back to the &Rest Pose"), "Shift+Space", "reset"},
        {Loop, Actions::tr("Loop Cl&ips"), "", "loop"},
        {PoseMode, Actions::tr("P&ose by Hand"), "T", "pose"},
        {Ghost, Actions::tr("Compare with a &Ghost of These Settings"), "Shift+G", "ghost"},
        {Trails, Actions::tr("Tip &Trails"), "Shift+T", "trails"},
        {ShowAllLimits, Actions::tr("Limits of &All Bones"), "L", "limits"},

        {Dress, Actions::tr("&Dress a Character…"), "", "skirt"},
        {MakeRing, Actions::tr("Make &Ring…"), "Shift+K"},
        {Weights, Actions::tr("&Weights…")},
        {Collision, Actions::tr("Make &Collision…")},
        {Tune, Actions::tr("&Tune…")},
        {ExportForToolkit, Actions::tr("&Export for the Toolkit…"), "Ctrl+Shift+E"},
        {ShowClipping, Actions::tr("&Show Clipping")},
        {GoToWorstClipping, Actions::tr("&Go to the Worst Clipping")},
        {ConvertPhysics, Actions::tr("Con&vert Physics…")},
        {MakeCloth, Actions::tr("Make C&loth over the Ring")},

        {ChooseBase, Actions::tr("Choose &Base Skeleton…"), "", "character"},
        {AddAddOn, Actions::tr("Add Add-&ons…")},
        {NewAddOn, Actions::tr("&New Add-on from Selected Bones"), "Ctrl+Alt+N"},
        {AddMeshes, Actions::tr("Add &Meshes…"), "", "mesh"},
        {AddClips, Actions::tr("Add &Clips…"), "", "clip"},
        {ShowBoneMap, Actions::tr("Bone Ma&p…")},
        {ShowStandIn, Actions::tr("Stand-&in for Lone Add-ons")},
        {SaveScene, Actions::tr("&Save Scene…")},

        {SelectTool, Actions::tr("Se&lect"), "Q", "select"},
        {MoveTool, Actions::tr("&Move"), "W", "move"},
        {RotateTool, Actions::tr("Ro&tate"), "E", "rotate"},
        {Grab, Actions::tr("Move with the Pointer")},
        {GrabToRotate, Actions::tr("Rotate with the Pointer")},
        {CommonPivot, Actions::tr("Turn about a Common Pivot"), ","},
        {LocalSpace, Actions::tr("Local A&xes"), "X", "local"},
        {Snap, Actions::tr("Sna&p"), "S", "snap"},
        {MoveChildren, Actions::tr("&Children Follow"), "C", "children"},

        {FrameSelection, Actions::tr("&Frame Selection"), "F", "frame"},
        {FrameAll, Actions::tr("Frame &All"), "Home"},
        {FrontView, Actions::tr("Fro&nt"), "1"},
        {SideView, Actions::tr("&Side"), "3"},
        {TopView, Actions::tr("&Top"), "7"},
        {Orthographic, Actions::tr("&Orthographic"), "5"},
        {ShowGrid, Actions::tr("&Grid"), "G"},
        {ShowNames, Actions::tr("Bone Na&mes"), "N", "names"},
        {ShowAxes, Actions::tr("Bone A&xes")},
        {Sticks, Actions::tr("Bones as Stic&ks")},
        {Hide, Actions::tr("&Hide Selected"), "H"},
        {Isolate, Actions::tr("Hide the &Rest"), "Shift+H"},
        {ShowHidden, Actions::tr("Show Hi&dden"), "Ctrl+H"},
        {SolidMeshes, Actions::tr("Sol&id Meshes"), "Z", "mesh"},
        {ShowWeights, Actions::tr("&Weights of Selected Bones"), "Shift+W"},
        {ShowQuaternions, Actions::tr("Rotations as &Quaternions")},
        {LightTheme, Actions::tr("&Light Theme")},

        {ResetLayout, Actions::tr("Reset Layout")},
        {Manual, Actions::tr("&Manual"), "F1"},
        {Tutorials, Actions::tr("&Tutorials")},
        {FindCommand, Actions::tr("&Find Command…"), "Ctrl+K; F3"},
        {ListShortcuts, Actions::tr("&Shortcuts…"), "Ctrl+F1"},
        {CopyDiagnostics, Actions::tr("Copy &Diagnostics")},
        {DescribeLayout, Actions::tr("Describe This File's &Layout")},
        {About, Actions::tr("&About Rigsmith")},
    };
}

} // namespace

Actions::Actions(QWidget* window)
{
    using enum Command;
    constexpr std::array looking{FrameSelection, FrameAll,     FrontView,    SideView,
                                 TopView,        Orthographic, Play,         StepFrame,
                                 ResetPreview,   SolidMeshes,  ShowAllLimits};
    for (const Row& row : commandTable()) {
        auto* action = new QAction(row.text, this);
        action->setIconText(withoutMnemonic(row.text).remove(u'…'));
        action->setProperty(onlyLooksProperty, std::ranges::count(looking, row.command) > 0);
        if (row.icon)
            action->setIcon(icon(row.icon));
        window->addAction(action);
        m_actions.emplace(row.command, action);
        setKeys(row.command, *row.keys == 0 ? QList<QKeySequence>()
                                            : QKeySequence::listFromString(QLatin1String(row.keys)));
    }
}

void Actions::bind(Command command, std::function<void()> run, std::function<bool()> isEnabled)
{
    connect((*this)[command], &QAction::triggered, this, std::move(run));
    if (isEnabled)
        m_conditions[command] = std::move(isEnabled);
}

void Actions::bindToggle(Command command, bool initial, const std::function<void(bool)>& apply)
{
    QAction* action = (*this)[command];
    action->setCheckable(true);
    action->setChecked(initial);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::toggled, this, apply);
    apply(initial);
}

void Actions::setKeys(Command command, const QList<QKeySequence>& keys)
{
    QAction* action = (*this)[command];
    action->setShortcuts(keys);
    action->setToolTip(keys.isEmpty()
                           ? QString()
                           : QStringLiteral("%1 (%2)").arg(withoutMnemonic(action->text()).remove(u'…'),
                                                           keys.front().toString(QKeySequence::NativeText)));
}

void Actions::refresh()
{
    for (const auto& [command, isEnabled] : m_conditions)
        (*this)[command]->setEnabled(isEnabled());
}

} // namespace rigsmith::editor
