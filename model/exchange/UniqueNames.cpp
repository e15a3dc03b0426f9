#include "model/exchange/UniqueNames.h"

#include "model/anvil/Names.h"
#include "model/core/Text.h"

#include <QSet>

namespace rigsmith::exchange {

QStringList uniqueNames(const QStringList& names)
{
    QSet<QString> taken(names.begin(), names.end());
    QHash<QString, int> lastSuffixes;
    QStringList result;
    for (const QString& name : names) {
        const bool isRepeat = lastSuffixes.contains(name);
        int& suffix = lastSuffixes[name];
        QString unique = name;
        while (isRepeat && taken.contains(unique))
            unique = name + u'.' + QString::number(++suffix).rightJustified(3, u'0');
        taken.insert(unique);
        result.append(unique);
    }
    return result;
}

QString shortList(QStringList names)
{
    constexpr qsizetype most = 6;
    names.removeDuplicates();
    const QString first = names.mid(0, most).join(u", ");
    return names.size() <= most ? first
                                : Text::tr("%1 and %2 more").arg(first, QString::number(names.size() - most));
}

std::vector<RenamedJoint> renameRepeats(std::vector<pose::Joint>& joints)
{
    QStringList names;
    for (const pose::Joint& joint : joints)
        names.append(joint.name);
    names = uniqueNames(names);
    QSet<uint32_t> hashes;
    std::vector<RenamedJoint> renamed;
    for (int index = 0; index < std::ssize(joints); ++index) {
        pose::Joint& joint = joints[index];
        // Two joints may show one label and state different hashes, which tell them apart.
        if (names[index] != joint.name && hashes.contains(uint32_t(joint.hash))) {
            renamed.push_back({index, joint.name, joint.hash});
            joint.name = names[index];
            joint.hash = anvil::hashOf(joint.name);
        }
        hashes.insert(uint32_t(joint.hash));
    }
    return renamed;
}

} // namespace rigsmith::exchange
