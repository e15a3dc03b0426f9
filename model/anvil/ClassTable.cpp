#include "model/anvil/ClassTable.h"

#include "model/anvil/classes/Rows.h"
#include "model/core/Text.h"

#include <unordered_map>

namespace rigsmith::anvil {

std::string_view EnumInfo::nameIn(Dialect dialect) const
{
    if (dialect == Dialect::Schema)
        return schemaName;
    return standardName.empty() ? schemaName.substr(schemaName.rfind(':') + 1) : standardName;
}

std::optional<std::string_view> EnumInfo::nameOf(int64_t value) const
{
    return value >= 0 && value < std::ssize(values) ? std::optional(values[size_t(value)]) : std::nullopt;
}

std::optional<int64_t> EnumInfo::valueOf(std::string_view name) const
{
    const auto found =
        std::ranges::find_if(values, [&](auto value) { return equalIgnoringCase(value, name); });
    return found == values.end() ? std::nullopt : std::optional<int64_t>(found - values.begin());
}

std::string_view FieldInfo::nameIn(Dialect dialect) const
{
    return dialect == Dialect::Standard && !standardName.empty() ? standardName : name;
}

bool FieldInfo::isConfirmedIn(Dialect dialect) const
{
    return evidence == Evidence::Both ||
           evidence == (dialect == Dialect::Standard ? Evidence::Standard : Evidence::Schema);
}

const FieldInfo* ClassInfo::find(std::string_view fieldName) const
{
    const auto found =
        std::ranges::find_if(fields, [&](const FieldInfo& field) { return field.isCalled(fieldName); });
    return found == fields.end() ? nullptr : &*found;
}

const FieldInfo* ClassInfo::find(std::string_view fieldName, FieldSet fieldSet) const
{
    const auto found = std::ranges::find_if(
        fields, [&](const FieldInfo& field) { return field.isCalled(fieldName) && field.isIn(fieldSet); });
    return found == fields.end() ? nullptr : &*found;
}

std::span<const ClassInfo> allClasses()
{
    static const std::vector<ClassInfo> all = [] {
        std::vector<ClassInfo> classes;
        for (const auto part : {rows::skeletonClasses, rows::poseClasses, rows::physicsClasses,
                                rows::constraintClasses, rows::reflex3Classes})
            std::ranges::move(part(), std::back_inserter(classes));
        for (ClassInfo& info : classes) {
            for (FieldInfo& field : info.fields)
                field.evidence = field.evidence.value_or(info.evidence);
        }
        return classes;
    }();
    return all;
}

const ClassInfo* findClass(std::string_view name)
{
    static const auto byName = [] {
        std::unordered_map<std::string_view, const ClassInfo*> map;
        for (const ClassInfo& info : allClasses())
            map.emplace(info.name, &info);
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

const FieldInfo* findReflex3Field(std::string_view name)
{
    static const auto byName = [] {
        std::unordered_map<std::string_view, const FieldInfo*> map;
        for (const ClassInfo& info : allClasses()) {
            for (const FieldInfo& field :
                 info.name.starts_with("Reflex3") ? std::span(info.fields) : std::span<const FieldInfo>())
                map.try_emplace(field.name, &field);
        }
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

QString shortClassName(std::string_view name)
{
    for (const std::string_view suffix : {"BoneModifier", "Modifier"}) {
        if (name.ends_with(suffix) && name != key::modifier)
            return toQString(name.substr(0, name.size() - suffix.size()));
    }
    return toQString(name);
}

} // namespace rigsmith::anvil
