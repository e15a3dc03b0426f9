#include "editor/properties/ModifierCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/Clipboard.h"
#include "editor/documents/FileCommands.h"
#include "editor/documents/Settings.h"
#include "model/core/Text.h"
#include "model/edit/Offsets.h"
#include "model/edit/Prototypes.h"
#include "model/edit/Reflex3.h"

#include <QApplication>
#include <QFileDialog>
#include <QMenu>
#include <QProgressDialog>

namespace rigsmith::editor {
namespace {

using namespace anvil;

Fields modifiersOfActiveBone(const OpenDocument& open)
{
    return open.document().field(open.activeBone())[key::modifiers].children();
}

} // namespace

ModifierCommands::ModifierCommands(Workspace& workspace, Scene& scene, FileCommands& files, Actions& actions,
                                   QWidget* window)
    : m_workspace(workspace), m_scene(scene), m_files(files), m_actions(actions), m_window(window)
{
    const auto hasSelection = [this] {
        return m_workspace.current() && !m_workspace.current()->selection().empty();
    };
    actions.bind(Command::AddModifier, [this] { offerClasses(); }, hasSelection);
    actions.bind(
        Command::CopyModifiers,
        [this] { copyToClipboard(Copied::Modifiers, modifiersOfActiveBone(*m_workspace.current())); },
        [this, hasSelection] {
            return hasSelection() && !modifiersOfActiveBone(*m_workspace.current()).empty();
        });
    actions.bind(
        Command::PasteModifiers, [this] { paste(); },
        [hasSelection] { return hasSelection() && clipboardHas(Copied::Modifiers); });
    actions.bind(Command::ChooseExports, [this] { chooseExports(); });
}

ObjectExtras::Remarks ModifierCommands::remarksOn(const Field& object) const
{
    Remarks remarks;
    if (const solve::Status* status = m_scene.plan() ? m_scene.plan()->statusOf(object) : nullptr) {
        remarks.title = status->typeName;
        remarks.notes = status->notes;
        remarks.isAlarming = status->state == solve::Status::State::Skipped;
        if (remarks.isAlarming)
            remarks.badge = tr("skipped");
        else if (status->state == solve::Status::State::NotSimulated)
            remarks.badge = tr("not simulated");
        else if (object.classInfo() && object.classInfo()->fidelity == Fidelity::Recovered)
            std::tie(remarks.badge, remarks.badgeHelp) = std::pair(
                tr("recovered"), tr("The preview follows maths that others recovered from a game's code."));
        else
            std::tie(remarks.badge, remarks.badgeHelp) =
                std::pair(tr("approximated"),
                          tr("The game's maths is unknown, so the preview is a guess from the fields."));
    } else if (!object.isItem() && object.classInfo() && !object.classInfo()->isComplete) {
        remarks.badge = tr("not simulated");
    }
    if (const QString caveat = m_workspace.current()->caveatFor(object);
        !caveat.isEmpty() && object.type() == FieldType::Object)
        remarks.notes.append(caveat);
    else if (object.isModifier() && object.classInfo() && object.classInfo()->isComplete &&
             std::ranges::any_of(object.children(), &Field::hasOurName))
        remarks.notes.append(
            tr("Some of its field names are Rigsmith's own, so the toolkit may not import it."));
    return remarks;
}

Fields ModifierCommands::attachedTo(const Bone& bone) const
{
    Fields constraints;
    std::ranges::transform(m_scene.constraintsOn(*m_workspace.current(), bone.hash),
                           std::back_inserter(constraints), &reflex3::Constraint::field);
    return constraints;
}

std::vector<Name> ModifierCommands::characterBones() const
{
    std::vector<Name> names;
    if (const character::Character* character = m_scene.character()) {
        const pose::Skeleton& skeleton = *character->skeleton();
        names.reserve(size_t(skeleton.size()));
        for (int joint = 0; joint < skeleton.size(); ++joint)
            names.push_back({skeleton.hash(joint), skeleton.name(joint)});
    }
    return names;
}

QString ModifierCommands::globalOrigin() const
{
    const auto* part = m_scene.subjectPart();
    if (!part || m_scene.subject() != m_workspace.current() || part->bones->size() == 0)
        return {};
    const Bone& root = (*part->bones)[0];
    if (!m_scene.character()->isMatched(*part, root))
        return {};
    const Quat inView = m_scene.character()->skeleton()->restGlobal()[part->jointOf(&root)].rotation;
    return areWithin(root.world.rotation, inView, glm::radians(0.5)) ? QString() : root.name;
}

void ModifierCommands::addListActions(QMenu& menu, const Field& constraint)
{
    const auto constraints = reflex3::constraintsOf(constraint.document());
    if (constraint.slot() || std::ranges::count(constraints, constraint, &reflex3::Constraint::field) == 0)
        return;
    for (size_t i = 0; i < constraints.size(); ++i) {
        if (const Field list = constraints[i].field; constraints[i].type == reflex3::Type::ConstraintList &&
                                                     !constraint.contains(list) && !list.contains(constraint))
            menu.addAction(tr("Move into the List reflex3/%1").arg(i), this, [this, constraint, list] {
                m_workspace.current()->edit(tr("Move into a List"), [&](Document& document) {
                    return edit::moveIntoList(document, constraint, list);
                });
            });
    }
}

void ModifierCommands::addActions(QMenu& menu, const Fields& objects)
{
    const Field& first = objects.front();
    addListActions(menu, first);
    if (!first.isModifier())
        return;
    menu.addAction(tr("Copy"), this, [first] { copyToClipboard(Copied::Modifiers, {first}); });
    menu.addAction(m_actions[Command::PasteModifiers]);
    if (edit::hasBakeableOffset(first))
        menu.addAction(tr("Set the Offset to Keep the Rest Pose"), this, [this, objects] {
            m_workspace.current()->edit(tr("Set Offset"), edit::forEach(objects, edit::bakeOffset));
        });
    addCompanionActions(menu, first);
    menu.addSeparator();
}

void ModifierCommands::addCompanionActions(QMenu& menu, const Field& object)
{
    for (const Field& field : object.children()) {
        const QString path =
            field.type() == FieldType::Reference ? m_scene.companionPath(field.link()) : QString();
        const auto companion = path.isEmpty() ? fail(QString()) : character::loadEditable(path);
        if (!companion)
            continue;
        menu.addAction(tr("Open %1").arg(toQString(companion->root().className())), this,
                       [this, path] { m_files.open(path); });
        if (object.className() != "BallJointCommonData")
            addCompanionActions(menu, companion->root());
    }
}

void ModifierCommands::offerClasses()
{
    auto* menu = new QMenu(m_window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    const GameProfile& game = m_scene.game().profile();
    auto* others = new QMenu(tr("Not for %1").arg(QLatin1String(game.title)), menu);
    others->setToolTipsVisible(true);
    for (const Category category :
         {Category::Physics, Category::Constraint, Category::LookAt, Category::Utility}) {
        menu->addSeparator();
        for (const ClassInfo& info : allClasses()) {
            if (info.category == category)
                (game.supportFor(info.name) == Support::Works ? menu : others)
                    ->addAction(shortClassName(info.name), this, [this, &info] { add(info.name); })
                    ->setToolTip(info.help);
        }
    }
    menu->addSeparator();
    if (!others->isEmpty())
        menu->addMenu(others);
    menu->popup(QCursor::pos());
}

void ModifierCommands::add(std::string_view className)
{
    std::vector<edit::CopiedModifier> prototypes;
    for (const auto& open : m_workspace.documents()) {
        if (auto prototype = edit::findPrototype(open->document(), className))
            prototypes.push_back(std::move(*prototype));
    }
    std::ranges::copy_if(
        exportedPrototypes(), std::back_inserter(prototypes),
        [&](const edit::CopiedModifier& prototype) { return prototype.className == className; });
    OpenDocument& current = *m_workspace.current();
    const auto addTo = [&](Document& document, BoneId bone) {
        return edit::addModifier(document, bone, className, prototypes);
    };
    if (current.edit(tr("Add %1").arg(shortClassName(className)), edit::forEach(current.selection(), addTo)))
        Q_EMIT added(modifiersOfActiveBone(current).back());
}

void ModifierCommands::paste()
{
    OpenDocument& current = *m_workspace.current();
    const auto clipping = readClipboard(Copied::Modifiers);
    if (!clipping) {
        Q_EMIT m_workspace.noticed(NoticeKind::Refusal, {clipping.error().message});
        return;
    }
    std::vector<edit::CopiedModifier> modifiers;
    std::ranges::transform(clipping->objects, std::back_inserter(modifiers), edit::copyModifier);
    const auto pasteOn = [&](Document& document, BoneId bone) {
        return edit::forEach(modifiers, [bone](Document& same, const edit::CopiedModifier& copied) {
            return edit::pasteModifier(same, bone, copied);
        })(document);
    };
    if (current.edit(tr("Paste Modifiers"), edit::forEach(current.selection(), pasteOn)))
        Q_EMIT added(modifiersOfActiveBone(current).back());
}

const std::vector<edit::CopiedModifier>& ModifierCommands::exportedPrototypes()
{
    const QString folder = settings::exportsFolder.get();
    if (!m_exportedPrototypes && !folder.isEmpty()) {
        QProgressDialog progress(tr("Looking through your exports…"), tr("Stop"), 0, 0, m_window);
        progress.setWindowModality(Qt::WindowModal);
        progress.setMinimumDuration(400);
        progress.setValue(0);
        m_exportedPrototypes = edit::prototypesInFolder(folder, [&] {
            QApplication::processEvents(progress.isVisible() ? QEventLoop::AllEvents
                                                             : QEventLoop::ExcludeUserInputEvents);
            return !progress.wasCanceled();
        });
    }
    return m_exportedPrototypes ? *m_exportedPrototypes : m_exportedPrototypes.emplace();
}

void ModifierCommands::chooseExports()
{
    const QString folder = QFileDialog::getExistingDirectory(m_window, tr("Folder of Exported Skeletons"),
                                                             settings::exportsFolder.get());
    if (folder.isEmpty())
        return;
    settings::exportsFolder.set(folder);
    m_exportedPrototypes.reset();
    QStringList classes;
    for (const edit::CopiedModifier& prototype : exportedPrototypes())
        classes.append(shortClassName(prototype.className));
    classes.removeDuplicates();
    Q_EMIT m_workspace.noticed(
        NoticeKind::Note,
        {classes.isEmpty() ? tr("No skeleton in that folder has modifiers.")
                           : tr("New modifiers of these classes will be cloned from your exports: %1.")
                                 .arg(classes.join(u", "))});
}

} // namespace rigsmith::editor
