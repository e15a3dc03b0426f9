#include "editor/properties/ConstraintEditors.h"

#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "editor/widgets/SearchPopup.h"
#include "model/core/Euler.h"
#include "model/edit/BoneInfo.h"

#include <QGridLayout>
#include <QPushButton>

namespace rigsmith::editor {
namespace {

using namespace anvil;

Transform placeIn(const Field& matrix)
{
    return toTransform(matrix.value()).value_or(Transform{});
}

} // namespace

BoneNamePicker::BoneNamePicker(GridContext context)
    : FieldEditor(context.workspace), m_extras(context.extras), m_button(new QPushButton)
{
    setLook(m_button, Look::Field);
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_button->setIconSize({14, 14});
    row(this)->addWidget(m_button);
    setFocusProxy(m_button);
    connect(m_button, &QPushButton::clicked, this, &BoneNamePicker::offerBones);
}

void BoneNamePicker::display()
{
    const Field& field = fields().front();
    const std::vector<Name> bones = m_extras.characterBones();
    const auto bone = std::ranges::find(bones, field.hash(), &Name::hash);
    const bool isNone = field.integer() == 0;
    const bool isUnknown = !isNone && bone == bones.end();
    const QIcon symbol =
        isUnknown ? icon("warning", &Theme::warning) : icon("bone", isNone ? &Theme::border : &Theme::muted);
    if (symbol.cacheKey() != m_button->icon().cacheKey())
        m_button->setIcon(symbol);
    if (isNone)
        m_button->setText(tr("None"));
    else
        m_button->setText(asCaption(isUnknown ? field.document().names().nameOf(field.hash()) : bone->text));
    m_button->setToolTip(isUnknown ? tr("No loaded file has this bone.") : QString());
}

void BoneNamePicker::offerBones()
{
    std::vector<SearchPopup::Entry> entries{{tr("None"), {}, [this] { applyValue(uint64_t(0)); }}};
    int current = 0;
    for (const Name& bone : m_extras.characterBones()) {
        if (bone.hash == fields().front().hash())
            current = int(entries.size());
        entries.push_back({bone.text, QString::number(uint32_t(bone.hash)) + u' ' + hexOf(bone.hash),
                           [this, hash = bone.hash] { applyValue(uint64_t(hash)); }});
    }
    (new SearchPopup(std::move(entries), this))
        ->popup(mapToGlobal(rect().bottomLeft()), std::max(width(), 220), current);
}

PlaceEditor::PlaceEditor(Workspace& workspace) : FieldEditor(workspace)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    for (int axis = 0; axis < 3; ++axis) {
        NumberBox* position = m_position[axis] = new NumberBox;
        position->setStep(0.001);
        position->setAxis(axis);
        position->setAccessibleName(QString(QChar(u'X' + axis)));
        grid->addWidget(position, 0, axis);
        connectBox(position, [axis](double metres) -> Change {
            return [=](const Field& field, size_t) {
                Transform place = placeIn(field);
                place.position[axis] = metres;
                return edit::matrixFor(field, place);
            };
        });

        NumberBox* angle = m_angles[axis] = new NumberBox;
        angle->setStep(0.5);
        angle->setAxis(axis);
        angle->setSuffix(QStringLiteral("°"));
        angle->setAccessibleName(tr("Degrees about %1").arg(QChar(u'X' + axis)));
        grid->addWidget(angle, 1, axis);
        connectBox(angle, [axis](double degrees) -> Change {
            return [=](const Field& field, size_t) {
                const Transform place = placeIn(field);
                Vec3 angles = toEuler(place.rotation);
                angles[axis] = glm::radians(degrees);
                return edit::matrixFor(field, {place.position, fromEuler(angles)});
            };
        });
    }
    setFocusProxy(m_position.front());
}

void PlaceEditor::display()
{
    const Transform place = placeIn(fields().front());
    const Vec3 degrees = glm::degrees(toEuler(place.rotation));
    for (int axis = 0; axis < 3; ++axis) {
        m_position[axis]->setNumber(place.position[axis]);
        m_angles[axis]->setNumber(degrees[axis]);
    }
}

} // namespace rigsmith::editor
