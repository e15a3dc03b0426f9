#include "tests/fuzz/Targets.h"

#include "model/anvil/Conversion.h"
#include "model/anvil/FieldWriting.h"
#include "model/anvil/Loading.h"
#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/check/Repair.h"
#include "model/core/Text.h"
#include "model/edit/Reflex3.h"
#include "model/edit/RemoveBone.h"
#include "model/exchange/ModelStream.h"
#include "model/exchange/arma/Armature.h"
#include "model/exchange/bvh/BvhModel.h"
#include "model/exchange/gltf/GltfReader.h"
#include "model/exchange/pmx/PmxFile.h"
#include "model/exchange/pmx/PmxReader.h"
#include "model/graph/Animator.h"
#include "model/graph/Compile.h"
#include "model/graph/GraphXml.h"
#include "model/porting/FindChains.h"
#include "model/rigging/Mirror.h"
#include "model/solve/Simulation.h"
#include "tests/support/Bipeds.h"
#include "tests/support/ModelFiles.h"

namespace rigsmith::fuzz {
namespace {

using namespace anvil;
using namespace exchange::arma;
using test::must;

void promise(bool isKept, const char* what)
{
    if (!isKept)
        throw std::logic_error(what);
}

/// All that the editor does with a skeleton when it is opened.
void show(const Document& document)
{
    const auto character = character::Character::alone(document);
    const GameChoice game = guessGame(std::array{&document});
    solve::Simulation simulation({character, game.profile()}, nullptr);
    simulation.runTo(0.04);
    simulation.describe([](int) { return true; });
    for (const check::Problem& problem : check::checkCharacter(character, game, simulation.plan()))
        problem.bone();
}

/// One of several edits, chosen by the input so that a finding repeats.
void tryAnEdit(Document& document, const QByteArray& input)
{
    const QByteArray before = document.toBytes();
    const auto bones = document.bones();
    const size_t choice = qHash(input);
    const BoneId bone =
        bones->size() > 0 ? (*bones)[int(choice / 4 % size_t(bones->size()))].id : BoneId::None;
    switch (choice % 4) {
    case 0: check::repair(document, [&] { return check::Inspector().inspect(document); }); break;
    case 1: std::ignore = edit::removeBones(document, {&bone, 1}, edit::Reach::BoneOnly); break;
    case 2: std::ignore = rigging::mirror(document, bone, {}); break;
    default:
        std::ignore =
            convert(document, document.dialect() == Dialect::Schema ? Dialect::Standard : Dialect::Schema);
    }
    promise(parseSkeleton(document.toBytes()).has_value(), "An edited file opens again.");
    document.xml().rollBack();
    promise(document.toBytes() == before, "Undo gives back every byte.");
}

bool skeleton(const QByteArray& input)
{
    auto document = parseSkeleton(input);
    if (!document)
        return false;
    promise(document->toBytes() == input, "An unedited file saves to the same bytes.");
    check::Inspector().inspect(*document);
    show(*document);
    tryAnEdit(*document, input);
    return true;
}

bool blob(const QByteArray& input)
{
    static Document document = [] {
        Document made = test::smallRig(FieldSet::Unity).build(Dialect::Standard);
        must(edit::addConstraint(made, test::idOf(made, "A"), reflex3::Type::Physics, {Game::Odyssey}));
        return must(parseSkeleton(made.toBytes()));
    }();
    document.xml().rollBack();
    write(document, document.blobField(), input);
    check::Inspector().inspect(document);
    show(document);
    const bool isRead = document.blob() && document.blob()->trouble.isEmpty();
    const BoneId bone = test::idOf(document, qHash(input) % 2 == 0 ? "A" : "B");
    std::ignore = edit::removeBones(document, {&bone, 1}, edit::Reach::BoneOnly);
    return isRead;
}

bool config(const QByteArray& input)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath("model.cfg"));
    promise(file.open(QIODevice::WriteOnly) && file.write(input) == input.size() && file.flush(),
            "The input can be written.");
    const auto read = loadModelCfg(file.fileName());
    for (const CfgSkeleton& skeleton : read ? read->skeletons : std::vector<CfgSkeleton>())
        std::ignore = buildArmature(skeleton, {{"a", {0, 0, 1}}},
                                    input.size() % 2 == 0 ? Unplaced::Place : Unplaced::Skip);
    return read.has_value();
}

