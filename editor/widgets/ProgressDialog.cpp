#include "editor/widgets/ProgressDialog.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QProgressBar>

namespace rigsmith::editor {

ProgressDialog::ProgressDialog(QWidget* parent, const QString& path)
    : QDialog(parent), m_bar(new QProgressBar)
{
    setWindowTitle(tr("Opening"));
    setMinimumWidth(360);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(windowTitle());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QBoxLayout* layout = column(this, 10, {14, 14, 14, 14});
    layout->addWidget(new ElidedLabel(tr("Reading %1").arg(QFileInfo(path).fileName())));
    layout->addWidget(m_bar);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void ProgressDialog::showPercent(int percent)
{
    m_bar->setValue(percent);
}

} // namespace rigsmith::editor
