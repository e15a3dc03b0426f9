#include "editor/exchange/ExportDialog.h"

#include "editor/widgets/Parts.h"
#include "editor/widgets/ToolDialog.h"
#include "model/exchange/GlbExport.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QPlainTextEdit>
#include <QPushButton>

namespace rigsmith::editor {

ExportDialog::ExportDialog(const ExportOffer& offer, QWidget* parent)
    : QDialog(parent),
      m_whole(new QCheckBox(tr("The whole character: base and add-ons, merged"))),
      m_meshes(new QCheckBox(tr("The meshes on show, with their weights, materials and textures"))),
      m_bake(new QCheckBox(tr("The preview, baked as a clip of"))),
      m_seconds(new QDoubleSpinBox),
      m_clips(new QCheckBox(tr("All of the scene's clips (%1), each baked once").arg(offer.clipCount))),
      m_leftOut(new QPlainTextEdit)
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

    m_clips->setObjectName("clips");
    m_clips->setEnabled(offer.clipCount > 0);

    m_leftOut->setReadOnly(true);
    m_leftOut->setAccessibleName(tr("What is left out"));
    m_leftOut->setPlaceholderText(tr("Nothing."));
    const auto listLeftOut = [this, leftOutBy = offer.leftOutBy] {
        m_leftOut->setPlainText(leftOutBy ? leftOutBy(choice()).join(u'\n') : QString());
    };
    for (const QCheckBox* box : {m_whole, m_meshes, m_bake, m_clips})
        connect(box, &QCheckBox::toggled, this, listLeftOut);
    listLeftOut();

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
    layout->addWidget(m_clips);
    layout->addWidget(plainLabel(tr("Left out:"), Look::Muted));
    layout->addWidget(m_leftOut, 1);
    layout->addWidget(buttons);
    resize(600, 400);
}

ExportChoice ExportDialog::choice() const
{
    return {{},
            m_whole->isChecked(),
            m_meshes->isChecked(),
            m_bake->isChecked() ? std::optional(m_seconds->value()) : std::nullopt,
            m_clips->isChecked()};
}

QString freshExportPath(const QString& skeletonPath)
{
    const QFileInfo skeleton(skeletonPath);
    const QString stem = skeleton.dir().filePath(skeleton.completeBaseName() + QStringLiteral("_export"));
    QString path = stem + QStringLiteral(".glb");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + QStringLiteral("%1.glb").arg(number);
    return path;
}

std::optional<ExportChoice> askForExport(QWidget* parent, const ExportOffer& offer)
{
    ExportDialog dialog(offer, parent);
    if (!execBesideView(dialog))
        return std::nullopt;
    QFileDialog files(parent, dialog.windowTitle(), freshExportPath(offer.skeletonPath),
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
