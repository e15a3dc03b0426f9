#include "editor/exchange/BoneMapDialog.h"

#include "editor/actions/Actions.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QPushButton>

namespace rigsmith::editor {

BoneMapDialog::BoneMapDialog(Scene& scene, SceneModels& models, Actions& actions, QWidget* parent)
    : QDialog(parent),
      m_scene(scene),
      m_models(models),
      m_file(new QComboBox),
      m_notice(wrappedLabel({}, Look::Muted)),
      m_editor(new BoneMapEditor(Qt::Horizontal)),
      m_reset(new QPushButton(tr("Forget My Pairs")))
{
    setWindowTitle(tr("Bone Map"));
    layOut(actions);
    connect(&models, &SceneModels::changed, this, &BoneMapDialog::listFiles);
    connect(&scene, &Scene::changed, this, &BoneMapDialog::refresh);
    connect(m_file, &QComboBox::activated, this, [this] { showFile({}); });
    connect(m_editor, &BoneMapEditor::paired, this,
            [this](const QString& label, const pose::ChosenPairs& pairs) {
                m_models.setPairs(label, m_file->currentData().toString(), pairs);
            });
    connect(m_reset, &QPushButton::clicked, this,
            [this] { m_models.setPairs(tr("Forget Pairs"), m_file->currentData().toString(), {}); });
}

void BoneMapDialog::layOut(Actions& actions)
{
    m_file->setAccessibleName(tr("Mesh or clip file"));
    m_file->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_reset->setObjectName("forget");
    auto* close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);

    QBoxLayout* top = row(nullptr, 12);
    top->addWidget(m_file);
    top->addWidget(m_notice, 1);
    QBoxLayout* bottom = row(nullptr, 8);
    bottom->addWidget(m_editor->hint(), 1);
    for (QPushButton* button : {buttonFor(actions[Command::Undo], tr("Undo")),
                                buttonFor(actions[Command::Redo], tr("Redo")), m_reset, close}) {
        // Enter belongs to the list.
        button->setAutoDefault(false);
        bottom->addWidget(button);
    }
    addActions({actions[Command::Undo], actions[Command::Redo]});
    QBoxLayout* layout = column(this, 10, {14, 14, 14, 14});
    layout->addLayout(top);
    layout->addWidget(m_editor, 1);
    layout->addLayout(bottom);
    resize(1120, 580);
}

void BoneMapDialog::showFile(const QString& path)
{
    show();
    raise();
    listFiles();
    if (const int index = m_file->findData(path); index >= 0)
        m_file->setCurrentIndex(index);
    refresh();
    m_editor->resetView();
}

std::optional<SceneModels::File> BoneMapDialog::file() const
{
    return m_models.find(m_file->currentData().toString());
}

void BoneMapDialog::listFiles()
{
    const QVariant current = m_file->currentData();
    m_file->clear();
    for (const QString& path : m_scene.contents().modelPaths()) {
        if (m_models.find(path))
            m_file->addItem(QFileInfo(path).fileName(), path);
    }
    m_file->setCurrentIndex(std::max(m_file->findData(current), 0));
    refresh();
}

void BoneMapDialog::refresh()
{
    if (!isVisible())
        return;
    const auto shown = file();
    if (!shown || !m_scene.character()) {
        hide();
        return;
    }
    const pose::Skeleton& bones = *m_scene.character()->skeleton();
    m_editor->setMap(
        {shown->model->mappedJoints(bones), bones, shown->model->boneMap(bones, shown->source.pairs)},
        shown->source.pairs, m_file->currentText(), m_scene.cast().front()->name());
    const QStringList notice = m_models.noticeOn(*shown);
    m_notice->setText(notice.isEmpty() ? tr("The main joints all have partners.") : notice.join(u' '));
    m_reset->setEnabled(!shown->source.pairs.isEmpty());
}

} // namespace rigsmith::editor
