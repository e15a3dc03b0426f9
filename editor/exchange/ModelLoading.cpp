#include "editor/exchange/ModelLoading.h"

#include "editor/widgets/Dialogs.h"
#include "editor/widgets/ProgressDialog.h"
#include "model/core/Text.h"
#include "model/exchange/ModelLoader.h"

namespace rigsmith::editor {

std::optional<exchange::Model> loadModelWithProgress(QWidget* parent, const QString& path)
{
    ProgressDialog dialog(parent, path);
    exchange::ModelLoader loader(path);
    QObject::connect(&loader, &exchange::ModelLoader::progressed, &dialog, &ProgressDialog::showPercent);
    QObject::connect(&loader, &exchange::ModelLoader::finished, &dialog, &QDialog::accept);
    if (!loader.result() && dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    Result<exchange::Model>& result = *loader.result();
    if (result)
        return std::move(*result);
    showError(parent, Text::tr("The file cannot be read."), result.error().locatedIn(path));
    return std::nullopt;
}

QString importFilter()
{
    return Text::tr("Models and Arma configs (*.glb *.gltf *.vrm *.fbx *.bvh *.cfg);;All files (*)");
}

QString meshFilter()
{
    return Text::tr("Models (*.glb *.gltf *.vrm *.fbx);;All files (*)");
}

QString clipFilter()
{
    return Text::tr("Animations (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;All files (*)");
}

} // namespace rigsmith::editor