bool p3d(const QByteArray& input)
{
    const auto pivots = parsePivots(input);
    if (pivots)
        std::ignore = buildArmature({"S", {{"a", ""}, {"b", "a"}, {"c", "a"}}}, *pivots, Unplaced::Skip);
    return pivots.has_value();
}

std::shared_ptr<const pose::Skeleton> smallSkeleton()
{
    static const auto skeleton = test::skeletonOf(test::smallRig().build(Dialect::Schema));
    return skeleton;
}

bool rtm(const QByteArray& input)
{
    const auto read = parseRtm(input);
    if (read)
        std::ignore = clipOf(*read, *smallSkeleton());
    return read.has_value();
}

/// This also runs the search for a body, and the retargeting, on skeletons of every shape.
bool motionCapture(const QByteArray& input)
{
    static const auto biped = test::anvilBiped();
    const auto model = exchange::bvh::readModel(input);
    if (!model)
        return false;
    model->clipNotice(*biped);
    if (const auto animation = model->animation(0, *biped)) {
        const pose::Rig rig = test::posed(biped, **animation, 0.4 * (*animation)->duration());
        promise(std::ranges::all_of(rig.world(), [](const Transform& bone) { return isFinite(bone); }),
                "A clip that is read gives a finite pose.");
    }
    return true;
}

bool findsChainsIn(Result<exchange::FileScene> scene)
{
    static const auto biped = test::anvilBiped();
    const auto keyed = std::move(scene).and_then(exchange::keyedModelOf);
    if (!keyed)
        return false;
    const auto handed = exchange::unpackModel(exchange::packModel(*keyed));
    promise(handed.has_value(), "A model that is read can be handed to the editor.");
    const exchange::Model& model = handed->model;
    for (const porting::FoundChain& chain : porting::findChains(model, model.boneMap(*biped)).chains)
        promise(!chain.joints.empty() && chain.links.size() == chain.joints.size(),
                "A chain has a link for each joint.");
    return true;
}

/// This and the next open no file that an input names, which could be anywhere on the disk.
bool pmx(const QByteArray& input)
{
    const auto file = exchange::pmx::parse(input);
    if (!file)
        return false;
    const auto reading = file->textures.join(QString()).isEmpty() ? exchange::Reading::Everything
                                                                  : exchange::Reading::SkeletonOnly;
    return findsChainsIn(exchange::readPmx(input, {}, reading));
}

bool vrm(const QByteArray& input)
{
    return !input.contains("uri") &&
           findsChainsIn(exchange::readGltf(input, {}, exchange::Reading::SkeletonOnly));
}

bool animationGraph(const QByteArray& input)
{
    const auto document = graph::parseGraph(input);
    if (!document)
        return false;
    promise(document->toBytes() == input, "An unedited file saves to the same bytes.");
    for (const xml::NodeId view : graph::itemsOf(*document, graph::Part::Views))
        graph::layoutOf(*document, view);
    graph::Animator animator;
    animator.setGraph(input.size() % 4 == 0 ? graph::Layer::UpperBody : graph::Layer::FullBody,
                      graph::compile(*document));
    animator.bind(smallSkeleton());
    pose::Rig rig(smallSkeleton());
    for (int frame = 0; frame < 12; ++frame) {
        std::ignore = animator.setInput("Action", QString(QChar('a' + frame / 3)));
        if (frame == 6)
            animator.jump();
        animator.pose(frame * 0.2, rig);
    }
    return true;
}

} // namespace

std::span<const Target> targets()
{
    static constexpr auto all = std::to_array<Target>({
        {"skeleton", skeleton, skeletonSeeds, true},
        {"blob", blob, blobSeeds},
        {"config", config, configSeeds},
        {"p3d", p3d, p3dSeeds},
        {"rtm", rtm, rtmSeeds},
        {"bvh", motionCapture, bvhSeeds},
        {"pmx", pmx, pmxSeeds},
        {"vrm", vrm, vrmSeeds},
        {"graph", animationGraph, graphSeeds, true},
    });
    return all;
}

} // namespace rigsmith::fuzz
