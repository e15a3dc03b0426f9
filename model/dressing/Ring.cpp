#include "model/dressing/Ring.h"

#include "model/dressing/Physics.h"
#include "model/edit/AddBone.h"
#include "model/pose/FindBody.h"
#include "model/rigging/Shaping.h"

namespace rigsmith::dressing {
namespace {

using anvil::Document;

QString nameOf(const QString& stem, size_t chain, const QString& link)
{
    return QStringLiteral("%1_%2_%3").arg(stem).arg(chain + 1, 2, 10, QChar(u'0')).arg(link);
}

/// Skirt, or Skirt2 where the character has a first ring already.
QString unusedStem(const pose::Skeleton& skeleton, tuning::Kind kind)
{
    const QString word = kind == tuning::Kind::Skirt ? QStringLiteral("Skirt") : QStringLiteral("Cloak");
    QString stem = word;
    for (int number = 2; skeleton.find(anvil::hashOf(nameOf(stem, 0, QStringLiteral("1")))) >= 0; ++number)
        stem = word + QString::number(number);
    return stem;
}

} // namespace

Result<edit::Outcome> makeRing(Document& document, BoneId parent, const RingLayout& layout, tuning::Kind kind,
                               const character::Cast& cast)
{
    if (!document.bones()->find(parent))
        return edit::noSuchBone();
    const character::Character character = cast.characterWith(document);
    const Transform holder = rigging::restOf(character, document, parent);
    const QString stem = unusedStem(*character.skeleton(), kind);

    return edit::transact(document, [&](edit::Outcome& outcome) -> Result<> {
        std::vector<std::vector<BoneId>> chains;
        for (const std::vector<Vec3>& points : layout.chains) {
            const Vec3 outward = flattened(points.front() - layout.centre, unitZ);
            const size_t number = chains.size();
            std::vector<BoneId>& chain = chains.emplace_back();
            Transform above = holder;
            const auto add = [&](const QString& link, const Transform& rest) {
                const auto added = edit::addChild(document, chain.empty() ? parent : chain.back(),
                                                  nameOf(stem, number, link), inverse(above) * rest);
                above = rest;
                return include(outcome, added);
            };
            for (size_t link = 0; link + 1 < points.size(); ++link) {
                // Up is added so that a link which sticks straight out still has a side that faces outward.
                const Quat aim =
                    aimedAlong(points[link + 1] - points[link], glm::normalize(outward) + 0.1 * unitZ);
                if (auto added = add(QString::number(link + 1), {points[link], aim}); !added)
                    return added;
                chain.push_back(outcome.created.back());
            }
            if (auto added = chain.size() == 1 ? add(QStringLiteral("End"), {points.back(), above.rotation})
                                               : Result<>();
                !added)
                return added;
        }
        outcome.notes += layout.notes;
        return include(outcome, givePhysics(document, chains, kind, cast));
    });
}

QStringList firstBonesOf(const Document& document, std::span<const BoneId> bones)
{
    QStringList names;
    const auto table = document.bones();
    for (const BoneId top : rigging::topsOf(*table, bones))
        names.append(table->find(top)->name);
    return names;
}

tuning::Kind ringKindOn(const pose::Skeleton& skeleton, int joint)
{
    const int spine = pose::findBody(skeleton).joint(pose::Part::Spine);
    return spine >= 0 && joint != spine && skeleton.isInSubtree(joint, spine) ? tuning::Kind::Cloak
                                                                              : tuning::Kind::Skirt;
}

} // namespace rigsmith::dressing
