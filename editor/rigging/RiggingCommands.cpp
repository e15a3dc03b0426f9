#include "editor/rigging/RiggingCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Clipboard.h"
#include "editor/documents/StepNames.h"
#include "editor/rigging/ChainDialog.h"
#include "editor/rigging/RenameDialog.h"
#include "editor/widgets/ToolDialog.h"
#include "model/rigging/Copying.h"
#include "model/rigging/Mirror.h"
#include "model/rigging/Shaping.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QInputDialog>

namespace rigsmith::editor {

using anvil::Document;

RiggingCommands::RiggingCommands(Workspace& workspace, Scene& scene, Actions& actions, QWidget* window)
    : m_workspace(workspace), m_scene(scene), m_window(window)
{
    const auto bind = [&](Command command, std::function<void()> run) {
        actions.bind(command, std::move(run),
                     [this] { return m_workspace.current() && !document().selection().empty(); });
    };
    bind(Command::MakeChain, [this] { makeChain(); });
    bind(Command::SetRoll, [this] { setRoll(); });
    bind(Command::RenameSeveral, [this] { renameSeveral(); });
    bind(Command::CopyBones, [this] { copy(); });
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, &actions, &Actions::refresh);
    bind(Command::AimAtChild, [this] { apply(tr("Aim %1"), document().selection(), rigging::aimAtChild); });
    bind(Command::Subdivide, [this] {
        apply(tr("Subdivide %1"), document().selection(), [this](Document& edited, BoneId bone) {
            return rigging::subdivide(edited, bone, 2, castOf(m_scene));
        });
    });
    bind(Command::Mirror, [this] {
        apply(tr("Mirror %1"), tops(),
              [this](Document& edited, BoneId top) { return rigging::mirror(edited, top, castOf(m_scene)); });
    });
    bind(Command::Duplicate, [this] {
        document().edit(
            tr("Duplicate %1").arg(describeBones(*document().bones(), tops())), [this](Document& edited) {
                return rigging::copySubtrees(edited, BoneId::None, edited, tops(), castOf(m_scene));
            });
    });
    actions.bind(
        Command::PasteBones, [this] { paste(); },
        [this] {
            return m_workspace.current() && !document().selection().empty() && clipboardHas(Copied::Bones);
        });
}

std::vector<BoneId> RiggingCommands::tops() const
{
    return rigging::topsOf(*document().bones(), document().selection());
}

void RiggingCommands::apply(const QString& label, const std::vector<BoneId>& bones, const Tool& tool)
{
    document().edit(label.arg(describeBones(*document().bones(), bones)), edit::forEach(bones, tool));
}

void RiggingCommands::makeChain()
{
    const std::vector<BoneId> selection = document().selection();
    const auto runs = rigging::runsFrom(*document().bones(), selection);
    const BoneId active = document().activeBone();
    const anvil::Bone bone = *document().bones()->find(active);
    const bool isOnTheBody = m_scene.isPathBone(document(), bone) || character::isBodyBone(bone.hash);
    const rigging::Cast cast = castOf(m_scene);
    ChainDialog::Start start{.usesReflex3 = m_scene.game().profile().hasReflex3(),
                             .stored = rigging::storedSettings(document().document(), cast.game)};
    // A body bone's first children may lead to a chain that is not meant.
    const bool growsNew = isOnTheBody && !rigging::linkOn(document().document(), active, cast.game);
    start.newLinks = growsNew ? 5 : 0;
    for (auto run = runs.begin(); !growsNew && !start.existing && run != runs.end(); ++run)
        start.existing = rigging::settingsOf(document().document(), *run, cast.game);
    ChainDialog dialog(start, m_window);
    const auto tryOut = [&] {
        const ChainRequest& request = dialog.request();
        const auto grow = [&](Document& edited, BoneId parent) {
            return rigging::growChain(edited, parent, int(request.newLinks), request.linkLength,
                                      request.settings, cast);
        };
        const auto fit = [&](Document& edited, const std::vector<BoneId>& run) {
            return rigging::makeChain(edited, run, request.settings, cast,
                                      dialog.adjustsExisting() ? &*start.existing : nullptr);
        };
        document().tryOut(tr("Make Chain"),
                          request.newLinks > 0 ? edit::forEach(selection, grow) : edit::forEach(runs, fit));
    };
    connect(&dialog, &ChainDialog::changed, this, tryOut);
    tryOut();
    // Over the property panel, so that the chain can be watched while its values change.
    dialog.adjustSize();
    dialog.move(m_window->geometry().topRight() + QPoint(-dialog.width() - 8, 80));
    execBesideView(dialog) ? document().finishGesture() : document().cancelGesture();
}

void RiggingCommands::setRoll()
{
    QInputDialog dialog(m_window);
    dialog.setWindowTitle(tr("Set Roll"));
    dialog.setLabelText(tr("Degrees about the bone. At 0 its Z points up."));
    dialog.setDoubleRange(-360, 360);
    dialog.setDoubleDecimals(1);
    dialog.setDoubleValue(0);
    if (execBesideView(dialog))
        apply(tr("Roll %1"), document().selection(), [&](Document& edited, BoneId bone) {
            return rigging::setRoll(edited, bone, glm::radians(dialog.doubleValue()), castOf(m_scene));
        });
}

void RiggingCommands::renameSeveral()
{
    if (const auto names = askForNames(m_window, *document().bones(), document().selection()); !names.empty())
        document().edit(tr("Rename Bones"),
                        [&](Document& edited) { return rigging::renameAll(edited, names); });
}

void RiggingCommands::copy()
{
    std::vector<anvil::Field> bones;
    std::ranges::transform(tops(), std::back_inserter(bones),
                           [this](BoneId top) { return document().document().field(top); });
    copyToClipboard(Copied::Bones, bones);
}

void RiggingCommands::paste()
{
    const auto copied = readClipboard(Copied::Bones);
    if (!copied) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {copied.error().message});
        return;
    }
    std::vector<BoneId> copiedTops;
    std::ranges::transform(copied->objects, std::back_inserter(copiedTops),
                           [](const anvil::Field& bone) { return BoneId(bone.node()); });
    apply(tr("Paste under %1"), document().selection(), [&](Document& edited, BoneId parent) {
        return rigging::copySubtrees(edited, parent, *copied->source, copiedTops, castOf(m_scene));
    });
}

} // namespace rigsmith::editor
