#include "model/edit/Prototypes.h"

#include "model/anvil/Loading.h"

#include <QDirIterator>

namespace rigsmith::edit {

using namespace anvil;

void collectPrototypes(const Document& document, std::vector<CopiedModifier>& prototypes)
{
    QStringList classes;
    for (const auto bones = document.bones(); const Bone& bone : *bones)
        classes += bone.modifiers;
    classes.removeDuplicates();
    for (const QString& name : classes) {
        const auto kind = std::tuple(name.toStdString(), document.dialect(), document.fieldSet());
        if (std::ranges::none_of(prototypes, [&](const CopiedModifier& prototype) {
                return std::tie(prototype.className, prototype.dialect, prototype.fieldSet) == kind;
            }))
            prototypes.push_back(*findPrototype(document, std::get<0>(kind)));
    }
}

std::vector<CopiedModifier> prototypesInFolder(const QString& folder, const std::function<bool()>& keepGoing)
{
    std::vector<CopiedModifier> prototypes;
    QDirIterator files(folder, {QStringLiteral("*.xml")}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext() && (!keepGoing || keepGoing())) {
        const QString path = files.next();
        if (!startMentions(path, key::skeleton))
            continue;
        if (const auto document = loadSkeleton(path))
            collectPrototypes(*document, prototypes);
    }
    return prototypes;
}

} // namespace rigsmith::edit
