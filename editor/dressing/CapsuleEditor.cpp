#include "editor/dressing/CapsuleEditor.h"

#include "editor/dressing/LinkedFiles.h"
#include "editor/scene/Scene.h"
#include "editor/scene/SceneDrawing.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QToolButton>

namespace rigsmith::editor {

using anvil::Document;

CapsuleEditor::CapsuleEditor(const GarmentContext& context)
    : ToolPage(context, tr("Click a capsule in the view, and drag its dots to move or resize it.")),
      m_list(new QListWidget),
      m_keepsAlike(new QCheckBox(tr("Keep both sides alike")))
{
    layout()->setContentsMargins({});
    addList();
    addFields();
}

void CapsuleEditor::addList()
{
    m_list->setObjectName(QStringLiteral("capsules"));
    m_list->setAccessibleName(tr("Capsules"));
    m_list->setFixedHeight(104);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addEmptyHint(m_list, tr("No capsules yet."));
    connect(m_list, &QListWidget::currentRowChanged, this, &CapsuleEditor::showChosen);

    QBoxLayout* buttons = column(nullptr, 2);
    const auto addTool = [&](const char* symbol, const QString& text, void (CapsuleEditor::*act)()) {
        QToolButton* button = iconButton(symbol, text);
        button->setObjectName(QLatin1String(symbol) + QStringLiteral("Capsule"));
        connect(button, &QToolButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    addTool("plus", tr("Add a capsule on the selected bone"), &CapsuleEditor::add);
    m_needChosen = {addTool("mirror", tr("Mirror the capsule to the other side"), &CapsuleEditor::mirror),
                    addTool("delete", tr("Delete the capsule"), &CapsuleEditor::remove)};
    buttons->addStretch();

    auto* both = new QWidget;
    QBoxLayout* across = row(both, 4);
    across->addWidget(m_list, 1);
    across->addLayout(buttons);
    addWidget(both);
}

void CapsuleEditor::addFields()
{
    const QString metres = QStringLiteral(" m");
    m_bone = addChoice(tr("Bone"), "capsuleBone");
    connect(m_bone, &QComboBox::activated, this, [this](int joint) {
        Capsule changed = m_capsules[chosen().value_or(0)];
        changed.bone = m_context.scene.character()->skeleton()->hash(joint);
        tryChange(changed);
        finishDrag();
    });
    m_radius = addNumber(tr("Radius"), "capsuleRadius", {0, 0.3}, metres);
    bindNumber(m_radius, [](Capsule& capsule, double radius) { capsule.radius = radius; });
    m_length = addNumber(tr("Length"), "capsuleLength", {0, 0.6}, metres);
    m_length->setToolTip(tr("Between the round ends. The file stores half of it as Height."));
    bindNumber(m_length, [](Capsule& capsule, double length) { capsule.halfLength = length / 2; });

    auto* place = new QWidget;
    QBoxLayout* boxes = row(place, 4);
    for (int axis = 0; axis < 3; ++axis) {
        auto* box = new NumberBox;
        box->setAxis(axis);
        box->setStep(0.001);
        box->setAccessibleName(tr("Place on the bone") + u' ' + QChar(u'X' + axis));
        bindNumber(box, [axis](Capsule& capsule, double value) { capsule.offset.position[axis] = value; });
        boxes->addWidget(box, 1);
        m_place[size_t(axis)] = box;
    }
    addRow(tr("Place"), place, "capsulePlace");

    m_keepsAlike->setObjectName(QStringLiteral("keepAlike"));
    m_keepsAlike->setChecked(true);
    addWidget(m_keepsAlike);
}

void CapsuleEditor::bindNumber(NumberBox* box, const std::function<void(Capsule&, double)>& set)
{
    const auto tryNumber = [this, set](double number) {
        if (const auto which = chosen()) {
            Capsule changed = m_capsules[*which];
            set(changed, number);
            tryChange(changed);
        }
    };
    connect(box, &NumberBox::scrubbed, this, tryNumber);
    connect(box, &NumberBox::entered, this, tryNumber);
    connect(box, &NumberBox::scrubFinished, this, &CapsuleEditor::finishDrag);
    connect(box, &NumberBox::entered, this, &CapsuleEditor::finishDrag);
    connect(box, &NumberBox::scrubCancelled, this, &CapsuleEditor::cancelDrag);
}

std::optional<size_t> CapsuleEditor::chosen() const
{
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_capsules) ? std::optional(size_t(row)) : std::nullopt;
}

void CapsuleEditor::refresh()
{
    const Document* ragdoll = ragdollOf(m_context.scene);
    m_capsules = ragdoll ? rigging::capsulesOf(*ragdoll) : std::vector<Capsule>();
    const pose::Skeleton& skeleton = *m_context.scene.character()->skeleton();
    QStringList bones;
    for (int joint = 0; joint < skeleton.size(); ++joint)
        bones.append(skeleton.name(joint));
    setChoices(*m_bone, bones);

    const QSignalBlocker quiet(m_list);
    while (m_list->count() > std::ssize(m_capsules))
        delete m_list->item(m_list->count() - 1);
    for (int row = 0; row < std::ssize(m_capsules); ++row) {
        const Capsule& capsule = m_capsules[size_t(row)];
        const int joint = skeleton.find(capsule.bone);
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setText(
            joint < 0
                ? tr("%1, which the character lacks").arg(m_context.workspace.names()->nameOf(capsule.bone))
                : tr("%1, radius %2 cm").arg(bones[joint], locale().toString(100 * capsule.radius, 'f', 1)));
    }
    showChosen();
}

void CapsuleEditor::showChosen()
{
    const auto which = chosen();
    for (QWidget* button : m_needChosen)
        button->setEnabled(which.has_value());
    for (QWidget* field :
         std::array<QWidget*, 5>{m_bone, m_radius, m_length, m_place[0]->parentWidget(), m_keepsAlike})
        setRowVisible(field, which.has_value());
    if (which) {
        const Capsule& capsule = m_capsules[*which];
        m_bone->setCurrentIndex(m_context.scene.character()->skeleton()->find(capsule.bone));
        m_radius->setNumber(capsule.radius);
        m_length->setNumber(2 * capsule.halfLength);
        for (int axis = 0; axis < 3; ++axis)
            m_place[size_t(axis)]->setNumber(capsule.offset.position[axis]);
    }
    redraw();
}

OpenDocument* CapsuleEditor::openRagdoll() const
{
    const Document* ragdoll = ragdollOf(m_context.scene);
    return ragdoll ? openCompanion(m_context, ragdoll->root().objectId()) : nullptr;
}

OpenDocument* CapsuleEditor::ragdollIfOpen() const
{
    const Document* ragdoll = ragdollOf(m_context.scene);
    return ragdoll ? m_context.workspace.find(*ragdoll) : nullptr;
}

void CapsuleEditor::tryChange(const Capsule& changed) const
{
    const auto which = chosen();
    OpenDocument* ragdoll = which ? openRagdoll() : nullptr;
    if (!which || !ragdoll)
        return;
    const auto skeleton = m_context.scene.character()->skeleton();
    ragdoll->tryOut(tr("Change Capsule"), [&, number = *which](Document& edited) {
        // The file is as it was before the gesture, when the two were still a pair.
        std::vector<Capsule> capsules = rigging::capsulesOf(edited);
        const auto twin = rigging::twinOfCapsule(capsules, number, *skeleton);
        if (const auto image = rigging::mirrorImageOf(changed, *skeleton);
            twin && image && m_keepsAlike->isChecked())
            capsules[*twin] = *image;
        capsules[number] = changed;
        return rigging::setCapsules(edited, capsules);
    });
}

void CapsuleEditor::finishDrag()
{
    if (OpenDocument* open = ragdollIfOpen())
        open->finishGesture();
}

void CapsuleEditor::cancelDrag()
{
    if (OpenDocument* open = ragdollIfOpen())
        open->cancelGesture();
}

void CapsuleEditor::add()
{
    const auto skeleton = m_context.scene.character()->skeleton();
    const std::vector<int> selected = m_context.drawing.selectedJoints();
    const auto which = chosen();
    // An add-on need not have the limbs, so the bone can be changed afterwards.
    const int joint = !selected.empty()
                          ? selected.back()
                          : std::max(0, skeleton->find(which ? m_capsules[*which].bone
                                                             : anvil::hashOf(std::string_view("Hips"))));
    const int child = skeleton->firstChild(joint);
    const Vec3 tip = child < 0 ? unitX * 0.1 : skeleton->restLocal()[child].position;
    const Capsule capsule{.bone = skeleton->hash(joint),
                          .offset = {tip / 2.0, shortestArc(unitX, unitOr(tip, unitX))},
                          .halfLength = 0.4 * glm::length(tip),
                          .radius = 0.08};
    OpenDocument* ragdoll = openRagdoll();
    if (ragdoll && ragdoll->edit(tr("Add Capsule"),
                                 [&](Document& edited) { return rigging::addCapsule(edited, capsule); })) {
        const anvil::Field added = ragdoll->document().root()["Capsules"].children().back();
        const std::vector<anvil::Field> all = rigging::capsuleFieldsOf(ragdoll->document());
        m_list->setCurrentRow(int(std::ranges::find(all, added) - all.begin()));
    }
}

void CapsuleEditor::remove()
{
    const auto which = chosen();
    if (OpenDocument* ragdoll = openRagdoll(); ragdoll && which)
        ragdoll->edit(tr("Delete Capsule"),
                      [&](Document& edited) { return rigging::removeCapsule(edited, *which); });
}

void CapsuleEditor::mirror()
{
    const auto which = chosen();
    if (OpenDocument* ragdoll = openRagdoll(); ragdoll && which)
        ragdoll->edit(tr("Mirror Capsule"), [&](Document& edited) {
            return rigging::mirrorCapsule(edited, *which, *m_context.scene.character()->skeleton());
        });
}

} // namespace rigsmith::editor
