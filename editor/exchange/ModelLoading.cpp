#include "editor/exchange/ModelLoading.h"

#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"
#include "model/core/Text.h"
#include "model/exchange/ModelLoader.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QProgressBar>

namespace rigsmith::editor {

std::optional<exchange::Model> loadModelWithProgress(QWidget* parent, const QString& path)
{
    QDialog dialog(parent);
    dialog.setObjectName("modelProgress");
    dialog.setWindowTitle(Text::tr("Reading Model"));
    dialog.setMinimumWidth(360);
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QBoxLayout* layout = column(&dialog, 10, {14, 14, 14, 14});
    layout->addWidget(new ElidedLabel(Text::tr("Reading %1").arg(QFileInfo(path).fileName())));
    layout->addWidget(bar);
    layout->addWidget(buttons);

    exchange::ModelLoader loader(path);
    QObject::connect(&loader, &exchange::ModelLoader::progressed, bar, &QProgressBar::setValue);
    QObject::connect(&loader, &exchange::ModelLoader::finished, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (!loader.result() && dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    Result<exchange::Model>& result = *loader.result();
    if (result)
        return std::move(*result);
    showError(parent, Text::tr("The file cannot be read."),
              result.error().locatedIn(QDir::toNativeSeparators(path)));
    return std::nullopt;
}

QString importFilter()
{
    return Text::tr("Models and Arma configs (*.glb *.gltf *.fbx *.bvh *.cfg);;All files (*)");
}

QString meshFilter()
{
    return Text::tr("Models (*.glb *.gltf *.fbx);;All files (*)");
}

QString clipFilter()
{
    return Text::tr("Animations (*.glb *.gltf *.fbx *.bvh *.rtm);;All files (*)");
}

} // namespace rigsmith::editor
