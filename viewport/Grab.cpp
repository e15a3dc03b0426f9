#include "viewport/Grab.h"

#include "model/core/Text.h"

#include <QKeyEvent>

namespace rigsmith::viewport {

Grab::Grab(Tool tool, const Transform& bone, Space space, const Camera& camera)
    : m_tool(tool), m_bone(bone), m_firstSpace(space), m_space(space), m_camera(camera)
{
}

Gizmo Grab::gizmo() const
{
    return {m_tool, m_space == Space::Local ? m_bone : Transform{m_bone.position}, m_camera};
}

Grip Grab::grip() const
{
    using enum Grip::Kind;
    if (m_tool == Tool::Rotate)
        return {m_axis ? Ring : ViewRing, m_axis.value_or(0)};
    // A typed distance needs a direction, which is X until another is chosen.
    if (!m_typed.isEmpty())
        return {Arrow, m_axis.value_or(0)};
    return {!m_axis ? Centre : m_isAcross ? Square : Arrow, m_axis.value_or(0)};
}

void Grab::moveTo(const Vec2& pixel, std::optional<Snapping> snapping)
{
    m_start = m_start.value_or(pixel);
    m_pointer = pixel;
    m_snapping = snapping;
    update();
}

void Grab::chooseAxis(int axis, bool isAcross)
{
    if (m_axis != axis || m_isAcross != isAcross) {
        m_axis = axis;
        m_space = m_firstSpace;
    } else if (m_space == m_firstSpace) {
        m_space = m_space == Space::World ? Space::Local : Space::World;
    } else {
        m_axis.reset();
        m_space = m_firstSpace;
    }
    m_isAcross = isAcross;
}

bool Grab::take(const QKeyEvent& key)
{
    constexpr int mostDigits = 8;
    const int code = key.key();
    if (code >= Qt::Key_X && code <= Qt::Key_Z)
        chooseAxis(code - Qt::Key_X, key.modifiers().testFlag(Qt::ShiftModifier));
    else if (code >= Qt::Key_0 && code <= Qt::Key_9 && m_typed.size() < mostDigits)
        m_typed += QString::number(code - Qt::Key_0);
    else if ((code == Qt::Key_Period || code == Qt::Key_Comma) && !m_typed.contains(u'.'))
        m_typed += u'.';
    else if (code == Qt::Key_Minus)
        m_isNegative = !m_isNegative;
    else if (code == Qt::Key_Backspace)
        m_typed.chop(1);
    else
        return false;
    m_drag.reset();
    update();
    return true;
}

void Grab::update()
{
    m_offset = {Vec3(0)};
    if (!m_typed.isEmpty()) {
        const double amount = m_typed.toDouble() * (m_isNegative ? -1 : 1);
        const Vec3 axis = gizmo().axisOf(grip());
        if (m_tool == Tool::Rotate)
            m_offset.rotation = glm::angleAxis(glm::radians(amount), axis);
        else
            m_offset.translation = axis * amount;
    } else if (m_start) {
        if (!m_drag)
            m_drag.emplace(gizmo(), grip(), *m_start);
        m_offset = m_drag->update(m_pointer, m_snapping);
    }
}

QString Grab::readout() const
{
    QString amount = m_drag ? m_drag->readout() : Text::tr("Move the pointer, or type an axis and a number");
    if (!m_typed.isEmpty())
        amount = (m_isNegative ? QStringLiteral("-") : QString()) + m_typed +
                 (m_tool == Tool::Rotate ? QStringLiteral("°") : QStringLiteral(" m"));
    if (grip().kind == Grip::Kind::Centre || grip().kind == Grip::Kind::ViewRing)
        return amount;
    const QString letter(QChar(u'X' + grip().axis));
    const QString axes = grip().kind == Grip::Kind::Square ? QStringLiteral("XYZ").remove(letter) : letter;
    return (m_space == Space::Local ? Text::tr("Local %1: %2") : Text::tr("World %1: %2")).arg(axes, amount);
}

void Grab::drawGuide(Sketch& sketch, const Colors& colors) const
{
    if (m_drag)
        m_drag->drawGuide(sketch, colors);
    if (m_axis && !m_isAcross) {
        const Vec3 reach = gizmo().axisOf(grip()) * (gizmo().size() * 40);
        sketch.line(m_bone.position - reach, m_bone.position + reach, faded(colors.axes[*m_axis], 0.5));
    }
}

} // namespace rigsmith::viewport
