#include "model/edit/Lists.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/anvil/reflex3/Decoding.h"
#include "model/core/Text.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/References.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

size_t positionOf(const Field& item)
{
    const std::vector<Field> items = item.parent().children();
    return size_t(std::ranges::find(items, item) - items.begin());
}

/// Before Unity, KeepInitialOffset is a list with one flag for each target.
Field parallelTo(const Field& list)
{
    const Field flags = list.name() == key::targets ? list.parent()[key::keepOffset] : Field();
    return flags.type() == FieldType::List && flags.children().size() == list.children().size() ? flags
                                                                                                : Field();
}

std::optional<Record> firstItemFor(const Field& list)
{
    const FieldInfo* info = list.info();
    if (info && info->role == Role::BoneHash)
        return Record{.type = FieldType::UInt32, .value = uint64_t(0)};
    if (const auto type = list.plainItemType())
        return Record{.type = *type, .value = neutralValue(*type)};
    const ClassInfo* itemClass = info && info->target != key::modifier ? findClass(info->target) : nullptr;
    if (!itemClass || !itemClass->isComplete)
        return std::nullopt;
    return makeItem(*info, list.document().fieldSet());
}

Result<> checkNotBones(const Field& list)
{
    if (list.type() != FieldType::List || list == list.document().root()[key::bones])
        return fail(Text::tr("%1 is not a list that can be edited item by item.").arg(pathOf(list)),
                    list.line());
    return {};
}

/// Also empties the state buffers that a change to the item would outdate.
Result<> beginChange(Document& document, const Field& item)
{
    if (item.slot() && item.slot()->isFixed)
        return fail(
            Text::tr("Where %1 ends is not known for certain, so it is kept as it is.").arg(pathOf(item)),
            item.line());
    if (item.isInReflex3())
        clearStateBuffers(document);
    return item.isItem() ? checkNotBones(item.parent()) : checkNotBones(item);
}

bool isIndexed(const Field& list)
{
    return list.info() && list.info()->isIndexed;
}

/// For an edit that gives some of the list's items another place.
Result<> allowShift(const Field& list, Outcome& outcome)
{
    if (isIndexed(list))
        return fail(
            Text::tr(
                "Other fields refer to the items of %1 by their place, so this would change what they mean. Edit the item instead, or add and remove at the end.")
                .arg(pathOf(list)),
            list.line());
    if (!canShift(list))
        outcome.cautions.append(
            Text::tr(
                "Rigsmith does not know %1. If other fields refer to its items by their place, this changes what they mean.")
                .arg(pathOf(list)));
    return {};
}

/// Where an item ends up that moves by `steps`. It never goes behind bytes that were not read, or between a
/// record and its prefix.
size_t destinationIn(const Field& list, size_t from, int steps)
{
    const std::vector<Field> items = list.children();
    const int last = int(items.size()) - (items.back().className() == "Reflex3Unread" ? 2 : 1);
    const int to = std::clamp(int(from) + steps, 0, last);
    if (to == int(from))
        return from;
    const int previous = to > int(from) ? to : to - 1;
    if (previous < 0 || !list.slot() || list != Field::ofBlob(list.document()) ||
        !reflex3::isPrefixRecord(*list.document().blob(), size_t(previous)))
        return size_t(to);
    return size_t(to > int(from) && to < last ? to + 1 : to - 1);
}

bool isFull(const Field& list)
{
    return list.slot() && list.slot()->countOffset >= 0 && list.slot()->countType == FieldType::UInt8 &&
           list.children().size() == UINT8_MAX;
}

} // namespace

bool canShift(const Field& list)
{
    if (list.info())
        return !isIndexed(list);
    // Constraints stand by themselves, and so do the bones of a pose, which are named by hash.

    const Field poses = list.document().root()[key::poseGroups];
    return std::ranges::any_of(list.children(), [&](const Field& item) {
        return reflex3::isConstraint(item) || (poses && poses.contains(list) && item[key::boneName]);
    });
}

bool canAddItem(const Field& list)
{
    return checkNotBones(list) && !isFull(list) &&
           (!list.children().empty() || (!list.slot() && firstItemFor(list)));
}

Result<Outcome> addItem(Document& document, const Field& list)
{
    return transact(document, [&](Outcome& outcome) -> Result<> {
        if (!canAddItem(list))
            return fail(
                Text::tr("What an item of %1 holds is unknown, and there is none to copy.").arg(pathOf(list)),
                list.line());
        if (list.children().empty()) {
            if (const Field flags = parallelTo(list))
                insertItem(document, flags, 0, Record{.type = FieldType::Bool, .value = false});
            IdSource ids(document);
            Record item = *firstItemFor(list);
            renumber(item, ids);
            outcome.addCaveat(insertItem(document, list, 0, item), item);
            return {};
        }
        return include(outcome, duplicateItem(document, list.children().back()));
    });
}

Result<Outcome> duplicateItem(Document& document, const Field& item)
{
    return transact(document, [&](Outcome&) {
        return beginChange(document, item).and_then([&]() -> Result<> {
            const Field list = item.parent();
            if (isFull(list))
                return fail(Text::tr("%1 cannot hold more items.").arg(pathOf(list)), list.line());
            const size_t position = positionOf(item);
            IdSource ids(document);
            for (const Field& grown : {parallelTo(list), list}) {
                if (grown)
                    renumber(document,
                             insertItemCopy(document, grown, canShift(list) ? position + 1 : SIZE_MAX,
                                            grown.children()[position]),
                             ids);
            }
            return {};
        });
    });
}

Result<Outcome> removeItem(Document& document, const Field& item)
{
    return transact(document, [&](Outcome& outcome) {
        const auto allowGap = [&] {
            const Field list = item.parent();
            return item == list.children().back() ? Result<>() : allowShift(list, outcome);
        };
        return beginChange(document, item).and_then(allowGap).map([&] {
            const auto ids = idsIn(item);
            dropItem(document, item);
            outcome.notes += severLinksTo(document, ids);
        });
    });
}

Result<Outcome> moveItem(Document& document, const Field& item, int steps)
{
    return transact(document, [&](Outcome& outcome) {
        const Field list = item.parent();
        return beginChange(document, item).and_then([&] { return allowShift(list, outcome); }).map([&] {
            const size_t from = positionOf(item);
            const size_t to = destinationIn(list, from, steps);
            if (to == from)
                return;
            for (const Field& moved : {parallelTo(list), list}) {
                if (moved)
                    shiftItem(document, moved, from, to);
            }
        });
    });
}

void dropItem(Document& document, const Field& item)
{
    if (const Field flags = parallelTo(item.parent()))
        eraseItem(document, flags.children()[positionOf(item)]);
    eraseItem(document, item);
}

} // namespace rigsmith::edit
