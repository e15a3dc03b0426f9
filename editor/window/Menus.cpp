#include "editor/window/Menus.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Settings.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"
#include "model/core/Text.h"
#include "model/core/Translations.h"

#include <QActionGroup>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace rigsmith::editor {
namespace {

using enum Command;
using Groups = std::initializer_list<std::initializer_list<Command>>;

/// With a separator before each group but the very first.
template <class Bar>
Bar* fill(Bar* bar, const Actions& actions, Groups groups)
{
    for (const auto& group : groups) {
        if (!bar->actions().isEmpty())
            bar->addSeparator();
        for (const Command command : group)
            bar->addAction(actions[command]);
    }
    return bar;
}

void addRecentFiles(QMenu* file, FileCommands& files)
{
    QMenu* recent = file->addMenu(Text::tr("Open &Recent"));
    QObject::connect(file, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        for (const QString& path : settings::recentFiles.get())
            recent->addAction(asCaption(QDir::toNativeSeparators(path)), &files,
                              [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
}

void addLanguages(QMenu* menu, QWidget* window)
{
    auto* group = new QActionGroup(menu);
    for (const QString& code : QStringList(QString()) + builtInLanguages()) {
        const QString name = code.isEmpty()  ? Text::tr("As the System")
                             : code == u"en" ? QStringLiteral("English")
                                             : QLocale(code).nativeLanguageName();
        QAction* action = group->addAction(menu->addAction(name, window, [window, code] {
            settings::language.set(code);
            showNote(window, Text::tr("The language changes when Rigsmith next starts."));
        }));
        action->setCheckable(true);
        action->setChecked(code == settings::language.get());
    }
}

} // namespace

void buildMenuBar(QMainWindow& window, const Actions& actions, FileCommands& files,
                  const QList<QAction*>& panels)
{
    const auto addMenu = [&](const QString& title, Groups groups) {
        return fill(window.menuBar()->addMenu(title), actions, groups);
    };

    QMenu* file = addMenu(Text::tr("&File"), {{NewStandard, NewSchema}, {Open}});
    addRecentFiles(file, files);
    QMenu* examples = file->addMenu(Text::tr("Open &Example"));
    for (const examples::Example& example : examples::all())
        examples->addAction(example.title, &files, [&files, example] { files.openExample(example); });
    fill(file, actions,
         {{Save, SaveAs, SaveAll, ReviewChanges},
          {Import, Export},
          {Port, PortAgain},
          {Convert, LoadNames},
          {Close, Quit}});

    addMenu(Text::tr("&Edit"), {{Undo, Redo},
                                {CopyBones, PasteBones, Duplicate},
                                {SelectAll, SelectNone, SelectParent, SelectChildren, SelectMirror,
                                 SelectSameModifier, FindBone},
                                {SelectTool, MoveTool, RotateTool, Grab, GrabToRotate},
                                {LocalSpace, Snap, MoveChildren, CommonPivot}});
    addMenu(Text::tr("&Bone"), {{AddChild, AddSibling, DrawChain, Subdivide, Mirror},
                                {Rename, RenameSeveral, Reparent, AimAtChild, SetRoll},
                                {Remove, RemoveSubtree}});
    addMenu(Text::tr("&Physics"),
            {{MakeChain, AddModifier, AddConstraint, CopyModifiers, PasteModifiers, ChooseExports},
             {Play, StepFrame, ResetPreview, Loop, PoseMode},
             {Ghost, Trails, ShowAllLimits}});
    addMenu(Text::tr("&Garment"), {{Dress},
                                   {MakeRing, Weights, Collision, Tune, ExportForToolkit},
                                   {ShowClipping, GoToWorstClipping},
                                   {ConvertPhysics, MakeCloth}});
    addMenu(Text::tr("&Scene"),
            {{ChooseBase, AddAddOn, NewAddOn, ShowStandIn}, {AddMeshes, AddClips, ShowBoneMap}, {SaveScene}});
    QMenu* view = addMenu(Text::tr("&View"), {{FrameSelection, FrameAll},
                                              {FrontView, SideView, TopView, Orthographic},
                                              {ShowGrid, ShowNames, ShowAxes, Sticks},
                                              {Hide, Isolate, ShowHidden},
                                              {SolidMeshes, ShowWeights},
                                              {ShowQuaternions, LightTheme},
                                              {NextTab, PreviousTab}});
    QMenu* panelMenu = view->addMenu(Text::tr("&Panels"));
    panelMenu->addActions(panels);
    fill(panelMenu, actions, {{ResetLayout}});
    addLanguages(view->addMenu(Text::tr("Lang&uage")), &window);
    addMenu(Text::tr("&Help"),
            {{Manual, Tutorials}, {FindCommand, ListShortcuts}, {CopyDiagnostics, DescribeLayout}, {About}});
}

QToolBar* buildToolBar(const Actions& actions)
{
    auto* bar = new QToolBar(Text::tr("Tools"));
    bar->setIconSize({18, 18});
    fill(bar, actions,
         {{Open, Save},
          {Undo, Redo},
          {SelectTool, MoveTool, RotateTool},
          {LocalSpace, Snap, MoveChildren},
          {AddChild, DrawChain, Mirror, MakeChain, Remove},
          {FrameSelection, ShowNames, ShowAllLimits}});
    static_cast<QToolButton*>(bar->widgetForAction(actions[LocalSpace]))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return bar;
}

void showBoneMenu(const Actions& actions, const QPoint& globalPosition, QWidget* parent)
{
    QMenu* menu = fill(new QMenu(parent), actions,
                       {{AddChild, AddSibling, Subdivide, Duplicate, Mirror},
                        {Rename, Reparent},
                        {MakeChain, AddModifier, AddConstraint, CopyModifiers, PasteModifiers},
                        {NewAddOn, FrameSelection, Hide},
                        {Remove, RemoveSubtree}});
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(globalPosition);
}

} // namespace rigsmith::editor
