#include "editor/exchange/ExportDialog.h"

#include "editor/widgets/Parts.h"
#include "model/exchange/GlbExport.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QPushButton>

namespace rigsmith::editor {

ExportDialog::ExportDialog(const ExportOffer& offer, QWidget* parent)
    : QDialog(parent),
      m_whole(new QCheckBox(tr("The whole character: base and add-ons, merged"))),
      m_meshes(new QCheckBox(tr("The loaded meshes, with their weights"))),
      m_bake(new QCheckBox(tr("The preview, baked as a clip of"))),
      m_seconds(new QDoubleSpinBox)
{
    setWindowTitle(tr("Export GLB"));
    for (const auto& [box, isOffered] :
         {std::pair(m_whole, offer.hasOtherSkeletons), {m_meshes, offer.hasMeshes}}) {
        box->setEnabled(isOffered);
        box->setChecked(isOffered);
    }
    m_bake->setObjectName("bake");
    m_seconds->setAccessibleName(tr("Seconds to bake"));
    m_seconds->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_seconds->setRange(0.1, exchange::maxBakeSeconds);
    m_seconds->setSuffix(tr(" s"));
    m_seconds->setValue(offer.cycleSeconds);
    m_seconds->setEnabled(false);
    connect(m_bake, &QCheckBox::toggled, m_seconds, &QWidget::setEnabled);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    setLook(buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole), Look::Primary);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QBoxLayout* bake = row(nullptr, 8);
    bake->addWidget(m_bake);
    bake->addWidget(m_seconds);
    bake->addStretch();
    QBoxLayout* layout = column(this, 10, {14, 14, 14, 14});
    layout->addWidget(plainLabel(tr("Export the bones, and also:")));
    layout->addWidget(m_whole);
    layout->addWidget(m_meshes);
    layout->addLayout(bake);
    layout->addWidget(
        wrappedLabel(tr("A GLB holds no modifiers or constraints. Baking keeps the movement that they make."),
                     Look::Muted));
    layout->addWidget(buttons);
}

ExportChoice ExportDialog::choice() const
{
    return {{},
            m_whole->isChecked(),
            m_meshes->isChecked(),
            m_bake->isChecked() ? std::optional(m_seconds->value()) : std::nullopt};
}

std::optional<ExportChoice> askForExport(QWidget* parent, const ExportOffer& offer)
{
    ExportDialog dialog(offer, parent);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const QFileInfo skeleton(offer.skeletonPath);
    QFileDialog files(parent, dialog.windowTitle(),
                      skeleton.dir().filePath(skeleton.completeBaseName() + ".glb"),
                      ExportDialog::tr("Binary glTF (*.glb)"));
    files.setAcceptMode(QFileDialog::AcceptSave);
    files.setDefaultSuffix(QStringLiteral("glb"));
    if (files.exec() != QDialog::Accepted)
        return std::nullopt;
    ExportChoice choice = dialog.choice();
    choice.path = files.selectedFiles().front();
    return choice;
}

} // namespace rigsmith::editor
