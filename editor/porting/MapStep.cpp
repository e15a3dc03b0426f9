#include "editor/porting/MapStep.h"

#include "editor/exchange/BoneMapEditor.h"
#include "editor/widgets/Parts.h"
#include "model/pose/MapNotice.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace rigsmith::editor {

MapStep::MapStep(PortSession& session)
    : m_session(session),
      m_notice(wrappedLabel({})),
      m_editor(new BoneMapEditor(Qt::Vertical)),
      m_reset(new QPushButton(tr("Forget My Pairs")))
{
    m_notice->setObjectName("mapNotice");
    m_reset->setObjectName("forget");
    m_reset->setAutoDefault(false);
    QBoxLayout* top = row(nullptr, 12);
    top->addWidget(m_notice, 1);
    top->addWidget(m_reset, 0, Qt::AlignTop);
    QBoxLayout* layout = column(this, 8);
    layout->addLayout(top);
    layout->addWidget(m_editor, 1);
    layout->addWidget(m_editor->hint());

    connect(m_editor, &BoneMapEditor::paired, this,
            [this](const QString&, const pose::ChosenPairs& pairs) { m_session.setPairs(pairs); });
    connect(m_reset, &QPushButton::clicked, this, [this] { m_session.setPairs({}); });
    connect(&session, &PortSession::changed, this, &MapStep::refresh);
}

void MapStep::refresh()
{
    if (!isVisible() || !m_session.hasSources())
        return;
    const scene::ModelReference& source = m_session.order().character.source;
    m_editor->setMap({*m_session.model()->skeleton, *m_session.base(), m_session.map()}, source.pairs,
                     QFileInfo(source.path).fileName(), QFileInfo(m_session.order().basePath).fileName());
    const QStringList notice =
        m_session.canPort() ? pose::limbNoticeOf(m_session.map()) : QStringList(m_session.obstacle());
    m_notice->setText(notice.isEmpty() ? tr("The main joints all have partners.") : notice.join(u' '));
    m_reset->setEnabled(!source.pairs.isEmpty());
}

} // namespace rigsmith::editor
