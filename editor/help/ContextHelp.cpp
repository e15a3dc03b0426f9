#include "editor/help/ContextHelp.h"

#include "editor/actions/Actions.h"
#include "editor/dressing/ClippingStrip.h"
#include "editor/dressing/CollisionPage.h"
#include "editor/dressing/DressDialog.h"
#include "editor/dressing/ExportPage.h"
#include "editor/dressing/RingPage.h"
#include "editor/dressing/TunePage.h"
#include "editor/dressing/WeightsPage.h"
#include "editor/exchange/BoneMapDialog.h"
#include "editor/exchange/BoneMapEditor.h"
#include "editor/exchange/ExportDialog.h"
#include "editor/exchange/ImportDialog.h"
#include "editor/graph/GraphPanel.h"
#include "editor/help/ManualPage.h"
#include "editor/help/ManualWindow.h"
#include "editor/help/Reference.h"
#include "editor/panels/ConstraintPanel.h"
#include "editor/panels/ProblemsPanel.h"
#include "editor/panels/ScenePanel.h"
#include "editor/panels/TransportBar.h"
#include "editor/porting/ChainsStep.h"
#include "editor/porting/FitStep.h"
#include "editor/porting/PortDialog.h"
#include "editor/properties/FieldEditor.h"
#include "editor/rigging/ChainDialog.h"

#include <QApplication>
#include <QKeyEvent>

namespace rigsmith::editor {
namespace {

template <class Widget>
bool isA(const QWidget* widget)
{
    return dynamic_cast<const Widget*>(widget) != nullptr;
}

struct WidgetTopic {
    bool (*fits)(const QWidget*);
    const char* topic;
};

constexpr auto widgetTopics = std::to_array<WidgetTopic>({
    {isA<BoneMapDialog>, "bone-map.md"},
    {isA<BoneMapEditor>, "bone-map.md"},
    {isA<ChainDialog>, "rigging.md#make-chain"},
    {isA<ChainsStep>, "porting.md#chains"},
    {isA<ClippingStrip>, "garment-tools.md#clipping"},
    {isA<CollisionPage>, "garment-tools.md#collision"},
    {isA<ConstraintPanel>, "reflex3.md"},
    {isA<DressDialog>, "dressing.md"},
    {isA<ExportDialog>, "models.md#exporting"},
    {isA<ExportPage>, "garment-tools.md#export-for-the-toolkit"},
    {isA<FitStep>, "porting.md#the-fit"},
    {isA<GraphPanel>, "graphs.md"},
    {isA<ImportDialog>, "models.md#importing-a-skeleton"},
    {isA<PortDialog>, "porting.md"},
    {isA<ProblemsPanel>, "problems.md"},
    {isA<RingPage>, "garment-tools.md#make-ring"},
    {isA<ScenePanel>, "scenes.md"},
    {isA<TransportBar>, "physics.md#the-preview"},
    {isA<TunePage>, "garment-tools.md#tune"},
    {isA<WeightsPage>, "garment-tools.md#weights"},
});

/// The section of the nearest class around the field that has one, or else nothing.
QString topicOfField(anvil::Field field)
{
    for (; field; field = field.parent()) {
        const QString heading = field.classInfo() ? referenceHeadingOf(*field.classInfo()) : QString();
        if (!heading.isEmpty())
            return QStringLiteral("reference.md#") + anchorOf(heading);
    }
    return {};
}

} // namespace

ContextHelp::ContextHelp(const Scene& scene, Actions& actions, QWidget* window)
    : m_scene(scene), m_actions(actions)
{
    actions.bind(Command::Manual,
                 [this, window] { ManualWindow::showTopic(topicFor(QApplication::focusWidget()), window); });
    actions.bind(Command::Tutorials,
                 [window] { ManualWindow::showTopic(QStringLiteral("tutorials.md"), window); });
    qApp->installEventFilter(this);
}

bool ContextHelp::eventFilter(QObject* receiver, QEvent* event)
{
    // A dialog gets a manual of its own, since it may keep all input from the window's.
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) ||
        !receiver->isWidgetType())
        return false;
    auto* dialog = qobject_cast<QDialog*>(static_cast<QWidget*>(receiver)->window());
    if (!dialog || isA<ManualWindow>(dialog) ||
        !m_actions[Command::Manual]->shortcuts().contains(static_cast<QKeyEvent*>(event)->keyCombination()))
        return false;
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
        return true;
    }
    // A field that wants the key has had it by now.
    if (receiver != dialog)
        return false;
    ManualWindow::showTopic(topicFor(dialog->focusWidget() ? dialog->focusWidget() : dialog), dialog);
    return true;
}

QString ContextHelp::topicFor(const QWidget* widget) const
{
    for (; widget; widget = widget->parentWidget()) {
        if (const auto* editor = qobject_cast<const FieldEditor*>(widget)) {
            const QString topic = topicOfField(editor->fields().front());
            return topic.isEmpty() ? QStringLiteral("editing.md#the-panel") : topic;
        }
        for (const auto& [fits, topic] : widgetTopics) {
            if (fits(widget))
                return QLatin1String(topic);
        }
    }
    return topicOfSelection();
}

QString ContextHelp::topicOfSelection() const
{
    const OpenDocument* subject = m_scene.subject();
    if (!subject || subject->selection().empty())
        return QStringLiteral("README.md");
    const anvil::Bone& bone = *subject->bones()->find(subject->selection().back());
    std::vector<anvil::Field> drivers = subject->document().field(bone.id)[anvil::key::modifiers].children();
    std::ranges::transform(m_scene.constraintsOn(*subject, bone.hash), std::back_inserter(drivers),
                           &reflex3::Constraint::field);
    const QString topic = drivers.empty() ? QString() : topicOfField(drivers.front());
    return topic.isEmpty() ? QStringLiteral("editing.md") : topic;
}

} // namespace rigsmith::editor
