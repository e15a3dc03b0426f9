#include "editor/porting/PortDialog.h"

#include "editor/porting/ChainsStep.h"
#include "editor/porting/FitStep.h"
#include "editor/porting/MapStep.h"
#include "editor/porting/ResultStep.h"
#include "editor/porting/RunningView.h"
#include "editor/porting/SourceStep.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>
#include <QTabBar>

namespace rigsmith::editor {

PortDialog::PortDialog(ModelFiles& files, QWidget* parent)
    : QDialog(parent),
      m_tabs(new QTabBar),
      m_steps(new QStackedWidget),
      m_sources(new SourceStep(m_session, files)),
      m_chains(new ChainsStep(m_session)),
      m_result(new ResultStep(m_session)),
      m_view(new RunningView),
      m_back(new QPushButton(tr("Back"))),
      m_next(new QPushButton)
{
    setWindowTitle(tr("Port a Character"));
    const auto addStep = [this](const QString& title, QWidget* step) {
        m_tabs->addTab(QStringLiteral("%1  %2").arg(m_tabs->count() + 1).arg(title));
        m_steps->addWidget(step);
    };
    addStep(tr("Model and Base"), m_sources);
    addStep(tr("Bone Map"), new MapStep(m_session));
    addStep(tr("Fit"), new FitStep(m_session));
    addStep(tr("Chains"), m_chains);
    addStep(tr("Result"), m_result);
    m_tabs->setObjectName("steps");
    m_tabs->setExpanding(false);
    m_back->setObjectName("back");
    m_next->setObjectName("next");
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName("leave");
    // Enter belongs to the fields.
    for (QPushButton* button : {cancel, m_back, m_next})
        button->setAutoDefault(false);
    setLook(m_next, Look::Primary);

    QBoxLayout* left = column(nullptr, 12);
    left->addWidget(m_tabs);
    left->addWidget(m_steps, 1);
    QBoxLayout* middle = row(nullptr, 14);
    middle->addLayout(left, 1);
    middle->addWidget(m_view, 1);
    QBoxLayout* buttons = row(nullptr, 8);
    buttons->addWidget(cancel);
    buttons->addStretch();
    buttons->addWidget(m_back);
    buttons->addWidget(m_next);
    QBoxLayout* layout = column(this, 12, {14, 10, 14, 14});
    layout->addLayout(middle, 1);
    layout->addLayout(buttons);
    resize(QSize(1240, 780).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int step) {
        // Or the focus would pass to the first field of the step, which would start to be typed in.
        m_tabs->setFocus();
        m_steps->setCurrentIndex(step);
        refreshButtons();
        drawChains();
    });
    connect(cancel, &QPushButton::clicked, this, &PortDialog::reject);
    connect(m_back, &QPushButton::clicked, this, [this] { goTo(Step(m_tabs->currentIndex() - 1)); });
    connect(m_next, &QPushButton::clicked, this, [this] {
        if (m_tabs->currentIndex() == Outcome)
            Q_EMIT saveRequested(m_result->folder());
        else
            goTo(Step(m_tabs->currentIndex() + 1));
    });
    connect(&m_session, &PortSession::resultChanged, this, &PortDialog::refreshButtons);
    connect(&m_session, &PortSession::previewChanged, this, &PortDialog::showPreview);
    connect(m_chains, &ChainsStep::selectionChanged, this, &PortDialog::drawChains);
    refreshButtons();
    showPreview();
}

PortDialog::~PortDialog()
{
    // The steps refer to the session, which would go before them.
    m_tabs->disconnect(this);
    m_chains->disconnect(this);
    m_session.disconnect();
    delete m_steps;
}

Result<> PortDialog::resume(const scene::SceneFile& scene, const scene::ModelReference& source,
                            const QString& folder)
{
    m_result->setFolder(folder);
    m_session.setMaterialIds(scene.materialIds);
    const Result<> base = m_session.setBase(scene.base);
    if (scene.game)
        m_session.setGame(*scene.game);
    const Result<> model = m_sources->useModel(source);
    m_resumed = m_session.order().character.source;
    return model ? base : model;
}

void PortDialog::goTo(Step step)
{
    if (m_tabs->isTabEnabled(step))
        m_tabs->setCurrentIndex(step);
}

void PortDialog::reject()
{
    const scene::ModelReference& source = m_session.order().character.source;
    const bool hasChoices = source != m_resumed &&
                            (!source.pairs.isEmpty() ||
                             m_session.recipe() != scene::PortRecipe{.physics = m_session.recipe().physics});
    if ((!hasChoices && !m_session.result()) ||
        confirm(this, tr("Leave without saving the port?"),
                tr("Nothing has been written, and your settings will be lost."), tr("Leave")))
        QDialog::reject();
}

void PortDialog::refreshButtons()
{
    for (const Step step : {Map, Fit, Chains, Outcome})
        m_tabs->setTabEnabled(step, step == Map ? m_session.hasSources() : m_session.canPort());
    const int step = m_tabs->currentIndex();
    m_back->setEnabled(step != Sources);
    m_next->setText(step == Outcome ? tr("Save and Open") : tr("Next"));
    m_next->setEnabled(step == Outcome ? m_session.result() != nullptr : m_tabs->isTabEnabled(step + 1));
}

void PortDialog::showPreview()
{
    m_view->setActor(m_session.actor());
    QString caption;
    if (!m_session.model())
        caption = tr("The character will run here.");
    else if (!m_session.canPort())
        caption = tr("On its own skeleton");
    else if (!m_session.previewError().isEmpty())
        caption = m_session.previewError();
    else if (m_session.isPreviewing())
        caption = tr("Updating…");
    else if (!m_session.result())
        caption = tr("With first values. The last step tunes them.");
    m_view->setCaption(caption);
    drawChains();
}

void PortDialog::drawChains()
{
    const std::vector<int> carriers =
        m_tabs->currentIndex() == Chains ? m_session.carriers() : std::vector<int>();
    if (carriers.empty()) {
        m_view->setStrands({});
        return;
    }
    const pose::Skeleton& skeleton = *m_session.model()->skeleton;
    const std::vector<int> selected = m_chains->selectedChains();
    std::vector<RunningView::Strand> strands;
    for (const porting::FoundChain& chain : m_session.found().chains) {
        const bool isSelected = std::ranges::count(selected, int(strands.size())) > 0;
        RunningView::Strand& strand = strands.emplace_back();
        strand.color = isSelected ? theme().accent : chain.isOn ? theme().driven : theme().faint;
        strand.width = isSelected ? 4 : 2;
        for (const int joint : chain.joints)
            strand.points.emplace_back(carriers[joint],
                                       m_session.fitted(joint, skeleton.restGlobal()[joint].position));
        strand.points.emplace_back(carriers[chain.joints.back()],
                                   m_session.fitted(chain.joints.back(), chain.tip));
    }
    m_view->setStrands(std::move(strands));
}

} // namespace rigsmith::editor
