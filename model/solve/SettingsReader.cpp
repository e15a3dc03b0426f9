#include "model/solve/SettingsReader.h"

#include "model/anvil/Record.h"
#include "model/anvil/reflex3/Constraints.h"
#include "model/core/Text.h"

namespace rigsmith::solve {

using namespace anvil;

std::optional<Vec3> firstChildOffsetOf(const pose::Skeleton& skeleton, int joint)
{
    const int child = skeleton.firstChild(joint);
    return child < 0 ? std::nullopt : std::optional(skeleton.restLocal()[child].position);
}

SettingsReader::SettingsReader(const Field& object, const character::Character& character, Status& status,
                               const character::CompanionFinder& companions)
    : m_object(object),
      m_fields(object.isInReflex3() ? reflex3::deepFields(object) : object.children()),
      m_character(&character),
      m_status(&status),
      m_companions(&companions)
{
}

SettingsReader SettingsReader::within(const Field& object) const
{
    return {object, *m_character, *m_status, *m_companions};
}

const pose::Skeleton& SettingsReader::skeleton() const
{
    m_status->inputs.restPose = true;
    return *m_character->skeleton();
}

int SettingsReader::findJoint(NameHash hash) const
{
    m_status->inputs.outline = true;
    return m_character->skeleton()->find(hash);
}

std::optional<Vec3> SettingsReader::firstChildOffset() const
{
    return firstChildOffsetOf(*m_character->skeleton(), owner());
}

Field SettingsReader::field(std::string_view name) const
{
    return findField(m_fields, name);
}

std::vector<Field> SettingsReader::items(std::string_view name) const
{
    std::vector<Field> found = field(name).children();
    if (found.empty())
        skip(Text::tr("%1 is empty. Add an item to it.").arg(toQString(name)));
    return found;
}

Numbers SettingsReader::numbers(std::string_view name) const
{
    Numbers all;
    visitFields(field(name), [&](const Field& part) {
        const Value value = part.value();
        if (const auto* several = std::get_if<Numbers>(&value))
            all.insert(all.end(), several->begin(), several->end());
        else if (part && !isContainer(part.type()))
            all.push_back(part.type() == FieldType::Unknown
                              ? parseReal(std::get<std::string>(value)).value_or(NAN)
                              : toDouble(value));
    });
    if (hasOnlyFiniteNumbers(all))
        return all;
    skip(Text::tr("%1 is not a finite number.").arg(toQString(name)));
    return {};
}

void SettingsReader::skip(const QString& reason) const
{
    if (m_status->state != Status::State::Skipped)
        m_status->notes.prepend(reason);
    m_status->state = Status::State::Skipped;
}

void SettingsReader::skipQuietly(const QString& reason) const
{
    m_status->isReportedElsewhere = true;
    skip(reason);
}

void SettingsReader::note(const QString& text) const
{
    if (!m_status->notes.contains(text))
        m_status->notes.append(text);
}

Value SettingsReader::value(std::string_view name, FieldType expected) const
{
    const Field found = field(name);
    const bool fits = componentCount(expected) > 0 ? componentCount(found.type()) >= componentCount(expected)
                                                   : found.type() <= FieldType::Double;
    if (found && fits) {
        Value stored = found.value();
        if (!std::holds_alternative<Unreadable>(stored) && hasOnlyFiniteNumbers(stored))
            return stored;
        skipQuietly(Text::tr("%1 is not a finite number.").arg(toQString(name)));
        return neutralValue(expected);
    }
    const FieldInfo* info = m_object.classInfo() ? m_object.classInfo()->find(name) : nullptr;
    if (const FieldInfo* other = !info && m_status->field.isInReflex3() ? findReflex3Field(name) : nullptr)
        info =
            !isContainer(other->type) && (componentCount(other->type) > 0) == (componentCount(expected) > 0)
                ? other
                : nullptr;
    Value initial = info ? makeRecord(*info).value : neutralValue(expected);
    // Older games lack these by design.
    if (!info || (info->since == FieldSet::BeforeUnity && !info->standardAttribute))
        note(Text::tr("The file has no %1, so the preview uses %2.")
                 .arg(toQString(name), displayValue(expected, initial)));
    return initial;
}

double SettingsReader::number(std::string_view name) const
{
    return toDouble(value(name, FieldType::Float));
}

double SettingsReader::positive(std::string_view name) const
{
    const double read = number(name);
    if (read > 1e-6)
        return read;
    skip(Text::tr("%1 must be above 0.").arg(toQString(name)));
    return 1;
}

double SettingsReader::radians(std::string_view name) const
{
    const Field found = field(name);
    const FieldInfo* info = !found && m_object.classInfo() ? m_object.classInfo()->find(name) : nullptr;
    const Unit unit = found ? found.unit() : info ? info->unit : Unit::Radians;
    return unit == Unit::Degrees || unit == Unit::RampAngle ? glm::radians(number(name)) : number(name);
}

bool SettingsReader::flag(std::string_view name) const
{
    if (const Field flags = field(name); flags.type() == FieldType::List)
        return std::ranges::any_of(flags.children(), &Field::integer);
    return toInteger(value(name, FieldType::Bool)) != 0;
}

int SettingsReader::choice(std::string_view name, int count) const
{
    const int64_t read = toInteger(value(name, FieldType::Enum));
    if (read >= 0 && read < count)
        return int(read);
    skip(Text::tr("%1 is %2, and only 0 to %3 are known.").arg(toQString(name)).arg(read).arg(count - 1));
    return 0;
}

Vec3 SettingsReader::vector(std::string_view name) const
{
    return toVec3(value(name, FieldType::Vector3));
}

Quat SettingsReader::rotation(std::string_view name) const
{
    if (const Quat read = toQuat(value(name, FieldType::Quaternion)); isRotation(read))
        return glm::normalize(read);
    skipQuietly(Text::tr("%1 is all zeros, which is no rotation.").arg(toQString(name)));
    return {};
}

Transform SettingsReader::transform(std::string_view name) const
{
    const auto read = toTransform(value(name, FieldType::Matrix44));
    if (!read)
        skip(Text::tr("%1 holds no rotation.").arg(toQString(name)));
    return read.value_or(Transform{});
}

int SettingsReader::jointOf(const Field& holder, std::string_view name, Need need) const
{
    const Field link = holder.type() == FieldType::Object ? reflex3::findDeep(holder, key::boneName) : holder;
    int found = -1;
    const bool isByHash = link.type() != FieldType::Link;
    if (link && isByHash)
        found = m_character->skeleton()->find(link.hash());
    else if (const auto* part = link ? m_character->partOf(link.document()) : nullptr)
        found = part->jointOf(part->bones->find(link.link()));

    const bool isSet = link.integer() != 0 && !(isByHash && link.integer() == UINT32_MAX);
    m_status->inputs.outline |= isSet || found >= 0;
    if (found < 0 && isSet)
        skipQuietly(Text::tr("%1 names a bone that is not there.").arg(toQString(name)));
    else if (found < 0 && need != Need::Optional)
        skip(link ? Text::tr("%1 is not set. Choose a bone.").arg(toQString(name))
                  : Text::tr("The file has no %1.").arg(toQString(name)));
    else if (found == owner() && need == Need::Another)
        skip(Text::tr("%1 is the bone itself. Choose another.").arg(toQString(name)));
    if (found >= 0 && found != owner())
        m_status->reads.push_back(found);
    return found;
}

Target SettingsReader::targetIn(const Field& item, std::string_view name, std::string_view weightName,
                                Need need) const
{
    if (item.type() != FieldType::Object)
        return {jointOf(item, name, need), 1};
    return {jointOf(item.isInReflex3() ? item : item["Bone"], name, need), within(item).number(weightName)};
}

std::vector<Target> SettingsReader::targets(std::string_view name, std::string_view weightName) const
{
    std::vector<Target> read;
    for (const Field& item : items(name))
        read.push_back(targetIn(item, name, weightName, Need::Another));
    return read;
}

std::vector<Target> SettingsReader::blendedTargets() const
{
    std::vector<Target> read;
    for (const Field& item : items(key::targets))
        read.push_back(targetIn(item, key::targets, "Weight", Need::Optional));
    const size_t unset = std::erase_if(read, [](const Target& target) { return target.joint < 0; });
    if (read.empty())
        skip(Text::tr("%1 is not set. Choose a bone.").arg(toQString(key::targets)));
    else if (unset > 0)
        note(Text::tr("A target that has no bone is passed over, as in the game."));
    return read;
}

Field SettingsReader::companion(std::string_view name) const
{
    const Field reference = field(name);
    if (reference.link() == ObjectId::None)
        return {};
    m_status->inputs.companions = true;
    if (const Document* found =
            *m_companions ? (*m_companions)(reference.link(), reference.document()) : nullptr)
        return found->root();
    note(Text::tr("No file beside the skeleton has the ID %2 of %1. Export it as XML into that folder.")
             .arg(toQString(name), toString(reference.link())));
    return {};
}

} // namespace rigsmith::solve
