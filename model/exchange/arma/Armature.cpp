#include "model/exchange/arma/Armature.h"

#include "model/core/Files.h"
#include "model/core/Text.h"
#include "model/pose/SkeletonDraft.h"

#include <QFileInfo>

namespace rigsmith::exchange::arma {
namespace {

/// The hierarchy alone, with parents first.
Result<std::shared_ptr<const pose::Skeleton>> outlineOf(const CfgSkeleton& skeleton, QStringList& notes)
{
    pose::SkeletonDraft draft;
    QHash<QString, int> numbers;
    for (const CfgBone& bone : skeleton.bones)
        numbers.insert(bone.name.toLower(), draft.add(bone.name, {}));
    QStringList unknown;
    for (int child = 0; child < draft.size(); ++child) {
        const CfgBone& bone = skeleton.bones[size_t(child)];
        const int parent = numbers.value(bone.parent.toLower(), -1);
        if (parent < 0 && !bone.parent.isEmpty())
            unknown.append(bone.parent);
        if (parent >= 0 && !draft.link(parent, child))
            return fail(Text::tr("In %1, the bone %2 is its own ancestor through %3. Give it another parent.")
                            .arg(skeleton.name, bone.name, bone.parent));
    }
    unknown.removeDuplicates();
    if (!unknown.isEmpty())
        notes.append(Text::tr("These parents are not in the skeleton, so their children became roots: %1.")
                         .arg(unknown.join(u", ")));
    return draft.build();
}

struct Head {
    int parent = -1; ///< The nearest that is kept.
    bool isKept = false;
    Vec3 position{0, 0, 0};
    Vec3 towardChildren{0, 0, 0}; ///< Summed, which points the same way as their mean.
    int number = -1;              ///< In the result.
};

} // namespace

Result<Model> buildArmature(const CfgSkeleton& skeleton, const Pivots& pivots, Unplaced unplaced)
{
    if (skeleton.fault)
        return fail(*skeleton.fault);
    Model model{.up = Axis::Z, .notes = skeleton.warnings};
    const auto outlined = outlineOf(skeleton, model.notes);
    if (!outlined)
        return fail(outlined.error());
    const pose::Skeleton& outline = **outlined;

    std::vector<Head> heads(size_t(outline.size()));
    QStringList onAxes;
    QStringList without;
    for (int joint = 0; joint < outline.size(); ++joint) {
        Head& head = heads[joint];
        if (const int above = outline.parent(joint); above >= 0)
            head.parent = heads[above].isKept ? above : heads[above].parent;
        const QString name = outline.name(joint).toLower();
        auto pivot = pivots.find(name);
        if (pivot == pivots.end()) {
            pivot = pivots.find(name + QStringLiteral("_axis"));
            (pivot == pivots.end() ? without : onAxes).append(outline.name(joint));
        }
        head.isKept = pivot != pivots.end() || unplaced == Unplaced::Place;
        head.position = pivot != pivots.end() ? *pivot
                        : head.parent < 0     ? Vec3(0)
                                              : heads[head.parent].position;
        if (head.parent >= 0)
            heads[head.parent].towardChildren += head.position - heads[head.parent].position;
    }

    pose::SkeletonDraft draft;
    for (int joint = 0; joint < outline.size(); ++joint) {
        Head& head = heads[joint];
        const Vec3 direction = glm::length(head.towardChildren) > 1e-6 ? head.towardChildren : unitZ;
        if (head.isKept)
            head.number = draft.add(outline.name(joint), outline.hash(joint),
                                    {head.position, aimedAlong(direction, unitZ)},
                                    head.parent < 0 ? -1 : heads[head.parent].number);
    }
    if (draft.size() == 0)
        return fail(
            Text::tr("No bone of %1 has a pivot. Choose another P3D, or place the bones that have none.")
                .arg(skeleton.name));
    model.skeleton = draft.build();
    if (!onAxes.isEmpty())
        model.notes.append(Text::tr("These bones have no pivot, and were put at their _axis points: %1.")
                               .arg(onAxes.join(u", ")));
    if (!without.isEmpty()) {
        const QString note =
            unplaced == Unplaced::Skip
                ? Text::tr("These bones have no pivot, and were skipped: %1.")
                : Text::tr("These bones have no pivot, and were placed at their parents or the origin: %1.");
        model.notes.append(note.arg(without.join(u", ")));
    }
    return model;
}

Result<Model> loadArmature(const ModelCfg& config, const CfgSkeleton& skeleton, const QString& pivotsPath,
                           Unplaced unplaced, PivotsSource source)
{
    auto pivots = pivotsPath.isEmpty() ? Pivots() : readFile(pivotsPath).and_then(parsePivots);
    QStringList notes = config.warnings;
    if (!pivots) {
        const QString name = QFileInfo(pivotsPath).fileName();
        if (source == PivotsSource::Chosen)
            return fail(pivots.error().locatedIn(name));
        notes.prepend(Text::tr("%1 beside the config gave no pivots, so every bone is at the origin. %2")
                          .arg(name, pivots.error().message));
        pivots = Pivots();
    } else if (!pivotsPath.isEmpty() && source == PivotsSource::Found) {
        notes.prepend(Text::tr("The pivots are from %1.").arg(QFileInfo(pivotsPath).fileName()));
    }
    return buildArmature(skeleton, *pivots, unplaced).map([&](Model model) {
        model.notes = notes + model.notes;
        return model;
    });
}

} // namespace rigsmith::exchange::arma
