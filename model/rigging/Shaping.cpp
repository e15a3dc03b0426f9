#include "model/rigging/Shaping.h"

#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/Rename.h"
#include "model/edit/Reparent.h"
#include "model/edit/Transforms.h"

#include <QRegularExpression>

#include <unordered_set>

namespace rigsmith::rigging {
namespace {

using anvil::Bone;

Result<Bone> firstChildOf(const Document& document, BoneId id)
{
    const auto bones = document.bones();
    const Bone* bone = bones->find(id);
    if (!bone)
        return edit::noSuchBone();
    if (bone->descendants == 0 || glm::length((*bones)[bone->index + 1].local.position) < 1e-5)
        return fail(Text::tr("%1 has no child away from its own joint.").arg(bone->name));
    return (*bones)[bone->index + 1];
}

} // namespace

std::vector<BoneId> topsOf(const anvil::BoneTable& table, std::span<const BoneId> bones)
{
    const std::unordered_set<BoneId> wanted(bones.begin(), bones.end());
    std::vector<BoneId> tops;
    for (int i = 0; i < table.size(); ++i) {
        if (wanted.contains(table[i].id)) {
            tops.push_back(table[i].id);
            i += table[i].descendants;
        }
    }
    return tops;
}

Result<Outcome> aimAtChild(Document& document, BoneId bone)
{
    return firstChildOf(document, bone).and_then([&](const Bone& child) {
        return edit::turnInPlace(document, bone, shortestArc(unitX, glm::normalize(child.local.position)));
    });
}

Result<Outcome> setRoll(Document& document, BoneId bone, double radians, const Cast& cast)
{
    const auto bones = document.bones();
    if (!bones->find(bone))
        return edit::noSuchBone();
    const Quat toOwn = glm::conjugate(restOf(cast.characterWith(document), document, bone).rotation);
    const bool isUpright = std::abs((toOwn * unitZ).x) > 0.999;
    const double toZero = signedAngle(unitZ, toOwn * (isUpright ? unitX : unitZ), unitX);
    return edit::turnInPlace(document, bone, glm::angleAxis(toZero + radians, unitX));
}

Result<Outcome> subdivide(Document& document, BoneId bone, int parts, const Cast& cast)
{
    const auto child = firstChildOf(document, bone);
    if (!child)
        return fail(child.error());
    return edit::transact(document, [&](Outcome& outcome) {
        const QString stem = document.bones()->find(bone)->name;
        Result<> done;
        for (int part = 1; done && part < parts; ++part)
            done = include(outcome, edit::addChild(document, part == 1 ? bone : outcome.created.back(),
                                                   edit::unusedName(*document.bones(), stem, cast),
                                                   {child->local.position / double(parts)}));
        if (!done || outcome.created.empty())
            return done;
        return include(outcome, edit::reparent(document, {&child->id, 1}, outcome.created.back()));
    });
}

Result<Outcome> addChain(Document& document, BoneId parent, const QString& firstName,
                         std::span<const Vec3> points, const Cast& cast)
{
    if (!document.bones()->find(parent))
        return edit::noSuchBone();
    return edit::transact(document, [&](Outcome& outcome) {
        Transform above = restOf(cast.characterWith(document), document, parent);
        Result<> done;
        for (size_t i = 0; done && i < points.size(); ++i) {
            const Vec3 along = i + 1 < points.size() ? points[i + 1] - points[i] : points[i] - above.position;
            const Transform local{inverse(above) * points[i],
                                  shortestArc(unitX, unitOr(glm::conjugate(above.rotation) * along, unitX))};
            done =
                include(outcome, edit::addChild(document, i == 0 ? parent : outcome.created.back(),
                                                edit::unusedName(*document.bones(), firstName, cast), local));
            above = above * local;
        }
        return done;
    });
}

Result<Outcome> renameAll(Document& document, std::span<const std::pair<BoneId, QString>> names)
{
    return edit::transact(document, [&](Outcome& outcome) {
        Result<> done;
        for (auto next = names.begin(); done && next != names.end(); ++next) {
            const auto bones = document.bones();
            const Bone* holder = bones->find(anvil::hashOf(next->second));
            // A bone whose turn is still to come steps aside first.
            if (holder && std::any_of(next + 1, names.end(),
                                      [&](const auto& later) { return later.first == holder->id; }))
                done = include(outcome, edit::rename(document, holder->id,
                                                     edit::unusedName(*bones, holder->name + u'_', {})));
            if (done)
                done = include(outcome, edit::rename(document, next->first, next->second));
        }
        return done;
    });
}

QString patternedName(const QString& name, const QString& find, const QString& replacement, int number)
{
    static const QRegularExpression marks(QStringLiteral("#+"));
    QString text = replacement;
    if (const auto match = marks.match(text); match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(),
                     QString::number(number).rightJustified(match.capturedLength(), u'0'));
    return find.isEmpty() ? text : QString(name).replace(find, text);
}

} // namespace rigsmith::rigging
