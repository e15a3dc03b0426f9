#include "editor/dressing/GarmentCommands.h"

#include "editor/actions/Actions.h"
#include "editor/documents/FileCommands.h"
#include "editor/dressing/DressDialog.h"
#include "editor/dressing/GarmentParts.h"
#include "editor/dressing/LinkedFiles.h"
#include "editor/rigging/RiggingCommands.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/ToolDialog.h"
#include "model/core/Text.h"
#include "model/dressing/ClothColliders.h"
#include "model/dressing/Package.h"
#include "model/rigging/ConvertPhysics.h"
#include "model/rigging/RingCloth.h"

#include <QDir>

namespace rigsmith::editor {
namespace {

void dress(const GarmentContext& context, const std::optional<ExamplePaths>& example = {})
{
    DressDialog dialog(context);
    if (example)
        dialog.setSources(example->skeleton, example->models.front(), example->models.back());
    if (!execBesideView(dialog))
        return;
    const QDir folder(dialog.folder());
    const auto opened =
        context.files.tryOpenAny(folder.filePath(QLatin1String(dressing::Package::sceneName)));
    showFailure(context.window, Text::tr("The result was saved, but cannot be opened."), opened);
    if (!opened)
        return;
    context.preview.play();
    Q_EMIT context.workspace.noticed(
        NoticeKind::Note,
        QStringList(Text::tr("Saved in %1. Its report.txt lists the steps left to do in the toolkit.")
                        .arg(folder.dirName())) +
            dialog.notes());
}

void convertPhysics(const GarmentContext& context)
{
    OpenDocument& subject = *context.scene.subject();
    const auto bones = subject.bones();
    const bool hasBallJoints = std::ranges::any_of(
        *bones, [](const anvil::Bone& bone) { return bone.modifiers.contains(u"BallJointBoneModifier"); });
    std::vector<anvil::Game> games;
    QStringList titles;
    for (const anvil::GameProfile& game : anvil::allGames()) {
        const bool usesBallJoints =
            !game.hasReflex3() && game.supportFor("BallJointBoneModifier") == anvil::Support::Works;
        if (hasBallJoints ? game.hasReflex3() : usesBallJoints) {
            games.push_back(game.game);
            titles.append(QLatin1String(game.title));
        }
    }
    const auto row =
        chooseFromList(context.window, Text::tr("Convert Physics"),
                       hasBallJoints ? Text::tr("The BallJoints become Reflex3 Physics. For which game?")
                                     : Text::tr("The Reflex3 Physics becomes BallJoints. For which game?"),
                       titles);
    if (!row)
        return;
    rigging::Cast cast = castOf(context.scene);
    cast.game = games[size_t(*row)];

    const History::Batch step(context.workspace.history(), Text::tr("Convert Physics"));
    QStringList notes;
    const auto convert = [&](anvil::Document& edited) {
        return rigging::convertPhysics(edited, cast).map([&](const edit::Outcome& outcome) {
            notes = outcome.notes;
            return outcome;
        });
    };
    if (!subject.edit({}, convert))
        return;
    context.scene.chooseGame(cast.game);
    // In place of warnings about the game that it was for.
    Q_EMIT context.workspace.noticed(NoticeKind::Note, notes);
}

void makeCloth(const GarmentContext& context)
{
    OpenDocument& subject = *context.scene.subject();
    const auto chains = rigging::ringAt(*subject.bones(), subject.selection());
    const auto colliders = dressing::clothColliders(bodyOf(context.scene, context.models),
                                                    *context.scene.character()->skeleton());
    subject.edit(Text::tr("Make Cloth"), [&](anvil::Document& edited) {
        return rigging::makeRingCloth(edited, chains, colliders, castOf(context.scene));
    });
}

} // namespace

void bindGarmentCommands(const GarmentContext& context)
{
    const Scene& scene = context.scene;
    context.actions.bind(Command::Dress, [context] { dress(context); });
    context.actions.bind(
        Command::ConvertPhysics, [context] { convertPhysics(context); },
        [&scene] { return scene.character() != nullptr; });
    context.actions.bind(
        Command::MakeCloth, [context] { makeCloth(context); },
        [&scene] { return scene.character() && !scene.subject()->selection().empty(); });
    QObject::connect(&context.files, &FileCommands::exampleJobWanted, &context.actions,
                     [context](examples::Example::Job job, const ExamplePaths& paths) {
                         if (job == examples::Example::Job::Dress)
                             dress(context, paths);
                     });
    QObject::connect(&context.files, &FileCommands::saved, &context.actions, [context](const OpenFile* file) {
        if (const auto* document = qobject_cast<const OpenDocument*>(file))
            saveCompanionsOf(*document, context);
    });
}

} // namespace rigsmith::editor
