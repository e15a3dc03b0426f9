#include "editor/panels/ConstraintCommands.h"

#include "editor/actions/Actions.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/widgets/Dialogs.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/NewConstraint.h"

#include <QMenu>

namespace rigsmith::editor {

using namespace anvil;

ConstraintCommands::ConstraintCommands(Workspace& workspace, const Scene& scene, Actions& actions,
                                       QWidget* window)
    : m_workspace(workspace), m_scene(scene), m_window(window)
{
    actions.bind(
        Command::AddConstraint, [this] { offerTypes(); },
        [this] { return m_workspace.current() && !m_workspace.current()->selection().empty(); });
    connect(&workspace, &Workspace::added, this, [this](OpenDocument* document) {
        document->setConfirmation([this](const QStringList& cautions) {
            return confirm(m_window, tr("This edit may break data that Rigsmith cannot read."),
                           cautions.mid(0, 5).join(u'\n'), tr("Edit Anyway"));
        });
    });
}

void ConstraintCommands::offerTypes()
{
    auto* menu = new QMenu(m_window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    const GameProfile& game = m_scene.game().profile();
    if (!game.hasReflex3())
        menu->addAction(
                tr("%1 has no Reflex3. Set the game in the Scene panel.").arg(QLatin1String(game.title)))
            ->setEnabled(false);
    for (const reflex3::TypeInfo& info : reflex3::allTypes()) {
        QAction* action = menu->addAction(info.name(), this, [this, &info] { add(info.type); });
        const auto allowed = edit::checkCanAdd(m_workspace.current()->document(), info.type, game.game);
        action->setEnabled(allowed.has_value());
        action->setToolTip(allowed ? findClass(info.className)->help : allowed.error().message);
    }
    menu->popup(QCursor::pos());
}

void ConstraintCommands::add(reflex3::Type type)
{
    std::vector<const Document*> prototypes;
    for (const auto& open : m_workspace.documents())
        prototypes.push_back(&open->document());
    OpenDocument& current = *m_workspace.current();
    const std::vector<BoneId> selection = current.selection();
    const auto start = [&](Document& document) {
        return rigging::startConstraint(document, type, selection, castOf(m_scene), prototypes);
    };
    if (!current.edit(tr("Add %1").arg(reflex3::infoOf(type).name()), start))
        return;
    const Document& document = current.document();
    const NameHash active = current.bones()->find(selection.back())->hash;
    // A constraint shows with one bone selected.
    const size_t position = edit::positionOfAdded(document, active, type);
    const reflex3::Constraint last = reflex3::constraintsOf(document)[position];
    const Bone* moved = last.bone() ? current.bones()->find(*last.bone()) : nullptr;
    current.select(moved ? std::vector{moved->id} : std::vector<BoneId>());
    Q_EMIT added(last.field);
}

} // namespace rigsmith::editor
