#include "editor/exchange/ArmaOptions.h"

#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace rigsmith::editor {

using namespace exchange::arma;

ArmaOptions::ArmaOptions(ModelCfg config, QFormLayout* form)
    : QObject(form->parentWidget()),
      m_config(std::move(config)),
      m_skeleton(new QComboBox),
      m_pivots(new QLineEdit),
      m_unplaced(new QComboBox)
{
    m_skeleton->setObjectName("skeleton");
    m_skeleton->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const CfgSkeleton& each : m_config.skeletons)
        m_skeleton->addItem(QStringLiteral("%1 (%2)").arg(each.name).arg(each.bones.size()));
    m_skeleton->setCurrentIndex(int(m_config.choose({}).value() - m_config.skeletons.data()));
    m_pivots->setObjectName("pivots");
    m_pivots->setAccessibleName(tr("Pivots"));
    m_pivots->setPlaceholderText(tr("A P3D with a Memory LOD"));
    m_unplaced->setObjectName("unplaced");
    m_unplaced->addItems({tr("Place at the parent"), tr("Skip the bone")});
    suggestPivots();

    QToolButton* browse = iconButton("open", tr("Choose the pivots model"));
    QBoxLayout* pivots = row(nullptr, 4);
    pivots->addWidget(m_pivots);
    pivots->addWidget(browse);
    form->addRow(tr("Skeleton"), m_skeleton);
    form->addRow(tr("Pivots"), pivots);
    form->addRow(tr("No pivot"), m_unplaced);

    connect(m_skeleton, &QComboBox::currentIndexChanged, this, [this] {
        suggestPivots();
        Q_EMIT changed();
    });
    connect(m_unplaced, &QComboBox::currentIndexChanged, this, &ArmaOptions::changed);
    connect(m_pivots, &QLineEdit::textEdited, this, &ArmaOptions::changed);
    connect(browse, &QToolButton::clicked, this, [this] {
        const QDir folder = QFileInfo(m_config.path).absoluteDir();
        const QString path =
            QFileDialog::getOpenFileName(m_pivots->window(), tr("Choose Pivots Model"), folder.path(),
                                         tr("Arma models (*.p3d);;All files (*)"));
        if (path.isEmpty())
            return;
        m_pivots->setText(QDir::toNativeSeparators(folder.relativeFilePath(path)));
        m_pivots->setModified(true);
        Q_EMIT changed();
    });
}

const CfgSkeleton& ArmaOptions::skeleton() const
{
    return m_config.skeletons[size_t(m_skeleton->currentIndex())];
}

void ArmaOptions::suggestPivots()
{
    const QString found = m_config.findPivots(skeleton());
    if (!m_pivots->isModified() && !found.isEmpty())
        m_pivots->setText(QFileInfo(found).fileName());
}

Result<exchange::Model> ArmaOptions::model() const
{
    const QString typed = m_pivots->text().trimmed();
    const QString path = typed.isEmpty() ? typed : QFileInfo(m_config.path).absoluteDir().filePath(typed);
    const PivotsSource source = m_pivots->isModified() ? PivotsSource::Chosen : PivotsSource::Found;
    auto result = loadArmature(m_config, skeleton(), path, Unplaced(m_unplaced->currentIndex()), source);
    if (result && typed.isEmpty())
        result->notes.prepend(tr("Without a pivots model every bone is at the origin. Choose the P3D."));
    return result;
}

} // namespace rigsmith::editor
