#include "app/cli/LoadedCharacter.h"
#include "app/cli/LongWork.h"
#include "app/cli/MapOption.h"
#include "model/anvil/FieldPath.h"
#include "model/core/Files.h"
#include "model/core/Folders.h"
#include "model/core/Text.h"
#include "model/dressing/Collision.h"
#include "model/dressing/Dress.h"
#include "model/dressing/Garment.h"
#include "model/dressing/Report.h"
#include "model/dressing/Ring.h"
#include "model/dressing/TuneStage.h"
#include "model/pose/MapNotice.h"

#include <QDir>

namespace rigsmith::cli {
namespace {

using namespace dressing;
using Kind = Parameter::Kind;

const Parameter garmentArgument{"GARMENT", Kind::Required, "A model of a skirt, a coat or a cape"};

const Parameter requiredBaseOption{"--base", Kind::Required, "The game's skeleton"};
const Parameter bodyOption{"--body", Kind::Required, "A model of the skinned body"};
const Parameter garmentMeshOption{"--mesh", Kind::Optional, "A garment to lay the chains on"};
const Parameter bodyMeshOption{"--mesh", Kind::Optional, "A skinned body to fit the capsules to"};
const Parameter chainsOption{"--chains", Kind::Optional, "How many chains go round; 22 if not given"};
const Parameter linksOption{"--links", Kind::Optional, "The links of each chain; 3 if not given"};
const Parameter radiusOption{"--radius", Kind::Optional,
                             "Without a mesh: metres at the top; 0.18 if not given"};
const Parameter flareOption{"--flare", Kind::Optional, "Without a mesh: degrees outward; 15 if not given"};
const Parameter lengthOption{"--length", Kind::Optional, "Without a mesh: metres; 0.5 if not given"};
const Parameter lockOption{"--lock",
                           Kind::AnyNumber,
                           "Values to leave as they are",
                           {"cones", "offsets", "frictions", "radii", "capsules"}};

Result<RingCounts> countsOf(const Arguments& arguments)
{
    const RingCounts usual;
    return wholeNumberOf(arguments, chainsOption, usual.chains, 2, RingCounts::maxChains)
        .and_then([&](int chains) {
            return wholeNumberOf(arguments, linksOption, usual.links, 1, RingCounts::maxLinks)
                .map([&](int links) { return RingCounts{chains, links}; });
        });
}

Result<RingSize> sizeOf(const Arguments& arguments)
{
    const RingSize usual;
    const std::array numbers{numberOf(arguments, radiusOption, usual.radius, 0.001, 10),
                             numberOf(arguments, flareOption, glm::degrees(usual.flare), -90, 90),
                             numberOf(arguments, lengthOption, usual.length, 0.01, 10)};
    for (const Result<double>& number : numbers) {
        if (!number)
            return fail(number.error());
    }
    return RingSize{.radius = *numbers[0], .flare = glm::radians(*numbers[1]), .length = *numbers[2]};
}

Result<scene::WornModel> modelAt(const QString& path, const pose::Skeleton& skeleton, MapOption& map)
{
    return scene::loadWornModel(path).map([&](scene::WornModel worn) {
        worn.source.pairs = map.pairsFor(worn.model->mappedJoints(skeleton));
        return worn;
    });
}

/// The --mesh file on the character. Empty where none is given.
Result<mesh::Surface> surfaceFor(const Arguments& arguments,
                                 const std::shared_ptr<const pose::Skeleton>& skeleton)
{
    if (!arguments.has(garmentMeshOption))
        return mesh::Surface();
    const QString path = arguments[garmentMeshOption];
    return MapOption::load(arguments, *skeleton).and_then([&](MapOption map) {
        return modelAt(path, *skeleton, map).map([&](const scene::WornModel& worn) {
            const pose::BoneMap bones = worn.model->boneMap(*skeleton, worn.source.pairs);
            if (bones.isEmpty())
                remarkOn(
                    path,
                    {Text::tr(
                        "It has none of the character's bones, so it is taken as it stands, facing +X.")});
            else
                remarkOnMap(path, pose::limbNoticeOf(bones));
            map.remarkOnUnused();
            return mesh::surfaceOf(scene::Wardrobe().wear({&worn, 1}, skeleton).front().skins, *skeleton);
        });
    });
}

Result<RingLayout> layoutFor(const Arguments& arguments,
                             const std::shared_ptr<const pose::Skeleton>& skeleton, int joint)
{
    const Vec3 centre = skeleton->restGlobal()[joint].position;
    return countsOf(arguments).and_then([&](const RingCounts& counts) -> Result<RingLayout> {
        if (!arguments.has(garmentMeshOption))
            return sizeOf(arguments).and_then(
                [&](const RingSize& size) { return plainRing(centre, counts, size); });
        if (arguments.has(radiusOption) || arguments.has(flareOption) || arguments.has(lengthOption))
            return fail(Text::tr(
                "A mesh gives the ring its size, so --radius, --flare and --length go without --mesh."));
        return surfaceFor(arguments, skeleton).and_then([&](const mesh::Surface& garment) {
            return locatedIn(arguments[garmentMeshOption],
                             ringOn(withoutSleeves(garment, *skeleton), centre, counts));
        });
    });
}

CommandResult makeRingIn(const Arguments& arguments)
{
    auto loaded = LoadedCharacter::load(arguments, arguments.all(fileArgument));
    if (!loaded)
        return fail(loaded.error());
    anvil::Document& document = loaded->document();
    const auto bone = locatedIn(arguments[fileArgument], anvil::findBone(document, arguments[boneArgument]));
    if (!bone)
        return fail(bone.error());
    const auto skeleton = loaded->character().skeleton();
    const int joint = skeleton->find(document.bones()->find(*bone)->hash);
    return layoutFor(arguments, skeleton, joint)
        .and_then([&](const RingLayout& layout) {
            return locatedIn(arguments[fileArgument],
                             makeRing(document, *bone, layout, ringKindOn(*skeleton, joint), loaded->cast()));
        })
        .and_then([&](const edit::Outcome& outcome) {
            return writeOutput(arguments[outputOption], document.toBytes(), outcome.cautions + outcome.notes);
        });
}

CommandResult makeCollisionFor(const Arguments& arguments)
{
    auto loaded = LoadedCharacter::load(arguments, arguments.all(fileArgument));
    if (!loaded)
        return fail(loaded.error());
    anvil::Document& addOn = loaded->document();
    const auto collision =
        surfaceFor(arguments, loaded->character().skeleton()).and_then([&](const mesh::Surface& body) {
            return locatedIn(arguments[fileArgument], makeCollision(addOn, body, loaded->cast()));
        });
    if (!collision)
        return fail(collision.error());
    const anvil::Document& commonData = collision->files.commonData;
    const QFileInfo output(arguments[outputOption]);
    return locatedIn(output.filePath(), checkFolderAround(output.filePath()))
        .and_then([&] { return rigging::linkChains(addOn, commonData.root().objectId()); })
        .and_then([&](const edit::Outcome&) {
            std::vector<NamedBytes> files{{output.fileName(), addOn.toBytes()}};
            for (const anvil::Document* companion : {&commonData, &collision->files.ragdoll})
                files.push_back(
                    {QFileInfo(rigging::companionPathOf(output.filePath(), *companion)).fileName(),
                     companion->toBytes()});
            return locatedIn(output.filePath(), saveFolder(output.absolutePath(), files));
        })
        .map([&] {
            std::ranges::for_each(collision->notes, printRemark);
            return ExitCode::Done;
        });
}

Result<DressOrder> orderFor(const Arguments& arguments, const LoadedCharacter& base)
{
    const auto skeleton = base.character().skeleton();
    DressOrder order{.basePath = QFileInfo(arguments[requiredBaseOption]).absoluteFilePath(),
                     .game = base.game().game};
    auto map = MapOption::load(arguments, *skeleton);
    if (!map)
        return fail(map.error());
    return effortOf(arguments)
        .and_then([&](const Effort& effort) {
            order.liveliness = effort.liveliness;
            order.tries = effort.tries;
            return countsOf(arguments);
        })
        .and_then([&](const RingCounts& counts) {
            order.counts = counts;
            return modelAt(arguments[bodyOption], *skeleton, *map);
        })
        .and_then([&](const scene::WornModel& body) {
            order.body = body;
            return modelAt(arguments[garmentArgument], *skeleton, *map);
        })
        .map([&](const scene::WornModel& garment) {
            order.garment = garment;
            map->remarkOnUnused();
            return order;
        });
}

CommandResult dressBase(const Arguments& arguments)
{
    auto base = LoadedCharacter::load(arguments, {});
    if (!base)
        return fail(base.error());
    return orderFor(arguments, *base)
        .and_then([&](const DressOrder& order) {
            return dress(tuning::copyOf(base->document()), order, TerminalProgress().progress());
        })
        .and_then([&](Package package) {
            noteGuessedGame(package, base->game());
            return writeFolder(arguments, package);
        });
}

CommandResult tuneScene(const Arguments& arguments)
{
    const auto effort = effortOf(arguments);
    if (!effort)
        return fail(effort.error());
    const auto isLocked = [&](const char* name) {
        return arguments.all(lockOption).contains(QLatin1String(name));
    };
    const TuneOrder order{.liveliness = effort->liveliness,
                          .locks = {.cones = isLocked("cones"),
                                    .offsets = isLocked("offsets"),
                                    .frictions = isLocked("frictions"),
                                    .radii = isLocked("radii"),
                                    .capsules = isLocked("capsules")},
                          .tries = effort->tries};
    return scene::loadStage(arguments[sceneArgument])
        .and_then([&](scene::Stage stage) {
            return locatedIn(arguments[sceneArgument],
                             tuneStage(std::move(stage), order, TerminalProgress().progress()));
        })
        .and_then([&](const Package& package) { return writeFolder(arguments, package); });
}

const CommandSet dressingCommands{
    {"make-ring",
     "Add a ring of chains with physics under a bone",
     {fileArgument, boneArgument, chainsOption, linksOption, garmentMeshOption, mapOption, radiusOption,
      flareOption, lengthOption, baseOption, gameOption(), outputOption},
     makeRingIn},
    {"make-collision",
     "Fit capsules to the body, and make the BallJoints collide with them",
     {fileArgument, baseOption, gameOption(), bodyMeshOption, mapOption, outputOption},
     makeCollisionFor},
    {"tune",
     "Search for the physics settings of a scene's add-on",
     {sceneArgument, livelinessOption, lockOption, triesOption, folderOption},
     tuneScene},
    {"dress",
     "Give a garment chains, weights, collision and tuned physics",
     {garmentArgument, requiredBaseOption, bodyOption, gameOption(), livelinessOption, chainsOption,
      linksOption, triesOption, mapOption, folderOption},
     dressBase},
};

} // namespace
} // namespace rigsmith::cli
