#include "editor/properties/NumberEditors.h"

#include "editor/widgets/FieldText.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Parts.h"
#include "model/core/Euler.h"

#include <QGridLayout>

namespace rigsmith::editor {
namespace {

using namespace anvil;

/// The number that all share to within float noise, or nothing.
template <class Range, class Read>
std::optional<double> shared(const Range& items, Read read, double tolerance = 1e-7)
{
    const double first = read(items.front());
    const auto agrees = [&](const auto& item) {
        return sameNumber(read(item), first) || std::abs(read(item) - first) <= tolerance;
    };
    return std::ranges::all_of(items, agrees) ? std::optional(first) : std::nullopt;
}

/// Changing one number of a rotation scales the other three, so that the one typed stays.
void keepUnitLength(Numbers& numbers, size_t fixed)
{
    numbers[fixed] = std::clamp(numbers[fixed], -1.0, 1.0);
    double others = 0;
    for (size_t i = 0; i < numbers.size(); ++i) {
        numbers[i] = std::isfinite(numbers[i]) ? numbers[i] : 0;
        others += i == fixed ? 0 : numbers[i] * numbers[i];
    }
    if (others < 1e-12)
        numbers[fixed == 3 ? 0 : 3] = others = 1;
    const double scale = std::sqrt((1 - numbers[fixed] * numbers[fixed]) / others);
    for (size_t i = 0; i < numbers.size(); ++i)
        numbers[i] *= i == fixed ? 1 : scale;
}

} // namespace

NumberEditor::NumberEditor(Workspace& workspace) : FieldEditor(workspace), m_box(new NumberBox)
{
    row(this)->addWidget(m_box);
    setFocusProxy(m_box);
    connectBox(m_box, [this](double number) {
        return [stored = number / m_scale](const Field&, size_t) { return Value(stored); };
    });
}

void NumberEditor::display()
{
    const Field& first = fields().front();
    const ShownUnit unit = shownUnit(first.unit());
    m_scale = unit.scale;
    m_box->setSuffix(unit.suffix);
    m_box->setStep(unit.step);
    if (first.info() && first.info()->range)
        m_box->setRange(*first.info()->range);
    m_box->setNumber(shared(fields(), [this](const Field& field) { return field.number() * m_scale; }));
}

TupleEditor::TupleEditor(Workspace& workspace, int count) : FieldEditor(workspace)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    const int columns = count == 9 ? 3 : 4;
    for (int i = 0; i < count; ++i) {
        NumberBox* box = m_boxes.emplace_back(new NumberBox);
        box->setAxis(i % columns);
        box->setAccessibleName(count <= 4
                                   ? QString(QChar::fromLatin1("XYZW"[i]))
                                   : tr("Row %1, column %2").arg(i / columns + 1).arg(i % columns + 1));
        grid->addWidget(box, i / columns, i % columns);
        connectBox(box, [this, i](double number) { return changeOf(size_t(i), number); });
    }
    setFocusProxy(m_boxes.front());
}

FieldEditor::Change TupleEditor::changeOf(size_t component, double number) const
{
    return [component, stored = number / m_scale](const Field& field, size_t) {
        Value value = field.value();
        if (auto* numbers = std::get_if<Numbers>(&value); numbers && component < numbers->size()) {
            (*numbers)[component] = stored;
            if (field.type() == FieldType::Quaternion && field.info())
                keepUnitLength(*numbers, component);
        }
        return value;
    };
}

void TupleEditor::display()
{
    const ShownUnit unit = shownUnit(fields().front().unit());
    m_scale = unit.scale;
    std::vector<Value> values;
    std::ranges::transform(fields(), std::back_inserter(values), &Field::value);
    for (size_t i = 0; i < m_boxes.size(); ++i) {
        m_boxes[i]->setStep(unit.step);
        m_boxes[i]->setNumber(shared(values, [&](const Value& value) {
            const auto* numbers = std::get_if<Numbers>(&value);
            return numbers && i < numbers->size() ? (*numbers)[i] * m_scale : double(NAN);
        }));
    }
}

EulerEditor::EulerEditor(Workspace& workspace) : FieldEditor(workspace)
{
    QBoxLayout* layout = row(this, 3);
    for (int axis = 0; axis < 3; ++axis) {
        NumberBox* box = m_boxes[axis] = new NumberBox;
        box->setAxis(axis);
        box->setSuffix(QStringLiteral("°"));
        box->setStep(0.5);
        box->setAccessibleName(tr("Degrees about %1").arg(QChar(u'X' + axis)));
        layout->addWidget(box);
        connectBox(box, [this, axis](double number) -> Change {
            for (Vec3& degrees : m_degrees)
                degrees[axis] = number;
            return [all = m_degrees](const Field& field, size_t position) {
                const Quat turned = fromEuler(glm::radians(all[position]));
                return withoutNoise(
                    numbersOf(glm::dot(turned, toQuat(field.value())) < 0 ? -turned : turned));
            };
        });
    }
    setFocusProxy(m_boxes.front());
}

void EulerEditor::display()
{
    const bool isSameFields = m_shown == fields();
    m_shown = fields();
    m_degrees.resize(fields().size());
    for (size_t i = 0; i < fields().size(); ++i) {
        const Quat stored = toQuat(fields()[i].value());
        const Quat rotation = isRotation(stored) ? glm::normalize(stored) : Quat();
        if (!isSameFields || angleBetween(fromEuler(glm::radians(m_degrees[i])), rotation) > 1e-5)
            m_degrees[i] = glm::degrees(toEuler(rotation));
    }
    for (int axis = 0; axis < 3; ++axis)
        m_boxes[axis]->setNumber(
            shared(m_degrees, [axis](const Vec3& degrees) { return degrees[axis]; }, 1e-3));
}

} // namespace rigsmith::editor
