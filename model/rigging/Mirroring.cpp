#include "model/rigging/Mirroring.h"

#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Euler.h"
#include "model/edit/BoneInfo.h"

#include <glm/gtc/type_ptr.hpp>

namespace rigsmith::rigging {

using namespace anvil;

bool isSame(const Reflection& a, const Reflection& b)
{
    return glm::distance(a[0], b[0]) + glm::distance(a[1], b[1]) + glm::distance(a[2], b[2]) < 1e-3;
}

MirroredFields mirroredFields(const Field& copy, const Reflections& reflections)
{
    const std::string_view name = copy.classInfo() ? copy.classInfo()->name : std::string_view();
    const Mirroring::Rule rule = copy.isInReflex3() ? reflex3RuleFor(name) : modifierRuleFor(name);
    MirroredFields result{.isExact = rule != nullptr};
    if (rule)
        rule({copy, reflections, result});
    return result;
}

Mirroring::Mirroring(Field object, const Reflections& reflections, MirroredFields& result)
    : m_object(std::move(object)), m_reflections(reflections), m_result(result)
{
}

Field Mirroring::field(std::string_view name) const
{
    return reflex3::findDeep(m_object, name);
}

bool Mirroring::flag(std::string_view name) const
{
    return field(name).integer() != 0 || std::ranges::any_of(field(name).children(), &Field::integer);
}

void Mirroring::turnOn(std::string_view flag) const
{
    visitFields(field(flag), [this](const Field& part) {
        if (part && !isContainer(part.type()))
            m_result.changes.emplace_back(part, true);
    });
}

std::vector<Mirroring> Mirroring::items(std::string_view list) const
{
    std::vector<Mirroring> found;
    for (const Field& item : field(list).children())
        found.push_back(within(item));
    return found;
}

BoneReflections Mirroring::named() const
{
    return m_reflections.linked(m_object["Bone"] ? m_object["Bone"] : m_object);
}

Vec3 Mirroring::signsOf(const Reflection& reflection) const
{
    const Vec3 along(reflection[0][0], reflection[1][1], reflection[2][2]);
    const Vec3 signs = glm::step(0.0, along) * 2.0 - 1.0;
    require(isSame(reflection, diagonal(signs)));
    return signs;
}

EulerMap Mirroring::eulerMapOf(const BoneReflections& bone) const
{
    const Reflection outer = diagonal(signsOf(bone.parent));
    const Reflection inner = diagonal(signsOf(bone.own));
    const auto image = [&](const Vec3& angles) {
        return toEuler(glm::quat_cast(outer * glm::mat3_cast(fromEuler(angles)) * inner));
    };
    const Vec3 shift = glm::abs(image({}));
    Vec3 change = image(Vec3(0.1)) - shift;
    change -= 2 * pi * glm::round(change / (2 * pi));
    return {glm::sign(change), shift};
}

void Mirroring::set(std::string_view name, const Value& value) const
{
    // A value that could not be read stays as its text.
    if (const Field found = field(name); found && hasOnlyFiniteNumbers(value))
        m_result.changes.emplace_back(found, value);
}

void Mirroring::set(std::string_view name, const Vec3& v) const
{
    set(name, withoutNoise(numbersOf(v)));
}

void Mirroring::rotation(std::string_view name, const Reflection& outer, const Reflection& inner) const
{
    if (const Field found = field(name); found.type() == FieldType::Quaternion)
        set(name, withoutNoise(numbersOf(glm::quat_cast(outer * glm::mat3_cast(toQuat(found.value())) *
                                                        glm::transpose(inner)))));
}

void Mirroring::matrix(std::string_view name, const Reflection& outer, const Reflection& inner) const
{
    const Value value = field(name).value();
    const auto place = toTransform(value);
    if (!place)
        return;
    glm::dmat4 image(outer * glm::mat3_cast(place->rotation) * glm::transpose(inner));
    image[3] = glm::dvec4(outer * place->position, 1);
    if (!hasPositionInLastRow(std::get<Numbers>(value)))
        image = glm::transpose(image);
    set(name, withoutNoise({glm::value_ptr(image), glm::value_ptr(image) + 16}));
}

void Mirroring::swingFrame() const
{
    const Field info = field("ConstrainedObject");
    if (const auto frame = reflex3::swingFrameIn(info)) {
        const Transform image{
            own() * frame->position,
            glm::quat_cast(own() * glm::mat3_cast(frame->rotation) * glm::transpose(own()))};
        std::ranges::move(edit::placingSwingFrame(info, image), std::back_inserter(m_result.changes));
    }
}

void Mirroring::box(std::string_view min, std::string_view max, const Reflection& frame,
                    const Vec3& shift) const
{
    const Vec3 a = frame * vectorIn(min) + shift;
    const Vec3 b = frame * vectorIn(max) + shift;
    set(min, glm::min(a, b));
    set(max, glm::max(a, b));
}

void Mirroring::angle(std::string_view name, int about) const
{
    if (reversesTurnAbout(about))
        set(name, 0 - field(name).number());
}

void Mirroring::range(std::string_view min, std::string_view max, int about) const
{
    if (reversesTurnAbout(about))
        reverseRange(min, max);
}

void Mirroring::reverseRange(std::string_view min, std::string_view max, double about) const
{
    set(min, about - field(max).number());
    set(max, about - field(min).number());
}

} // namespace rigsmith::rigging
