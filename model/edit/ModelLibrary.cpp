#include "model/edit/ModelLibrary.h"

#include "model/anvil/Loading.h"

#include <QDirIterator>

namespace rigsmith::edit {

using namespace anvil;

void collectModels(const Document& document, std::vector<Clipping>& models)
{
    QStringList classes;
    for (const auto bones = document.bones(); const Bone& bone : *bones)
        classes += bone.modifiers;
    classes.removeDuplicates();
    for (const QString& name : classes) {
        const auto kind = std::tuple(name.toStdString(), document.dialect(), document.fieldSet());
        if (std::ranges::none_of(models, [&](const Clipping& model) {
                return std::tie(model.className, model.dialect, model.fieldSet) == kind;
            }))
            models.push_back(*findModel(document, std::get<0>(kind)));
    }
}

std::vector<Clipping> modelsInFolder(const QString& folder, const std::function<bool()>& keepGoing)
{
    std::vector<Clipping> models;
    QDirIterator files(folder, {QStringLiteral("*.xml")}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext() && (!keepGoing || keepGoing())) {
        const QString path = files.next();
        if (!startMentions(path, key::skeleton))
            continue;
        if (const auto document = loadSkeleton(path))
            collectModels(*document, models);
    }
    return models;
}

} // namespace rigsmith::edit
