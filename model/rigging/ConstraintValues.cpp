#include "model/rigging/ConstraintValues.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/Lists.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::rigging {

using namespace anvil;
using reflex3::findDeep;

void put(Document& document, const Field& object, std::string_view name, const Value& value)
{
    const Field field = findDeep(object, name);
    if (const Value stored = storedAs(field.type(), value); field && stored.index() == field.value().index())
        write(document, field, stored);
}

Field itemOf(Document& document, const Field& object, std::string_view list, size_t position)
{
    const Field found = findDeep(object, list);
    if (found.type() != FieldType::List)
        return {};
    for (size_t count = found.children().size(); count <= position; ++count) {
        if (!edit::addItem(document, found))
            return {};
    }
    return found.children()[position];
}

void putAll(Document& document, const Field& object, std::string_view list, std::span<const int> numbers)
{
    if (!numbers.empty() && !itemOf(document, object, list, numbers.size() - 1))
        return;
    std::vector<Field> items = findDeep(object, list).children();
    for (; items.size() > numbers.size(); items.pop_back())
        eraseItem(document, items.back());
    for (size_t i = 0; i < items.size(); ++i)
        write(document, items[i], storedAs(items[i].type(), int64_t(numbers[i])));
}

Result<Outcome> toggleFace(Document& document, const Field& cloth, std::span<const int> corners)
{
    return edit::transact(document, [&](Outcome& outcome) -> Result<> {
        const std::string_view name = corners.size() == 3 ? "Triangles" : "Quads";
        const Field list = findDeep(cloth, name);
        if (list.type() != FieldType::List || !edit::canAddItem(list) || corners.size() < 3 ||
            corners.size() > 4)
            return fail(Text::tr("This cloth has no list for faces of %1 corners.").arg(corners.size()),
                        cloth.line());
        std::vector<int> numbers;
        std::ranges::transform(list.children(), std::back_inserter(numbers),
                               [](const Field& item) { return int(item.integer()); });
        auto face = numbers.begin();
        while (numbers.end() - face >= std::ssize(corners) &&
               !std::is_permutation(corners.begin(), corners.end(), face))
            face += std::ssize(corners);
        if (numbers.end() - face >= std::ssize(corners)) {
            numbers.erase(face, face + std::ssize(corners));
            outcome.notes.append(Text::tr("The cloth had that face, so it was removed."));
        } else {
            numbers.insert(face, corners.begin(), corners.end());
        }
        putAll(document, cloth, name, numbers);
        edit::clearStateBuffers(document);
        return {};
    });
}

Result<Outcome> setPose(Document& document, const Field& pose, const Transform& change)
{
    return edit::transact(document, [&](Outcome&) -> Result<> {
        if (!findDeep(pose, "Position") || !findDeep(pose, "Rotation"))
            return fail(Text::tr("This pose has no Position and Rotation to set."), pose.line());
        put(document, pose, "Position", withoutNoise(numbersOf(change.position)));
        put(document, pose, "Rotation", withoutNoise(numbersOf(change.rotation)));
        edit::clearStateBuffers(document);
        return {};
    });
}

} // namespace rigsmith::rigging
