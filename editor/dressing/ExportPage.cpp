#include "editor/dressing/ExportPage.h"

#include "editor/dressing/GarmentParts.h"
#include "editor/exchange/SceneExport.h"
#include "editor/widgets/Dialogs.h"
#include "editor/widgets/Parts.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace rigsmith::editor {

ExportPage::ExportPage(const GarmentContext& context)
    : ToolPage(
          context,
          tr("Writes these meshes as the GLB that AnvilToolkit imports. It finds each material by the game's ID.")),
      m_files(new QListWidget),
      m_faults(wrappedLabel({}, Look::Caution))
{
    m_files->setObjectName(QStringLiteral("exportedFiles"));
    m_files->setAccessibleName(tr("Meshes to export"));
    m_files->setSelectionMode(QAbstractItemView::NoSelection);
    m_files->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addEmptyHint(m_files, tr("The scene has no mesh yet."));
    addWidget(m_files);

    auto* ids = new QWidget;
    m_idRows = new QFormLayout(ids);
    m_idRows->setContentsMargins({});
    addWidget(ids);
    addWidget(m_faults);
    m_export = addButton(tr("Export…"), "exportForToolkit");
    connect(m_files, &QListWidget::itemChanged, this, &ExportPage::refresh);
    connect(m_export, &QPushButton::clicked, this, &ExportPage::chooseAndExport);
}

void ExportPage::listFiles()
{
    QStringList paths;
    for (const SceneModels::File& file : m_context.models.files(SceneModels::Role::Mesh))
        paths.append(file.source.path);
    if (paths == m_paths && !paths.isEmpty())
        return;
    m_paths = paths;
    const auto isBody = [this](const QString& path) {
        return looksLikeBody(m_context.models, path, *m_context.scene.character()->skeleton());
    };
    // A body beside a garment is there to be dressed, and the game has its own.
    const bool hasGarment = !std::ranges::all_of(paths, isBody);
    const QSignalBlocker quiet(m_files);
    m_files->clear();
    for (const QString& path : paths)
        (new QListWidgetItem(QFileInfo(path).fileName(), m_files))
            ->setCheckState(hasGarment && isBody(path) ? Qt::Unchecked : Qt::Checked);
    m_files->setFixedHeight(std::clamp(m_files->count(), 2, 5) * std::max(m_files->sizeHintForRow(0), 22) +
                            4);
}

QStringList ExportPage::chosenPaths() const
{
    QStringList paths;
    for (int row = 0; row < m_files->count(); ++row) {
        if (m_files->item(row)->checkState() == Qt::Checked)
            paths.append(m_paths[row]);
    }
    return paths;
}

void ExportPage::listMaterials(const QStringList& names)
{
    if (names == m_materials)
        return;
    m_materials = names;
    for (QLineEdit* old : std::exchange(m_ids, {})) {
        old->disconnect(this);
        m_idRows->removeRow(old);
    }
    for (const QString& name : names) {
        auto* id = new QLineEdit;
        id->setObjectName(QStringLiteral("materialId:") + name);
        id->setAccessibleName(tr("Material ID of %1").arg(name));
        id->setPlaceholderText(exchange::parseMaterialId(name) ? name : tr("Material ID"));
        auto* label = new ElidedLabel(name, Look::Muted);
        label->setFixedWidth(96);
        label->setToolTip(asToolTip(name));
        m_idRows->addRow(label, id);
        m_ids.push_back(id);
        connect(id, &QLineEdit::editingFinished, this, [this, id, name] {
            if (!id->isModified())
                return;
            id->setModified(false);
            setId(name, id->text().trimmed());
        });
    }
}

void ExportPage::refresh()
{
    listFiles();
    std::vector<pose::Skin> skins;
    for (const QString& path : chosenPaths())
        std::ranges::copy(m_context.models.wearingOf(path).skins, std::back_inserter(skins));
    QStringList names;
    for (const pose::Skin& skin : skins)
        names.append(exchange::materialNameOf(skin.mesh()));
    names.removeDuplicates();
    listMaterials(names);

    const exchange::MaterialIds& ids = m_context.scene.contents().materialIds;
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (QLineEdit* field = m_ids[size_t(i)]; !field->isModified())
            field->setText(ids.contains(names[i]) ? QString::number(ids[names[i]]) : QString());
    }
    QStringList faults;
    for (const exchange::MeshFault& fault :
         exchange::meshFaultsOf(skins, *m_context.scene.character()->skeleton()))
        faults.append(fault.message);
    m_faults->setText(faults.join(u'\n'));
    setRowVisible(m_faults, !faults.isEmpty());
    m_export->setEnabled(!skins.empty());
}

void ExportPage::setId(const QString& material, const QString& text)
{
    const auto id = exchange::parseMaterialId(text);
    if (!id && !text.isEmpty()) {
        refuse(tr("A Material ID is a whole number in decimal, and \"%1\" is none.").arg(text));
        refresh();
        return;
    }
    m_context.scene.edit(tr("Set Material ID"), [&](scene::SceneFile& contents) {
        if (id)
            contents.materialIds[material] = *id;
        else
            contents.materialIds.remove(material);
    });
}

void ExportPage::chooseAndExport()
{
    const QStringList paths = chosenPaths();
    QFileDialog files(m_context.window, tr("Export for the Toolkit"), freshExportPath(paths.value(0)),
                      ExportDialog::tr("Binary glTF (*.glb)"));
    files.setAcceptMode(QFileDialog::AcceptSave);
    files.setDefaultSuffix(QStringLiteral("glb"));
    if (files.exec() != QDialog::Accepted)
        return;
    const QString path = files.selectedFiles().front();
    const auto notes =
        SceneExport(m_context.scene, m_context.preview, m_context.models).writeForToolkit(paths, path);
    if (notes)
        Q_EMIT m_context.workspace.noticed(
            NoticeKind::Note, QStringList(tr("%1 was written.").arg(QFileInfo(path).fileName())) + *notes);
    else
        showError(m_context.window, tr("Nothing was exported."), notes.error().locatedIn(path));
}

} // namespace rigsmith::editor
