#include "editor/actions/Actions.h"

#include "editor/widgets/Parts.h"
#include "editor/widgets/Theme.h"
#include "editor/widgets/ToolDialog.h"

#include <QWidget>

namespace rigsmith::editor {

Actions::Actions(QWidget* window)
{
    struct Row {
        Command command;
        QString text;
        const char* keys = ""; ///< Alternatives have "; " between them.
        const char* icon = nullptr;
    };
    using enum Command;
    const std::vector<Row> table{
        {NewStandard, tr("&New Standard Skeleton"), "Ctrl+N", "new"},
        {NewSchema, tr("New Sc&hema-Based Skeleton"), "Ctrl+Shift+N"},
        {Open, tr("&Open…"), "Ctrl+O", "open"},
        {Save, tr("&Save"), "Ctrl+S", "save"},
        {SaveAs, tr("Save &As…"), "Ctrl+Shift+S"},
        {SaveAll, tr("Save All"), "Ctrl+Alt+S"},
        {ReviewChanges, tr("Review Changes…"), "Ctrl+R"},
        {Convert, tr("Con&vert to the Other Dialect")},
        {Import, tr("&Import Model or Arma Skeleton…"), "Ctrl+I"},
        {Export, tr("Export &GLB…"), "Ctrl+E"},
        {Port, tr("&Port a Character…"), "", "character"},
        {PortAgain, tr("Por&t Again…")},
        {LoadNames, tr("&Load Bone Names…")},
        {Close, tr("&Close"), "Ctrl+W"},
        {NextTab, tr("Next Tab"), "Ctrl+Tab"},
        {PreviousTab, tr("Previous Tab"), "Ctrl+Shift+Tab"},
        {Quit, tr("&Quit"), "Ctrl+Q"},

        {Undo, tr("&Undo"), "Ctrl+Z", "undo"},
        {Redo, tr("&Redo"), "Ctrl+Shift+Z; Ctrl+Y", "redo"},
        {SelectAll, tr("Select &All"), "Ctrl+A"},
        {SelectNone, tr("Select &None"), "Ctrl+Shift+A"},
        {SelectParent, tr("Select Parent"), "["},
        {SelectChildren, tr("Select Children"), "]"},
        {SelectMirror, tr("Select the Other Side"), "Ctrl+Shift+M"},
        {SelectSameModifier, tr("Select Bones with the Same Modifier")},
        {CopyBones, tr("Copy Bones"), "Ctrl+C"},
        {PasteBones, tr("Paste Bones"), "Ctrl+V"},
        {Duplicate, tr("&Duplicate"), "Ctrl+D"},
        {FindBone, tr("&Find Bone"), "Ctrl+F", "search"},

        {AddChild, tr("Add &Child"), "A; Ins", "add-bone"},
        {AddSibling, tr("Add &Sibling"), "Shift+A"},
        {Rename, tr("&Rename"), "F2"},
        {RenameSeveral, tr("Re&name by Pattern…"), "Ctrl+F2"},
        {DrawChain, tr("Draw a C&hain"), "D", "pen"},
        {Subdivide, tr("Su&bdivide"), "Shift+D"},
        {Mirror, tr("&Mirror"), "Ctrl+M", "mirror"},
        {AimAtChild, tr("&Aim at Child")},
        {SetRoll, tr("Set R&oll…")},
        {Reparent, tr("Set &Parent…"), "P"},
        {Remove, tr("&Delete"), "Del", "delete"},
        {RemoveSubtree, tr("Delete &with Descendants"), "Shift+Del"},

        {MakeChain, tr("Ma&ke Chain…"), "K", "chain"},
        {AddModifier, tr("Add &Modifier…"), "M", "plus"},
        {AddConstraint, tr("Add Refle&x3 Constraint…"), "Shift+M"},
        {CopyModifiers, tr("&Copy Modifiers"), "Ctrl+Shift+C"},
        {PasteModifiers, tr("&Paste Modifiers"), "Ctrl+Shift+V"},
        {ChooseExports, tr("Clone from a Folder of &Exports…")},
        {Play, tr("P&lay"), "Space", "play"},
        {StepFrame, tr("&Step a Frame"), ".", "step"},
        {ResetPreview, tr("Back to the &Rest Pose"), "Shift+Space", "reset"},
        {Loop, tr("Loop Cl&ips"), "", "loop"},
        {PoseMode, tr("P&ose by Hand"), "T", "pose"},
        {Ghost, tr("Compare with a &Ghost of These Settings"), "Shift+G", "ghost"},
        {Trails, tr("Tip &Trails"), "Shift+T", "trails"},
        {ShowAllLimits, tr("Limits of &All Bones"), "L", "limits"},

        {Dress, tr("&Dress a Character…"), "", "skirt"},
        {MakeRing, tr("Make &Ring…"), "Shift+K"},
        {Weights, tr("&Weights…")},
        {Collision, tr("Make &Collision…")},
        {Tune, tr("&Tune…")},
        {ExportForToolkit, tr("&Export for the Toolkit…"), "Ctrl+Shift+E"},
        {ShowClipping, tr("&Show Clipping")},
        {GoToWorstClipping, tr("&Go to the Worst Clipping")},
        {ConvertPhysics, tr("Con&vert Physics…")},
        {MakeCloth, tr("Make C&loth over the Ring")},

        {ChooseBase, tr("Choose &Base Skeleton…"), "", "character"},
        {AddAddOn, tr("Add Add-&ons…")},
        {NewAddOn, tr("&New Add-on from Selected Bones"), "Ctrl+Alt+N"},
        {AddMeshes, tr("Add &Meshes…"), "", "mesh"},
        {AddClips, tr("Add &Clips…"), "", "clip"},
        {ShowBoneMap, tr("Bone Ma&p…")},
        {ShowStandIn, tr("Stand-&in for Lone Add-ons")},
        {SaveScene, tr("&Save Scene…")},

        {SelectTool, tr("Se&lect"), "Q", "select"},
        {MoveTool, tr("&Move"), "W", "move"},
        {RotateTool, tr("Ro&tate"), "E", "rotate"},
        {Grab, tr("Move with the Pointer")},
        {GrabToRotate, tr("Rotate with the Pointer")},
        {CommonPivot, tr("Turn about a Common Pivot"), ","},
        {LocalSpace, tr("Local A&xes"), "X", "local"},
        {Snap, tr("Sna&p"), "S", "snap"},
        {MoveChildren, tr("&Children Follow"), "C", "children"},

        {FrameSelection, tr("&Frame Selection"), "F", "frame"},
        {FrameAll, tr("Frame &All"), "Home"},
        {FrontView, tr("Fro&nt"), "1"},
        {SideView, tr("&Side"), "3"},
        {TopView, tr("&Top"), "7"},
        {Orthographic, tr("&Orthographic"), "5"},
        {ShowGrid, tr("&Grid"), "G"},
        {ShowNames, tr("Bone Na&mes"), "N", "names"},
        {ShowAxes, tr("Bone A&xes")},
        {Sticks, tr("Bones as Stic&ks")},
        {Hide, tr("&Hide Selected"), "H"},
        {Isolate, tr("Hide the &Rest"), "Shift+H"},
        {ShowHidden, tr("Show Hi&dden"), "Ctrl+H"},
        {SolidMeshes, tr("Sol&id Meshes"), "Z", "mesh"},
        {ShowWeights, tr("&Weights of Selected Bones"), "Shift+W"},
        {ShowQuaternions, tr("Rotations as &Quaternions")},
        {LightTheme, tr("&Light Theme")},

        {ResetLayout, tr("Reset Layout")},
        {FindCommand, tr("&Find Command…"), "Ctrl+K; F3"},
        {ListShortcuts, tr("&Shortcuts…"), "F1"},
        {About, tr("&About Rigsmith")},
    };
    constexpr std::array looking{FrameSelection, FrameAll,     FrontView,    SideView,
                                 TopView,        Orthographic, Play,         StepFrame,
                                 ResetPreview,   SolidMeshes,  ShowAllLimits};
    for (const Row& row : table) {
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
