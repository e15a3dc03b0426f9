#include "app/cli/MapOption.h"

#include "model/core/Text.h"
#include "model/pose/MapJson.h"

namespace rigsmith::cli {

Result<MapOption> MapOption::load(const Arguments& arguments, const pose::Skeleton& skeleton)
{
    MapOption option;
    if (!arguments.has(mapOption))
        return option;
    option.m_path = arguments[mapOption];
    const auto pairs = locatedIn(option.m_path, pose::loadPairs(option.m_path));
    if (!pairs)
        return fail(pairs.error());
    for (const auto& [joint, bone] : pairs->asKeyValueRange()) {
        if (!bone.isEmpty() && pose::findByName(skeleton, bone) < 0)
            return fail(
                Error{Text::tr("%1 is paired with %2, but the skeleton has no such bone. Letter case counts.")
                          .arg(joint, bone)}
                    .locatedIn(option.m_path));
    }
    option.m_pairs = *pairs;
    option.m_unused = pairs->keys();
    return option;
}

const pose::ChosenPairs& MapOption::pairsFor(const pose::Skeleton& model)
{
    m_unused.removeIf([&](const QString& joint) { return pose::findByName(model, joint) >= 0; });
    return m_pairs;
}

void MapOption::remarkOnUnused() const
{
    if (!m_unused.isEmpty())
        remarkOn(m_path, {Text::tr("No mesh or clip has %1 of its joints, such as %2.")
                              .arg(m_unused.size())
                              .arg(m_unused.first())});
}

void remarkOn(const QString& path, const QStringList& notes)
{
    for (const QString& note : notes)
        printRemark(Error{note}.locatedIn(path));
}

void remarkOnMap(const QString& path, const QStringList& notice)
{
    if (!notice.isEmpty())
        remarkOn(path, {notice.join(u' ') + u' ' + Text::tr("The map command shows the pairs.")});
}

} // namespace rigsmith::cli
