#include "editor/dressing/GarmentPanel.h"

#include "editor/actions/Actions.h"
#include "editor/dressing/CollisionPage.h"
#include "editor/dressing/ExportPage.h"
#include "editor/dressing/RingPage.h"
#include "editor/dressing/TunePage.h"
#include "editor/dressing/WeightsPage.h"
#include "editor/scene/SceneModels.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/Section.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

namespace rigsmith::editor {

GarmentPanel::GarmentPanel(const GarmentContext& context, QWidget* properties)
    : m_context(context), m_handles(std::make_unique<ViewHandles>(context.view))
{
    setObjectName(QStringLiteral("garmentPanel"));
    setTabBarAutoHide(true);
    addTab(properties, tr("Properties"));
    for (const Command command : {Command::MakeRing, Command::Weights, Command::Collision, Command::Tune,
                                  Command::ExportForToolkit}) {
        context.actions.bind(
            command, [this, command] { open(command); },
            [&scene = context.scene] { return scene.character() != nullptr; });
    }
    connect(this, &QTabWidget::currentChanged, this, &GarmentPanel::follow);
    connect(&context.scene, &Scene::changed, this, &GarmentPanel::follow);
    connect(&context.models, &SceneModels::changed, this, &GarmentPanel::follow);
}

GarmentPanel::~GarmentPanel()
{
    // The pages outlive this part of the panel, and going they change the current tab.
    disconnect(this);
}

void GarmentPanel::takePointerFrom(QWidget* viewWidget)
{
    m_handles->takePointerFrom(viewWidget);
}

void GarmentPanel::build()
{
    auto* steps = new QWidget;
    setLook(steps, Look::Panel);
    QBoxLayout* layout = column(steps, 4, {8, 8, 8, 8});
    addStep(*layout, Command::MakeRing, tr("Ring"), new RingPage(m_context));
    addStep(*layout, Command::Weights, tr("Weights"), new WeightsPage(m_context));
    addStep(*layout, Command::Collision, tr("Collision"), new CollisionPage(m_context));
    addStep(*layout, Command::Tune, tr("Tune"), new TunePage(m_context));
    addStep(*layout, Command::ExportForToolkit, tr("Export for the toolkit"), new ExportPage(m_context));
    layout->addStretch(1);

    m_tools = new QScrollArea;
    m_tools->setWidget(steps);
    m_tools->setWidgetResizable(true);
    m_tools->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addTab(m_tools, tr("Garment"));
}

void GarmentPanel::addStep(QBoxLayout& layout, Command command, const QString& title, ToolPage* page)
{
    auto* section =
        new Section(QStringLiteral("%1. %2").arg(m_steps.size() + 1).arg(title), Section::Level::Top, false);
    section->addToBody(page);
    layout.addWidget(section);
    m_steps.push_back({command, section, page});
    connect(section, &Section::opened, this, [this, section] {
        for (const Step& other : m_steps) {
            if (other.section != section)
                other.section->setOpen(false);
        }
    });
    connect(section->heading()->findChild<QToolButton*>(), &QToolButton::toggled, this,
            &GarmentPanel::follow);
}

void GarmentPanel::open(Command command)
{
    if (!m_tools)
        build();
    Q_EMIT wanted();
    setCurrentWidget(m_tools);
    std::ranges::find(m_steps, command, &Step::command)->section->setOpen(true);
}

void GarmentPanel::follow()
{
    const auto step =
        std::ranges::find_if(m_steps, [](const Step& other) { return other.section->isOpen(); });
    const bool hasCharacter = m_context.scene.character() != nullptr;
    ToolPage* page =
        hasCharacter && step != m_steps.end() && currentWidget() == m_tools ? step->page : nullptr;
    if (m_tools)
        m_tools->setEnabled(hasCharacter);
    if (page)
        page->refresh();
    m_handles->setTool(page ? &page->viewTool() : nullptr);
}

} // namespace rigsmith::editor
