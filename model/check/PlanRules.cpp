#include "model/anvil/FieldPath.h"
#include "model/check/CharacterRules.h"
#include "model/check/FileRules.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"
#include "model/edit/Transforms.h"
#include "model/solve/SettingsReader.h"

namespace rigsmith::check {
namespace {

using namespace anvil;
using solve::Status;

Field priorityOf(const Status& status)
{
    const Document& document = status.field.document();
    return document.field(document.boneAround(status.field))[key::priority];
}

void checkSupport(const solve::Plan& plan, const GameChoice& game, Problems& problems)
{
    // Choosing another game can make every modifier one, and each is named anew at every edit.
    constexpr int mostNamed = 200;
    int count = 0;
    for (const Status& status : plan.statuses()) {
        const Support support =
            status.field.isModifier() ? game.profile().supportFor(status.className) : Support::Works;
        if (support == Support::Works || ++count > mostNamed)
            continue;
        const QString text = support == Support::Lacks
                                 ? Text::tr("%1 is a %2, which %3 does not have.")
                                 : Text::tr("%1 is a %2, which does nothing in %3. Use Reflex3.");
        problems.push_back(
            {Code::UnsupportedModifier, status.field,
             text.arg(pathOf(status.field), shortClassName(status.className),
                      QLatin1String(game.profile().title)),
             Fix{Text::tr("Remove it"),
                 [field = status.field](Document& document) { return edit::removeItem(document, field); },
                 true}});
    }
    if (count > mostNamed)
        problems.back().message +=
            u' ' + Text::tr("%n more modifier(s) do not work in this game.", nullptr, count - mostNamed);
}

/// `lastWriter` is, for each joint, the last status that moves it.
void checkOrder(const pose::Skeleton& skeleton, const solve::Readings& readings, size_t position,
                std::span<const size_t> lastWriter, Problems& problems)
{
    const Status& reader = readings[position]->status;
    for (const int target : reader.reads) {
        // From a common ancestor on, reader and target move as one; below the reader, it moves the target
        // itself.
        for (int joint = target; joint >= 0 && !skeleton.isInSubtree(reader.joint, joint) &&
                                 !skeleton.isInSubtree(joint, reader.joint);
             joint = skeleton.parent(joint)) {
            if (lastWriter[joint] <= position)
                continue;
            const Status& later = readings[lastWriter[joint]]->status;
            Problem problem{Code::SolvedTooEarly, reader.field,
                            Text::tr("%1 reads %2 before %3 has been solved, so it misses that movement.")
                                .arg(pathOf(reader.field), skeleton.name(target), skeleton.name(joint))};
            if (const int64_t needed = later.field.isModifier() ? priorityOf(later).integer() + 1 : INT_MAX;
                reader.field.isModifier() && needed <= UINT8_MAX)
                problem.fix = settingFix(Text::tr("Raise its SolvingPriority to %1").arg(needed),
                                         priorityOf(reader), needed, true);
            problems.push_back(std::move(problem));
            return;
        }
    }
}

void checkDirection(const character::Character& character, const Status& status, int swungAxis,
                    Problems& problems)
{
    const pose::Skeleton& skeleton = *character.skeleton();
    const Vec3 swung = unitAxis(swungAxis);
    const Vec3 along = unitOr(solve::firstChildOffsetOf(skeleton, status.joint).value_or(swung), swung);
    static const double leastCosine = std::cos(glm::radians(10.0));
    if (along[swungAxis] >= leastCosine)
        return;
    const double degrees = glm::degrees(std::acos(std::max(along[swungAxis], -1.0)));
    const Document& document = status.field.document();
    const BoneId id = document.boneAround(status.field);
    const auto reaim = [id, swung, along](Document& edited) {
        return edit::turnInPlace(edited, id, shortestArc(swung, along));
    };
    const int child = skeleton.firstChild(status.joint);
    Problem problem{Code::ChildOffAxis, status.field,
                    Text::tr("%1 swings along its +%4, but its child %2 lies %3° off that axis.")
                        .arg(skeleton.name(status.joint), skeleton.name(child),
                             QString::number(degrees, 'f', 0), QString(QChar(u'X' + swungAxis)))};
    // A mesh that is bound to the old axes would twist, so this is the user's to choose.
    if (character.parts()[character.originOf(status.joint).part].document == &document)
        problem.fix = Fix{Text::tr("Aim the bone at its child"), reaim, true};
    problems.push_back(std::move(problem));
}

} // namespace

void checkPlan(const character::Character& character, const GameChoice& game, const solve::Plan& plan,
               Problems& problems)
{
    if (game.basis != GameChoice::Basis::Assumed)
        checkSupport(plan, game, problems);
    const solve::Readings& readings = plan.readings();
    std::vector<size_t> lastWriter(size_t(character.skeleton()->size()));
    for (size_t i = 0; i < readings.size(); ++i) {
        if (readings[i]->status.state != Status::State::Running)
            continue;
        for (const int joint : readings[i]->status.writes)
            lastWriter[joint] = i;
    }
    for (size_t i = 0; i < readings.size(); ++i) {
        const Status& status = readings[i]->status;

        if (status.state == Status::State::Skipped && !status.isReportedElsewhere)
            problems.push_back({Code::SkippedModifier, status.field,
                                Text::tr("%1 is left out of the preview. %2")
                                    .arg(pathOf(status.field), status.notes.front())});
        if (status.state != Status::State::Running || status.joint < 0)
            continue;
        checkOrder(*character.skeleton(), readings, i, lastWriter, problems);
        if (status.className == "BallJointBoneModifier")
            checkDirection(character, status, 0, problems);
        else if (status.className == "HingeBoneModifier")
            checkDirection(character, status, int(uint64_t(status.field["AxisLookAtType"].integer()) % 3),
                           problems);
    }
}

} // namespace rigsmith::check
